//! What a task waits for, and by how much it misses its hard limits.

use super::{Arc, Booking, LaneId, TaskId, Timetable};
use crate::time::{DAY, NEVER, Time};

/// What a broken rule counts for when it has no length of its own.
pub const BREACH: Time = 30 * DAY;

/// What its links ask of a task.
#[derive(Clone, Copy, Debug)]
pub struct Readiness {
    /// When it is ready.
    pub start: Time,
    /// It may not end before this.
    pub end: Time,
    /// Whether it would take a forbidden route.
    pub forbidden: bool,
}

impl Timetable {
    /// When a task is ready on these lanes. With no lanes, routes do not count.
    #[inline]
    pub fn readiness(&self, task: TaskId, lanes: &[LaneId]) -> Readiness {
        let task = &self.layout.tasks[task];
        let mut ready = Readiness { start: task.release, end: 0, forbidden: false };
        for arc in task.arcs.iter().filter(|arc| self.bookings[arc.from].placed) {
            let (lag, forbidden) = self.least_lag(arc, lanes);
            ready.forbidden |= forbidden;
            let bound = if arc.kind.reaches_end() { &mut ready.end } else { &mut ready.start };
            *bound = (*bound).max(self.source(arc) + lag);
        }
        ready
    }

    /// The least lag of an arc into a task on these lanes, and whether its route is forbidden.
    #[inline]
    pub(super) fn least_lag(&self, arc: &Arc, lanes: &[LaneId]) -> (Time, bool) {
        if !arc.carries {
            return (arc.min, false);
        }
        let earlier = &self.bookings[arc.from];
        let (transport, forbidden) = self.layout.route(earlier.lanes(), lanes);
        (arc.min + self.layout.ways[earlier.way].lag_after + transport, forbidden)
    }

    /// The moment that an arc counts from.
    #[inline]
    fn source(&self, arc: &Arc) -> Time {
        let span = self.bookings[arc.from].span;
        if arc.kind.leaves_end() { span.to } else { span.from }
    }

    /// By how much a booking stretches an arc past its greatest lag.
    pub(super) fn overstretch(&self, arc: &Arc, booking: &Booking) -> Time {
        if arc.max == NEVER || !self.bookings[arc.from].placed {
            return 0;
        }
        let target = if arc.kind.reaches_end() { booking.span.to } else { booking.span.from };
        (target - self.source(arc) - arc.max).max(0)
    }

    /// The seconds by which a booking misses its pin, deadline and greatest lags, or outlasts a calendar.
    pub(super) fn excess(&self, id: TaskId, booking: &Booking) -> Time {
        let (layout, task) = (&self.layout, &self.layout.tasks[id]);
        if task.settled {
            return 0;
        }
        let mut excess = (booking.span.to - task.deadline).max(0)
            + task.pinned.map_or(0, |start| (booking.span.from - start).abs())
            + task.arcs.iter().map(|arc| self.overstretch(arc, booking)).sum::<Time>();
        let overtime = |lane: LaneId, end: Time| (end - layout.lanes[lane].closes).max(0);
        for seat in &booking.seats {
            if booking.work > 0 {
                excess += overtime(seat.lane, booking.span.to);
            } else if seat.setup > 0 {
                excess += overtime(seat.lane, seat.span.to);
            }
            excess += seat.crew.iter().map(|&lane| overtime(lane, seat.span.to)).sum::<Time>();
        }
        let forbidden = !layout.shop.routes.is_empty() && {
            let lanes: smallvec::SmallVec<[LaneId; 4]> = booking.lanes().collect();
            self.readiness(id, &lanes).forbidden
        };
        excess + BREACH * (Time::from(forbidden) + Time::from(booking.forced))
    }
}
