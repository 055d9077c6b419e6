//! A plan as the improvement methods see it.

use crate::build::{Builder, TaskId, Wish};
use crate::objective::Score;

/// An order of tasks, and the resources of each.
#[derive(Clone)]
pub struct Sequence {
    pub order: Vec<TaskId>,
    /// By task.
    pub wishes: Vec<Wish>,
}

/// A sequence with its timing.
pub struct Solution {
    pub sequence: Sequence,
    pub builder: Builder,
    pub score: Score,
}

impl Solution {
    /// Becomes the other if that is better, and says whether it was.
    pub fn take_if_better(&mut self, other: Self) -> bool {
        let better = other.score.beats(&self.score);
        if better {
            *self = other;
        }
        better
    }
}
