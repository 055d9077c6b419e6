//! Heads and tails along the links, as if every resource were always free.
//!
//! A pause can stretch an operation by any amount, so its end says nothing about its start.

use super::least::{Batch, Least};
use crate::model::{JobId, LinkType, Mode, OpId, Shop};
use crate::sort::sort_by_number;
use crate::time::Time;

#[derive(Clone, Copy)]
struct Arc {
    from: usize,
    to: usize,
    kind: LinkType,
    lag: Time,
}

/// The least times between a node's three events: being ready, starting and ending.
#[derive(Clone, Copy, Default)]
struct Lengths {
    setup: Time,
    work: Time,
    both: Time,
}

#[derive(Clone, Copy, Default)]
struct Events {
    ready: Time,
    start: Time,
    end: Time,
}

/// The nodes are the operations, then the jobs' starts, then the jobs' ends.
pub struct Paths<'a> {
    shop: &'a Shop,
    /// Each after all arcs into the node that it leaves.
    arcs: Vec<Arc>,
    lengths: Vec<Lengths>,
    heads: Vec<Events>,
}

impl<'a> Paths<'a> {
    /// The paths of one batch of each job.
    pub fn new(shop: &'a Shop, least: &Least<'a>, batch: Batch) -> Self {
        let nodes = shop.ops.len() + 2 * shop.jobs.len();
        let (mut lengths, mut heads) = (vec![Lengths::default(); nodes], vec![Events::default(); nodes]);
        for job in &shop.jobs {
            let quantity = batch.quantity(job);
            for (id, op) in job.ops.clone().zip(&shop.ops[job.ops.clone()]) {
                let min = |time: &dyn Fn(&Mode) -> Time| least.modes(op).iter().map(time).min().unwrap_or(0);
                lengths[id] = Lengths {
                    setup: min(&|mode| least.waiting_setup(mode)),
                    work: min(&|mode| least.duration(mode, quantity)),
                    both: min(&|mode| least.waiting_setup(mode) + least.duration(mode, quantity)),
                };
                let pinned = op.pins.iter().filter(|pin| pin.batch.is_none()).find_map(|pin| pin.start);
                heads[id] = Events { ready: op.release, start: pinned.unwrap_or(0), end: 0 };
            }
        }
        let settle = |head: &mut Events, length: Lengths| {
            head.start = head.start.max(head.ready + length.setup);
            head.end = head.end.max(head.start + length.work).max(head.ready + length.both);
        };
        let arcs = in_order(list_arcs(shop, least), nodes);
        for &Arc { from, to, kind, lag } in &arcs {
            settle(&mut heads[from], lengths[from]);
            let moment = lag + if kind.leaves_end() { heads[from].end } else { heads[from].start };
            let event = if kind.reaches_end() { &mut heads[to].end } else { &mut heads[to].ready };
            *event = moment.max(*event);
        }
        Self { shop, arcs, lengths, heads }
    }

    /// The earliest moment at which the operation is ready.
    pub fn head(&self, op: OpId) -> Time {
        self.heads[op].ready
    }

    /// The earliest end of the job.
    pub fn job_end(&self, job: JobId) -> Time {
        self.heads[self.shop.ops.len() + self.shop.jobs.len() + job].end
    }

    /// For each operation, the least time from its end to the end of the plan.
    pub fn tails_to_plan_end(&self) -> Vec<Time> {
        self.tails(|arc| self.shop.jobs[self.job_of(arc.to)].drop_penalty.is_none())
    }

    /// For each operation, the least time from its end to the end of its job.
    pub fn tails_to_job_end(&self) -> Vec<Time> {
        self.tails(|arc| self.job_of(arc.from) == self.job_of(arc.to))
    }

    fn job_of(&self, node: usize) -> JobId {
        self.shop
            .ops
            .get(node)
            .map_or_else(|| (node - self.shop.ops.len()) % self.shop.jobs.len(), |op| op.job)
    }

    fn tails(&self, counts: impl Fn(&Arc) -> bool) -> Vec<Time> {
        let (mut from_start, mut from_end) = (vec![0; self.heads.len()], vec![0; self.heads.len()]);
        for &Arc { from, to, kind, lag } in self.arcs.iter().rev().filter(|arc| counts(arc)) {
            let length = self.lengths[to];
            let from_ready = Time::max(from_start[to] + length.setup, from_end[to] + length.both);
            let tail = lag + if kind.reaches_end() { from_end[to] } else { from_ready };
            let event = if kind.leaves_end() { &mut from_end[from] } else { &mut from_start[from] };
            *event = tail.max(*event);
        }
        from_end
    }
}

fn list_arcs<'a>(shop: &'a Shop, least: &Least<'a>) -> Vec<Arc> {
    let (starts, ends) = (shop.ops.len(), shop.ops.len() + shop.jobs.len());
    let cooling = |op: OpId| least.modes(&shop.ops[op]).iter().map(|mode| mode.lag_after).min().unwrap_or(0);
    let mut arcs = Vec::new();
    for (to, op) in shop.ops.iter().enumerate() {
        arcs.extend(op.links.iter().map(|link| {
            let lag = link.min + if link.kind == LinkType::FinishStart { cooling(link.from) } else { 0 };
            Arc { from: link.from, to, kind: link.kind, lag }
        }));
        arcs.push(Arc { from: to, to: ends + op.job, kind: LinkType::FinishFinish, lag: 0 });
    }
    for (id, job) in shop.jobs.iter().enumerate().filter(|(_, job)| !job.after.is_empty()) {
        let waits = |from, to| Arc { from, to, kind: LinkType::FinishStart, lag: 0 };
        arcs.extend(job.after.iter().map(|&awaited| waits(ends + awaited, starts + id)));
        arcs.extend(job.ops.clone().map(|op| waits(starts + id, op)));
    }
    arcs
}

fn in_order(mut arcs: Vec<Arc>, nodes: usize) -> Vec<Arc> {
    sort_by_number(&mut arcs, |arc| arc.from as i64);
    let (mut waiting, mut first) = (vec![0_u32; nodes], vec![0; nodes]);
    for (index, arc) in arcs.iter().enumerate().rev() {
        waiting[arc.to] += 1;
        first[arc.from] = index;
    }
    let mut ready: Vec<usize> = (0..nodes).filter(|&node| waiting[node] == 0).collect();
    let mut ordered = Vec::with_capacity(arcs.len());
    while let Some(node) = ready.pop() {
        for arc in arcs[first[node]..].iter().take_while(|arc| arc.from == node) {
            ordered.push(*arc);
            waiting[arc.to] -= 1;
            if waiting[arc.to] == 0 {
                ready.push(arc.to);
            }
        }
    }
    ordered
}
