//! The moves of a critical path, each with an estimate of the longest path through what it changes.

use super::graph::{Graph, Move};
use super::network::{Network, Node, Ticks};

/// Consecutive operations of one machine, summed up so that joining two runs takes constant time. This gives
/// the estimate of Balas and Vazacopoulos for all moves of a block in one pass over it.
#[derive(Clone, Copy)]
struct Run {
    work: Ticks,
    /// When it can end, as far as its jobs go.
    end: Ticks,
    /// The longest path from its start that leaves through one of its jobs.
    tail: Ticks,
    /// The longest path that enters and leaves through its jobs.
    through: Ticks,
}

impl Run {
    #[inline]
    fn of(graph: &Graph, node: Node) -> Self {
        let (head, work, tail) = (graph.job_head(node), graph.length[node as usize], graph.job_tail(node));
        Self { work, end: head + work, tail: work + tail, through: head + work + tail }
    }

    #[inline]
    fn then(self, next: Self) -> Self {
        Self {
            work: self.work + next.work,
            end: next.end.max(self.end + next.work),
            tail: self.tail.max(self.work + next.tail),
            through: self.through.max(next.through).max(self.end + next.tail),
        }
    }

    /// The longest path through it, given the machine's head before it and tail behind it.
    #[inline]
    fn between(self, head: Ticks, tail: Ticks) -> Ticks {
        (self.end.max(head + self.work) + tail).max(head + self.tail).max(self.through)
    }
}

/// A move, or two by which operations change places.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub first: Move,
    pub second: Option<Move>,
    pub estimate: Ticks,
    pub added_work: Ticks,
}

impl Candidate {
    fn single(first: Move, estimate: Ticks, added_work: Ticks) -> Self {
        Self { first, second: None, estimate, added_work }
    }

    /// In the order in which they are made.
    pub fn moves(self) -> impl Iterator<Item = Move> {
        std::iter::once(self.first).chain(self.second)
    }
}

/// Judges moves as they are found.
pub trait Judge {
    /// Whether a move with this estimate, adding this much work, is worth a closer look.
    fn wants(&self, estimate: Ticks, added_work: Ticks) -> bool;
    /// Looks at a wanted move, which closes no cycle.
    fn consider(&mut self, candidate: Candidate);
}

/// The neighbourhood N7 of a critical block: an inner operation goes to either end, or an end goes inside.
pub fn within_block(graph: &Graph, block: &[Node], judge: &mut impl Judge) {
    let (first, last, size) = (block[0], block[block.len() - 1], block.len());
    let head_before = |node: Node| graph.end[graph.before[node as usize].machine as usize];
    let tail_behind = |node: Node| graph.tail[graph.after[node as usize].machine as usize];
    let mut offer = |node: Node, target: Node, forward: bool, estimate: Ticks| {
        if !judge.wants(estimate, 0) {
            return;
        }
        let closes_cycle = if forward {
            graph.may_reach(graph.after[node as usize].job, target)
        } else {
            graph.may_reach(target, graph.before[node as usize].job)
        };
        if !closes_cycle {
            let choice = graph.solution.choice[node as usize];
            judge.consider(Candidate::single(
                Move { node, choice, place: graph.place[target as usize] },
                estimate,
                0,
            ));
        }
    };
    let (head, tail) = (head_before(first), tail_behind(last));
    let (opening, closing) = (Run::of(graph, first), Run::of(graph, last));
    // A block that opens the plan gains nothing from a new first operation, nor the last from a new last one.
    let (opens_plan, closes_plan) = (graph.head(first) == 0, graph.tail[last as usize] == closing.work);

    let mut inner: Option<Run> = None;
    for &node in block.iter().skip(if opens_plan { size } else { 1 }) {
        let (run, tail) = (Run::of(graph, node), tail_behind(node));
        let passed = inner.map_or(run, |inner| inner.then(run));
        offer(first, node, true, passed.then(opening).between(head, tail));
        if let Some(inner) = inner {
            offer(node, first, false, run.then(opening).then(inner).between(head, tail));
        }
        inner = Some(passed);
    }

    // The moves across the whole block belong to both halves, and are offered once.
    let skipped = if closes_plan { size } else { usize::from(!opens_plan) };
    let mut inner: Option<Run> = None;
    for &node in block[..size - 1].iter().skip(skipped).rev() {
        let (run, head) = (Run::of(graph, node), head_before(node));
        let passed = inner.map_or(run, |inner| run.then(inner));
        offer(last, node, false, closing.then(passed).between(head, tail));
        if let Some(inner) = inner {
            offer(node, last, true, inner.then(closing).then(run).between(head, tail));
        }
        inner = Some(passed);
    }
}

/// The best place for a node under another choice, after Mastrolilli and Gambardella, and exchanges with the
/// operations around it. The estimate of a single move is never below the longest path through it afterwards.
#[inline]
pub fn reassign(network: &Network, graph: &Graph, node: Node, choice: u32, judge: &mut impl Judge) {
    let new = network.choices[choice as usize];
    let (head, tail) = (graph.job_head(node), graph.job_tail(node));
    let added_work = new.length - graph.length[node as usize];

    if new.machine == graph.machine[node as usize] {
        let estimate = graph.head(node) + graph.tail[node as usize] + added_work;
        if judge.wants(estimate, added_work) {
            judge.consider(Candidate::single(
                Move { node, choice, place: graph.place[node as usize] },
                estimate,
                added_work,
            ));
        }
        return;
    }
    if !judge.wants(head + new.length + tail, added_work.min(0)) {
        return;
    }
    let sequence = &graph.sequences[new.machine as usize];
    // What ends by the node's head costs it nothing, and nothing later can be among its ancestors.
    let earliest = sequence.partition_point(|&other| graph.end[other as usize] <= head);
    let mut previous = sequence.get(earliest.wrapping_sub(1)).copied().unwrap_or(graph.none);
    let mut best = (Ticks::MAX, 0);
    for place in earliest.. {
        if graph.may_reach(graph.after[node as usize].job, previous) {
            break;
        }
        let next = sequence.get(place).copied().unwrap_or(graph.none);
        let behind = graph.tail[next as usize];
        best = best.min((head.max(graph.end[previous as usize]) + new.length + tail.max(behind), place));
        if behind <= tail {
            break;
        }
        exchange(network, graph, Move { node, choice, place: place as u32 }, next, judge);
        previous = next;
    }
    if best.0 < Ticks::MAX && judge.wants(best.0, added_work) {
        judge.consider(Candidate::single(Move { node, choice, place: best.1 as u32 }, best.0, added_work));
    }
}

/// Lets an operation take the place of `other`, which takes its place in return. Where machines are full, this
/// evens them out by the difference of two operations, while a single move would overload one by a whole.
#[inline]
fn exchange(network: &Network, graph: &Graph, there: Move, other: Node, judge: &mut impl Judge) {
    let in_place_of = |node: Node, length: Ticks, place: Node| {
        let head = graph.job_head(node).max(graph.end[graph.before[place as usize].machine as usize]);
        head + length + graph.job_tail(node).max(graph.tail[graph.after[place as usize].machine as usize])
    };
    let (node, length) = (there.node, network.choices[there.choice as usize].length);
    let (estimate, added_work) = (in_place_of(node, length, other), length - graph.length[node as usize]);
    if !judge.wants(estimate, added_work.min(0)) {
        return;
    }
    let machine = graph.machine[node as usize];
    let Some(choice) =
        network.choices_of(other).find(|&choice| network.choices[choice as usize].machine == machine)
    else {
        return;
    };
    let length = network.choices[choice as usize].length;
    let estimate = estimate.max(in_place_of(other, length, node));
    let added_work = added_work + length - graph.length[other as usize];
    // Any cycle would need a path between the two.
    if judge.wants(estimate, added_work) && !graph.may_reach(node, other) && !graph.may_reach(other, node) {
        let back = Move { node: other, choice, place: graph.place[node as usize] };
        judge.consider(Candidate { first: there, second: Some(back), estimate, added_work });
    }
}
