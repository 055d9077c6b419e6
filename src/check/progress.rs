//! A schedule agrees with all recorded progress.

use super::report::unit_name;
use super::{Report, Rows};
use crate::model::suggest::quoted;

pub(super) fn check(rows: &Rows, report: &mut Report) {
    let shop = rows.shop;
    for (id, op) in shop.ops.iter().enumerate() {
        for record in &op.progress {
            let Some(placed) = rows.of_batch(id, record.batch).first().map(|&row| rows.placed[row]) else {
                let what = format!("has begun its operation {}, which the schedule lacks", quoted(&op.id));
                report.job("progress", op.job, what).named_op(&op.id);
                continue;
            };
            for (verb, planned, real) in
                [("start", placed.start, Some(record.start)), ("end", placed.end, record.end)]
            {
                if let Some(real) = real.filter(|&real| real != planned) {
                    let [at, really] = [planned, real].map(|time| shop.clock.spell(time));
                    let what = format!("{verb}s at {at}, but is recorded to have {verb}ed at {really}");
                    report.op("progress", placed, what).by((planned - real).abs());
                }
            }
            if let Some(mode) = record.mode.filter(|&mode| mode != placed.mode) {
                let what = format!("runs in mode {}, but is recorded in mode {mode}", placed.mode);
                report.op("progress", placed, what);
            }
            for real in record.uses.iter().filter(|real| !placed.uses.iter().any(|used| real.is_met_by(used)))
            {
                let what =
                    format!("does not use {}, as is recorded", unit_name(shop, real.resource, real.unit));
                report.op("progress", placed, what).on(real.resource);
            }
        }
    }
}
