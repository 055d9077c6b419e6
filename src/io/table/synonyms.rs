//! The headers of ERP exports and planners' own sheets.
//!
//! Each field has a line for English, German, Portuguese, Spanish, French, Dutch and Polish, where it has
//! words in them. A `?` marks a header that counts only when no column has a better claim, and `??` one
//! that is weaker still. A field's own label always matches. Small words, units and endings such as "no."
//! need not be listed: `heading` takes them off.

use super::field::Field::{self, *};

pub const SYNONYMS: &[(Field, &str)] = &[
    (Job, "work order, production order, prod order, prod ord, manufacturing order, mfg order, shop order, job order, \
           works order, wo, mo, ?order, ?ord, ?lot, ?batch, ?project, ??sales order, ??po, ??job name, ??order name,
           fertigungsauftrag, produktionsauftrag, betriebsauftrag, fa, aufnr, ?auftrag, ?los, ??kundenauftrag,
           ordem de producao, ordem de fabrico, ordem de fabricacao, ordem de servico, ordem de trabalho, of, ot, ?ordem, \
           ?os, ?lote, ?trabalho, ??encomenda, ??pedido, ??op,
           orden de fabricacion, orden de produccion, orden de trabajo, ?orden, ?trabajo,
           ordre de fabrication, ordre de travail, ordre de production, ?ordre, ?affaire, ??commande,
           productieorder, werkorder, werkbon, ?opdracht,
           zlecenie, zlecenia, zlecenie produkcyjne, zlecenia produkcyjnego, zp, ??zamowienie, ??zamowienia"),
    (JobName, "order name, job description, order description, ?part description, ?item description, \
         ?product description, ?material description, ?artikelbezeichnung, auftragsbezeichnung, auftragstext"),
    (Product, "part, item, article, sku, prod, ?material, ?component, ?piece, ??part name, ??product name, ??item name, ??reference, ??ref,
               artikel, teil, produkt, sachnummer, matnr, bauteil,
               produto, artigo, peca, ??referencia,
               producto, articulo, pieza,
               produit,
               onderdeel,
               wyrob, wyrobu, indeks, detal, czesc, artykul"),
    (Operation, "oper, opn, ?op, ?task, ?activity, ?process, ?process step, ??operation name, ??operation description, ??task name,
                 arbeitsgang, vorgang, vornr, ag, afo, avo, ?arbeitsschritt, ??vorgangstext, ?tatigkeit,
                 operacao, ??descricao da operacao, ?tarefa, ?atividade, ?processo,
                 operacion, ??descripcion de la operacion, ?tarea, ?actividad, ?proceso,
                 ?tache, ??libelle operation,
                 bewerking, operatie, ?taak,
                 operacja, operacji, ?czynnosc, ??nazwa operacji, ??opis operacji"),
    (Step, "sequence, seq, op seq, oper seq, operation seq, operation sequence, routing step, op no, oper no, operation no, \
            operation number, op number, op num, oper num, ?stage,
            schritt, folge, reihenfolge, arbeitsfolge, ag nr, vorgangsnummer, vorgangsnr, ??pos, ??position,
            sequencia, passo, etapa, ?fase,
            secuencia, paso,
            etape, phase,
            stap, volgorde, volgnummer, volgnr,
            krok, kolejnosc, nr operacji, numer operacji, etap"),
    (Machine, "machines, mach, mc, resource, resources, ?work center, ?work centre, ?work ctr, ?wc, ?workstation, ?station, \
               ?equipment, ?work cell, ?cell, ?production line, ??resource group, ??machine group, ??machine name, \
               ??resource name, ??work center name, ??work centre name, ??line, ??department,
               maschine, masch, ressource, ?arbeitsplatz, ?arbpl, ?anlage, ??maschinengruppe, ??kostenstelle, ??linie,
               maquina, maq, recurso, ?centro de trabalho, ?posto de trabalho, ?posto, ?equipamento, ?ct, ??linha, ??setor,
               ?centro de trabajo, ?puesto de trabajo, ?puesto, ??equipo, ??linea,
               ?poste de charge, ?poste de travail, ?centre de charge, ?centre de travail, ?poste, ??ligne,
               ?werkplek, ?werkcentrum, ?werkstation, ?bewerkingsplaats, ?middel, ??afdeling,
               maszyna, maszyny, zasob, ?stanowisko, ?stanowiska, ?stanowisko robocze, ?gniazdo, ?gniazdo robocze"),
    (Alternative, "alternative, alternatives, alternate, alt machine, alternate machine, alternative machines, alt work center, \
                   alternate work center, alternative work center, alternative resource, alternate resource,
                   ausweichmaschine, ausweicharbeitsplatz, alternativmaschine,
                   maquina alternativa, alternativa, machine alternative, alternatieve machine, maszyna alternatywna"),
    (AlsoNeeds, "needs, second resource, secondary resource, operator, worker, mould, mold, fixture,
                 bediener, mitarbeiter, werker, vorrichtung,
                 operador, molde, operario, operateur, moule, medewerker, matrijs, mal, pracownik, forma"),
    (Tool, "tooling, die, werkzeug, ferramenta, herramienta, utillaje, outil, outillage, gereedschap, narzedzie"),
    (Duration, "run time, run duration, operation duration, task duration, processing time, process time, proc time, machine time, machining time, operation time, op time, \
                production time, work time, run, pt, dur, ?time, ?work, ?processing, ?load, ??labor time, ??labour time, ??labor, ??labour,
                dauer, bearbeitungszeit, laufzeit, maschinenzeit, fertigungszeit, bearbeitungsdauer, ?bearbeitung, \
                ?arbeitszeit, ?vorgabezeit, ?sollzeit, ?planzeit, ?zeit, ?gesamtzeit,
                duracao, tempo de processamento, tempo de execucao, tempo de operacao, tempo de producao, tempo de maquina, \
                tempo de processo, ?tempo,
                duracion, tiempo de proceso, tiempo de procesamiento, tiempo de ejecucion, tiempo de operacion, \
                tiempo de maquina, tiempo de fabricacion, ?tiempo,
                duree, temps operatoire, temps d execution, temps de traitement, temps d usinage, temps de fabrication, \
                temps machine, temps de production, ?temps, ?charge,
                duur, bewerkingstijd, looptijd, productietijd, machinetijd, verwerkingstijd, tijdsduur, ?tijd,
                czas trwania, czas obrobki, czas operacji, czas wykonania, czas pracy, czas produkcji, ?czas"),
    (PerUnit, "per unit, unit time, piece time, cycle time, cycle, unit processing time, takt time,
               stuckzeit, stueckzeit, einzelzeit, zykluszeit, taktzeit, te,
               tempo unitario, tempo unit, tempo de ciclo, ciclo,
               tiempo unitario, tiempo de ciclo,
               temps unitaire, temps de cycle, tu,
               stuktijd, stukstijd, cyclustijd,
               czas jednostkowy, czas cyklu, tj"),
    (Rate, "pph"),
    (BaseQuantity, "base qty, basismenge, quantidade base, cantidad base, quantite de base, basishoeveelheid, ilosc bazowa"),
    (Unit, "?unit, ?uom, ?unit of measure, zeiteinheit, ?einheit, ?eh, unidade de tempo, ?unidade, unidad de tiempo, \
            ?unidad, unite de temps, ?unite, tijdseenheid, ?eenheid, jednostka czasu, ?jednostka"),
    (Setup, "setup time, su, su time, changeover, changeover time, preparation, preparation time, prep time, prep, make ready,
             rustzeit, ruestzeit, rusten, ruesten, einrichtezeit, tr,
             preparacao, tempo de preparacao, tempo de setup, tempo setup,
             preparacion, tiempo de preparacion, tiempo de cambio, tiempo de setup, tiempo de ajuste,
             reglage, temps de reglage, temps de preparation, temps de changement,
             omsteltijd, insteltijd, omstellen, instellen,
             przezbrojenie, czas przezbrojenia, czas przygotowania, czas przygotowawczy, tpz"),
    (LagAfter, "lag after, wait, wait time, waiting time, cooling time, drying time, ?move time, ?transport time, ?transfer time,
                liegezeit, wartezeit, ?transportzeit, ?ubergangszeit,
                tempo de espera, espera, tiempo de espera, temps d attente, attente, wachttijd, czas oczekiwania"),
    (Cost, "kosten, custo, coste, costo, cout, koszt"),
    (Family, "setup family, product family, setup group, part family, ?product group, ??colour, ??color,
              familie, rustgruppe, rustfamilie, produktfamilie, ?produktgruppe, ??farbe,
              familia, ??cor, famille, ??couleur, ?productgroep, ??kleur, rodzina, ??kolor"),
    (Quantity, "qty, quant, order qty, order quantity, open qty, open quantity, remaining qty, remaining quantity, qty ordered, \
                prod qty, required qty, req qty, job qty, lot qty, qty to make, make qty, qty due, operation quantity, ?pieces, ?pcs, ?lot size, ?units, ??amount,
                menge, stuckzahl, stueckzahl, auftragsmenge, vorgangsmenge, sollmenge, restmenge, offene menge, ?anzahl, ?losgrose, ?losgrosse, ?stuck, ?stk,
                quantidade, qtd, qtde, qt,
                cantidad, cant, ?unidades, ?piezas,
                quantite, qte,
                aantal, hoeveelheid, ?stuks,
                ilosc, liczba sztuk, ilosc sztuk, ?sztuk"),
    (Release, "release date, earliest start, earliest start date, ready date, available from, material date, material available, \
               not before, ?released, ?start date, ?available, ?ready, ?arrival, ?arrival date, ??start,
               freigabe, freigabedatum, freigabetermin, fruhester start, fruhester beginn, ?starttermin, ?eckstarttermin, \
               ?eckstart, ?startdatum,
               liberacao, data de liberacao, libertacao, data de libertacao, lancamento, data de lancamento, ?data de inicio, ??inicio,
               liberacion, fecha de liberacion, lanzamiento, fecha de lanzamiento, ?fecha de inicio,
               lancement, date de lancement, date de disponibilite, debut au plus tot, ?disponibilite, ?date de debut,
               vrijgave, vrijgavedatum, vroegste start,
               data zwolnienia, data uruchomienia, najwczesniejszy start, ?data rozpoczecia"),
    (Due, "due date, due dt, date due, due by, due on, req due date, ?delivery date, ?delivery, ?deliv date, ?required date, \
           ?req date, ?required by, ?date required, ?need date, ?needed by, ?needed, ?wanted by, ?required, ?deliver by, ?ship by, ?finish by, ?need by, ?need by date, ?promise date, ?promised date, \
           ?promised, ?requested date, ?ship date, ?deadline, ?due time, ??finish date, ??end date, ??basic finish date, ??completion date,
           liefertermin, lieferdatum, falligkeit, falligkeitsdatum, fallig, fallig am, endtermin, ?termin, ?wunschtermin, \
           ?bedarfstermin, ?eckendtermin, ?eckende, ?fertigstellungstermin, ?fertigstellung,
           data de entrega, dt entrega, prazo, prazo de entrega, entrega, ?data limite, ?vencimento, ??data de fim,
           fecha de entrega, f entrega, plazo, plazo de entrega, ?fecha limite, ?vencimiento, ?fecha de vencimiento, \
           ?fecha compromiso, ??fecha de fin,
           echeance, date d echeance, date de livraison, delai, livraison, ?date de besoin, ?date limite, ??date de fin,
           leverdatum, leveringsdatum, vervaldatum, ?opleverdatum, ?gereeddatum, ??einddatum,
           termin realizacji, termin dostawy, termin wykonania, data dostawy, data realizacji, ??data zakonczenia"),
    (Deadline, "??deadline, latest end, latest finish"),
    (Weight, "late weight, lateness weight, tardiness weight, ?importance, ?penalty, ?late penalty, gewicht, gewichtung, \
              peso, poids, ponderation, ponderacion, weging, waga"),
    (EarlyWeight, "earliness weight"),
    (Priority, "prio, prty, ?urgency, ?rank, prioritat, prioritaet, ?dringlichkeit, prioridade, prioridad, priorite, \
                prioriteit, priorytet"),
    (After, "after operation, predecessor, predecessors, depends on, previous operation, vorganger, predecessora, \
             predecessoras, predecesora, predecesoras, predecesseur, predecesseurs, voorganger, poprzednik"),
    (AfterJob, "after jobs, after order, predecessor job, waits for, sub orders, ?after, ?predecessor, ?predecessors, ?depends on"),
    (Name, "operation name, operation description, op description, op desc, oper desc, operation text, operation short text, \
            machine name, resource name, ?job name, ?description, ?desc, ?reason, ?holiday,
            vorgangstext, kurztext vorgang, ?kurztext, ?bezeichnung, ?beschreibung, ?grund, ?feiertag,
            descricao da operacao, ?nome, ?descricao, ?designacao, ?motivo, ?feriado,
            descripcion de la operacion, ?nombre, ?descripcion,
            libelle operation, ?nom, ?libelle, ?designation, ?motif,
            ?naam, ?omschrijving, ?reden,
            nazwa operacji, opis operacji, ?nazwa, ?opis, ?powod"),
    (Group, "machine group, resource group, ?work center, ?work centre, gruppe, maschinengruppe, grupo, groupe, groep, grupa"),
    (Skills, "skill, qualifications, qualifikationen, competencias, habilidades, competences, vaardigheden, umiejetnosci"),
    (Units, "count, copies, number of machines, number of units, ?machines, ?quantity, ?qty, ?number, anzahl, anzahl maschinen, \
             unidades, ?quantidade, ?cantidad, unites, ?quantite, aantal, liczba, ?ilosc"),
    (Capacity, "places, kapazitat, capacidade, capacidad, capacite, capaciteit, pojemnosc"),
    (Calendar, "shift pattern, shift model, shift calendar, ?shift, ?shifts, kalender, schichtmodell, ?schicht, calendario, \
                ?turno, ?horario, calendrier, ?equipe, ?horaire, rooster, ?ploeg, ?dienst, kalendarz, ?zmiana"),
    (SetupTable, "setups, table, setup matrix, rustmatrix"),
    (Days, "day, weekday, weekdays, working days, tage, tag, wochentag, wochentage, dias, dia, dia da semana, jours, jour, \
            dagen, dag, dni, dzien"),
    (Date, "datum, data, fecha, ?day, ?tag, ?dia, ?jour, ?dag, ?dzien, ??holiday, ??holidays"),
    (From, "start, start time, start date, begin, from date, von, beginn, ab, de, inicio, hora de inicio, data de inicio, desde, \
            fecha de inicio, debut, du, van, od, poczatek"),
    (To, "end, end time, end date, until, finish, to date, bis, ende, ate, fim, hora de fim, data de fim, hasta, fin, a, \
          fecha de fin, hora de fin, au, tot, einde, eind, do, koniec"),
    (Speed, "efficiency, geschwindigkeit, leistungsgrad, velocidade, velocidad, vitesse, snelheid, wydajnosc"),
    (Previous, "previous, from family, from tool, from product, from colour, from color, from machine, from resource, von, \
                von familie, de, desde, origem, origen, van, z, od"),
    (Next, "next, ?family, ?tool, ?product, to family, to tool, to product, to colour, to color, to machine, to resource, nach, nach familie, zu, para, \
            a, hasta, destino, vers, naar, na, do"),
    (Same, "same"),
    (Time, "transport time, travel time, transfer time, move time, transportzeit"),
    (Add, "extra, extra time"),
    (Forbidden, "verboten, proibido, prohibido, interdit, verboden, zabronione"),
    (Type, "link type"),
    (Min, "min, lag, min lag, minimum"),
    (Max, "max, max lag, maximum"),
    (Start, "start time, start date"),
    (Uses, "machine, resource, resources"),
(End, "end, end time, end date"),
(Left, "left, remaining"),
];
