//! The earliest place for a task on a given set of lanes.

use smallvec::SmallVec;

use super::booking::Draft;
use super::changeover::Changeover;
use super::pace::{PATIENCE, Stint, first_moment};
use super::pool::Claim;
use super::{LaneId, NONE, Seat, TaskId, Timetable, WayId};
use crate::time::{NEVER, Span, Time};

/// Rounds that a fit may spend beyond all bookings, where little is left to change its luck.
const SPARE_ROUNDS: usize = 60;

/// A task on chosen lanes, looking for a time.
#[derive(Clone, Copy, Debug)]
pub(super) struct Request<'a> {
    pub task: TaskId,
    pub way: WayId,
    pub work: Time,
    pub lanes: &'a [LaneId],
    /// When its job is ready for it.
    pub ready: Time,
    /// It starts no earlier, though its setups may.
    pub start_floor: Time,
    /// It ends no earlier.
    pub end_floor: Time,
    /// A later start is of no use.
    pub limit: Time,
    /// Whether its setup on a carousel waits for the other units rather than stop them.
    pub patient: bool,
}

/// A failed attempt says when to try again; `NEVER` gives up.
pub(super) type Attempt<T> = Result<T, Time>;

impl Timetable {
    /// Fills the draft with the earliest place, if there is one.
    pub(super) fn fit(&self, request: &Request, draft: &mut Draft) -> bool {
        let mut time = request.ready.max(request.start_floor);
        if request.end_floor > time {
            time = self.start_to_end_at(request, time);
        }
        let quiet = time.max(self.latest).max(self.layout.settles);
        // Beyond all bookings every week is alike, so what fails there for some weeks always will.
        let (mut give_up, mut spare) = (NEVER - 1, SPARE_ROUNDS);
        while time <= request.limit.min(give_up) && spare > 0 {
            match self.attempt(request, time, draft) {
                Ok(()) => return true,
                Err(later) => time = later.max(time + 1),
            }
            if time > quiet {
                (give_up, spare) = (give_up.min(time + PATIENCE), spare - 1);
            }
        }
        false
    }

    /// The first start from which the work ends at its floor or later.
    fn start_to_end_at(&self, request: &Request, from: Time) -> Time {
        let late_enough =
            |start| self.process(request, start).is_none_or(|span| span.to >= request.end_floor);
        let guess = (request.end_floor - request.work).max(from);
        if late_enough(guess) && (guess == from || !late_enough(guess - 1)) {
            return guess;
        }
        first_moment(from, request.end_floor, late_enough)
    }

    #[inline]
    fn process(&self, request: &Request, from: Time) -> Option<Span> {
        let pausable = self.layout.tasks[request.task].pausable;
        let stint = Stint { lanes: request.lanes, work: request.work, pausable, scaled: true };
        self.run_with_stops(stint, from, request.limit, None)
    }

    /// Tries the first gaps from `time` on.
    fn attempt(&self, request: &Request, mut time: Time, draft: &mut Draft) -> Attempt<()> {
        let (layout, lanes) = (&*self.layout, request.lanes);
        self.count_effort();
        let gaps = self.common_gaps(request, &mut time)?;
        // Whatever goes wrong inside these gaps, the next ones begin here.
        let next_entry = |slot: usize| self.lines[lanes[slot]].0.get(gaps[slot]);
        let onward = (0..lanes.len()).filter_map(next_entry).map(|e| e.span.to).fold(NEVER, Time::min);
        draft.clear();
        if layout.has_crews {
            (0..lanes.len())
                .filter_map(|slot| Some((lanes[slot], next_entry(slot)?.task)))
                .for_each(|(lane, next)| self.release_setup(next, lane, draft));
        }
        let mut start = time;
        for (slot, &gap) in gaps.iter().enumerate() {
            start = start.max(self.prepare(request, slot, gap, start, draft).ok_or(onward)?);
        }
        let span = self.process(request, start).ok_or(if onward < start { onward } else { NEVER })?;
        if let Some(later) = self.obstacle(request, span, draft) {
            return Err(later.min(onward));
        }
        if layout.has_crews {
            let slots = lanes.iter().zip(&layout.ways[request.way].slots);
            draft.claims.extend(slots.map(|(&lane, slot)| Claim {
                lane,
                span,
                amount: slot.amount as isize,
            }));
        }
        let (family, machine) = (layout.ways[request.way].family, lanes.first().copied().unwrap_or(NONE));
        for (slot, &lane) in lanes.iter().enumerate() {
            let Some(next) = next_entry(slot) else { continue };
            let in_order = span.to <= next.span.from && span.from < next.span.to;
            if !in_order || !self.refit(next.task, lane, Some((span.to, family, machine)), draft) {
                return Err(if start == time { next.span.to } else { onward });
            }
        }
        let booking = &mut draft.booking;
        (booking.way, booking.span, booking.work) = (request.way, span, request.work);
        booking.ready = request.ready;
        booking.excess = self.excess(request.task, booking);
        Ok(())
    }

    /// Moves `time` to where every unit has a gap that might do, and gives the index after each gap.
    #[inline]
    fn common_gaps(&self, request: &Request, time: &mut Time) -> Attempt<SmallVec<[usize; 4]>> {
        let (layout, lanes) = (&*self.layout, request.lanes);
        let room = layout.ways[request.way].least_time(request.work);
        let mut gaps = SmallVec::from_elem(0, lanes.len());
        let (mut agreed, mut slot) = (0, 0);
        while agreed < lanes.len() {
            let line = &self.lines[lanes[slot]];
            agreed += 1;
            gaps[slot] = line.0.len();
            if line.0.last().is_some_and(|last| last.span.to > *time) {
                let (index, from) =
                    line.gap(*time, layout.open_before(lanes[slot], *time), room, request.limit);
                if from > request.limit {
                    return Err(NEVER);
                }
                if from > *time {
                    (*time, agreed) = (from, 1);
                }
                gaps[slot] = index;
            }
            slot = if slot + 1 == lanes.len() { 0 } else { slot + 1 };
        }
        Ok(gaps)
    }

    /// Adds a slot's seat to the draft, with its setup, and says when processing can start on it.
    #[inline]
    fn prepare(
        &self,
        request: &Request,
        slot: usize,
        gap: usize,
        start: Time,
        draft: &mut Draft,
    ) -> Option<Time> {
        let (layout, id) = (&*self.layout, request.lanes[slot]);
        let (way, lane, previous) =
            (&layout.ways[request.way], &layout.lanes[id], self.lines[id].before(gap));
        let left = previous.map_or(0, |entry| entry.span.to);
        let free = left.max(lane.free_from);
        let moves = lane.move_time > 0
            && previous.is_some_and(|entry| self.bookings[entry.task].machine() != request.lanes[0]);
        let arrives = if moves { free.max(left + lane.move_time) } else { free };
        // Several places of one pool share one setup.
        let length = match request.lanes[..slot].contains(&id) {
            true => 0,
            false => layout.setup(id, previous.map(|e| e.family), way.family, way.standard_setup(slot)),
        };
        if length == 0 {
            draft.booking.seats.push(Seat::bare(id));
            return Some(arrives);
        }
        let pausable = layout.tasks[request.task].pausable;
        let from = match (lane.setup_ahead, pausable) {
            (true, _) => free,
            (false, true) => free.max(request.ready),
            (false, false) => free.max(request.ready).max(start - length),
        };
        let changeover = Changeover { lane: id, length, pausable, from, limit: request.limit };
        let seat = self.fit_own_setup(request, changeover, start, draft)?;
        let done = seat.span.to;
        draft.added_setup += length;
        draft.booking.seats.push(seat);
        Some(arrives.max(done))
    }

    /// If anything but the next tasks on its units is in the way of processing: when to try again.
    #[inline]
    fn obstacle(&self, request: &Request, span: Span, draft: &Draft) -> Option<Time> {
        let (layout, task) = (&*self.layout, &self.layout.tasks[request.task]);
        let slots = &layout.ways[request.way].slots;
        for seat in &draft.booking.seats {
            let lane = &layout.lanes[seat.lane];
            if seat.setup > 0 && !task.pausable && !lane.setup_ahead && seat.span.to != span.from {
                return Some(span.from);
            }
            if lane.counted {
                let same = request.lanes.iter().zip(slots).filter(|(other, _)| **other == seat.lane);
                let amount = same.map(|(_, slot)| slot.amount).sum();
                if let Some(later) = self.profiles[seat.lane].blocked(seat.lane, span, amount, &draft.claims)
                {
                    return Some(later);
                }
            }
            let reserved = &layout.reserved[seat.lane];
            if !reserved.is_empty() && task.pinned.is_none() {
                let near = &reserved[reserved.partition_point(|(held, _)| held.to <= span.from)..];
                let mut crossed = near.iter().take_while(|(held, _)| held.from < span.to);
                if let Some((held, _)) = crossed.find(|(_, owner)| !self.bookings[*owner].placed) {
                    return Some(held.to);
                }
            }
        }
        None
    }
}
