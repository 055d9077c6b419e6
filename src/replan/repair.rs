//! Brings an earlier plan in line with today's shop, moving as little as it can.

use std::rc::Rc;

use crate::build::{Builder, Layout, Queue, TaskId};
use crate::check::judge;
use crate::model::Plan;
use crate::sort::sort_by_numbers;
use crate::time::{NEVER, Time};

/// What a plan that can be booked as it is may still break.
const HARD_LIMITS: [&str; 4] = ["deadline", "horizon", "max-lag", "route"];

/// The plan as it is if it can stand, else built again in the same order with all of its choices that still work.
pub(super) fn repair(layout: &Rc<Layout>, earlier: &Plan) -> Builder {
    let (shop, now) = (&layout.shop, layout.shop.now.unwrap_or(0));
    let movable = |placed: &&_| layout.task_of(placed).is_none_or(|task| !layout.tasks[task].settled);
    let ahead = || earlier.placements.iter().filter(movable);
    let plan = Plan {
        placements: shop.settled.iter().chain(ahead()).cloned().collect(),
        dropped: earlier.dropped.clone(),
    };
    let stands = ahead().all(|placed| super::frozen::beginning(placed) >= now)
        && judge(shop, &plan).violations.iter().all(|broken| HARD_LIMITS.contains(&broken.code.as_str()));
    let loaded = stands.then(|| Builder::loaded(layout, &plan)).flatten();
    let fresh = || {
        let mut builder = wishing(layout, &plan);
        follow(&mut builder, &plan, |_, start| start);
        builder
    };
    match loaded {
        Some(loaded) if loaded.table.ledger().excess == 0 => loaded,
        Some(loaded) => Some(fresh())
            .filter(|fresh| fresh.table.ledger().excess < loaded.table.ledger().excess)
            .unwrap_or(loaded),
        None => fresh(),
    }
}

/// A builder that wishes every task into its place in a plan.
pub(super) fn wishing(layout: &Rc<Layout>, plan: &Plan) -> Builder {
    let mut builder = Builder::new(layout.clone());
    builder.take_sizes(plan);
    builder.wish_for(plan);
    builder
}

/// Places pinned tasks first, then those of the plan by `key` of their start there, then new ones by due date.
/// Whatever a task waits for goes before it.
pub(super) fn follow(builder: &mut Builder, plan: &Plan, key: impl Fn(TaskId, Time) -> Time) {
    let layout = builder.table.layout.clone();
    let mut keys: Vec<(Time, Time)> =
        layout.tasks.iter().map(|task| (NEVER, layout.shop.jobs[task.job].due.unwrap_or(NEVER))).collect();
    for (index, placed) in plan.placements.iter().enumerate() {
        layout.task_of(placed).inspect(|&task| {
            keys[task] =
                (key(task, placed.start), (placed.end - placed.start).min(1) * NEVER / 2 + index as Time)
        });
    }
    let mut order = layout.movable.clone();
    sort_by_numbers(&mut order, |&task| [-(layout.tasks[task].rank as i64), 0, 0, 0]);
    for &task in &order {
        let own = layout.tasks[task].pinned.map_or(keys[task], |start| (start - NEVER, 0)).min(keys[task]);
        keys[task] = own;
        layout.tasks[task].arcs.iter().for_each(|arc| keys[arc.from] = keys[arc.from].min(own));
    }
    sort_by_numbers(&mut order, |&task| [keys[task].0, keys[task].1, layout.tasks[task].rank as i64, 0]);
    let mut queue = Queue::new(builder);
    for &job in plan.dropped.iter().filter(|&&job| layout.jobs[job].droppable) {
        queue.leave_out(builder, job);
    }
    order.into_iter().for_each(|task| queue.push(builder, task, Builder::place));
    builder.table.commit();
    builder.wishes.fill(Default::default());
}
