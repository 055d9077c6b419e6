//! What a problem's numbers mean on a wall clock.

use jiff::{Timestamp, tz::TimeZone};

use super::Time;

/// A problem's time unit, time 0 and zone.
#[derive(Clone, Debug)]
pub struct Clock {
    /// Seconds in one `timeUnit`.
    pub unit: Time,
    /// The instant of time 0, when the problem has a `start`.
    pub origin: Option<Timestamp>,
    /// The zone that dates and shifts are read in.
    pub zone: TimeZone,
    /// Its IANA name.
    pub zone_name: String,
}

impl Clock {
    /// Seconds as a number of time units.
    pub fn in_units(&self, seconds: Time) -> f64 {
        seconds as f64 / self.unit as f64
    }
}
