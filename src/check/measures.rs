//! Works out every measure from the finished times.

use std::collections::BTreeMap;

use super::Rows;
use super::sequences::Changeover;
use crate::objective::Measure;
use crate::time::Time;

pub(super) fn of(rows: &Rows, setups: &[Changeover]) -> BTreeMap<Measure, f64> {
    let shop = rows.shop;
    let unit = shop.clock.unit as f64;
    let kept = || shop.jobs.iter().enumerate().filter(|&(id, _)| !rows.dropped[id]);

    // Lateness is summed in whole seconds or periods and scaled once, so that round figures stay round.
    let tick = |time: Time| shop.period.map_or(time, |period| -(-time).div_euclid(period));
    let scale = if shop.period.is_some() { 1.0 } else { unit };
    let late =
        || kept().filter_map(|(id, job)| Some((job, (tick(rows.job_end(id)) - tick(job.due?)) as f64)));
    let max_lateness = late().map(|(_, by)| by).reduce(f64::max).unwrap_or(0.0) / scale;

    let mut loads = BTreeMap::new();
    for placed in &rows.placed {
        let work = rows.work(placed) as f64;
        for used in &placed.uses {
            rows.unit(used)
                .into_iter()
                .for_each(|unit| *loads.entry((used.resource, unit)).or_insert(0.0) += work);
        }
    }
    let value = |measure| match measure {
        Measure::Makespan => rows.placed.iter().map(|placed| placed.end).max().unwrap_or(0) as f64 / unit,
        Measure::Tardiness => sum(late().map(|(job, by)| job.weight * by.max(0.0))) / scale,
        Measure::TardyJobs => sum(late().filter(|&(_, by)| by > 0.0).map(|(job, _)| job.weight)),
        Measure::MaxLateness => max_lateness,
        Measure::MaxTardiness => max_lateness.max(0.0),
        Measure::Earliness => sum(late().map(|(job, by)| job.early_weight * (-by).max(0.0))) / scale,
        Measure::FlowTime => {
            sum(kept().map(|(id, job)| job.weight * (rows.job_end(id) - job.release) as f64)) / unit
        }
        Measure::SetupTime => sum(setups.iter().map(|setup| setup.length as f64)) / unit,
        Measure::SetupCount => setups.len() as f64,
        Measure::Cost => sum(rows.placed.iter().map(|placed| rows.mode(placed).cost)),
        Measure::MaxLoad => loads.values().copied().fold(0.0, f64::max) / unit,
        Measure::ResourcesUsed => loads.len() as f64,
        Measure::Dropped => sum(shop
            .jobs
            .iter()
            .zip(&rows.dropped)
            .filter_map(|(job, &out)| job.drop_penalty.filter(|_| out))),
    };
    let mut measures = BTreeMap::new();
    measures.extend(Measure::ALL.map(|measure| (measure, value(measure))));
    measures
}

/// The standard sum of nothing is -0, which would show in a file.
fn sum(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(0.0, |total, value| total + value)
}
