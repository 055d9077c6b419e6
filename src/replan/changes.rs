//! How a schedule differs from the one that it was made from.

use std::collections::{HashMap, HashSet};

use crate::model::schedule::{Changes, Moved, ScheduledOperation};
use crate::model::{Job, Schedule, Shop};
use crate::objective::lateness;
use crate::time::nearest_second;

/// What moved, and which jobs came, went or changed sides of their due date.
pub fn changes(shop: &Shop, before: &Schedule, after: &Schedule) -> Changes {
    let seconds = |units: f64| nearest_second(units * shop.clock.unit as f64);
    let was: HashMap<_, _> =
        before.operations.iter().map(|row| ((&row.job, &row.op, row.batch.unwrap_or(0)), row)).collect();
    let places = |row: &'_ ScheduledOperation| -> Vec<(String, usize)> {
        row.uses.iter().map(|used| (used.resource.clone(), used.unit.unwrap_or(0))).collect()
    };
    let moved = after.operations.iter().filter_map(|row| {
        let old = was.get(&(&row.job, &row.op, row.batch.unwrap_or(0)))?;
        let (shift, end_shift) =
            (seconds(row.start) - seconds(old.start), seconds(row.end) - seconds(old.end));
        let reassigned = row.mode.unwrap_or(0) != old.mode.unwrap_or(0) || places(row) != places(old);
        (shift != 0 || end_shift != 0 || reassigned).then(|| Moved {
            job: row.job.clone(),
            op: row.op.clone(),
            batch: row.batch,
            shift: shop.clock.in_units(shift),
            end_shift: shop.clock.in_units(end_shift),
            reassigned,
            ..Moved::default()
        })
    });
    let (old, new) = (ends(before), ends(after));
    let is_late = |ends: &HashMap<&String, f64>, job: &Job| {
        ends.get(&job.id).zip(job.due).map(|(&end, due)| lateness(shop, seconds(end), due) > 0.0)
    };
    let jobs = |test: &dyn Fn(&Job) -> bool| {
        shop.jobs.iter().filter(|job| test(job)).map(|job| job.id.clone()).collect()
    };
    let mut seen = HashSet::new();
    let gone = before
        .operations
        .iter()
        .map(|row| &row.job)
        .filter(|job| !new.contains_key(job) && seen.insert(*job));
    Changes {
        moved: moved.collect(),
        added: jobs(&|job| new.contains_key(&job.id) && !old.contains_key(&job.id)),
        removed: gone.cloned().collect(),
        late: jobs(&|job| is_late(&new, job) == Some(true) && is_late(&old, job) != Some(true)),
        on_time: jobs(&|job| is_late(&new, job) == Some(false) && is_late(&old, job) == Some(true)),
        ..Changes::default()
    }
}

fn ends(schedule: &Schedule) -> HashMap<&String, f64> {
    let mut ends = HashMap::new();
    for row in &schedule.operations {
        let end = ends.entry(&row.job).or_insert(row.end);
        *end = row.end.max(*end);
    }
    ends
}
