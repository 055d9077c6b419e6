//! The classic job shop with due dates has a walk of its own, and cools a population.

use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use serde_json::{Value, json};
use shopwright::check::judge;
use shopwright::search::Random;

use crate::properties::disagreement;
use crate::support::compile;

const MACHINES: usize = 5;

/// Nine jobs with releases, lags and steps of no length, each due when it ends in a plan drawn at random.
fn shop_that_can_be_on_time(random: &mut Random) -> Value {
    let mut routes = vec![(0..MACHINES).collect::<Vec<_>>(); 9];
    routes.iter_mut().for_each(|route| route.shuffle(random));
    let releases: Vec<i64> = routes.iter().map(|_| random.random_range(0..40)).collect();
    let (mut ready, mut due, mut free) = (releases.clone(), releases.clone(), [0; MACHINES]);
    let mut steps = vec![Vec::new(); routes.len()];
    while let Some(job) = (0..routes.len())
        .filter(|&job| steps[job].len() < MACHINES)
        .min_by_key(|&job| ready[job] + random.random_range(0..60))
    {
        let (machine, work, lag) =
            (routes[job][steps[job].len()], random.random_range(0..30), random.random_range(0..4));
        due[job] = ready[job].max(free[machine]) + work;
        (free[machine], ready[job]) = (due[job], due[job] + lag);
        steps[job].push(json!({ "id": format!("on {machine}"), "duration": work, "lagAfter": lag, "needs": [format!("M{machine}")] }));
    }
    let job = |job: usize| json!({ "id": format!("J{job}"), "release": releases[job], "due": due[job], "operations": steps[job] });
    json!({
        "resources": (0..MACHINES).map(|machine| json!({ "id": format!("M{machine}") })).collect::<Vec<_>>(),
        "jobs": (0..routes.len()).map(job).collect::<Vec<_>>(),
        "objective": ["tardiness"],
    })
}

#[test]
fn the_search_finds_the_plan_that_the_due_dates_came_from() {
    for seed in 0..12 {
        let shop = compile(&shop_that_can_be_on_time(&mut Random::seed_from_u64(seed))).unwrap();
        let plan = disagreement(&shop, seed, 1_500_000).unwrap();
        assert_eq!(judge(&shop, &plan).objective, [0.0], "seed {seed}");
    }
}
