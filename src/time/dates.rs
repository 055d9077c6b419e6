//! ISO dates and date-times, read into moments and written from them.

use jiff::fmt::temporal::Pieces;
use jiff::{SignedDuration, Timestamp, Zoned, civil, tz::TimeZone};

use super::{Clock, DAY, LACKS_HISTORY, Time};

/// Which end of its day a bare date stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DayEdge {
    /// Its first second.
    Start,
    /// The first second of the next day.
    End,
}

/// Seconds since 1970 of an ISO date or date-time, read in `zone` unless it has an offset.
pub fn parse_instant(text: &str, zone: &TimeZone, edge: DayEdge) -> Option<i64> {
    let pieces = Pieces::parse(text.trim()).ok()?;
    let wall = pieces.date().to_datetime(pieces.time().unwrap_or(civil::Time::midnight()));
    let extra = if pieces.time().is_none() && edge == DayEdge::End { DAY } else { 0 };
    let as_utc =
        wall.duration_since(civil::date(1970, 1, 1).at(0, 0, 0, 0)).as_secs_f64().round() as i64 + extra;
    if let Some(offset) = pieces.to_numeric_offset() {
        return Some(as_utc - i64::from(offset.seconds()));
    }
    let named = if LACKS_HISTORY { None } else { pieces.to_time_zone().ok()? };
    let wall = wall.checked_add(SignedDuration::from_secs(extra));
    let instant = wall.and_then(|wall| named.as_ref().unwrap_or(zone).to_timestamp(wall));
    // Exports write 9999-12-31 for "never", which lies just past what a zone can convert.
    Some(instant.map_or(as_utc, |instant| (instant.as_millisecond() + 500).div_euclid(1000)))
}

impl Clock {
    /// The moment of an ISO date or date-time; none without a `start`, or for other text.
    pub fn moment(&self, text: &str, edge: DayEdge) -> Option<Time> {
        Some(parse_instant(text, &self.zone, edge)? - self.origin?.as_second())
    }

    /// The moment on the shop's wall clock; none without a `start`.
    pub fn zoned(&self, time: Time) -> Option<Zoned> {
        let instant = Timestamp::from_second(self.origin?.as_second().checked_add(time)?).ok()?;
        Some(instant.to_zoned(self.zone.clone()))
    }

    /// The moment as an ISO date-time with offset; none without a `start`.
    pub fn iso(&self, time: Time) -> Option<String> {
        let zoned = self.zoned(time)?;
        Some(zoned.timestamp().display_with_offset(zoned.offset()).to_string())
    }

    /// The moment for people: `2027-03-01 14:00`, or `minute 90` without a `start`.
    pub fn spell(&self, time: Time) -> String {
        if let Some(wall) = self.zoned(time) {
            let seconds = if wall.second() == 0 { String::new() } else { format!(":{:02}", wall.second()) };
            return format!("{} {:02}:{:02}{seconds}", wall.date(), wall.hour(), wall.minute());
        }
        let unit = match self.unit {
            1 => "second",
            60 => "minute",
            3600 => "hour",
            _ => "day",
        };
        format!("{unit} {}", (self.in_units(time) * 1e5).round() / 1e5)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn berlin(start: &str) -> Clock {
        let zone = TimeZone::get("Europe/Berlin").unwrap();
        let origin = parse_instant(start, &zone, DayEdge::Start).and_then(|s| Timestamp::from_second(s).ok());
        Clock { unit: 60, origin, zone, zone_name: String::new() }
    }

    #[test]
    fn a_skipped_time_moves_forward_by_the_gap() {
        let clock = berlin("2027-03-28");
        let moment = clock.moment("2027-03-28T02:30", DayEdge::Start).unwrap();
        assert_eq!(clock.iso(moment).unwrap(), "2027-03-28T03:30:00+02:00");
        assert_eq!(clock.moment("2027-03-28", DayEdge::End), Some(23 * 3600));
    }

    #[test]
    fn a_repeated_time_is_the_first_unless_an_offset_says_otherwise() {
        let clock = berlin("2027-10-31");
        assert_eq!(clock.moment("2027-10-31T02:30", DayEdge::End), Some(9000));
        assert_eq!(clock.moment("2027-10-31T02:30+01:00", DayEdge::End), Some(12_600));
        assert_eq!(clock.moment("2027-10-30T22:00:00.000Z", DayEdge::End), Some(0));
    }

    #[test]
    fn the_last_day_of_the_calendar_can_be_read() {
        assert!(berlin("2027-01-01").moment("9999-12-31", DayEdge::End).unwrap() > 7000 * 365 * DAY);
    }
}
