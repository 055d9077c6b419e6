//! The file formats. `read` takes whatever a user drops and gives a problem.

mod benchmark;
mod detect;
pub mod json;
mod options;
mod sheet;
mod text;
#[cfg(feature = "workbook")]
pub mod workbook;

use serde::Serialize;

use crate::model::{InputError, Issue, Problem, Shop};
use detect::TextFormat;
pub use options::{DateOrder, Decimal, Preset, ReadOptions, Urgent};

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
    let [file] = files else {
        return Err(Issue::new("no-file", "the input", "Give one problem file.").into());
    };
    detect::screen(file)?;
    let decoded = text::decode(&file.content, options.encoding.as_deref().and_then(text::CodePage::named));
    let (name, text) = (file.label(), &decoded.text);
    let problem = match detect::text_format(file, text)? {
        TextFormat::Json => json::read_problem(text)?,
        TextFormat::FlexibleShop => benchmark::flexible::read(name, text)?,
        TextFormat::Shop => benchmark::read_shop(name, text)?,
        TextFormat::Project => benchmark::psplib::read(name, text)?,
        TextFormat::Table => {
            return Err(Issue::new("unknown-format", name, "Tables are not read yet.").into());
        }
    };
    Shop::compile(&problem)?;
    let notes = decoded.guessed.map(|page| format!("{name} is not Unicode, and was read as {page}."));
    Ok(Reading { problem, notes: notes.into_iter().collect() })
}
