//! Where and when one task runs.

use smallvec::SmallVec;

use super::pool::Claim;
use super::{LaneId, NONE, TaskId, WayId};
use crate::time::{Span, Time};

/// A task's place in a timetable.
#[derive(Clone, Debug, Default)]
pub struct Booking {
    /// Whether the rest holds now; otherwise it tells where the task last was.
    pub placed: bool,
    /// How it is done.
    pub way: WayId,
    /// Its processing.
    pub span: Span,
    /// Its processing time at normal speed.
    pub work: Time,
    /// When its job was ready for it.
    pub ready: Time,
    /// By how many seconds it misses its hard limits.
    pub excess: Time,
    /// Whether it had no lawful place at all, and was put down regardless.
    pub forced: bool,
    /// Orders the tasks of no length that share a moment.
    pub stamp: u64,
    /// One for each slot of its way.
    pub seats: SmallVec<[Seat; 2]>,
}

impl Booking {
    /// The lane of its first need, or `NONE`.
    #[inline]
    pub fn machine(&self) -> LaneId {
        self.seats.first().map_or(NONE, |seat| seat.lane)
    }

    /// Its lanes.
    pub fn lanes(&self) -> impl Iterator<Item = LaneId> + '_ {
        self.seats.iter().map(|seat| seat.lane)
    }

    /// Sorts bookings as they run.
    pub fn order(&self) -> [i64; 4] {
        [self.span.from, self.span.to, self.stamp as i64, 0]
    }

    pub(super) fn seat_on(&self, lane: LaneId) -> usize {
        self.lanes().position(|other| other == lane).expect("the task uses the lane it is booked on")
    }
}

/// A lane that a task holds, and the setup before it.
#[derive(Clone, Debug, Default)]
pub struct Seat {
    /// The lane.
    pub lane: LaneId,
    /// The setup's length in open time; 0 for none.
    pub setup: Time,
    /// When the setup runs.
    pub span: Span,
    /// A lane for each slot of the resource's crew.
    pub crew: Vec<LaneId>,
}

impl Seat {
    /// A seat with no setup.
    pub fn bare(lane: LaneId) -> Self {
        Self { lane, ..Self::default() }
    }
}

/// A booking under trial, with what it would do to others.
#[derive(Clone, Debug, Default)]
pub(super) struct Draft {
    pub booking: Booking,
    /// New setups for the tasks that would follow it.
    pub refits: Vec<(TaskId, Seat)>,
    /// Later ends for the tasks that its setup would stop.
    pub stretches: Vec<(TaskId, Time)>,
    /// What all of this takes from, and gives back to, counted lanes.
    pub claims: Vec<Claim>,
    /// The setup time that it adds to the plan, refits included.
    pub added_setup: Time,
}

impl Draft {
    pub fn clear(&mut self) {
        self.booking.seats.clear();
        self.booking.forced = false;
        self.refits.clear();
        self.stretches.clear();
        self.claims.clear();
        self.added_setup = 0;
    }
}
