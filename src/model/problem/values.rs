//! Times and objective levels as a problem writes them.

use std::collections::BTreeMap;

use crate::model::shape::{Shape, Shaped, union, words};
use crate::objective::Measure;
use crate::time::{DAY, Time};

words! {
    /// What a plain number of time means.
    pub enum TimeUnit {
        /// One second.
        Second = "second",
        /// 60 seconds.
        Minute = "minute",
        /// 60 minutes.
        Hour = "hour",
        /// 24 hours.
        Day = "day",
    }
}

impl TimeUnit {
    /// Its length in seconds.
    pub fn seconds(self) -> Time {
        match self {
            Self::Second => 1,
            Self::Minute => 60,
            Self::Hour => 3600,
            Self::Day => DAY,
        }
    }
}

union! {
    /// A length of time: a number of time units, or text such as `"90s"`, `"1h30m"` or `"PT1H30M"`.
    pub enum Duration is "a number of time units, or text such as \"1h30m\"" {
        /// Time units.
        Number(f64),
        /// Text with its own units.
        Text(String),
    }
}

union! {
    /// A point in time: a number of time units after time 0, or an ISO date or date-time.
    pub enum Moment is "a number of time units, or a date such as \"2027-03-01T14:00\"" {
        /// Time units after time 0.
        Number(f64),
        /// An ISO date or date-time; the problem needs a `start`.
        Text(String),
    }
}

union! {
    /// One level of the objective: a measure, or a weighted sum of measures.
    pub enum Level is "a measure's name, or weights such as { \"tardiness\": 1, \"setupTime\": 0.2 }" {
        /// One measure.
        Measure(Measure),
        /// The weight of each measure.
        Sum(BTreeMap<Measure, f64>),
    }
}

const MEASURE_NAMES: [&str; Measure::ALL.len()] = [
    "makespan",
    "tardiness",
    "tardyJobs",
    "maxLateness",
    "maxTardiness",
    "earliness",
    "flowTime",
    "setupTime",
    "setupCount",
    "cost",
    "maxLoad",
    "resourcesUsed",
    "dropped",
];

impl Measure {
    /// How a file spells it.
    pub fn word(self) -> &'static str {
        MEASURE_NAMES[self as usize]
    }
}

impl Shaped for Measure {
    fn shape() -> Shape {
        Shape::Word(&MEASURE_NAMES)
    }
}
