//! Drives one worker's search: counts its budget, knows when it is done, and swaps plans with other workers.

use std::rc::Rc;

use rand::SeedableRng;

use super::{Random, Search, auto};
use crate::model::{Plan, Shop};
use crate::objective::{Score, lower_bounds};

/// What one worker is asked to do.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// Shared by all workers of a solve.
    pub seed: u64,
    /// This worker's number, from 0.
    pub worker: usize,
    /// How many workers there are.
    pub workers: usize,
    /// The most moves this worker may try.
    pub iterations: Option<u64>,
}

/// Where a search stands.
#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    /// Moves tried so far.
    pub iterations: u64,
    /// The score of the best plan.
    pub best: Score,
    /// The score of the plan that the search stands on.
    pub current: Score,
    /// A true lower bound for each level, where there is one.
    pub bounds: Vec<Option<f64>>,
    /// Whether the best plan keeps every limit and meets every bound.
    pub optimal: bool,
}

/// One worker's solver. It holds a complete plan from the moment it is made, and never reads a clock.
pub struct Solver {
    search: Box<dyn Search>,
    bounds: Vec<Option<f64>>,
    iterations: u64,
    limit: Option<u64>,
}

impl Solver {
    /// Picks the search that suits the shop and builds a first plan.
    pub fn new(shop: Rc<Shop>, settings: Settings) -> Self {
        Self::with(&shop, &settings, |bounds, random| auto::choose(&shop, bounds, None, random))
    }

    /// Drives the search that `make` builds from the lower bounds of `shop` and this worker's generator.
    pub fn with(
        shop: &Shop,
        settings: &Settings,
        make: impl FnOnce(&[Option<f64>], Random) -> Box<dyn Search>,
    ) -> Self {
        let mut random = Random::seed_from_u64(settings.seed);
        for _ in 0..settings.worker {
            random.jump();
        }
        let bounds = lower_bounds(shop);
        let search = make(&bounds, random);
        Self { search, bounds, iterations: 0, limit: settings.iterations }
    }

    /// Searches for a few milliseconds. `time_spent` is the share of the time limit used, if there is one.
    pub fn step(&mut self, time_spent: Option<f64>) {
        if self.finished() {
            return;
        }
        let left = self.limit.map_or(u64::MAX, |limit| limit - self.iterations);
        let counted = self.limit.map_or(0.0, |limit| self.iterations as f64 / limit as f64);
        let spent = counted.max(time_spent.unwrap_or(0.0)).min(1.0);
        self.iterations += self.search.step(left, spent);
    }

    /// Whether the best plan is proved optimal, the iterations are used up, or the method has ended.
    pub fn finished(&self) -> bool {
        self.search.finished()
            || self.limit.is_some_and(|limit| self.iterations >= limit)
            || self.proves(&self.search.best_score())
    }

    /// Where the search stands.
    pub fn progress(&self) -> Progress {
        let best = self.search.best_score();
        Progress {
            iterations: self.iterations,
            optimal: self.proves(&best),
            best,
            current: self.search.current_score(),
            bounds: self.bounds.clone(),
        }
    }

    /// The best plan so far. Asking for it does not change the course of the search.
    pub fn best(&mut self) -> Plan {
        self.search.best()
    }

    /// A good plan for the other workers' [`Solver::offer`]. The bytes are not for storing.
    pub fn elite(&mut self) -> Vec<u8> {
        let elite = (self.search.best_score(), self.search.elite());
        postcard::to_allocvec(&elite).expect("a plan holds only numbers and lists")
    }

    /// Takes in another worker's [`Solver::elite`] for the same shop.
    pub fn offer(&mut self, elite: &[u8]) {
        const SAME_BUILD: &str = "an elite comes from a worker of the same build";
        let (score, plan) = postcard::take_from_bytes(elite).expect(SAME_BUILD);
        if self.search.wants(&score) {
            self.search.offer(&postcard::from_bytes(plan).expect(SAME_BUILD));
        }
    }

    fn proves(&self, score: &Score) -> bool {
        let meets = |(&value, bound): (&f64, &Option<f64>)| {
            bound.is_some_and(|bound| Score::compare(value, bound).is_le())
        };
        score.excess == 0.0 && score.levels.iter().zip(&self.bounds).all(meets)
    }
}
