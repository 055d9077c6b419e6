//! A valid problem with names turned into indices and times into seconds.

use std::collections::BTreeMap;

use super::faults::{Faults, Path};
use super::{InputError, Job, Need, Operation, Placement, Resource, Route, SetupTable};
use crate::objective::Level;
use crate::time::{Clock, Hours, Time};

/// An index into [`Shop::jobs`].
pub type JobId = usize;
/// An index into [`Shop::ops`].
pub type OpId = usize;
/// An index into [`Shop::resources`].
pub type ResourceId = usize;
/// An index into [`Shop::needs`].
pub type NeedId = usize;
/// An index into [`Shop::families`].
pub type FamilyId = usize;

/// The compiled problem. Its links form no cycle and every index in it is in range.
#[derive(Clone, Debug)]
pub struct Shop {
    /// The time unit, time 0 and zone.
    pub clock: Clock,
    /// The present, at least 0: the problem's `now`, or else the last moment of its recorded progress.
    pub now: Option<Time>,
    /// For this long after the present, a search leaves an earlier plan as it is.
    pub frozen: Time,
    /// The work that no plan may change, in the order it runs. Only [`crate::replan`] fills it.
    pub settled: Vec<Placement>,
    /// No operation ends later.
    pub horizon: Option<Time>,
    /// When set, lateness and earliness count whole periods of this length.
    pub period: Option<Time>,
    /// The calendars, in the problem's order.
    pub calendars: Vec<Hours>,
    /// The setup tables, in the problem's order.
    pub setups: Vec<SetupTable>,
    /// The name of every family that the problem mentions.
    pub families: Vec<String>,
    /// The resources, in the problem's order.
    pub resources: Vec<Resource>,
    /// Transport between two resources, with repeated entries folded into the strictest.
    pub routes: BTreeMap<(ResourceId, ResourceId), Route>,
    /// Every distinct need, shared by the modes and crews that state it.
    pub needs: Vec<Need>,
    /// The jobs, in the problem's order.
    pub jobs: Vec<Job>,
    /// The operations of all jobs, in the problem's order.
    pub ops: Vec<Operation>,
    /// The levels of the objective, most important first, defaults applied; never empty.
    pub objective: Vec<Level>,
}

impl Shop {
    /// The job with this id, which the option `job` names.
    pub fn find_job(&self, id: &str) -> Result<JobId, InputError> {
        find("job", "job", id, self.jobs.iter().map(|job| job.id.as_str()))
    }

    /// The operation that the options `job` and `op` name.
    pub fn find_op(&self, job: &str, op: &str) -> Result<OpId, InputError> {
        let ops = self.jobs[self.find_job(job)?].ops.clone();
        Ok(ops.start + find("op", "operation", op, self.ops[ops].iter().map(|op| op.id.as_str()))?)
    }
}

fn find<'a>(
    option: &str,
    kind: &str,
    id: &str,
    known: impl Iterator<Item = &'a str> + Clone,
) -> Result<usize, InputError> {
    known.clone().position(|other| other == id).ok_or_else(|| {
        let mut faults = Faults::default();
        faults.unknown(Path::Root.field(option), (kind, id), known, "Name one that the problem has.");
        faults.into_error()
    })
}
