//! Takes one header apart: the fields that it may stand for, its unit, and its number.

use std::{collections::HashMap, sync::LazyLock};

use super::field::{Field, Holds};
use super::synonyms::SYNONYMS;
use crate::io::text::{is_one_of, words};
use crate::io::value::duration;
use crate::model::problem::TimeUnit;

const SMALL_WORDS: &str = "de do da du des del d l la of the in em en w";
const FILLERS: &str = "no nr n num number numero nummer numer id code cod codigo kod planned plan std standard est estimated \
                       total remaining target sched scheduled soll geplant geplante previsto prevista padrao estandar prevu prevue \
                       alloue gepland geplande planowany planowana";
const ENDINGS: [&str; 8] = ["snummer", "snr", "nummer", "number", "nr", "code", "no", "id"];
const PER: &str = "per pro je por par na";
const PIECES: &str = "pc pcs piece pieces unit units part parts ea each item st stk stuck stueck peca pecas un und unid unidade \
                      pieza piezas pza pz ud unidad unite pce stuk stuks szt sztuke";
const OTHER_UNITS: &str =
    "week weeks wk wochen semanas semaines weken ms shifts month months ih cmin 10 100 1000";

/// What a header says.
#[derive(Clone, Default)]
pub struct Heading {
    /// The fields that it may stand for, each with a rank: the lower, the likelier.
    pub claims: Vec<(Field, u8)>,
    pub unit: Option<TimeUnit>,
    /// Whether it names a unit of time that is not known here.
    pub strange_unit: bool,
    /// Whether `1:30` under it is minutes and seconds.
    pub minutes_first: bool,
    /// The 2 of `Machine 2` or `Op2 time`.
    pub number: Option<usize>,
}

static DICTIONARY: LazyLock<HashMap<String, Vec<(Field, u8)>>> = LazyLock::new(|| {
    let labels = Field::ALL.iter().map(|field| (*field, field.label()));
    let mut dictionary: HashMap<_, Vec<_>> = HashMap::new();
    for (field, list) in labels.chain(SYNONYMS.iter().copied()) {
        for synonym in list.split(',').map(str::trim) {
            let rank = 4 * synonym.bytes().take_while(|&byte| byte == b'?').count() as u8;
            let claims = dictionary.entry(joined(&words(synonym))).or_default();
            claims.push((field, rank));
            if matches!(field, Field::Duration | Field::Setup) {
                claims.push((Field::Time, rank));
            }
        }
    }
    dictionary
});

/// The words as one, without the small ones inside.
fn joined(words: &[String]) -> String {
    let inside = |at: usize| at > 0 && at + 1 < words.len();
    let kept = words.iter().enumerate().filter(|(at, word)| !(inside(*at) && is_one_of(word, SMALL_WORDS)));
    kept.map(|(_, word)| word.as_str()).collect()
}

fn look_up(key: &str, penalty: u8) -> Option<Vec<(Field, u8)>> {
    Some(DICTIONARY.get(key)?.iter().map(|&(field, rank)| (field, rank + penalty)).collect())
}

/// The claims of the shortest header that `Rüstz.` or `Bearb.-Zeit` may stand for.
fn spelt_out(core: &[String]) -> Option<Vec<(Field, u8)>> {
    let (start, end) = match core {
        [start] if start.len() >= 5 => (start, ""),
        [start, end] if start.len() >= 4 && end.len() >= 3 => (start, end.as_str()),
        _ => return None,
    };
    let fitting =
        DICTIONARY.keys().filter(|key| key.strip_prefix(start).is_some_and(|rest| rest.ends_with(end)));
    look_up(fitting.min_by_key(|key| (key.len(), *key))?, 3)
}

impl Heading {
    pub fn parse(text: &str) -> Self {
        // "Machine(s)" is a plural, but "Time(s)" is seconds.
        if let Some(single) = text.strip_suffix("(s)").filter(|single| single.len() <= 80).map(Self::parse)
            && single.claims.iter().any(|claim| claim.0.holds() == Holds::Words)
        {
            return single;
        }
        let all = if text.len() <= 80 { words(text) } else { Vec::new() };
        // "Weight (kg)" is what the part weighs.
        if all.iter().any(|word| is_one_of(word, "kg g lb lbs gr ton tons")) {
            return Self::default();
        }
        let outside = words(text.split(['(', '[']).next().unwrap_or_default()).len();
        let is_piece = |at: usize| all.get(at).is_some_and(|word| is_one_of(word, PIECES));
        let unit_at = |at: usize| {
            let word = all.get(at)?;
            // Alone, a letter is a unit only at the end, and "Std" in front means standard.
            let placed = at >= outside || (at > 0 && at + 1 == all.len()) || is_piece(at + 1);
            duration::unit(word).filter(|_| placed || (word.len() > 1 && (word != "std" || all.len() == 1)))
        };
        // Whether a unit follows as in "pcs/h" or "pieces per hour".
        let divided = |at: usize| match all.get(at + 1) {
            Some(next) if is_one_of(next, PER) => unit_at(at + 2).is_some(),
            _ => {
                unit_at(at + 1).is_some()
                    && text.rsplit_once('/').is_some_and(|(_, end)| words(end) == all[at + 1..])
            }
        };
        let mut heading = Self { unit: (0..all.len()).find_map(unit_at), ..Self::default() };
        let (mut core, mut per_piece, mut rate) = (Vec::new(), false, false);
        for (at, word) in all.iter().enumerate() {
            let after_per = at > 0 && (is_one_of(&all[at - 1], PER) || text.contains('/'));
            if is_piece(at) && divided(at) {
                rate = true;
            } else if is_piece(at) && (after_per || (word == "each" && at > 0)) {
                per_piece = true;
            } else if is_one_of(word, OTHER_UNITS) && (at >= outside || after_per) {
                heading.strange_unit = true;
            } else if let Ok(number) = word.parse() {
                heading.number = heading.number.or(Some(number));
            } else if at < outside
                && unit_at(at).is_none()
                && !is_one_of(word, PER)
                && !is_one_of(word, "hh mm ss")
            {
                core.push(word.clone());
            }
        }
        heading.minutes_first =
            all.ends_with(&["mm".into(), "ss".into()]) && !all.iter().any(|word| is_one_of(word, "h hh"));
        // "Setup (s)" is not "Setups", nor "Time/unit" a "Time unit".
        let is_seconds = heading.unit.is_some() && all.last().is_some_and(|last| last == "s");
        let whole = look_up(&joined(&all), 0).filter(|_| !(is_seconds || (per_piece && text.contains('/'))));
        heading.claims =
            whole.unwrap_or_else(|| heading.claims_of(core, text.contains('.'), per_piece, rate));
        if all == ["min"] {
            heading.claims.extend([(Field::Duration, 6), (Field::Time, 6)]);
        }
        heading
    }

    fn claims_of(
        &self,
        mut core: Vec<String>,
        shortened: bool,
        per_piece: bool,
        rate: bool,
    ) -> Vec<(Field, u8)> {
        if rate && self.unit.is_some() {
            return vec![(Field::Rate, 1)];
        }
        if self.unit.is_some() {
            core.pop_if(|last| is_one_of(last, SMALL_WORDS));
        }
        let mut claims = look_up(&joined(&core), 0);
        if self.number.is_some() && core.len() > 1 && is_one_of(&core[0], "op oper operation step ag") {
            core.remove(0);
        }
        let length = core.len();
        core.retain(|word| !is_one_of(word, FILLERS));
        if core.len() > 2 && core.ends_with(&["date".into(), "time".into()]) {
            core.pop();
        }
        if core.len() > 1 && is_one_of(&core[0], SMALL_WORDS) {
            core.remove(0);
        }
        let key = joined(&core);
        claims = claims.or_else(|| look_up(&key, 1));
        claims = claims.or_else(|| ENDINGS.iter().find_map(|ending| look_up(key.strip_suffix(ending)?, 1)));
        // German joins with a letter: "Auftrags-Nr.", "Maschinen-Nr.".
        claims = claims.or_else(|| look_up(key.strip_suffix(['s', 'n']).filter(|_| core.len() < length)?, 1));
        if shortened {
            claims = claims.or_else(|| spelt_out(&core));
        }
        // Reports turn words round, as in "Qty open", and qualify due dates in endless ways.
        if let [first, second] = &core[..] {
            claims = claims.or_else(|| look_up(&format!("{second}{first}"), 3));
        }
        if claims.is_none() && core.ends_with(&["due".into(), "date".into()]) {
            claims = Some(vec![(Field::Due, 9)]);
        }
        // "Hours", "Machine hours" and "Op. minutes" are durations.
        let of_work = |claims: &Vec<(Field, u8)>| {
            claims.iter().any(|claim| matches!(claim.0, Field::Machine | Field::Operation))
        };
        if self.unit.is_some() && (core.is_empty() || claims.as_ref().is_some_and(of_work)) {
            let rank = if self.unit == Some(TimeUnit::Day) { 10 } else { 6 };
            claims = Some(vec![(Field::Duration, rank), (Field::Time, rank)]);
        }
        let mut claims = claims.unwrap_or_default();
        if per_piece {
            claims.retain(|claim| matches!(claim.0, Field::Duration | Field::PerUnit));
            claims.iter_mut().for_each(|claim| claim.0 = Field::PerUnit);
        }
        claims
    }
}

#[cfg(test)]
mod tests {
    use super::Field::*;
    use super::TimeUnit::*;
    use super::*;

    #[test]
    fn headers_are_read_whatever_surrounds_their_words() {
        let headers = [
            ("WORK_ORDER_NO", Job, None),
            ("Auftragsnummer", Job, None),
            ("N° OF", Job, None),
            ("Nº da Ordem", Job, None),
            ("Nr zlecenia", Job, None),
            ("Cód. Máquina", Machine, None),
            ("Work center(s)", Machine, None),
            ("Duration (h)", Duration, Some(Hour)),
            ("Dauer in Std.", Duration, Some(Hour)),
            ("Std Time", Duration, None),
            ("Est. Run Hrs", Duration, Some(Hour)),
            ("Hours", Duration, Some(Hour)),
            ("Machine hours", Duration, Some(Hour)),
            ("Temps d'usinage [min]", Duration, Some(Minute)),
            ("duration_s", Duration, Some(Second)),
            ("Run time (s/pc)", PerUnit, Some(Second)),
            ("min/Stk", PerUnit, Some(Minute)),
            ("Time per piece (s)", PerUnit, Some(Second)),
            ("Time per unit (min)", PerUnit, Some(Minute)),
            ("Tempo por peça", PerUnit, None),
            ("Pcs/h", Rate, Some(Hour)),
            ("Parts per minute", Rate, Some(Minute)),
            ("Op2 Machine", Machine, None),
            ("Qty (pcs)", Quantity, None),
            ("Qty open", Quantity, None),
            ("Auftrags-Nr.", Job, None),
            ("Bearb.-Zeit (min)", Duration, Some(Minute)),
            ("Rüstz.", Setup, None),
            ("Lief.-Termin", Due, None),
            ("Due Date/Time", Due, None),
            ("Time/unit (s)", PerUnit, Some(Second)),
            ("Per unit", PerUnit, None),
            ("Setup (s)", Setup, Some(Second)),
            ("S/U Hrs", Setup, Some(Hour)),
            ("Due (dd/mm/yyyy)", Due, None),
        ];
        for (text, field, unit) in headers {
            let heading = Heading::parse(text);
            let best = heading
                .claims
                .iter()
                .filter(|claim| ![Uses, Time].contains(&claim.0))
                .min_by_key(|claim| claim.1);
            assert_eq!((best.map(|claim| claim.0), heading.unit), (Some(field), unit), "{text}");
        }
    }

    #[test]
    fn other_headers_claim_nothing() {
        for text in [
            "Customer",
            "Cust.",
            "Weight (kg)",
            "Actual hours",
            "Queue time",
            "Cost per piece",
            "Order date",
            "",
        ] {
            assert_eq!(Heading::parse(text).claims, [], "{text}");
        }
    }
}
