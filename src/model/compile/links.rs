//! Compiles the links between operations.

use super::{Compiler, Names};
use crate::model::faults::Path;
use crate::model::suggest::quoted;
use crate::model::{JobId, Link, LinkType, OpId, problem};
use crate::time::spell_duration;

impl Compiler<'_> {
    pub(super) fn links(&mut self) {
        let list = Path::Root.field("jobs");
        let names: Vec<Names> = (list.items(&self.problem.jobs))
            .map(|(at, job)| {
                let ids = job.operations.iter().map(|operation| operation.id.as_str());
                Names::new(at.field("operations"), ids, &mut self.values.faults)
            })
            .collect();
        for (job, (at, source)) in list.items(&self.problem.jobs).enumerate() {
            let ops = self.shop.jobs[job].ops.clone();
            for (op, (at, operation)) in ops.clone().zip(at.field("operations").items(&source.operations)) {
                self.shop.ops[op].links = match &operation.after {
                    None if op == ops.start => Vec::new(),
                    None => vec![plain(op - 1)],
                    Some(links) => (at.field("after").items(links))
                        .filter_map(|(at, link)| self.link(at, link, job, &names))
                        .collect(),
                };
            }
            self.check_drop_chain(at, job);
        }
    }

    fn link(&mut self, at: Path, link: &problem::Link, job: JobId, names: &[Names]) -> Option<Link> {
        let rule = match link {
            problem::Link::Id(id) => return self.op(at, id, job, names).map(plain),
            problem::Link::Rule(rule) => rule,
        };
        let min = self.values.offset(at.field("min"), &rule.min).unwrap_or(0);
        let max = self.values.offset(at.field("max"), &rule.max);
        if let Some(max) = max.filter(|&max| max < min) {
            let (max, min) = (spell_duration(max), spell_duration(min));
            let message = format!(
                "The greatest lag, {max}, is below the least, {min}. Raise \"max\" or lower \"min\"."
            );
            self.fault("conflict", at.field("max"), message);
        }
        let job = rule.job.as_deref().map_or(Some(job), |id| self.job(at.field("job"), id))?;
        let kind = match rule.r#type {
            None | Some(problem::LinkType::FinishStart) => LinkType::FinishStart,
            Some(problem::LinkType::StartStart) => LinkType::StartStart,
            Some(problem::LinkType::FinishFinish) => LinkType::FinishFinish,
            Some(problem::LinkType::StartFinish) => LinkType::StartFinish,
        };
        Some(Link { from: self.op(at.field("op"), &rule.op, job, names)?, kind, min, max })
    }

    fn op(&mut self, at: Path, id: &str, job: JobId, names: &[Names]) -> Option<OpId> {
        let owner = &self.shop.jobs[job];
        let found = names[job].get(id);
        if found.is_none() {
            let kind = format!("operation in job {} with the id", quoted(&owner.id));
            let cure = "For one of another job, write { \"job\": …, \"op\": … }.";
            self.values.faults.unknown(at, (&kind, id), names[job].ids(), cure);
        }
        Some(owner.ops.start + found?)
    }

    fn check_drop_chain(&mut self, at: Path, job: JobId) {
        let (jobs, ops) = (&self.shop.jobs, &self.shop.ops);
        let linked =
            ops[jobs[job].ops.clone()].iter().flat_map(|op| &op.links).map(|link| ops[link.from].job);
        let mut awaited = jobs[job].after.iter().copied().chain(linked);
        if self.problem.jobs[job].drop_penalty.is_none()
            && let Some(other) = awaited.find(|&other| jobs[other].drop_penalty.is_some())
        {
            let (this, other) = (quoted(&jobs[job].id), quoted(&jobs[other].id));
            let message = format!(
                "Job {this} waits for job {other}, and would be dropped with it. Give {this} a \"dropPenalty\" too, \
                or remove that of {other}."
            );
            self.fault("drop-chain", at, message);
        }
    }
}

fn plain(from: OpId) -> Link {
    Link { from, kind: LinkType::FinishStart, min: 0, max: None }
}
