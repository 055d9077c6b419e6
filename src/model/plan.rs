//! A schedule in the engine's own terms: indices and seconds.

use serde::{Deserialize, Serialize};

use super::{JobId, OpId, ResourceId};
use crate::time::{Span, Time};

/// What every search hands over, workers swap, and the checker judges.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// One for each batch of each operation. Those of no length at one moment on one unit run in this order.
    pub placements: Vec<Placement>,
    /// The jobs left out.
    pub dropped: Vec<JobId>,
}

/// When and how one batch of an operation runs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Placement {
    /// The operation.
    pub op: OpId,
    /// The batch, from 0; 0 for a job that is not split.
    pub batch: usize,
    /// The batch's quantity; the job's when it is not split.
    pub quantity: f64,
    /// An index into the operation's modes.
    pub mode: usize,
    /// The start of processing.
    pub start: Time,
    /// The end of processing.
    pub end: Time,
    /// What it holds, in the order of the mode's needs.
    pub uses: Vec<Use>,
}

/// A unit, or places of a pool, held for a need.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Use {
    /// An index into the mode's needs; 0 in a crew.
    pub need: usize,
    /// The resource.
    pub resource: ResourceId,
    /// The unit; absent for a pool.
    pub unit: Option<usize>,
    /// The places taken of a pool; 1 for a unit.
    pub amount: usize,
    /// The setup before it, unless that takes no time.
    pub setup: Option<Setup>,
}

/// A setup, and who does it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    /// From its start to its end, pauses included.
    pub span: Span,
    /// What the resource's `setupCrew` holds meanwhile.
    pub crew: Vec<Use>,
}
