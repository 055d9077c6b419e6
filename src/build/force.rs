//! The last resort for a task that fits nowhere.

use super::booking::Draft;
use super::{LaneId, Seat, TaskId, Timetable};
use crate::time::{Span, Time};

/// Puts a task with no lawful place after everything else, so that there is a plan to show.
pub(super) fn force(table: &Timetable, task: TaskId, quantity: f64, draft: &mut Draft) {
    let (layout, id) = (&*table.layout, table.layout.tasks[task].ways.start);
    let way = &layout.ways[id];
    draft.clear();
    let mut lanes: Vec<LaneId> = Vec::new();
    for slot in &way.slots {
        let free = |lane: &&LaneId| !layout.lanes[**lane].is_unit() || !lanes.contains(lane);
        let lane = slot.candidates.iter().find(free);
        lanes.extend(lane);
    }
    let ready = table.readiness(task, &lanes);
    let travel = lanes.iter().map(|&lane| layout.lanes[lane].move_time).fold(0, Time::max);
    let mut time = ready.start.max(ready.end).max(table.latest + travel);
    for (slot, &lane) in lanes.iter().enumerate() {
        let previous = table.lines[lane].0.last().map(|entry| entry.family);
        let shared = lanes[..slot].contains(&lane);
        let setup =
            if shared { 0 } else { layout.setup(lane, previous, way.family, way.standard_setup(slot)) };
        let span = Span::new(time, time + setup);
        let mut crew = Vec::new();
        for slot in layout.crews[layout.lanes[lane].resource].iter().filter(|_| setup > 0) {
            let free = |id: &&LaneId| !layout.lanes[**id].is_unit() || (**id != lane && !crew.contains(*id));
            crew.extend(slot.candidates.iter().find(free));
        }
        draft.booking.seats.push(Seat { lane, setup, span, crew });
        time = span.to;
    }
    let (booking, work) = (&mut draft.booking, way.work.of(quantity));
    (booking.way, booking.work, booking.span) = (id, work, Span::new(time, time + work));
    (booking.ready, booking.forced) = (ready.start, true);
    booking.excess = table.excess(task, booking);
}
