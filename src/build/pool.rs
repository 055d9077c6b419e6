//! The free places of a pool over time. A unit that serves in setup crews is counted as a pool of one.

use super::{LaneId, LaneKind, Layout};
use crate::time::{NEVER, Span, Time};

/// Places that a placement under trial would take, or give back when negative.
#[derive(Clone, Copy, Debug)]
pub(super) struct Claim {
    pub lane: LaneId,
    pub span: Span,
    pub amount: isize,
}

/// A step function: from each moment on, so many places are free.
#[derive(Clone, Debug, Default)]
pub(super) struct Profile(Vec<(Time, isize)>);

impl Profile {
    pub fn new(layout: &Layout, lane: LaneId) -> Self {
        let lane = &layout.lanes[lane];
        let LaneKind::Pool(places) = lane.kind else { return Self(vec![(-NEVER, 1)]) };
        let mut profile = Self(vec![(-NEVER, places as isize)]);
        for change in &layout.shop.resources[lane.resource].changes {
            profile.take(change.span, places as isize - change.capacity.unwrap_or(places) as isize);
        }
        profile
    }

    /// Takes places for a span; a negative amount gives them back.
    pub fn take(&mut self, span: Span, amount: isize) {
        if span.length() == 0 {
            return;
        }
        let (from, to) = (self.cut(span.from), self.cut(span.to));
        self.0[from..to].iter_mut().for_each(|step| step.1 -= amount);
        for index in [to, from] {
            if self.0[index].1 == self.0[index - 1].1 {
                self.0.remove(index);
            }
        }
    }

    /// If the places are not free for all of `span`, given the claims on `lane`: when to try again.
    pub fn blocked(&self, lane: LaneId, span: Span, amount: usize, claims: &[Claim]) -> Option<Time> {
        let mut from = span.from;
        while from < span.to {
            let (mut wanted, mut until) = (amount as isize, NEVER);
            for claim in claims.iter().filter(|claim| claim.lane == lane && claim.span.to > from) {
                if claim.span.from <= from {
                    wanted += claim.amount;
                    until = until.min(claim.span.to);
                } else {
                    until = until.min(claim.span.from);
                }
            }
            if let Some(resume) = self.shortage(Span::new(from, until.min(span.to)), wanted) {
                return Some(resume.min(until));
            }
            from = until;
        }
        None
    }

    /// The end of the first stretch in `span` with too few places.
    fn shortage(&self, span: Span, wanted: isize) -> Option<Time> {
        let steps = &self.0[self.0.partition_point(|step| step.0 <= span.from) - 1..];
        let short = steps.iter().take_while(|step| step.0 < span.to).position(|step| step.1 < wanted)?;
        Some(steps[short..].iter().find(|step| step.1 >= wanted).map_or(NEVER, |step| step.0))
    }

    /// The index of a step that begins at `time`, made if need be.
    fn cut(&mut self, time: Time) -> usize {
        let after = self.0.partition_point(|step| step.0 <= time);
        if self.0[after - 1].0 == time {
            return after - 1;
        }
        self.0.insert(after, (time, self.0[after - 1].1));
        after
    }
}
