//! What has really happened, as a problem writes it.

use super::{Duration, Moment, PinnedUse};
use crate::model::shape::{object, union};

union! {
    /// The progress of an operation, or of several of its batches.
    pub enum Records is "an object such as { \"start\": 60, \"end\": 95 }, or a list of them" {
        /// One record.
        One(Box<OperationProgress>),
        /// One for each batch that has begun.
        Many(Vec<OperationProgress>),
    }
}

impl Records {
    /// The records, however they were written.
    pub fn as_slice(&self) -> &[OperationProgress] {
        match self {
            Self::One(record) => std::slice::from_ref(record),
            Self::Many(records) => records,
        }
    }
}

object! {
    /// Facts about an operation that has begun. No timing rule applies to them.
    pub struct OperationProgress {
        /// When its processing really started.
        pub start: Moment,
        /// When it really ended.
        pub end: Option<Moment>,
        /// In place of `end`: the work that is still to do, at normal speed.
        pub left: Option<Duration>,
        /// When `left` was true; `now` by default.
        pub at: Option<Moment>,
        /// The batch of a split job, numbered from 0.
        pub batch: Option<usize>,
        /// The mode that it runs in, numbered from 0; as planned by default.
        pub mode: Option<usize>,
        /// The resources that it runs on; as planned by default.
        pub uses: Option<Vec<PinnedUse>>,
    }
}
