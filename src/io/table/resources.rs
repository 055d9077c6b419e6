//! The Resources, Downtime, Changes and Routes sheets.

use std::collections::BTreeMap;

use super::field::Field::{self, *};
use super::grid::{Line, Spot};
use super::kind::Kind;
use super::reader::Reader;
use crate::io::text::{is_one_of, key};
use crate::io::value::list;
use crate::model::problem::{self, Change, Resource, Route, Unlimited};
use crate::model::suggest::quoted;

impl<'a> Reader<'a> {
    /// Reads the resources that have a row of their own, and gives those rows.
    pub fn listed_resources(&mut self) -> Vec<Line<'a>> {
        let mut lines = Vec::new();
        for line in self.lines(Kind::Resources) {
            let Some(id) = self.name(line.get(Machine)) else {
                self.missing(line, &[Machine], "This row names no resource. Name one, or delete the row.");
                continue;
            };
            if let Some(first) = self.resources.find_as(&id, self.exact) {
                let rest = format!(
                    "is already listed in row {}. Keep one row for it.",
                    lines.get(first).map_or(0, |line: &Line| line.row.number)
                );
                self.report.fault(line.get(Machine).unwrap_or(line.at(0)).issue("duplicate-id", &rest));
                continue;
            }
            self.origins.add(("resources", self.resources.add(&id), "", 0), line);
            let resource = self.resource(id, line);
            self.problem.resources.push(resource);
            lines.push(line);
        }
        self.resources_are_listed = !lines.is_empty();
        // A crew may be listed further down.
        for (at, line) in lines.iter().enumerate() {
            if let Some(spot) = line.get(SetupCrew) {
                self.problem.resources[at].setup_crew =
                    self.text(Some(spot)).map(|text| self.need(spot, &text));
            }
        }
        lines
    }

    fn resource(&mut self, id: String, line: Line) -> Resource {
        let (name, meta) = self.labels(line);
        let capacity = line.get(Capacity).and_then(|spot| {
            if !self.exact {
                self.note_column(
                    spot,
                    "Read as the number of operations that a resource holds at once, not as its hours",
                );
            }
            let endless = spot.text() == "∞"
                || is_one_of(
                    &key(&spot.text()),
                    "unlimited infinite unbegrenzt ilimitada ilimitado illimitee onbeperkt nieograniczona",
                );
            if endless {
                Some(Unlimited::Unlimited.into())
            } else {
                self.count(Some(spot), 0).map(problem::Capacity::Places)
            }
        });
        Resource {
            id,
            group: self.name(line.get(Group)).map(|group| self.groups.spelling(&group, self.exact)),
            skills: line.get(Skills).and_then(|spot| self.skills(spot)),
            units: self.count(line.get(Units), 0),
            capacity,
            calendar: self.name(line.get(Calendar)),
            setups: self.name(line.get(SetupTable)),
            initial_family: self.family(line.get(InitialFamily)),
            setup_ahead: self.truth(line.get(SetupAhead)),
            carousel: self.truth(line.get(Carousel)),
            move_time: self.duration(line.get(MoveTime)),
            name,
            meta,
            ..Resource::default()
        }
    }

    /// `weld: 2; paint`, where a skill without a level has level 1.
    fn skills(&mut self, spot: Spot) -> Option<BTreeMap<String, f64>> {
        let (text, mut skills) = (self.text(Some(spot))?, BTreeMap::new());
        for part in list::split(&text, &[';', ',', '|']) {
            let (skill, level) = match list::split(part, &[':'])[..] {
                [skill] => (skill, Some(1.0)),
                [skill, level] => (skill, level.parse().ok().filter(|level: &f64| level.is_finite())),
                _ => (part, None),
            };
            skills.insert(
                list::unquote(skill),
                level.or_else(|| {
                    self.refuse(
                        spot,
                        "bad-value",
                        "is not a list of skills. Write one such as \"weld: 2; paint\".",
                    )
                })?,
            );
        }
        Some(skills)
    }

    pub fn family(&mut self, spot: Option<Spot>) -> Option<String> {
        self.name(spot).map(|family| self.families.spelling(&family, self.exact))
    }

    /// The resources that a cell lists by id or group. Unknown ones have no work, and get a note.
    pub fn resources_in(&mut self, spot: Spot) -> Vec<usize> {
        let text = self.text(Some(spot)).unwrap_or_default();
        let whole = self.resources_named(&list::unquote(&text));
        if !whole.is_empty() {
            return whole;
        } else if is_one_of(&key(&text), "all alle todos todas tous toutes wszystkie") {
            return (0..self.problem.resources.len()).collect();
        }
        let mut found = Vec::new();
        for name in list::split(&text, &['|', ';', ',']).into_iter().map(list::unquote) {
            let named = self.resources_named(&name);
            if named.is_empty() {
                let text = format!(
                    "Not read, because no operation uses the resource, in {}",
                    spot.line.table.source.label
                );
                let hint =
                    if self.report.is_full(&text) { String::new() } else { self.resources.hint(&name) };
                self.report.note_each(
                    text,
                    format!(
                        "row {} ({}{hint})",
                        spot.line.row.number,
                        quoted(&name) + if hint.is_empty() { "" } else { "." }
                    ),
                );
            }
            found.extend(named);
        }
        found
    }

    fn required_resources(&mut self, line: Line, field: Field) -> Vec<usize> {
        line.get(field).map(|spot| self.resources_in(spot)).unwrap_or_else(|| {
            self.missing(line, &[field], "This row names no resource. Name one, or write \"all\".");
            Vec::new()
        })
    }

    pub fn downtime_and_changes(&mut self) {
        for line in self.lines(Kind::Downtime) {
            let (resources, Some(span)) = (self.required_resources(line, Machine), self.span(line)) else {
                continue;
            };
            for at in resources {
                let downtime = self.problem.resources[at].downtime.get_or_insert_default();
                self.origins.add(("resources", at, "downtime", downtime.len()), line);
                downtime.push(span.clone());
            }
        }
        for line in self.lines(Kind::Changes) {
            let (speed, units, capacity) = (
                self.number(line.get(Speed)),
                self.count(line.get(Units), 0),
                self.count(line.get(Capacity), 0),
            );
            let (resources, Some(span)) = (self.required_resources(line, Machine), self.span(line)) else {
                continue;
            };
            let change = Change {
                from: span.from,
                to: span.to,
                speed,
                units,
                capacity,
                name: span.name,
                meta: span.meta,
            };
            for at in resources {
                let changes = self.problem.resources[at].changes.get_or_insert_default();
                self.origins.add(("resources", at, "changes", changes.len()), line);
                changes.push(change.clone());
            }
        }
    }

    pub fn routes(&mut self) {
        for line in self.lines(Kind::Routes) {
            let barred = line.get(Time).is_some_and(|spot| key(&spot.text()) == "forbidden");
            let time = self.duration(line.get(Time).filter(|_| !barred));
            let forbidden = self
                .truth(line.get(Forbidden))
                .filter(|&forbidden| forbidden || self.exact)
                .or(barred.then_some(true));
            let (name, meta) = self.labels(line);
            let route = Route { time, forbidden, name, meta, ..Route::default() };
            let (sources, targets) =
                (self.required_resources(line, Previous), self.required_resources(line, Next));
            if sources.len() * targets.len() > 10_000 {
                self.missing(line, &[Previous], "This row joins more than 10,000 pairs of resources. Use a wait after the operation instead.");
                continue;
            }
            for (from, to) in sources.iter().flat_map(|from| targets.iter().map(move |to| (from, to))) {
                let (from, to) =
                    (self.problem.resources[*from].id.clone(), self.problem.resources[*to].id.clone());
                let routes = self.problem.routes.get_or_insert_default();
                self.origins.add(("routes", routes.len(), "", 0), line);
                routes.push(Route { from, to, ..route.clone() });
            }
        }
    }
}
