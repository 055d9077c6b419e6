//! Keeps a plan's measures up to date as its parts change.

use std::cmp::Ordering;
use std::rc::Rc;

use super::{Measure, Score};
use crate::model::{JobId, Shop};
use crate::time::Time;

/// The measures that are sums over jobs.
const SUMS: [Measure; 5] =
    [Measure::Tardiness, Measure::TardyJobs, Measure::Earliness, Measure::FlowTime, Measure::Dropped];

/// How late a job with this end and due date is, in time units or periods; negative when early.
#[inline]
pub fn lateness(shop: &Shop, end: Time, due: Time) -> f64 {
    match shop.period {
        Some(period) => {
            ((end + period - 1).div_euclid(period) - (due + period - 1).div_euclid(period)) as f64
        }
        None => shop.clock.in_units(end - due),
    }
}

/// Running totals of a plan. Sums are kept as they go; maxima are worked out only when they decide something.
#[derive(Clone, Debug)]
pub struct Ledger {
    shop: Rc<Shop>,
    ends: Vec<Option<Time>>,
    sums: [f64; SUMS.len()],
    /// The work and the number of tasks on each unit.
    pub loads: Vec<(Time, isize)>,
    /// Seconds over hard limits.
    pub excess: Time,
    /// Seconds of setup.
    pub setup_time: Time,
    /// The number of setups.
    pub setup_count: isize,
    /// The cost of the chosen modes.
    pub cost: f64,
}

impl Ledger {
    /// The totals of a plan that leaves out every job.
    pub fn new(shop: Rc<Shop>, lanes: usize) -> Self {
        let (ends, loads) = (vec![None; shop.jobs.len()], vec![(0, 0); lanes]);
        let mut ledger = Self {
            shop,
            ends,
            sums: [0.0; SUMS.len()],
            loads,
            excess: 0,
            setup_time: 0,
            setup_count: 0,
            cost: 0.0,
        };
        ledger.recount();
        ledger
    }

    /// A job's end; none when it is left out.
    #[inline]
    pub fn end(&self, job: JobId) -> Option<Time> {
        self.ends[job]
    }

    /// Records a job's end.
    pub fn set_end(&mut self, job: JobId, end: Option<Time>) {
        if self.ends[job] != end {
            let (old, new) = (self.shares(job, self.ends[job]), self.shares(job, end));
            (0..SUMS.len()).for_each(|sum| self.sums[sum] += new[sum] - old[sum]);
            self.ends[job] = end;
        }
    }

    /// Adds the sums up afresh, which sheds the rounding of many small changes.
    pub fn recount(&mut self) {
        self.sums = [0.0; SUMS.len()];
        for job in 0..self.ends.len() {
            let shares = self.shares(job, self.ends[job]);
            (0..SUMS.len()).for_each(|sum| self.sums[sum] += shares[sum]);
        }
    }

    fn shares(&self, job: JobId, end: Option<Time>) -> [f64; SUMS.len()] {
        let job = &self.shop.jobs[job];
        let Some(end) = end else { return [0.0, 0.0, 0.0, 0.0, job.drop_penalty.unwrap_or(0.0)] };
        let late = job.due.map_or(0.0, |due| lateness(&self.shop, end, due));
        let flow = job.weight * self.shop.clock.in_units(end - job.release);
        let tardy = if late > 0.0 { job.weight } else { 0.0 };
        [tardy * late, tardy, job.early_weight * (-late).max(0.0), flow, 0.0]
    }

    /// The value of a measure.
    pub fn measure(&self, measure: Measure) -> f64 {
        let clock = &self.shop.clock;
        let latest = || {
            let jobs = self.shop.jobs.iter().zip(&self.ends);
            jobs.filter_map(|(job, &end)| Some(lateness(&self.shop, end?, job.due?)))
                .reduce(f64::max)
                .unwrap_or(0.0)
        };
        match measure {
            Measure::Tardiness => self.sums[0],
            Measure::TardyJobs => self.sums[1],
            Measure::Earliness => self.sums[2],
            Measure::FlowTime => self.sums[3],
            Measure::Dropped => self.sums[4],
            Measure::Makespan => clock.in_units(self.ends.iter().flatten().copied().fold(0, Time::max)),
            Measure::MaxLateness => latest(),
            Measure::MaxTardiness => latest().max(0.0),
            Measure::SetupTime => clock.in_units(self.setup_time),
            Measure::SetupCount => self.setup_count as f64,
            Measure::Cost => self.cost,
            Measure::MaxLoad => clock.in_units(self.loads.iter().map(|load| load.0).fold(0, Time::max)),
            Measure::ResourcesUsed => self.loads.iter().filter(|load| load.1 > 0).count() as f64,
        }
    }

    fn levels(&self) -> impl Iterator<Item = f64> {
        self.shop.objective.iter().map(|level| level.value(|measure| self.measure(measure)))
    }

    /// The plan's score.
    pub fn score(&self) -> Score {
        Score { excess: self.excess as f64, levels: self.levels().collect() }
    }

    /// Whether the plan is strictly better than this score; looks at no more levels than it must.
    pub fn beats(&self, other: &Score) -> bool {
        let levels = self.levels().zip(other.levels.iter().copied());
        let mut orders =
            [(self.excess as f64, other.excess)].into_iter().chain(levels).map(|(a, b)| Score::compare(a, b));
        orders.find(|order| order.is_ne()) == Some(Ordering::Less)
    }
}
