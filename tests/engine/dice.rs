//! Seeded choices for the property tests.

use std::ops::RangeInclusive;

use rand::{Rng, SeedableRng};
use shopwright::search::Random;

pub struct Dice(Random);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Random::seed_from_u64(seed))
    }

    pub fn roll(&mut self, range: RangeInclusive<i64>) -> i64 {
        self.0.random_range(range)
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.roll(0..=count as i64 - 1) as usize
    }

    pub fn chance(&mut self, percent: i64) -> bool {
        self.roll(1..=100) <= percent
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }
}
