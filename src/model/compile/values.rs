//! Reads durations, moments and numbers, and reports those that make no sense.

use jiff::{Timestamp, tz::TimeZone};

use crate::model::faults::{Faults, Path};
use crate::model::problem::{Duration, Moment, TimeUnit};
use crate::model::suggest::quoted;
use crate::model::{Problem, limits};
use crate::time::{
    Clock, DayEdge, LACKS_HISTORY, RECENT, Span, Time, nearest_second, parse_duration, parse_instant,
    zone_named,
};

const DATE_CURE: &str = "Write it like \"2027-03-01\" or \"2027-03-01T14:00\".";

pub(super) struct Values {
    pub(super) clock: Clock,
    pub(super) faults: Faults,
}

impl Values {
    pub(super) fn new(problem: &Problem, mut faults: Faults) -> Self {
        let named = problem.time_zone.as_deref().and_then(|name| zone(name, &mut faults));
        let (zone, zone_name) = named.unwrap_or_else(|| (TimeZone::UTC, "UTC".into()));
        let origin = problem.start.as_deref().map(|text| {
            let seconds = instant(text, &zone, DayEdge::Start, &mut faults);
            // Calendars must fit between it and the year 9999.
            let origin = seconds.filter(|seconds| seconds.abs() < 10 * limits::DURATION);
            origin.and_then(|seconds| Timestamp::from_second(seconds).ok()).unwrap_or_else(|| {
                faults.add(
                    "bad-date",
                    "start",
                    format!("{} is not a usable date. {DATE_CURE}", quoted(text)),
                );
                Timestamp::constant(1_800_000_000, 0)
            })
        });
        let unit = problem.time_unit.unwrap_or(TimeUnit::Minute).seconds();
        Self { clock: Clock { unit, origin, zone, zone_name }, faults }
    }

    /// Unrounded seconds, of either sign.
    fn signed(&mut self, at: Path, value: &Duration) -> Option<f64> {
        let seconds = match value {
            Duration::Number(units) => Some(units * self.clock.unit as f64),
            Duration::Text(text) => parse_duration(text),
        };
        let (code, cause) = match seconds {
            Some(seconds) if seconds.abs() <= limits::DURATION as f64 => return Some(seconds),
            Some(_) => ("too-large", "is longer than 100 years. Check the number and the \"timeUnit\"."),
            None => {
                ("bad-duration", "is not a duration. Write a number without quotes, or text like \"1h30m\".")
            }
        };
        self.faults.add(code, at, format!("{} {cause}", written(value)));
        None
    }

    /// Unrounded seconds, not negative; 0 when absent.
    pub(super) fn exact(&mut self, at: Path, value: Option<&Duration>) -> f64 {
        let Some(value) = value else { return 0.0 };
        let seconds = self.signed(at, value).unwrap_or(0.0);
        if seconds < 0.0 {
            let message = format!("The duration {} is negative. Write 0 or more.", written(value));
            self.faults.add("negative", at, message);
        }
        seconds.max(0.0)
    }

    /// Whole seconds, not negative; 0 when absent.
    pub(super) fn duration(&mut self, at: Path, value: &Option<Duration>) -> Time {
        nearest_second(self.exact(at, value.as_ref()))
    }

    /// Whole seconds, of either sign.
    pub(super) fn offset(&mut self, at: Path, value: &Option<Duration>) -> Option<Time> {
        self.signed(at, value.as_ref()?).map(nearest_second)
    }

    pub(super) fn period(&mut self, at: Path, value: &Duration) -> Option<Time> {
        let period = nearest_second(self.signed(at, value)?);
        if period < 1 {
            let message =
                format!("A period of {} is under a second. Lengthen it or leave it out.", written(value));
            self.faults.add("out-of-range", at, message);
        }
        (period >= 1).then_some(period)
    }

    fn moment(&mut self, at: Path, value: &Moment, edge: DayEdge) -> Option<Time> {
        let (code, message) = match value {
            Moment::Number(units) => {
                let seconds = units * self.clock.unit as f64;
                if seconds.abs() <= limits::MOMENT as f64 {
                    return Some(nearest_second(seconds));
                }
                (
                    "too-large",
                    format!("{} lies over 10,000 years from time 0. Check the \"timeUnit\".", short(*units)),
                )
            }
            Moment::Text(text) => {
                match (instant(text, &self.clock.zone, edge, &mut self.faults), self.clock.origin) {
                    (Some(instant), Some(origin)) => return Some(instant - origin.as_second()),
                    (Some(_), None) => (
                        "needs-start",
                        format!("The date {} needs a time 0. Give the problem a \"start\".", quoted(text)),
                    ),
                    (None, _) => (
                        "bad-date",
                        format!(
                            "{} is not a date. {DATE_CURE} A number of time units has no quotes.",
                            quoted(text)
                        ),
                    ),
                }
            }
        };
        self.faults.add(code, at, message);
        None
    }

    pub(super) fn moment_if(&mut self, at: Path, value: &Option<Moment>, edge: DayEdge) -> Option<Time> {
        self.moment(at, value.as_ref()?, edge)
    }

    /// A moment that work starts at or after, and so must lie where calendars reach.
    pub(super) fn start(&mut self, at: Path, value: &Option<Moment>) -> Option<Time> {
        self.reachable(at, value.as_ref()?, DayEdge::Start)
    }

    /// A moment that lies where calendars reach, or before.
    pub(super) fn reachable(&mut self, at: Path, value: &Moment, edge: DayEdge) -> Option<Time> {
        let start = self.moment(at, value, edge)?;
        if start > limits::DURATION {
            self.faults.add("too-large", at, "It lies over 100 years after time 0. Check it, and \"start\".");
        }
        (start <= limits::DURATION).then_some(start)
    }

    pub(super) fn span(&mut self, at: Path, from: &Moment, to: &Moment) -> Option<Span> {
        let from = self.moment(at.field("from"), from, DayEdge::Start);
        let to = self.moment(at.field("to"), to, DayEdge::End);
        let span = Span::new(from?, to?);
        if span.to <= span.from {
            let (from, to) = (self.clock.spell(span.from), self.clock.spell(span.to));
            self.faults.add(
                "empty-span",
                at,
                format!("It runs from {from} to {to}. Put \"to\" after \"from\"."),
            );
        }
        (span.from < span.to).then_some(span)
    }

    /// A number of either sign.
    pub(super) fn number(&mut self, at: Path, value: Option<f64>) -> Option<f64> {
        let sane = value.filter(|value| value.abs() <= limits::NUMBER);
        if let (Some(value), None) = (value, sane) {
            let message =
                format!("{} is beyond the limit of {:e}. Scale it down.", short(value), limits::NUMBER);
            self.faults.add("too-large", at, message);
        }
        sane
    }

    /// A number that is not negative.
    pub(super) fn amount(&mut self, at: Path, value: Option<f64>) -> Option<f64> {
        let value = self.number(at, value)?;
        if value < 0.0 {
            self.faults.add("negative", at, format!("{} is negative. Write 0 or more.", short(value)));
        }
        Some(value.max(0.0))
    }

    /// A number above 0.
    pub(super) fn positive(&mut self, at: Path, value: Option<f64>) -> Option<f64> {
        let value = self.number(at, value)?;
        if value <= 0.0 {
            self.faults.add("out-of-range", at, format!("It is {}. Write a number above 0.", short(value)));
        }
        (value > 0.0).then_some(value)
    }

    /// A count of at most `most`.
    pub(super) fn count(&mut self, at: Path, value: Option<usize>, most: usize) -> Option<usize> {
        let value = value?;
        if value > most {
            self.faults.add("too-large", at, format!("{value} is beyond the limit of {most}. Write less."));
        }
        (value <= most).then_some(value)
    }
}

fn instant(text: &str, zone: &TimeZone, edge: DayEdge, faults: &mut Faults) -> Option<i64> {
    let instant = parse_instant(text, zone, edge)?;
    if LACKS_HISTORY && (instant < RECENT || text.contains('[')) {
        faults.add("needs-analysis", "timeZone", "Only the analysis module knows the history of the zones.");
    }
    Some(instant)
}

fn zone(name: &str, faults: &mut Faults) -> Option<(TimeZone, String)> {
    let found = zone_named(name);
    if found.is_none() && LACKS_HISTORY {
        faults.add("needs-analysis", "timeZone", "Only the analysis module knows every zone.");
    } else if found.is_none() {
        let known: Vec<_> = jiff::tz::db().available().collect();
        let cure = "Write an IANA name such as \"Europe/Berlin\".";
        faults.unknown(
            Path::Root.field("timeZone"),
            ("time zone", name),
            known.iter().map(|n| n.as_str()),
            cure,
        );
    }
    found
}

fn written(value: &Duration) -> String {
    match value {
        Duration::Number(number) => short(*number),
        Duration::Text(text) => quoted(text),
    }
}

/// A number without hundreds of digits.
pub(super) fn short(number: f64) -> String {
    if number == 0.0 || (1e-9..1e16).contains(&number.abs()) {
        number.to_string()
    } else {
        format!("{number:e}")
    }
}
