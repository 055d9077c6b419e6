//! What a stored schedule says about itself must be true.

use super::Verdict;
use crate::model::suggest::quoted;
use crate::model::{Schedule, Shop, Violation};
use crate::time::{DayEdge, nearest_second};

/// Other programs may round the figures that they write.
fn differs(claimed: f64, truth: f64) -> bool {
    (claimed - truth).abs() > (1e-6 * truth.abs()).max(1e-3)
}

pub(super) fn check(shop: &Shop, schedule: &Schedule, verdict: &Verdict) -> Vec<Violation> {
    let claim =
        |message: String, amount| Violation { code: "claim".into(), message, amount, ..Violation::default() };
    let mut found = Vec::new();
    let measures = schedule.measures.iter().flatten();
    let levels = schedule.objective.iter().flatten().zip(&verdict.objective).enumerate();
    let figures = measures
        .map(|(measure, &claimed)| (measure.word().to_owned(), claimed, verdict.measures[measure]))
        .chain(levels.map(|(level, (&claimed, &truth))| (format!("objective[{level}]"), claimed, truth)));
    for (name, claimed, truth) in figures.filter(|&(_, claimed, truth)| differs(claimed, truth)) {
        let message = format!("The schedule claims that {name} is {claimed}, but it is {truth}.");
        found.push(claim(message, Some((claimed - truth).abs())));
    }
    let levels = verdict.objective.len();
    if let Some(claimed) = schedule.objective.as_ref().map(Vec::len).filter(|&claimed| claimed != levels) {
        found.push(claim(
            format!("The schedule's objective has {claimed} levels, the problem's {levels}."),
            None,
        ));
    }
    let first = verdict.objective[0];
    if let Some(bound) = schedule.bound.0.filter(|&bound| bound > first && differs(bound, first)) {
        let message = format!("The schedule claims a lower bound of {bound}, but itself reaches {first}.");
        found.push(claim(message, Some(bound - first)));
    }
    for row in &schedule.operations {
        for (field, text, units) in [("start", &row.start_at, row.start), ("end", &row.end_at, row.end)] {
            let time = nearest_second(units * shop.clock.unit as f64);
            if let Some(text) =
                text.as_ref().filter(|text| shop.clock.moment(text, DayEdge::Start) != Some(time))
            {
                let (op, job, text, truth) =
                    (quoted(&row.op), quoted(&row.job), quoted(text), shop.clock.spell(time));
                let message =
                    format!("Operation {op} of job {job} has {field}At {text}, but its {field} is {truth}.");
                let (job, op) = (Some(row.job.clone()), Some(row.op.clone()));
                found.push(Violation { job, op, batch: row.batch, ..claim(message, None) });
            }
        }
    }
    found
}
