//! Every job is either dropped or there in full: each batch of each operation, once, in its right size.

use super::{Report, Rows};
use crate::model::suggest::quoted;
use crate::model::{JobId, OpId, Split};

pub(super) fn check(rows: &Rows, report: &mut Report) {
    for (id, job) in rows.shop.jobs.iter().enumerate() {
        if rows.dropped[id] {
            if job.drop_penalty.is_none() {
                let what = "is dropped, which takes a \"dropPenalty\" and \"dropped\" in the objective";
                report.job("dropped", id, what.into());
            }
            if rows.last[id].is_some() {
                report.job("dropped", id, "is dropped, yet some of its operations are scheduled".into());
            }
            continue;
        }
        let chosen;
        let sizes = match &job.split {
            Split::Whole => std::slice::from_ref(&job.quantity),
            Split::Fixed(sizes) => sizes,
            Split::Auto => {
                chosen = chosen_sizes(rows, id, report);
                &chosen
            }
        };
        job.ops.clone().for_each(|op| check_operation(rows, op, sizes, report));
    }
}

/// The batch sizes of the first operation that is there, which the others must share.
fn chosen_sizes(rows: &Rows, id: JobId, report: &mut Report) -> Vec<f64> {
    let job = &rows.shop.jobs[id];
    let Some(first) = job.ops.clone().map(|op| rows.of_op(op)).find(|found| !found.is_empty()) else {
        return vec![job.quantity];
    };
    let mut sizes = Vec::new();
    for batch in first.chunk_by(|&a, &b| rows.placed[a].batch == rows.placed[b].batch) {
        let placed = rows.placed[batch[0]];
        if placed.quantity < 1.0 || placed.quantity.fract() != 0.0 {
            report.op(
                "batch",
                placed,
                format!("has a quantity of {}, not a whole one above 0", placed.quantity),
            );
        }
        sizes.push(placed.quantity);
    }
    let total: f64 = sizes.iter().sum();
    if total != job.quantity {
        let what = format!("has batches that add up to {total}, not to its quantity of {}", job.quantity);
        report.job("batch", id, what).by_number((total - job.quantity).abs());
    }
    sizes
}

fn check_operation(rows: &Rows, op: OpId, sizes: &[f64], report: &mut Report) {
    let (mut found, mut previous) = (0, None);
    for placed in rows.of_op(op).iter().map(|&row| rows.placed[row]) {
        match sizes.get(placed.batch) {
            _ if previous == Some(placed.batch) => {
                report.op("repeated", placed, "is scheduled twice".into());
            }
            None => {
                let what =
                    format!("runs as batch {}, but the last is batch {}", placed.batch, sizes.len() - 1);
                report.op("batch", placed, what);
            }
            Some(&size) => {
                found += 1;
                let off = (placed.quantity - size).abs();
                if off.is_nan() || off > 1e-9 * size.abs() {
                    let what = format!("has a quantity of {}, where it should have {size}", placed.quantity);
                    report.op("batch", placed, what).by_number(off);
                }
            }
        }
        previous = Some(placed.batch);
    }
    if found < sizes.len() {
        let op = &rows.shop.ops[op];
        let part =
            if found == 0 { String::new() } else { format!("{} of the batches of ", sizes.len() - found) };
        report
            .job("missing", op.job, format!("lacks {part}its operation {}", quoted(&op.id)))
            .named_op(&op.id);
    }
}
