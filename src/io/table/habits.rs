//! How a file writes dates and numbers, as far as its unambiguous values show.

use super::field::{Field, Holds};
use super::grid::Table;
use super::report::Report;
use crate::io::sheet::{Cell, wall_clock};
use crate::io::value::number::{self, Number};
use crate::io::value::{date, is_placeholder};
use crate::io::{DateOrder, Decimal};
use crate::model::suggest::quoted;

/// The spreadsheet dates of 2015 to 2059.
const SERIALS: std::ops::Range<f64> = 42_005.0..58_440.0;

#[derive(Clone, Default)]
pub struct Habits {
    /// A date that proves each order, from the columns that are read.
    proofs: [Option<String>; 2],
    /// The same from titles and other columns.
    hints: [Option<String>; 2],
    /// Whether each decimal mark was seen.
    marks: [bool; 2],
}

/// What the dates of a file show.
pub enum Order<'a> {
    Unknown,
    Proved(DateOrder, &'a str),
    /// A date with the day first, and one with the month first.
    Mixed(&'a str, &'a str),
}

impl Habits {
    pub fn date_order(&self) -> Order<'_> {
        match (&self.proofs, &self.hints) {
            ([Some(day_first), Some(month_first)], _) => Order::Mixed(day_first, month_first),
            ([Some(proof), None], _) | ([None, None], [Some(proof), None]) => {
                Order::Proved(DateOrder::Dmy, proof)
            }
            ([None, Some(proof)], _) | ([None, None], [None, Some(proof)]) => {
                Order::Proved(DateOrder::Mdy, proof)
            }
            _ => Order::Unknown,
        }
    }

    pub fn decimal(&self) -> Option<Decimal> {
        match self.marks {
            [true, false] => Some(Decimal::Point),
            [false, true] => Some(Decimal::Comma),
            _ => None,
        }
    }

    /// Learns from a table, and tells its columns what they hold.
    pub fn study(&mut self, table: &mut Table, report: &mut Report) {
        for (at, row) in table.source.rows.iter().enumerate() {
            for (column, cell) in row.filled() {
                let field = table.columns[column].field;
                let is_read = at >= table.body && field.is_some();
                match cell {
                    Cell::Text(text) if field == Some(Field::Demand) && Some(at) == table.header => {
                        prove(&mut self.proofs, text)
                    }
                    Cell::Text(text) if !is_read => {
                        // Only with its whole year is 10-20-30 surely no part number.
                        let dated = |word: &&str| {
                            (8..=10).contains(&word.len())
                                && word
                                    .get(word.len() - 5..)
                                    .is_some_and(|end| end.starts_with(['/', '.', '-']))
                        };
                        text.split(' ').filter(dated).for_each(|word| prove(&mut self.hints, word));
                    }
                    _ => {}
                }
            }
        }
        for column in 0..table.columns.len() {
            match table.columns[column].field.filter(|_| table.kind.is_some()).map(Field::holds) {
                Some(Holds::Moment) => self.study_dates(table, column, report),
                Some(Holds::Number | Holds::Time) => self.study_numbers(table, column),
                _ => continue,
            }
            let says_nothing = |cell: &Cell| matches!(cell, Cell::Text(text) if text.len() > 2 && text.is_ascii() && is_placeholder(text));
            if let Some(Cell::Text(text)) =
                table.rows().iter().map(|row| row.cell(column)).find(|cell| says_nothing(cell))
            {
                report.note_each(
                    "Read as an empty cell",
                    format!("{} under {}", quoted(text), table.title(column)),
                );
            }
        }
    }

    fn study_numbers(&mut self, table: &mut Table, column: usize) {
        let mut plain = false;
        for row in table.rows() {
            let Cell::Text(text) = row.cell(column) else { continue };
            match number::parse(text.trim_end_matches(|c: char| c.is_alphabetic() || c == ' ')) {
                Some(Number::Sure(_, Some(mark))) => self.marks[mark as usize] = true,
                Some(Number::Sure(value, None)) => plain |= value != 0.0,
                _ => {}
            }
        }
        table.columns[column].has_plain_numbers = plain;
    }

    fn study_dates(&mut self, table: &mut Table, column: usize, report: &mut Report) {
        let (mut serials, mut times, mut own) = (true, false, [None, None]);
        let (mut typed, mut swappable) = (0, 0);
        for row in table.rows() {
            match row.cell(column) {
                Cell::Number(value) => serials &= SERIALS.contains(value),
                Cell::Date(days) => {
                    typed += 1;
                    swappable += usize::from(wall_clock(*days).is_some_and(|wall| wall.day() <= 12));
                }
                Cell::Text(text) => match (date::parse(text), number::parse(text)) {
                    (Some(found), _) => {
                        times |= found.time.is_some_and(|time| time > 0);
                        if let Some(order) = found.shows() {
                            own[order as usize].get_or_insert_with(|| text.to_string());
                        }
                    }
                    (_, Some(Number::Sure(value, _))) => serials &= SERIALS.contains(&value),
                    _ => {}
                },
                _ => {}
            }
        }
        if typed > 0 && typed == swappable && own.iter().any(Option::is_some) {
            report.note(format!(
                "In {}, column {} holds real dates up to the 12th and text for later ones. The spreadsheet may have \
                 swapped day and month in the real ones: check them",
                table.source.label,
                table.title(column)
            ));
        }
        for (proof, own) in self.proofs.iter_mut().zip(own) {
            *proof = proof.take().or(own);
        }
        (table.columns[column].has_serials, table.columns[column].has_times) = (serials, times);
    }
}

fn prove(proofs: &mut [Option<String>; 2], text: &str) {
    if let Some(order) = date::parse(text).and_then(|found| found.shows()) {
        proofs[order as usize].get_or_insert_with(|| text.to_owned());
    }
}
