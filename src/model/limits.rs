//! The most that a problem may hold. Beyond these it is refused at once, rather than left to exhaust memory.

use crate::time::{CALENDAR_SPAN, Time};

/// Bytes of JSON text.
pub const FILE_BYTES: usize = 256 << 20;
/// Operations, with each batch of a fixed split counted.
pub const OPERATIONS: usize = 1_000_000;
/// Resources.
pub const RESOURCES: usize = 50_000;
/// Units of all resources together, and so also of one.
pub const UNITS: usize = 100_000;
/// Places of one pool, and the `count` of one need.
pub const PLACES: usize = 1_000_000;
/// Needs of one mode.
pub const NEEDS: usize = 64;
/// Seconds in one duration or one batch's work, and from time 0 to a release or a pinned start.
pub const DURATION: Time = CALENDAR_SPAN;
/// Seconds between time 0 and any other moment.
pub const MOMENT: Time = 100 * CALENDAR_SPAN;
/// A quantity, weight, cost, penalty, priority or skill level.
pub const NUMBER: f64 = 1e15;
/// A `speed`; the least is its inverse.
pub const SPEED: f64 = 1000.0;
/// Faults of one input that are listed; the rest are counted.
pub const ISSUES: usize = 200;
