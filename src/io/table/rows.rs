//! Tells the rows of data from totals, remarks and repeated headers. Each row left out gets a note.

use super::field::Field::{self, *};
use super::grid::{Line, Table};
use super::kind::Kind;
use super::reader::Reader;
use crate::io::sheet::Cell;
use crate::io::text::{is_one_of, words};
use crate::io::value::number::{self, Number};
use crate::model::Issue;
use crate::model::suggest::quoted;

const TOTALS: &str = "total totals subtotal sum summe zwischensumme gesamt gesamtsumme ergebnis gesamtergebnis soma totais \
                      suma totales somme totaux totaal subtotaal eindtotaal razem ogolem lacznie";
const FOOTERS: &str =
    "page seite pagina strona printed gedruckt impresso impreso imprime afgedrukt wydrukowano";

/// The fields of which a row needs one to be about an operation.
pub const OF_WORK: &[Field] = &[Machine, Operation, Step, Duration, PerUnit, Rate, MachineTime, Setup];

impl<'a> Reader<'a> {
    /// The rows of data of every table of this kind.
    pub fn lines(&mut self, kind: Kind) -> Vec<Line<'a>> {
        let tables = self.tables;
        tables
            .iter()
            .filter(|table| table.kind == Some(kind))
            .flat_map(|table| self.lines_of(table))
            .collect()
    }

    pub fn lines_of(&mut self, table: &'a Table) -> Vec<Line<'a>> {
        let (rows, mut lines) = (table.rows(), Vec::new());
        for (at, row) in rows.iter().enumerate() {
            let (line, next) = (table.line(row), rows.get(at + 1).map(|row| table.line(row)));
            let Some(what) = not_data(line, next, &lines).filter(|_| !self.exact) else {
                if let Some(issue) = ragged(line, next.is_none()) {
                    self.report.fault(issue);
                } else {
                    lines.push(line);
                }
                continue;
            };
            let start =
                row.filled().next().map(|(column, _)| quoted(&line.at(column).text())).unwrap_or_default();
            self.report.note_each(
                format!("Taken for {what} and not read, in {}", table.source.label),
                format!("row {} ({start})", row.number),
            );
        }
        lines
    }
}

/// What the row is, if it is no data.
fn not_data(line: Line, next: Option<Line>, above: &[Line]) -> Option<&'static str> {
    let table = line.table;
    if table.header.is_some_and(|at| line.row.filled().eq(table.source.rows[at].filled())) {
        return Some("the header again");
    }
    let (first, cell) = line.row.filled().next()?;
    let is_work = table.kind == Some(Kind::Operations);
    if is_work && line.has_any(&[Machine]) && line.has_any(&[Job, Product, Operation]) {
        return None;
    }
    if is_total(line) || (is_work && next.is_none() && is_bare_total(line, above)) {
        return Some("totals");
    }
    let nothing_read = line.row.filled().all(|(at, _)| table.columns[at].field.is_none());
    let text = line.at(first).text();
    let is_phrase = matches!(cell, Cell::Text(_)) && (text.contains(' ') || text.starts_with('#'));
    let is_footer =
        || words(&text).first().is_some_and(|word| is_one_of(word, FOOTERS)) && !line.has_any(&[Machine]);
    // A job's name may stand alone above its operations.
    let heads_job = is_work
        && line.has_any(&[Job, Product])
        && next.is_some_and(|next| !next.has_any(&[Job, Product]) && next.has_any(OF_WORK));
    let may_stand_alone =
        matches!(table.kind, Some(Kind::Resources | Kind::Holidays | Kind::Jobs)) && !text.starts_with('#');
    let is_alone = line.row.filled().count() == 1 && !may_stand_alone;
    (nothing_read || (is_phrase && !heads_job && (is_alone || is_footer()))).then_some("remarks")
}

fn is_total(line: Line) -> bool {
    let is_work = line.table.kind == Some(Kind::Operations);
    let says_total = |cell: &Cell| {
        let Cell::Text(text) = cell else { return false };
        let words = words(text);
        let is_total = |word: &String| is_one_of(word, TOTALS);
        // Without a missing machine to bear it out, "Total Oil" is a customer.
        let alone =
            words.iter().all(|word| is_total(word) || is_one_of(word, "grand sub sous geral general"));
        words.iter().any(is_total) && (alone || (is_work && !line.has_any(&[MachineTime])))
    };
    match line.get(Machine).filter(|_| is_work) {
        Some(machine) => says_total(machine.cell()),
        None => line.row.filled().take(if is_work { 3 } else { 1 }).any(|(_, cell)| says_total(cell)),
    }
}

/// Whether a row without names holds the sum of the durations above it.
fn is_bare_total(line: Line, above: &[Line]) -> bool {
    let value = |line: &Line| match line.get(Duration)?.cell() {
        Cell::Number(value) | Cell::Time(value) => Some(*value),
        Cell::Text(text) => match number::parse(text)? {
            Number::Sure(value, _) | Number::Either { whole: value, .. } => Some(value),
        },
        _ => None,
    };
    let sum: f64 = above.iter().filter_map(value).sum();
    !line.has_any(&[Job, Product, Machine, Operation])
        && above.len() > 1
        && value(&line).is_some_and(|total| (total - sum).abs() <= sum * 1e-3)
}

/// The fault of a line of text with more cells than its header, or of a last one with too few.
fn ragged(line: Line, is_last: bool) -> Option<Issue> {
    let (table, source) = (line.table, &line.table.source);
    let separator = char::from(source.separator?);
    let width = source.rows[table.header?].cells.len();
    if let Some((at, _)) = line.row.filled().find(|(at, _)| *at >= width) {
        let rest = format!(
            "stands beyond the header's {width} columns. If a value holds the separator {separator:?}, put it in quotes; else name the column."
        );
        return Some(line.at(at).issue("extra-cell", &rest));
    }
    let others_full =
        || table.rows().iter().rev().skip(1).all(|row| row.cells.len() >= width) && table.rows().len() > 1;
    (is_last && source.open_ended && line.row.cells.len() < width && others_full()).then(|| {
        let message = format!("The last row has {} of {width} cells. The file seems cut off: export it again, or complete the row.", line.row.cells.len());
        Issue::new("cut-off", line.place(), message)
    })
}
