//! CSV, TSV and cells pasted from a spreadsheet, into a sheet of text.

use super::sheet::{Cell, MAX_CELLS, Row};
use crate::model::Issue;

/// In the order that wins a tie: commas also stand in numbers, and bars between alternative machines.
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// The rows of `text`, and the separator that it uses.
pub fn read(file: &str, text: &str) -> Result<(Vec<Row>, u8), Issue> {
    let first = text.lines().next().unwrap_or_default();
    let (text, separator) = match first.trim_matches(['"', ' ']).to_ascii_lowercase().as_bytes() {
        [b's', b'e', b'p', b'=', separator, ..] if separator.is_ascii() => (&text[first.len()..], *separator),
        _ => (text, likeliest_separator(text)),
    };
    let (tidied, unclosed) = tidy_quotes(text, separator);
    if let Some(line) = unclosed {
        let message = "A quote opens here and never closes. Close or remove it, or copy the file again if it is cut off.";
        return Err(Issue::new("cut-off", format!("{file}, row {line}"), message));
    }
    let rows = split(&tidied, separator).ok_or_else(|| {
        let limit = MAX_CELLS / 1_000_000;
        let message = format!("This file has more than {limit} million cells. Export fewer rows or columns.");
        Issue::new("too-large", file, message)
    })?;
    Ok((rows, separator))
}

/// The separator that cuts the most lines into equally many cells.
fn likeliest_separator(text: &str) -> u8 {
    let end = text.match_indices('\n').nth(200).map_or(text.len(), |(at, _)| at);
    let score = |separator: u8| {
        let rows = split(&tidy_quotes(&text[..end], separator).0, separator).unwrap_or_default();
        let widths = || rows.iter().map(|row| row.cells.len()).filter(|&width| width > 1);
        // A header is words in several cells, which decimal commas and lists of machines are not.
        let is_words = |row: &&Row| {
            let word = |cell: &Cell| matches!(cell, Cell::Text(text) if text.trim().starts_with(char::is_alphabetic));
            row.filled().filter(|(_, cell)| word(cell)).count()
        };
        let header = rows.iter().take(30).map(|row| is_words(&row)).max().unwrap_or(0);
        let agreeing = widths().map(|width| widths().filter(|&other| other == width).count()).max();
        agreeing.unwrap_or(0) * header.clamp(1, 8)
    };
    SEPARATORS.into_iter().min_by_key(|&separator| usize::MAX - score(separator)).unwrap_or(b',')
}

/// Drops the spaces before an opening quote, which would hide it. Also gives the line of a quote that
/// never closes, which would swallow the rest of the file.
fn tidy_quotes(text: &str, separator: u8) -> (Vec<u8>, Option<usize>) {
    let mut out = Vec::with_capacity(text.len());
    let (mut line, mut opened, mut at_start, mut just_closed) = (1, None, true, false);
    for &byte in text.as_bytes() {
        let reopens = std::mem::take(&mut just_closed);
        match byte {
            b'"' if opened.is_some() => (opened, just_closed) = (None, true),
            b'"' if at_start || reopens => {
                while out.pop_if(|last| *last == b' ').is_some() {}
                (opened, at_start) = (Some(line), false);
            }
            _ if opened.is_some() => {}
            _ => at_start = byte == separator || byte == b'\n' || (at_start && byte == b' '),
        }
        line += usize::from(byte == b'\n');
        out.push(byte);
    }
    (out, opened)
}

fn split(text: &[u8], separator: u8) -> Option<Vec<Row>> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text);
    let (mut record, mut rows) = (csv::ByteRecord::new(), Vec::new());
    let (mut number, mut cells, mut at) = (0, 0, 0);
    while reader.read_byte_record(&mut record).unwrap_or(false) {
        // The reader passes over empty lines, but a spreadsheet counts them.
        number += 1 + text[at..].iter().take_while(|&&byte| byte == b'\n').count() as u32;
        at = (reader.position().byte() as usize).min(text.len());
        cells += record.len() + 1;
        if cells > MAX_CELLS {
            return None;
        }
        rows.push(Row { number, cells: record.iter().map(cell).collect(), ..Row::default() });
    }
    Some(rows)
}

fn cell(bytes: &[u8]) -> Cell {
    let text = String::from_utf8_lossy(bytes);
    // Exports write ="00412" to keep Excel from dropping the zeros.
    Cell::text(text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(&text))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_numbered_as_a_spreadsheet_shows_them() {
        let (rows, _) = read("a.csv", "\nJob,Note\n\n\nA,\"two\nlines\"\nB, \"x, \"\"y\"\"\"").unwrap();
        assert_eq!(rows.iter().map(|row| row.number).collect::<Vec<_>>(), [2, 5, 6]);
        assert_eq!(rows[2].cells[1], Cell::text("x, \"y\""));
    }

    #[test]
    fn decimal_commas_and_bars_are_not_separators() {
        for (text, separator) in [("Job;Time\nA;1,5\nB;2,5", b';'), ("Job,Machine\nA,x|y|z\nB,x|y|z", b',')] {
            assert_eq!(read("a.csv", text).unwrap().1, separator);
        }
    }
}
