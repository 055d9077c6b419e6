//! No valid plan of a random shop beats a lower bound.

use serde_json::json;
use shopwright::check::judge;
use shopwright::objective::{Measure, Score, lower_bounds};

use crate::random_shop::random_shop;
use crate::support::{compile, search};

/// Each shop is solved for three measures in turn, and every plan is held against the bounds of all.
#[test]
fn every_bound_holds_and_is_often_met() {
    let mut met = [0; Measure::ALL.len()];
    for seed in 0..150 {
        let mut problem = random_shop(seed);
        for aim in 0..3 {
            let mut levels = Measure::ALL.to_vec();
            levels.rotate_left((seed as usize + 4 * aim) % Measure::ALL.len());
            levels.retain(|&measure| measure != Measure::Dropped || seed % 2 == 0);
            problem["objective"] = json!(levels);
            let Ok(shop) = compile(&problem) else { continue };
            let verdict = judge(&shop, &search(&shop, seed, 150).0);
            if !verdict.violations.is_empty() {
                continue;
            }
            for ((measure, value), bound) in
                levels.into_iter().zip(verdict.objective).zip(lower_bounds(&shop))
            {
                let order = Score::compare(value, bound.unwrap());
                assert!(order.is_ge(), "seed {seed}: {measure:?} is {value}, below {bound:?}\n{problem}");
                met[measure as usize] += usize::from(order.is_eq() && value != 0.0);
            }
        }
    }
    // A bound of 0 holds too, so see that the others are sharp enough for a wrong one to show.
    for measure in Measure::ALL.into_iter().filter(|m| !matches!(m, Measure::Earliness | Measure::Dropped)) {
        assert!(met[measure as usize] >= 5, "{measure:?} was met only {} times", met[measure as usize]);
    }
}
