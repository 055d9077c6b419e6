//! Cools several plans in turns, and lets the best take the places of the worst. One plan cooled slowly
//! settles in the first deep valley that it meets; a population compares valleys on the way down.

use super::resequence::Snapshot;
use super::walk::Walk;
use crate::sort::{rank_of, sort_by_number};

/// The fewest plans that are worth it, and the most.
const SMALLEST: usize = 4;
const LARGEST: usize = 16;
/// How often a stage replaces its worst quarter.
const GENERATIONS: f64 = 40.0;

struct Member {
    plan: Snapshot,
    /// The mean value of the level in focus over its last turn.
    value: f64,
}

/// The plans of one stage. The walk stands on the one whose turn it is.
#[derive(Default)]
pub struct Population {
    members: Vec<Member>,
    /// How many plans the budget allows, and the moves of each turn.
    size: usize,
    turn_length: f64,
    turn: usize,
    /// The moves of this turn, and the sum of the values that they were made at.
    moves: f64,
    sum: f64,
}

impl Population {
    /// Shares out a stage's moves, of which each plan needs so many.
    pub fn allow(&mut self, moves: f64, each: f64) {
        let affordable = (moves / each) as usize;
        self.size = if affordable < SMALLEST { 1 } else { affordable.min(LARGEST) };
        self.turn_length = moves / self.size as f64 / GENERATIONS;
    }

    /// Takes note of some moves, which ended at this value. After a whole turn, the walk goes on to the next plan.
    pub fn advance(&mut self, walk: &mut dyn Walk, moves: f64, value: f64) {
        let size = self.size.max(self.members.len());
        self.moves += moves;
        self.sum += moves * value;
        if self.moves < self.turn_length || size < 2 {
            return;
        }
        let Some(plan) = walk.snapshot() else { return };
        let member = Member { plan, value: self.sum / self.moves };
        (self.moves, self.sum) = (0.0, 0.0);
        match self.members.get_mut(self.turn) {
            Some(place) => *place = member,
            None => self.members.push(member),
        }
        self.turn += 1;
        if self.turn >= size {
            self.select();
        }
        // A plan that is still to be added branches off from where the walk stands.
        if let Some(next) = self.members.get(self.turn) {
            walk.restore(&next.plan);
        }
    }

    fn select(&mut self) {
        let mut order: Vec<usize> = (0..self.members.len()).collect();
        sort_by_number(&mut order, |&at| rank_of(self.members[at].value));
        let kept = self.size.min(order.len());
        let survivors = kept - kept / 4;
        let copy = |at: &usize| Member { plan: self.members[*at].plan.clone(), value: 0.0 };
        self.members = order[..survivors].iter().cycle().take(kept).map(copy).collect();
        self.turn = 0;
    }
}
