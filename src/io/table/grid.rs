//! A table whose columns are understood, and places in it.

use super::field::Field;
use super::heading::Heading;
use super::kind::Kind;
use super::source::Source;
use crate::io::sheet::{Cell, Row};
use crate::io::value::{is_placeholder, shown};
use crate::model::Issue;
use crate::model::suggest::quoted;

pub struct Table {
    pub source: Source,
    /// Its place among all the sheets read, from 1.
    pub number: usize,
    /// None for a sheet that is not read.
    pub kind: Option<Kind>,
    /// Indexes into the rows: the header, and the first row of data.
    pub header: Option<usize>,
    pub body: usize,
    pub columns: Vec<Column>,
    /// For each field, its columns.
    by_field: Vec<Vec<usize>>,
}

#[derive(Clone, Default)]
pub struct Column {
    pub header: String,
    pub heading: Heading,
    pub field: Option<Field>,
    /// Whether the caller chose its field, or to ignore it.
    pub chosen: bool,
    /// Where operations run across the row, which one it belongs to, from 1; else 0.
    pub group: usize,
    /// The text above its header.
    pub above: String,
    /// The day of the week that its header names.
    pub weekday: Option<usize>,
    /// Whether a number in it is written without any mark.
    pub has_plain_numbers: bool,
    /// Whether its numbers are dates that lost their format.
    pub has_serials: bool,
    /// Whether one of its dates has a time other than midnight.
    pub has_times: bool,
}

impl Column {
    /// How loosely its header names its field: 0 for a plain name or the caller's choice, else 1 or 2.
    pub fn doubt(&self) -> u8 {
        let ranks = self.heading.claims.iter().filter(|claim| Some(claim.0) == self.field && !self.chosen);
        ranks.map(|claim| claim.1 / 4).min().unwrap_or(0)
    }
}

/// `A`, `B`, … `AA`.
pub fn letter(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letter(column / 26 - 1)) }
}

impl Table {
    pub fn new(
        source: Source,
        number: usize,
        kind: Option<Kind>,
        header: Option<usize>,
        body: usize,
        columns: Vec<Column>,
    ) -> Self {
        let mut by_field = vec![Vec::new(); Field::ALL.len()];
        for (at, column) in columns.iter().enumerate() {
            if let Some(field) = column.field {
                by_field[field as usize].push(at);
            }
        }
        Self { source, number, kind, header, body, columns, by_field }
    }

    pub fn rows(&self) -> &[Row] {
        &self.source.rows[self.body..]
    }

    pub fn columns_of(&self, field: Field) -> &[usize] {
        &self.by_field[field as usize]
    }

    pub fn has(&self, field: Field) -> bool {
        !self.columns_of(field).is_empty()
    }

    /// The header, or the letter of a column that has none.
    pub fn title(&self, column: usize) -> String {
        self.columns
            .get(column)
            .map(|column| column.header.clone())
            .filter(|header| !header.is_empty())
            .unwrap_or_else(|| letter(column))
    }

    /// The first few values of a column.
    pub fn sample(&self, column: usize) -> Vec<String> {
        self.rows().iter().take(7).map(|row| shown(row.cell(column))).collect()
    }

    pub fn line<'a>(&'a self, row: &'a Row) -> Line<'a> {
        Line { table: self, row, group: 0 }
    }
}

/// A row, or one operation's part of a row that holds several.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub table: &'a Table,
    pub row: &'a Row,
    pub group: usize,
}

impl<'a> Line<'a> {
    /// The field's cells, empty or not.
    pub fn spots(self, field: Field) -> impl Iterator<Item = Spot<'a>> {
        let in_group =
            move |at: &&usize| self.group == 0 || [0, self.group].contains(&self.table.columns[**at].group);
        self.table.columns_of(field).iter().filter(in_group).map(move |&column| self.at(column))
    }

    /// The field's cells that say something.
    pub fn all(self, field: Field) -> impl Iterator<Item = Spot<'a>> {
        self.spots(field).filter(|spot| spot.is_filled())
    }

    pub fn get(self, field: Field) -> Option<Spot<'a>> {
        self.all(field).next()
    }

    pub fn has_any(self, fields: &[Field]) -> bool {
        fields.iter().any(|field| self.get(*field).is_some())
    }

    pub fn at(self, column: usize) -> Spot<'a> {
        Spot { line: self, column }
    }

    pub fn place(self) -> String {
        format!("{}, row {}", self.table.source.label, self.row.number)
    }

    /// The place of the first of these fields that the table has, else of the row.
    pub fn place_of(self, fields: &[Field]) -> String {
        fields.iter().find_map(|field| self.spots(*field).next()).map_or_else(|| self.place(), Spot::place)
    }
}

/// One cell.
#[derive(Clone, Copy)]
pub struct Spot<'a> {
    pub line: Line<'a>,
    pub column: usize,
}

impl<'a> Spot<'a> {
    pub fn cell(self) -> &'a Cell {
        self.line.row.cell(self.column)
    }

    pub fn about(self) -> &'a Column {
        &self.line.table.columns[self.column]
    }

    pub fn is_filled(self) -> bool {
        match self.cell() {
            Cell::Text(text) => !is_placeholder(text),
            cell => !cell.is_empty(),
        }
    }

    pub fn text(self) -> String {
        shown(self.cell())
    }

    pub fn place(self) -> String {
        let header = Some(&self.about().header).filter(|header| !header.is_empty());
        format!(
            "{}, column {}{}",
            self.line.place(),
            letter(self.column),
            header.map_or(String::new(), |header| format!(" ({header})"))
        )
    }

    /// A fault whose message is the cell's value and then `rest`.
    pub fn issue(self, code: &str, rest: &str) -> Issue {
        let rest = match self.cell() {
            Cell::Error(text) if text.starts_with('=') => {
                "is a formula with no result. Open the workbook in a spreadsheet program and save it again."
            }
            Cell::Error(_) => "is a spreadsheet error. Correct the formula, or type the value.",
            _ => rest,
        };
        Issue::new(code, self.place(), format!("{} {rest}", quoted(&self.text())))
    }
}
