//! Searches that know nothing but a list, and the seam between them and a problem.
//!
//! A new kind of problem needs only a [`ListAlgorithm`]. `examples/exams.rs` and `examples/moulds.rs` are two.
//!
//! ```
//! use shopwright::methods::lists::{ListAlgorithm, ListSearch, Score, search};
//!
//! /// Customers at one counter, who should wait as little as they can in all.
//! #[derive(Default)]
//! struct Counter { clock: f64, waited: f64 }
//!
//! impl ListAlgorithm for Counter {
//!     fn first_list(&self) -> Vec<usize> { vec![0, 1, 2] }
//!     fn place(&mut self, customer: usize) {
//!         self.waited += self.clock;
//!         self.clock += [9.0, 1.0, 4.0][customer];
//!     }
//!     fn finish(&mut self) -> Score {
//!         Score { excess: 0.0, levels: vec![std::mem::take(self).waited] }
//!     }
//! }
//!
//! assert_eq!(search(&mut Counter::default(), ListSearch::Descent, 100, 1).list, [1, 2, 0]);
//! ```

mod annealing;
mod descent;
mod genetic;
mod tabu;

use rand::{Rng, SeedableRng};

use super::parts::{finish, pause};
pub use crate::objective::Score;
use crate::search::Random;

/// Turns an order of items into a solution. It knows every rule of the problem, and the search knows none.
pub trait ListAlgorithm {
    /// The items, which are distinct numbers, in the order to try first.
    fn first_list(&self) -> Vec<usize>;

    /// Adds the next item of the list to the solution. Any order must do.
    fn place(&mut self, item: usize);

    /// Judges the solution, and clears it for the next list.
    fn finish(&mut self) -> Score;
}

/// A search over the order of a list.
#[derive(Clone, Copy, Debug)]
pub enum ListSearch {
    /// Random swaps, kept unless they are worse.
    Descent,
    /// Random swaps, at a temperature that tunes itself.
    Annealing,
    /// The best of a few random swaps, even if it is worse.
    Tabu {
        /// How many recent swaps are forbidden.
        tenure: usize,
        /// Moves between two diversifications.
        patience: usize,
    },
    /// Tournaments and partially mapped crossover.
    Genetic {
        /// Lists in a generation.
        population: usize,
        /// The chance that a child has two items swapped.
        mutation: f64,
    },
}

/// A list with its score.
#[derive(Clone, Debug)]
pub struct Found {
    /// The order of the items.
    pub list: Vec<usize>,
    /// What the list algorithm made of it.
    pub score: Score,
}

/// The best of at most `tries` lists, and at least of the first. One seed gives one result.
pub fn search(algorithm: &mut dyn ListAlgorithm, kind: ListSearch, tries: u64, seed: u64) -> Found {
    finish(run(algorithm, kind, tries, &mut Random::seed_from_u64(seed)))
}

pub(super) async fn run(
    algorithm: &mut dyn ListAlgorithm,
    kind: ListSearch,
    tries: u64,
    random: &mut Random,
) -> Found {
    let list = algorithm.first_list();
    let first = decode(algorithm, list).await;
    if first.list.len() < 2 {
        return first;
    }
    let mut trials = Trials { algorithm, left: tries.saturating_sub(1), best: first.clone(), random };
    match kind {
        ListSearch::Descent => descent::search(&mut trials, first).await,
        ListSearch::Annealing => annealing::search(&mut trials, first).await,
        ListSearch::Tabu { tenure, patience } => tabu::search(&mut trials, first, tenure, patience).await,
        ListSearch::Genetic { population, mutation } => {
            genetic::search(&mut trials, first, population, mutation).await
        }
    };
    trials.best
}

async fn decode(algorithm: &mut dyn ListAlgorithm, list: Vec<usize>) -> Found {
    for items in list.chunks(32) {
        items.iter().for_each(|&item| algorithm.place(item));
        pause().await;
    }
    let score = algorithm.finish();
    pause().await;
    Found { list, score }
}

/// Tries lists for a search, which ends with `None` when the tries are used up.
struct Trials<'a> {
    algorithm: &'a mut dyn ListAlgorithm,
    left: u64,
    best: Found,
    random: &'a mut Random,
}

impl Trials<'_> {
    async fn judge(&mut self, list: Vec<usize>) -> Option<Found> {
        self.left = self.left.checked_sub(1)?;
        let found = decode(self.algorithm, list).await;
        if found.score.beats(&self.best.score) {
            self.best = found.clone();
        }
        Some(found)
    }

    /// Swaps two items at random, and gives them, the smaller first.
    fn swap(&mut self, list: &mut [usize]) -> (usize, usize) {
        let a = self.random.random_range(0..list.len());
        let b = (a + self.random.random_range(1..list.len())) % list.len();
        list.swap(a, b);
        (list[a].min(list[b]), list[a].max(list[b]))
    }

    async fn neighbour(&mut self, of: &Found) -> Option<Found> {
        let mut list = of.list.clone();
        self.swap(&mut list);
        self.judge(list).await
    }
}

/// The first level in which two scores differ, and by how much the new one is worse there. A difference in the
/// hard limits is infinite.
pub(super) fn rise(old: &Score, new: &Score) -> (usize, f64) {
    if old.excess != new.excess {
        return (0, f64::INFINITY.copysign(new.excess - old.excess));
    }
    let level =
        (0..old.levels.len()).find(|&level| Score::compare(old.levels[level], new.levels[level]).is_ne());
    level.map_or((0, 0.0), |level| (level, new.levels[level] - old.levels[level]))
}
