//! The Settings sheet, a name and a value a row, and the choice of time 0. Options beat the sheet.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::grid::Spot;
use super::kind::Kind;
use super::reader::Reader;
use crate::io::DateOrder;
use crate::io::text::{is_one_of, key};
use crate::io::value::{duration, list};
use crate::model::Issue;
use crate::model::problem::{Level, Moment};
use crate::model::suggest::quoted;
use crate::objective::Measure;

/// Each setting's name in the model, and the other words for it. Later ones are read with the earlier known.
const SETTINGS: [(&str, &str); 12] = [
    ("format", ""),
    ("timeUnit", "unit zeiteinheit unidadedetempo unidaddetiempo unitedetemps tijdseenheid jednostkaczasu"),
    ("dateOrder", ""),
    ("name", "title nome nombre nom naam nazwa"),
    ("meta", ""),
    ("timeZone", "zone zeitzone fusohorario zonahoraria fuseauhoraire tijdzone strefaczasowa"),
    ("start", "startdate planstart beginn startdatum inicio debut begin poczatek"),
    ("horizon", "horizont horizonte horyzont"),
    ("period", "periode periodo okres"),
    ("now", ""),
    ("frozen", ""),
    ("objective", "goal ziel objetivo objectif doel cel"),
];

impl<'a> Reader<'a> {
    pub fn settings(&mut self) {
        let mut found: Vec<(&str, Spot<'a>)> = Vec::new();
        for table in self.tables.iter().filter(|table| table.kind == Some(Kind::Settings)) {
            let left = table
                .rows()
                .iter()
                .filter_map(|row| row.filled().next())
                .map(|(at, _)| at)
                .min()
                .unwrap_or(0);
            for line in
                table.rows().iter().map(|row| table.line(row)).filter(|_| left + 1 < table.columns.len())
            {
                let (name, value) = (line.at(left).text(), line.at(left + 1));
                match SETTINGS.iter().find(|(id, others)| {
                    key(id) == key(&name)
                        || (!name.is_empty() && is_one_of(&key(&name), others) && !others.is_empty())
                }) {
                    _ if value.cell().is_empty() || key(&name) == "setting" => {}
                    Some((id, _)) => found.push((id, value)),
                    None => self.report.note_each(
                        format!("Not a known setting and not read, in {}", table.source.label),
                        quoted(&name),
                    ),
                }
            }
        }
        self.unit_is_stated = self.options.time_unit.is_some();
        self.problem.time_unit = self.options.time_unit;
        for (id, _) in SETTINGS {
            for (at, &(_, spot)) in found.iter().filter(|(known, _)| *known == id).enumerate() {
                self.origins.add((id, if id == "objective" { at } else { 0 }, "", 0), spot.line);
                if at > 0 && id != "objective" {
                    self.report
                        .fault(spot.issue("conflict", "is a second value for this setting. Keep one."));
                }
                self.setting(id, spot);
            }
            self.unit = self.problem.time_unit.unwrap_or(self.unit);
        }
        self.problem.start = self.options.start.clone().or(self.problem.start.take());
        self.problem.time_zone = self.options.time_zone.clone().or(self.problem.time_zone.take());
    }

    fn setting(&mut self, id: &str, spot: Spot) {
        let (value, word) = (Some(spot), key(&spot.text()));
        match id {
            "format" => (self.problem.format, self.exact) = (self.name(value), true),
            "timeUnit" => {
                let unit = duration::unit(&word).or_else(|| {
                    self.refuse(spot, "bad-unit", "is not a unit of time. Write second, minute, hour or day.")
                });
                (self.problem.time_unit, self.unit_is_stated) = (self.options.time_unit.or(unit), true);
            }
            "dateOrder" => {
                let order = [("dmy", DateOrder::Dmy), ("mdy", DateOrder::Mdy)]
                    .into_iter()
                    .find(|order| order.0 == word)
                    .map(|order| order.1);
                let order = order
                    .or_else(|| self.refuse(spot, "bad-value", "is not a date order. Write dmy or mdy."));
                self.options.date_order = self.options.date_order.or(order);
            }
            "name" => self.problem.name = self.name(value),
            "meta" => self.problem.meta = self.meta(value),
            "timeZone" => self.problem.time_zone = self.name(value),
            "start" => match self.moment(value) {
                Some(Moment::Text(start)) => self.problem.start = Some(start),
                Some(Moment::Number(_)) => self
                    .report
                    .fault(spot.issue("bad-date", "is not a date. Write one such as 2027-03-15 06:00.")),
                None => {}
            },
            "horizon" => self.problem.horizon = self.moment(value),
            "period" => self.problem.period = self.duration(value),
            "now" => self.problem.now = self.moment(value),
            "frozen" => self.problem.frozen = self.duration(value),
            _ => {
                for text in list::split(&spot.text().replace(", ", ";").replace(" then ", ";"), &[';']) {
                    let level = level(text).or_else(|| {
                        let rest = format!("is not an objective. Write a measure, or a sum such as \"tardiness + 0.2 setupTime\", of: {}.", Measure::ALL.map(Measure::word).join(", "));
                        self.refuse(spot, "bad-objective", &rest)
                    });
                    self.problem.objective.get_or_insert_default().extend(level);
                }
            }
        }
    }

    /// Gives the problem a start, if it needs one and has none. `first_day` is that of a demand sheet.
    pub fn settle_start(&mut self, first_day: Option<Date>) {
        if self.has_dates {
            self.report.depends_on("start");
        }
        if self.problem.start.is_some() || !self.has_dates {
            return;
        }
        let releases = self
            .problem
            .jobs
            .iter()
            .flat_map(|job| job.operations.iter().map(|op| &op.release).chain([&job.release]));
        let earliest = releases
            .filter_map(|release| if let Some(Moment::Text(date)) = release { Some(date) } else { None })
            .min();
        let (start, which) = match (first_day, earliest, self.today) {
            (Some(day), ..) => (day.to_string(), "on the first day of the demand"),
            (_, Some(release), _) => (release.clone(), "at the earliest release"),
            (.., Some(today)) => (today.to_string(), "today"),
            _ => {
                return self.report.fault(Issue::new(
                    "no-start",
                    "options.start",
                    "The tables have dates, but the plan has no start. Give one with --start.",
                ));
            }
        };
        self.report.note(format!("The plan starts {which}, {start} (--start sets another)"));
        self.problem.start = Some(start);
    }
}

/// `makespan`, or `tardiness + 0.2 setup time`.
fn level(text: &str) -> Option<Level> {
    let measure = |name: &str| Measure::ALL.into_iter().find(|measure| key(measure.word()) == key(name));
    let mut sum = BTreeMap::new();
    for term in text.split('+') {
        let (weight, name) = term.split_at(term.find(char::is_alphabetic)?);
        let weight = weight.trim_matches([' ', '*', '×']).replace(',', ".");
        let measure = measure(name.strip_prefix("x ").unwrap_or(name))?;
        if weight.is_empty() && term.len() == text.len() {
            return Some(Level::Measure(measure));
        }
        *sum.entry(measure).or_insert(0.0) += if weight.is_empty() { 1.0 } else { weight.parse().ok()? };
    }
    Some(Level::Sum(sum))
}
