//! Shops in which every operation takes one machine.

use rand::{Rng, SeedableRng};
use serde_json::{Value, json};
use shopwright::search::Random;

use crate::solve;

struct Way {
    /// Any of its units will do.
    resource: usize,
    setup: u32,
    duration: u32,
}

/// An operation that is a job of its own, so that links can form any graph.
struct Task {
    release: u32,
    /// Earlier tasks, with lags.
    after: Vec<(usize, u32)>,
    ways: Vec<Way>,
}

pub struct RandomShop {
    units: Vec<usize>,
    tasks: Vec<Task>,
}

impl RandomShop {
    /// A fifth of the durations are 0, which is where moves can close cycles unnoticed.
    pub fn new(seed: u64, tasks: usize, resources: usize) -> Self {
        let random = &mut Random::seed_from_u64(seed);
        let most_ways = random.random_range(1..=2);
        let units =
            (0..resources).map(|_| 1 + usize::from(most_ways > 1 && random.random_ratio(1, 4))).collect();
        let rarely =
            |random: &mut Random| if random.random_ratio(1, 5) { random.random_range(1..6) } else { 0 };
        let task = |index: usize| {
            let mut after = Vec::new();
            for earlier in index.saturating_sub(4)..index {
                if random.random_ratio(if earlier + 1 == index { 6 } else { 1 }, 10) {
                    after.push((earlier, rarely(random)));
                }
            }
            let ways = (0..random.random_range(1..=most_ways)).map(|_| Way {
                resource: random.random_range(0..resources),
                setup: rarely(random),
                duration: random.random_range(0..10_u32).saturating_sub(1),
            });
            Task { ways: ways.collect(), release: rarely(random), after }
        };
        Self { units, tasks: (0..tasks).map(task).collect() }
    }

    pub fn problem(&self) -> Value {
        let resources = self
            .units
            .iter()
            .enumerate()
            .map(|(id, units)| json!({ "id": format!("M{id}"), "units": units }));
        let jobs = self.tasks.iter().enumerate().map(|(id, task)| {
            let link = |&(job, lag): &(usize, u32)| json!({ "job": format!("J{job}"), "op": "O", "min": lag });
            let mode = |way: &Way| json!({ "duration": way.duration, "setup": way.setup, "needs": [format!("M{}", way.resource)] });
            let (after, modes): (Vec<_>, Vec<_>) = (task.after.iter().map(link).collect(), task.ways.iter().map(mode).collect());
            json!({ "id": format!("J{id}"), "release": task.release, "operations": [{ "id": "O", "after": after, "modes": modes }] })
        });
        json!({ "resources": resources.collect::<Vec<_>>(), "jobs": jobs.collect::<Vec<_>>() })
    }

    /// Tries every order, way and unit.
    fn optimum(&self, ends: &mut [Option<u32>], free: &mut [[u32; 2]], so_far: u32, mut best: u32) -> u32 {
        if so_far >= best || ends.iter().all(Option::is_some) {
            return so_far.min(best);
        }
        for (index, task) in self.tasks.iter().enumerate() {
            let ready = task
                .after
                .iter()
                .try_fold(task.release, |ready, &(other, lag)| Some(ready.max(ends[other]? + lag)));
            let (None, Some(ready)) = (ends[index], ready) else { continue };
            for way in &task.ways {
                for unit in 0..self.units[way.resource] {
                    let was_free = free[way.resource][unit];
                    let end = ready.max(was_free) + way.setup + way.duration;
                    (ends[index], free[way.resource][unit]) = (Some(end), end);
                    best = self.optimum(ends, free, so_far.max(end), best);
                    (ends[index], free[way.resource][unit]) = (None, was_free);
                }
            }
        }
        best
    }
}

/// Each route lists machines with durations.
pub fn job_shop(routes: &[Vec<(usize, u32)>]) -> Value {
    let machines = routes.iter().flatten().map(|step| step.0 + 1).max().unwrap();
    let resources: Vec<_> = (0..machines).map(|id| json!({ "id": format!("M{id}") })).collect();
    let jobs = routes.iter().enumerate().map(|(id, route)| {
        let op = |(id, (machine, duration)): (usize, &(usize, u32))| {
            json!({ "id": format!("O{id}"), "duration": duration, "needs": [format!("M{machine}")] })
        };
        json!({ "id": format!("J{id}"), "operations": route.iter().enumerate().map(op).collect::<Vec<_>>() })
    });
    json!({ "resources": resources, "jobs": jobs.collect::<Vec<_>>() })
}

#[test]
fn two_machines_in_a_row_follow_johnsons_rule() {
    // The first machine is busy for 22, and the shortest step that can come after that takes 2.
    let routes =
        [(3, 6), (5, 2), (1, 2), (6, 6), (7, 5)].map(|(first, second)| vec![(0, first), (1, second)]);
    assert_eq!(solve(&job_shop(&routes), 1_000).0, 24.0);
}

#[test]
fn an_assembly_waits_for_its_parts_to_dry() {
    // Sawing the top first lets it dry from 4 to 14 while the legs are sawn; fitting then takes 3.
    let problem = json!({
        "resources": [{ "id": "saw" }, { "id": "rack", "capacity": "unlimited" }],
        "jobs": [
            { "id": "legs", "operations": [{ "id": "cut", "duration": 8, "needs": ["saw"] }] },
            { "id": "top", "operations": [
                { "id": "cut", "duration": 4, "needs": ["saw"] },
                { "id": "dry", "duration": 10, "needs": ["rack"], "lagAfter": 50 }] },
            { "id": "table", "after": ["legs", "top"], "operations": [{ "id": "fit", "duration": 3 }] }] });
    assert_eq!(solve(&problem, 1_000).0, 17.0);
}

#[test]
fn among_equal_plans_the_first_listed_wins() {
    let problem = json!({
        "resources": [{ "id": "oven" }, { "id": "old" }, { "id": "new" }],
        "jobs": [
            { "id": "long", "operations": [{ "id": "bake", "duration": 20, "needs": ["oven"] }] },
            { "id": "modes", "operations": [{ "id": "cut", "modes": [
                { "duration": 9, "needs": ["old"] }, { "duration": 2, "needs": ["new"] }] }] },
            { "id": "any", "operations": [{ "id": "cut", "duration": 5, "needs": [{ "anyOf": ["old", "new"] }] }] }] });
    let (makespan, plan) = solve(&problem, 1_000);
    assert_eq!(makespan, 20.0);
    assert!(plan.placements.iter().all(|placement| placement.op == 0 || placement.uses[0].resource == 1));
}

#[test]
fn a_shop_without_slack_is_solved_exactly() {
    // Cuts every machine's time into pieces, and lets each job go on with the next piece that starts anywhere.
    let (machines, horizon, random) = (20, 50_000, &mut Random::seed_from_u64(3));
    let mut pieces = Vec::new();
    for machine in 0..machines {
        let mut start = 0;
        while start < horizon {
            let end = horizon.min(start + random.random_range(1..2_000));
            pieces.push((start, end, machine));
            start = end;
        }
    }
    pieces.sort_unstable();
    let (mut routes, mut ends) = (Vec::<Vec<(usize, u32)>>::new(), Vec::new());
    for (start, end, machine) in pieces {
        let can_go_on = |&job: &usize| ends[job] <= start && routes[job].last().unwrap().0 != machine;
        let job = (0..routes.len()).filter(can_go_on).min_by_key(|&job| ends[job]).unwrap_or(routes.len());
        routes.resize(routes.len().max(job + 1), Vec::new());
        ends.resize(routes.len(), 0);
        routes[job].push((machine, end - start));
        ends[job] = end;
    }
    assert_eq!(solve(&job_shop(&routes), 100).0, f64::from(horizon));
}

#[test]
fn tiny_shops_match_enumeration() {
    for seed in 0..300 {
        let shop = RandomShop::new(seed, 7, 3);
        let optimum = shop.optimum(&mut [None; 7], &mut [[0; 2]; 3], 0, u32::MAX);
        assert_eq!(solve(&shop.problem(), 3_000).0, f64::from(optimum), "seed {seed}");
    }
}

#[test]
fn larger_shops_keep_every_rule() {
    for seed in 0..60 {
        solve(&RandomShop::new(seed, 80, 2 + seed as usize % 12).problem(), 3_000);
    }
}
