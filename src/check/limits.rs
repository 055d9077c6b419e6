//! Deadlines, the horizon and pins: the rules that a solver may have to break.

use super::report::unit_name;
use super::{Report, Rows};
use crate::model::{Pin, Placement, Shop};
use crate::time::{Time, spell_duration};

pub(super) fn check(rows: &Rows, report: &mut Report) {
    let shop = rows.shop;
    let overrun = |end: Time, limit: Option<Time>, name: &str| {
        let limit = limit.filter(|&limit| end > limit)?;
        Some((
            format!("ends {} after {name} at {}", spell_duration(end - limit), shop.clock.spell(limit)),
            end - limit,
        ))
    };
    for (id, job) in shop.jobs.iter().enumerate() {
        let Some(last) = rows.last[id].map(|row| rows.placed[row]).filter(|last| !rows.is_over(last)) else {
            continue;
        };
        for (code, limit, name) in
            [("deadline", job.deadline, "its deadline"), ("horizon", shop.horizon, "the horizon")]
        {
            if let Some((what, late)) = overrun(last.end, limit, name) {
                report.job(code, id, what).of(last).by(late);
            }
        }
    }
    for &placed in rows.placed.iter().filter(|placed| !rows.is_over(placed)) {
        if let Some((what, late)) = overrun(placed.end, shop.ops[placed.op].deadline, "its deadline") {
            report.op("deadline", placed, what).by(late);
        }
    }
    for (id, op) in shop.ops.iter().enumerate() {
        for pin in &op.pins {
            let pinned = pin.batch.map_or(rows.of_op(id), |batch| rows.of_batch(id, batch));
            let ahead = pinned.iter().map(|&row| rows.placed[row]).filter(|placed| !rows.has_begun(placed));
            ahead.for_each(|placed| check_pin(shop, pin, placed, report));
        }
    }
}

fn check_pin(shop: &Shop, pin: &Pin, placed: &Placement, report: &mut Report) {
    if let Some(start) = pin.start.filter(|&start| start != placed.start) {
        let (off, side) =
            ((placed.start - start).abs(), if placed.start > start { "after" } else { "before" });
        let what =
            format!("starts {} {side} its pinned start at {}", spell_duration(off), shop.clock.spell(start));
        report.op("pin", placed, what).by(off);
    }
    if let Some(mode) = pin.mode.filter(|&mode| mode != placed.mode) {
        report.op("pin", placed, format!("runs in mode {}, but is pinned to mode {mode}", placed.mode));
    }
    for fixed in &pin.uses {
        if !placed.uses.iter().any(|used| fixed.is_met_by(used)) {
            let what = format!(
                "does not use {}, to which it is pinned",
                unit_name(shop, fixed.resource, fixed.unit)
            );
            report.op("pin", placed, what).on(fixed.resource);
        }
    }
}
