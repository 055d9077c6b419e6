//! The least that an operation can take, whatever resources it gets and whenever it runs.

use crate::model::{Job, Mode, NeedId, OpId, Operation, ResourceKind, Shop, Split};
use crate::time::{Time, common_tick};

/// Which of a job's batches is meant.
#[derive(Clone, Copy)]
pub enum Batch {
    Smallest,
    Largest,
}

impl Batch {
    /// The least quantity that it can have.
    pub fn quantity(self, job: &Job) -> f64 {
        match (&job.split, self) {
            (Split::Whole, _) => job.quantity,
            (Split::Auto, _) => 1.0,
            (Split::Fixed(sizes), Self::Smallest) => sizes.iter().copied().fold(job.quantity, f64::min),
            (Split::Fixed(sizes), Self::Largest) => sizes.iter().copied().fold(0.0, f64::max),
        }
    }
}

/// What holds for every way to meet a need.
struct NeedFacts {
    top_speed: f64,
    takes_units: bool,
    has_standard_setups: bool,
    setups_wait: bool,
}

pub struct Least<'a> {
    shop: &'a Shop,
    needs: Vec<NeedFacts>,
}

impl<'a> Least<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        let speeds: Vec<f64> = shop
            .resources
            .iter()
            .map(|r| r.changes.iter().filter_map(|c| c.speed).fold(1.0, f64::max))
            .collect();
        let facts = shop.needs.iter().map(|need| {
            let resources = || need.eligible.iter().map(|&resource| &shop.resources[resource]);
            let fastest = need.eligible.iter().map(|&resource| speeds[resource]).fold(1.0, f64::max);
            NeedFacts {
                top_speed: (0..need.count.min(need.eligible.len())).map(|_| fastest).product(),
                takes_units: resources().all(|resource| matches!(resource.kind, ResourceKind::Units(_))),
                has_standard_setups: resources().all(|resource| resource.setups.is_none()),
                setups_wait: resources().all(|resource| !resource.setup_ahead),
            }
        });
        Self { shop, needs: facts.collect() }
    }

    /// The operations of the jobs that cannot be dropped.
    pub fn kept_ops(&self) -> impl Iterator<Item = (OpId, &'a Operation)> {
        self.shop.ops.iter().enumerate().filter(|(_, op)| self.shop.jobs[op.job].drop_penalty.is_none())
    }

    /// The modes that its pins leave open.
    pub fn modes(&self, op: &'a Operation) -> &'a [Mode] {
        let pinned = op.pins.iter().filter(|pin| pin.batch.is_none()).find_map(|pin| pin.mode);
        pinned.map_or(&op.modes, |mode| &op.modes[mode..=mode])
    }

    /// Whether the need can only be met by units, never by a pool.
    pub fn takes_units(&self, need: NeedId) -> bool {
        self.needs[need].takes_units
    }

    /// The highest pace at which its work can advance.
    pub fn top_speed(&self, mode: &Mode) -> f64 {
        mode.needs.iter().map(|&need| self.needs[need].top_speed).product()
    }

    /// From the start of processing to its end.
    pub fn duration(&self, mode: &Mode, quantity: f64) -> Time {
        (mode.work.of(quantity) as f64 / self.top_speed(mode)) as Time
    }

    /// The setup on each use of its first need.
    pub fn setup(&self, mode: &Mode) -> Time {
        if mode.needs.first().is_some_and(|&need| self.needs[need].has_standard_setups) {
            mode.setup
        } else {
            0
        }
    }

    /// The same, as far as it cannot run before the job is ready.
    pub fn waiting_setup(&self, mode: &Mode) -> Time {
        if mode.needs.first().is_some_and(|&need| self.needs[need].setups_wait) {
            self.setup(mode)
        } else {
            0
        }
    }

    /// The sum over all the operation's batches, each in its cheapest mode. `price` gives a mode's price for
    /// each second of work and for each batch; neither is negative.
    pub fn total(&self, op: &'a Operation, price: impl Fn(&Mode) -> (f64, f64)) -> f64 {
        let cheapest = |amount: &dyn Fn(&Mode, f64, f64) -> f64| {
            let amounts = self.modes(op).iter().map(|mode| {
                let (per_second, per_batch) = price(mode);
                amount(mode, per_second, per_batch)
            });
            amounts.fold(f64::INFINITY, f64::min)
        };
        let batch = |size| {
            cheapest(&|mode, per_second, per_batch| per_second * mode.work.of(size) as f64 + per_batch)
        };
        let job = &self.shop.jobs[op.job];
        match &job.split {
            Split::Whole => batch(job.quantity),
            Split::Fixed(sizes) => {
                sizes.chunk_by(|a, b| a == b).map(|run| run.len() as f64 * batch(run[0])).sum()
            }
            // Each batch is rounded by itself, so only whole seconds are sure to add up.
            Split::Auto => {
                cheapest(&|mode, per_second, per_batch| per_second * mode.work.fixed.floor() + per_batch)
                    + job.quantity * cheapest(&|mode, per_second, _| per_second * mode.work.per_unit.floor())
            }
        }
    }

    /// A length of which the shortest makespan is a multiple: where every duration and lag is one, rounding a
    /// plan's moments down to it breaks no rule.
    pub fn tick(&self) -> Time {
        let shop = self.shop;
        let is_regular = shop.routes.is_empty()
            && shop.jobs.iter().all(|job| job.split == Split::Whole)
            && shop.ops.iter().all(|op| op.pins.is_empty())
            && shop.resources.iter().all(|resource| {
                let keeps_hours = resource.calendar.is_some()
                    || !resource.downtime.is_empty()
                    || !resource.changes.is_empty();
                !keeps_hours && resource.setups.is_none() && !resource.carousel && resource.move_time == 0
            });
        if !is_regular {
            return 1;
        }
        common_tick(shop.ops.iter().flat_map(|op| {
            let quantity = shop.jobs[op.job].quantity;
            let modes =
                op.modes.iter().flat_map(move |mode| [mode.work.of(quantity), mode.setup, mode.lag_after]);
            let links = op.links.iter().flat_map(|link| [link.min, link.max.unwrap_or(0)]);
            modes.chain(links).chain([op.release])
        }))
    }
}
