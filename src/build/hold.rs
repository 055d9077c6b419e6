//! Holds the last task of a job back, where being early has a price.

use super::choose::Chooser;
use super::{TaskId, Timetable, Wish};
use crate::time::Time;

impl Chooser {
    /// Leaves in `self.best` the place that ends nearest to `target`: the first that is not early or the
    /// last that is not late, whichever the job's weights make cheaper.
    pub(super) fn choose_held(
        &mut self,
        table: &Timetable,
        task: TaskId,
        quantity: f64,
        wish: &Wish,
        target: Time,
    ) {
        let shop = &table.layout.shop;
        let job = &shop.jobs[table.layout.tasks[task].job];
        // With periods, any moment of the target's period is as good as the target.
        let grain = shop.period.unwrap_or(1);
        let tick = |time: Time| (time + grain - 1).div_euclid(grain);
        let mut end_in = |tick: Time| {
            let end_floor = wish.end_floor.max((tick - 1) * grain + 1);
            self.choose(table, task, quantity, &Wish { end_floor, ..wish.clone() });
            (self.best.booking.span.to, self.best.booking.excess)
        };
        let goal = tick(target.min(table.layout.tasks[task].deadline));
        let (late_end, late_excess) = end_in(goal);
        if tick(late_end) <= goal && late_excess == 0 {
            return;
        }
        let (soonest, least_excess) = end_in(0);
        let (mut early, mut too_late) = (tick(soonest), goal);
        if early >= goal {
            return;
        }
        let mut floor = 0;
        while early + 1 < too_late {
            let middle = early + (too_late - early) / 2;
            match end_in(middle) {
                (end, excess) if tick(end) <= goal && excess <= least_excess => {
                    (floor, early) = (middle, tick(end).max(middle))
                }
                _ => too_late = middle,
            }
        }
        let lateness = job.weight * (tick(late_end) - goal) as f64;
        let wait = late_excess <= least_excess && lateness < job.early_weight * (goal - early) as f64;
        end_in(if wait { goal } else { floor });
    }
}
