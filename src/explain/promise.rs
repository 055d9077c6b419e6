//! States "when can we promise?" as a problem for the solver.

use serde::Serialize;

use super::study::Study;
use crate::model::problem::{Level, Moment, Problem};
use crate::model::{InputError, Plan, Schedule, Shop};
use crate::objective::Measure;
use crate::time::Time;

/// What it takes to find a date for a new order.
#[derive(Clone, Debug, Serialize)]
pub struct Promising {
    /// Its best plan ends the order soonest, and no other job later than its due date or than it already is.
    pub problem: Problem,
    /// The order's end with the shop to itself, in time units.
    pub alone: Option<f64>,
}

/// `problem` has the new order as its last job, and `schedule` is the plan without it.
pub fn promising(mut problem: Problem, schedule: &Schedule) -> Result<Promising, InputError> {
    let mut shop = Shop::compile(&problem)?;
    let (new, now) = (shop.jobs.len() - 1, shop.now_with(schedule).unwrap_or(0));
    shop.ops[shop.jobs[new].ops.clone()].iter_mut().for_each(|op| op.release = op.release.max(now));
    let plan = Plan::surviving(&shop, schedule)?;
    let study = Study::new(&shop, &plan);
    let moment = |time: Time| Moment::Number(shop.clock.in_units(time));
    for (id, job) in problem.jobs.iter_mut().enumerate() {
        let limit = study.on_time_until(id).zip(study.job_end(id)).map(|(due, end)| due.max(end));
        if let Some(limit) =
            limit.filter(|&limit| shop.jobs[id].deadline.is_none_or(|deadline| limit < deadline))
        {
            job.deadline = Some(moment(limit));
        }
        (job.weight, job.early_weight, job.drop_penalty) = (Some(f64::from(id == new)), None, None);
    }
    let mut id = 0..;
    problem.jobs.retain(|_| id.next().is_some_and(|id| !plan.dropped.contains(&id)));
    problem.objective =
        Some([Measure::FlowTime, Measure::SetupTime, Measure::Makespan].map(Level::Measure).into());
    let alone = study.end_alone(new, &mut study.empty_shop()).map(|end| shop.clock.in_units(end));
    Ok(Promising { problem, alone })
}
