//! Planners' tables into a problem, in four steps: `layout` finds each sheet's kind, header and columns;
//! `habits` learns how each file writes dates and numbers; `reader` builds the problem from the rows; and
//! `locate` points the model's own faults back at them.

mod calendars;
mod cells;
mod columns;
mod demand;
mod drafts;
pub mod field;
mod grid;
mod habits;
mod heading;
pub mod kind;
mod layout;
mod links;
mod locate;
mod mapping;
mod modes;
mod moments;
mod names;
mod needs;
mod operations;
mod pins;
mod preview;
mod priority;
mod reader;
mod report;
mod resources;
mod rows;
mod settings;
mod setups;
mod source;
mod survey;
mod synonyms;

pub use preview::Preview;
pub use report::Report;
pub use source::Source;

use super::ReadOptions;
use crate::model::Problem;
use grid::Table;
use habits::Habits;

/// All that a reading found.
pub struct Outcome {
    tables: Vec<Table>,
    /// Of use only if the report has no fault.
    pub problem: Problem,
    pub report: Report,
}

impl Outcome {
    pub fn without_tables(problem: Problem, report: Report) -> Self {
        Self { tables: Vec::new(), problem, report }
    }
}

pub fn read(sources: Vec<Source>, options: &ReadOptions, mut report: Report) -> Outcome {
    let mut habits = vec![Habits::default(); sources.last().map_or(0, |source| source.file + 1)];
    let mut tables: Vec<Table> =
        (1..).zip(sources).map(|(number, source)| layout::lay_out(source, number, options)).collect();
    survey::ensure_operations(&mut tables, options);
    mapping::check(&tables, options, &mut report);
    survey::survey(&tables, &mut report);
    let mut problem = Problem::default();
    if !report.has_faults() {
        for table in &mut tables {
            habits[table.source.file].study(table, &mut report);
        }
        problem = reader::read(&tables, habits, options, &mut report);
    }
    Outcome { tables, problem, report }
}
