//! One run of tabu search.

use rand::{Rng, RngCore};

use super::graph::{Graph, Move, Solution};
use super::moves::{self, Judge};
use super::network::{NO_MACHINE, Network, Node, Ticks};
use crate::search::Random;

/// The most other machines that one move looks at, which keeps a move short in the largest shops.
const MOST_REASSIGNMENTS: usize = 2_000;

/// Until which move a pair is forbidden. Pairs that share a slot forbid each other, which does no harm.
struct TabuList {
    until: Vec<u32>,
    now: u32,
}

impl TabuList {
    const SLOTS: usize = 1 << 13;

    fn slot(first: u32, second: u32) -> usize {
        (first.wrapping_mul(0x9E37_79B1).wrapping_add(second.wrapping_mul(0x85EB_CA6B)) >> 19) as usize
    }

    fn forbids(&self, first: u32, second: u32) -> bool {
        self.until[Self::slot(first, second)] > self.now
    }

    fn forbid(&mut self, first: u32, second: u32, tenure: u32) {
        self.until[Self::slot(first, second)] = self.now + tenure;
    }
}

/// Walks from a solution, always by the best move that does not undo a recent one.
pub struct Walk {
    pub graph: Graph,
    /// The best solution of this run.
    pub best: Solution,
    /// Moves since that was found.
    pub stale: u64,
    tabu: TabuList,
    path: Vec<Node>,
}

impl Walk {
    pub fn new(network: &Network, start: &Solution) -> Self {
        let graph = Graph::new(network, start);
        let tabu = TabuList { until: vec![0; TabuList::SLOTS], now: 0 };
        Self { best: graph.solution.clone(), graph, stale: 0, tabu, path: Vec::new() }
    }

    /// Begins a new run.
    pub fn restart(&mut self, network: &Network, start: &Solution) {
        self.graph.load(network, start);
        self.best.copy_from(&self.graph.solution);
        self.tabu.until.fill(0);
        (self.tabu.now, self.stale) = (0, 0);
    }

    /// Makes one move; false if there is none.
    pub fn advance(&mut self, network: &Network, random: &mut Random) -> bool {
        self.trace_critical_path(network, random);
        let Some(chosen) = self.choose(network, random) else { return false };
        self.forbid_undoing(network, chosen, random);
        self.graph.apply(network, chosen);
        self.stale += 1;
        if self.graph.solution.makespan < self.best.makespan {
            self.best.copy_from(&self.graph.solution);
            self.stale = 0;
        }
        true
    }

    /// Picks one of the critical paths at random.
    fn trace_critical_path(&mut self, network: &Network, random: &mut Random) {
        let graph = &self.graph;
        let (mut node, mut ties) = (graph.none, 0);
        for last in
            graph.last_nodes(network).filter(|&last| graph.end[last as usize] == graph.solution.makespan)
        {
            ties += 1;
            if ties == 1 || random.random_range(0..ties) == 0_u32 {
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

    fn choose(&self, network: &Network, random: &mut Random) -> Option<Move> {
        let graph = &self.graph;
        let offset = random.next_u32() as usize;
        let mut selection =
            Selection { network, walk: self, random, cost: i64::MAX, ties: 0, forbidden: 0, chosen: None };
        let same_block = |&a: &Node, &b: &Node| {
            graph.after[a as usize].machine == b && graph.machine[a as usize] != NO_MACHINE
        };
        for block in self.path.chunk_by(same_block).filter(|block| block.len() > 1) {
            moves::within_block(graph, block, &mut selection);
        }
        if network.is_flexible() {
            let (later, earlier) = self.path.split_at(offset % self.path.len());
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

    /// The operations that a move on one machine passes, and whether it goes forward.
    fn passed(&self, Move { node, place, .. }: Move) -> (&[Node], bool) {
        let sequence = &self.graph.sequences[self.graph.machine[node as usize] as usize];
        let (from, to) = (self.graph.place[node as usize] as usize, place as usize);
        if from < to { (&sequence[from + 1..=to], true) } else { (&sequence[to..from], false) }
    }

    fn is_tabu(&self, candidate: Move) -> bool {
        let node = candidate.node;
        if candidate.choice != self.graph.solution.choice[node as usize] {
            return self.tabu.forbids(self.graph.none, candidate.choice);
        }
        let (passed, forward) = self.passed(candidate);
        passed.iter().any(|&other| {
            if forward { self.tabu.forbids(other, node) } else { self.tabu.forbids(node, other) }
        })
    }

    fn forbid_undoing(&mut self, _network: &Network, chosen: Move, random: &mut Random) {
        let (node, graph) = (chosen.node, &self.graph);
        self.tabu.now += 1;
        let current = graph.solution.choice[node as usize];
        if chosen.choice != current {
            return self.tabu.forbid(graph.none, current, random.random_range(10..20));
        }
        let tenure = random.random_range(4..12);
        let sequence = &graph.sequences[graph.machine[node as usize] as usize];
        let (from, to) = (graph.place[node as usize] as usize, chosen.place as usize);
        if from < to {
            sequence[from + 1..=to].iter().for_each(|&other| self.tabu.forbid(node, other, tenure));
        } else {
            sequence[to..from].iter().for_each(|&other| self.tabu.forbid(other, node, tenure));
        }
    }
}

/// Keeps the cheapest allowed move, or a random forbidden one while there is no other.
struct Selection<'a> {
    network: &'a Network,
    walk: &'a Walk,
    random: &'a mut Random,
    cost: i64,
    ties: u32,
    forbidden: u32,
    chosen: Option<Move>,
}

impl Selection<'_> {
    fn cost_of(&self, estimate: Ticks, added_work: Ticks) -> i64 {
        16 * i64::from(estimate) + 8 * i64::from(added_work)
    }
}

impl Judge for Selection<'_> {
    #[inline]
    fn wants(&self, estimate: Ticks, added_work: Ticks) -> bool {
        self.cost_of(estimate, added_work) <= self.cost
    }

    fn consider(&mut self, candidate: Move, estimate: Ticks, added_work: Ticks) {
        let _ = self.network;
        let rivals = if estimate >= self.walk.best.makespan && self.walk.is_tabu(candidate) {
            if self.ties > 0 {
                return;
            }
            self.forbidden += 1;
            self.forbidden
        } else {
            let cost = self.cost_of(estimate, added_work);
            self.ties = if cost < self.cost { 1 } else { self.ties + 1 };
            self.cost = cost;
            self.ties
        };
        if rivals == 1 || self.random.next_u32() < u32::MAX / rivals {
            self.chosen = Some(candidate);
        }
    }
}
