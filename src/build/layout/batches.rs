//! How many batches a job may have, and their first sizes.

use super::Layout;
use crate::model::{Job, Mode, Split};
use crate::time::{DAY, NEVER, Time};

/// Spare tasks for all the jobs whose batches the solver picks.
const SPARE_TASKS: usize = 20_000;

/// How many batches each such job gets room for.
pub(super) fn allowance(layout: &Layout) -> usize {
    let jobs = layout.shop.jobs.iter().filter(|job| job.split == Split::Auto);
    (SPARE_TASKS / jobs.map(|job| job.ops.len()).sum::<usize>().max(1)).clamp(4, 64)
}

/// The size of each batch that the job has room for, 0 for a spare one; and the fewest it may use.
pub(super) fn first_sizes(layout: &Layout, job: &Job, allowance: usize) -> (Vec<f64>, usize) {
    match &job.split {
        Split::Whole => (vec![job.quantity], 1),
        Split::Fixed(sizes) => (sizes.clone(), sizes.len()),
        Split::Auto => {
            let ops = &layout.shop.ops[job.ops.clone()];
            let pinned = ops.iter().flat_map(|op| &op.pins).filter_map(|pin| pin.batch).max();
            let pieces = job.quantity as usize;
            let fewest = pinned.map_or(1, |batch| batch + 1).min(pieces);
            let unbroken = ops.iter().filter(|op| !op.pausable);
            let largest = unbroken
                .map(|op| {
                    op.modes
                        .iter()
                        .filter(|mode| mode.possible)
                        .map(|mode| largest_batch(layout, mode))
                        .fold(1.0, f64::max)
                })
                .fold(job.quantity, f64::min);
            let count = ((job.quantity / largest).ceil() as usize).clamp(fewest, pieces).min(SPARE_TASKS);
            let mut sizes = equal_sizes(job.quantity, count);
            sizes.resize(allowance.max(2 * count).min(pieces), 0.0);
            (sizes, fewest)
        }
    }
}

/// Whole sizes that add up to `quantity` and differ by 1 at most.
pub fn equal_sizes(quantity: f64, count: usize) -> Vec<f64> {
    let size = (quantity / count as f64).floor();
    let larger = (quantity - size * count as f64) as usize;
    (0..count).map(|batch| size + f64::from(batch < larger)).collect()
}

/// About how many pieces fit the longest window of a mode's resources.
fn largest_batch(layout: &Layout, mode: &Mode) -> f64 {
    let of_need = |&need: &usize| {
        let eligible = layout.shop.needs[need].eligible.iter();
        eligible.map(|&resource| longest_window(layout, layout.first_lane[resource])).fold(0, Time::max)
    };
    let window = mode.needs.iter().map(of_need).fold(NEVER, Time::min);
    (((window - mode.setup) as f64 - mode.work.fixed) / mode.work.per_unit).floor()
}

fn longest_window(layout: &Layout, lane: usize) -> Time {
    let Some(calendar) = layout.lanes.get(lane).and_then(|lane| lane.calendar) else { return NEVER };
    let calendar = &layout.calendars[calendar];
    let (mut time, mut opened, mut longest) = (0, 0, 0);
    while time < calendar.closes.min(calendar.settles + 14 * DAY) {
        let window = calendar.window(time);
        if window.from > time {
            opened = window.from;
        }
        time = window.to.min(calendar.closes);
        longest = longest.max(time - opened);
    }
    longest
}
