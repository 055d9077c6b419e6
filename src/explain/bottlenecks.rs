//! Ranks resources by the lateness, or else the makespan, that waiting for them causes.

use serde::Serialize;

use super::study::Study;
use super::waits::Cause;
use crate::model::ResourceId;
use crate::sort::{rank_of, sort_by_numbers};
use crate::time::{Span, Time};

/// How a resource fares. Times are in time units, and shares are of its open time up to the plan's end.
#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Bottleneck {
    /// Its id.
    pub resource: String,
    /// Its part of the time that jobs are late, each times its weight.
    pub lateness: f64,
    /// Its part of the chain of work that ends last.
    pub makespan: f64,
    /// The share in which it works or is set up; none for a pool that never fills.
    pub utilisation: Option<f64>,
    /// The share of its busy time that goes to setups.
    pub setup_share: f64,
    /// Its open time without work, over all units.
    pub idle: Option<f64>,
    /// Its index in the shop.
    #[serde(skip)]
    pub(super) index: ResourceId,
}

impl Study<'_> {
    /// Worst first.
    pub(super) fn bottlenecks(&self) -> Vec<Bottleneck> {
        let (lateness, makespan, clock) = (self.lateness_caused(), self.makespan_caused(), &self.shop.clock);
        let describe = |index: ResourceId| {
            let usage = self.usage(index, &[0, self.end])[0];
            let busy = usage.work + usage.setup;
            Bottleneck {
                resource: self.shop.resources[index].id.clone(),
                lateness: lateness[index] / clock.unit as f64,
                makespan: clock.in_units(makespan[index]),
                utilisation: usage.capacity.map(|capacity| busy as f64 / capacity.max(1) as f64),
                setup_share: usage.setup as f64 / busy.max(1) as f64,
                idle: usage.capacity.map(|capacity| clock.in_units((capacity - busy).max(0))),
                index,
            }
        };
        let mut all: Vec<Bottleneck> = (0..self.shop.resources.len()).map(describe).collect();
        sort_by_numbers(&mut all, |it| {
            [-rank_of(it.lateness), -rank_of(it.makespan), -rank_of(it.utilisation.unwrap_or(0.0)), 0]
        });
        all
    }

    /// Each late job's lateness is shared among the resources that it waited for, as far as those waits explain it.
    fn lateness_caused(&self) -> Vec<f64> {
        let mut caused = vec![0.0; self.shop.resources.len()];
        for job in (0..self.shop.jobs.len()).filter(|&job| self.time_late(job) > 0) {
            let (mut waits, mut source) = (Vec::new(), Some(job));
            // A job that waits for a component shares the component's waits. The count ends a ring of such jobs.
            for _ in 0..8 {
                let totals = source.map_or(Vec::new(), |job| self.totals(job));
                waits.extend(totals.iter().filter_map(|total| Some((total.1?, total.3 as f64))));
                source = totals.iter().find_map(|total| total.2);
            }
            let whole: f64 = waits.iter().map(|wait| wait.1).sum();
            let price = self.shop.jobs[job].weight * (self.time_late(job) as f64).min(whole) / whole;
            waits.iter().for_each(|&(resource, time)| caused[resource] += price * time);
        }
        caused
    }

    /// Along the critical chain to the plan's end, the time that each queue adds.
    fn makespan_caused(&self) -> Vec<Time> {
        let mut caused = vec![0; self.shop.resources.len()];
        let mut row = self.last.iter().flatten().copied().max_by_key(|&row| self.placed(row).end);
        for _ in 0..self.plan.placements.len() {
            let Some(own) = row else { break };
            let binding = self.binding(own);
            row = binding.rows.first().copied();
            let since = match row {
                Some(other) if binding.queues.is_some() => self.placed(other).start,
                _ if matches!(binding.cause, Cause::Closed | Cause::Downtime) => self.ready(own).0,
                _ => continue,
            };
            let lane = binding.queues.or(binding.lane).expect("a queue or a closure is a lane's");
            caused[self.layout.lanes[lane].resource] +=
                Span::new(since, self.placed(own).start).length().max(0);
        }
        caused
    }
}
