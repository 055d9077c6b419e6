//! Collects violations and puts them into words.

use crate::model::suggest::quoted;
use crate::model::{JobId, Placement, ResourceId, ResourceKind, Shop, Split, Use, Violation};
use crate::time::Time;

pub(super) struct Report<'a> {
    shop: &'a Shop,
    pub(super) violations: Vec<Violation>,
}

/// The violation just added, to give it its details.
pub(super) struct Entry<'a> {
    shop: &'a Shop,
    violation: &'a mut Violation,
}

impl<'a> Report<'a> {
    pub(super) fn new(shop: &'a Shop) -> Self {
        Self { shop, violations: Vec::new() }
    }

    pub(super) fn add(&mut self, code: &str, message: String) -> Entry<'_> {
        let index = self.violations.len();
        self.violations.push(Violation { code: code.into(), message, ..Violation::default() });
        Entry { shop: self.shop, violation: &mut self.violations[index] }
    }

    /// `what` continues a sentence that begins with the job's name.
    pub(super) fn job(&mut self, code: &str, job: JobId, what: String) -> Entry<'_> {
        let id = &self.shop.jobs[job].id;
        let entry = self.add(code, format!("Job {} {what}.", quoted(id)));
        entry.violation.job = Some(id.clone());
        entry
    }

    /// `what` continues a sentence that begins with the operation's name.
    pub(super) fn op(&mut self, code: &str, placed: &Placement, what: String) -> Entry<'_> {
        let message = format!("Operation {} {what}.", op_name(self.shop, placed));
        self.add(code, message).of(placed)
    }

    /// The same for the setup on one of its uses or, without one, for the operation itself.
    pub(super) fn work(
        &mut self,
        code: &str,
        placed: &Placement,
        setup: Option<&Use>,
        what: String,
    ) -> Entry<'_> {
        let Some(used) = setup else { return self.op(code, placed, what) };
        let (place, op) = (use_name(self.shop, used), op_name(self.shop, placed));
        self.add(code, format!("The setup of {place} for {op} {what}.")).of(placed).on(used.resource)
    }
}

impl Entry<'_> {
    pub(super) fn of(self, placed: &Placement) -> Self {
        let op = &self.shop.ops[placed.op];
        let job = &self.shop.jobs[op.job];
        self.violation.job = Some(job.id.clone());
        self.violation.op = Some(op.id.clone());
        self.violation.batch = (job.split != Split::Whole).then_some(placed.batch);
        self
    }

    pub(super) fn named_op(self, id: &str) -> Self {
        self.violation.op = Some(id.into());
        self
    }

    pub(super) fn on(self, resource: ResourceId) -> Self {
        self.violation.resource = Some(self.shop.resources[resource].id.clone());
        self
    }

    pub(super) fn by(self, seconds: Time) {
        self.violation.amount = Some(self.shop.clock.in_units(seconds));
    }

    pub(super) fn by_number(self, number: f64) {
        self.violation.amount = Some(number);
    }
}

pub(super) fn op_name(shop: &Shop, placed: &Placement) -> String {
    let op = &shop.ops[placed.op];
    let job = &shop.jobs[op.job];
    let batch = if job.split == Split::Whole { String::new() } else { format!(" (batch {})", placed.batch) };
    format!("{} of job {}{batch}", quoted(&op.id), quoted(&job.id))
}

pub(super) fn unit_name(shop: &Shop, resource: ResourceId, unit: Option<usize>) -> String {
    let resource = &shop.resources[resource];
    match (unit, resource.kind) {
        (None, _) | (Some(0), ResourceKind::Units(1)) => quoted(&resource.id),
        (Some(unit), _) => format!("{} unit {unit}", quoted(&resource.id)),
    }
}

pub(super) fn use_name(shop: &Shop, used: &Use) -> String {
    unit_name(shop, used.resource, used.unit)
}
