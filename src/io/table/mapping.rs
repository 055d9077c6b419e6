//! The caller's own choices of sheets, columns and units.
//!
//! A column is named by its header, by `Sheet!Header`, or by the sheet's number and its letter, `1!C`.

use std::collections::BTreeMap;

use super::field::{Field, Holds};
use super::grid::{Table, letter};
use super::kind::Kind;
use super::report::Report;
use crate::io::ReadOptions;
use crate::io::text::key;
use crate::model::Issue;
use crate::model::problem::TimeUnit;
use crate::model::suggest::{nearest, quoted};

pub const IGNORE: &str = "ignore";

/// The options as they concern one sheet.
#[derive(Clone, Copy)]
pub struct Mapping<'a> {
    pub options: &'a ReadOptions,
    pub number: usize,
    pub name: &'a str,
}

fn same(one: &str, other: &str) -> bool {
    one == other || (!key(one).is_empty() && key(one) == key(other))
}

impl Mapping<'_> {
    fn is_sheet(&self, text: &str) -> bool {
        let stem = text.rsplit_once('.').map_or(text, |(stem, _)| stem);
        text.parse() == Ok(self.number) || same(text, self.name) || same(stem, self.name)
    }

    fn is_column(&self, text: &str, header: &str, column: Option<usize>) -> bool {
        match text.rsplit_once('!').filter(|(sheet, _)| self.is_sheet(sheet)) {
            Some((sheet, rest))
                if sheet.parse() == Ok(self.number)
                    && rest.len() <= 2
                    && rest.bytes().all(|byte| byte.is_ascii_uppercase()) =>
            {
                column.is_some_and(|column| rest == letter(column))
            }
            Some((_, rest)) => same(rest, header),
            None => same(text, header),
        }
    }

    /// A key that names its sheet beats one that does not.
    fn find<'m, T>(
        &self,
        map: &'m BTreeMap<String, T>,
        header: &str,
        column: Option<usize>,
    ) -> Option<&'m T> {
        map.iter()
            .filter(|(text, _)| self.is_column(text, header, column))
            .max_by_key(|(text, _)| text.contains('!'))
            .map(|(_, value)| value)
    }

    /// The kind chosen for the sheet; `Some(None)` to ignore it.
    pub fn kind(&self) -> Option<Option<Kind>> {
        self.options.sheets.iter().find(|(text, _)| self.is_sheet(text)).map(|(_, id)| kind_called(id))
    }

    /// The field of `kind` chosen for a column; `Some(None)` to ignore it.
    pub fn field(&self, kind: Kind, header: &str, column: Option<usize>) -> Option<Option<Field>> {
        let id = self.find(&self.options.columns, header, column)?;
        if id == IGNORE { Some(None) } else { field_called(kind, id).map(Some) }
    }

    pub fn unit(&self, header: &str, column: usize) -> Option<TimeUnit> {
        self.find(&self.options.units, header, Some(column)).copied()
    }
}

fn kind_called(id: &str) -> Option<Kind> {
    Kind::ALL.into_iter().find(|kind| same(id, kind.facts().id))
}

fn field_called(kind: Kind, id: &str) -> Option<Field> {
    kind.facts().fields.iter().copied().find(|field| same(id, field.id()) || same(id, field.label()))
}

/// Reports each choice that names nothing in the tables, since it would otherwise do nothing in silence.
pub fn check(tables: &[Table], options: &ReadOptions, report: &mut Report) {
    let mapping = |table: &'_ Table| (table.number, table.source.name.clone());
    let sheets: Vec<_> = tables.iter().map(mapping).collect();
    let mappings = || {
        tables
            .iter()
            .zip(&sheets)
            .map(|(table, (number, name))| (table, Mapping { options, number: *number, name }))
    };
    let mut refuse = |option: &str, word: &str, what: &str, known: Vec<&str>| {
        let cure = match nearest(word, known.iter().copied()) {
            Some(near) => format!("Did you mean {}?", quoted(near)),
            None => format!("Choose from: {}.", known.join(", ")),
        };
        report.fault(Issue::new(
            "bad-option",
            format!("options.{option}"),
            format!("{} is not {what}. {cure}", quoted(word)),
        ));
    };
    for (text, id) in &options.sheets {
        if !mappings().any(|(_, mapping)| mapping.is_sheet(text)) {
            refuse("sheets", text, "a sheet", sheets.iter().map(|(_, name)| name.as_str()).collect());
        } else if id != IGNORE && kind_called(id).is_none() {
            refuse(
                "sheets",
                id,
                "a kind of sheet",
                Kind::ALL.iter().map(|kind| kind.facts().id).chain([IGNORE]).collect(),
            );
        }
    }
    let columns = || {
        mappings().flat_map(|(table, mapping)| {
            table.columns.iter().enumerate().map(move |(at, column)| (table, mapping, at, column))
        })
    };
    let headers =
        || columns().map(|(.., column)| column.header.as_str()).filter(|header| !header.is_empty()).collect();
    for (text, id) in &options.columns {
        let named: Vec<_> = columns()
            .filter(|(_, mapping, at, column)| mapping.is_column(text, &column.header, Some(*at)))
            .collect();
        let kinds = || named.iter().map(|(table, ..)| table.kind.unwrap_or(Kind::Operations));
        match kinds().next() {
            None => refuse("columns", text, "a column", headers()),
            Some(kind) if id != IGNORE && kinds().all(|kind| field_called(kind, id).is_none()) => {
                let fields = kind.facts().fields.iter().map(|field| field.id()).chain([IGNORE]);
                refuse("columns", id, &format!("a field of {}", kind.facts().label), fields.collect());
            }
            Some(_) => {}
        }
    }
    for text in options.units.keys() {
        if !columns().any(|(_, mapping, at, column)| mapping.is_column(text, &column.header, Some(at))) {
            let timed = columns()
                .filter(|(.., column)| column.field.is_some_and(|field| field.holds() == Holds::Time));
            refuse("units", text, "a column", timed.map(|(.., column)| column.header.as_str()).collect());
        }
    }
}
