//! How much one ordinary move changes each measure. Temperatures and prices are multiples of this, so the
//! search behaves the same whatever the shop's units.

use crate::build::{Layout, Task};
use crate::model::Job;
use crate::objective::{Ledger, Level, Measure};

/// The size of an ordinary move in each measure.
#[derive(Clone, Debug)]
pub struct Scales {
    /// The mean length of a task, in seconds.
    pub task: f64,
    /// The mean weight of a job.
    pub weight: f64,
    measures: [f64; Measure::ALL.len()],
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) =
        values.filter(|&value| value > 0.0).fold((0.0, 0.0), |(sum, n), value| (sum + value, n + 1.0));
    if count > 0.0 { sum / count } else { 0.0 }
}

/// The least time that a task takes, its standard setup included.
pub fn least_length(layout: &Layout, task: &Task) -> f64 {
    let ways = layout.ways[task.ways.clone()].iter();
    if task.quantity > 0.0 {
        ways.map(|way| way.work.of(task.quantity) + way.setup).min().unwrap_or(0) as f64
    } else {
        0.0
    }
}

impl Scales {
    /// Measures the shop; and its setups, if there is a plan to measure them on.
    pub fn new(layout: &Layout, plan: Option<&Ledger>) -> Self {
        let shop = &layout.shop;
        let task = mean(layout.tasks.iter().map(|task| least_length(layout, task))).max(1.0);
        let of_jobs = |field: fn(&Job) -> f64| mean(shop.jobs.iter().map(field));
        let (weight, length) = (of_jobs(|job| job.weight), task / shop.clock.unit as f64);
        let late = shop.period.map_or(length, |period| (task / period as f64).max(0.3));
        let setup = plan
            .filter(|plan| plan.setup_count > 0)
            .map(|p| p.measure(Measure::SetupTime) / p.setup_count as f64);
        let spread = |task: &Task| {
            let costs = || layout.ways[task.ways.clone()].iter().map(|way| way.cost);
            costs().fold(f64::MIN, f64::max) - costs().fold(f64::MAX, f64::min)
        };
        let measures = Measure::ALL.map(|measure| match measure {
            Measure::Makespan | Measure::MaxLoad => 0.3 * length,
            Measure::MaxLateness | Measure::MaxTardiness => 0.3 * late,
            Measure::Tardiness => weight * late,
            Measure::TardyJobs => 0.2 * weight,
            Measure::Earliness => of_jobs(|job| job.early_weight) * late,
            Measure::FlowTime => weight * length,
            Measure::SetupTime => 0.3 * setup.unwrap_or(0.2 * length),
            Measure::SetupCount | Measure::ResourcesUsed => 0.3,
            Measure::Cost => 0.3 * mean(layout.tasks.iter().map(spread)),
            Measure::Dropped => 0.05 * of_jobs(|job| job.drop_penalty.unwrap_or(0.0)),
        });
        Self { task, weight: if weight > 0.0 { weight } else { 1.0 }, measures }
    }

    /// The size of an ordinary move in a level: that of its largest term.
    pub fn of_level(&self, level: &Level) -> f64 {
        let sizes = level.terms.iter().map(|&(measure, weight)| weight * self.measures[measure as usize]);
        Some(sizes.fold(0.0, f64::max)).filter(|&size| size > 0.0).unwrap_or(1.0)
    }
}
