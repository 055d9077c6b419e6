//! XLSX, XLS and ODS files into sheets, through calamine.

use std::io::{self, Cursor, Read};

use calamine::{Data, DataRef, Dimensions, Ods, Range, Reader, SheetType, SheetVisible, Xls, XlsError, Xlsx};
use zip::ZipArchive;

use super::grid::Grid;
use super::{Refusal, damaged, ods, too_large};
use crate::io::sheet::{Cell, Sheet, Unpacked, serial};
use crate::time::parse_duration;

/// The most bytes that a zipped workbook may unpack to.
const MAX_UNPACKED: u64 = 250_000_000;

pub fn sheets(bytes: &[u8]) -> Unpacked {
    if !bytes.starts_with(b"PK") {
        return xls(bytes);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let holds = measure(&mut archive)?;
    let has = |part: &str| archive.index_for_name(part).is_some();
    if has("content.xml") {
        let merged = ods::survey(archive.by_name("content.xml").map_err(damaged)?)?;
        let mut book = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
        each_sheet(&mut book, |book, at, name, grid| {
            fill(grid, &book.worksheet_range(name).map_err(damaged)?)?;
            Ok(merged.get(at).cloned().unwrap_or_default())
        })
    } else if has("xl/workbook.bin") {
        Err(("unknown-format".into(), "This is a binary workbook (XLSB). Save it as XLSX or CSV.".into()))
    } else if has("[Content_Types].xml") && !has("word/document.xml") && !has("ppt/presentation.xml") {
        let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        each_sheet(&mut book, |book, _, name, grid| xlsx_sheet(book, name, grid, holds))
    } else {
        let message =
            "This file is an archive or a document, not a workbook. Give an XLSX, XLS, ODS or CSV file.";
        Err(("unknown-format".into(), message.into()))
    }
}

/// Unpacks everything once without keeping it, since the sizes that an archive declares can be untrue.
fn measure(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Holds, Refusal> {
    let (mut left, mut holds) = (MAX_UNPACKED, Holds::default());
    let refusal = || too_large(&format!("unpacks to more than the limit of {} MB", MAX_UNPACKED / 1_000_000));
    for at in 0..archive.len() {
        let part = archive.by_index(at).map_err(damaged)?;
        if part.size() > left {
            return Err(refusal());
        }
        let size = io::copy(&mut part.take(left + 1), &mut holds).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(refusal)?;
    }
    Ok(holds)
}

/// What a workbook's XML may hold. Calamine parses a sheet once more for each, which most can be spared.
#[derive(Clone, Copy, Default)]
struct Holds {
    formulas: bool,
    merges: bool,
    /// The last four bytes seen.
    last: u32,
}

impl io::Write for Holds {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for &byte in bytes {
            self.last = self.last << 8 | u32::from(byte);
            self.formulas |= matches!(self.last.to_be_bytes(), [_, b'/' | b':', b'f', b'>']);
            self.merges |= self.last == u32::from_be_bytes(*b"geCe");
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

type Source<'a> = Cursor<&'a [u8]>;

/// `read` fills the grid with one sheet's cells, and gives its merged areas.
fn each_sheet<'a, B: Reader<Source<'a>>>(
    book: &mut B,
    read: impl Fn(&mut B, usize, &str, &mut Grid) -> Result<Vec<Dimensions>, Refusal>,
) -> Unpacked {
    let (mut grid, mut sheets) = (Grid::default(), Vec::new());
    for (at, about) in book.sheets_metadata().to_vec().into_iter().enumerate() {
        if about.typ == SheetType::WorkSheet {
            let merged = read(book, at, &about.name, &mut grid)?;
            let hidden = about.visible != SheetVisible::Visible;
            sheets.push(Sheet { name: about.name, hidden, rows: grid.finish(&merged)? });
        }
    }
    Ok(sheets)
}

fn xls(bytes: &[u8]) -> Unpacked {
    let mark: Vec<u8> = "EncryptedPackage".bytes().flat_map(|byte| [byte, 0]).collect();
    let mut book = Xls::new(Cursor::new(bytes)).map_err(|error| {
        if matches!(error, XlsError::Password) || bytes.windows(mark.len()).any(|part| part == mark) {
            ("locked-file".into(), "This workbook has a password. Save a copy without one.".into())
        } else {
            damaged(error)
        }
    })?;
    each_sheet(&mut book, |book, _, name, grid| {
        fill(grid, &book.worksheet_range(name).map_err(damaged)?)?;
        book.merge_cells_by_sheet_name(name).map_err(damaged)
    })
}

fn xlsx_sheet(
    book: &mut Xlsx<Source>,
    name: &str,
    grid: &mut Grid,
    holds: Holds,
) -> Result<Vec<Dimensions>, Refusal> {
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    let mut has_blanks = false;
    while let Some((found, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
        let zeros = format.map(|format| format.format_code.as_str()).filter(|code| is_padding(code));
        let value = match (found.get_value(), zeros) {
            // An id that is stored as 412 and shown as 00412 is known to everyone as 00412.
            (DataRef::Float(number), Some(zeros)) if number.fract() == 0.0 => {
                Cell::text(format!("{number:00$}", zeros.len()))
            }
            // A formula's empty text is a result, unlike no value at all.
            (DataRef::String(text), _) if text.is_empty() => Cell::text(" "),
            (value, _) => cell(&value.clone().into()),
        };
        has_blanks |= value.is_empty();
        grid.set(found.get_position(), value)?;
    }
    drop(cells);
    // Programs other than spreadsheets write formulas without their results.
    if has_blanks && holds.formulas {
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(found) = cells.next_formula().map_err(damaged)? {
            if !found.get_value().is_empty() && grid.get(found.get_position()).is_empty() {
                grid.set(found.get_position(), Cell::Error(format!("={}", found.get_value()).into()))?;
            }
        }
    }
    if holds.merges { book.merge_cells_by_sheet_name(name).map_err(damaged) } else { Ok(Vec::new()) }
}

fn is_padding(format: &str) -> bool {
    (2..=30).contains(&format.len()) && format.bytes().all(|byte| byte == b'0')
}

fn fill(grid: &mut Grid, range: &Range<Data>) -> Result<(), Refusal> {
    let (top, left) = range.start().unwrap_or_default();
    range
        .used_cells()
        .try_for_each(|(row, column, data)| grid.set((top + row as u32, left + column as u32), cell(data)))
}

fn cell(data: &Data) -> Cell {
    match data {
        Data::Empty => Cell::Empty,
        Data::Int(number) => Cell::Number(*number as f64),
        Data::Float(number) => Cell::Number(*number),
        Data::Bool(truth) => Cell::text(truth.to_string()),
        Data::String(text) => Cell::text(text.as_str()),
        Data::Error(error) => Cell::Error(error.to_string().into()),
        // A format such as h:mm makes a date of 1900 out of a duration.
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1000.0 => Cell::Time(time.as_f64()),
        Data::DateTime(time) => {
            let in_1900 =
                calamine::ExcelDateTime::new(time.as_f64(), calamine::ExcelDateTimeType::DateTime, false);
            Cell::Date(time.as_f64() + if *time == in_1900 { 0.0 } else { 1462.0 })
        }
        Data::DateTimeIso(text) => match text.parse().map(serial) {
            Ok(days) if days < 1000.0 => Cell::Time(days),
            Ok(days) => Cell::Date(days),
            Err(_) => Cell::text(text.as_str()),
        },
        Data::DurationIso(text) => parse_duration(text)
            .map_or_else(|| Cell::text(text.as_str()), |seconds| Cell::Time(seconds / 86_400.0)),
    }
}
