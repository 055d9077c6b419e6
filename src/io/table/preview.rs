//! What each sheet and column was taken for, for a user to look over and correct.

use serde::Serialize;

use super::Outcome;
use super::field::{Field, Holds};
use super::grid::{Table, letter};
use super::kind::Kind;
use crate::io::text::key;
use crate::io::value::shown;
use crate::model::Issue;
use crate::model::problem::TimeUnit;

const ROWS: usize = 8;
const COLUMNS: usize = 200;

/// How some files are read under some options.
#[derive(Clone, Debug, Serialize)]
pub struct Preview {
    /// The same for files with the same headers.
    signature: String,
    sheets: Vec<SheetView>,
    /// What a sheet can be said to hold.
    kinds: Vec<Choice>,
    /// The options that make a difference to these files.
    settings: Vec<&'static str>,
    notes: Vec<String>,
    issues: Vec<Issue>,
    /// Absent where there are issues.
    size: Option<Size>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
struct SheetView {
    /// Names the sheet in `ReadOptions::sheets`.
    key: String,
    name: String,
    kind: Option<&'static str>,
    columns: Vec<ColumnView>,
    /// What a column can be said to hold.
    fields: Vec<Choice>,
    rows: Vec<RowView>,
    row_count: usize,
}

#[derive(Clone, Debug, Serialize)]
struct ColumnView {
    /// Names the column in `ReadOptions::columns` and `units`.
    key: String,
    header: String,
    field: Option<&'static str>,
    timed: bool,
    unit: Option<TimeUnit>,
}

#[derive(Clone, Debug, Serialize)]
struct RowView {
    number: u32,
    cells: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
struct Choice {
    id: &'static str,
    label: &'static str,
}

#[derive(Clone, Debug, Serialize)]
struct Size {
    jobs: usize,
    operations: usize,
    resources: usize,
}

impl Preview {
    pub(in crate::io) fn new(outcome: &Outcome) -> Self {
        let (problem, issues) = (&outcome.problem, outcome.report.issues());
        let operations = problem.jobs.iter().map(|job| job.operations.len()).sum();
        Self {
            signature: outcome.tables.iter().map(signature).collect::<Vec<_>>().join("\n"),
            sheets: outcome.tables.iter().map(view).collect(),
            kinds: Kind::ALL
                .iter()
                .map(|kind| Choice { id: kind.facts().id, label: kind.facts().label })
                .collect(),
            settings: outcome.report.settings.clone(),
            notes: outcome.report.notes(),
            size: issues.is_empty().then_some(Size {
                jobs: problem.jobs.len(),
                operations,
                resources: problem.resources.len(),
            }),
            issues,
        }
    }
}

/// Next week's demand sheet has other dates in its header, and is the same sheet.
fn signature(table: &Table) -> String {
    let headed = table.columns.iter().take(COLUMNS).filter(|column| !column.header.is_empty());
    let headers = headed
        .map(|column| if column.field == Some(Field::Demand) { "day".into() } else { key(&column.header) });
    headers.collect::<Vec<_>>().join(",")
}

fn view(table: &Table) -> SheetView {
    let width = table.columns.len().min(COLUMNS);
    let fields = table.kind.map_or(&[][..], |kind| kind.facts().fields);
    let column = |at: usize| {
        let column = &table.columns[at];
        let field = column.field.filter(|_| table.kind.is_some());
        ColumnView {
            key: format!("{}!{}", table.number, letter(at)),
            header: table.title(at),
            field: field.map(Field::id),
            timed: field.is_some_and(|field| field.holds() == Holds::Time),
            unit: column.heading.unit,
        }
    };
    let row = |row: &crate::io::sheet::Row| RowView {
        number: row.number,
        cells: (0..width).map(|at| shown(row.cell(at)).chars().take(80).collect()).collect(),
    };
    SheetView {
        key: table.number.to_string(),
        name: table.source.label.clone(),
        kind: table.kind.map(|kind| kind.facts().id),
        columns: (0..width).map(column).collect(),
        fields: fields.iter().map(|field| Choice { id: field.id(), label: field.label() }).collect(),
        rows: table.rows().iter().take(ROWS).map(row).collect(),
        row_count: table.rows().len(),
    }
}
