//! Work that no plan may change. It is booked as it stands, whatever the rules say today.

use super::{Layout, Slot, Way};
use crate::build::{Booking, Seat};
use crate::model::{Placement, Use};
use crate::time::{NEVER, Span};

/// Books the shop's settled placements, and closes each unit until its last one ends.
pub(super) fn add(layout: &mut Layout) {
    let shop = layout.shop.clone();
    let mut families = vec![None; layout.lanes.len()];
    for placed in &shop.settled {
        let id = layout.task_of(placed).expect("a settled batch has a task");
        let way = way_of(layout, placed);
        let span = Span::new(placed.start, placed.end);
        let mut booking = Booking {
            way: layout.ways.len(),
            span,
            work: way.work.of(placed.quantity),
            ..Booking::default()
        };
        for (slot, used) in placed.uses.iter().enumerate() {
            let lane = layout.lane_of(used);
            let due = layout.setup(lane, families[lane], way.family, way.standard_setup(slot));
            let mut seat = Seat::bare(lane);
            if let Some(setup) = &used.setup {
                // A setup that was done counts, even if today's rules would not call for it.
                (seat.span, seat.setup) = (setup.span, if due > 0 { due } else { setup.span.length() });
                let crew = setup.crew.iter().flat_map(|helper| vec![layout.lane_of(helper); helper.amount]);
                seat.crew = crew.take(layout.crews[used.resource].len()).collect();
            }
            if layout.lanes[lane].is_unit() {
                families[lane] = Some(way.family);
                layout.lanes[lane].free_from = layout.lanes[lane].free_from.max(placed.end);
            }
            booking.seats.push(seat);
        }
        let task = &mut layout.tasks[id];
        (task.settled, task.pinned, task.ways) = (true, Some(placed.start), booking.way..booking.way + 1);
        layout.jobs[task.job].droppable = false;
        layout.ways.push(way);
        layout.settled.push((id, booking));
    }
    layout.movable = (0..layout.tasks.len()).filter(|&task| !layout.tasks[task].settled).collect();
}

fn way_of(layout: &Layout, placed: &Placement) -> Way {
    let mode = &layout.shop.ops[placed.op].modes[placed.mode];
    let slot =
        |used: &Use| Slot { need: used.need, amount: used.amount, candidates: [layout.lane_of(used)].into() };
    Way::new(layout, placed.mode, mode, placed.uses.iter().map(slot).collect(), 1.0)
}

/// Settled work waits for nothing, so what it should have waited for may now be what ends its job.
pub(super) fn cut_arcs(layout: &mut Layout) {
    for index in 0..layout.settled.len() {
        let id = layout.settled[index].0;
        layout.tasks[id].deadline = NEVER;
        for arc in std::mem::take(&mut layout.tasks[id].arcs) {
            let earlier = &mut layout.tasks[arc.from];
            earlier.followers.retain(|&follower| follower != id);
            if !std::mem::replace(&mut earlier.terminal, true) {
                layout.jobs[earlier.job].terminals.push(arc.from);
                let limits = [layout.shop.jobs[earlier.job].deadline, layout.shop.horizon];
                if !earlier.settled {
                    earlier.deadline = limits.into_iter().flatten().fold(earlier.deadline, i64::min);
                }
            }
        }
    }
}
