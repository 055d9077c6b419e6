//! Turns a stored schedule into a [`Plan`]: names into indices, time units into seconds.

use std::collections::{HashMap, HashSet};

use super::faults::{Faults, Path};
use super::schedule::{self, ScheduledOperation};
use super::suggest::quoted;
use super::{
    InputError, Issue, JobId, OpId, Placement, Plan, ResourceId, Schedule, Setup, Shop, Split, Use, version,
};
use crate::time::{Span, Time, nearest_second};

/// Beyond this, a number of time units no longer tells one second from the next.
const FARTHEST: f64 = (1u64 << 52) as f64;

impl Plan {
    /// Reads a schedule of this shop. Every operation, mode, need, resource and unit in the result exists, but
    /// the plan may break any rule, and may lack or repeat operations.
    pub fn from_schedule(shop: &Shop, schedule: &Schedule) -> Result<Self, InputError> {
        Resolver::new(shop, true).plan(schedule)
    }

    /// Reads a schedule of an earlier version of this shop, and leaves out whatever is no longer there.
    pub fn surviving(shop: &Shop, schedule: &Schedule) -> Result<Self, InputError> {
        let mut resolver = Resolver::new(shop, false);
        resolver.forgiving = true;
        let mut plan = resolver.plan(schedule)?;
        if plan.placements.is_empty() && plan.dropped.is_empty() && !schedule.operations.is_empty() {
            let message = format!("It has none of this problem's operations. {CURE}");
            return Err(Issue::new("unknown-reference", "from", message).into());
        }
        let mut seen = HashSet::new();
        plan.placements.retain(|placed| seen.insert((placed.op, placed.batch)));
        let exists = |used: &Use| {
            let units = shop.resources[used.resource].unit_count();
            used.unit.map_or(units == 0, |unit| unit < units)
        };
        for placed in &mut plan.placements {
            let modes = &shop.ops[placed.op].modes;
            placed.mode = if placed.mode < modes.len() { placed.mode } else { 0 };
            placed.uses.retain(exists);
            placed
                .uses
                .iter_mut()
                .flat_map(|used| &mut used.setup)
                .for_each(|setup| setup.crew.retain(exists));
        }
        plan.placements.retain(|placed| (0..=placed.end).contains(&placed.start));
        Ok(plan)
    }

    /// As [`Self::from_schedule`], but numbers that are out of range are left for the checker to report.
    pub(crate) fn as_written(shop: &Shop, schedule: &Schedule) -> Result<Self, InputError> {
        Resolver::new(shop, false).plan(schedule)
    }
}

struct Resolver<'a> {
    shop: &'a Shop,
    strict: bool,
    /// Whether names that refer to nothing are passed over.
    forgiving: bool,
    jobs: HashMap<&'a str, JobId>,
    ops: HashMap<(JobId, &'a str), OpId>,
    /// Each with its number of units.
    resources: HashMap<&'a str, (ResourceId, usize)>,
    faults: Faults,
}

const CURE: &str = "Is this schedule for another problem?";

impl<'a> Resolver<'a> {
    fn new(shop: &'a Shop, strict: bool) -> Self {
        let resources = shop.resources.iter().enumerate();
        Self {
            shop,
            strict,
            forgiving: false,
            jobs: shop.jobs.iter().enumerate().map(|(id, job)| (job.id.as_str(), id)).collect(),
            ops: shop.ops.iter().enumerate().map(|(id, op)| ((op.job, op.id.as_str()), id)).collect(),
            resources: resources
                .map(|(id, resource)| (resource.id.as_str(), (id, resource.unit_count())))
                .collect(),
            faults: Faults::default(),
        }
    }

    fn plan(mut self, schedule: &Schedule) -> Result<Plan, InputError> {
        if let Some(format) = &schedule.format {
            version::require(format, schedule::FORMAT, &mut self.faults);
        }
        let (rows, dropped) = (Path::Root.field("operations"), Path::Root.field("dropped"));
        let plan = Plan {
            placements: rows
                .items(&schedule.operations)
                .filter_map(|(at, row)| self.placement(at, row))
                .collect(),
            dropped: dropped
                .items(schedule.dropped.iter().flatten())
                .filter_map(|(at, id)| self.job(at, id))
                .collect(),
        };
        self.faults.finish(plan)
    }

    fn job(&mut self, at: Path, id: &str) -> Option<JobId> {
        let found = self.jobs.get(id).copied();
        if found.is_none() && !self.forgiving {
            self.faults.unknown(at, ("job", id), self.jobs.keys().copied(), CURE);
        }
        found
    }

    fn placement(&mut self, at: Path, row: &ScheduledOperation) -> Option<Placement> {
        let (shop, id) = (self.shop, self.job(at.field("job"), &row.job)?);
        let job = &shop.jobs[id];
        let Some(&op) = self.ops.get(&(id, row.op.as_str())) else {
            (!self.forgiving).then_some(())?;
            let kind = format!("operation in job {} with the id", quoted(&job.id));
            let known = shop.ops[job.ops.clone()].iter().map(|op| op.id.as_str());
            self.faults.unknown(at.field("op"), (&kind, &row.op), known, CURE);
            return None;
        };
        let (mode, batch) = (row.mode.unwrap_or(0), row.batch.unwrap_or(0));
        let (batches, size) = match &job.split {
            Split::Whole => (1, job.quantity),
            Split::Fixed(sizes) => (sizes.len(), sizes.get(batch).copied().unwrap_or(0.0)),
            Split::Auto => (job.quantity as usize, job.quantity),
        };
        self.within(at, "batch", batch, batches);
        self.within(at, "mode", mode, shop.ops[op].modes.len());
        let needs = shop.ops[op].modes.get(mode).map_or(usize::MAX, |mode| mode.needs.len());
        let span = self.span(at, row.start, row.end);
        let uses = self.uses(at.field("uses"), &row.uses, needs);
        Some(Placement {
            op,
            batch,
            quantity: row.quantity.unwrap_or(size),
            mode,
            start: span.from,
            end: span.to,
            uses,
        })
    }

    fn uses(&mut self, at: Path, uses: &[schedule::Use], needs: usize) -> Vec<Use> {
        at.items(uses).filter_map(|(at, used)| self.one_use(at, used, needs)).collect()
    }

    fn one_use(&mut self, at: Path, used: &schedule::Use, needs: usize) -> Option<Use> {
        let Some(&(resource, units)) = self.resources.get(used.resource.as_str()) else {
            (!self.forgiving).then_some(())?;
            self.faults.unknown(
                at.field("resource"),
                ("resource", &used.resource),
                self.resources.keys().copied(),
                CURE,
            );
            return None;
        };
        let (need, unit) = (used.need.unwrap_or(0), used.unit.or((units == 1).then_some(0)));
        self.within(at, "need", need, needs);
        match unit {
            Some(unit) => self.within(at, "unit", unit, units),
            None if self.strict && units > 0 => {
                self.faults.add("missing-field", at, "Say which \"unit\" is used.")
            }
            None => {}
        }
        let at = at.field("setup");
        let setup = used.setup.as_ref().map(|setup| Setup {
            span: self.span(at, setup.start, setup.end),
            crew: self.uses(at.field("crew"), setup.crew.as_deref().unwrap_or_default(), 1),
        });
        Some(Use { need, resource, unit, amount: used.amount.unwrap_or(1), setup })
    }

    fn within(&mut self, at: Path, field: &str, index: usize, count: usize) {
        if self.strict && index >= count {
            let message =
                format!("There is no {field} {index}: they count from 0, and there are {count}. {CURE}");
            self.faults.add("out-of-range", at.field(field), message);
        }
    }

    fn span(&mut self, at: Path, start: f64, end: f64) -> Span {
        Span::new(self.time(at.field("start"), start), self.time(at.field("end"), end))
    }

    fn time(&mut self, at: Path, units: f64) -> Time {
        let seconds = units * self.shop.clock.unit as f64;
        if seconds.abs() <= FARTHEST {
            return nearest_second(seconds);
        }
        self.faults.add(
            "too-large",
            at,
            format!("{units:e} is no usable time. Write time units after time 0."),
        );
        0
    }
}
