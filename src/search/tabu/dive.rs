//! Dispatches with backtracking, in search of a schedule as short as the busiest machine or the longest job.
//!
//! Where machines and jobs both have almost no slack, one wrong pick spoils everything after it, and local moves
//! cannot mend that. But there a wrong pick also shows within a few operations, and is cheap to take back.

use std::cmp::Reverse;

use super::graph::Solution;
use super::network::{Choice, NO_MACHINE, Network, Node, Ticks};

/// A dive ends when it has looked at this many nodes, for each of the shop's, without getting any further.
const PATIENCE: usize = 2_000;
/// Or when it has looked at this many in all, which is a second's work or less.
const MOST_EFFORT: usize = 200_000_000;

/// The work remaining, then the node.
type Urgency = (Ticks, Node);

struct Pick {
    node: Node,
    machine_was_free: Ticks,
    has_rivals: bool,
}

pub enum Outcome {
    Open,
    Found(Solution),
    GivenUp,
}

pub struct Dive {
    target: Ticks,
    choices: Vec<Choice>,
    /// By node: the longest path from its start, the predecessors not yet picked, and when they or it end.
    path: Vec<Ticks>,
    waiting: Vec<u32>,
    head: Vec<Ticks>,
    end: Vec<Ticks>,
    /// By machine: when it is free, and the work it has left.
    free: Vec<Ticks>,
    load: Vec<Ticks>,
    ready: Vec<Node>,
    picks: Vec<Pick>,
    /// The pick just taken back; the next must be less urgent.
    rejected: Option<Urgency>,
    deepest: usize,
    effort: usize,
    effort_at_deepest: usize,
}

impl Dive {
    /// `None` if operations have a choice of machine.
    pub fn new(network: &Network, remaining: &[Ticks]) -> Option<Self> {
        let choices = (!network.is_flexible()).then(|| network.choices.clone())?;
        let path: Vec<Ticks> =
            choices.iter().zip(remaining).map(|(choice, behind)| choice.length + behind).collect();
        let mut load = vec![0; network.machines.len()];
        for choice in choices.iter().filter(|choice| choice.machine != NO_MACHINE) {
            load[choice.machine as usize] += choice.length;
        }
        let waiting = network.predecessor_counts();
        Some(Self {
            target: *load.iter().chain(&path).max()?,
            choices,
            path,
            ready: (0..network.none()).filter(|&node| waiting[node as usize] == 0).collect(),
            waiting,
            head: vec![0; network.len()],
            end: vec![0; network.len() + 1],
            free: vec![0; load.len()],
            load,
            picks: Vec::new(),
            rejected: None,
            deepest: 0,
            effort: 0,
            effort_at_deepest: 0,
        })
    }

    /// Goes on until it has looked at about `effort` more nodes.
    pub fn advance(&mut self, network: &Network, effort: usize) -> Outcome {
        let until = self.effort + effort;
        while self.effort < until {
            if self.ready.is_empty() {
                let order = self.picks.iter().map(|pick| pick.node).collect();
                return Outcome::Found(Solution {
                    order,
                    choice: (0..network.none()).collect(),
                    makespan: self.target,
                });
            }
            self.effort += self.ready.len() + self.load.len();
            let goes_on = self.pick(network).or_else(|| self.take_back(network)).is_some();
            if self.picks.len() > self.deepest {
                (self.deepest, self.effort_at_deepest) = (self.picks.len(), self.effort);
            }
            if !goes_on
                || self.effort > MOST_EFFORT
                || (self.effort - self.effort_at_deepest) / PATIENCE > network.len()
            {
                return Outcome::GivenUp;
            }
        }
        Outcome::Open
    }

    /// When the node can start, and where.
    fn slot(&self, node: Node) -> (Ticks, Reverse<u32>) {
        let machine = self.choices[node as usize].machine;
        (
            self.head[node as usize].max(self.free.get(machine as usize).copied().unwrap_or(0)),
            Reverse(machine),
        )
    }

    /// Fills the earliest slot; `None` if the target is out of reach.
    fn pick(&mut self, network: &Network) -> Option<()> {
        let rejected = self.rejected.take().unwrap_or((Ticks::MAX, 0));
        let (mut earliest, mut best, mut rivals) = ((Ticks::MAX, Reverse(0)), None, 0);
        for &node in &self.ready {
            let (slot, urgency) = (self.slot(node), (self.path[node as usize], node));
            (slot.0 + urgency.0 <= self.target).then_some(())?;
            if slot < earliest {
                (earliest, best, rivals) = (slot, None, 0);
            }
            if slot == earliest && urgency < rejected {
                (best, rivals) = (best.max(Some(urgency)), rivals + 1);
            }
        }
        let ((now, Reverse(machine)), (_, node)) = (earliest, best?);
        (now + self.load.iter().max().unwrap_or(&0) <= self.target).then_some(())?;

        let (length, mut machine_was_free) = (self.choices[node as usize].length, 0);
        self.end[node as usize] = now + length;
        if machine != NO_MACHINE {
            machine_was_free = std::mem::replace(&mut self.free[machine as usize], now + length);
            self.load[machine as usize] -= length;
        }
        self.picks.push(Pick { node, machine_was_free, has_rivals: rivals > 1 && machine != NO_MACHINE });
        self.withdraw(node);
        for next in network.successors(node) {
            self.waiting[next as usize] -= 1;
            if self.waiting[next as usize] == 0 {
                let arcs = network.before[next as usize];
                self.head[next as usize] = self.end[arcs.job as usize].max(self.end[arcs.machine as usize]);
                self.ready.push(next);
            }
        }
        Some(())
    }

    /// Undoes the picks back to the last that had a rival; `None` if none had.
    fn take_back(&mut self, network: &Network) -> Option<()> {
        loop {
            let Pick { node, machine_was_free, has_rivals } = self.picks.pop()?;
            for next in network.successors(node) {
                if self.waiting[next as usize] == 0 {
                    self.withdraw(next);
                }
                self.waiting[next as usize] += 1;
            }
            let Choice { machine, length, .. } = self.choices[node as usize];
            if machine != NO_MACHINE {
                self.free[machine as usize] = machine_was_free;
                self.load[machine as usize] += length;
            }
            self.ready.push(node);
            if has_rivals {
                self.rejected = Some((self.path[node as usize], node));
                return Some(());
            }
        }
    }

    fn withdraw(&mut self, node: Node) {
        let place = self.ready.iter().rposition(|&other| other == node).expect("the node is ready");
        self.ready.swap_remove(place);
    }
}
