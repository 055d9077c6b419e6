//! The tasks that could be placed next.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use super::{Facts, Pass};
use crate::build::TaskId;
use crate::time::Time;

/// A rule sees only this many, those due first, so that a step's cost does not grow with the plant.
const IN_VIEW: usize = 300;

/// The eligible tasks of a pass.
pub struct Frontier {
    pub ready: Vec<TaskId>,
    rest: BinaryHeap<Reverse<(Time, Time, TaskId)>>,
    seen: Vec<bool>,
    facts: Rc<Facts>,
}

impl Frontier {
    pub fn new(pass: &Pass, facts: &Rc<Facts>) -> Self {
        let count = facts.ranked.len();
        let mut frontier = Self {
            ready: Vec::new(),
            rest: BinaryHeap::new(),
            seen: vec![false; count],
            facts: facts.clone(),
        };
        frontier.admit(pass, 0..count);
        frontier
    }

    /// Takes note that a task has been placed.
    pub fn update(&mut self, pass: &Pass, placed: TaskId) {
        self.ready.retain(|&task| task != placed);
        self.admit(pass, pass.layout().tasks[placed].followers.iter().copied());
    }

    fn admit(&mut self, pass: &Pass, tasks: impl Iterator<Item = TaskId>) {
        for task in tasks {
            if !self.seen[task] && pass.builder.is_due(task) {
                self.seen[task] = true;
                self.rest.push(Reverse((self.facts.due[task], pass.layout().tasks[task].release, task)));
            }
        }
        while self.ready.len() < IN_VIEW
            && let Some(Reverse((.., task))) = self.rest.pop()
        {
            self.ready.push(task);
        }
    }
}
