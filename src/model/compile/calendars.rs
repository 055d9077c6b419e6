//! Compiles calendars.

use super::Compiler;
use crate::model::faults::Path;
use crate::model::problem;
use crate::model::suggest::quoted;
use crate::sort::sort_by_numbers;
use crate::time::{DAY, Hours, NEVER, Shift, Span, Time, merge, parse_time_of_day};

impl Compiler<'_> {
    pub(super) fn calendars(&mut self) {
        let before = self.values.faults.count();
        for (at, calendar) in Path::Root.field("calendars").items(self.problem.calendars.iter().flatten()) {
            let always = calendar.weekly.is_none() && calendar.open.is_none();
            let hours = Hours {
                weekly: self.weekly(at.field("weekly"), calendar.weekly.as_deref().unwrap_or_default()),
                open: match always {
                    true => vec![Span::new(0, NEVER)],
                    false => merge(self.spans(at.field("open"), &calendar.open)),
                },
                closed: merge(self.spans(at.field("closed"), &calendar.closed)),
            };
            self.shop.calendars.push(hours);
        }
        self.hours_are_sound &= self.values.faults.count() == before;
    }

    pub(super) fn spans(&mut self, at: Path, spans: &Option<Vec<problem::Span>>) -> Vec<Span> {
        at.items(spans.iter().flatten())
            .filter_map(|(at, span)| self.values.span(at, &span.from, &span.to))
            .collect()
    }

    fn weekly(&mut self, at: Path, shifts: &[problem::Shift]) -> Vec<Shift> {
        if !shifts.is_empty() && self.shop.clock.origin.is_none() {
            self.fault(
                "needs-start",
                at,
                "Weekly shifts need a date for time 0. Give the problem a \"start\".",
            );
        }
        let mut weekly = Vec::new();
        for (at, shift) in at.items(shifts) {
            if shift.days.is_empty() {
                self.fault("empty", at.field("days"), "The shift has no days. List some, such as \"mon\".");
            }
            let from = self.time_of_day(at.field("from"), &shift.from);
            let Some((from, to)) = from.zip(self.time_of_day(at.field("to"), &shift.to)) else { continue };
            let to = if to <= from { to + DAY } else { to };
            if to == from {
                self.fault(
                    "empty-span",
                    at,
                    "From 24:00 to 00:00 is no time. A whole day is 00:00 to 24:00.",
                );
                continue;
            }
            weekly.extend(shift.days.iter().map(|&day| Shift { weekday: day as u8, from, to }));
        }
        sort_by_numbers(&mut weekly, |shift| [shift.weekday.into(), shift.from, shift.to, 0]);
        weekly.dedup();
        weekly
    }

    fn time_of_day(&mut self, at: Path, text: &str) -> Option<Time> {
        let time = parse_time_of_day(text);
        if time.is_none() {
            let message =
                format!("{} is not a time of day. Write one from \"00:00\" to \"24:00\".", quoted(text));
            self.fault("bad-time", at, message);
        }
        time
    }
}
