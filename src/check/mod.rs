//! Judges a finished schedule against every rule of the model.
//!
//! It shares no timing code with the builder: where the builder runs work forward to find its end, the checker
//! takes the times as given and measures what lies between them.

mod batches;
mod claims;
mod hours;
mod limits;
mod links;
mod measures;
mod needs;
mod occupancy;
mod pace;
mod progress;
mod publish;
mod report;
mod rows;
mod sequences;
mod timing;

use std::collections::BTreeMap;

use serde::Serialize;

pub use publish::publish;

use crate::model::{InputError, Plan, Schedule, Shop, Violation};
use crate::objective::Measure;
use crate::time::Time;
use report::Report;
use rows::Rows;

/// What the checker finds.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Verdict {
    /// The rules that the schedule breaks; none when it is valid.
    pub violations: Vec<Violation>,
    /// The true value of every measure.
    pub measures: BTreeMap<Measure, f64>,
    /// The true value of each level of the objective.
    pub objective: Vec<f64>,
}

/// Judges any plan, however damaged.
pub fn judge(shop: &Shop, plan: &Plan) -> Verdict {
    judge_at(shop, plan, shop.now)
}

/// What has begun by `now` is history. The rules may have been others then, or not kept, so it is held only
/// against recorded progress, and its end against the work that is left.
fn judge_at(shop: &Shop, plan: &Plan, now: Option<Time>) -> Verdict {
    let mut report = Report::new(shop);
    let rows = Rows::new(shop, plan, now, &mut report);
    batches::check(&rows, &mut report);
    needs::check(&rows, &mut report);
    let ready = links::check(&rows, &mut report);
    let setups = sequences::check(&rows, &ready, &mut report);
    timing::check(&rows, &setups, &mut report);
    occupancy::check(&rows, &setups, &mut report);
    limits::check(&rows, &mut report);
    progress::check(&rows, &mut report);
    let measures = measures::of(&rows, &setups);
    let objective = shop.objective.iter().map(|level| level.value(|measure| measures[&measure])).collect();
    Verdict { violations: report.violations, measures, objective }
}

/// Judges a stored schedule, and what it claims about itself. One that names things which the problem lacks is
/// bad input.
pub fn check(shop: &Shop, schedule: &Schedule) -> Result<Verdict, InputError> {
    let mut verdict = judge_at(shop, &Plan::as_written(shop, schedule)?, shop.now_with(schedule));
    let false_claims = claims::check(shop, schedule, &verdict);
    verdict.violations.extend(false_claims);
    Ok(verdict)
}
