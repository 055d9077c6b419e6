//! Remembers a setup table's answers, so that its rules are read once for each pair of families.

use std::cell::Cell;

use crate::model::{Changeover, SetupTable};

/// Past this many cells the rules are read each time instead.
const MOST_CELLS: usize = 1 << 22;

/// Families are numbered as in the shop; one more number stands for no family.
#[derive(Debug)]
pub(super) struct SetupLookup {
    /// Each family that the table names has a class of its own. Class 0 holds all the others.
    classes: Vec<u32>,
    width: usize,
    answers: Vec<Cell<Option<Changeover>>>,
}

impl SetupLookup {
    pub fn new(table: &SetupTable, families: usize) -> Self {
        let mut classes = vec![0; families + 1];
        // Column 1 is for an unnamed family that follows itself, which a `same` rule tells apart.
        let mut width: usize = 2;
        let in_rules = table.rules.iter().flat_map(|rule| [rule.from, rule.to]).flatten();
        for family in table.index.keys().copied().chain(in_rules) {
            if classes[family] == 0 {
                classes[family] = width as u32;
                width += 1;
            }
        }
        let cells = width.checked_mul(width).filter(|&cells| cells <= MOST_CELLS).unwrap_or(0);
        Self { classes, width, answers: vec![Cell::new(None); cells] }
    }

    #[inline]
    pub fn changeover(&self, table: &SetupTable, previous: usize, next: usize) -> Changeover {
        let none = self.classes.len() - 1;
        let (row, column) = (self.classes[previous] as usize, self.classes[next] as usize);
        let repeat = usize::from(row == 0 && previous == next && next != none);
        let cell = self.answers.get(row.saturating_mul(self.width).saturating_add(column + repeat));
        cell.and_then(Cell::get).unwrap_or_else(|| {
            let family = |number: usize| (number != none).then_some(number);
            let answer = table.changeover(family(previous), family(next));
            cell.inspect(|cell| cell.set(Some(answer)));
            answer
        })
    }
}
