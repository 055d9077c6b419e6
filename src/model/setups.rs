//! Compiled setup tables.

use std::collections::BTreeMap;

use super::FamilyId;
use crate::time::Time;

/// Setup times between families.
#[derive(Clone, Debug, Default)]
pub struct SetupTable {
    /// The row and column of each family that the matrix lists.
    pub index: BTreeMap<FamilyId, usize>,
    /// `matrix[previous][next]`; an empty cell leaves the answer to the rules.
    pub matrix: Vec<Vec<Option<Time>>>,
    /// Tried in order, after the matrix.
    pub rules: Vec<SetupRule>,
}

/// A setup time for the pairs of families that match.
#[derive(Clone, Copy, Debug)]
pub struct SetupRule {
    /// The previous family; any when absent.
    pub from: Option<FamilyId>,
    /// The next family; any when absent.
    pub to: Option<FamilyId>,
    /// Whether the two must be equal.
    pub same: bool,
    /// The answer.
    pub changeover: Changeover,
}

/// A table's answer for one pair of families.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Changeover {
    /// This long, whatever the standard setup.
    Time(Time),
    /// The standard setup plus this, and at least 0.
    Add(Time),
}

impl Changeover {
    /// The length of the setup, given the standard one.
    pub fn length(self, standard: Time) -> Time {
        match self {
            Self::Time(time) => time,
            Self::Add(extra) => (standard + extra).max(0),
        }
    }
}

impl SetupTable {
    /// The setup after an operation, or an initial state, of the family `previous`.
    pub fn changeover(&self, previous: Option<FamilyId>, next: Option<FamilyId>) -> Changeover {
        let place = |family: Option<FamilyId>| self.index.get(&family?).copied();
        let cell = place(previous).zip(place(next)).and_then(|(row, column)| self.matrix[row][column]);
        let matches = |rule: &&SetupRule| {
            (rule.from.is_none() || rule.from == previous)
                && (rule.to.is_none() || rule.to == next)
                && (!rule.same || (previous.is_some() && previous == next))
        };
        cell.map(Changeover::Time)
            .or_else(|| self.rules.iter().find(matches).map(|rule| rule.changeover))
            .unwrap_or(Changeover::Add(0))
    }
}
