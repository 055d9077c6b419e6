//! One lane for each unit and each pool.

use std::collections::HashMap;

use super::LaneId;
use crate::build::calendar::Calendar;
use crate::model::{Resource, ResourceId, ResourceKind, Shop};
use crate::time::{Hours, NEVER, Span, Time, merge, subtract};

/// What kind of place a lane is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LaneKind {
    /// One unit, with a sequence.
    Unit,
    /// A pool of this many places, changes aside.
    Pool(usize),
    /// A pool that never fills.
    Unlimited,
}

/// A unit or a pool, with the rules of its resource close at hand.
#[derive(Clone, Debug)]
pub struct Lane {
    /// The resource it belongs to.
    pub resource: ResourceId,
    /// Unit or pool.
    pub kind: LaneKind,
    /// An index into the layout's calendars; always open without one.
    pub calendar: Option<usize>,
    /// When it closes for good, or `NEVER`.
    pub closes: Time,
    /// No new work or setup starts before this: the present, or the end of its settled work.
    pub free_from: Time,
    /// Its setup table; never one for a pool.
    pub setups: Option<usize>,
    /// The family it is set up for at time 0.
    pub initial_family: Option<usize>,
    /// Whether a setup may run before the job is ready.
    pub setup_ahead: bool,
    /// Whether a setup here stops the resource's other units.
    pub carousel: bool,
    /// Clock time to move between two machines.
    pub move_time: Time,
    /// Whether it has downtime.
    pub has_downtime: bool,
    /// Whether its speed ever changes.
    pub has_speeds: bool,
    /// Its highest speed, and at least 1.
    pub top_speed: f64,
    /// Whether its load is counted: a pool, or a unit that setups may take as their crew.
    pub counted: bool,
}

impl Lane {
    /// Whether it has a sequence.
    #[inline]
    pub fn is_unit(&self) -> bool {
        self.kind == LaneKind::Unit
    }
}

pub(super) fn compile(shop: &Shop) -> (Vec<Lane>, Vec<LaneId>, Vec<Calendar>) {
    let mut in_crew = vec![false; shop.resources.len()];
    for need in shop.resources.iter().filter_map(|resource| resource.setup_crew) {
        shop.needs[need].eligible.iter().for_each(|&resource| in_crew[resource] = true);
    }
    let (mut lanes, mut first_lane, mut calendars) = (Vec::new(), Vec::new(), Vec::<Calendar>::new());
    let mut known = HashMap::new();
    for (id, resource) in shop.resources.iter().enumerate() {
        first_lane.push(lanes.len());
        let kind = match resource.kind {
            ResourceKind::Units(_) => LaneKind::Unit,
            ResourceKind::Pool(places) => LaneKind::Pool(places),
            ResourceKind::Unlimited => LaneKind::Unlimited,
        };
        let unit = kind == LaneKind::Unit;
        let speeds = || resource.changes.iter().filter_map(|change| change.speed);
        for number in 0..if unit { resource.unit_count() } else { 1 } {
            let absent = absences(resource, number);
            let calendar = (resource.calendar.is_some() || !absent.is_empty()).then(|| {
                *known.entry((resource.calendar, absent)).or_insert_with_key(|(base, absent)| {
                    let always = || Hours { open: vec![Span::new(0, NEVER)], ..Hours::default() };
                    let mut hours = base.map_or_else(always, |base| shop.calendars[base].clone());
                    hours.closed = merge([hours.closed.as_slice(), absent].concat());
                    calendars.push(Calendar::new(hours, &shop.clock));
                    calendars.len() - 1
                })
            });
            lanes.push(Lane {
                resource: id,
                kind,
                calendar,
                closes: calendar.map_or(NEVER, |calendar| calendars[calendar].closes),
                free_from: shop.now.unwrap_or(0),
                setups: resource.setups.filter(|_| unit),
                initial_family: resource.initial_family,
                setup_ahead: resource.setup_ahead,
                carousel: resource.carousel && resource.unit_count() > 1,
                move_time: resource.move_time,
                has_downtime: !resource.downtime.is_empty(),
                has_speeds: speeds().next().is_some(),
                top_speed: speeds().fold(1.0, f64::max),
                counted: matches!(kind, LaneKind::Pool(_)) || (unit && in_crew[id]),
            });
        }
    }
    first_lane.push(lanes.len());
    (lanes, first_lane, calendars)
}

/// When changes in the number of units keep this one closed.
fn absences(resource: &Resource, unit: usize) -> Vec<Span> {
    let ResourceKind::Units(base) = resource.kind else { return Vec::new() };
    let spans = |present: bool| {
        let changes = resource.changes.iter().filter(|c| c.units.is_some_and(|n| (unit < n) == present));
        merge(changes.map(|change| change.span).collect())
    };
    if unit < base { spans(false) } else { subtract(&[Span::new(0, NEVER)], &spans(true)) }
}
