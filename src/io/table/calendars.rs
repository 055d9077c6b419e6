//! The Shifts and Holidays sheets. A row is for a calendar, for some resources, or for the whole shop.

use jiff::SignedDuration;
use jiff::civil::{Date as Day, DateTime};

use super::field::Field::*;
use super::grid::{Line, Spot};
use super::kind::Kind;
use super::names::Names;
use super::reader::Reader;
use crate::io::sheet::Cell;
use crate::io::text::{is_one_of, key};
use crate::io::value::date::{self, clock};
use crate::io::value::{list, weekday};
use crate::model::problem::{self, Moment, Shift, Span, Weekday};
use crate::model::suggest::quoted;
use crate::time::DAY;

enum Owner {
    Calendar(String),
    Resources(Vec<usize>),
    Shop,
}

/// What a row adds to a calendar.
enum Entry {
    Weekly(Shift),
    Open(Span),
    Closed(Span),
    /// The calendar's own name and meta.
    Labels(problem::Calendar),
    /// Says that it opens only when its other rows do, even if there are none.
    Never,
}

impl<'a> Reader<'a> {
    /// `resource_lines` may give a resource its hours beside its name.
    pub fn calendars(&mut self, resource_lines: &[Line<'a>]) {
        let (mut used, mut entries) = (Names::default(), Vec::new());
        for resource in &mut self.problem.resources {
            resource.calendar = resource.calendar.as_ref().map(|id| used.spelling(id, self.exact));
        }
        let own_hours = resource_lines.iter().filter(|line| line.has_any(&[Days, From, To])).copied();
        for line in self.lines(Kind::Shifts).into_iter().chain(own_hours).chain(self.lines(Kind::Holidays)) {
            let owner = std::rc::Rc::new(self.owner(line, &used));
            entries.extend(self.entries(line).into_iter().map(|entry| (owner.clone(), entry, line)));
        }
        let mut ids = Names::default();
        for (owner, entry, line) in &entries {
            if let Owner::Calendar(id) = &**owner {
                let at = ids.find_as(id, self.exact).unwrap_or_else(|| self.new_calendar(&mut ids, id, None));
                self.add(at, entry, *line);
            }
        }
        let mut shop = None;
        for (_, entry, line) in entries.iter().filter(|(owner, ..)| matches!(**owner, Owner::Shop)) {
            let at = *shop.get_or_insert_with(|| self.new_calendar(&mut ids, "Shop", None));
            let first = if matches!(entry, Entry::Closed(_)) { 0 } else { at };
            (first..=at).for_each(|at| self.add(at, entry, *line));
        }
        if let Some(id) = shop.and_then(|at| Some(self.problem.calendars.as_ref()?[at].id.clone())) {
            self.report
                .note("Shifts and holidays that name no resource or calendar in use hold for the whole shop");
            for resource in &mut self.problem.resources {
                resource.calendar.get_or_insert_with(|| id.clone());
            }
        }
        // A resource with rows of its own gets a copy of its calendar; its own weekly shifts replace the copy's.
        let mut own = vec![(None, false); self.problem.resources.len()];
        for (owner, entry, line) in &entries {
            let Owner::Resources(resources) = &**owner else { continue };
            for &resource in resources {
                let (calendar, has_weekly) = &mut own[resource];
                let at = *calendar.get_or_insert_with(|| {
                    let (id, base) = (
                        self.problem.resources[resource].id.clone(),
                        &self.problem.resources[resource].calendar,
                    );
                    let base = base.as_ref().and_then(|base| ids.find(base));
                    self.new_calendar(&mut ids, &id, base)
                });
                let calendar = &mut self.problem.calendars.get_or_insert_default()[at];
                self.problem.resources[resource].calendar = Some(calendar.id.clone());
                if matches!(entry, Entry::Weekly(_)) && !std::mem::replace(has_weekly, true) {
                    calendar.weekly = None;
                }
                self.add(at, entry, *line);
            }
        }
    }

    fn new_calendar(&mut self, ids: &mut Names, id: &str, base: Option<usize>) -> usize {
        let calendars = self.problem.calendars.get_or_insert_default();
        let base = base.map(|at| calendars[at].clone()).unwrap_or_default();
        calendars.push(problem::Calendar { id: ids.fresh(id, None, self.exact), ..base });
        calendars.len() - 1
    }

    fn add(&mut self, at: usize, entry: &Entry, line: Line<'a>) {
        fn push<T: Clone>(list: &mut Option<Vec<T>>, item: &T) -> usize {
            let list = list.get_or_insert_default();
            list.push(item.clone());
            list.len() - 1
        }
        let calendar = &mut self.problem.calendars.get_or_insert_default()[at];
        let (list, index) = match entry {
            Entry::Weekly(shift) => ("weekly", push(&mut calendar.weekly, shift)),
            Entry::Open(span) => ("open", push(&mut calendar.open, span)),
            Entry::Closed(span) => ("closed", push(&mut calendar.closed, span)),
            Entry::Never => ("open", calendar.open.get_or_insert_default().len()),
            Entry::Labels(labels) => {
                return (calendar.name, calendar.meta) = (labels.name.clone(), labels.meta.clone());
            }
        };
        self.origins.add(("calendars", at, list, index), line);
        self.origins.add(("calendars", at, "", 0), line);
    }

    fn owner(&mut self, line: Line, used: &Names) -> Owner {
        if let Some(spot) = line.get(Machine) {
            return Owner::Resources(self.resources_in(spot));
        }
        let Some(name) = self.name(line.get(Calendar)) else { return Owner::Shop };
        let resources = self.resources_named(&name);
        if self.exact {
            Owner::Calendar(name)
        } else if used.find(&name).is_some() {
            Owner::Calendar(used.known_spelling(name))
        } else if !resources.is_empty() {
            Owner::Resources(resources)
        } else if self.problem.resources.iter().any(|resource| resource.calendar.is_some()) {
            self.report.note_each("No resource uses these calendars", quoted(&name));
            Owner::Calendar(name)
        } else {
            Owner::Shop
        }
    }

    fn entries(&mut self, line: Line) -> Vec<Entry> {
        if line.table.kind == Some(Kind::Holidays) {
            return self.span(line).map(Entry::Closed).into_iter().collect();
        } else if line.table.has(DayHours) {
            return line.all(DayHours).flat_map(|spot| self.day_hours(spot)).map(Entry::Weekly).collect();
        }
        let (name, meta) =
            if line.table.kind == Some(Kind::Shifts) { self.labels(line) } else { (None, None) };
        if self.exact && !line.has_any(&[Days, Date, From, To]) {
            return vec![Entry::Labels(problem::Calendar { name, meta, ..Default::default() })];
        }
        if line.get(Days).is_some_and(|spot| spot.text() == list::NONE) {
            return vec![Entry::Never];
        }
        let is_dated =
            |spot: Spot| matches!(spot.cell(), Cell::Date(_)) || date::parse(&spot.text()).is_some();
        if line.get(Days).is_none_or(is_dated)
            && (self.exact || line.has_any(&[Days, Date]) || line.get(From).is_some_and(is_dated))
        {
            return self.span(line).map(Entry::Open).into_iter().collect();
        }
        let days = match line.get(Days) {
            Some(spot) => weekday::parse_days(&spot.text(), &line.table.sample(spot.column)).or_else(|| {
                self.refuse(
                    spot,
                    "bad-days",
                    "is not a list of weekdays. Write one such as \"Mon-Fri\" or \"Sat, Sun\".",
                )
            }),
            None => {
                self.report.note("Shifts that name no days run from Monday to Friday");
                Some((0..5).collect())
            }
        };
        let (Some(from), Some(to)) = (line.get(From), line.get(To)) else {
            self.missing(
                line,
                &[if line.has_any(&[From]) { To } else { From }],
                "A shift needs a start and an end. Write both, such as 06:00 and 14:00.",
            );
            return Vec::new();
        };
        let (Some(days), Some(from), Some(to)) = (days, self.time_of_day(from), self.time_of_day(to)) else {
            return Vec::new();
        };
        vec![Entry::Weekly(Shift { name, meta, ..self.shift(&days, from, to) })]
    }

    fn shift(&mut self, days: &[usize], from: i64, to: i64) -> Shift {
        self.has_dates = true;
        Shift {
            days: days.iter().map(|&day| Weekday::ALL[day]).collect(),
            from: clock(from),
            to: clock(to),
            ..Shift::default()
        }
    }

    /// `06:00-14:00, 14:30-22:00` under a weekday.
    fn day_hours(&mut self, spot: Spot) -> Vec<Shift> {
        let text = spot.text();
        if is_one_of(&key(&text), "0 closed off frei fechado cerrado ferme gesloten wolne") {
            return Vec::new();
        }
        let window = |part: &str| {
            let (from, to) = part.split_once(['-', '–'])?;
            Some((spot.about().weekday?, date::time_of_day(from.trim())?, date::time_of_day(to.trim())?))
        };
        let windows: Option<Vec<_>> =
            list::split(&text, &[',', ';', '/', '+']).into_iter().map(window).collect();
        let windows = windows.or_else(|| {
            self.refuse(spot, "bad-time", "is not the hours of a weekday. Write them as 06:00-14:00.")
        });
        windows.unwrap_or_default().into_iter().map(|(day, from, to)| self.shift(&[day], from, to)).collect()
    }

    /// From and To as moments; or a Date, whole or with times of day; or From and a Duration.
    pub fn span(&mut self, line: Line) -> Option<Span> {
        let (name, meta) = self.labels(line);
        let (from, to) = match (line.get(Date).or(line.get(Days)), line.get(From), line.get(To)) {
            (Some(day), Some(from), Some(to)) => {
                let (day, from, to) = (self.wall(day), self.time_of_day(from), self.time_of_day(to));
                let (midnight, from, to) = (day?.date().at(0, 0, 0, 0), from?, to?);
                (later(midnight, from)?, later(midnight, if to <= from { to + DAY } else { to })?)
            }
            (None, Some(from), Some(to)) | (Some(from), None, Some(to)) => {
                let (from, to) = (self.moment(Some(from)), self.moment(Some(to)));
                (from?, to?)
            }
            (day, from, None) if line.has_any(&[Duration]) && day.or(from).is_some() => {
                let (mut start, length) = (self.wall(day.or(from)?)?, self.duration(line.get(Duration))?);
                if let (Some(_), Some(time)) = (day, from) {
                    start = start.checked_add(SignedDuration::from_secs(self.time_of_day(time)?)).ok()?;
                }
                (
                    later(start, 0)?,
                    later(start, self.seconds(&length).round() as i64).or_else(|| {
                        self.refuse(line.get(Duration)?, "bad-duration", "is too long. Correct it.")
                    })?,
                )
            }
            (Some(day), None, None) | (None, Some(day), None)
                if line.table.kind == Some(Kind::Holidays) || line.has_any(&[Date]) =>
            {
                let day: Day = self.wall(day)?.date();
                (day.to_string().into(), day.to_string().into())
            }
            (_, from, _) => {
                self.missing(
                    line,
                    &[if from.is_some() { To } else { From }, Date],
                    "This row needs a start and an end. Write both as dates, with times if need be.",
                );
                return None;
            }
        };
        Some(Span { from, to, name, meta })
    }

    fn wall(&mut self, spot: Spot) -> Option<DateTime> {
        let wall = match self.moment(Some(spot))? {
            Moment::Text(text) => text.parse::<DateTime>().ok().filter(|wall| wall.year() < 9000),
            Moment::Number(_) => None,
        };
        wall.or_else(|| {
            self.refuse(spot, "bad-date", "is not a day on the shop's clock. Write one such as 2027-03-15.")
        })
    }
}

fn later(wall: DateTime, seconds: i64) -> Option<Moment> {
    Some(wall.checked_add(SignedDuration::from_secs(seconds)).ok()?.to_string().into())
}
