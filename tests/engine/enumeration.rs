//! On tiny shops the solver finds what trying every order and every machine finds.

use serde_json::{Value, json};

use crate::dice::Dice;
use crate::support::solve;

const MACHINES: usize = 3;

struct Job {
    release: i64,
    due: i64,
    weight: i64,
    family: usize,
    /// For each operation, its machines with their times.
    operations: Vec<Vec<(usize, i64)>>,
}

struct Tiny {
    jobs: Vec<Job>,
    /// By previous and next family; they may run ahead of the job.
    setups: Option<[[i64; 2]; 2]>,
    /// The first machine pauses in these minutes.
    closed: Option<(i64, i64)>,
    objective: &'static str,
}

#[derive(Clone, Copy, Default)]
struct State {
    next: [usize; 3],
    ready: [i64; 3],
    free: [i64; MACHINES],
    family: [Option<usize>; MACHINES],
}

impl Tiny {
    fn new(seed: u64) -> Self {
        let mut dice = Dice::new(seed);
        let job = |_| Job {
            release: dice.pick(&[0, 0, 3]),
            due: dice.roll(5..=18),
            weight: dice.roll(1..=3),
            family: dice.below(2),
            operations: (0..dice.roll(2..=3))
                .map(|_| {
                    let (first, count) = (dice.below(MACHINES), dice.pick(&[1, 1, 2]));
                    (first..first + count).map(|machine| (machine % MACHINES, dice.roll(1..=8))).collect()
                })
                .collect(),
        };
        Self {
            jobs: (0..3).map(job).collect(),
            setups: dice.chance(35).then(|| [[0, dice.roll(1..=5)], [dice.roll(1..=5), 0]]),
            closed: dice.chance(35).then(|| (dice.roll(2..=8), dice.roll(9..=14))),
            objective: dice.pick(&[
                "makespan",
                "makespan",
                "tardiness",
                "tardyJobs",
                "maxLateness",
                "flowTime",
            ]),
        }
    }

    fn problem(&self) -> Value {
        let mode =
            |&(machine, time): &(usize, i64)| json!({ "duration": time, "needs": [format!("M{machine}")] });
        let job = |(id, job): (usize, &Job)| {
            let operations: Vec<_> = (job.operations.iter().enumerate())
                .map(|(id, modes)| json!({ "id": id.to_string(), "modes": modes.iter().map(mode).collect::<Vec<_>>() }))
                .collect();
            json!({
                "id": id.to_string(), "release": job.release, "due": job.due, "weight": job.weight,
                "family": job.family.to_string(), "operations": operations,
            })
        };
        let machine = |machine: usize| {
            let calendar = self.closed.filter(|_| machine == 0).map(|_| "c");
            json!({ "id": format!("M{machine}"), "calendar": calendar, "setups": self.setups.map(|_| "s"), "setupAhead": true })
        };
        json!({
            "calendars": self.closed.map(|(from, to)| json!([{ "id": "c", "closed": [{ "from": from, "to": to }] }])),
            "setups": self.setups.map(|matrix| json!([{ "id": "s", "families": ["0", "1"], "matrix": matrix }])),
            "resources": (0..MACHINES).map(machine).collect::<Vec<_>>(),
            "jobs": self.jobs.iter().enumerate().map(job).collect::<Vec<_>>(),
            "objective": [self.objective],
        })
    }

    /// Works minute by minute.
    fn finish(&self, machine: usize, mut time: i64, mut work: i64) -> i64 {
        while work > 0 {
            work -=
                i64::from(!self.closed.is_some_and(|(from, to)| machine == 0 && (from..to).contains(&time)));
            time += 1;
        }
        time
    }

    /// No measure here gains from waiting, so it is enough to start everything as soon as its turn allows.
    fn optimum(&self, state: State) -> i64 {
        let mut best = None;
        for (id, job) in self.jobs.iter().enumerate() {
            for &(machine, time) in job.operations.get(state.next[id]).into_iter().flatten() {
                let setup = self
                    .setups
                    .zip(state.family[machine])
                    .map_or(0, |(matrix, last)| matrix[last][job.family]);
                let start =
                    self.finish(machine, state.free[machine], setup).max(state.ready[id]).max(job.release);
                let (mut next, end) = (state, self.finish(machine, start, time));
                (next.ready[id], next.free[machine], next.family[machine]) = (end, end, Some(job.family));
                next.next[id] += 1;
                best = Some(self.optimum(next).min(best.unwrap_or(i64::MAX)));
            }
        }
        best.unwrap_or_else(|| self.value(state.ready))
    }

    fn value(&self, ends: [i64; 3]) -> i64 {
        let jobs = self.jobs.iter().zip(ends);
        match self.objective {
            "makespan" => ends.into_iter().max().unwrap(),
            "tardiness" => jobs.map(|(job, end)| job.weight * (end - job.due).max(0)).sum(),
            "tardyJobs" => jobs.map(|(job, end)| job.weight * i64::from(end > job.due)).sum(),
            "maxLateness" => jobs.map(|(job, end)| end - job.due).max().unwrap(),
            _ => jobs.map(|(job, end)| job.weight * (end - job.release)).sum(),
        }
    }
}

#[test]
fn the_solver_matches_full_enumeration() {
    for seed in 0..120 {
        let tiny = Tiny::new(seed);
        let (schedule, optimum) = (solve(&tiny.problem()), tiny.optimum(State::default()) as f64);
        assert_eq!(schedule.violations, Some(vec![]), "seed {seed}");
        assert_eq!(schedule.objective, Some(vec![optimum]), "seed {seed}: {}", tiny.problem());
    }
}
