//! Bounds on the measures of when jobs end.

use std::collections::BinaryHeap;

use super::bottlenecks::Bottleneck;
use super::ceil_div;
use super::paths::Paths;
use crate::model::{JobId, Shop};
use crate::sort::{rank_of, sort_by_number};
use crate::time::Time;

/// All that one job does on a bottleneck.
#[derive(Clone, Copy)]
struct Visit {
    job: JobId,
    weight: f64,
    head: Time,
    work: Time,
    /// The least time from there to the job's end.
    tail: Time,
}

/// Jobs that pass a bottleneck one after another, from the moment the first can arrive.
struct Queue {
    visits: Vec<Visit>,
    opens: Time,
    capacity: Time,
}

impl Queue {
    fn moment_after(&self, work: Time) -> Time {
        self.opens + ceil_div(work, self.capacity)
    }

    fn least_weight(&self) -> f64 {
        self.visits.iter().map(|visit| visit.weight).reduce(f64::min).unwrap_or(0.0)
    }

    /// The least weighted sum of the jobs' ends less their `origin`s, by Smith's rule.
    fn weighted_ends(&mut self, origin: impl Fn(JobId) -> Time) -> f64 {
        sort_by_number(&mut self.visits, |visit| rank_of(visit.work as f64 / visit.weight));
        let mut work = 0.0;
        let ends = self.visits.iter().map(|visit| {
            work += visit.work as f64;
            visit.weight
                * (work / self.capacity as f64 + (self.opens + visit.tail - origin(visit.job)) as f64)
        });
        ends.sum()
    }
}

pub struct DueDates<'a> {
    shop: &'a Shop,
    paths: &'a Paths<'a>,
    quickest: &'a Paths<'a>,
    bottlenecks: &'a [Bottleneck],
    tails: Vec<Time>,
}

impl<'a> DueDates<'a> {
    pub fn new(shop: &'a Shop, paths: &'a Paths, quickest: &'a Paths, bottlenecks: &'a [Bottleneck]) -> Self {
        Self { shop, paths, quickest, bottlenecks, tails: quickest.tails_to_job_end() }
    }

    pub fn tardiness(&self) -> f64 {
        let alone = |job| self.lateness(job).map_or(0.0, |late| self.priced(late).max(0.0));
        self.sum(alone, Self::has_due, |queue| {
            // The k-th job to leave cannot do so before the k shortest are done, and at best has the k-th due date.
            let mut works: Vec<Time> = queue.visits.iter().map(|visit| visit.work).collect();
            let mut dues: Vec<Time> = queue.visits.iter().map(|visit| self.due_at(visit)).collect();
            sort_by_number(&mut works, |&work| work);
            sort_by_number(&mut dues, |&due| due);
            let mut done = 0;
            let late = works.iter().zip(dues).map(|(work, due)| {
                done += work;
                (queue.moment_after(done) - due).max(0)
            });
            let unweighted = self.priced(late.fold(0, Time::saturating_add));
            let by_smith = queue.weighted_ends(|job| self.due(job).unwrap_or(0));
            let seconds = self.shop.period.unwrap_or(self.shop.clock.unit) as f64;
            weigh(queue, unweighted, alone).max(by_smith / seconds)
        })
    }

    pub fn tardy_jobs(&self) -> f64 {
        let alone = |job| f64::from(self.lateness(job).is_some_and(|late| late > 0));
        self.sum(alone, Self::has_due, |queue| {
            // Moore and Hodgson: whenever a job is late, give up the longest so far.
            sort_by_number(&mut queue.visits, |visit| self.due_at(visit));
            let (mut on_time, mut done) = (BinaryHeap::new(), 0);
            for visit in &queue.visits {
                on_time.push(visit.work);
                done += visit.work;
                if queue.moment_after(done) > self.due_at(visit) {
                    done -= on_time.pop().unwrap_or(0);
                }
            }
            weigh(queue, (queue.visits.len() - on_time.len()) as f64, alone)
        })
    }

    pub fn flow_time(&self) -> f64 {
        let release = |job: JobId| self.shop.jobs[job].release;
        let alone = |job| self.shop.clock.in_units(self.paths.job_end(job) - release(job));
        self.sum(alone, |_, _| true, |queue| queue.weighted_ends(release) / self.shop.clock.unit as f64)
    }

    pub fn max_lateness(&self) -> f64 {
        let tail = |op: usize| Some(self.tails[op] - self.due(self.shop.ops[op].job)?);
        let by_resources =
            self.bottlenecks.iter().filter_map(|neck| neck.latest_delivery(self.quickest, tail));
        let sure = self.kept().filter_map(|job| self.lateness(job)).chain(by_resources).max();
        // If every job with a due date may be dropped, any one of them may be all that is left, or none.
        let any = || (0..self.shop.jobs.len()).filter_map(|job| self.lateness(job)).fold(0, Time::min);
        self.priced(sure.unwrap_or_else(any))
    }

    /// The weighted sum of what each job costs `alone`, plus the most that sharing one bottleneck adds.
    fn sum(
        &self,
        alone: impl Fn(JobId) -> f64,
        counts: fn(&Self, JobId) -> bool,
        together: impl Fn(&mut Queue) -> f64,
    ) -> f64 {
        let weighted = |job: JobId| self.shop.jobs[job].weight * alone(job);
        let added = self.bottlenecks.iter().filter_map(|neck| self.queue(neck, counts)).map(|mut queue| {
            together(&mut queue) - queue.visits.iter().map(|visit| weighted(visit.job)).sum::<f64>()
        });
        self.kept().map(weighted).sum::<f64>() + added.fold(0.0, f64::max)
    }

    fn queue(&self, neck: &Bottleneck, counts: fn(&Self, JobId) -> bool) -> Option<Queue> {
        let visit = |&(op, work): &(usize, Time)| {
            let job = self.shop.ops[op].job;
            Visit {
                job,
                weight: self.shop.jobs[job].weight,
                head: self.quickest.head(op),
                work,
                tail: self.tails[op],
            }
        };
        let mut visits: Vec<Visit> = neck
            .loads
            .iter()
            .map(visit)
            .filter(|visit| visit.weight > 0.0 && counts(self, visit.job))
            .collect();
        let opens = visits.iter().map(|visit| visit.head).min()?;
        visits.dedup_by(|next, kept| {
            if next.job == kept.job {
                (kept.work, kept.tail) = (kept.work + next.work, kept.tail.min(next.tail));
            }
            next.job == kept.job
        });
        Some(Queue { visits, opens, capacity: neck.capacity })
    }

    fn kept(&self) -> impl Iterator<Item = JobId> {
        (0..self.shop.jobs.len()).filter(|&job| self.shop.jobs[job].drop_penalty.is_none())
    }

    fn has_due(&self, job: JobId) -> bool {
        self.shop.jobs[job].due.is_some()
    }

    /// The last moment that is not late.
    fn due(&self, job: JobId) -> Option<Time> {
        let period = self.shop.period.unwrap_or(1);
        Some(ceil_div(self.shop.jobs[job].due?, period) * period)
    }

    /// When the job has to leave the bottleneck.
    fn due_at(&self, visit: &Visit) -> Time {
        self.due(visit.job).unwrap_or(0) - visit.tail
    }

    fn lateness(&self, job: JobId) -> Option<Time> {
        Some(self.paths.job_end(job) - self.due(job)?)
    }

    /// Seconds of lateness in the measures' own unit.
    fn priced(&self, late: Time) -> f64 {
        self.shop.period.map_or(self.shop.clock.in_units(late), |period| ceil_div(late, period) as f64)
    }
}

/// Prices an unweighted bound at the least weight, and the rest of each weight by what the job costs alone.
fn weigh(queue: &Queue, unweighted: f64, alone: impl Fn(JobId) -> f64) -> f64 {
    let least = queue.least_weight();
    least * unweighted
        + queue.visits.iter().map(|visit| (visit.weight - least) * alone(visit.job)).sum::<f64>()
}
