//! What recent moves have undone, and may not be redone for a while.

use std::ops::Range;

use rand::Rng;

use super::graph::{Graph, Move};
use super::network::Node;
use crate::search::Random;

/// For how many moves an order of two operations, or a choice of machine, stays forbidden.
const TENURE: Range<u32> = 5..14;
const SLOT_BITS: u32 = 13;

/// The tabu list. Entries that share a slot forbid each other, which is rare and does no harm.
pub struct Memory {
    until: Vec<u32>,
    now: u32,
}

impl Memory {
    pub fn new() -> Self {
        Self { until: vec![0; 1 << SLOT_BITS], now: 0 }
    }

    pub fn clear(&mut self) {
        self.until.fill(0);
        self.now = 0;
    }

    /// Lets one move's time pass.
    pub fn age(&mut self) {
        self.now += 1;
        if self.now > u32::MAX / 2 {
            self.clear();
        }
    }

    pub fn forbids(&self, graph: &Graph, candidate: Move) -> bool {
        let is_set = |slot: usize| self.until[slot] > self.now;
        if candidate.choice != graph.solution.choice[candidate.node as usize] {
            return is_set(slot(graph.none, candidate.choice));
        }
        reversed_pairs(graph, candidate).any(|(first, second)| is_set(slot(second, first)))
    }

    /// Forbids undoing a move that is about to be made.
    pub fn remember(&mut self, graph: &Graph, chosen: Move, random: &mut Random) {
        let until = self.now + random.random_range(TENURE);
        let left = graph.solution.choice[chosen.node as usize];
        if chosen.choice == left {
            reversed_pairs(graph, chosen).for_each(|(first, second)| self.until[slot(first, second)] = until);
        } else {
            self.until[slot(graph.none, left)] = until;
        }
    }
}

/// The pairs that a move on one machine turns round, in their present order.
fn reversed_pairs(graph: &Graph, Move { node, place, .. }: Move) -> impl Iterator<Item = (Node, Node)> {
    let sequence = &graph.sequences[graph.machine[node as usize] as usize];
    let (from, to) = (graph.place[node as usize] as usize, place as usize);
    let passed = if from < to { &sequence[from + 1..=to] } else { &sequence[to..from] };
    passed.iter().map(move |&other| if from < to { (node, other) } else { (other, node) })
}

fn slot(first: u32, second: u32) -> usize {
    (first.wrapping_mul(0x9E37_79B1).wrapping_add(second.wrapping_mul(0x85EB_CA6B)) >> (32 - SLOT_BITS))
        as usize
}
