//! A problem as it is stored: format 1. What a file leaves out stays absent here.

mod jobs;
mod progress;
mod resources;
mod values;

pub use jobs::{
    Auto, Batches, Job, Link, LinkRule, LinkType, Mode, Need, NeedRule, Operation, Pin, PinnedUse, Pins,
    Split,
};
pub use progress::{OperationProgress, Records};
pub use resources::{
    Calendar, Capacity, Change, Resource, Route, SetupRule, SetupTable, Shift, Span, Unlimited, Weekday,
};
pub use values::{Duration, Level, Moment, TimeUnit};

use super::shape::object;

/// The value of `format` that this release reads and writes.
pub const FORMAT: &str = "shopwright/1";

object! {
    /// A shop, its orders, and what makes a plan good.
    pub struct Problem {
        /// `"shopwright/1"`, the default.
        pub format: Option<String>,
        /// What a plain number of time means; minutes by default.
        pub time_unit: Option<TimeUnit>,
        /// The ISO date-time of time 0. Nothing happens before it.
        pub start: Option<String>,
        /// The IANA zone that dates and shifts are read in; UTC by default.
        pub time_zone: Option<String>,
        /// The present. What has not begun by then starts no earlier.
        pub now: Option<Moment>,
        /// For this long after `now`, a search leaves an earlier plan as it is.
        pub frozen: Option<Duration>,
        /// No operation ends later.
        pub horizon: Option<Moment>,
        /// When set, lateness and earliness count whole periods of this length.
        pub period: Option<Duration>,
        /// Opening hours, for resources to name.
        pub calendars: Option<Vec<Calendar>>,
        /// Setup tables, for resources to name.
        pub setups: Option<Vec<SetupTable>>,
        /// Machines, people, tools and spaces.
        pub resources: Vec<Resource>,
        /// Transport times and forbidden passages between resources.
        pub routes: Option<Vec<Route>>,
        /// The orders.
        pub jobs: Vec<Job>,
        /// What to minimise, the most important level first.
        pub objective: Option<Vec<Level>>,
    }
}
