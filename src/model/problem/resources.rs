//! Calendars, resources, setup tables and routes as a problem writes them.

use std::collections::BTreeMap;

use super::{Duration, Moment, Need};
use crate::model::shape::{object, union, words};

object! {
    /// Open time: `weekly` plus `open`, less `closed`. With neither of the first two it is always, less `closed`.
    pub struct Calendar {
        /// What resources name it by.
        pub id: String,
        /// The weekly shifts, on the wall clock; the problem needs a `start`.
        pub weekly: Option<Vec<Shift>>,
        /// Further open time.
        pub open: Option<Vec<Span>>,
        /// Holidays and other closures.
        pub closed: Option<Vec<Span>>,
    }
}

object! {
    /// Opening hours that repeat every week.
    pub struct Shift {
        /// The days it begins on.
        pub days: Vec<Weekday>,
        /// A time of day, such as `"06:00"`.
        pub from: String,
        /// A time of day up to `"24:00"`; at or before `from`, it lies in the next day.
        pub to: String,
    }
}

words! {
    /// A day of the week.
    pub enum Weekday {
        /// Monday.
        Mon = "mon",
        /// Tuesday.
        Tue = "tue",
        /// Wednesday.
        Wed = "wed",
        /// Thursday.
        Thu = "thu",
        /// Friday.
        Fri = "fri",
        /// Saturday.
        Sat = "sat",
        /// Sunday.
        Sun = "sun",
    }
}

object! {
    /// The time from `from` up to, but without, `to`.
    pub struct Span {
        /// A bare date means the start of that day.
        pub from: Moment,
        /// A bare date means the end of that day.
        pub to: Moment,
    }
}

impl Default for Moment {
    fn default() -> Self {
        Self::Number(0.0)
    }
}

object! {
    /// A machine, person, tool or space.
    pub struct Resource {
        /// What needs, routes and pins name it by.
        pub id: String,
        /// A name that it shares with its like.
        pub group: Option<String>,
        /// The level it has of each skill.
        #[serde(default, deserialize_with = "crate::model::shape::unique_keys")]
        pub skills: Option<BTreeMap<String, f64>>,
        /// How many identical units it has, each with its own sequence; 1 by default.
        pub units: Option<usize>,
        /// Instead of `units`: a pool of this many places.
        pub capacity: Option<Capacity>,
        /// The id of its calendar; always open by default.
        pub calendar: Option<String>,
        /// Spans that no operation or setup may cross.
        pub downtime: Option<Vec<Span>>,
        /// Spans with another speed, number of units or capacity; they may not overlap.
        pub changes: Option<Vec<Change>>,
        /// The id of its setup table.
        pub setups: Option<String>,
        /// The family it is set up for at time 0.
        pub initial_family: Option<String>,
        /// Whether a setup may run before the job is ready; false by default.
        pub setup_ahead: Option<bool>,
        /// Who is held for the whole of every setup.
        pub setup_crew: Option<Need>,
        /// Whether a setup on one unit stops all the others; false by default.
        pub carousel: Option<bool>,
        /// Clock time between two operations of a unit on different machines.
        pub move_time: Option<Duration>,
    }
}

union! {
    /// The size of a pool.
    pub enum Capacity is "a whole number of places, or \"unlimited\"" {
        /// This many places.
        Places(usize),
        /// It never fills.
        Unlimited(Unlimited),
    }
}

words! {
    /// The capacity of a pool that never fills.
    pub enum Unlimited {
        /// The word itself.
        Unlimited = "unlimited",
    }
}

object! {
    /// A span in which a resource differs from its usual self.
    pub struct Change {
        /// When it begins.
        pub from: Moment,
        /// When it ends.
        pub to: Moment,
        /// A factor on the pace of processing, not of setups.
        pub speed: Option<f64>,
        /// Units numbered this and up are closed.
        pub units: Option<usize>,
        /// The pool's places.
        pub capacity: Option<usize>,
    }
}

object! {
    /// Setup times between families. The matrix answers first, then the rules, then the standard setup.
    pub struct SetupTable {
        /// What resources name it by.
        pub id: String,
        /// The rows and columns of the matrix.
        pub families: Option<Vec<String>>,
        /// `matrix[previous][next]`; a null cell leaves the answer to the rules.
        pub matrix: Option<Vec<Vec<Option<Duration>>>>,
        /// The first that matches wins.
        pub rules: Option<Vec<SetupRule>>,
    }
}

object! {
    /// A setup time for the pairs of families that match. It has either `time` or `add`.
    pub struct SetupRule {
        /// The previous family; any by default.
        pub from: Option<String>,
        /// The next family; any by default.
        pub to: Option<String>,
        /// Whether it matches equal families only.
        pub same: Option<bool>,
        /// The length of the setup.
        pub time: Option<Duration>,
        /// Added to the standard setup; may be negative.
        pub add: Option<Duration>,
    }
}

object! {
    /// What it takes to pass work from one resource to another. It has either `time` or `forbidden`.
    pub struct Route {
        /// A resource of the earlier operation.
        pub from: String,
        /// A resource of the later operation.
        pub to: String,
        /// Clock time in transit.
        pub time: Option<Duration>,
        /// Whether work may not pass this way.
        pub forbidden: Option<bool>,
    }
}
