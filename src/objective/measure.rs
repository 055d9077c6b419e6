//! The measures that an objective is made of.

use serde::{Deserialize, Serialize};

/// Something to minimise, over the jobs that are not dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema, ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Measure {
    /// The latest end.
    Makespan,
    /// The sum of weight times time late.
    Tardiness,
    /// The sum of the late jobs' weights.
    TardyJobs,
    /// The largest end less due date.
    MaxLateness,
    /// The same, and at least 0.
    MaxTardiness,
    /// The sum of early weight times time early.
    Earliness,
    /// The sum of weight times the time from release to end.
    FlowTime,
    /// The length of all setups.
    SetupTime,
    /// The number of setups.
    SetupCount,
    /// The cost of the chosen modes.
    Cost,
    /// The most work on one unit.
    MaxLoad,
    /// The number of units with any operation.
    ResourcesUsed,
    /// The penalties of the dropped jobs.
    Dropped,
}

impl Measure {
    /// Every measure; `measure as usize` is its place here.
    pub const ALL: [Self; 13] = [
        Self::Makespan,
        Self::Tardiness,
        Self::TardyJobs,
        Self::MaxLateness,
        Self::MaxTardiness,
        Self::Earliness,
        Self::FlowTime,
        Self::SetupTime,
        Self::SetupCount,
        Self::Cost,
        Self::MaxLoad,
        Self::ResourcesUsed,
        Self::Dropped,
    ];
}

/// One level of an objective: a weighted sum of measures.
#[derive(Clone, Debug, PartialEq)]
pub struct Level {
    /// Each measure with its weight, which is not negative.
    pub terms: Vec<(Measure, f64)>,
}

impl Level {
    /// The level's value, given the value of each measure.
    pub fn value(&self, measure: impl Fn(Measure) -> f64) -> f64 {
        self.terms.iter().map(|&(term, weight)| weight * measure(term)).sum()
    }
}
