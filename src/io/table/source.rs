//! A sheet or a text file, tidied and ready to be understood.

use crate::io::sheet::{Cell, Row, Sheet};
use crate::io::text::{clean, is_one_of};

pub struct Source {
    /// Which of the files it came from. Dates and numbers are written one way in a file.
    pub file: usize,
    /// The sheet's name, or the file's without its extension.
    pub name: String,
    /// What messages call it.
    pub label: String,
    /// The separator, for delimited text.
    pub separator: Option<u8>,
    /// Whether the text stops without a line end.
    pub open_ended: bool,
    pub hidden: bool,
    /// Those that hold something.
    pub rows: Vec<Row>,
}

impl Source {
    pub fn of_sheet(file: usize, file_name: &str, sheet: Sheet) -> Self {
        let (label, rows) = (format!("{file_name}, sheet {}", sheet.name), tidy(sheet.rows));
        Self { file, name: sheet.name, label, separator: None, open_ended: false, hidden: sheet.hidden, rows }
    }

    pub fn of_text(file: usize, file_name: &str, rows: Vec<Row>, separator: u8, open_ended: bool) -> Self {
        let name = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem).to_owned();
        Self {
            file,
            name,
            label: file_name.into(),
            separator: Some(separator),
            open_ended,
            hidden: false,
            rows: tidy(rows),
        }
    }
}

fn tidy(mut rows: Vec<Row>) -> Vec<Row> {
    for cell in rows.iter_mut().flat_map(|row| &mut row.cells) {
        if let Cell::Text(text) = cell {
            let text = clean(text);
            let failed = text.starts_with('#')
                && is_one_of(&text, "#N/A #NV #N/D #REF! #BEZUG! #DIV/0! #VALUE! #WERT! #NAME? #NUM! #NULL!");
            *cell = if failed { Cell::Error(text.into()) } else { Cell::text(text) };
        }
    }
    // Reports draw lines with dashes.
    let is_line = |cell: &Cell| matches!(cell, Cell::Text(text) if text.len() >= 3 && text.chars().all(|c| "-=_:+".contains(c)) && text.contains(['-', '=', '_']));
    rows.retain(|row| !row.filled().all(|(_, cell)| is_line(cell)));
    rows
}
