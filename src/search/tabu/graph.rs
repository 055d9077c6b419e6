//! Machine sequences with their heads and tails, kept up to date move by move.

use super::network::{Arcs, NO_MACHINE, Network, Node, Ticks};

/// A schedule in its smallest form.
#[derive(Clone, Debug, Default)]
pub struct Solution {
    /// All nodes, each after those it waits for. Every machine runs its own in this order.
    pub order: Vec<Node>,
    /// Each node's place in [`Network::choices`].
    pub choice: Vec<u32>,
    pub makespan: Ticks,
}

/// Takes a node out of its sequence and puts it elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub node: Node,
    /// Its place in [`Network::choices`] afterwards.
    pub choice: u32,
    /// Its place in that machine's sequence afterwards.
    pub place: u32,
}

/// The disjunctive graph of one solution. The lists by node have one more entry, for [`Network::none`].
pub struct Graph {
    pub solution: Solution,
    pub sequences: Vec<Vec<Node>>,
    pub machine: Vec<u32>,
    /// Each node's place in its machine's sequence.
    pub place: Vec<u32>,
    pub before: Vec<Arcs>,
    pub after: Vec<Arcs>,
    pub length: Vec<Ticks>,
    /// The earliest end of each node.
    pub end: Vec<Ticks>,
    /// The longest path from the start of each node to the end of the plan.
    pub tail: Vec<Ticks>,
    pub none: Node,
    /// Each node's place in the solution's order.
    rank: Vec<u32>,
    is_held: Vec<bool>,
    held: Vec<Node>,
}

impl Graph {
    pub fn new(network: &Network, solution: &Solution) -> Self {
        let (none, size) = (network.none(), network.len() + 1);
        let padded = |arcs: &[Arcs]| [arcs, &[Arcs { job: none, machine: none }]].concat();
        let mut graph = Self {
            solution: Solution::default(),
            sequences: vec![Vec::new(); network.machines.len()],
            machine: vec![NO_MACHINE; size],
            place: vec![0; size],
            before: padded(&network.before),
            after: padded(&network.after),
            length: vec![0; size],
            end: vec![0; size],
            tail: vec![0; size],
            none,
            rank: vec![0; size],
            is_held: vec![false; size],
            held: vec![0; size],
        };
        graph.load(network, solution);
        graph
    }

    /// Stands on another solution, and works out its makespan.
    pub fn load(&mut self, network: &Network, solution: &Solution) {
        self.solution.copy_from(solution);
        self.sequences.iter_mut().for_each(Vec::clear);
        for (rank, &node) in solution.order.iter().enumerate() {
            let at = node as usize;
            let choice = network.choices[solution.choice[at] as usize];
            (self.rank[at], self.machine[at], self.length[at]) = (rank as u32, choice.machine, choice.length);
            if let Some(sequence) = self.sequences.get_mut(choice.machine as usize) {
                let previous = sequence.last().copied().unwrap_or(self.none);
                self.place[at] = sequence.len() as u32;
                sequence.push(node);
                self.link(previous, node);
                self.link(node, self.none);
            }
        }
        self.retime(network, 0, solution.order.len() - 1);
    }

    pub fn head(&self, node: Node) -> Ticks {
        self.end[node as usize] - self.length[node as usize]
    }

    /// When the node's job lets it start.
    pub fn job_head(&self, node: Node) -> Ticks {
        self.end[self.before[node as usize].job as usize]
    }

    /// The longest path from the node's end through its job.
    pub fn job_tail(&self, node: Node) -> Ticks {
        self.tail[self.after[node as usize].job as usize]
    }

    /// False only if there is surely no path between the two. It holds for nodes of no length too.
    #[inline]
    pub fn may_reach(&self, from: Node, to: Node) -> bool {
        let (a, b) = (from as usize, to as usize);
        let fits = (self.rank[a] < self.rank[b])
            & (self.end[a] <= self.end[b] - self.length[b])
            & (self.tail[a] - self.length[a] >= self.tail[b]);
        (from != self.none) & (fits | (from == to))
    }

    /// Makes a move that closes no cycle, and re-times the part of the graph that it can reach.
    pub fn apply(&mut self, network: &Network, Move { node, choice, place }: Move) {
        let at = node as usize;
        let (old_previous, old_next) = (self.before[at].machine, self.after[at].machine);
        self.link(old_previous, old_next);
        let new = network.choices[choice as usize];
        self.resequence(node, new.machine, place as usize);
        (self.solution.choice[at], self.length[at]) = (choice, new.length);

        let sequence = &self.sequences[new.machine as usize];
        let neighbour = |place: u32| sequence.get(place as usize).copied().unwrap_or(self.none);
        let (previous, next) = (neighbour(place.wrapping_sub(1)), neighbour(place + 1));
        self.link(previous, node);
        self.link(node, next);
        self.reorder(previous, node);
        self.reorder(node, next);

        let rank = |other: Node| self.rank[if other == self.none { at } else { other as usize }] as usize;
        self.retime(network, rank(node).min(rank(old_next)), rank(node).max(rank(old_previous)));
    }

    fn link(&mut self, first: Node, second: Node) {
        self.after[first as usize].machine = second;
        self.before[second as usize].machine = first;
    }

    fn resequence(&mut self, node: Node, machine: u32, place: usize) {
        let (old_machine, old_place) = (self.machine[node as usize], self.place[node as usize] as usize);
        let mut renumber = |sequence: &[Node], from: usize| {
            for (place, &node) in sequence.iter().enumerate().skip(from) {
                self.place[node as usize] = place as u32;
            }
        };
        let sequence = &mut self.sequences[old_machine as usize];
        sequence.remove(old_place);
        if machine == old_machine {
            sequence.insert(place, node);
            renumber(&sequence[..=place.max(old_place)], place.min(old_place));
        } else {
            renumber(sequence, old_place);
            let sequence = &mut self.sequences[machine as usize];
            sequence.insert(place, node);
            renumber(sequence, place);
            self.machine[node as usize] = machine;
        }
    }

    /// Mends the order for a new arc: between the two, whatever descends from `second` goes behind `first`.
    fn reorder(&mut self, first: Node, second: Node) {
        let (low, high) = (self.rank[second as usize] as usize, self.rank[first as usize] as usize);
        if first == self.none || second == self.none || high < low {
            return;
        }
        let order = &mut self.solution.order[..];
        let (mut kept, mut held) = (low, 1);
        (self.held[0], self.is_held[second as usize]) = (second, true);
        for index in low + 1..=high {
            let node = order[index];
            let Arcs { job, machine } = self.before[node as usize];
            let descends = self.is_held[job as usize] | self.is_held[machine as usize];
            // Writing to both lists and advancing one spares a branch that cannot be predicted.
            self.is_held[node as usize] = descends;
            (order[kept], self.held[held], self.rank[node as usize]) = (node, node, kept as u32);
            kept += usize::from(!descends);
            held += usize::from(descends);
        }
        debug_assert!(!self.is_held[first as usize], "the move closes a cycle");
        for (rank, &node) in (kept..).zip(&self.held[..held]) {
            (order[rank], self.rank[node as usize], self.is_held[node as usize]) = (node, rank as u32, false);
        }
    }

    /// Works out the ends from rank `low` on and the tails from rank `high` back.
    fn retime(&mut self, network: &Network, low: usize, high: usize) {
        let order = &self.solution.order;
        longest_paths(order[low..].iter(), &self.before, &self.length, &mut self.end);
        longest_paths(order[..=high].iter().rev(), &self.after, &self.length, &mut self.tail);
        self.solution.makespan =
            self.last_nodes(network).map(|node| self.end[node as usize]).max().unwrap_or(0);
    }

    /// The nodes among which one ends last.
    pub fn last_nodes<'a>(&'a self, network: &'a Network) -> impl Iterator<Item = Node> + 'a {
        self.sequences.iter().filter_map(|sequence| sequence.last()).chain(&network.loose_ends).copied()
    }
}

#[inline(never)]
fn longest_paths<'a>(
    nodes: impl Iterator<Item = &'a Node>,
    arcs: &[Arcs],
    length: &[Ticks],
    path: &mut [Ticks],
) {
    // Slices of one length share one bounds check.
    let (arcs, length) = (&arcs[..path.len()], &length[..path.len()]);
    for &node in nodes {
        let Arcs { job, machine } = arcs[node as usize];
        path[node as usize] = path[job as usize].max(path[machine as usize]) + length[node as usize];
    }
}

impl Solution {
    /// Copies without allocating.
    pub fn copy_from(&mut self, other: &Self) {
        self.order.clone_from(&other.order);
        self.choice.clone_from(&other.choice);
        self.makespan = other.makespan;
    }
}
