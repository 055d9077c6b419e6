//! Turns understood tables into one problem. Each kind of table is read in a file of its own.

use std::collections::HashSet;

use jiff::civil::Date;

use super::grid::{Line, Table};
use super::habits::Habits;
use super::locate::Origins;
use super::names::Names;
use super::report::Report;
use crate::io::ReadOptions;
use crate::model::Problem;
use crate::model::problem::TimeUnit;

pub struct Reader<'a> {
    pub tables: &'a [Table],
    pub options: ReadOptions,
    pub report: &'a mut Report,
    /// One for each file.
    pub habits: Vec<Habits>,
    pub problem: Problem,
    pub origins: Origins<'a>,

    pub unit: TimeUnit,
    pub unit_is_stated: bool,
    /// Whether the Settings name the format. Then a program wrote the tables, and they mean what they say.
    pub exact: bool,
    pub today: Option<Date>,
    /// The day to which a date without a year is nearest.
    pub near: Date,
    /// Whether anything needs time 0 to be a date.
    pub has_dates: bool,
    /// The table, column and note that `note_column` has dealt with.
    pub noted: HashSet<(usize, usize, usize)>,

    /// In the order of the problem's resources.
    pub resources: Names,
    pub groups: Names,
    pub families: Names,
    /// In the order of the problem's jobs, once they are built.
    pub jobs: Names,
    /// For each job, the first line of each operation.
    pub operation_lines: Vec<Vec<Line<'a>>>,
    /// What the machine cells hold, in lower case.
    pub machine_cells: HashSet<String>,
    /// Whether a sheet lists the resources.
    pub resources_are_listed: bool,
}

/// Reads all the tables. The problem is of use only if the report then has no fault.
pub fn read(tables: &[Table], habits: Vec<Habits>, options: &ReadOptions, report: &mut Report) -> Problem {
    let today = options.today.as_deref().and_then(|today| today.parse().ok()).or_else(system_date);
    let start = options.start.as_deref().and_then(|start| start.get(..10)?.parse().ok());
    let mut reader = Reader {
        tables,
        options: options.clone(),
        report,
        habits,
        problem: Problem::default(),
        origins: Origins::default(),
        unit: TimeUnit::Minute,
        unit_is_stated: false,
        exact: false,
        today,
        near: start.or(today).unwrap_or_default(),
        has_dates: false,
        noted: HashSet::new(),
        resources: Names::default(),
        groups: Names::default(),
        families: Names::default(),
        jobs: Names::default(),
        operation_lines: Vec::new(),
        machine_cells: HashSet::new(),
        resources_are_listed: false,
    };
    reader.settings();
    let resource_lines = reader.listed_resources();
    let mut drafts = reader.drafts();
    reader.priorities(&mut drafts);
    reader.calendars(&resource_lines);
    reader.downtime_and_changes();
    reader.setups(&mut drafts);
    reader.routes();
    reader.finish_jobs(drafts);
    reader.links();
    reader.pins();
    reader.progress();
    reader.settle_start(None);
    reader.compile();
    reader.problem
}

#[cfg(not(target_arch = "wasm32"))]
fn system_date() -> Option<Date> {
    Some(jiff::Timestamp::now().to_zoned(jiff::tz::TimeZone::UTC).date())
}

#[cfg(target_arch = "wasm32")]
fn system_date() -> Option<Date> {
    None
}
