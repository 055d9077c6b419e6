//! One task for each batch of each operation, and the arcs between them.

use std::ops::Range;

use super::ways::Candidates;
use super::{Layout, TaskId, WayId, batches, settled};
use crate::model::{JobId, Link, LinkType, OpId, Pin};
use crate::sort::sort_by_numbers;
use crate::time::{NEVER, Span, Time};

/// One batch of one operation.
#[derive(Clone, Debug)]
pub struct Task {
    /// Its operation.
    pub op: OpId,
    /// Its job.
    pub job: JobId,
    /// Its batch, from 0.
    pub batch: usize,
    /// Its first quantity; 0 for a spare batch.
    pub quantity: f64,
    /// It is not ready before this.
    pub release: Time,
    /// The earliest of the hard limits on its end, or `NEVER`.
    pub deadline: Time,
    /// Its pinned start.
    pub pinned: Option<Time>,
    /// Whether it is booked for good. It then has one way, and waits for nothing.
    pub settled: bool,
    /// Whether closed time may interrupt it.
    pub pausable: bool,
    /// Whether it can be the one that ends its job.
    pub terminal: bool,
    /// Its place in an order that puts every task after those it waits for.
    pub rank: usize,
    /// Its ways; never empty.
    pub ways: Range<WayId>,
    /// What it waits for.
    pub arcs: Vec<Arc>,
    /// The tasks that wait for it.
    pub followers: Vec<TaskId>,
}

/// A link between two tasks.
#[derive(Clone, Copy, Debug)]
pub struct Arc {
    /// The earlier task.
    pub from: TaskId,
    /// Which two events.
    pub kind: LinkType,
    /// The least lag.
    pub min: Time,
    /// The greatest lag, or `NEVER`.
    pub max: Time,
    /// Whether `lagAfter` and routes add to it; they do not where one job waits for another.
    pub carries: bool,
}

/// The tasks of one job.
#[derive(Clone, Debug)]
pub struct JobTasks {
    /// All of them, batch by batch.
    pub tasks: Range<TaskId>,
    /// Those that can end the job.
    pub terminals: Vec<TaskId>,
    /// How many batches it has room for.
    pub batches: usize,
    /// The fewest batches it may run in.
    pub fewest_batches: usize,
    /// Whether it may be left out, along with all that waits for it.
    pub droppable: bool,
}

pub(super) fn compile(layout: &mut Layout) {
    let (shop, candidates) = (layout.shop.clone(), Candidates::new(layout));
    layout.crews = shop.resources.iter().map(|r| candidates.slots(layout, r.setup_crew.as_slice())).collect();
    let allowance = batches::allowance(layout);
    for job in 0..shop.jobs.len() {
        add_job(layout, &candidates, job, allowance);
    }
    settled::add(layout);
    for task in 0..layout.tasks.len() {
        add_arcs(layout, task);
    }
    let order = rank(&mut layout.tasks);
    keep_what_others_need(layout, &order);
    settled::cut_arcs(layout);
    for task in 0..layout.tasks.len() {
        reserve(layout, task);
    }
    layout
        .reserved
        .iter_mut()
        .for_each(|spans| sort_by_numbers(spans, |(span, _)| [span.from, span.to, 0, 0]));
}

fn add_job(layout: &mut Layout, candidates: &Candidates, id: JobId, allowance: usize) {
    let shop = layout.shop.clone();
    let job = &shop.jobs[id];
    let (sizes, fewest_batches) = batches::first_sizes(layout, job, allowance);
    let mut terminal = vec![true; job.ops.len()];
    for link in shop.ops[job.ops.clone()].iter().flat_map(|op| &op.links) {
        if job.ops.contains(&link.from) && link.kind.leaves_end() && link.min >= 0 {
            terminal[link.from - job.ops.start] = false;
        }
    }
    let first = layout.tasks.len();
    for (batch, &quantity) in sizes.iter().enumerate() {
        for (step, op) in shop.ops[job.ops.clone()].iter().enumerate() {
            let pins: Vec<&Pin> = op.pins.iter().filter(|pin| pin.batch.is_none_or(|b| b == batch)).collect();
            let ways = if batch > 0 && op.pins.is_empty() {
                layout.tasks[first + step].ways.clone()
            } else {
                let (from, ways) = (layout.ways.len(), candidates.ways(layout, op, &pins));
                layout.ways.extend(ways);
                from..layout.ways.len()
            };
            let of_job = [job.deadline, shop.horizon].into_iter().filter(|_| terminal[step]);
            layout.tasks.push(Task {
                op: job.ops.start + step,
                job: id,
                batch,
                quantity,
                settled: false,
                release: op.release.max(shop.now.unwrap_or(0)),
                deadline: of_job.chain([op.deadline]).flatten().fold(NEVER, Time::min),
                pinned: pins.iter().find_map(|pin| pin.start),
                pausable: op.pausable,
                terminal: terminal[step],
                rank: 0,
                ways,
                arcs: Vec::new(),
                followers: Vec::new(),
            });
        }
    }
    let tasks = first..layout.tasks.len();
    layout.jobs.push(JobTasks {
        terminals: tasks.clone().filter(|&task| layout.tasks[task].terminal).collect(),
        tasks,
        batches: sizes.len(),
        fewest_batches,
        droppable: job.drop_penalty.is_some(),
    });
}

fn add_arcs(layout: &mut Layout, id: TaskId) {
    let (shop, task) = (&layout.shop, &layout.tasks[id]);
    let (job, links) = (&shop.jobs[task.job], &shop.ops[task.op].links);
    let mut arcs = Vec::with_capacity(links.len());
    for link in links {
        let source = shop.ops[link.from].job;
        let (ops, tasks) = (&shop.jobs[source].ops, &layout.jobs[source]);
        let batches = if source == task.job { task.batch..task.batch + 1 } else { 0..tasks.batches };
        arcs.extend(batches.map(|batch| Arc {
            from: tasks.tasks.start + batch * ops.len() + link.from - ops.start,
            kind: link.kind,
            min: link.min,
            max: link.max.unwrap_or(NEVER),
            carries: link.kind == LinkType::FinishStart,
        }));
    }
    // An operation that starts after another of its job inherits the wait for other jobs.
    let inherits = |link: &Link| {
        job.ops.contains(&link.from)
            && !link.kind.reaches_end()
            && link.min >= 0
            && !layout.tasks[id + link.from - task.op].settled
    };
    if !links.iter().any(inherits) {
        let ends = job.after.iter().flat_map(|&other| &layout.jobs[other].terminals);
        let kind = LinkType::FinishStart;
        arcs.extend(ends.map(|&from| Arc { from, kind, min: 0, max: NEVER, carries: false }));
    }
    arcs.iter().for_each(|arc| layout.tasks[arc.from].followers.push(id));
    layout.tasks[id].arcs = arcs;
}

/// Ranks the tasks depth first, which keeps each job together; returns them in that order.
fn rank(tasks: &mut [Task]) -> Vec<TaskId> {
    let (mut order, mut seen, mut stack) = (Vec::new(), vec![false; tasks.len()], Vec::new());
    for root in 0..tasks.len() {
        if !std::mem::replace(&mut seen[root], true) {
            stack.push((root, 0));
        }
        while let Some((task, next)) = stack.pop() {
            if let Some(arc) = tasks[task].arcs.get(next) {
                stack.push((task, next + 1));
                if !std::mem::replace(&mut seen[arc.from], true) {
                    stack.push((arc.from, 0));
                }
            } else {
                tasks[task].rank = order.len();
                order.push(task);
            }
        }
    }
    order
}

/// A job that may not be dropped keeps every job that it waits for.
fn keep_what_others_need(layout: &mut Layout, order: &[TaskId]) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for task in order.iter().rev().map(|&task| &layout.tasks[task]) {
            if !layout.jobs[task.job].droppable {
                for arc in &task.arcs {
                    changed |= std::mem::take(&mut layout.jobs[layout.tasks[arc.from].job].droppable);
                }
            }
        }
    }
}

fn reserve(layout: &mut Layout, id: TaskId) {
    let task = &layout.tasks[id];
    let (Some(start), [way]) = (task.pinned, &layout.ways[task.ways.clone()]) else { return };
    let job = &layout.jobs[task.job];
    if job.droppable || job.batches != job.fewest_batches {
        return;
    }
    let span = Span::new(start, start + way.least_time(way.work.of(task.quantity)));
    for slot in &way.slots {
        if let [lane] = *slot.candidates
            && layout.lanes[lane].is_unit()
        {
            layout.reserved[lane].push((span, id));
        }
    }
}
