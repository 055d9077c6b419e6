//! Compiled jobs and operations.

use std::ops::Range;

use super::{FamilyId, JobId, NeedId, OpId, Progress, ResourceId, Use};
use crate::time::Time;

/// An order.
#[derive(Clone, Debug)]
pub struct Job {
    /// Its id in the problem.
    pub id: String,
    /// Its operations; never empty.
    pub ops: Range<OpId>,
    /// How much is made; above 0.
    pub quantity: f64,
    /// Its release, and at least 0.
    pub release: Time,
    /// When it is wanted; may lie before time 0.
    pub due: Option<Time>,
    /// The price of lateness and flow time.
    pub weight: f64,
    /// The price of earliness.
    pub early_weight: f64,
    /// A hard limit on its end.
    pub deadline: Option<Time>,
    /// A rank, smaller first.
    pub priority: Option<f64>,
    /// The jobs that must end before any of its operations is ready.
    pub after: Vec<JobId>,
    /// The price of leaving it out; absent too when the objective has no `dropped`.
    pub drop_penalty: Option<f64>,
    /// Its batches.
    pub split: Split,
}

/// How a job's quantity is cut into batches.
#[derive(Clone, Debug, PartialEq)]
pub enum Split {
    /// Not at all.
    Whole,
    /// Into these quantities.
    Fixed(Vec<f64>),
    /// Into whole quantities that the solver picks; the job's own is whole.
    Auto,
}

/// One step of a job.
#[derive(Clone, Debug)]
pub struct Operation {
    /// Its id in its job.
    pub id: String,
    /// The job it belongs to.
    pub job: JobId,
    /// What it waits for, the default chain included.
    pub links: Vec<Link>,
    /// The latest of its own release, its job's, and 0.
    pub release: Time,
    /// Its own hard limit on its end.
    pub deadline: Option<Time>,
    /// Whether closed time may interrupt it and its setups.
    pub pausable: bool,
    /// The ways to do it; never empty.
    pub modes: Vec<Mode>,
    /// What the planner has fixed.
    pub pins: Vec<Pin>,
    /// What is recorded of its batches, in their order.
    pub progress: Vec<Progress>,
}

/// A bound on the clock time from an event of an earlier operation to an event of this one.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    /// The earlier operation.
    pub from: OpId,
    /// Which two events.
    pub kind: LinkType,
    /// The least lag.
    pub min: Time,
    /// The greatest lag.
    pub max: Option<Time>,
}

/// The earlier operation's event, then the later one's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkType {
    /// Finish to start.
    FinishStart,
    /// Start to start.
    StartStart,
    /// Finish to finish.
    FinishFinish,
    /// Start to finish.
    StartFinish,
}

impl LinkType {
    /// Whether the lag counts from the earlier operation's end.
    pub fn leaves_end(self) -> bool {
        matches!(self, Self::FinishStart | Self::FinishFinish)
    }

    /// Whether the lag counts up to the later operation's end.
    pub fn reaches_end(self) -> bool {
        matches!(self, Self::FinishFinish | Self::StartFinish)
    }
}

/// One way to do an operation.
#[derive(Clone, Debug)]
pub struct Mode {
    /// Its processing time.
    pub work: Work,
    /// The standard setup, for the uses of its first need.
    pub setup: Time,
    /// Clock time added to every finish-to-start link out of it.
    pub lag_after: Time,
    /// The price of choosing it, for each batch.
    pub cost: f64,
    /// Its own family, else its operation's, else its job's.
    pub family: Option<FamilyId>,
    /// What it holds while it runs; may be empty.
    pub needs: Vec<NeedId>,
    /// False when the shop has too few units or places for its needs; true for some mode of every operation.
    pub possible: bool,
}

/// Processing time as a function of quantity, kept in unrounded seconds so that it is rounded once.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    /// The part that every batch takes.
    pub fixed: f64,
    /// The part for each piece.
    pub per_unit: f64,
}

impl Work {
    /// Whole seconds for a batch of this quantity, halves rounded up.
    pub fn of(self, quantity: f64) -> Time {
        let seconds = self.fixed + self.per_unit * quantity;
        // A decimal half can come out a few ulps short in binary.
        (seconds * (1.0 + 8.0 * f64::EPSILON) + 0.5).floor() as Time
    }
}

/// Decisions that the solver may not change.
#[derive(Clone, Debug, Default)]
pub struct Pin {
    /// The batch it holds for; all when absent.
    pub batch: Option<usize>,
    /// The start of processing.
    pub start: Option<Time>,
    /// An index into the operation's modes.
    pub mode: Option<usize>,
    /// Resources that must be among its uses.
    pub uses: Vec<PinnedUse>,
}

/// A resource, and perhaps a unit of it, that an operation must use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinnedUse {
    /// The resource.
    pub resource: ResourceId,
    /// The unit; any when absent.
    pub unit: Option<usize>,
}

impl PinnedUse {
    /// Whether a use is of this resource, and of this unit if there is one.
    pub fn is_met_by(&self, used: &Use) -> bool {
        used.resource == self.resource && (self.unit.is_none() || self.unit == used.unit)
    }
}
