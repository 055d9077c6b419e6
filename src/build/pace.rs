//! How long work takes on a set of lanes: calendars, speeds, downtime and a carousel's stops.

use super::{LaneId, Layout};
use crate::model::{Resource, Rest};
use crate::time::{DAY, NEVER, Span, Time};

/// What has not fitted two settled weeks never will; one of them may hold a clock change.
pub(super) const PATIENCE: Time = 15 * DAY;

/// A piece of work to be timed.
#[derive(Clone, Copy, Debug)]
pub struct Stint<'a> {
    /// It advances only while all of these are open.
    pub lanes: &'a [LaneId],
    /// Seconds at normal speed.
    pub work: Time,
    /// Whether closed time may interrupt it.
    pub pausable: bool,
    /// Whether the lanes' speeds apply: they do to processing, not to setups.
    pub scaled: bool,
}

impl Layout {
    /// The earliest span of a stint from `from` on, unless it cannot start by `limit`.
    #[inline]
    pub fn run(&self, stint: Stint, from: Time, limit: Time) -> Option<Span> {
        self.run_between(stint, from, limit, |_| None)
    }

    /// The same, standing still in the stops that `next_stop` finds: the first that ends after a moment.
    #[inline]
    pub(super) fn run_between(
        &self,
        stint: Stint,
        mut from: Time,
        limit: Time,
        next_stop: impl Fn(Time) -> Option<Span>,
    ) -> Option<Span> {
        loop {
            let span = match stint.work {
                0 => Span::new(from, from),
                _ => self.advance(stint, from, limit, &next_stop)?,
            };
            match stint.lanes.iter().filter_map(|&lane| self.downtime_in(lane, span)).max() {
                Some(resume) => from = resume,
                None => return Some(span),
            }
        }
    }

    /// When work that is under way ends. It waits out closed time and `stops`, which are merged.
    pub fn resume(&self, lanes: &[LaneId], Rest { from, work }: Rest, stops: &[Span]) -> Time {
        let stint = Stint { lanes, work, pausable: true, scaled: true };
        let next_stop = |time: Time| stops.get(stops.partition_point(|stop| stop.to <= time)).copied();
        let span = (work > 0).then(|| self.advance(stint, from, NEVER, next_stop)).flatten();
        span.map_or(from + work, |span| span.to)
    }

    /// The end of the first downtime that a span would cross.
    #[inline]
    fn downtime_in(&self, lane: LaneId, span: Span) -> Option<Time> {
        if !self.lanes[lane].has_downtime {
            return None;
        }
        let downtime = &self.resource(lane).downtime;
        let next = downtime.get(downtime.partition_point(|down| down.to <= span.from))?;
        (next.from < span.to).then_some(next.to)
    }

    #[inline]
    fn advance(
        &self,
        stint: Stint,
        from: Time,
        limit: Time,
        next_stop: impl Fn(Time) -> Option<Span>,
    ) -> Option<Span> {
        let limit = limit.min(from.max(self.settles) + PATIENCE);
        let scaled = stint.scaled && stint.lanes.iter().any(|&lane| self.lanes[lane].has_speeds);
        let (mut time, mut start, mut left) = (from, None, stint.work as f64);
        loop {
            let give_up = if start.is_some() { time.max(self.settles) + PATIENCE } else { limit };
            let mut piece = self.common_window(stint.lanes, time, give_up)?;
            if piece.from > time && !stint.pausable {
                if piece.from > limit {
                    return None;
                }
                (start, left) = (None, stint.work as f64);
            }
            if let Some(stop) = next_stop(piece.from) {
                if stop.from <= piece.from {
                    time = stop.to.min(piece.to);
                    continue;
                }
                piece.to = piece.to.min(stop.from);
            }
            let start = *start.get_or_insert(piece.from);
            let speed = if scaled { self.speed(stint.lanes, &mut piece) } else { 1.0 };
            let done = piece.length() as f64 * speed;
            if done >= left - 1e-6 {
                let rest = if scaled { (left / speed - 1e-6).ceil().max(1.0) } else { left };
                return Some(Span::new(start, piece.from + rest as Time));
            }
            (time, left) = (piece.to, left - done);
        }
    }

    /// The first stretch at or after `time` in which all the lanes are open.
    #[inline]
    fn common_window(&self, lanes: &[LaneId], mut time: Time, give_up: Time) -> Option<Span> {
        loop {
            let (mut common, mut last) = (Span::new(time, NEVER), None);
            let mut moved = false;
            for calendar in lanes.iter().filter_map(|&lane| self.lanes[lane].calendar) {
                if last.replace(calendar) != Some(calendar) {
                    let window = self.calendars[calendar].window(common.from);
                    moved |= window.from >= common.to;
                    common = Span::new(window.from, window.to.min(common.to));
                }
            }
            if common.from > give_up {
                return None;
            }
            if !moved {
                return Some(common);
            }
            time = common.from;
        }
    }

    /// The speed at the beginning of a piece, which is cut short where that speed ends.
    fn speed(&self, lanes: &[LaneId], piece: &mut Span) -> f64 {
        let mut speed = 1.0;
        for (index, &lane) in lanes.iter().enumerate() {
            let resource = self.lanes[lane].resource;
            if lanes[..index].iter().any(|&other| self.lanes[other].resource == resource) {
                continue;
            }
            let changes = &self.resource(lane).changes;
            match changes.get(changes.partition_point(|change| change.span.to <= piece.from)) {
                Some(change) if change.span.from <= piece.from => {
                    speed *= change.speed.unwrap_or(1.0);
                    piece.to = piece.to.min(change.span.to);
                }
                Some(change) => piece.to = piece.to.min(change.span.from),
                None => {}
            }
        }
        speed
    }

    fn resource(&self, lane: LaneId) -> &Resource {
        &self.shop.resources[self.lanes[lane].resource]
    }
}

/// The first moment in `from..=to` at which `holds` does, given that it does at `to` and then stays so.
pub(super) fn first_moment(mut from: Time, mut to: Time, holds: impl Fn(Time) -> bool) -> Time {
    while from < to {
        let middle = from + (to - from) / 2;
        if holds(middle) { to = middle } else { from = middle + 1 }
    }
    to
}
