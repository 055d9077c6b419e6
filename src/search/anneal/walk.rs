//! What annealing asks of a neighbourhood.

use rand::Rng;

use super::energy::Energy;
use super::resequence::Snapshot;
use crate::model::Plan;
use crate::objective::Ledger;
use crate::search::Random;

/// What a walk needs for its moves.
pub struct Climate<'a> {
    /// The prices.
    pub energy: &'a Energy,
    /// The mean rise in energy that a move is forgiven.
    pub temperature: f64,
    /// Counts the work done, in rough units of ten nanoseconds.
    pub effort: usize,
}

impl Climate<'_> {
    /// How much the next move may raise the energy. Drawn first, so that a move can give up early.
    #[inline]
    pub fn threshold(&self, random: &mut Random) -> f64 {
        -self.temperature * f64::from((1.0 - random.random::<f32>()).ln())
    }
}

/// How a walk likes to be cooled.
#[derive(Clone, Copy, Debug)]
pub struct Cooling {
    /// The first temperature, given moves aplenty.
    pub hot: f64,
    /// The last temperature.
    pub cold: f64,
    /// The moves for each task that it takes to recover from `hot`.
    pub sweeps: f64,
    /// The moves for each task that every plan of a population must get; infinite where one plan does better.
    pub sweeps_each: f64,
    /// Past this many moves, starting again is worth more than cooling more slowly.
    pub enough: f64,
}

/// A way of moving from plan to plan.
pub trait Walk {
    /// Tries a move; says whether it was kept.
    fn try_move(&mut self, climate: &mut Climate, random: &mut Random) -> bool;

    /// The totals of the present plan.
    fn ledger(&mut self) -> &mut Ledger;

    /// Remembers the present plan.
    fn keep_as_best(&mut self);

    /// Goes back to the plan last remembered, or the one it started from.
    fn return_to_best(&mut self);

    /// That plan.
    fn best(&self) -> Plan;

    /// The present plan, from a walk that can quickly come back to one.
    fn snapshot(&self) -> Option<Snapshot> {
        None
    }

    /// Goes on from a plan that it has given.
    fn restore(&mut self, _plan: &Snapshot) {}

    /// How it likes to be cooled.
    fn cooling(&self) -> Cooling;
}
