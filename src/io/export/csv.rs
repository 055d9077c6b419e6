//! A sheet as CSV.

use crate::io::sheet::{Cell, Sheet, wall_clock};
use crate::io::value::shown;

pub fn write(sheet: &Sheet) -> String {
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    for row in &sheet.rows {
        writer.write_record(row.cells.iter().map(field)).expect("rows are equally long");
    }
    String::from_utf8(writer.into_inner().expect("a vector takes any length")).expect("the fields are text")
}

fn field(cell: &Cell) -> String {
    match cell {
        // A spreadsheet would run such a name as a formula.
        Cell::Text(text) if text.trim_start().starts_with(['=', '+', '-', '@']) => format!("'{text}"),
        Cell::Date(days) => {
            wall_clock(*days).map(|wall| wall.to_string().replace('T', " ")).unwrap_or_default()
        }
        cell => shown(cell),
    }
}
