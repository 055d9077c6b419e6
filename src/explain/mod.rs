//! Answers about a plan: why work runs when it does, where the bottleneck is, what might help, and what conflicts.

mod additions;
mod bottlenecks;
mod conflicts;
mod limits;
mod load;
mod promise;
mod proof;
mod remedies;
mod study;
mod waits;
mod why_here;
mod why_late;

use serde::{Deserialize, Serialize};

pub use bottlenecks::Bottleneck;
pub use conflicts::{Suspects, suspects};
pub use limits::{Limit, LimitKind, relax};
pub use load::{Bucket, Load};
pub use promise::{Promising, promising};
pub use remedies::{Remedy, RemedyKind, apply, candidates};
pub use study::{Study, Work};
pub use waits::Cause;
pub use why_here::WhyHere;
pub use why_late::{JobTime, Part};

use crate::model::{InputError, Issue, Plan, Shop};
use crate::sort::{rank_of, sort_by_numbers};

/// What to explain.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    /// Only this job.
    pub job: Option<String>,
    /// And why this operation of it starts when it does.
    pub op: Option<String>,
    /// The batch of a split job.
    pub batch: Option<usize>,
    /// The columns of the load table.
    pub bucket: Option<Bucket>,
}

/// Why a plan is as it is.
#[derive(Clone, Debug, Serialize)]
pub struct Explanation {
    /// Worst first.
    pub bottlenecks: Vec<Bottleneck>,
    /// Worst first.
    pub jobs: Vec<JobTime>,
    /// Load against capacity.
    pub load: Load,
    /// The operation that was asked about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub operation: Option<WhyHere>,
}

/// Explains a plan whose indices all exist. It may break rules.
pub fn explain(shop: &Shop, plan: &Plan, question: &Question) -> Result<Explanation, InputError> {
    let study = Study::new(shop, plan);
    let only = question.job.as_deref().map(|job| shop.find_job(job)).transpose()?;
    let operation = match (&question.job, &question.op) {
        (_, None) => None,
        (None, Some(_)) => {
            return Err(Issue::new("bad-option", "op", "Say which \"job\" it belongs to.").into());
        }
        (Some(job), Some(op)) => {
            let row = study.row_of(shop.find_op(job, op)?, question.batch.unwrap_or(0));
            let absent = || {
                Issue::new(
                    "unknown-reference",
                    "op",
                    "The schedule does not run this. Name work that it has.",
                )
            };
            Some(study.why_here(row.ok_or_else(absent)?))
        }
    };
    let mut jobs = study.job_times(only);
    sort_by_numbers(&mut jobs, |job| {
        [
            i64::from(job.end.is_some()),
            -rank_of(job.lateness.unwrap_or(f64::MIN)),
            -rank_of(job.end.unwrap_or(0.0)),
            0,
        ]
    });
    Ok(Explanation { bottlenecks: study.bottlenecks(), jobs, load: study.load(question.bucket), operation })
}
