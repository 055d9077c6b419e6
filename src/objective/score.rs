//! Ranks plans: hard limits first, then the objective level by level.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

/// How good a plan is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// By how many seconds, in all, it misses pins, deadlines, greatest lags and the horizon.
    pub excess: f64,
    /// The value of each level, in the schedule's own units.
    pub levels: Vec<f64>,
}

impl Score {
    /// Compares two values of one level, forgiving what rounding adds to a long sum.
    pub fn compare(left: f64, right: f64) -> Ordering {
        if (left - right).abs() <= 1e-9 + 1e-11 * left.abs().min(right.abs()) {
            Ordering::Equal
        } else {
            left.total_cmp(&right)
        }
    }

    /// Whether this is strictly the better of the two.
    pub fn beats(&self, other: &Self) -> bool {
        let pairs = [(&self.excess, &other.excess)].into_iter().chain(self.levels.iter().zip(&other.levels));
        pairs.map(|(&a, &b)| Self::compare(a, b)).find(|order| order.is_ne()) == Some(Ordering::Less)
    }
}
