//! Refuses work that no plan could ever place. Each test relaxes the rules, so it never refuses what is feasible;
//! whatever slips through comes back from the search as a violation.

mod choices;
mod room;
mod routes;

use super::Compiler;
use crate::model::suggest::quoted;
use crate::model::{OpId, Shop};

impl Compiler<'_> {
    pub(super) fn refuse_the_impossible(&mut self) {
        let (shop, faults) = (&self.shop, &mut self.values.faults);
        let mut choices = choices::Choices::new(shop);
        let mut routes = routes::Routes::new(shop);
        for (id, op) in shop.ops.iter().enumerate() {
            // A job that may be dropped always has a way out, and what has begun can evidently run.
            if shop.jobs[op.job].drop_penalty.is_some() || !op.progress.is_empty() || faults.is_full() {
                continue;
            }
            let unfit = if self.hours_are_sound { choices.obstacle(op) } else { None };
            for (code, why) in unfit.into_iter().chain(routes.obstacle(op)) {
                faults.add(
                    code,
                    path(shop, id),
                    format!("Operation {} can never run: {why}", name(shop, id)),
                );
            }
        }
    }
}

pub(super) fn path(shop: &Shop, op: OpId) -> String {
    let job = shop.ops[op].job;
    format!("jobs[{job}].operations[{}]", op - shop.jobs[job].ops.start)
}

pub(super) fn name(shop: &Shop, op: OpId) -> String {
    format!("{} of job {}", quoted(&shop.ops[op].id), quoted(&shop.jobs[shop.ops[op].job].id))
}
