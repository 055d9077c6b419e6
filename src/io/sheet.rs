//! Sheets of typed cells: all that passes between the workbook code and the rest.

use serde::{Deserialize, Serialize};

/// The most cells that the sheets of one file may hold, empty ones between others included.
pub const MAX_CELLS: usize = 10_000_000;

/// Starts what `workbook::unpack` gives.
pub const UNPACKED: &[u8] = b"\0shopwright sheets\0";

/// What a workbook holds, or the code and message of why it could not be opened.
pub type Unpacked = Result<Vec<Sheet>, (String, String)>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    #[default]
    Empty,
    Text(Box<str>),
    Number(f64),
    /// Days since 30 December 1899, as spreadsheets count.
    Date(f64),
    /// The same, written without its time of day. No reader gives this.
    Day(f64),
    /// A length of time or a time of day, in days.
    Time(f64),
    /// What the spreadsheet shows in place of a value, such as `#DIV/0!`.
    Error(Box<str>),
}

impl Cell {
    pub fn text(text: impl Into<Box<str>>) -> Self {
        let text = text.into();
        if text.is_empty() { Self::Empty } else { Self::Text(text) }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Empty)
    }
}

/// What a written row is for, which decides how it looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Look {
    #[default]
    Plain,
    Header,
    Help,
    /// Opens a part that is printed on a new page.
    Title,
    Heading,
    Late,
    Early,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Row {
    /// The number that a spreadsheet shows beside it, from 1.
    pub number: u32,
    pub cells: Vec<Cell>,
    pub look: Look,
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Empty)
    }

    /// The cells that hold something, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty())
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Sheet {
    pub name: String,
    pub hidden: bool,
    /// In order; empty rows may be left out.
    pub rows: Vec<Row>,
}

impl Sheet {
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    pub fn push(&mut self, look: Look, cells: Vec<Cell>) {
        self.rows.push(Row { number: self.rows.len() as u32 + 1, cells, look });
    }
}

/// Days from the spreadsheets' day 0 to a wall-clock time.
pub fn serial(wall: jiff::civil::DateTime) -> f64 {
    wall.duration_since(DAY_ZERO).as_secs_f64() / 86_400.0
}

/// The wall-clock time of a spreadsheet's date, to the nearest second.
pub fn wall_clock(serial: f64) -> Option<jiff::civil::DateTime> {
    let seconds = Some(serial).filter(|days| (0.0..3e6).contains(days))? * 86_400.0;
    DAY_ZERO.checked_add(jiff::SignedDuration::from_secs(seconds.round() as i64)).ok()
}

const DAY_ZERO: jiff::civil::DateTime = jiff::civil::date(1899, 12, 30).at(0, 0, 0, 0);
