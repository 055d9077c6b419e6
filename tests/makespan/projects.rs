//! Shops in which operations hold amounts of several resources at once.

use rand::{Rng, SeedableRng};
use serde_json::{Value, json};
use shopwright::search::Random;

use crate::solve;

struct Task {
    release: usize,
    duration: usize,
    /// Earlier tasks, with lags.
    after: Vec<(usize, usize)>,
    demands: Vec<usize>,
}

pub struct RandomProject {
    capacities: Vec<usize>,
    tasks: Vec<Task>,
}

impl RandomProject {
    /// The first resource is a crew of units and the others are pools.
    pub fn new(seed: u64, tasks: usize, resources: usize) -> Self {
        let random = &mut Random::seed_from_u64(seed);
        let capacities: Vec<usize> = (0..resources).map(|_| random.random_range(2..10)).collect();
        let rarely =
            |random: &mut Random| if random.random_ratio(1, 6) { random.random_range(1..6) } else { 0 };
        let task = |index: usize| {
            let mut after = Vec::new();
            for earlier in index.saturating_sub(6)..index {
                if random.random_ratio(1, 6) {
                    after.push((earlier, rarely(random)));
                }
            }
            let duration = random.random_range(0..8);
            let mut demands: Vec<usize> =
                capacities.iter().map(|&most| random.random_range(0..=most * 2 / 3)).collect();
            demands[0] *= usize::from(duration > 0);
            Task { release: rarely(random), duration, after, demands }
        };
        Self { tasks: (0..tasks).map(task).collect(), capacities }
    }

    /// With all times `scale` times as long.
    pub fn problem(&self, scale: usize) -> Value {
        let resource =
            |(id, size)| json!({ "id": format!("R{id}"), if id == 0 { "units" } else { "capacity" }: size });
        let ops = self.tasks.iter().enumerate().map(|(id, task)| {
            let after =
                task.after.iter().map(|(op, lag)| json!({ "op": format!("T{op}"), "min": lag * scale }));
            let demands = task.demands.iter().enumerate().filter(|&(_, &count)| count > 0);
            let needs = demands.map(|(id, count)| json!({ "anyOf": [format!("R{id}")], "count": count }));
            json!({
                "id": format!("T{id}"), "duration": task.duration * scale, "release": task.release * scale,
                "after": after.collect::<Vec<_>>(), "needs": needs.collect::<Vec<_>>() })
        });
        let resources: Vec<_> = self.capacities.iter().enumerate().map(resource).collect();
        json!({ "resources": resources, "jobs": [{ "id": "project", "operations": ops.collect::<Vec<_>>() }] })
    }

    /// Tries every order, with each task at the first minute from which it fits.
    fn optimum(&self, ends: &mut [Option<usize>], mut best: usize) -> usize {
        let so_far = ends.iter().flatten().copied().max().unwrap_or(0);
        if so_far >= best || ends.iter().all(Option::is_some) {
            return so_far.min(best);
        }
        for (index, task) in self.tasks.iter().enumerate() {
            let ready = task
                .after
                .iter()
                .try_fold(task.release, |ready, &(other, lag)| Some(ready.max(ends[other]? + lag)));
            let (None, Some(ready)) = (ends[index], ready) else { continue };
            let fits_at = |minute: usize| {
                let runs = |(other, end): &(&Task, &Option<usize>)| {
                    end.is_some_and(|end| (end - other.duration..end).contains(&minute))
                };
                self.capacities.iter().enumerate().all(|(resource, &capacity)| {
                    let running = self.tasks.iter().zip(&*ends).filter(runs);
                    running.map(|(other, _)| other.demands[resource]).sum::<usize>() + task.demands[resource]
                        <= capacity
                })
            };
            let start = (ready..=ready.max(so_far))
                .find(|&start| (start..start + task.duration).all(fits_at))
                .unwrap();
            ends[index] = Some(start + task.duration);
            best = self.optimum(ends, best);
            ends[index] = None;
        }
        best
    }
}

#[test]
fn floor_space_is_packed_without_waste() {
    // The areas add up to 5 places for 7 minutes: 4 with 1 for 3 minutes, then 3 with 2 for 4.
    let job = |(places, duration): (u32, u32)| {
        let needs = json!([{ "anyOf": ["floor"], "count": places }]);
        json!({ "id": format!("J{places}"), "operations": [{ "id": "build", "duration": duration, "needs": needs }] })
    };
    let jobs = [(1, 3), (2, 4), (3, 4), (4, 3)].map(job);
    assert_eq!(solve(&json!({ "resources": [{ "id": "floor", "capacity": 5 }], "jobs": jobs }), 500).0, 7.0);
}

#[test]
fn tiny_projects_match_enumeration() {
    for seed in 0..150 {
        let project = RandomProject::new(seed, 6, 3);
        let optimum = project.optimum(&mut [None; 6], usize::MAX);
        assert_eq!(solve(&project.problem(1), 1_000).0, optimum as f64, "seed {seed}");
    }
}

#[test]
fn larger_projects_keep_every_rule() {
    // Thirty resources no longer fit one machine word.
    for (seed, resources) in (0..30).zip([2, 4, 30].into_iter().cycle()) {
        solve(&RandomProject::new(seed, 60, resources).problem(1), 300);
    }
}

#[test]
fn long_durations_are_searched_like_short_ones() {
    let project = RandomProject::new(7, 60, 4);
    assert_eq!(solve(&project.problem(10_007), 300).0, 10_007.0 * solve(&project.problem(1), 300).0);
}
