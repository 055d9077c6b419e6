//! The file formats. `read` takes whatever a user drops and gives a problem.

mod benchmark;
mod delimited;
mod detect;
mod export;
mod intake;
pub mod json;
mod markup;
mod options;
mod sheet;
mod table;
mod text;
mod value;
#[cfg(feature = "workbook")]
pub mod workbook;

use serde::Serialize;

use crate::model::{InputError, Problem};
pub use export::{problem_book, schedule_book, schedule_csv, template_book};
pub use options::{DateOrder, Decimal, Preset, ReadOptions, Urgent};
pub use table::Preview;

/// The largest file that is read.
pub const MAX_FILE_BYTES: usize = 50_000_000;

/// A file to read.
#[derive(Clone, Debug)]
pub struct File {
    /// Its name, which helps to tell its format and is quoted in messages. It may be empty.
    pub name: String,
    /// Its bytes, or what `workbook::unpack` made of them.
    pub content: Vec<u8>,
}

impl File {
    /// The name without its folders.
    fn label(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().filter(|name| !name.is_empty()).unwrap_or("the input")
    }
}

/// A problem, and what was assumed in reading it.
#[derive(Clone, Debug, Serialize)]
pub struct Reading {
    /// The problem, which compiles.
    pub problem: Problem,
    /// One sentence for each assumption.
    pub notes: Vec<String>,
}

/// The text of a file in any encoding that `read` knows.
pub fn decode_text(bytes: &[u8]) -> String {
    text::decode(bytes, None).text
}

/// Reads one problem file, or any number of tables that together state a problem.
pub fn read(files: &[File], options: &ReadOptions) -> Result<Reading, InputError> {
    let outcome = intake::interpret(files, options)?;
    if outcome.report.has_faults() {
        return Err(InputError { issues: outcome.report.issues() });
    }
    Ok(Reading { problem: outcome.problem, notes: outcome.report.notes() })
}

/// Shows how `read` takes these files, faults and all.
pub fn preview(files: &[File], options: &ReadOptions) -> Preview {
    Preview::new(&intake::interpret(files, options).unwrap_or_else(|error| {
        let mut report = table::Report::default();
        error.issues.into_iter().for_each(|issue| report.fault(issue));
        table::Outcome::without_tables(Problem::default(), report)
    }))
}
