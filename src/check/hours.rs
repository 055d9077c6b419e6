//! When the resources of some work are open, stand still, or change speed.

use std::collections::HashMap;

use super::pace::Pace;
use super::sequences::Changeover;
use crate::model::{Change, ResourceId, ResourceKind, Shop, Use};
use crate::sort::sort_by_numbers;
use crate::time::{Span, Time, intersect, merge, overlapping, subtract};

/// Something that bears on the pace of work. Work with the same influences shares its tables.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Influence {
    Calendar(usize),
    /// A unit of a resource whose number of units changes.
    Unit(ResourceId, usize),
    Carousel(ResourceId, usize),
    Speed(ResourceId),
}

impl Influence {
    pub(super) fn rank(&self) -> [i64; 4] {
        let [kind, id, unit] = match *self {
            Self::Calendar(calendar) => [0, calendar, 0],
            Self::Unit(resource, unit) => [1, resource, unit],
            Self::Carousel(resource, unit) => [2, resource, unit],
            Self::Speed(resource) => [3, resource, 0],
        };
        [kind as i64, id as i64, unit as i64, 0]
    }
}

pub(super) struct ShopHours<'a> {
    shop: &'a Shop,
    /// For each calendar, the first that equals it, and that one's windows.
    twins: Vec<usize>,
    calendars: Vec<Vec<Span>>,
    /// The rest are by resource.
    unit_changes: Vec<Vec<(Span, usize)>>,
    speeds: Vec<Vec<(Span, f64)>>,
    /// A carousel's setups, each with its unit.
    stops: Vec<Vec<(Span, usize)>>,
}

impl<'a> ShopHours<'a> {
    /// `until` says, by resource, how far its calendar is needed.
    pub(super) fn new(shop: &'a Shop, until: &[Time], setups: &[Changeover]) -> Self {
        let mut firsts = HashMap::new();
        let twins: Vec<usize> = shop
            .calendars
            .iter()
            .enumerate()
            .map(|(index, hours)| *firsts.entry(hours).or_insert(index))
            .collect();
        let mut reach = vec![0; twins.len()];
        for (resource, &until) in shop.resources.iter().zip(until) {
            resource.calendar.into_iter().for_each(|c| reach[twins[c]] = until.max(reach[twins[c]]));
        }
        let windows =
            shop.calendars.iter().zip(reach).map(|(hours, to)| hours.windows(&shop.clock, Span::new(0, to)));
        let mut stops = vec![Vec::new(); shop.resources.len()];
        for changeover in setups.iter().filter(|setup| shop.resources[setup.used.resource].carousel) {
            stops[changeover.used.resource]
                .extend(changeover.used.unit.map(|unit| (changeover.setup.span, unit)));
        }
        stops.iter_mut().for_each(set_apart);
        let (unit_changes, speeds) =
            (changes(shop, |change| change.units), changes(shop, |change| change.speed));
        Self { shop, twins, calendars: windows.collect(), unit_changes, speeds, stops }
    }

    /// Adds what bears on work that holds `used`. A setup is neither slowed nor stopped.
    pub(super) fn add_influences(&self, used: &Use, processing: bool, found: &mut Vec<Influence>) {
        let id = used.resource;
        found.extend(
            self.shop.resources[id].calendar.map(|calendar| Influence::Calendar(self.twins[calendar])),
        );
        if let Some(unit) = used.unit {
            found.extend((!self.unit_changes[id].is_empty()).then_some(Influence::Unit(id, unit)));
            found.extend((processing && !self.stops[id].is_empty()).then_some(Influence::Carousel(id, unit)));
        }
        found.extend((processing && !self.speeds[id].is_empty()).then_some(Influence::Speed(id)));
    }

    /// The merged windows inside `within` in which all is open.
    pub(super) fn open(&self, influences: &[Influence], within: Span) -> Vec<Span> {
        influences.iter().fold(vec![within], |open, &influence| match influence {
            Influence::Calendar(calendar) => {
                intersect(&open, overlapping(&self.calendars[calendar], within, |&span| span))
            }
            Influence::Unit(resource, unit) => {
                let usual =
                    matches!(self.shop.resources[resource].kind, ResourceKind::Units(base) if unit < base);
                let changes = overlapping(&self.unit_changes[resource], within, |change| change.0);
                let unusual = merge(changes.iter().filter(|c| (unit < c.1) != usual).map(|c| c.0).collect());
                if usual { subtract(&open, &unusual) } else { intersect(&open, &unusual) }
            }
            Influence::Carousel(..) | Influence::Speed(_) => open,
        })
    }

    pub(super) fn pace(&self, influences: &[Influence], within: Span, open: &[Span]) -> Pace {
        let (mut stops, mut speeds) = (Vec::new(), Vec::new());
        for &influence in influences {
            match influence {
                Influence::Carousel(resource, unit) => {
                    let setups = overlapping(&self.stops[resource], within, |stop| stop.0);
                    stops.extend(setups.iter().filter(|stop| stop.1 != unit).map(|stop| stop.0));
                }
                Influence::Speed(resource) => speeds.push(self.speeds[resource].as_slice()),
                Influence::Calendar(_) | Influence::Unit(..) => {}
            }
        }
        if stops.is_empty() {
            Pace::new(open, &speeds)
        } else {
            Pace::new(&subtract(open, &merge(stops)), &speeds)
        }
    }
}

fn changes<T>(shop: &Shop, value: impl Fn(&Change) -> Option<T>) -> Vec<Vec<(Span, T)>> {
    let of = |changes: &[Change]| {
        changes.iter().filter_map(|change| Some((change.span, value(change)?))).collect()
    };
    shop.resources.iter().map(|resource| of(&resource.changes)).collect()
}

/// Sorts stops and trims those that overlap, a fault that is reported elsewhere, so that they can be searched.
fn set_apart(stops: &mut Vec<(Span, usize)>) {
    sort_by_numbers(stops, |(span, _)| [span.from, span.to, 0, 0]);
    let mut free = Time::MIN;
    stops.retain_mut(|(span, _)| {
        span.from = span.from.max(free);
        free = free.max(span.to);
        span.from < span.to
    });
}
