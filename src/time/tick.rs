//! The coarsest grid that a set of times lies on.

use super::Time;

/// The longest tick in which all these times are whole; at least 1.
pub fn common_tick(times: impl IntoIterator<Item = Time>) -> Time {
    let divisor = |mut a: Time, mut b: Time| {
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a
    };
    times.into_iter().fold(0, |tick, time| divisor(time.abs(), tick)).max(1)
}
