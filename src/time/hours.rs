//! A calendar's opening hours, unrolled for any stretch of time.

use jiff::{SignedDuration, Timestamp, ToSpan, civil::Date};

use super::{CALENDAR_SPAN, Clock, DAY, Span, Time, intersect, merge, subtract};

/// One weekly opening, on the wall clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shift {
    /// The day it begins on; Monday is 0.
    pub weekday: u8,
    /// Seconds on the wall clock after that day's midnight.
    pub from: Time,
    /// The same for its end: more than `from`, and past 24 hours for a night shift.
    pub to: Time,
}

/// Open time: `weekly` plus `open`, less `closed`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Hours {
    /// The weekly pattern; empty unless the clock has an origin.
    pub weekly: Vec<Shift>,
    /// Further open time, merged. A calendar that only lists closures has `[0, NEVER)` here.
    pub open: Vec<Span>,
    /// Holidays and other closures, merged.
    pub closed: Vec<Span>,
}

impl Hours {
    /// The open windows inside `within`, merged and clipped to it.
    pub fn windows(&self, clock: &Clock, within: Span) -> Vec<Span> {
        let within = Span::new(within.from.max(0), within.to);
        let mut open = intersect(&self.open, &[within]);
        if let Some(origin) = clock.origin.filter(|_| !self.weekly.is_empty()) {
            self.unroll(clock, origin, within, &mut open);
        }
        subtract(&intersect(&merge(open), &[within]), &self.closed)
    }

    fn unroll(&self, clock: &Clock, origin: Timestamp, within: Span, open: &mut Vec<Span>) -> Option<()> {
        let date_of = |time: Time| {
            let instant = origin.checked_add(SignedDuration::from_secs(time)).ok()?;
            Some(clock.zone.to_datetime(instant).date())
        };
        let moment = |day: Date, seconds: Time| {
            let wall = day.at(0, 0, 0, 0).checked_add(SignedDuration::from_secs(seconds)).ok()?;
            Some(clock.zone.to_timestamp(wall).ok()?.as_second() - origin.as_second())
        };
        // A night shift that began the day before may still be running.
        let (first, last) = (date_of(within.from - 2 * DAY)?, date_of(within.to.min(CALENDAR_SPAN))?);
        for day in first.series(1.day()).take_while(|day| *day <= last) {
            let weekday = day.weekday().to_monday_zero_offset() as u8;
            for shift in self.weekly.iter().filter(|shift| shift.weekday == weekday) {
                open.push(Span::new(moment(day, shift.from)?, moment(day, shift.to)?));
            }
        }
        Some(())
    }
}
