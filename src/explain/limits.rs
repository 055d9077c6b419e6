//! The hard limits of a problem, one by one, and the problem without some of them.

use serde::{Deserialize, Serialize};

use crate::model::problem::{Link, Problem};
use crate::model::suggest::quoted;
use crate::model::{JobId, OpId, Shop};

/// The kinds of hard limit, named as their violations are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LimitKind {
    /// All the pins of an operation.
    Pin,
    /// A job's or an operation's.
    Deadline,
    /// All the greatest lags into an operation.
    MaxLag,
    /// The problem's.
    Horizon,
}

/// One hard limit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limit {
    /// Which kind.
    pub kind: LimitKind,
    /// The job's id.
    pub job: Option<String>,
    /// The operation's id.
    pub op: Option<String>,
    /// It, in plain words.
    pub text: String,
}

/// A limit by its indices.
pub(super) type Key = (LimitKind, Option<JobId>, Option<OpId>);

pub(super) fn all(shop: &Shop) -> Vec<Key> {
    let mut keys = Vec::from_iter(shop.horizon.map(|_| (LimitKind::Horizon, None, None)));
    keys.extend(
        shop.jobs
            .iter()
            .enumerate()
            .filter(|(_, job)| job.deadline.is_some())
            .map(|(id, _)| (LimitKind::Deadline, Some(id), None)),
    );
    for (id, op) in shop.ops.iter().enumerate().filter(|(_, op)| op.progress.is_empty()) {
        let has = [
            (LimitKind::Deadline, op.deadline.is_some()),
            (LimitKind::MaxLag, op.links.iter().any(|link| link.max.is_some())),
            (LimitKind::Pin, !op.pins.is_empty()),
        ];
        keys.extend(has.into_iter().filter(|has| has.1).map(|(kind, _)| (kind, Some(op.job), Some(id))));
    }
    keys
}

pub(super) fn describe(shop: &Shop, (kind, job, op): Key) -> Limit {
    let (job, op) = (job.map(|job| &shop.jobs[job]), op.map(|op| &shop.ops[op]));
    let of_job = job.map_or(String::new(), |job| format!(" of job {}", quoted(&job.id)));
    let of = op.map_or(String::new(), |op| format!(" of {}", quoted(&op.id))) + &of_job;
    let (name, time) = match kind {
        LimitKind::Pin => ("pin", op.and_then(|op| op.pins.iter().find_map(|pin| pin.start))),
        LimitKind::Deadline => ("deadline", op.map_or(job.and_then(|job| job.deadline), |op| op.deadline)),
        LimitKind::MaxLag => ("greatest lag", None),
        LimitKind::Horizon => ("horizon", shop.horizon),
    };
    let at = time.map_or(String::new(), |time| format!(" at {}", shop.clock.spell(time)));
    Limit {
        kind,
        job: job.map(|job| job.id.clone()),
        op: op.map(|op| op.id.clone()),
        text: format!("the {name}{of}{at}"),
    }
}

/// Takes limits out of a problem. One that it lacks is already out.
pub fn relax(problem: &mut Problem, limits: &[Limit]) {
    for limit in limits {
        let job = problem.jobs.iter_mut().find(|job| Some(&job.id) == limit.job.as_ref());
        let Some(job) = job else {
            problem.horizon = problem.horizon.take().filter(|_| limit.kind != LimitKind::Horizon);
            continue;
        };
        match (limit.kind, job.operations.iter_mut().find(|op| Some(&op.id) == limit.op.as_ref())) {
            (LimitKind::Deadline, None) if limit.op.is_none() => job.deadline = None,
            (LimitKind::Deadline, Some(op)) => op.deadline = None,
            (LimitKind::Pin, Some(op)) => op.pin = None,
            (LimitKind::MaxLag, Some(op)) => {
                for link in op.after.iter_mut().flatten() {
                    if let Link::Rule(rule) = link {
                        rule.max = None;
                    }
                }
            }
            _ => {}
        }
    }
}
