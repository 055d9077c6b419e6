//! Finds a time and a crew for a setup, and mends the setup of a task that gets a new predecessor.

use smallvec::{SmallVec, smallvec};

use super::booking::Draft;
use super::fit::Request;
use super::pace::Stint;
use super::pool::Claim;
use super::{LaneId, Layout, Seat, TaskId, Timetable};
use crate::time::{NEVER, Span, Time};

/// How many crews are timed for one setup before the best so far is taken.
const CREW_TRIALS: usize = 200;

/// A setup looking for a time.
#[derive(Clone, Copy, Debug)]
pub(super) struct Changeover {
    pub lane: LaneId,
    pub length: Time,
    pub pausable: bool,
    /// It starts no earlier than `from` and no later than `limit`.
    pub from: Time,
    pub limit: Time,
}

/// The lane to be set up and the crew chosen so far, and the best full crew.
struct Muster {
    lanes: SmallVec<[LaneId; 4]>,
    best: Option<(Time, Seat)>,
    trials: usize,
}

impl Layout {
    /// What a seat's setup holds of counted lanes: its crew, and its own unit. -1 gives them back.
    pub(super) fn setup_claims<'a>(
        &'a self,
        seat: &'a Seat,
        sign: isize,
    ) -> impl Iterator<Item = Claim> + 'a {
        let lane = &self.lanes[seat.lane];
        let crew = seat.crew.iter().zip(&self.crews[lane.resource]).map(|(&lane, slot)| (lane, slot.amount));
        crew.chain(lane.is_unit().then_some((seat.lane, 1)))
            .filter(|&(lane, _)| self.lanes[lane].counted)
            .map(move |(lane, amount)| Claim { lane, span: seat.span, amount: sign * amount as isize })
    }
}

impl Timetable {
    /// A setup for the requested task itself, whose processing might begin at `start`.
    #[inline]
    pub(super) fn fit_own_setup(
        &self,
        request: &Request,
        changeover: Changeover,
        start: Time,
        draft: &mut Draft,
    ) -> Option<Seat> {
        // A carousel's setup cannot be moved afterwards, so it should not block its unit long before need.
        if self.layout.lanes[changeover.lane].carousel {
            let late = Changeover { from: changeover.from.max(start - changeover.length), ..changeover };
            let (claimed, stretched) = (draft.claims.len(), draft.stretches.len());
            match self.claim_setup(request, late, draft) {
                Some(seat) if seat.span.to <= start || late.from == changeover.from => return Some(seat),
                _ => {
                    draft.claims.truncate(claimed);
                    draft.stretches.truncate(stretched);
                }
            }
        }
        self.claim_setup(request, changeover, draft)
    }

    /// The earliest setup, with its crew and its stop of a carousel claimed in the draft.
    #[inline]
    fn claim_setup(&self, request: &Request, mut changeover: Changeover, draft: &mut Draft) -> Option<Seat> {
        loop {
            let seat = self.fit_setup(changeover, &draft.claims)?;
            let claimed = draft.claims.len();
            if self.layout.has_crews {
                draft.claims.extend(self.layout.setup_claims(&seat, 1));
            }
            if !self.layout.lanes[seat.lane].carousel {
                return Some(seat);
            }
            let Err(later) = self.stop_carousel(request, &seat, draft) else { return Some(seat) };
            draft.claims.truncate(claimed);
            changeover.from = later;
        }
    }

    /// The setup that ends first, over all crews.
    #[inline]
    pub(super) fn fit_setup(&self, changeover: Changeover, claims: &[Claim]) -> Option<Seat> {
        let Changeover { lane, length, .. } = changeover;
        if self.layout.crews[self.layout.lanes[lane].resource].is_empty() {
            let span = self.time_setup(changeover, &[lane], claims)?;
            return Some(Seat { lane, setup: length, span, crew: Vec::new() });
        }
        let mut muster = Muster { lanes: smallvec![lane], best: None, trials: CREW_TRIALS };
        self.muster(changeover, claims, 0, &mut muster);
        muster.best.map(|(_, seat)| seat)
    }

    /// Adds one member to the crew in every way, from the candidate at `first` on: the slots are alike.
    fn muster(&self, changeover: Changeover, claims: &[Claim], first: usize, muster: &mut Muster) {
        let layout = &*self.layout;
        let Some(span) = self.time_setup(changeover, &muster.lanes, claims) else { return };
        // A crew that has left for good is the last resort.
        let overtime = muster.lanes[1..].iter().any(|&lane| span.to > layout.lanes[lane].closes);
        let price = span.to + if overtime { NEVER } else { 0 };
        if muster.best.as_ref().is_some_and(|(best, _)| *best <= price) {
            return;
        }
        let Some(slot) = layout.crews[layout.lanes[changeover.lane].resource].get(muster.lanes.len() - 1)
        else {
            let crew = muster.lanes[1..].to_vec();
            muster.best = Some((price, Seat { lane: changeover.lane, setup: changeover.length, span, crew }));
            return;
        };
        for (index, &lane) in slot.candidates.iter().enumerate().skip(first) {
            let done = muster.best.as_ref().is_some_and(|(best, _)| *best == price || muster.trials == 0);
            if done {
                return;
            }
            if !(layout.lanes[lane].is_unit() && muster.lanes.contains(&lane)) {
                muster.trials = muster.trials.saturating_sub(1);
                muster.lanes.push(lane);
                self.muster(Changeover { from: span.from, ..changeover }, claims, index, muster);
                muster.lanes.pop();
            }
        }
    }

    /// The earliest span in which the lane, `lanes[0]`, and this crew are all open and free.
    #[inline]
    fn time_setup(&self, changeover: Changeover, lanes: &[LaneId], claims: &[Claim]) -> Option<Span> {
        let layout = &*self.layout;
        let stint = Stint { lanes, work: changeover.length, pausable: changeover.pausable, scaled: false };
        let mut from = changeover.from;
        while from <= changeover.limit && from < NEVER {
            self.count_effort();
            let span = layout.run(stint, from, changeover.limit)?;
            if !layout.has_crews {
                return Some(span);
            }
            let slots = &layout.crews[layout.lanes[lanes[0]].resource];
            let amount = |lane: LaneId| {
                let crew = lanes[1..].iter().zip(slots).filter(|(other, _)| **other == lane);
                crew.map(|(_, slot)| slot.amount).sum::<usize>()
                    + usize::from(layout.lanes[lane].is_unit() && lane == lanes[0])
            };
            let counted = lanes.iter().filter(|&&lane| layout.lanes[lane].counted && amount(lane) > 0);
            match counted
                .filter_map(|&lane| self.profiles[lane].blocked(lane, span, amount(lane), claims))
                .max()
            {
                Some(later) => from = later,
                None => return Some(span),
            }
        }
        None
    }

    /// Gives back, for the draft, what the setup of `task` on `lane` holds, since [`Self::refit`] will redo it.
    pub(super) fn release_setup(&self, task: TaskId, lane: LaneId, draft: &mut Draft) {
        let booking = &self.bookings[task];
        let seat = &booking.seats[booking.seat_on(lane)];
        if seat.setup > 0 && !self.layout.lanes[lane].carousel {
            draft.claims.extend(self.layout.setup_claims(seat, -1));
        }
    }

    /// Whether a placed task can keep its start when its predecessor on `lane` has this end, family and
    /// machine. If its setup must change for that, the draft gets the new one.
    #[inline]
    pub(super) fn refit(
        &self,
        task: TaskId,
        id: LaneId,
        previous: Option<(Time, usize, LaneId)>,
        draft: &mut Draft,
    ) -> bool {
        let (layout, booking) = (&*self.layout, &self.bookings[task]);
        let (lane, way, slot) = (&layout.lanes[id], &layout.ways[booking.way], booking.seat_on(id));
        let (old, start) = (&booking.seats[slot], booking.span.from);
        let free = previous.map_or(0, |(end, ..)| end);
        if previous.is_some_and(|(.., machine)| machine != booking.machine()) && free + lane.move_time > start
        {
            return false;
        }
        let length =
            layout.setup(id, previous.map(|(_, family, _)| family), way.family, way.standard_setup(slot));
        let unchanged = length == old.setup && (length == 0 || old.span.from >= free);
        // A carousel's setup is woven into the work that it stops.
        if lane.carousel || (unchanged && (length == 0 || !layout.has_crews)) {
            return unchanged;
        }
        let mut seat = Seat::bare(id);
        if length > 0 {
            let pausable = layout.tasks[task].pausable;
            let from = match (lane.setup_ahead, pausable) {
                (true, _) => free.max(lane.free_from),
                (false, true) => free.max(booking.ready),
                (false, false) => free.max(booking.ready).max(start - length),
            };
            let changeover = Changeover { lane: id, length, pausable, from, limit: start - length };
            match self.fit_setup(changeover, &draft.claims) {
                Some(found) if found.span.to <= start => seat = found,
                _ => return false,
            }
            if layout.has_crews {
                draft.claims.extend(layout.setup_claims(&seat, 1));
            }
        }
        draft.added_setup += length - old.setup;
        draft.refits.push((task, seat));
        true
    }
}
