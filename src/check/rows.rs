//! A plan's placements, indexed for the checks. Those that point outside the shop are reported and left out.

use super::Report;
use crate::model::{Mode, OpId, Placement, Plan, Resource, Shop, Use};
use crate::sort::sort_by_numbers;
use crate::time::{Span, Time};

/// Far past any calendar, yet a few such times add up without overflow.
const FARTHEST: u64 = 1 << 56;

pub(super) struct Rows<'a> {
    pub(super) shop: &'a Shop,
    pub(super) now: Option<Time>,
    /// In the plan's order. A row is an index into this.
    pub(super) placed: Vec<&'a Placement>,
    pub(super) dropped: Vec<bool>,
    /// For each job, the row that ends last.
    pub(super) last: Vec<Option<usize>>,
    /// Rows by operation and batch, and where each operation's begin.
    sorted: Vec<usize>,
    firsts: Vec<usize>,
    unit_counts: Vec<usize>,
}

impl<'a> Rows<'a> {
    pub(super) fn new(shop: &'a Shop, plan: &'a Plan, now: Option<Time>, report: &mut Report) -> Self {
        let placed: Vec<_> =
            plan.placements.iter().filter(|placed| is_readable(shop, placed, report)).collect();
        let mut dropped = vec![false; shop.jobs.len()];
        for &job in &plan.dropped {
            match dropped.get_mut(job) {
                Some(flag) => *flag = true,
                None => {
                    report.add("malformed", format!("The plan drops job {job}, which does not exist."));
                }
            }
        }
        let mut last: Vec<Option<usize>> = vec![None; shop.jobs.len()];
        let mut firsts = vec![0; shop.ops.len() + 1];
        for (row, this) in placed.iter().enumerate() {
            let last = &mut last[shop.ops[this.op].job];
            if last.is_none_or(|last| placed[last].end <= this.end) {
                *last = Some(row);
            }
            firsts[this.op + 1] += 1;
        }
        for op in 0..shop.ops.len() {
            firsts[op + 1] += firsts[op];
        }
        let mut sorted: Vec<usize> = (0..placed.len()).collect();
        let batch = |row: usize| i64::try_from(placed[row].batch).unwrap_or(i64::MAX);
        sort_by_numbers(&mut sorted, |&row| [placed[row].op as i64, batch(row), 0, 0]);
        let unit_counts = shop.resources.iter().map(Resource::unit_count).collect();
        Self { shop, now, placed, dropped, last, sorted, firsts, unit_counts }
    }

    /// An operation's rows, by batch.
    pub(super) fn of_op(&self, op: OpId) -> &[usize] {
        &self.sorted[self.firsts[op]..self.firsts[op + 1]]
    }

    /// The row of one batch, as a list of at most one.
    pub(super) fn of_batch(&self, op: OpId, batch: usize) -> &[usize] {
        let rows = self.of_op(op);
        rows.binary_search_by_key(&batch, |&row| self.placed[row].batch).map_or(&[], |at| &rows[at..=at])
    }

    pub(super) fn has_begun(&self, placed: &Placement) -> bool {
        self.shop.has_begun(placed, self.now)
    }

    pub(super) fn is_over(&self, placed: &Placement) -> bool {
        self.has_begun(placed) && Some(placed.end) <= self.now
    }

    pub(super) fn is_recorded(&self, placed: &Placement) -> bool {
        self.shop.progress(placed.op, placed.batch).is_some()
    }

    pub(super) fn mode(&self, placed: &Placement) -> &'a Mode {
        &self.shop.ops[placed.op].modes[placed.mode]
    }

    pub(super) fn work(&self, placed: &Placement) -> Time {
        self.mode(placed).work.of(placed.quantity).clamp(0, FARTHEST as Time)
    }

    /// The use's unit, if its resource has such a one.
    pub(super) fn unit(&self, used: &Use) -> Option<usize> {
        used.unit.filter(|&unit| unit < self.unit_counts[used.resource])
    }

    pub(super) fn job_end(&self, job: usize) -> Time {
        self.last[job].map_or(0, |row| self.placed[row].end)
    }
}

pub(super) fn span(placed: &Placement) -> Span {
    Span::new(placed.start, placed.end)
}

/// Whether all that a placement points to exists, and its times can be reckoned with.
pub(super) fn is_well_formed(shop: &Shop, placed: &Placement) -> bool {
    let near = |span: Span| span.from.unsigned_abs().max(span.to.unsigned_abs()) <= FARTHEST;
    let exists = |used: &Use| used.resource < shop.resources.len();
    let sound = |used: &Use| {
        let in_crew = |helper: &Use| exists(helper) && helper.setup.is_none();
        exists(used)
            && used.setup.as_ref().is_none_or(|setup| near(setup.span) && setup.crew.iter().all(in_crew))
    };
    placed.op < shop.ops.len() && near(span(placed)) && placed.uses.iter().all(sound)
}

fn is_readable(shop: &Shop, placed: &Placement, report: &mut Report) -> bool {
    if !is_well_formed(shop, placed) {
        let what = "has a time, a resource or a crew that cannot be";
        match placed.op < shop.ops.len() {
            true => report.op("malformed", placed, what.into()),
            false => report
                .add("malformed", format!("The plan has operation {}, which does not exist.", placed.op)),
        };
        return false;
    }
    let modes = shop.ops[placed.op].modes.len();
    if placed.mode >= modes {
        report.op(
            "mode",
            placed,
            format!("runs in mode {}, but its last is mode {}", placed.mode, modes - 1),
        );
    }
    placed.mode < modes
}
