//! How much work a stretch of time holds, given when it is open and how fast it runs.

use crate::time::{Span, Time};

/// A speed such as 0.1 has no exact binary form, so work this near to done is done.
const SLACK: f64 = 1e-6;

struct Piece {
    span: Span,
    speed: f64,
    /// The work in all earlier pieces.
    before: f64,
}

/// Open time, cut into pieces of one speed.
pub(super) struct Pace(Vec<Piece>);

impl Pace {
    /// `open` is merged. Each list of `speeds` is one resource's, sorted.
    pub(super) fn new(open: &[Span], speeds: &[&[(Span, f64)]]) -> Self {
        let (mut pieces, mut before) = (Vec::with_capacity(open.len()), 0.0);
        for window in open {
            let mut from = window.from;
            while from < window.to {
                let (mut to, mut speed) = (window.to, 1.0);
                for changes in speeds {
                    match changes.get(changes.partition_point(|(span, _)| span.to <= from)) {
                        Some(&(span, factor)) if span.from <= from => {
                            (to, speed) = (to.min(span.to), speed * factor)
                        }
                        Some((span, _)) => to = to.min(span.from),
                        None => {}
                    }
                }
                pieces.push(Piece { span: Span::new(from, to), speed, before });
                before += (to - from) as f64 * speed;
                from = to;
            }
        }
        Self(pieces)
    }

    pub(super) fn is_open(&self, time: Time) -> bool {
        self.0
            .get(self.0.partition_point(|piece| piece.span.to <= time))
            .is_some_and(|piece| piece.span.from <= time)
    }

    fn done_by(&self, time: Time) -> f64 {
        let begun = &self.0[..self.0.partition_point(|piece| piece.span.from < time)];
        begun
            .last()
            .map_or(0.0, |last| last.before + (time.min(last.span.to) - last.span.from) as f64 * last.speed)
    }

    /// The seconds of `work` that are left when the span ends, rounded up; 0 or less when it is done.
    pub(super) fn left(&self, span: Span, work: Time) -> Time {
        let (before, after) = (self.done_by(span.from), self.done_by(span.to));
        (work as f64 - (after - before) - SLACK - (after * 4.0 * f64::EPSILON).min(0.25)).ceil() as Time
    }

    /// The first second by which `work` is done, for work that is done by the span's end.
    pub(super) fn first_done(&self, span: Span, work: Time) -> Time {
        let done = |to: Time| self.left(Span::new(span.from, to), work) <= 0;
        if !done(span.to - 1) {
            return span.to;
        }
        let (mut undone, mut finished) = (span.from, span.to - 1);
        while finished - undone > 1 {
            let middle = undone + (finished - undone) / 2;
            if done(middle) { finished = middle } else { undone = middle }
        }
        finished
    }
}
