//! The sequence of one unit, and the gaps in it.

use super::TaskId;
use crate::time::{Span, Time};

/// A task's processing on a unit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub span: Span,
    /// The same span on the unit's count of open time, so that a gap's room is one subtraction.
    pub open: Span,
    pub task: TaskId,
    pub family: usize,
}

/// A unit's entries, in the order they run.
#[derive(Clone, Debug, Default)]
pub(super) struct Line(pub Vec<Entry>);

impl Line {
    /// The index of the first entry that ends after `time`: where a task that starts then belongs.
    #[inline]
    pub fn index_at(&self, time: Time) -> usize {
        match self.0.last() {
            Some(last) if last.span.to > time => self.0.partition_point(|entry| entry.span.to <= time),
            _ => self.0.len(),
        }
    }

    /// The index of a task that is booked for `span`.
    pub fn index_of(&self, task: TaskId, span: Span) -> usize {
        let first = self.0.partition_point(|entry| entry.span < span);
        first + self.0[first..].iter().position(|entry| entry.task == task).expect("the task is on its line")
    }

    /// The first gap from `time` on with `room` of open time, as the index after it and its first moment.
    /// `open` is the unit's open time before `time`. Past `limit` any later moment may be given.
    #[inline]
    pub fn gap(&self, mut time: Time, mut open: Time, room: Time, limit: Time) -> (usize, Time) {
        let first = self.index_at(time);
        for (offset, entry) in self.0[first..].iter().enumerate() {
            let fits = entry.open.from - open >= room && entry.span.from >= time && entry.span.to > time;
            if fits || time > limit {
                return (first + offset, time);
            }
            (time, open) = (entry.span.to, entry.open.to);
        }
        (self.0.len(), time)
    }

    /// The entry before an index.
    #[inline]
    pub fn before(&self, index: usize) -> Option<&Entry> {
        self.0.get(index.wrapping_sub(1))
    }
}
