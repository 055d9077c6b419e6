//! Finds what a sheet holds, and the header among its titles.

use super::columns::{assign, check_against};
use super::field::Field;
use super::grid::{Column, Table};
use super::heading::Heading;
use super::kind::Kind;
use super::mapping::Mapping;
use super::source::Source;
use crate::io::ReadOptions;
use crate::io::sheet::{Cell, Row};
use crate::io::text::{is_one_of, key, words};
use crate::io::value::{date, duration, is_placeholder, number, shown};

/// How many filled rows may stand above the header.
const TITLE_ROWS: usize = 40;
/// The columns in which headers are looked for.
const HEADED_COLUMNS: usize = 1000;

/// One way to read a sheet.
struct Layout {
    kind: Kind,
    header: Option<usize>,
    body: usize,
    columns: Vec<Column>,
}

impl Layout {
    fn has(&self, field: Field) -> bool {
        self.columns.iter().any(|column| column.field == Some(field))
    }

    fn is_complete(&self) -> bool {
        self.kind.facts().required.iter().all(|any| any.iter().any(|field| self.has(*field)))
    }
}

fn known(columns: &[Column]) -> usize {
    columns
        .iter()
        .filter(|column| column.field.is_some_and(|field| field != Field::Demand || column.weekday.is_some()))
        .count()
}

pub fn lay_out(source: Source, number: usize, options: &ReadOptions) -> Table {
    let mapping = Mapping { options, number, name: &source.name };
    let sheet = Candidates::new(&source, mapping);
    let (read, mut layout) = match mapping.kind() {
        Some(Some(kind)) => (true, sheet.read_as(kind, true)),
        None if !source.hidden => sheet.likeliest(),
        _ => (false, sheet.read_as(Kind::Operations, false)),
    };
    for (at, column) in layout.columns.iter_mut().enumerate() {
        if let Some(unit) = mapping.unit(&column.header, at) {
            (column.heading.unit, column.heading.strange_unit) = (Some(unit), false);
        }
    }
    Table::new(source, number, read.then_some(layout.kind), layout.header, layout.body, layout.columns)
}

/// The rows that may be a sheet's header.
struct Candidates<'a> {
    rows: &'a [Row],
    mapping: Mapping<'a>,
    width: usize,
    headers: Vec<Vec<Column>>,
}

impl<'a> Candidates<'a> {
    fn new(source: &'a Source, mapping: Mapping<'a>) -> Self {
        let rows = &source.rows[..];
        let width =
            rows.iter().filter_map(|row| row.filled().last()).map(|(at, _)| at + 1).max().unwrap_or(0);
        let header = |at: usize| {
            let above =
                at.checked_sub(1).map(|at| &rows[at]).filter(|above| above.number + 1 == rows[at].number);
            (0..width.min(HEADED_COLUMNS))
                .map(|column| {
                    headed(rows[at].cell(column), above.map_or(&Cell::Empty, |row| row.cell(column)))
                })
                .collect()
        };
        Self { rows, mapping, width, headers: (0..rows.len().min(TITLE_ROWS)).map(header).collect() }
    }

    /// Whether the sheet is to be read, and how.
    fn likeliest(&self) -> (bool, Layout) {
        let operations = self.read_as(Kind::Operations, false);
        let name = Kind::named(self.mapping.name);
        if let Some(kind) = name {
            let named = self.read_as(kind, true);
            // "Orders" and "Routes" are also what people call their operations, and a file may be called anything.
            let beaten = operations.is_complete() && (kind != Kind::Downtime || !named.is_complete());
            let has_times =
                kind == Kind::Jobs && (operations.has(Field::Machine) || operations.has(Field::Operation));
            if !beaten && !has_times && named.is_complete() {
                return (true, named);
            }
        }
        if operations.is_complete() {
            return (true, operations);
        }
        let of_work = [Field::Operation, Field::Step, Field::Duration, Field::PerUnit]
            .iter()
            .any(|field| operations.has(*field));
        let unnamed = [Kind::Changes, Kind::Setups, Kind::Shifts, Kind::Jobs, Kind::Resources]
            .into_iter()
            .map(|kind| self.read_as(kind, false));
        let mut fitting = unnamed.filter(Layout::is_complete).filter(|layout| match layout.kind {
            Kind::Shifts => layout.has(Field::Days) || layout.has(Field::DayHours),
            Kind::Changes => layout.has(Field::Speed),
            Kind::Setups => layout.has(Field::Previous) && layout.has(Field::Next),
            Kind::Jobs => {
                !of_work
                    && !operations.has(Field::Machine)
                    && known(&layout.columns) > 1 + usize::from(layout.has(Field::Name))
            }
            Kind::Resources => {
                !of_work
                    && !operations.has(Field::Job)
                    && [Field::Units, Field::Calendar, Field::Group, Field::Skills]
                        .iter()
                        .any(|field| layout.has(*field))
            }
            _ => true,
        });
        match (fitting.next(), name) {
            (Some(layout), _) => (true, layout),
            (None, Some(Kind::Setups)) if self.is_matrix() => (true, self.read_as(Kind::Matrix, true)),
            (None, _) if self.is_matrix() && known(&operations.columns) < 2 => {
                (true, self.read_as(Kind::Matrix, true))
            }
            // Read, so that the columns that it lacks are reported.
            (None, Some(kind @ (Kind::Shifts | Kind::Holidays | Kind::Downtime | Kind::Setups)))
                if known(&operations.columns) < 3 =>
            {
                Some(self.read_as(kind, true))
                    .filter(|named| known(&named.columns) > 0)
                    .map_or((false, operations), |named| (true, named))
            }
            _ => (false, operations),
        }
    }

    /// Whether the names across some row come again down the column before them.
    fn is_matrix(&self) -> bool {
        let left =
            self.rows.iter().filter_map(|row| row.filled().next()).map(|(at, _)| at).min().unwrap_or(0);
        let down: Vec<String> =
            self.rows.iter().take(500).map(|row| shown(row.cell(left)).to_lowercase()).collect();
        self.rows.iter().take(5).enumerate().any(|(at, row)| {
            let across: Vec<String> = row
                .filled()
                .filter(|(at, _)| *at > left)
                .take(400)
                .map(|(_, cell)| shown(cell).to_lowercase())
                .collect();
            across.len() > 1
                && across.iter().filter(|name| down[at + 1..].contains(name)).count() * 2 > across.len()
        })
    }

    fn read_as(&self, kind: Kind, named: bool) -> Layout {
        if kind.facts().fields.is_empty() {
            let field = (kind == Kind::Matrix).then_some(Field::Time);
            // A matrix names its unit in brackets: in a title, its corner or the sheet's name.
            let titles =
                self.rows.iter().take(3).filter_map(|row| row.filled().next()).map(|(_, cell)| shown(cell));
            let bracketed = |text: String| Heading::parse(&text[text.find(['(', '['])?..]).unit;
            let unit =
                titles.chain([self.mapping.name.to_owned()]).find_map(bracketed).filter(|_| field.is_some());
            let column =
                Column { field, heading: Heading { unit, ..Heading::default() }, ..Column::default() };
            return Layout { kind, header: None, body: 0, columns: vec![column; self.width] };
        }
        let header = self.header_for(kind, named);
        let mut columns = header.map_or_else(Vec::new, |at| self.headers[at].clone());
        columns.resize(self.width.min(HEADED_COLUMNS), Column::default());
        if let (None, Kind::Holidays, [first, ..]) = (header, kind, &mut columns[..]) {
            first.heading.claims.push((Field::Date, 0));
        }
        assign(&mut columns, kind, self.mapping, true);
        let mut body = header.map_or(0, |at| at + 1);
        if self.rows.get(body).is_some_and(|row| take_units(row, &mut columns)) {
            body += 1;
        }
        check_against(&mut columns, &self.rows[body..]);
        let mut layout = Layout { kind, header, body, columns };
        if kind == Kind::Operations {
            self.machines_as_headers(&mut layout);
        }
        layout.columns.resize(self.width, Column::default());
        layout
    }

    fn header_for(&self, kind: Kind, named: bool) -> Option<usize> {
        let is_value = |cell: &Cell| !matches!(cell, Cell::Text(text) if number::parse(text).is_none() && date::parse(text).is_none());
        let wordy = |at: usize| self.rows[at].filled().filter(|(_, cell)| !is_value(cell)).count();
        let score = |at: usize| {
            let mut columns = self.headers[at].clone();
            assign(&mut columns, kind, self.mapping, false);
            // A row of data inherits headers through its empty cells, but has none of its own.
            let own = self.rows[at].filled().any(|(column, cell)| {
                columns.get(column).is_some_and(|column| {
                    column.field.is_some()
                        && (column.chosen || column.weekday.is_some() || !column.heading.claims.is_empty())
                }) && !is_value(cell)
            });
            if own { known(&columns) } else { 0 }
        };
        let rows = || (0..self.headers.len()).rev();
        let best = rows()
            .map(|at| (score(at), wordy(at), usize::MAX - at))
            .max()
            .filter(|best| best.0 >= if named && kind != Kind::Operations { 1 } else { 2 });
        best.map(|best| usize::MAX - best.2).or_else(|| {
            // In a language not known here, it is the first row with the most words, unless that is data.
            rows().max_by_key(|at| wordy(*at)).filter(|&at| wordy(at) == self.rows[at].filled().count())
        })
    }

    /// A job a row and a machine a column: taken so only when nothing else could be meant.
    fn machines_as_headers(&self, layout: &mut Layout) {
        let of_work = [
            Field::Machine,
            Field::MachineTime,
            Field::Duration,
            Field::PerUnit,
            Field::Operation,
            Field::Step,
        ];
        if of_work.iter().any(|field| layout.has(*field))
            || !(layout.has(Field::Job) || layout.has(Field::Product))
        {
            return;
        }
        let is_time = |cell: &Cell| match cell {
            Cell::Text(text) => {
                is_placeholder(text)
                    || number::parse(text).is_some()
                    || duration::parse(text, 1.0, &mut |_| Some(1.0)).is_some()
            }
            cell => matches!(cell, Cell::Empty | Cell::Number(_) | Cell::Time(_)),
        };
        let rows = &self.rows[layout.body..];
        let timed = |at: &usize| {
            let column = &layout.columns[*at];
            let free = column.field.is_none()
                && !column.chosen
                && column.heading.claims.is_empty()
                && !column.header.is_empty();
            free && rows.iter().all(|row| is_time(row.cell(*at)))
                && rows.iter().any(|row| !row.cell(*at).is_empty())
        };
        let machines: Vec<usize> = (0..layout.columns.len()).filter(timed).collect();
        if machines.len() >= 3 && machines.windows(2).all(|pair| pair[0] + 1 == pair[1]) {
            machines.into_iter().for_each(|at| layout.columns[at].field = Some(Field::MachineTime));
        }
    }
}

/// A column from its header, which may begin in the row above, or stand there alone.
fn headed(cell: &Cell, above: &Cell) -> Column {
    let (own, above) = (shown(cell), shown(above));
    let both = format!("{above} {own}");
    let joined = Some(&both)
        .filter(|_| !above.is_empty() && above != own && !own.contains(|c: char| c.is_ascii_digit()));
    let (header, heading) =
        match joined.map(|both| Heading::parse(both)).filter(|heading| !heading.claims.is_empty()) {
            Some(heading) if own.is_empty() => (above.clone(), heading),
            // Under "Operation 1", the header is still "Machine".
            Some(heading) if heading.number.is_some() => (own, heading),
            Some(heading) if !key(&own).is_empty() => (both, heading),
            _ => (own.clone(), Heading::parse(&own)),
        };
    Column { header, heading, above, ..Column::default() }
}

/// Takes the units from a row that holds nothing else.
fn take_units(row: &Row, columns: &mut [Column]) -> bool {
    let names_something = row.filled().any(|(at, cell)| {
        let is_name = columns.get(at).is_some_and(|column| {
            matches!(
                column.field,
                Some(
                    Field::Job
                        | Field::Product
                        | Field::Machine
                        | Field::Calendar
                        | Field::SetupTable
                        | Field::Previous
                )
            )
        });
        is_name && !is_placeholder(&shown(cell))
    });
    let is_unit = |word: &String| {
        duration::unit(word).is_some()
            || is_one_of(word, "per pc pcs piece pieces st stk un szt kg date dd mm yy yyyy hh ss eur")
    };
    if names_something
        || !row.filled().all(|(_, cell)| matches!(cell, Cell::Text(text) if words(text).iter().all(is_unit)))
    {
        return false;
    }
    for (at, cell) in row.filled() {
        if let Some(column) = columns.get_mut(at) {
            let heading = Heading::parse(&format!("Duration ({})", shown(cell)));
            (column.heading.unit, column.heading.minutes_first) =
                (heading.unit.or(column.heading.unit), heading.minutes_first);
            if column.field == Some(Field::Duration)
                && !column.chosen
                && heading.claims.iter().any(|claim| claim.0 == Field::PerUnit)
            {
                column.field = Some(Field::PerUnit);
            }
        }
    }
    true
}
