//! The default solver.

mod anneal;
mod auto;
mod budget;
mod plain;
mod project;
mod solver;
mod tabu;

pub use auto::choose as auto;
pub use solver::{Progress, Settings, Solver};

use crate::model::Plan;
use crate::objective::Score;

/// The seeded generator of every search: small, fast, and the same on every machine.
pub type Random = rand_xoshiro::Xoshiro256PlusPlus;

/// A search that can be run in slices. It holds a complete plan from the moment it is made.
pub trait Search {
    /// Tries at most `limit` moves, for a few milliseconds at most, and returns how many.
    /// `spent` is the share of the budget used so far. A search never reads a clock, so that a seed repeats.
    fn step(&mut self, limit: u64, spent: f64) -> u64;

    /// Whether there is nothing left to try, as after a construction.
    fn finished(&self) -> bool {
        false
    }

    /// The score of the best plan so far.
    fn best_score(&self) -> Score;

    /// The score of the plan that the search stands on.
    fn current_score(&self) -> Score;

    /// The best plan so far.
    fn best(&mut self) -> Plan;

    /// The plan to hand to other workers: the best, but it may go without finishing touches.
    fn elite(&mut self) -> Plan {
        self.best()
    }

    /// Whether another worker's plan of this score is worth unpacking.
    fn wants(&self, _score: &Score) -> bool {
        true
    }

    /// Takes in another worker's plan, or an earlier run's, for the same shop.
    fn offer(&mut self, plan: &Plan);
}
