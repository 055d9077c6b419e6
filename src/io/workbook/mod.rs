//! Opens and writes workbooks, and understands nothing of what they hold. It is built as a second
//! WebAssembly module, so that only those who use a workbook download it.

mod grid;
mod ods;
mod read;
mod write;

use super::sheet::{Sheet, UNPACKED};
use crate::heap::make_room;

/// Opens an XLSX, XLS or ODS file. `io::read` takes the result in its place, and reports what went wrong.
pub fn unpack(bytes: &[u8]) -> Vec<u8> {
    make_room(bytes.len().saturating_mul(30));
    postcard::to_extend(&read::sheets(bytes), UNPACKED.to_vec()).expect("a vector takes any length")
}

/// Makes an XLSX file of what `io::problem_book`, `io::schedule_book` or `io::template_book` gave.
pub fn pack(book: &[u8]) -> Result<Vec<u8>, String> {
    make_room(book.len().saturating_mul(30));
    let sheets: Vec<Sheet> = postcard::from_bytes(book).map_err(|error| error.to_string())?;
    write::xlsx(&sheets).map_err(|error| format!("The workbook could not be written: {error}"))
}

/// The code and message of a workbook that is not opened.
type Refusal = (String, String);

fn damaged(cause: impl std::fmt::Display) -> Refusal {
    let message = format!(
        "This workbook is damaged or cut off ({cause}). Copy it again, or open it and save it anew as XLSX or CSV."
    );
    ("damaged-file".into(), message)
}

fn too_large(how: &str) -> Refusal {
    let cure = "Copy the open orders and the columns needed into a new workbook.";
    ("too-large".into(), format!("This workbook {how}. {cure}"))
}
