//! A problem's values as cells, spelt so that the table reader gives them back unchanged.

use serde_json::Value;

use crate::io::json;
use crate::io::sheet::{Cell, serial};
use crate::io::value::date;
use crate::io::value::list::{NONE, armour, quote, quote_item};
use crate::model::problem::{Duration, Level, Moment, Need, PinnedUse};

/// A value that can stand in a cell.
pub trait Spell {
    fn cell(&self) -> Cell;
}

impl<T: Spell> Spell for Option<T> {
    fn cell(&self) -> Cell {
        self.as_ref().map_or(Cell::Empty, T::cell)
    }
}

impl Spell for Cell {
    fn cell(&self) -> Cell {
        self.clone()
    }
}

impl Spell for String {
    fn cell(&self) -> Cell {
        Cell::text(quote(self))
    }
}

impl Spell for f64 {
    fn cell(&self) -> Cell {
        Cell::Number(*self)
    }
}

impl Spell for usize {
    fn cell(&self) -> Cell {
        Cell::Number(*self as f64)
    }
}

impl Spell for bool {
    fn cell(&self) -> Cell {
        Cell::text(if *self { "yes" } else { "no" })
    }
}

impl Spell for Box<Value> {
    fn cell(&self) -> Cell {
        Cell::text(armour(&json::write(self)))
    }
}

impl Spell for Duration {
    fn cell(&self) -> Cell {
        match self {
            Self::Number(units) => Cell::Number(*units),
            Self::Text(text) => Cell::text(text.as_str()),
        }
    }
}

impl Spell for Moment {
    /// A real date where that loses nothing. Midnight stays text, since a bare date may mean the day's end.
    fn cell(&self) -> Cell {
        match self {
            Self::Number(units) => Cell::Number(*units),
            Self::Text(text) => match text.parse::<jiff::civil::DateTime>() {
                Ok(wall) if date::iso(wall) == *text && wall.year() > 1910 => {
                    if text.contains('T') {
                        Cell::Date(serial(wall))
                    } else {
                        Cell::Day(serial(wall))
                    }
                }
                _ => Cell::text(text.as_str()),
            },
        }
    }
}

impl Spell for Need {
    fn cell(&self) -> Cell {
        let rule = match self {
            Self::Name(name) => return Cell::text(quote_item(name)),
            Self::Rule(rule) => rule,
        };
        let mut parts: Vec<String> = rule.any_of.iter().map(|ids| names(ids, " | ")).collect();
        parts.extend(rule.group.as_ref().map(|group| format!("group: {}", quote_item(group))));
        parts.extend(rule.skill.as_ref().map(|skill| format!("skill: {}", quote_item(skill))));
        parts.extend(rule.level.map(|level| format!("level: {level}")));
        parts.extend(rule.count.or(parts.is_empty().then_some(1)).map(|count| format!("count: {count}")));
        parts.extend(labels(&rule.name, &rule.meta));
        Cell::text(parts.join("; "))
    }
}

impl Spell for Vec<PinnedUse> {
    fn cell(&self) -> Cell {
        let spell = |used: &PinnedUse| {
            let unit = used.unit.map(|unit| format!("unit: {}", unit + 1));
            let parts =
                [quote_item(&used.resource)].into_iter().chain(unit).chain(labels(&used.name, &used.meta));
            parts.collect::<Vec<_>>().join("; ")
        };
        or_none(self.iter().map(spell).collect::<Vec<_>>().join(" | "))
    }
}

impl Spell for Level {
    fn cell(&self) -> Cell {
        Cell::text(match self {
            Self::Measure(measure) => measure.word().to_owned(),
            Self::Sum(terms) => terms
                .iter()
                .map(|(measure, weight)| format!("{weight} {}", measure.word()))
                .collect::<Vec<_>>()
                .join(" + "),
        })
    }
}

fn labels(name: &Option<String>, meta: &Option<Box<Value>>) -> impl Iterator<Item = String> {
    let meta = meta.as_ref().map(|meta| format!("meta: {}", quote_item(&json::write(meta))));
    name.as_ref().map(|name| format!("name: {}", quote_item(name))).into_iter().chain(meta)
}

pub fn names<'a>(names: impl IntoIterator<Item = &'a String>, separator: &str) -> String {
    names.into_iter().map(|name| quote_item(name)).collect::<Vec<_>>().join(separator)
}

pub fn or_none(list: String) -> Cell {
    Cell::text(if list.is_empty() { NONE } else { &list })
}
