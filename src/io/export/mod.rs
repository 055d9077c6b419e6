//! Problems and schedules as tables. A book is sheets of cells, of which `workbook::pack` makes a file.

mod csv;
mod page;
mod problem;
mod schedule;
mod template;
mod timetable;
mod work_lists;

use super::sheet::Sheet;
use crate::model::{InputError, Problem, Schedule, Shop};
use timetable::Timetable;

/// A problem as a book that reads back as the same problem.
pub fn problem_book(problem: &Problem) -> Result<Vec<u8>, InputError> {
    Shop::compile(problem)?;
    Ok(bind(&problem::sheets(problem)))
}

/// A book to fill in: a small example, and a line of help for each column.
pub fn template_book() -> Vec<u8> {
    bind(&template::sheets())
}

/// A schedule as a book: its operations, jobs, work lists and key figures.
pub fn schedule_book(problem: &Problem, schedule: &Schedule) -> Result<Vec<u8>, InputError> {
    let timetable = Timetable::new(problem, schedule)?;
    let (operations, jobs) = (schedule::operations(&timetable), schedule::jobs(&timetable));
    let mut sheets = vec![operations, jobs, work_lists::sheet(&timetable), schedule::key_figures(&timetable)];
    // Whoever opens the workbook must not miss that the plan cannot be kept.
    sheets.splice(0..0, schedule::broken_rules(&timetable));
    Ok(bind(&sheets))
}

/// A schedule's operations as CSV, in UTF-8 with the mark that Excel needs.
pub fn schedule_csv(problem: &Problem, schedule: &Schedule) -> Result<String, InputError> {
    Ok(csv::write(&schedule::operations(&Timetable::new(problem, schedule)?)))
}

fn bind(sheets: &[Sheet]) -> Vec<u8> {
    postcard::to_allocvec(sheets).expect("a vector takes any length")
}
