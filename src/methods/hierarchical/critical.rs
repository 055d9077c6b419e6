//! The bottleneck operations of a plan (Alvarez, 5.3): the last of each late job, and all that keep those waiting.

use std::rc::Rc;

use crate::build::{Booking, Builder, LaneId, Layout, TaskId};
use crate::sort::sort_by_numbers;

/// A plan, with what holds each bottleneck task in its place.
pub struct Critical {
    pub layout: Rc<Layout>,
    pub bookings: Vec<Booking>,
    /// The placed tasks, as they start.
    pub order: Vec<TaskId>,
    /// The same for each unit.
    pub lines: Vec<Vec<TaskId>>,
    pub bottlenecks: Vec<TaskId>,
    /// By task, a unit on which it has a critical predecessor or successor.
    pub tight: Vec<Option<LaneId>>,
    /// By task, the unit of its critical predecessor, if it has just one and that is not in its job.
    pub queued: Vec<Option<LaneId>>,
}

impl Critical {
    pub fn new(builder: &Builder) -> Self {
        let (layout, bookings) = (builder.table.layout.clone(), builder.table.bookings().to_vec());
        let mut order: Vec<TaskId> =
            layout.movable.iter().copied().filter(|&task| bookings[task].placed).collect();
        sort_by_numbers(&mut order, |&task| bookings[task].order());
        let (mut lines, mut before) =
            (vec![Vec::new(); layout.lanes.len()], vec![Vec::new(); bookings.len()]);
        for &task in &order {
            for lane in bookings[task].lanes().filter(|&lane| layout.lanes[lane].is_unit()) {
                before[task].extend(lines[lane].last().map(|&previous| (lane, previous)));
                lines[lane].push(task);
            }
        }

        let end = |task: TaskId| bookings[task].span.to;
        let is_late = |&task: &TaskId| {
            layout.tasks[task].terminal
                && layout.shop.jobs[layout.tasks[task].job].due.is_some_and(|due| end(task) > due)
        };
        let mut bottlenecks: Vec<TaskId> = order.iter().copied().filter(is_late).collect();
        if bottlenecks.is_empty() {
            bottlenecks.extend(order.iter().copied().max_by_key(|&task| end(task)));
        }
        let (mut seen, mut tight, mut queued) =
            (vec![false; bookings.len()], vec![None; bookings.len()], vec![None; bookings.len()]);
        bottlenecks.iter().for_each(|&task| seen[task] = true);
        let mut next = 0;
        while let Some(&task) = bottlenecks.get(next) {
            let ready = bookings[task].ready;
            let last = before[task].iter().map(|&(_, previous)| end(previous)).fold(ready, i64::max);
            before[task].retain(|&(_, previous)| end(previous) == last);
            let sources =
                layout.tasks[task].arcs.iter().map(|arc| arc.from).filter(|&from| bookings[from].placed);
            let in_job = sources
                .max_by_key(|&from| end(from))
                .filter(|_| ready == last && ready > layout.tasks[task].release);
            if let Some(&(lane, first)) = before[task].first() {
                tight[task] = Some(lane);
                queued[task] = Some(lane)
                    .filter(|_| in_job.is_none() && before[task].iter().all(|&(_, other)| other == first));
            }
            for &(lane, previous) in &before[task] {
                tight[previous].get_or_insert(lane);
            }
            let critical = before[task].iter().map(|&(_, previous)| previous).chain(in_job);
            bottlenecks.extend(critical.filter(|&other| !std::mem::replace(&mut seen[other], true)));
            next += 1;
        }
        Self { layout, bookings, order, lines, bottlenecks, tight, queued }
    }
}
