//! Collects a sheet's cells row by row, so that a far-away cell costs no more than a near one.

use std::collections::BTreeMap;

use calamine::Dimensions;

use super::{Refusal, too_large};
use crate::io::sheet::{Cell, MAX_CELLS, Row};

/// Bytes of text in all cells. A workbook stores a repeated text once, so its size does not bound this.
const MAX_TEXT: usize = 200_000_000;

/// One sheet after another of a workbook, under one limit.
#[derive(Default)]
pub struct Grid {
    rows: BTreeMap<u32, Vec<Cell>>,
    cells: usize,
    text: usize,
}

pub fn too_many_cells() -> Refusal {
    too_large(&format!("spans more than the limit of {} million cells", MAX_CELLS / 1_000_000))
}

impl Grid {
    pub fn get(&self, (row, column): (u32, u32)) -> &Cell {
        self.rows.get(&row).and_then(|cells| cells.get(column as usize)).unwrap_or(&Cell::Empty)
    }

    pub fn set(&mut self, (row, column): (u32, u32), cell: Cell) -> Result<(), Refusal> {
        match &cell {
            Cell::Empty => return Ok(()),
            Cell::Text(text) => self.text += text.len(),
            _ => {}
        }
        let (cells, column) = (self.rows.entry(row).or_default(), column as usize);
        self.cells = self.cells.saturating_add(column.saturating_add(1).saturating_sub(cells.len()));
        if self.cells > MAX_CELLS || self.text > MAX_TEXT {
            return Err(too_many_cells());
        }
        if cells.len() <= column {
            cells.resize(column + 1, Cell::Empty);
        }
        cells[column] = cell;
        Ok(())
    }

    /// Gives the sheet's rows, with each merged cell's value repeated in the rows that it spans.
    pub fn finish(&mut self, merged: &[Dimensions]) -> Result<Vec<Row>, Refusal> {
        let mut visits = 0;
        for area in merged.iter().filter(|area| area.start.0 < area.end.0) {
            let value = self.get(area.start).clone();
            let below: Vec<u32> =
                self.rows.range(area.start.0 + 1..=area.end.0).map(|(row, _)| *row).collect();
            visits += below.len();
            if visits > MAX_CELLS {
                return Err(too_many_cells());
            }
            for row in below {
                self.set((row, area.start.1), value.clone())?;
            }
        }
        let row = |(at, cells): (u32, _)| Row { number: at.saturating_add(1), cells, ..Row::default() };
        Ok(std::mem::take(&mut self.rows).into_iter().map(row).collect())
    }
}
