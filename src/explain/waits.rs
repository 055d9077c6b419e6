//! Cuts a placement's time, from ready to end, into pieces that each have one cause.

use serde::Serialize;

use super::study::{Row, Study};
use crate::build::LaneId;
use crate::model::Use;
use crate::objective::Measure;
use crate::sort::sort_by_numbers;
use crate::time::{NEVER, Span, Time, intersect, overlapping, subtract};

/// What a stretch of a job's time goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Cause {
    /// Its own processing.
    Work,
    /// Its own setup, or one that stops its carousel.
    Setup,
    /// A resource is busy with other work.
    Queue,
    /// A resource is outside its hours.
    Closed,
    /// A resource is down.
    Downtime,
    /// A least lag, cooling or transport, or a tool on its way from another machine.
    Lag,
    /// It waits for another operation or job.
    Link,
    /// It is not released yet.
    Release,
    /// It had not begun by the present.
    Now,
    /// It is pinned to a later start.
    Pin,
    /// It is held back so as not to be early, or to keep a greatest lag.
    Held,
    /// Nothing stops it, and starting sooner would gain nothing that the search could find.
    Slack,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub span: Span,
    pub cause: Cause,
    pub lane: Option<LaneId>,
}

/// A span of time that is being shared out: each cause takes its part of what is left.
struct Share {
    left: Vec<Span>,
    pieces: Vec<Piece>,
}

impl Share {
    fn new(span: Span) -> Self {
        Self { left: Vec::from_iter((span.length() > 0).then_some(span)), pieces: Vec::new() }
    }

    fn near<'a>(&self, spans: &'a [Span]) -> &'a [Span] {
        let whole =
            self.left.first().zip(self.left.last()).map(|(first, last)| Span::new(first.from, last.to));
        whole.map_or(&[], |whole| overlapping(spans, whole, |&span| span))
    }

    fn take(&mut self, spans: &[Span], cause: Cause, lane: Option<LaneId>) {
        let near = self.near(spans);
        if !near.is_empty() {
            self.pieces.extend(intersect(&self.left, near).into_iter().map(|span| Piece {
                span,
                cause,
                lane,
            }));
            self.left = subtract(&self.left, near);
        }
    }

    fn give_rest(mut self, cause: Cause, lane: Option<LaneId>) -> Vec<Piece> {
        self.pieces.extend(self.left.iter().map(|&span| Piece { span, cause, lane }));
        sort_by_numbers(&mut self.pieces, |piece| [piece.span.from, 0, 0, 0]);
        self.pieces
    }
}

impl Study<'_> {
    fn take_pauses<'u>(&self, share: &mut Share, uses: impl Iterator<Item = &'u Use> + Clone) {
        let lanes = || uses.clone().map(|used| (self.layout.lane_of(used), used.resource));
        lanes().for_each(|(lane, _)| share.take(&self.closed[lane], Cause::Closed, Some(lane)));
        lanes()
            .for_each(|(lane, resource)| share.take(&self.downtime[resource], Cause::Downtime, Some(lane)));
    }

    /// The time from a placement's start up to `until`.
    pub(super) fn running(&self, row: Row, until: Time) -> Vec<Piece> {
        let placed = self.placed(row);
        let mut share = Share::new(Span::new(placed.start, until));
        self.take_pauses(&mut share, placed.uses.iter());
        placed.uses.iter().for_each(|used| {
            share.take(&self.stops[used.resource], Cause::Setup, Some(self.layout.lane_of(used)))
        });
        share.give_rest(Cause::Work, None)
    }

    /// The time from `ready` up to a placement's start, in order.
    pub(super) fn waiting(&self, row: Row, ready: Time) -> Vec<Piece> {
        let placed = self.placed(row);
        let whole = Span::new(ready, placed.start);
        let mut share = Share::new(whole);
        self.take_pauses(&mut share, placed.uses.iter());
        for used in &placed.uses {
            let own = used.setup.as_ref().map(|setup| setup.span);
            share.take(own.as_slice(), Cause::Setup, Some(self.layout.lane_of(used)));
        }
        let setups: Vec<Piece> =
            share.pieces.iter().filter(|piece| piece.cause == Cause::Setup).copied().collect();
        let crew = placed.uses.iter().flat_map(|used| &used.setup).flat_map(|setup| &setup.crew);
        self.take_queues(&mut share, placed.uses.iter());
        self.take_pauses(&mut share, crew.clone());
        self.take_queues(&mut share, crew);
        for used in &placed.uses {
            let (lane, travel) = (self.layout.lane_of(used), self.shop.resources[used.resource].move_time);
            share.take(&self.stops[used.resource], Cause::Setup, Some(lane));
            let machine = |row: Row| self.placed(row).uses.first().map(|used| self.layout.lane_of(used));
            for hold in (travel > 0).then(|| self.last_before(lane, placed.start, row)).into_iter().flatten()
            {
                let moving = (machine(hold.row) != machine(row))
                    .then(|| Span::new(hold.span.to, hold.span.to + travel));
                share.take(moving.as_slice(), Cause::Lag, Some(lane));
            }
        }
        let mut pieces = share.give_rest(Cause::Slack, None);
        let last = pieces.iter().rposition(|piece| piece.cause != Cause::Setup);
        let free = last.filter(|&last| pieces[last].cause == Cause::Slack);
        // If it was free to go and had its reason to stay, the resources are not what kept it.
        let has_reason = || self.motive(row) != Cause::Slack || Some(ready) < self.shop.now;
        if (free.is_some() && has_reason()) || self.is_pinned(row) {
            let mut share = Share::new(whole);
            for Piece { span, cause, lane } in setups {
                share.take(&[span], cause, lane);
            }
            let cause = self.motive(row);
            if cause == Cause::Slack {
                share.take(&[Span::new(ready, self.shop.now.unwrap_or(0).max(ready))], Cause::Now, None);
            }
            return share.give_rest(cause, None);
        }
        // A gap that was too short goes to whatever cut it short.
        for at in (1..free.unwrap_or(pieces.len())).rev() {
            if pieces[at - 1].cause == Cause::Slack {
                pieces[at - 1] = Piece { span: pieces[at - 1].span, ..pieces[at] };
            }
        }
        pieces
    }

    /// The lane that is full for longest takes its time first.
    fn take_queues<'u>(&self, share: &mut Share, uses: impl Iterator<Item = &'u Use>) {
        let mut queues: Vec<_> = uses
            .map(|used| (self.layout.lane_of(used), self.full(self.layout.lane_of(used), used.amount)))
            .collect();
        if queues.len() > 1 {
            let time = |full: &[Span]| {
                intersect(&share.left, share.near(full)).iter().map(|span| span.length()).sum::<Time>()
            };
            sort_by_numbers(&mut queues, |(_, full)| [-time(full), 0, 0, 0]);
        }
        queues.iter().for_each(|(lane, full)| share.take(full, Cause::Queue, Some(*lane)));
    }

    fn is_pinned(&self, row: Row) -> bool {
        let placed = self.placed(row);
        let mut pins = self.shop.ops[placed.op].pins.iter();
        pins.any(|pin| pin.start == Some(placed.start) && pin.batch.is_none_or(|batch| batch == placed.batch))
    }

    /// Why a placement waits when its resources are free.
    fn motive(&self, row: Row) -> Cause {
        let (placed, job) = (self.placed(row), &self.shop.jobs[self.job_of(row)]);
        let mut terms = self.shop.objective.iter().flat_map(|level| &level.terms);
        let minds_earliness = job.early_weight > 0.0 && terms.any(|term| term.0 == Measure::Earliness);
        let tasks = &self.layout.tasks;
        let is_tied = self.layout.task_of(placed).is_some_and(|task| {
            let arcs = tasks[task].followers.iter().flat_map(|&follower| &tasks[follower].arcs);
            arcs.into_iter().any(|arc| arc.from == task && arc.max != NEVER)
        });
        if self.is_pinned(row) {
            Cause::Pin
        } else if self.ties(row).iter().any(|tie| tie.of_end && tie.until >= placed.end) {
            Cause::Link
        } else if minds_earliness || is_tied {
            Cause::Held
        } else {
            Cause::Slack
        }
    }
}
