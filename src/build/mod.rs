//! The list algorithm: turns an order of tasks and some wishes into a schedule that keeps every rule.
//!
//! A [`Layout`] is the shop flattened for speed. A [`Timetable`] holds what is booked, and can take any
//! of it back. A [`Builder`] places tasks one by one, each in the earliest gap that its rules allow.

mod booking;
mod calendar;
mod carousel;
mod changeover;
mod choose;
mod evict;
mod fit;
mod follow;
mod force;
mod hold;
mod layout;
mod line;
mod links;
mod list;
mod pace;
mod plan;
mod pool;
mod tally;
mod timetable;

pub use booking::{Booking, Seat};
pub use choose::{Taste, Wish};
pub use follow::Queue;
pub use layout::{Arc, Lane, LaneId, LaneKind, Layout, NONE, Slot, Task, TaskId, Way, WayId, equal_sizes};
pub use links::{BREACH, Readiness};
pub use list::Builder;
pub use pace::Stint;
pub use timetable::Timetable;
