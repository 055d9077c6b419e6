//! Values that no plan can beat.
//!
//! Every bound comes from a relaxation: closed time, downtime, routes and setup tables are left out, work runs
//! at the highest speed it can ever have, and jobs that may be dropped are. Limits from above, such as
//! deadlines, only make plans worse and play no part.

mod bottlenecks;
mod due_dates;
mod least;
mod paths;
mod totals;

use std::cell::LazyCell;

use self::bottlenecks::Bottleneck;
use self::due_dates::DueDates;
use self::least::{Batch, Least};
use self::paths::Paths;
use super::Measure;
use crate::model::{Shop, Split};
use crate::time::Time;

/// A true lower bound for each level of the objective.
pub fn lower_bounds(shop: &Shop) -> Vec<Option<f64>> {
    let least = Least::new(shop);
    let paths = Paths::new(shop, &least, Batch::Largest);
    // Resources serve every batch, so there only the smallest one's heads and tails are safe.
    let has_batches = shop.jobs.iter().any(|job| matches!(job.split, Split::Fixed(_)));
    let quickest = has_batches.then(|| Paths::new(shop, &least, Batch::Smallest));
    let quickest = quickest.as_ref().unwrap_or(&paths);
    let bottlenecks = LazyCell::new(|| bottlenecks::find(shop, &least));
    let due_dates = LazyCell::new(|| DueDates::new(shop, &paths, quickest, &bottlenecks));

    let bound = |measure: Measure| match measure {
        Measure::Makespan => shop.clock.in_units(makespan(shop, &least, &paths, quickest, &bottlenecks)),
        Measure::Tardiness => due_dates.tardiness(),
        Measure::TardyJobs => due_dates.tardy_jobs(),
        Measure::MaxLateness => due_dates.max_lateness(),
        Measure::MaxTardiness => due_dates.max_lateness().max(0.0),
        Measure::FlowTime => due_dates.flow_time(),
        Measure::SetupTime => totals::setup_time(shop, &least),
        Measure::SetupCount => totals::setup_count(&least),
        Measure::Cost => totals::cost(&least),
        Measure::MaxLoad => totals::max_load(shop, &least),
        Measure::ResourcesUsed => totals::resources_used(shop, &least),
        Measure::Earliness | Measure::Dropped => 0.0,
    };
    shop.objective.iter().map(|level| Some(level.value(bound))).collect()
}

fn makespan(shop: &Shop, least: &Least, paths: &Paths, quickest: &Paths, bottlenecks: &[Bottleneck]) -> Time {
    let tails = quickest.tails_to_plan_end();
    let kept = (0..shop.jobs.len()).filter(|&job| shop.jobs[job].drop_penalty.is_none());
    let by_jobs = kept.map(|job| paths.job_end(job));
    let by_resources =
        bottlenecks.iter().filter_map(|neck| neck.latest_delivery(quickest, |op| Some(tails[op])));
    let tick = least.tick();
    ceil_div(by_jobs.chain(by_resources).max().unwrap_or(0), tick) * tick
}

fn ceil_div(value: Time, divisor: Time) -> Time {
    -(-value).div_euclid(divisor)
}
