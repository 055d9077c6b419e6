//! Compiles resources and the routes between them.

use super::values::short;
use super::{Compiler, Names};
use crate::model::faults::Path;
use crate::model::problem::{self, Capacity};
use crate::model::suggest::quoted;
use crate::model::{Change, Resource, ResourceKind, Route, limits};
use crate::sort::sort_by_numbers;
use crate::time::Span;

/// The places of an unlimited pool that a change limits for a while.
pub(crate) const ENDLESS: usize = 1 << 30;

impl<'a> Compiler<'a> {
    pub(super) fn resources(&mut self) {
        let (problem, faults) = (self.problem, &mut self.values.faults);
        let calendar_ids = problem.calendars.iter().flatten().map(|calendar| calendar.id.as_str());
        let calendars = Names::new(Path::Root.field("calendars"), calendar_ids, faults);
        let table_ids = problem.setups.iter().flatten().map(|table| table.id.as_str());
        let tables = Names::new(Path::Root.field("setups"), table_ids, faults);
        let list = Path::Root.field("resources");
        for (at, resource) in list.items(&problem.resources) {
            let resource = self.one_resource(at, resource, &calendars, &tables);
            self.shop.resources.push(resource);
        }
        let units: usize = self.shop.resources.iter().fold(0, |sum, r| r.unit_count().saturating_add(sum));
        if units > limits::UNITS {
            let message = format!(
                "There are {units} units in all, and the limit is {}. Give large groups a \"capacity\" instead.",
                limits::UNITS
            );
            self.fault("too-large", list, message);
        }
        // A crew may be listed after the machine that it sets up.
        for (index, resource) in problem.resources.iter().enumerate() {
            if let Some(crew) = &resource.setup_crew {
                self.shop.resources[index].setup_crew = self.crew(list.index(index).field("setupCrew"), crew);
            }
        }
    }

    fn one_resource(
        &mut self,
        at: Path,
        source: &'a problem::Resource,
        calendars: &Names,
        tables: &Names,
    ) -> Resource {
        let mut kind = self.kind(at, source);
        let before = self.values.faults.count();
        let changes = self.changes(at.field("changes"), source);
        self.hours_are_sound &= self.values.faults.count() == before;
        if kind == ResourceKind::Unlimited && changes.iter().any(|change| change.capacity.is_some()) {
            kind = ResourceKind::Pool(ENDLESS);
        }
        for (skill, &level) in source.skills.iter().flatten() {
            self.values.amount(at.field("skills").field(skill), Some(level));
        }
        let faults = &mut self.values.faults;
        let calendar = source.calendar.as_deref().and_then(|id| {
            calendars.find(at.field("calendar"), ("calendar", id), "Add it to \"calendars\".", faults)
        });
        let setups = (source.setups.as_deref()).and_then(|id| {
            tables.find(at.field("setups"), ("setup table", id), "Add it to \"setups\".", faults)
        });
        let (carousel, pool) = (source.carousel == Some(true), source.capacity.is_some());
        let move_time = self.values.duration(at.field("moveTime"), &source.move_time);
        for (field, given) in [("carousel", carousel), ("moveTime", move_time > 0)] {
            if given && pool {
                let message = format!(
                    "\"{field}\" is about units, and {} is a pool. Write \"units\" for \"capacity\", or remove it.",
                    quoted(&source.id)
                );
                self.fault("no-effect", at.field(field), message);
            }
        }
        Resource {
            id: source.id.clone(),
            kind,
            calendar,
            downtime: join_overlaps(self.spans(at.field("downtime"), &source.downtime)),
            changes,
            setups: setups.filter(|_| !pool),
            initial_family: self.families.id_if(&source.initial_family),
            setup_ahead: source.setup_ahead == Some(true),
            setup_crew: None,
            carousel,
            move_time,
        }
    }

    fn kind(&mut self, at: Path, source: &problem::Resource) -> ResourceKind {
        if source.units.is_some() && source.capacity.is_some() {
            let message = "It has both \"units\" and \"capacity\". Keep \"units\" for machines or people that each \
                have a sequence, or \"capacity\" for a pool.";
            self.fault("conflict", at, message);
        }
        match source.capacity {
            Some(Capacity::Unlimited(_)) => ResourceKind::Unlimited,
            Some(Capacity::Places(places)) => {
                (self.values.count(at.field("capacity"), Some(places), limits::PLACES))
                    .map_or(ResourceKind::Unlimited, ResourceKind::Pool)
            }
            None => ResourceKind::Units(
                self.values.count(at.field("units"), source.units, limits::UNITS).unwrap_or(1),
            ),
        }
    }

    fn changes(&mut self, list: Path, source: &problem::Resource) -> Vec<Change> {
        let mut changes: Vec<(usize, Change)> = (source.changes.iter().flatten().enumerate())
            .filter_map(|(index, change)| Some((index, self.change(list.index(index), change, source)?)))
            .collect();
        sort_by_numbers(&mut changes, |(_, change)| [change.span.from, change.span.to, 0, 0]);
        let mut kept: Vec<(usize, Change)> = Vec::new();
        for (index, change) in changes {
            match kept.last() {
                Some(&(earlier, last)) if change.span.from < last.span.to => {
                    let message = format!(
                        "It overlaps {} from {}. Cut the two into spans that do not overlap; one may set several things.",
                        list.index(earlier),
                        self.shop.clock.spell(change.span.from)
                    );
                    self.fault("overlapping-changes", list.index(index), message);
                }
                _ => kept.push((index, change)),
            }
        }
        kept.into_iter().map(|(_, change)| change).collect()
    }

    fn change(&mut self, at: Path, change: &problem::Change, owner: &problem::Resource) -> Option<Change> {
        let pool = owner.capacity.is_some();
        let (own, other) = if pool { ("capacity", "units") } else { ("units", "capacity") };
        if (if pool { change.units } else { change.capacity }).is_some() {
            let message =
                format!("{} has \"{own}\", not \"{other}\". Change its \"{own}\".", quoted(&owner.id));
            self.fault("no-effect", at.field(other), message);
        } else if change.speed.is_none() && change.units.or(change.capacity).is_none() {
            self.fault("no-effect", at, format!("It changes nothing. Add \"speed\" or \"{own}\"."));
        }
        let speed = change.speed.filter(|speed| (1.0 / limits::SPEED..=limits::SPEED).contains(speed));
        if let (Some(given), None) = (change.speed, speed) {
            let (given, most) = (short(given), limits::SPEED);
            let message = format!(
                "A speed of {given} is not between {} and {most}. To stop work, set \"{own}\" to 0 or add downtime.",
                1.0 / most
            );
            self.fault("out-of-range", at.field("speed"), message);
        }
        let units = self.values.count(at.field("units"), change.units.filter(|_| !pool), limits::UNITS);
        let capacity =
            self.values.count(at.field("capacity"), change.capacity.filter(|_| pool), limits::PLACES);
        Some(Change { span: self.values.span(at, &change.from, &change.to)?, speed, units, capacity })
    }

    pub(super) fn routes(&mut self) {
        for (at, route) in Path::Root.field("routes").items(self.problem.routes.iter().flatten()) {
            let ends =
                self.resource(at.field("from"), &route.from).zip(self.resource(at.field("to"), &route.to));
            let time = self.values.duration(at.field("time"), &route.time);
            match (&route.time, route.forbidden) {
                (None, None) => {
                    self.fault("missing-field", at, "Give the route a \"time\", or \"forbidden\": true.")
                }
                (Some(_), Some(true)) => {
                    self.fault("conflict", at, "A forbidden route has no \"time\". Keep one.")
                }
                _ => {}
            }
            let Some(ends) = ends else { continue };
            let strictest = self.shop.routes.entry(ends).or_insert(Route::Takes(0));
            *strictest = match *strictest {
                Route::Takes(other) if route.forbidden != Some(true) => Route::Takes(time.max(other)),
                _ => Route::Forbidden,
            };
        }
    }
}

/// Spans that only touch stay apart: work of no length fits between them.
fn join_overlaps(mut spans: Vec<Span>) -> Vec<Span> {
    sort_by_numbers(&mut spans, |span| [span.from, span.to, 0, 0]);
    spans.dedup_by(|next, kept| {
        let overlaps = next.from < kept.to;
        if overlaps {
            kept.to = kept.to.max(next.to);
        }
        overlaps
    });
    spans
}
