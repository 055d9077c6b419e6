//! A schedule as it is stored: format 1. Times are numbers of the problem's time unit.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::shape::{object, words};
use crate::objective::Measure;

/// The value of `format` that this release reads and writes.
pub const FORMAT: &str = "shopwright-schedule/1";

object! {
    /// When and how every operation runs. One that is handed in needs only `operations`.
    pub struct Schedule {
        /// `"shopwright-schedule/1"`.
        pub format: Option<String>,
        /// Whether it keeps every rule, and whether it is proved best.
        pub status: Option<Status>,
        /// The value of each level of the objective.
        pub objective: Option<Vec<f64>>,
        /// A true lower bound on the first level, or null.
        #[serde(default)]
        #[cfg_attr(test, ts(as = "Option<f64>", optional = nullable))]
        pub bound: Bound,
        /// The value of every measure.
        #[serde(default, deserialize_with = "crate::model::shape::unique_keys")]
        pub measures: Option<BTreeMap<Measure, f64>>,
        /// The ids of the jobs left out.
        pub dropped: Option<Vec<String>>,
        /// The rules that it breaks.
        pub violations: Option<Vec<Violation>>,
        /// The present that it was planned from. What starts before it is history.
        pub now: Option<f64>,
        /// How it differs from the schedule that it was made from.
        pub changes: Option<Changes>,
        /// One for each batch of each operation. Those of no length at one moment on one unit run in this order.
        pub operations: Vec<ScheduledOperation>,
    }
}

/// A true lower bound, or null when none is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[serde(transparent)]
pub struct Bound(pub Option<f64>);

impl super::shape::Shaped for Bound {
    fn shape() -> super::shape::Shape {
        <Option<f64>>::shape()
    }
}

words! {
    /// How a schedule stands.
    pub enum Status {
        /// It keeps every rule, and every level is proved best.
        Optimal = "optimal",
        /// It keeps every rule.
        Feasible = "feasible",
        /// No plan was found that keeps every rule; this is the nearest.
        Violated = "violated",
    }
}

object! {
    /// When and how one batch of an operation runs.
    pub struct ScheduledOperation {
        /// The job's id.
        pub job: String,
        /// The operation's id.
        pub op: String,
        /// The batch of a split job, numbered from 0.
        pub batch: Option<usize>,
        /// That batch's quantity.
        pub quantity: Option<f64>,
        /// The mode, numbered from 0.
        pub mode: Option<usize>,
        /// The start of processing.
        pub start: f64,
        /// The end of processing.
        pub end: f64,
        /// The start as an ISO date-time with offset, when the problem has a `start`.
        pub start_at: Option<String>,
        /// The same for the end.
        pub end_at: Option<String>,
        /// What it holds.
        pub uses: Vec<Use>,
    }
}

object! {
    /// A unit, or places of a pool, held for a need.
    pub struct Use {
        /// Which of the mode's needs, numbered from 0.
        pub need: Option<usize>,
        /// The resource's id.
        pub resource: String,
        /// The unit, numbered from 0; a pool has none.
        pub unit: Option<usize>,
        /// The places taken of a pool.
        pub amount: Option<usize>,
        /// The setup before the operation, unless that takes no time.
        pub setup: Option<Setup>,
    }
}

object! {
    /// A setup, pauses included.
    pub struct Setup {
        /// Its start.
        pub start: f64,
        /// Its end.
        pub end: f64,
        /// What the resource's `setupCrew` holds meanwhile.
        pub crew: Option<Vec<Use>>,
    }
}

object! {
    /// A broken rule.
    pub struct Violation {
        /// Which rule, such as `deadline` or `overlap`.
        pub code: String,
        /// What breaks and by how much, in plain words.
        pub message: String,
        /// The job's id.
        pub job: Option<String>,
        /// The operation's id.
        pub op: Option<String>,
        /// The batch of a split job.
        pub batch: Option<usize>,
        /// The resource's id.
        pub resource: Option<String>,
        /// By how much; in time units where it is a time.
        pub amount: Option<f64>,
    }
}

object! {
    /// How a schedule differs from an earlier one. Both are held against the present due dates.
    pub struct Changes {
        /// The operations with another start, end, mode or resource, by their new start.
        pub moved: Vec<Moved>,
        /// The ids of the jobs that only the later one runs.
        pub added: Vec<String>,
        /// The ids of the jobs that only the earlier one runs.
        pub removed: Vec<String>,
        /// The ids of the jobs that are late and were not.
        pub late: Vec<String>,
        /// The ids of the jobs that were late and are no longer.
        pub on_time: Vec<String>,
    }
}

object! {
    /// One batch of an operation that has moved.
    pub struct Moved {
        /// The job's id.
        pub job: String,
        /// The operation's id.
        pub op: String,
        /// The batch of a split job.
        pub batch: Option<usize>,
        /// How much later it starts, in time units; negative for earlier.
        pub shift: f64,
        /// The same for its end.
        pub end_shift: f64,
        /// Whether its mode, a resource or a unit is another.
        pub reassigned: bool,
    }
}
