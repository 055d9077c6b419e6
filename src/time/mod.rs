//! Moments, durations, zones and opening hours.

mod clock;
mod dates;
mod hours;
mod span;
mod text;
mod tick;
mod zones;

pub use clock::Clock;
pub use dates::{DayEdge, parse_instant};
pub use hours::{Hours, Shift};
pub use span::{Span, intersect, merge, overlapping, subtract};
pub use text::{nearest_second, parse_duration, parse_time_of_day, spell_duration};
pub use tick::common_tick;
pub(crate) use zones::{LACKS_HISTORY, RECENT, zone_named};

/// A moment after time 0, or a duration, in whole seconds.
pub type Time = i64;

/// Later than any moment of any plan, yet safe to add to another time.
pub const NEVER: Time = 1 << 60;

/// Seconds in 24 hours.
pub const DAY: Time = 86_400;

/// How far after time 0 a calendar reaches: a hundred years.
pub const CALENDAR_SPAN: Time = 36_525 * DAY;
