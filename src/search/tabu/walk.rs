//! One run of tabu search.

use rand::{Rng, RngCore};

use super::graph::{Graph, Solution};
use super::memory::Memory;
use super::moves::{self, Candidate, Judge};
use super::network::{NO_MACHINE, Network, Node, Ticks};
use crate::search::Random;

/// The most other machines that one move looks at, which keeps a move short in the largest shops.
const MOST_REASSIGNMENTS: usize = 2_000;

/// Walks from a solution, always by the best move that does not undo a recent one.
pub struct Walk {
    pub graph: Graph,
    /// The latest of the best solutions of this run.
    pub best: Solution,
    /// Moves since its makespan was first reached.
    pub stale: u64,
    /// Whether all estimates below the best makespan count as equal. Where all machines are full, that spreads
    /// the moves over more operations; elsewhere it is worse. Runs take turns.
    is_content: bool,
    memory: Memory,
    path: Vec<Node>,
}

impl Walk {
    pub fn new(network: &Network, start: &Solution) -> Self {
        let graph = Graph::new(network, start);
        let best = graph.solution.clone();
        Self { graph, best, stale: 0, is_content: false, memory: Memory::new(), path: Vec::new() }
    }

    /// Begins a new run.
    pub fn restart(&mut self, network: &Network, start: &Solution) {
        self.graph.load(network, start);
        self.best.copy_from(&self.graph.solution);
        self.memory.clear();
        self.is_content = network.is_flexible() && !self.is_content;
        self.stale = 0;
    }

    /// Makes one move; false if there is none.
    pub fn advance(&mut self, network: &Network, random: &mut Random) -> bool {
        self.trace_critical_path(network, random);
        let Some(chosen) = self.choose(network, random) else { return false };
        self.memory.age();
        for part in chosen.moves() {
            self.memory.remember(&self.graph, part, random);
            self.graph.apply(network, part);
        }
        self.stale = if self.graph.solution.makespan < self.best.makespan { 0 } else { self.stale + 1 };
        if self.graph.solution.makespan <= self.best.makespan {
            self.best.copy_from(&self.graph.solution);
        }
        true
    }

    /// About how much work the last move was, in nodes re-timed.
    pub fn effort(&self, network: &Network) -> usize {
        100 + network.len() + 10 * self.path.len() * network.choices.len().div_ceil(network.len())
    }

    /// Picks one of the critical paths at random.
    fn trace_critical_path(&mut self, network: &Network, random: &mut Random) {
        let graph = &self.graph;
        let (mut node, mut ties) = (graph.none, 0);
        for last in
            graph.last_nodes(network).filter(|&last| graph.end[last as usize] == graph.solution.makespan)
        {
            ties += 1;
            if wins_tie(ties, random) {
                node = last;
            }
        }
        self.path.clear();
        let mut coins = random.next_u64();
        while node != graph.none {
            self.path.push(node);
            let arcs = graph.before[node as usize];
            let (job, machine) = (graph.end[arcs.job as usize], graph.end[arcs.machine as usize]);
            coins = coins.rotate_left(1);
            node = if job + (coins & 1) as Ticks > machine { arcs.job } else { arcs.machine };
        }
        self.path.reverse();
    }

    fn choose(&self, network: &Network, random: &mut Random) -> Option<Candidate> {
        let graph = &self.graph;
        let floor = if self.is_content { self.best.makespan - 1 } else { 0 };
        let mut selection =
            Selection { walk: self, random, floor, cost: i64::MAX, ties: 0, forbidden: 0, chosen: None };
        let same_block = |&a: &Node, &b: &Node| {
            graph.after[a as usize].machine == b && graph.machine[a as usize] != NO_MACHINE
        };
        for block in self.path.chunk_by(same_block).filter(|block| block.len() > 1) {
            moves::within_block(graph, block, &mut selection);
        }
        if network.is_flexible() {
            let (later, earlier) = self.path.split_at(selection.random.random_range(0..=self.path.len()));
            let mut tried = 0;
            for &node in earlier.iter().chain(later) {
                let current = graph.solution.choice[node as usize];
                for choice in network.choices_of(node).filter(|&choice| choice != current) {
                    moves::reassign(network, graph, node, choice, &mut selection);
                    tried += 1;
                }
                if tried > MOST_REASSIGNMENTS {
                    break;
                }
            }
        }
        selection.chosen
    }
}

/// Whether the latest of so many equals is taken, so that each has the same chance.
fn wins_tie(rivals: u32, random: &mut Random) -> bool {
    rivals == 1 || u64::from(random.next_u32()) * u64::from(rivals) < 1 << 32
}

/// Keeps the cheapest allowed move, or a random forbidden one while there is no other.
struct Selection<'a> {
    walk: &'a Walk,
    random: &'a mut Random,
    floor: Ticks,
    cost: i64,
    ties: u32,
    forbidden: u32,
    chosen: Option<Candidate>,
}

impl Selection<'_> {
    /// Work added on a slower machine is paid for later by other paths, so it counts for half.
    fn cost_of(&self, estimate: Ticks, added_work: Ticks) -> i64 {
        2 * i64::from(estimate.max(self.floor)) + i64::from(added_work)
    }
}

impl Judge for Selection<'_> {
    #[inline]
    fn wants(&self, estimate: Ticks, added_work: Ticks) -> bool {
        self.cost_of(estimate, added_work) <= self.cost
    }

    fn consider(&mut self, candidate: Candidate) {
        let Walk { graph, best, memory, .. } = self.walk;
        let may_set_record = candidate.estimate < best.makespan;
        let rivals = if may_set_record || !candidate.moves().any(|part| memory.forbids(graph, part)) {
            let cost = self.cost_of(candidate.estimate, candidate.added_work);
            self.ties = if cost < self.cost { 1 } else { self.ties + 1 };
            self.cost = cost;
            self.ties
        } else if self.ties == 0 {
            self.forbidden += 1;
            self.forbidden
        } else {
            return;
        };
        if wins_tie(rivals, self.random) {
            self.chosen = Some(candidate);
        }
    }
}
