//! Builds a sheet from rows of labelled cells, and leaves out the columns that no row uses.

use crate::io::sheet::{Cell, Look, Sheet};

pub struct Page {
    name: &'static str,
    /// Each header, and whether its column stays even when it is empty.
    headers: Vec<(String, bool)>,
    rows: Vec<(Look, Vec<Cell>)>,
}

impl Page {
    pub fn new(name: &'static str, headers: impl IntoIterator<Item = (String, bool)>) -> Self {
        Self { name, headers: headers.into_iter().collect(), rows: Vec::new() }
    }

    pub fn push(&mut self, look: Look, cells: Vec<Cell>) {
        self.rows.push((look, cells));
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn finish(self) -> Sheet {
        let is_table_row = |look: Look| !matches!(look, Look::Title | Look::Heading);
        let is_used = |at: usize| {
            self.rows.iter().any(|(look, cells)| {
                is_table_row(*look) && cells.get(at).is_some_and(|cell| !cell.is_empty())
            })
        };
        let kept: Vec<usize> =
            (0..self.headers.len()).filter(|&at| self.headers[at].1 || is_used(at)).collect();
        let mut sheet = Sheet::new(self.name);
        sheet.push(Look::Header, kept.iter().map(|&at| Cell::text(self.headers[at].0.as_str())).collect());
        for (look, mut cells) in self.rows {
            if is_table_row(look) {
                cells = kept
                    .iter()
                    .map(|&at| cells.get_mut(at).map(std::mem::take).unwrap_or_default())
                    .collect();
            }
            sheet.push(look, cells);
        }
        sheet
    }
}
