//! Regret-based random sampling (Alvarez, 6.1 and 8.3).

use rand::Rng;

use crate::search::Random;
use crate::sort::{rank_of, sort_by_number};

/// The chance of each item: a lower weight is more urgent, and `alpha` is the bias towards it.
fn chances(weights: &[f64], alpha: f64) -> Vec<f64> {
    let (least, most) = extremes(weights);
    // Dividing by the largest regret first keeps a high power finite.
    let shares: Vec<f64> =
        weights.iter().map(|weight| ((most - weight + 1.0) / (most - least + 1.0)).powf(alpha)).collect();
    let sum: f64 = shares.iter().sum();
    shares.into_iter().map(|share| share / sum).collect()
}

fn extremes(weights: &[f64]) -> (f64, f64) {
    weights.iter().fold((f64::MAX, f64::MIN), |(least, most), &weight| (least.min(weight), most.max(weight)))
}

/// The index of one of the weights, which are not none.
pub fn draw(weights: &[f64], alpha: f64, random: &mut Random) -> usize {
    let mut left: f64 = random.random();
    let drawn = chances(weights, alpha).into_iter().position(|chance| {
        left -= chance;
        left < 0.0
    });
    drawn.unwrap_or(weights.len() - 1)
}

/// Gives one weight to all but the most urgent, so that far-off items do not blur the differences among those.
pub fn adjust(weights: &mut [f64]) {
    let (least, most) = extremes(weights);
    let mut sorted = weights.to_vec();
    sort_by_number(&mut sorted, |&weight| rank_of(weight));
    if let Some(cap) = sorted.into_iter().skip(5).find(|weight| weight - least > 0.03 * (most - least)) {
        weights.iter_mut().for_each(|weight| *weight = weight.min(cap));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn percent(weights: &[f64]) -> Vec<f64> {
        chances(weights, 100.0).iter().map(|chance| (100.0 * chance).round()).collect()
    }

    #[test]
    fn gives_the_chances_of_tables_8_10() {
        assert_eq!(percent(&[0.1, 0.4, 0.5, 99.0, 100.0]), [41.0, 31.0, 28.0, 0.0, 0.0]);
        assert_eq!(percent(&[0.1, 0.4, 0.5, 1.0, 1.0]), [100.0, 0.0, 0.0, 0.0, 0.0]);
    }

    #[test]
    fn keeps_five_weights_and_those_within_three_percent_of_the_range() {
        let mut weights = [100.0, 0.0, 1.0, 1.0, 1.0, 2.0, 3.0, 40.0];
        adjust(&mut weights);
        assert_eq!(weights, [40.0, 0.0, 1.0, 1.0, 1.0, 2.0, 3.0, 40.0]);
    }
}
