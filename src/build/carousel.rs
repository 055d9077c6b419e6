//! On a carousel, a setup on one unit stops the work on all the others.

use smallvec::SmallVec;

use super::booking::Draft;
use super::fit::{Attempt, Request};
use super::pace::Stint;
use super::pool::Claim;
use super::{LaneId, Seat, TaskId, Timetable};
use crate::time::{Span, Time};

impl Timetable {
    /// Times processing that stands still in the setups of its carousels, and in `extra`.
    #[inline]
    pub(super) fn run_with_stops(
        &self,
        stint: Stint,
        from: Time,
        limit: Time,
        extra: Option<Span>,
    ) -> Option<Span> {
        let layout = &*self.layout;
        let carousels = || stint.lanes.iter().map(|&lane| &layout.lanes[lane]).filter(|lane| lane.carousel);
        if carousels().next().is_none() {
            return layout.run(stint, from, limit);
        }
        layout.run_between(stint, from, limit, |time| {
            let stops = carousels().filter_map(|lane| next_stop(&self.stops[lane.resource], time));
            stops.chain(extra.filter(|stop| stop.to > time)).min()
        })
    }

    /// The tasks whose work on the carousel's other units a seat's setup falls into.
    pub(super) fn stopped_by<'a>(&'a self, seat: &'a Seat) -> impl Iterator<Item = TaskId> + 'a {
        let resource = self.layout.lanes[seat.lane].resource;
        let units = self.layout.first_lane[resource]..self.layout.first_lane[resource + 1];
        units.filter(|&lane| lane != seat.lane).flat_map(|lane| {
            let line = &self.lines[lane];
            let during =
                line.0[line.index_at(seat.span.from)..].iter().take_while(|e| e.span.from < seat.span.to);
            during.filter(|entry| entry.span.length() > 0).map(|entry| entry.task)
        })
    }

    /// Lets a setup stop its carousel: the draft gets the later ends of the work that stands still.
    pub(super) fn stop_carousel(&self, request: &Request, seat: &Seat, draft: &mut Draft) -> Attempt<()> {
        let layout = &*self.layout;
        let resource = layout.lanes[seat.lane].resource;
        let own =
            draft.booking.seats.iter().filter(|s| s.setup > 0 && layout.lanes[s.lane].resource == resource);
        let mut setups = own.map(|other| other.span).chain(next_stop(&self.stops[resource], seat.span.from));
        if let Some(other) = setups.find(|other| other.from < seat.span.to && seat.span.from < other.to) {
            return Err(other.to);
        }
        let carousels = request.lanes.iter().filter(|&&lane| layout.lanes[lane].carousel).count();
        let stretched = draft.stretches.len();
        for task in self.stopped_by(seat) {
            let span = self.bookings[task].span;
            let patient = request.patient || carousels > 1;
            let outcome = if span.from >= seat.span.from && !patient {
                // Work cannot start while it stands still.
                Err(span.from + 1)
            } else if draft.stretches[stretched..].iter().any(|&(other, _)| other == task) {
                Ok(())
            } else if patient || self.stretch(request, task, seat.span, draft).is_none() {
                Err(span.to)
            } else {
                Ok(())
            };
            outcome.inspect_err(|_| draft.stretches.truncate(stretched))?;
        }
        Ok(())
    }

    /// Ends a placed task later for one more stop, if nothing that is placed or requested is in the way.
    fn stretch(&self, request: &Request, task: TaskId, stop: Span, draft: &mut Draft) -> Option<()> {
        let (layout, booking) = (&*self.layout, &self.bookings[task]);
        let lanes: SmallVec<[LaneId; 4]> = booking.lanes().collect();
        let stint =
            Stint { lanes: &lanes, work: booking.work, pausable: layout.tasks[task].pausable, scaled: true };
        let start = Some(booking.span.from).filter(|_| !layout.tasks[task].settled)?;
        let end = self.run_with_stops(stint, start, start, Some(stop)).filter(|span| span.from == start)?.to;
        let more = Span::new(booking.span.to, end);
        for &follower in &layout.tasks[task].followers {
            let waits = follower == request.task || self.bookings[follower].placed;
            (!waits || (follower != request.task && self.can_wait(follower, task, end))).then_some(())?;
        }
        for (&id, slot) in lanes.iter().zip(&layout.ways[booking.way].slots) {
            let lane = &layout.lanes[id];
            if lane.is_unit() {
                (!request.lanes.contains(&id)).then_some(())?;
                let line = &self.lines[id];
                if let Some(next) = line.0.get(line.index_of(task, booking.span) + 1) {
                    let next = &self.bookings[next.task];
                    let seat = &next.seats[next.seat_on(id)];
                    let travel = if next.machine() == booking.machine() { 0 } else { lane.move_time };
                    (end + travel <= next.span.from && (seat.setup == 0 || end <= seat.span.from))
                        .then_some(())?;
                }
            }
            if lane.counted {
                self.profiles[id].blocked(id, more, slot.amount, &draft.claims).is_none().then_some(())?;
                draft.claims.push(Claim { lane: id, span: more, amount: slot.amount as isize });
            }
        }
        draft.stretches.push((task, end));
        Some(())
    }

    /// Whether a placed follower is none the worse if `task` ends at `end`.
    fn can_wait(&self, follower: TaskId, task: TaskId, end: Time) -> bool {
        let booking = &self.bookings[follower];
        let lanes: SmallVec<[LaneId; 4]> = booking.lanes().collect();
        let mut arcs =
            self.layout.tasks[follower].arcs.iter().filter(|arc| arc.from == task && arc.kind.leaves_end());
        arcs.all(|arc| {
            let by = if arc.kind.reaches_end() { booking.span.to } else { booking.ready };
            self.overstretch(arc, booking) == 0 && end + self.least_lag(arc, &lanes).0 <= by
        })
    }
}

fn next_stop(stops: &[Span], time: Time) -> Option<Span> {
    stops.get(stops.partition_point(|stop| stop.to <= time)).copied()
}
