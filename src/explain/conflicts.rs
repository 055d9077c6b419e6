//! Finds a few hard limits that conflict, with a proof where there is one.

use std::rc::Rc;

use serde::Serialize;

use super::limits::{self, Key, Limit, LimitKind};
use super::proof::Prover;
use super::study::Study;
use crate::build::Layout;
use crate::check::judge;
use crate::model::{Plan, Shop, Violation};
use crate::sort::sort_by_numbers;

/// The limits that keep a plan from being valid.
#[derive(Clone, Debug, Serialize)]
pub struct Suspects {
    /// Whether they are proved not to hold together. None of them can then be spared from the proof.
    pub proved: bool,
    /// Without a proof: all limits, those that the plan breaks first, then those of the work in their way.
    pub limits: Vec<Limit>,
}

/// What conflicts in a shop whose nearest plan this is; nothing if it breaks no limit.
pub fn suspects(shop: &Rc<Shop>, plan: &Plan) -> Suspects {
    let (study, violations) = (Study::new(shop, plan), judge(shop, plan).violations);
    let mut keys = limits::all(shop);
    let broken: Vec<Key> = keys
        .iter()
        .copied()
        .filter(|&key| violations.iter().any(|fault| is_about(shop, key, fault)))
        .collect();
    if broken.is_empty() {
        return Suspects { proved: false, limits: Vec::new() };
    }
    let mut near = vec![false; shop.jobs.len()];
    for job in broken.iter().filter_map(|key| key.1).take(20) {
        near[job] = true;
        let rows = (0..plan.placements.len()).filter(|&row| study.job_of(row) == job);
        for (row, used) in rows.flat_map(|row| plan.placements[row].uses.iter().map(move |used| (row, used)))
        {
            let before = study.last_before(study.layout.lane_of(used), plan.placements[row].start, row);
            before.iter().for_each(|hold| near[study.job_of(hold.row)] = true);
        }
    }
    sort_by_numbers(&mut keys, |key| {
        [i64::from(!broken.contains(key)), i64::from(!key.1.is_none_or(|job| near[job])), 0, 0]
    });
    let pinned = Layout::new(shop.clone());
    let prover = Prover::new(&pinned, &study.layout);
    let proved = prover.refutes(&keys);
    if proved {
        keys = shrink(keys, |kept| prover.refutes(kept));
    }
    Suspects { proved, limits: keys.into_iter().map(|key| limits::describe(shop, key)).collect() }
}

fn is_about(shop: &Shop, (kind, job, op): Key, fault: &Violation) -> bool {
    let code = match kind {
        LimitKind::Pin => "pin",
        LimitKind::Deadline => "deadline",
        LimitKind::MaxLag => "max-lag",
        LimitKind::Horizon => return fault.code == "horizon",
    };
    fault.code == code
        && fault.job.as_ref() == job.map(|job| &shop.jobs[job].id)
        && fault.op.as_ref() == op.map(|op| &shop.ops[op].id)
}

/// Drops ever smaller runs of limits, from the end, for as long as the rest still conflict.
fn shrink(mut keys: Vec<Key>, conflict: impl Fn(&[Key]) -> bool) -> Vec<Key> {
    let mut run = keys.len();
    while run > 1 {
        run = run.div_ceil(2);
        let mut end = keys.len();
        while end > 0 {
            let start = end.saturating_sub(run);
            let rest = [&keys[..start], &keys[end..]].concat();
            if conflict(&rest) {
                keys = rest;
            }
            end = start;
        }
    }
    keys
}
