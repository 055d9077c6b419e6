//! One machine with setups has a walk of its own.

use rand::{Rng, SeedableRng};
use serde_json::json;
use shopwright::search::Random;

use crate::properties::disagreement;
use crate::support::compile;

const JOBS: usize = 7;

/// The least weighted tardiness over every order of the jobs that are left.
fn least(jobs: &[[i64; 3]], setups: &[Vec<i64>], left: u32, last: Option<usize>, now: i64) -> i64 {
    let next = (0..JOBS).filter(|job| left & (1 << job) != 0).map(|job| {
        let [work, due, weight] = jobs[job];
        let end = now + last.map_or(0, |last| setups[last][job]) + work;
        weight * (end - due).max(0) + least(jobs, setups, left & !(1 << job), Some(job), end)
    });
    next.min().unwrap_or(0)
}

#[test]
fn the_search_matches_every_order_of_a_short_queue() {
    for seed in 0..30 {
        let mut random = Random::seed_from_u64(seed);
        let jobs: Vec<[i64; 3]> =
            (0..JOBS).map(|_| [20, 100, 6].map(|most| random.random_range(1..most))).collect();
        let setups: Vec<Vec<i64>> =
            (0..JOBS).map(|_| (0..JOBS).map(|_| random.random_range(0..15)).collect()).collect();
        let names: Vec<String> = (0..JOBS).map(|job| format!("J{job}")).collect();
        let job = |(name, [work, due, weight]): (&String, &[i64; 3])| {
            json!({ "id": name, "family": name, "due": due, "weight": weight,
                    "operations": [{ "id": "a", "duration": work, "needs": ["M"] }] })
        };
        let shop = compile(&json!({
            "setups": [{ "id": "s", "families": names, "matrix": setups }],
            "resources": [{ "id": "M", "setups": "s" }],
            "jobs": names.iter().zip(&jobs).map(job).collect::<Vec<_>>(),
            "objective": ["tardiness"],
        }))
        .unwrap();
        let plan = disagreement(&shop, seed, 20_000).unwrap();
        let best = least(&jobs, &setups, (1 << JOBS) - 1, None, 0);
        assert_eq!(shopwright::check::judge(&shop, &plan).objective, [best as f64], "seed {seed}");
    }
}
