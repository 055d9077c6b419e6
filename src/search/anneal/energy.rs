//! The one number that annealing minimises: the objective flattened around the level in focus, and
//! smoothed where it has plateaus. It only steers; plans are always ranked by their true score.

use super::scales::Scales;
use crate::build::{Booking, Layout};
use crate::model::JobId;
use crate::objective::{Ledger, Measure};
use crate::time::{NEVER, Time};

/// The weight of a level that is settled, against the one in focus.
const SETTLED: f64 = 1e4;
/// The weight of a level that is still to come, against the one before it.
const PENDING: f64 = 0.02;

/// How far below the best maximum the search aims, in mean tasks.
const AIM: f64 = 0.3;
/// The share of a late job's price that being late at all costs; the rest grows with its lateness.
const LATE_AT_ALL: f64 = 0.4;

/// A price on each second past a moment.
#[derive(Clone, Copy, Debug)]
struct Slope {
    from: Time,
    rate: f64,
}

impl Slope {
    const FLAT: Self = Self { from: NEVER, rate: 0.0 };

    #[inline]
    fn at(self, time: Time) -> f64 {
        (time - self.from).max(0) as f64 * self.rate
    }
}

/// What a job's end costs.
#[derive(Clone, Copy, Debug)]
struct JobPrice {
    /// Its due date, moved to the end of its period.
    due: Time,
    /// For each second, or period, late and early.
    late: f64,
    early: f64,
    /// For being late at all.
    tardy: f64,
    flow: Slope,
    /// Past the lateness to beat.
    overdue: Slope,
    dropped: f64,
}

/// The measures that are maxima.
const MAXIMA: [Measure; 4] =
    [Measure::Makespan, Measure::MaxLateness, Measure::MaxTardiness, Measure::MaxLoad];

/// The maxima of the best plan: what the search tries to get below.
#[derive(Clone, Copy, Debug)]
pub struct Peaks([f64; Measure::ALL.len()]);

impl Peaks {
    /// Those of a ledger's plan.
    pub fn of(ledger: &Ledger) -> Self {
        Self(
            Measure::ALL.map(|measure| if MAXIMA.contains(&measure) { ledger.measure(measure) } else { 0.0 }),
        )
    }
}

/// Prices for every part of a plan.
#[derive(Clone, Debug)]
pub struct Energy {
    jobs: Vec<JobPrice>,
    period: Option<Time>,
    /// Past the makespan to beat.
    overrun: Slope,
    /// Past the load to beat.
    overload: Slope,
    /// The lateness at which a late job costs half of what a hopeless one does, beyond being late at all.
    half_lost: f64,
    /// Measures that are no sum over parts, with their weights; worked out in full for each move.
    wholes: Vec<(Measure, f64)>,
    unit_used: f64,
    has_targets: bool,
    /// For each second over a hard limit.
    pub excess: f64,
    /// For each second of setup.
    pub setup_time: f64,
    /// For each setup.
    pub setup_count: f64,
    /// For each unit of a way's cost.
    pub cost: f64,
}

impl Energy {
    /// Prices for a search that works on level `focus - 1`, or for 0 on the hard limits. `best` holds the
    /// maxima to beat.
    pub fn new(layout: &Layout, scales: &Scales, focus: usize, best: Option<&Peaks>) -> Self {
        let shop = &*layout.shop;
        let (unit, count) = (shop.clock.unit as f64, Measure::ALL.len());
        let (mut weights, mut settled, mut wholes) = (vec![0.0; count], vec![false; count], Vec::new());
        for (index, level) in shop.objective.iter().enumerate() {
            let ahead = (index + 1) as i32 - focus as i32;
            let rank = if ahead < 0 { SETTLED } else { PENDING.powi(ahead) } / scales.of_level(level);
            for &(measure, weight) in &level.terms {
                // A maximum that is traded against other measures needs its true value.
                let traded = MAXIMA.contains(&measure) && level.terms.len() > 1 && ahead <= 0;
                if traded {
                    wholes.push((measure, rank * weight));
                }
                let share = if !traded {
                    1.0
                } else if ahead == 0 {
                    0.05
                } else {
                    0.0
                };
                weights[measure as usize] += share * rank * weight;
                settled[measure as usize] |= ahead < 0;
            }
        }
        let weight = |measure: Measure| weights[measure as usize];
        // A maximum becomes a slope that every job past the target feels, not only the last.
        let target = |measure: Measure, tick: f64| {
            let margin = if settled[measure as usize] { 0.0 } else { (AIM * scales.task).max(1.0) };
            let from = best.map_or(0.0, |best| best.0[measure as usize] * tick - margin).round() as Time;
            Slope { from, rate: weight(measure) / tick }
        };
        let tick = shop.period.map_or(unit, |period| period as f64);
        let (lateness, tardiness) = (target(Measure::MaxLateness, tick), target(Measure::MaxTardiness, tick));
        let worst = match lateness.rate >= tardiness.rate {
            true => Slope { rate: lateness.rate + tardiness.rate, ..lateness },
            false => Slope { from: tardiness.from.max(0), rate: lateness.rate + tardiness.rate },
        };
        let per_tick = if shop.period.is_some() { 1.0 } else { 1.0 / unit };
        let jobs = shop.jobs.iter().map(|job| {
            let due = job.due.map(|due| shop.period.map_or(due, |p| (due + p - 1).div_euclid(p) * p));
            let priced = f64::from(due.is_some());
            JobPrice {
                due: due.unwrap_or(NEVER),
                late: priced * weight(Measure::Tardiness) * job.weight * per_tick,
                early: priced * weight(Measure::Earliness) * job.early_weight * per_tick,
                tardy: priced * weight(Measure::TardyJobs) * job.weight,
                flow: Slope { from: job.release, rate: weight(Measure::FlowTime) * job.weight / unit },
                overdue: due.map_or(Slope::FLAT, |due| Slope { from: due + worst.from, ..worst }),
                dropped: weight(Measure::Dropped) * job.drop_penalty.unwrap_or(0.0),
            }
        });
        let strict = focus > 0 && settled[Measure::TardyJobs as usize];
        Self {
            jobs: jobs.collect(),
            period: shop.period,
            overrun: target(Measure::Makespan, unit),
            overload: target(Measure::MaxLoad, unit),
            half_lost: if strict { 0.0 } else { 4.0 * scales.task },
            wholes,
            has_targets: MAXIMA.iter().any(|&measure| weight(measure) > 0.0),
            unit_used: weight(Measure::ResourcesUsed),
            excess: if focus == 0 { 3.0 } else { SETTLED * SETTLED } / scales.task,
            setup_time: weight(Measure::SetupTime) / unit,
            setup_count: weight(Measure::SetupCount),
            cost: weight(Measure::Cost),
        }
    }

    /// What a job costs with this end, or when it is left out.
    #[inline]
    pub fn job(&self, job: JobId, end: Option<Time>) -> f64 {
        let price = &self.jobs[job];
        let Some(end) = end else { return price.dropped };
        let over = end - price.due;
        let ticks = self.period.map_or(over, |period| (over + period - 1).div_euclid(period)) as f64;
        let mut cost = price.flow.at(end) + price.overdue.at(end) + self.overrun.at(end);
        if over <= 0 {
            return cost - price.early * ticks;
        }
        if price.tardy > 0.0 {
            // A job that is nearly on time is worth more than one that is far from it.
            cost += price.tardy
                * (LATE_AT_ALL + (1.0 - LATE_AT_ALL) * over as f64 / (over as f64 + self.half_lost));
        }
        cost + price.late * ticks
    }

    /// Whether a job pays for being early.
    pub fn minds_earliness(&self, job: JobId) -> bool {
        self.jobs[job].early > 0.0
    }

    /// What a setup of this length costs.
    #[inline]
    pub fn setup(&self, length: Time) -> f64 {
        self.setup_time * length as f64 + if length > 0 { self.setup_count } else { 0.0 }
    }

    /// What a booking costs, its job's end aside.
    pub fn booking(&self, layout: &Layout, booking: &Booking) -> f64 {
        if !booking.placed {
            return 0.0;
        }
        booking.seats.iter().map(|seat| self.setup(seat.setup)).sum::<f64>()
            + self.excess * booking.excess as f64
            + self.cost * layout.ways[booking.way].cost
    }

    /// Whether the prices depend on the best plan's maxima.
    pub fn has_targets(&self) -> bool {
        self.has_targets
    }

    /// Whether some prices fall on the plan as a whole.
    pub fn has_whole_prices(&self) -> bool {
        !self.wholes.is_empty() || self.unit_used > 0.0 || self.overload.rate > 0.0
    }

    /// The prices that fall on the plan as a whole.
    pub fn whole(&self, ledger: &Ledger) -> f64 {
        // The root makes an uneven spread cheaper, which leads towards emptying a unit.
        let used =
            |tasks: isize| if tasks > 0 { self.unit_used * (1.0 - 0.3 / (tasks as f64).sqrt()) } else { 0.0 };
        let loads = ledger.loads.iter().map(|&(work, tasks)| self.overload.at(work) + used(tasks));
        loads.sum::<f64>()
            + self.wholes.iter().map(|&(measure, weight)| weight * ledger.measure(measure)).sum::<f64>()
    }
}
