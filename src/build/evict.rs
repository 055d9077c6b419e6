//! Takes tasks off a timetable, along with whatever cannot stay without them.

use super::booking::Draft;
use super::{LaneId, TaskId, Timetable};

/// Working space for evictions.
#[derive(Clone, Debug, Default)]
pub(super) struct Evictor {
    stack: Vec<TaskId>,
    /// Tasks that have lost their predecessor on a lane.
    orphans: Vec<(TaskId, LaneId)>,
    draft: Draft,
}

impl Evictor {
    /// Lifts the tasks, their followers, the work that their setups stopped, and any task whose setup no
    /// longer fits. Adds them all to `lifted`.
    pub fn evict(
        &mut self,
        table: &mut Timetable,
        tasks: impl Iterator<Item = TaskId>,
        lifted: &mut Vec<TaskId>,
    ) {
        self.stack.extend(tasks);
        loop {
            while let Some(task) = self.stack.pop() {
                if table.bookings[task].placed && !table.layout.tasks[task].settled {
                    self.note_dependants(table, task);
                    table.lift(task);
                    lifted.push(task);
                }
            }
            let Some((task, lane)) = self.orphans.pop() else { return };
            if table.bookings[task].placed && !self.mend(table, task, lane) {
                self.stack.push(task);
            }
        }
    }

    fn note_dependants(&mut self, table: &Timetable, task: TaskId) {
        let (layout, booking) = (&table.layout, &table.bookings[task]);
        self.stack.extend(&layout.tasks[task].followers);
        for seat in &booking.seats {
            let (lane, line) = (&layout.lanes[seat.lane], &table.lines[seat.lane]);
            if lane.carousel && seat.setup > 0 {
                self.stack.extend(table.stopped_by(seat));
            }
            if lane.is_unit() && (lane.setups.is_some() || lane.move_time > 0) {
                let next = line.0.get(line.index_of(task, booking.span) + 1);
                self.orphans.extend(next.map(|entry| (entry.task, seat.lane)));
            }
        }
    }

    fn mend(&mut self, table: &mut Timetable, task: TaskId, lane: LaneId) -> bool {
        let line = &table.lines[lane];
        let previous = line.before(line.index_of(task, table.bookings[task].span));
        let previous =
            previous.map(|entry| (entry.span.to, entry.family, table.bookings[entry.task].machine()));
        self.draft.clear();
        if table.layout.has_crews {
            table.release_setup(task, lane, &mut self.draft);
        }
        let fits = table.refit(task, lane, previous, &mut self.draft);
        table.reseat(&mut self.draft);
        fits
    }
}
