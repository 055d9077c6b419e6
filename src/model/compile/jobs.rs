//! Compiles jobs and their batches.

use super::Compiler;
use super::values::short;
use crate::model::faults::Path;
use crate::model::suggest::quoted;
use crate::model::{Job, Split, limits, problem};
use crate::objective::Measure;
use crate::time::DayEdge;

impl<'a> Compiler<'a> {
    pub(super) fn jobs(&mut self) {
        let list = Path::Root.field("jobs");
        if self.problem.jobs.is_empty() {
            self.fault("empty", list, "There is nothing to schedule. Add a job.");
        }
        let mut terms = self.shop.objective.iter().flat_map(|level| &level.terms);
        let may_drop = terms.any(|&(measure, _)| measure == Measure::Dropped);
        self.size = self.problem.jobs.iter().map(|job| job.operations.len()).sum();
        self.shop.ops.reserve_exact(self.size);
        for (at, source) in list.items(&self.problem.jobs) {
            let mut job = self.one_job(at, source);
            job.drop_penalty = job.drop_penalty.filter(|_| may_drop);
            if source.operations.is_empty() {
                let message =
                    format!("Job {} has no operations. Add one, or remove the job.", quoted(&job.id));
                self.fault("empty", at.field("operations"), message);
            }
            let family = self.families.id_if(&source.family);
            for (at, operation) in at.field("operations").items(&source.operations) {
                let operation = self.operation(at, operation, &job, family);
                self.shop.ops.push(operation);
            }
            self.shop.jobs.push(job);
        }
    }

    fn one_job(&mut self, at: Path, source: &problem::Job) -> Job {
        let first = self.shop.ops.len();
        let quantity = self.values.positive(at.field("quantity"), source.quantity);
        let faulty = quantity.is_none() && source.quantity.is_some();
        let quantity = quantity.unwrap_or(1.0);
        let waits = at.field("after");
        let mut after: Vec<_> =
            waits.items(source.after.iter().flatten()).filter_map(|(at, id)| self.job(at, id)).collect();
        after.sort_unstable();
        after.dedup();
        Job {
            id: source.id.clone(),
            ops: first..first + source.operations.len(),
            quantity,
            release: self.values.start(at.field("release"), &source.release).unwrap_or(0).max(0),
            due: self.values.moment_if(at.field("due"), &source.due, DayEdge::End),
            weight: self.values.amount(at.field("weight"), source.weight).unwrap_or(1.0),
            early_weight: self.values.amount(at.field("earlyWeight"), source.early_weight).unwrap_or(0.0),
            deadline: self.values.moment_if(at.field("deadline"), &source.deadline, DayEdge::End),
            priority: self.values.number(at.field("priority"), source.priority),
            after,
            drop_penalty: self.values.amount(at.field("dropPenalty"), source.drop_penalty),
            // A faulty split stands in as the most lenient, so that it causes no further fault.
            split: match &source.split {
                None => Split::Whole,
                Some(_) if faulty => Split::Auto,
                Some(split) => (self.split(at.field("split"), split, quantity, source.operations.len()))
                    .unwrap_or(Split::Auto),
            },
        }
    }

    fn split(&mut self, at: Path, split: &problem::Split, quantity: f64, operations: usize) -> Option<Split> {
        let (code, message) = match split {
            problem::Split::Auto(_) if quantity.fract() == 0.0 => return Some(Split::Auto),
            problem::Split::Auto(_) => (
                "bad-split",
                format!(
                    "Whole batches cannot add up to {}. Round the quantity, or split by \"size\".",
                    short(quantity)
                ),
            ),
            problem::Split::Fixed(batches) => match (batches.size, batches.parts) {
                (Some(_), None) => {
                    let size = self.values.positive(at.field("size"), batches.size)?;
                    // 1.1 / 0.1 is just over 11 in binary.
                    let count = (quantity / size * (1.0 - 8.0 * f64::EPSILON)).ceil().max(1.0);
                    return self.batches(at, quantity, size, count as usize, operations);
                }
                (None, Some(parts)) if parts == 1 || (parts > 0 && parts as f64 <= quantity) => {
                    return self.batches(at, quantity, (quantity / parts as f64).floor(), parts, operations);
                }
                (None, Some(parts)) => (
                    "bad-split",
                    format!(
                        "A quantity of {} cannot be cut into {parts} parts. Ask for 1 to {}, or raise the \"quantity\".",
                        short(quantity),
                        quantity.floor().max(1.0)
                    ),
                ),
                (Some(_), Some(_)) => {
                    ("conflict", "The split has both \"size\" and \"parts\". Keep one.".into())
                }
                (None, None) => {
                    ("missing-field", "Give the split a \"size\" or a number of \"parts\".".into())
                }
            },
        };
        self.fault(code, at, message);
        None
    }

    fn batches(
        &mut self,
        at: Path,
        quantity: f64,
        size: f64,
        count: usize,
        operations: usize,
    ) -> Option<Split> {
        let total = (count - 1).saturating_mul(operations.max(1)).saturating_add(self.size);
        if total > limits::OPERATIONS {
            let message = format!(
                "With these {count} batches there are over {} operations, which is the limit. Use larger batches.",
                limits::OPERATIONS
            );
            self.fault("too-large", at, message);
            return None;
        }
        self.size = total;
        let mut sizes = vec![size; count];
        sizes[count - 1] = quantity - size * (count - 1) as f64;
        Some(Split::Fixed(sizes))
    }
}
