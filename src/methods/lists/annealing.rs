//! Simulated annealing over swaps (Smutnicki, 7), with the self-tuning cooling of Aarts and van Laarhoven.

use rand::Rng;

use super::{Found, Trials, rise};

/// The share of worse neighbours that the first temperature accepts.
const FIRST_ACCEPTANCE: f64 = 0.5;
/// How far the distributions at two temperatures in a row may differ.
const DISTANCE: f64 = 1.0;

pub(super) async fn search(trials: &mut Trials<'_>, mut current: Found) -> Option<()> {
    let (mut sum, mut count) = (0.0, 0.0_f64);
    for _ in 0..current.list.len().min(30) {
        let (_, rise) = rise(&current.score, &trials.neighbour(&current).await?.score);
        if rise > 0.0 && rise.is_finite() {
            (sum, count) = (sum + rise, count + 1.0);
        }
    }
    let mut temperature = sum / count.max(1.0) / -FIRST_ACCEPTANCE.ln();
    loop {
        let (mut height, mut heights) = (0.0, Vec::new());
        for _ in 0..current.list.len().div_ceil(4).max(10) {
            let next = trials.neighbour(&current).await?;
            let (_, rise) = rise(&current.score, &next.score);
            if rise <= 0.0 || trials.random.random::<f64>() < (-rise / temperature).exp() {
                height += if rise.is_finite() { rise } else { 0.0 };
                current = next;
            }
            heights.push(height);
        }
        temperature = cooled(temperature, &heights);
    }
}

/// The next temperature, from the values met at this one: the less they spread, the faster it falls.
fn cooled(temperature: f64, values: &[f64]) -> f64 {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let spread =
        (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / values.len() as f64).sqrt();
    if spread > 0.0 {
        temperature / (1.0 + temperature * DISTANCE.ln_1p() / (3.0 * spread))
    } else {
        temperature / 2.0
    }
}

#[test]
fn cools_by_the_spread_of_the_values() {
    // They spread by 2, so 6 becomes 6 / (1 + 6 ln 2 / 6).
    assert!((cooled(6.0, &[8.0, 12.0]) - 3.5437).abs() < 1e-4);
}
