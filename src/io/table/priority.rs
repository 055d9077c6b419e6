//! A Priority column of ranks, letters or words, into `priority` and weights that favour the urgent.

use super::drafts::Draft;
use super::field::Field::Priority;
use super::grid::Spot;
use super::reader::Reader;
use crate::io::Urgent;
use crate::io::sheet::Cell;
use crate::io::text::{is_one_of, key};
use crate::model::suggest::quoted;

/// From the most urgent to the least.
const WORDS: [&str; 5] = [
    "urgent critical rush hot asap top highest veryhigh expedite emergency yes x dringend eilig eil sehrhoch kritisch ja urgente \
     critica critico muitoalta muyalta critique treshaute spoed kritiek pilne pilny krytyczny",
    "high hi hoch alta alto haute haut elevee eleve hoog wysoki wysoka",
    "normal medium med standard regular no mittel nein media medio moyenne moyen normale normaal gemiddeld midden sredni srednia normalny",
    "low lo niedrig gering baixa baixo baja bajo basse bas faible laag niski niska",
    "lowest verylow sehrniedrig muitobaixa muybaja tresbasse",
];
const NORMAL: f64 = 3.0;

#[derive(Clone, Copy, PartialEq)]
enum Scale {
    Numbers,
    Letters,
    Words,
}

impl Reader<'_> {
    pub fn priorities(&mut self, drafts: &mut [Draft]) {
        let cells: Vec<Option<Spot>> = drafts.iter().map(|draft| draft.given(Priority)).collect();
        // H, M and L are words, unless the letters before them are there as well.
        let initials = cells.iter().flatten().all(|spot| is_one_of(&key(&spot.text()), "h m l n u"));
        let (mut scale, mut ranks) = (None, Vec::new());
        for spot in &cells {
            let rank = spot.and_then(|spot| {
                let (own, rank) = self.rank(spot, initials).or_else(|| {
                    self.refuse(
                        spot,
                        "bad-priority",
                        "is not a priority. Write a number, a letter, or a word such as high or low.",
                    )
                })?;
                let (first, example) = *scale.get_or_insert((own, spot));
                if own == first {
                    Some(rank)
                } else {
                    self.refuse(
                        spot,
                        "bad-priority",
                        &format!(
                            "cannot be ranked against {}. Use only numbers, only letters or only words.",
                            quoted(&example.text())
                        ),
                    )
                }
            });
            ranks.push(rank);
        }
        let Some((scale, _)) = scale else { return };
        if scale == Scale::Words {
            ranks.iter_mut().for_each(|rank| *rank = rank.or(Some(NORMAL)));
        } else if !self.exact {
            self.report.depends_on("urgent");
        }
        let mut levels: Vec<f64> = ranks.iter().flatten().copied().collect();
        levels.sort_by(f64::total_cmp);
        levels.dedup();
        let reversed = scale != Scale::Words && self.options.urgent == Some(Urgent::Highest);
        let weighs = !self.exact && drafts.iter().all(|draft| draft.job.weight.is_none());
        // Jobs without a priority weigh 1, and so come after all that have one.
        let least = if ranks.contains(&None) { 2 } else { 1 };
        for (draft, rank) in drafts.iter_mut().zip(&ranks) {
            let Some(rank) = *rank else { continue };
            let above = levels.partition_point(|level| *level < rank);
            let before = if reversed { levels.len() - 1 - above } else { above };
            draft.job.priority =
                Some(if reversed || scale == Scale::Words { before as f64 + 1.0 } else { rank });
            if weighs {
                draft.job.weight = Some((levels.len() - 1 - before + least) as f64);
            }
        }
        let shown = |level: Option<&f64>| {
            ranks
                .iter()
                .position(|rank| rank.as_ref() == level)
                .and_then(|at| cells[at])
                .map_or("none".into(), |spot| quoted(&spot.text()))
        };
        let (mut first, mut last) = (shown(levels.first()), shown(levels.last()));
        if reversed {
            (first, last) = (last, first);
        }
        if !self.exact {
            let weights = if weighs && self.options.preset.is_none() {
                format!(", and lateness weighs {} down to {least}", levels.len() - 1 + least)
            } else {
                String::new()
            };
            let option =
                if scale == Scale::Words || reversed { "" } else { " (--urgent highest turns it round)" };
            self.report.note(format!(
                "Priority {first} was taken as the most urgent and {last} as the least{weights}{option}"
            ));
        }
    }

    fn rank(&mut self, spot: Spot, initials: bool) -> Option<(Scale, f64)> {
        let (text, word) = (spot.text(), key(&spot.text()));
        if let Cell::Number(number) = spot.cell() {
            return number.is_finite().then_some((Scale::Numbers, *number));
        } else if let Some(number) = self.digits(spot, &text) {
            return Some((Scale::Numbers, number));
        } else if let Some(level) =
            WORDS
                .iter()
                .position(|words| is_one_of(&word, words))
                .or(["u", "h", "m n", "l"].iter().position(|letters| initials && is_one_of(&word, letters)))
        {
            return Some((Scale::Words, level as f64 + 1.0));
        }
        // "P1" and "2 - High" rank by their number.
        let digits: String =
            word.chars().skip_while(|c| !c.is_ascii_digit()).take_while(char::is_ascii_digit).collect();
        let letter = word
            .parse::<char>()
            .ok()
            .filter(char::is_ascii_lowercase)
            .map(|letter| (Scale::Letters, f64::from(letter as u8 - b'a' + 1)));
        digits
            .parse()
            .ok()
            .filter(|_| !matches!(spot.cell(), Cell::Error(_) | Cell::Date(_) | Cell::Time(_)))
            .map(|number| (Scale::Numbers, number))
            .or(letter)
    }
}
