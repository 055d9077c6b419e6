//! Proves that some hard limits cannot all hold. It reasons on a relaxation, so it may miss a conflict but never
//! invents one: every operation takes its least time, with no setup.

use std::collections::HashSet;

use super::limits::{Key, LimitKind};
use crate::build::{LaneId, Layout, TaskId};
use crate::model::Split;
use crate::sort::sort_by_numbers;
use crate::time::{NEVER, Span, Time};

/// Rounds of propagation before it gives up.
const ROUNDS: usize = 200;

/// What is known of when a task starts and ends: the earliest, and the latest.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Window {
    start: (Time, Time),
    end: (Time, Time),
}

/// A shop's tasks that must run, each with what it is sure to need.
pub(super) struct Prover<'a> {
    /// With pins, and without.
    pinned: &'a Layout,
    free: &'a Layout,
    order: Vec<TaskId>,
}

impl<'a> Prover<'a> {
    pub fn new(pinned: &'a Layout, free: &'a Layout) -> Self {
        let shop = &pinned.shop;
        let is_sure = |&task: &TaskId| {
            let (job, op) = (pinned.tasks[task].job, pinned.tasks[task].op);
            // History is exempt from the rules, so nothing is concluded from what may be history.
            let may_be_past = shop.now.is_some() && shop.settled.iter().any(|placed| placed.op == op);
            !pinned.jobs[job].droppable && shop.jobs[job].split != Split::Auto && !may_be_past
        };
        let alike = pinned.tasks.len() == free.tasks.len();
        let mut order: Vec<TaskId> = (0..pinned.tasks.len()).filter(|task| alike && is_sure(task)).collect();
        sort_by_numbers(&mut order, |&task| [free.tasks[task].rank as i64, 0, 0, 0]);
        Self { pinned, free, order }
    }

    /// Whether these limits cannot hold together, whatever becomes of the others.
    pub fn refutes(&self, limits: &[Key]) -> bool {
        let limits: HashSet<Key> = limits.iter().copied().collect();
        let has = |kind, task: TaskId| {
            limits.contains(&(kind, Some(self.free.tasks[task].job), Some(self.free.tasks[task].op)))
        };
        let layout = |task: TaskId| if has(LimitKind::Pin, task) { self.pinned } else { self.free };
        let (shop, tasks) = (&self.pinned.shop, &self.free.tasks);
        let (mut windows, mut least) = (vec![None::<Window>; tasks.len()], vec![0; tasks.len()]);
        for &id in &self.order {
            let (task, ways) = (&layout(id).tasks[id], &layout(id).ways[layout(id).tasks[id].ways.clone()]);
            least[id] = ways.iter().map(|way| way.least_time(way.work.of(task.quantity))).min().unwrap_or(0);
            let ends = [
                shop.horizon.filter(|_| limits.contains(&(LimitKind::Horizon, None, None))),
                shop.jobs[task.job]
                    .deadline
                    .filter(|_| limits.contains(&(LimitKind::Deadline, Some(task.job), None))),
                shop.ops[task.op].deadline.filter(|_| has(LimitKind::Deadline, id)),
            ];
            let start =
                (self.pinned.tasks[id].release.max(task.pinned.unwrap_or(0)), task.pinned.unwrap_or(NEVER));
            windows[id] = Some(Window { start, end: (0, ends.into_iter().flatten().fold(NEVER, Time::min)) });
        }
        for _ in 0..ROUNDS {
            let before = windows.clone();
            for &id in self.order.iter().chain(self.order.iter().rev()) {
                let mut own = windows[id].expect("it is in the order");
                for arc in &tasks[id].arcs {
                    let Some(other) = &mut windows[arc.from] else { continue };
                    let waits = self.free.ways[tasks[arc.from].ways.clone()].iter().map(|way| way.lag_after);
                    let min = arc.min + waits.min().filter(|_| arc.carries).unwrap_or(0);
                    let from = if arc.kind.leaves_end() { &mut other.end } else { &mut other.start };
                    let to = if arc.kind.reaches_end() { &mut own.end } else { &mut own.start };
                    (to.0, from.1) = (to.0.max(from.0 + min), from.1.min(less(to.1, min)));
                    if arc.max != NEVER && has(LimitKind::MaxLag, id) {
                        (from.0, to.1) = (from.0.max(to.0 - arc.max), to.1.min(less(from.1, -arc.max)));
                    }
                }
                own.end.0 = own.end.0.max(earliest_end(layout(id), id, own.start.0, least[id]));
                own.start.1 = own.start.1.min(less(own.end.1, least[id]));
                if own.start.0 > own.start.1 || own.end.0 > own.end.1 {
                    return true;
                }
                windows[id] = Some(own);
            }
            if windows == before {
                break;
            }
        }
        let mut demands: Vec<(Vec<LaneId>, Window, Time)> = Vec::new();
        for &id in self.order.iter().filter(|&&id| least[id] > 0) {
            let window = windows[id].expect("it is in the order");
            demands.extend(
                sure_needs(layout(id), id)
                    .into_iter()
                    .filter(|_| window.start.1 != NEVER)
                    .map(|lanes| (lanes, window, least[id])),
            );
        }
        let sets: HashSet<&Vec<LaneId>> = demands.iter().map(|demand| &demand.0).collect();
        sets.into_iter().any(|set| {
            let within = demands.iter().filter(|demand| demand.0.iter().all(|lane| set.contains(lane)));
            is_overloaded(self.free, set, within.map(|demand| (demand.1, demand.2)).collect())
        })
    }
}

/// A latest moment less some time; what has no bound keeps none.
fn less(latest: Time, time: Time) -> Time {
    if latest == NEVER { NEVER } else { latest - time }
}

/// The units of which each need of a task takes one, whichever way it is done.
fn sure_needs(layout: &Layout, task: TaskId) -> Vec<Vec<LaneId>> {
    let ways = &layout.ways[layout.tasks[task].ways.clone()];
    let slots = ways.iter().map(|way| way.slots.len()).min().unwrap_or(0);
    let lanes = |slot: usize| {
        let mut lanes: Vec<LaneId> =
            ways.iter().flat_map(|way| way.slots[slot].candidates.iter().copied()).collect();
        lanes.sort_unstable();
        lanes.dedup();
        lanes.iter().all(|&lane| layout.lanes[lane].is_unit()).then_some(lanes)
    };
    (0..slots).filter_map(lanes).collect()
}

/// No unit for any need can have had `least` of open time sooner.
fn earliest_end(layout: &Layout, task: TaskId, start: Time, least: Time) -> Time {
    let on = |&lane: &LaneId| match layout.lanes[lane].calendar {
        Some(calendar) if least > 0 => layout.calendars[calendar].run(start, least).to,
        _ => start + least,
    };
    sure_needs(layout, task)
        .iter()
        .filter_map(|lanes| lanes.iter().map(on).min())
        .fold(start + least, Time::max)
}

/// Whether more tasks are sure to run at once than there are units, or more work lies in a span than it has time.
fn is_overloaded(layout: &Layout, lanes: &[LaneId], mut tasks: Vec<(Window, Time)>) -> bool {
    let certain = tasks
        .iter()
        .map(|(window, _)| Span::new(window.start.1, window.end.0))
        .filter(|span| span.length() > 0);
    let mut steps: Vec<(Time, i64)> = certain.flat_map(|span| [(span.from, 1), (span.to, -1)]).collect();
    sort_by_numbers(&mut steps, |step| [step.0, step.1, 0, 0]);
    let mut running = 0;
    let crowded = steps.iter().any(|step| {
        running += step.1;
        running > lanes.len() as i64
    });
    tasks.retain(|(window, _)| window.end.1 != NEVER);
    sort_by_numbers(&mut tasks, |(window, _)| [window.end.1, 0, 0, 0]);
    let open = |time: Time| lanes.iter().map(|&lane| layout.open_before(lane, time.max(0))).sum::<Time>();
    let starts: HashSet<Time> = tasks.iter().map(|(window, _)| window.start.0).take(500).collect();
    crowded
        || starts.into_iter().any(|from| {
            let mut work = open(from);
            tasks.iter().filter(|(window, _)| window.start.0 >= from).any(|(window, least)| {
                work += least;
                work > open(window.end.1)
            })
        })
}
