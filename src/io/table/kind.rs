//! What a sheet can hold.

use super::field::Field::{self, *};
use crate::io::text::{is_one_of, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Operations,
    Jobs,
    Resources,
    Shifts,
    Holidays,
    Downtime,
    Changes,
    Setups,
    Matrix,
    Routes,
    Links,
    Pins,
    Progress,
    Settings,
}

pub struct Facts {
    /// Its name in a mapping.
    pub id: &'static str,
    /// The sheet name that is written for it.
    pub label: &'static str,
    /// Words in the name of such a sheet or file.
    names: &'static str,
    pub fields: &'static [Field],
    /// It needs a column from each of these lists.
    pub required: &'static [&'static [Field]],
}

const OPERATION_FIELDS: &[Field] = &[
    Job,
    JobName,
    Product,
    Operation,
    Name,
    Step,
    Mode,
    Machine,
    Alternative,
    AlsoNeeds,
    Tool,
    Duration,
    PerUnit,
    Rate,
    BaseQuantity,
    MachineTime,
    Unit,
    Setup,
    LagAfter,
    Cost,
    Family,
    Quantity,
    Demand,
    Release,
    Due,
    Deadline,
    Weight,
    EarlyWeight,
    Priority,
    After,
    AfterJob,
    DropPenalty,
    BatchSize,
    Batches,
    Pausable,
    OperationRelease,
    OperationDeadline,
    OperationFamily,
    ModeName,
    ModeMeta,
    Meta,
];

const JOB_FIELDS: &[Field] = &[
    Job,
    Name,
    Product,
    Family,
    Quantity,
    Demand,
    Release,
    Due,
    Deadline,
    Weight,
    EarlyWeight,
    Priority,
    AfterJob,
    DropPenalty,
    BatchSize,
    Batches,
    SplitName,
    SplitMeta,
    Meta,
];

const RESOURCE_FIELDS: &[Field] = &[
    Machine,
    Name,
    Group,
    Skills,
    Units,
    Capacity,
    Calendar,
    Days,
    From,
    To,
    SetupTable,
    InitialFamily,
    SetupAhead,
    SetupCrew,
    Carousel,
    MoveTime,
    Meta,
];

const FACTS: [Facts; 14] = [
    Facts {
        id: "operations",
        label: "Operations",
        names: "operations operacoes operaciones arbeitsgange vorgange bewerkingen operacje",
        fields: OPERATION_FIELDS,
        required: &[&[Job, Product], &[Machine, MachineTime], &[Duration, PerUnit, Rate, MachineTime]],
    },
    Facts {
        id: "jobs",
        label: "Jobs",
        names: "jobs orders demand auftrage ordens encomendas pedidos ordenes ordres commandes zlecenia zamowienia",
        fields: JOB_FIELDS,
        required: &[&[Job, Product]],
    },
    Facts {
        id: "resources",
        label: "Resources",
        names: "resources machines workcenters workcentres centers centres ressourcen maschinen arbeitsplatze recursos \
                maquinas ressources postes middelen werkplekken zasoby maszyny stanowiska",
        fields: RESOURCE_FIELDS,
        required: &[&[Machine]],
    },
    Facts {
        id: "shifts",
        label: "Shifts",
        names: "shifts shift calendar calendars schichten schichtplan arbeitszeiten kalender turnos horarios calendario \
                horaires calendrier ploegen diensten werktijden zmiany kalendarz",
        fields: &[Calendar, Machine, Days, DayHours, Date, From, To, Name, Meta],
        required: &[&[From, DayHours], &[To, DayHours]],
    },
    Facts {
        id: "holidays",
        label: "Holidays",
        names: "holidays holiday closures feiertage betriebsferien feriados festivos feries conges feestdagen swieta",
        fields: &[Calendar, Machine, Date, From, To, Name, Meta],
        required: &[&[Date, From]],
    },
    Facts {
        id: "downtime",
        label: "Downtime",
        names: "downtime downtimes maintenance breakdowns stillstand stillstande wartung ausfalle paragens paradas \
                manutencao mantenimiento arrets pannes stilstand onderhoud przestoje awarie",
        fields: &[Machine, Date, From, To, Duration, Name, Meta],
        required: &[&[Machine], &[Date, From]],
    },
    Facts {
        id: "changes",
        label: "Changes",
        names: "changes",
        fields: &[Machine, Date, From, To, Speed, Units, Capacity, Name, Meta],
        required: &[&[Machine], &[Date, From], &[Speed, Units, Capacity]],
    },
    Facts {
        id: "setups",
        label: "Setups",
        names: "setups setup changeovers changeover rustzeiten rustmatrix rusten preparacoes preparaciones trocas cambios \
                reglages changements omsteltijden omstellen przezbrojenia",
        fields: &[SetupTable, Machine, Previous, Next, Same, Time, Add, Name, Meta],
        required: &[&[Next, Previous, Same], &[Time, Add]],
    },
    Facts {
        id: "matrix",
        label: "Setup matrix",
        names: "matrix matriz matrice macierz",
        fields: &[],
        required: &[],
    },
    Facts {
        id: "routes",
        label: "Routes",
        names: "routes transport transports transfers transportzeiten wege rotas rutas trajets trasy",
        fields: &[Previous, Next, Time, Forbidden, Name, Meta],
        required: &[&[Previous], &[Next], &[Time, Forbidden]],
    },
    Facts {
        id: "links",
        label: "Links",
        names: "links dependencies precedences",
        fields: &[Job, Operation, After, AfterJob, Type, Min, Max, Name, Meta],
        required: &[&[Job], &[Operation], &[After]],
    },
    Facts {
        id: "pins",
        label: "Pins",
        names: "pins pinned",
        fields: &[Job, Operation, Batch, Start, Mode, Uses, Name, Meta],
        required: &[&[Job], &[Operation]],
    },
    Facts {
        id: "progress",
        label: "Progress",
        names: "progress actuals",
        fields: &[Job, Operation, Batch, Start, End, Left, AsOf, Mode, Uses, Name, Meta],
        required: &[&[Job], &[Operation], &[Start], &[End, Left]],
    },
    Facts {
        id: "settings",
        label: "Settings",
        names: "settings einstellungen definicoes configuracoes ajustes configuracion parametres instellingen ustawienia",
        fields: &[],
        required: &[],
    },
];

impl Kind {
    pub const ALL: [Self; 14] = [
        Self::Operations,
        Self::Jobs,
        Self::Resources,
        Self::Shifts,
        Self::Holidays,
        Self::Downtime,
        Self::Changes,
        Self::Setups,
        Self::Matrix,
        Self::Routes,
        Self::Links,
        Self::Pins,
        Self::Progress,
        Self::Settings,
    ];

    pub fn facts(self) -> &'static Facts {
        &FACTS[self as usize]
    }

    /// The kind that a sheet's name suggests. In `Machine downtime` the later kind is the one meant.
    pub fn named(name: &str) -> Option<Self> {
        let words = words(name);
        Self::ALL.into_iter().rfind(|kind| words.iter().any(|word| is_one_of(word, kind.facts().names)))
    }
}
