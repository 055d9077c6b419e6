//! The present moment, and the work that has begun before it.

use super::{OpId, PinnedUse, Placement, Schedule, Shop};
use crate::time::{CALENDAR_SPAN, Time, nearest_second};

/// What is recorded of one batch of an operation.
#[derive(Clone, Debug)]
pub struct Progress {
    /// The batch; 0 for a job that is not split.
    pub batch: usize,
    /// The real start of processing.
    pub start: Time,
    /// The real end.
    pub end: Option<Time>,
    /// The work still to do; never given with `end`.
    pub left: Option<Time>,
    /// When `left` was true; the present when absent.
    pub at: Option<Time>,
    /// An index into the operation's modes.
    pub mode: Option<usize>,
    /// Resources that are among its uses.
    pub uses: Vec<PinnedUse>,
}

impl Progress {
    /// The last moment that it tells of.
    pub fn latest(&self) -> Time {
        self.end.or(self.at).unwrap_or(self.start)
    }
}

/// Work that goes on from a moment. It pauses for downtime as for closed time, pausable or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rest {
    /// The moment.
    pub from: Time,
    /// Seconds of work at normal speed.
    pub work: Time,
}

impl Shop {
    /// What is recorded of a batch.
    pub fn progress(&self, op: OpId, batch: usize) -> Option<&Progress> {
        let records = &self.ops[op].progress;
        records.binary_search_by_key(&batch, |record| record.batch).ok().map(|index| &records[index])
    }

    /// The present for a schedule: the problem's, or the one that it was planned from if that is later.
    pub fn now_with(&self, schedule: &Schedule) -> Option<Time> {
        let seconds = |units: f64| (units * self.clock.unit as f64).clamp(0.0, CALENDAR_SPAN as f64);
        self.now.max(schedule.now.map(|units| nearest_second(seconds(units))))
    }

    /// Whether a placement is history at `now`: its processing has begun.
    pub fn has_begun(&self, placed: &Placement, now: Option<Time>) -> bool {
        now.is_some_and(|now| placed.start < now || self.progress(placed.op, placed.batch).is_some())
    }

    /// The work that decides the end of a placement: what is recorded as left, or else all from its start.
    pub fn rest(&self, placed: &Placement, now: Time) -> Rest {
        let record = self.progress(placed.op, placed.batch);
        let (from, work) = match record.and_then(|record| Some((record.at, record.left?))) {
            Some((at, left)) => (at.unwrap_or(now), left),
            None => (placed.start, self.ops[placed.op].modes[placed.mode].work.of(placed.quantity)),
        };
        Rest { from: from.max(0), work }
    }
}
