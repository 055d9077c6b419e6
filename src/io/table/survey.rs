//! Says which sheets, rows and columns are not read, and refuses tables that lack a column.

use super::field::Field;
use super::grid::Table;
use super::kind::Kind;
use super::report::Report;
use crate::io::ReadOptions;
use crate::io::sheet::Row;
use crate::io::value::shown;
use crate::model::Issue;
use crate::model::suggest::{quoted, some_of};

/// Takes the likeliest sheet for the operations if none is complete, so that what it lacks gets said.
pub fn ensure_operations(tables: &mut [Table], options: &ReadOptions) {
    let known = |table: &Table| table.columns.iter().filter(|column| column.field.is_some()).count();
    let chosen = |table: &Table| {
        super::mapping::Mapping { options, number: table.number, name: &table.source.name }.kind().is_some()
    };
    let open = |table: &&mut Table| table.kind.is_none() && !table.source.hidden && !chosen(table);
    // A file of its own was given on purpose.
    for table in tables.iter_mut().filter(open).filter(|table| table.source.separator.is_some()) {
        table.kind = Some(Kind::Operations);
    }
    if tables.iter().all(|table| table.kind != Some(Kind::Operations))
        && let Some(table) =
            tables.iter_mut().filter(open).max_by_key(|table| (known(table), table.source.rows.len()))
    {
        table.kind = Some(Kind::Operations);
    }
}

pub fn survey(tables: &[Table], report: &mut Report) {
    for table in tables {
        let label = &table.source.label;
        let Some(kind) = table.kind else {
            report.note_each(
                if table.source.hidden {
                    "Hidden, and not read"
                } else {
                    "Not read (--sheet NAME=KIND says what a sheet holds)"
                },
                label.clone(),
            );
            continue;
        };
        for any in kind.facts().required.iter().filter(|any| !any.iter().any(|field| table.has(*field))) {
            report.fault(missing_column(table, any[0]));
        }
        if table.rows().is_empty() {
            continue;
        }
        if tables.len() > 1 && table.source.name != kind.facts().label {
            report.note(format!("Read as {}: {label}", kind.facts().label));
        }
        let titles = table.source.rows.iter().take(table.header.unwrap_or(0));
        // The template's help, and the names over operations that run across, belong to the header.
        let is_help =
            |row: &Row| row.filled().count() > 2 && row.filled().all(|(_, cell)| shown(cell).ends_with('.'));
        let is_wide = table.columns.iter().any(|column| column.group > 0 && !column.above.is_empty());
        for row in titles.rev().skip(usize::from(is_wide)).rev().filter(|row| !is_help(row)) {
            let start = row.filled().next().map(|(_, cell)| quoted(&shown(cell))).unwrap_or_default();
            report.note_each(
                format!("Above the header and not read, in {label}"),
                format!("row {} ({start})", row.number),
            );
        }
        if kind != Kind::Settings {
            note_columns(table, report);
        }
    }
    let mut operations = tables.iter().filter(|table| table.kind == Some(Kind::Operations));
    match operations.clone().next() {
        None => {
            let found = tables
                .iter()
                .filter_map(|table| Some(format!("{} as {}", table.source.label, table.kind?.facts().label)));
            let found = Some(some_of(found, 8))
                .filter(|found| !found.is_empty())
                .map_or(String::new(), |found| format!(" Read were: {found}."));
            let message = format!(
                "No table lists operations. Add one with the columns Job, Machine and Duration.{found}"
            );
            report.fault(Issue::new(
                "missing-column",
                tables.first().map_or("the input", |table| &table.source.label),
                message,
            ));
        }
        Some(first) if operations.all(|table| table.rows().is_empty()) && !report.has_faults() => {
            report.fault(Issue::new(
                "no-rows",
                &first.source.label,
                "There is a header, but no row under it. Add a row for each operation.",
            ));
        }
        Some(_) => {}
    }
}

fn note_columns(table: &Table, report: &mut Report) {
    let mut filled = vec![false; table.columns.len()];
    table.rows().iter().flat_map(|row| row.filled()).for_each(|(at, _)| filled[at] = true);
    for (at, column) in table.columns.iter().enumerate().filter(|(at, _)| filled[*at]) {
        match column.field {
            None => report
                .note_each(format!("Columns that are not used, in {}", table.source.label), table.title(at)),
            // These change the plan, and a loose header may have meant something else.
            Some(field @ (Field::Release | Field::Due | Field::Weight | Field::Family | Field::LagAfter))
                if column.doubt() > 0 =>
            {
                report.note_each(
                    "Taken by its likely meaning",
                    format!("{} as {}", quoted(&column.header), field.label()),
                );
            }
            Some(_) => {}
        }
    }
}

fn missing_column(table: &Table, field: Field) -> Issue {
    let headers =
        table.columns.iter().filter(|column| !column.header.is_empty()).map(|column| quoted(&column.header));
    let found = match some_of(headers, 30) {
        found if found.is_empty() => "No row of headers was found.".to_owned(),
        found => format!("The columns found are {found}."),
    };
    let place =
        table.header.map_or(table.source.label.clone(), |at| table.line(&table.source.rows[at]).place());
    let (label, id) = (field.label(), field.id());
    let message = format!(
        "There is no \"{label}\" column. {found} Add it, or say which one it is: --column \"HEADER={id}\"."
    );
    Issue::new("missing-column", place, message)
}
