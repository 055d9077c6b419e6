//! What a chart draws behind the bars, in time units, so that it need parse no date or duration.

use std::collections::HashMap;

use serde::Serialize;

use super::compile::ENDLESS;
use super::problem::{Capacity, Level, Unlimited};
use super::{Resource, ResourceKind, Shop};
use crate::time::{CALENDAR_SPAN, DAY, NEVER, Span, Time, merge, subtract};

/// A problem's calendars, downtime and dates as plain numbers of time units.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Timeline {
    /// Time 0 in milliseconds since 1970, when the problem has a `start`.
    pub origin: Option<f64>,
    /// Seconds in one time unit.
    pub unit_seconds: f64,
    /// The IANA name of the shop's zone.
    pub time_zone: String,
    /// The present.
    pub now: Option<f64>,
    /// The end of the frozen span, if there is one.
    pub frozen_until: Option<f64>,
    /// No operation ends later.
    pub horizon: Option<f64>,
    /// The length of a planning period.
    pub period: Option<f64>,
    /// The levels of the objective, defaults applied.
    pub objective: Vec<Level>,
    /// In the problem's order.
    pub resources: Vec<TimelineResource>,
    /// Each distinct list of closed spans, inside the stretch asked for.
    pub closures: Vec<Vec<(f64, f64)>>,
    /// In the problem's order.
    pub jobs: Vec<TimelineJob>,
}

/// A resource over time.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct TimelineResource {
    /// Its id.
    pub id: String,
    /// How many units it ever has; 0 for a pool.
    pub units: usize,
    /// A pool's usual places.
    pub capacity: Option<Capacity>,
    /// For each unit, or once for a pool, an index into `closures`.
    pub closed: Vec<usize>,
    /// All its downtime.
    pub downtime: Vec<(f64, f64)>,
    /// All its changes.
    pub changes: Vec<TimelineChange>,
    /// Whether a setup on one unit stops the others.
    pub carousel: bool,
}

/// A span in which a resource differs from its usual self.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct TimelineChange {
    /// When it begins.
    pub from: f64,
    /// When it ends.
    pub to: f64,
    /// A factor on the pace of processing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub speed: Option<f64>,
    /// Units numbered this and up are closed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub units: Option<usize>,
    /// The pool's places.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<usize>,
}

/// A job's dates.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct TimelineJob {
    /// Its id.
    pub id: String,
    /// Its release, and at least 0.
    pub release: f64,
    /// When it is wanted.
    pub due: Option<f64>,
    /// A hard limit on its end.
    pub deadline: Option<f64>,
}

impl Timeline {
    /// Closed time is listed between `from` and `to`, in time units: by default from time 0 up to the horizon,
    /// or for a year without one.
    pub fn new(shop: &Shop, from: Option<f64>, to: Option<f64>) -> Self {
        let clock = &shop.clock;
        let units = |time: Time| clock.in_units(time);
        let seconds = |units: f64| ((units * clock.unit as f64).round() as Time).clamp(0, CALENDAR_SPAN);
        let from = from.map_or(0, seconds);
        let to = to.map(seconds).or(shop.horizon).unwrap_or(from + 366 * DAY).min(CALENDAR_SPAN);
        let mut closures = Closures::new(shop, Span::new(from, to.max(from)));
        let level = |level: &crate::objective::Level| match level.terms[..] {
            [(measure, 1.0)] => Level::Measure(measure),
            _ => Level::Sum(level.terms.iter().copied().collect()),
        };
        let job = |job: &super::Job| TimelineJob {
            id: job.id.clone(),
            release: units(job.release),
            due: job.due.map(units),
            deadline: job.deadline.map(units),
        };
        Self {
            origin: clock.origin.map(|origin| origin.as_millisecond() as f64),
            unit_seconds: clock.unit as f64,
            time_zone: clock.zone_name.clone(),
            now: shop.now.map(units),
            frozen_until: (shop.frozen > 0).then(|| units(shop.now.unwrap_or(0) + shop.frozen)),
            horizon: shop.horizon.map(units),
            period: shop.period.map(units),
            objective: shop.objective.iter().map(level).collect(),
            resources: shop
                .resources
                .iter()
                .map(|resource| describe(shop, resource, &mut closures))
                .collect(),
            closures: closures.lists.iter().map(|list| in_units(shop, list)).collect(),
            jobs: shop.jobs.iter().map(job).collect(),
        }
    }
}

fn in_units(shop: &Shop, spans: &[Span]) -> Vec<(f64, f64)> {
    spans.iter().map(|span| (shop.clock.in_units(span.from), shop.clock.in_units(span.to))).collect()
}

fn describe(shop: &Shop, resource: &Resource, closures: &mut Closures) -> TimelineResource {
    let units = resource.unit_count();
    let (capacity, rows) = match resource.kind {
        ResourceKind::Units(_) => (None, units),
        ResourceKind::Unlimited | ResourceKind::Pool(ENDLESS) => (Some(Unlimited::Unlimited.into()), 1),
        ResourceKind::Pool(places) => (Some(places.into()), 1),
    };
    let change = |change: &super::Change| TimelineChange {
        from: shop.clock.in_units(change.span.from),
        to: shop.clock.in_units(change.span.to),
        speed: change.speed,
        units: change.units,
        capacity: change.capacity,
    };
    TimelineResource {
        id: resource.id.clone(),
        units,
        capacity,
        closed: (0..rows).map(|unit| closures.index(resource, unit)).collect(),
        downtime: in_units(shop, &resource.downtime),
        changes: resource.changes.iter().map(change).collect(),
        carousel: resource.carousel,
    }
}

struct Closures<'a> {
    shop: &'a Shop,
    within: Span,
    lists: Vec<Vec<Span>>,
    /// By calendar and the spans in which the unit is taken away.
    known: HashMap<(Option<usize>, Vec<Span>), usize>,
}

impl<'a> Closures<'a> {
    fn new(shop: &'a Shop, within: Span) -> Self {
        Self { shop, within, lists: Vec::new(), known: HashMap::new() }
    }

    fn index(&mut self, resource: &Resource, unit: usize) -> usize {
        let all = [self.within];
        let key = (resource.calendar, resource.absences(unit));
        *self.known.entry(key).or_insert_with_key(|(calendar, away)| {
            let open = calendar
                .map_or(all.to_vec(), |c| self.shop.calendars[c].windows(&self.shop.clock, self.within));
            self.lists.push(subtract(&all, &subtract(&open, away)));
            self.lists.len() - 1
        })
    }
}

impl Resource {
    /// When a unit is closed because the number of units is too low, merged; never for a pool.
    pub(super) fn absences(&self, unit: usize) -> Vec<Span> {
        let ResourceKind::Units(base) = self.kind else { return Vec::new() };
        let unusual =
            self.changes.iter().filter(|c| c.units.is_some_and(|units| (unit < units) != (unit < base)));
        let unusual = merge(unusual.map(|change| change.span).collect());
        if unit < base { unusual } else { subtract(&[Span::new(0, NEVER)], &unusual) }
    }
}
