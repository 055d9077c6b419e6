//! How much work an empty shop's resources can do together in one go.

use crate::model::{Resource, ResourceId, ResourceKind, Shop};
use crate::time::{CALENDAR_SPAN, DAY, NEVER, Span, Time, intersect, merge, overlapping, subtract};

/// Long enough to hold every weekly shift in both summer and winter time.
const CYCLE: Time = 400 * DAY;

/// Work to find room for.
#[derive(Clone, Copy)]
pub(super) struct Work {
    pub(super) from: Time,
    pub(super) length: Time,
    pub(super) pausable: bool,
    /// Setups keep their own pace.
    pub(super) paced: bool,
}

/// What limits one resource, its calendar aside.
struct Limits {
    /// When it has no unit, and work pauses.
    absent: Vec<Span>,
    /// Downtime, and when a pool has no place: work cannot cross these.
    barred: Vec<Span>,
    /// After this, nothing about it changes but the weekly shifts.
    settled: Time,
}

pub(super) struct Room<'a> {
    shop: &'a Shop,
    limits: Vec<Limits>,
    /// Each calendar's windows, and how far they have been unrolled.
    calendars: Vec<(Vec<Span>, Time)>,
    /// How many spans have been looked at.
    pub(super) effort: usize,
}

impl<'a> Room<'a> {
    pub(super) fn new(shop: &'a Shop) -> Self {
        let last_edge =
            |spans: &[Span]| spans.last().map_or(0, |last| if last.to < NEVER { last.to } else { last.from });
        let limits = |resource: &Resource| {
            let barred = merge([resource.downtime.clone(), without_places(resource)].concat());
            let hours = resource.calendar.map(|calendar| &shop.calendars[calendar]);
            let edges = hours.map_or(0, |hours| last_edge(&hours.open).max(last_edge(&hours.closed)));
            let settled = edges.max(last_edge(&barred)).max(resource.changes.last().map_or(0, |c| c.span.to));
            Limits { absent: resource.absences(0), barred, settled }
        };
        let calendars = vec![(Vec::new(), 0); shop.calendars.len()];
        Self { shop, limits: shop.resources.iter().map(limits).collect(), calendars, effort: 0 }
    }

    /// The most of the work that fits in one go; its length or more when it all does.
    pub(super) fn most(&mut self, resources: &[ResourceId], work: Work) -> Time {
        let settled = resources.iter().map(|&id| self.limits[id].settled).fold(work.from, Time::max);
        let mut reach = 4 * DAY + work.length;
        loop {
            let to = (work.from + reach).min(settled + CYCLE);
            let (most, last) = self.longest_run(resources, work, Span::new(work.from, to));
            if most >= work.length {
                return most;
            }
            if to == settled + CYCLE {
                // From here on every year is alike, so a run that has lasted one goes on for ever.
                let endless = last
                    .is_some_and(|run| run.to > to - 8 * DAY && (work.pausable || run.length() > 8 * DAY));
                return if endless { work.length } else { most };
            }
            reach *= 8;
        }
    }

    /// The most work in one run inside `within`, and the last open window there.
    fn longest_run(&mut self, resources: &[ResourceId], work: Work, within: Span) -> (Time, Option<Span>) {
        let (mut open, mut barred) = (vec![within], Vec::new());
        for &id in resources {
            if let Some(calendar) = self.shop.resources[id].calendar {
                open = intersect(&open, self.windows(calendar, within));
            }
            let absent = overlapping(&self.limits[id].absent, within, |&span| span);
            if !absent.is_empty() {
                open = subtract(&open, absent);
            }
            barred.extend_from_slice(overlapping(&self.limits[id].barred, within, |&span| span));
            self.effort += 1 + absent.len() + barred.len();
        }
        let barred = merge(barred);
        if !barred.is_empty() {
            open = subtract(&open, &barred);
        }
        let (mut most, mut run, mut previous) = (0.0, 0.0, within.from);
        for &window in &open {
            let crossed = !overlapping(&barred, Span::new(previous, window.from), |&span| span).is_empty();
            run = self.work_in(resources, window, work.paced)
                + if work.pausable && !crossed { run } else { 0.0 };
            (most, previous) = (f64::max(most, run), window.to);
        }
        ((most + 1e-3) as Time, open.last().copied())
    }

    fn work_in(&mut self, resources: &[ResourceId], window: Span, paced: bool) -> f64 {
        let (mut from, mut work) = (window.from, 0.0);
        while from < window.to {
            let (mut to, mut speed) = (window.to, 1.0);
            for &id in resources.iter().filter(|_| paced) {
                let changes = &self.shop.resources[id].changes;
                match changes.get(changes.partition_point(|change| change.span.to <= from)) {
                    Some(now) if now.span.from <= from => {
                        (to, speed) = (to.min(now.span.to), speed * now.speed.unwrap_or(1.0))
                    }
                    Some(next) => to = to.min(next.span.from),
                    None => {}
                }
            }
            (from, work) = (to, work + (to - from) as f64 * speed);
            self.effort += 1;
        }
        work
    }

    fn windows(&mut self, calendar: usize, within: Span) -> &[Span] {
        let (windows, reach) = &mut self.calendars[calendar];
        if *reach < within.to {
            *reach = if within.to > CALENDAR_SPAN { NEVER } else { 2 * within.to };
            *windows = self.shop.calendars[calendar].windows(&self.shop.clock, Span::new(0, *reach));
            self.effort += 10 * windows.len();
        }
        let windows = overlapping(windows, within, |&span| span);
        self.effort += windows.len();
        windows
    }
}

fn without_places(resource: &Resource) -> Vec<Span> {
    let ResourceKind::Pool(usual) = resource.kind else { return Vec::new() };
    let spans = |open: bool| {
        let changes =
            resource.changes.iter().filter(|change| change.capacity.is_some_and(|n| (n > 0) == open));
        merge(changes.map(|change| change.span).collect())
    };
    if usual > 0 { spans(false) } else { subtract(&[Span::new(0, NEVER)], &spans(true)) }
}
