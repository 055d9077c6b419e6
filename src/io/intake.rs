//! Sends each file to its reader.

use super::detect::{self, TextFormat};
use super::sheet::{Sheet, UNPACKED, Unpacked};
use super::table::{self, Outcome, Report, Source};
use super::text::{self, CODE_PAGES, CodePage};
use super::{File, MAX_FILE_BYTES, ReadOptions, benchmark, delimited, json, markup};
use crate::heap::make_room;
use crate::model::{InputError, Issue, Problem, Shop};

/// The most sheets and text files of one reading.
const MAX_SHEETS: usize = 500;

enum Content {
    Problem(Box<Problem>),
    Tables(Vec<Source>),
}

/// What the files hold. A problem file's faults come back as they are, since the model has bounded them.
pub fn interpret(files: &[File], options: &ReadOptions) -> Result<Outcome, InputError> {
    let (mut report, mut sources, mut issues) = (Report::default(), Vec::new(), Vec::new());
    let size =
        files.iter().map(|file| file.content.len()).filter(|&size| size <= MAX_FILE_BYTES).sum::<usize>();
    make_room(size.saturating_mul(50));
    for (at, file) in files.iter().enumerate() {
        match open(at, file, options, &mut report) {
            Ok(Content::Tables(tables)) => sources.extend(tables),
            Ok(Content::Problem(problem)) if files.len() == 1 => {
                Shop::compile(&problem)?;
                if (ReadOptions { today: None, encoding: None, ..options.clone() }) != ReadOptions::default()
                {
                    report.note(format!(
                        "{} is not a table, so the options for tables were not used",
                        file.label()
                    ));
                }
                return Ok(Outcome::without_tables(*problem, report));
            }
            Ok(Content::Problem(_)) => {
                let message =
                    "This file is a whole problem, and cannot be joined with other files. Open it alone.";
                issues.push(Issue::new("several-problems", file.label(), message));
            }
            Err(error) => issues.extend(error.issues),
        }
    }
    if files.is_empty() {
        issues.push(Issue::new("no-file", "the input", "There is no file to read. Give one."));
    } else if sources.len() > MAX_SHEETS {
        issues.push(Issue::new(
            "too-large",
            "the input",
            format!("There are more than {MAX_SHEETS} sheets. Keep those that matter."),
        ));
    }
    if issues.is_empty() { Ok(table::read(sources, options, report)) } else { Err(InputError { issues }) }
}

fn open(at: usize, file: &File, options: &ReadOptions, report: &mut Report) -> Result<Content, InputError> {
    let name = file.label();
    if let Some(unpacked) = file.content.strip_prefix(UNPACKED) {
        return Ok(sheets(at, name, unpacked_sheets(name, unpacked)?)?);
    }
    detect::screen(file)?;
    if detect::is_workbook(&file.content) {
        return Ok(sheets(at, name, workbook_sheets(file)?)?);
    }
    let decoded = text::decode(&file.content, options.encoding.as_deref().map(code_page).transpose()?);
    if let Some(page) = decoded.guessed {
        report.note(format!(
            "{name} is not Unicode, and was read as {page} (--encoding names another code page)"
        ));
    }
    if decoded.guessed.is_some() || options.encoding.is_some() {
        report.depends_on("encoding");
    }
    let text = &decoded.text;
    let problem = match detect::text_format(file, text)? {
        TextFormat::Json => json::read_problem(text)?,
        TextFormat::FlexibleShop => benchmark::flexible::read(name, text)?,
        TextFormat::Shop => benchmark::read_shop(name, text)?,
        TextFormat::Project => benchmark::psplib::read(name, text)?,
        TextFormat::Markup => {
            let too_large = || {
                Issue::new("too-large", name, "This file has too many cells. Export fewer rows or columns.")
            };
            return Ok(sheets(at, name, markup::read(text).ok_or_else(too_large)?)?);
        }
        TextFormat::Table => {
            let (rows, separator) = delimited::read(name, text)?;
            return Ok(filled(
                name,
                vec![Source::of_text(at, name, rows, separator, !text.ends_with('\n'))],
            )?);
        }
    };
    Ok(Content::Problem(Box::new(problem)))
}

fn sheets(at: usize, name: &str, sheets: Vec<Sheet>) -> Result<Content, Issue> {
    filled(name, sheets.into_iter().map(|sheet| Source::of_sheet(at, name, sheet)).collect())
}

fn filled(name: &str, mut sources: Vec<Source>) -> Result<Content, Issue> {
    sources.retain(|source| !source.rows.is_empty());
    if sources.is_empty() {
        return Err(Issue::new(
            "empty-file",
            name,
            "All the cells of this file are empty. Save or export it again.",
        ));
    }
    Ok(Content::Tables(sources))
}

fn unpacked_sheets(name: &str, bytes: &[u8]) -> Result<Vec<Sheet>, Issue> {
    let damaged = || ("damaged-file".to_owned(), "This file is damaged. Copy it again.".to_owned());
    let unpacked: Unpacked = postcard::from_bytes(bytes).unwrap_or_else(|_| Err(damaged()));
    unpacked.map_err(|(code, message)| Issue::new(code, name, message))
}

#[cfg(feature = "workbook")]
fn workbook_sheets(file: &File) -> Result<Vec<Sheet>, Issue> {
    unpacked_sheets(file.label(), &super::workbook::unpack(&file.content)[UNPACKED.len()..])
}

#[cfg(not(feature = "workbook"))]
fn workbook_sheets(file: &File) -> Result<Vec<Sheet>, Issue> {
    Err(Issue::new(
        "unknown-format",
        file.label(),
        "This build cannot open workbooks. Save the sheet as CSV.",
    ))
}

fn code_page(name: &str) -> Result<&'static CodePage, Issue> {
    CodePage::named(name).ok_or_else(|| {
        let known = CODE_PAGES.each_ref().map(|page| page.name).join(", ");
        let message = format!(
            "\"{name}\" is not a code page known here. Choose from {known}; Unicode is found without help."
        );
        Issue::new("bad-option", "options.encoding", message)
    })
}
