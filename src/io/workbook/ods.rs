//! Looks through an ODS file before calamine opens it. Calamine spells out every repeated cell, never
//! returns from a table that is cut off, and does not report merged cells.

use std::io::{BufReader, Read};

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

use super::grid::too_many_cells;
use super::{Refusal, damaged};
use crate::io::sheet::MAX_CELLS;

/// The merged areas of each table, once the content is known to be whole and of a bearable size.
pub fn survey(content: impl Read) -> Result<Vec<Vec<Dimensions>>, Refusal> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let (mut buffer, mut survey, mut depth) = (Vec::new(), Survey::default(), 0_i64);
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => {
                depth += 1;
                survey.open(&tag);
            }
            Event::Text(text) => survey.text += text.len() as f64 * survey.copies,
            Event::End(_) => depth -= 1,
            Event::Eof if depth == 0 => return Ok(survey.merged),
            Event::Eof => return Err(damaged("its content ends early")),
            _ => {}
        }
        if survey.earlier + survey.height * survey.width + survey.text / 20.0 > MAX_CELLS as f64 {
            return Err(too_many_cells());
        }
        buffer.clear();
    }
}

/// Counts are floats so that no declared repeat can overflow them.
#[derive(Default)]
struct Survey {
    merged: Vec<Vec<Dimensions>>,
    /// The cells of the tables before this one.
    earlier: f64,
    /// The extent of what this table holds.
    height: f64,
    width: f64,
    /// The present row, how often it repeats, and the next column.
    row: f64,
    rows: f64,
    column: f64,
    /// How often the present cell repeats, and the bytes of text so far.
    copies: f64,
    text: f64,
}

impl Survey {
    fn open(&mut self, tag: &BytesStart) {
        let value = |name: &str| tag.try_get_attribute(name).ok().flatten().map(|found| found.value);
        let count = |name: &str| value(name).and_then(|text| text.parse::<u64>().ok()).unwrap_or(1) as f64;
        match tag.name().as_ref() {
            "table:table" => {
                self.merged.push(Vec::new());
                self.earlier += self.height * self.width;
                (self.height, self.width, self.row, self.rows) = (0.0, 0.0, 0.0, 0.0);
            }
            "table:table-row" => {
                (self.row, self.rows, self.column) =
                    (self.row + self.rows, count("table:number-rows-repeated"), 0.0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let (start, spanned) =
                    ((self.row as u32, self.column as u32), count("table:number-rows-spanned"));
                if let Some(merged) = self.merged.last_mut().filter(|_| spanned > 1.0) {
                    merged.push(Dimensions::new(start, ((self.row + spanned - 1.0) as u32, start.1)));
                }
                let columns = count("table:number-columns-repeated");
                self.column += columns;
                self.copies = 0.0;
                let holds = |key: &str| key.starts_with("office:") || key == "table:formula";
                if tag.attributes().with_checks(false).flatten().any(|found| holds(found.key.as_ref())) {
                    (self.height, self.width) = (self.row + self.rows, self.width.max(self.column));
                    self.copies = columns * self.rows.max(1.0);
                    self.text += (self.copies - 1.0) * tag.len() as f64;
                }
            }
            "text:s" => self.text += count("text:c") * self.copies,
            _ => {}
        }
    }
}
