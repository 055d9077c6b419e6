//! Writes a plan as a stored schedule, once it has been judged.

use super::judge;
use super::rows::is_well_formed;
use crate::model::schedule::{self, Bound, ScheduledOperation};
use crate::model::{Placement, Plan, Schedule, Shop, Split, Status, Use};
use crate::objective::Score;
use crate::sort::sort_by_numbers;

/// Judges a plan and writes it in format 1. `bounds` holds a lower bound for each level, where one is known.
pub fn publish(shop: &Shop, plan: &Plan, bounds: &[Option<f64>]) -> Schedule {
    let verdict = judge(shop, plan);
    let bound = |level: usize| bounds.get(level).copied().flatten().filter(|bound| bound.is_finite());
    let meets =
        |(level, &value): (usize, &f64)| bound(level).is_some_and(|b| Score::compare(b, value).is_eq());
    let status = match verdict.violations.is_empty() {
        false => Status::Violated,
        true if verdict.objective.iter().enumerate().all(meets) => Status::Optimal,
        true => Status::Feasible,
    };
    // A plan that breaks rules can undercut the bound, which then says nothing about it.
    let first = verdict.objective[0];
    let bound = bound(0).filter(|&bound| Score::compare(bound, first).is_le()).map(|bound| bound.min(first));
    let mut placed: Vec<_> = plan.placements.iter().filter(|placed| is_well_formed(shop, placed)).collect();
    sort_by_numbers(&mut placed, |placed| [placed.start, placed.end, 0, 0]);
    let mut dropped = plan.dropped.clone();
    dropped.sort_unstable();
    dropped.dedup();
    Schedule {
        format: Some(schedule::FORMAT.into()),
        status: Some(status),
        objective: Some(verdict.objective),
        bound: Bound(bound),
        measures: Some(verdict.measures),
        dropped: Some(dropped.iter().filter_map(|&job| Some(shop.jobs.get(job)?.id.clone())).collect()),
        violations: Some(verdict.violations),
        now: shop.now.map(|now| shop.clock.in_units(now)),
        operations: placed.into_iter().map(|placed| operation(shop, placed)).collect(),
        ..Schedule::default()
    }
}

fn operation(shop: &Shop, placed: &Placement) -> ScheduledOperation {
    let op = &shop.ops[placed.op];
    let job = &shop.jobs[op.job];
    let split = job.split != Split::Whole;
    ScheduledOperation {
        job: job.id.clone(),
        op: op.id.clone(),
        batch: split.then_some(placed.batch),
        quantity: split.then_some(placed.quantity),
        mode: Some(placed.mode),
        start: shop.clock.in_units(placed.start),
        end: shop.clock.in_units(placed.end),
        start_at: shop.clock.iso(placed.start),
        end_at: shop.clock.iso(placed.end),
        uses: placed
            .uses
            .iter()
            .map(|used| schedule::Use { need: Some(used.need), ..held(shop, used) })
            .collect(),
        ..ScheduledOperation::default()
    }
}

fn held(shop: &Shop, used: &Use) -> schedule::Use {
    schedule::Use {
        resource: shop.resources[used.resource].id.clone(),
        unit: used.unit,
        amount: used.unit.is_none().then_some(used.amount),
        setup: used.setup.as_ref().map(|setup| schedule::Setup {
            start: shop.clock.in_units(setup.span.from),
            end: shop.clock.in_units(setup.span.to),
            crew: (!setup.crew.is_empty())
                .then(|| setup.crew.iter().map(|helper| held(shop, helper)).collect()),
            ..schedule::Setup::default()
        }),
        ..schedule::Use::default()
    }
}
