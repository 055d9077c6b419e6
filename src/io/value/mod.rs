//! The ways in which people write one value in a cell.

pub mod date;
pub mod duration;
pub mod list;
pub mod number;
pub mod weekday;

use super::sheet::{Cell, wall_clock};
use super::text::{is_one_of, key};
use crate::time::spell_duration;

/// A cell as its user sees it.
pub fn shown(cell: &Cell) -> String {
    match cell {
        Cell::Empty => String::new(),
        Cell::Text(text) | Cell::Error(text) => text.to_string(),
        Cell::Number(number) => number.to_string(),
        Cell::Date(days) | Cell::Day(days) => wall_clock(*days).map_or_else(|| days.to_string(), date::iso),
        Cell::Time(days) => spell_duration((days * 86_400.0).round() as i64),
    }
}

/// Whether a text only says that there is nothing to say.
pub fn is_placeholder(text: &str) -> bool {
    matches!(
        text,
        "-" | "--"
            | "---"
            | "–"
            | "—"
            | "NULL"
            | "null"
            | "N/A"
            | "n/a"
            | "n.a."
            | "00.00.0000"
            | "0000-00-00"
            | "00/00/0000"
    )
}

pub fn truth(text: &str) -> Option<bool> {
    let word = key(text);
    let yes =
        is_one_of(&word, "yes y true 1 x ja j wahr sim s si oui o vrai tak waar verdadeiro verdadero prawda");
    let no = is_one_of(&word, "no n false 0 nein falsch nao non faux nee nie onwaar falso falsz");
    (yes || no).then_some(yes)
}
