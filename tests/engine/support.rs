//! Solves problems that are written as JSON.

use std::rc::Rc;

use serde_json::{Value, json};
use shopwright::check::publish;
use shopwright::io::json::read_problem;
use shopwright::methods;
use shopwright::model::{InputError, Plan, Schedule, Shop};
use shopwright::replan::Start;
use shopwright::search::{Progress, Settings, Solver};

pub fn compile(problem: &Value) -> Result<Rc<Shop>, InputError> {
    Shop::compile(&read_problem(&problem.to_string())?).map(Rc::new)
}

pub fn search(shop: &Rc<Shop>, seed: u64, iterations: u64) -> (Plan, Progress) {
    let mut solver = run(shop, seed, iterations);
    (solver.best(), solver.progress())
}

/// The solver at the end of such a search.
pub fn run(shop: &Rc<Shop>, seed: u64, iterations: u64) -> Solver {
    let settings = Settings { seed, workers: 1, iterations: Some(iterations), ..Settings::default() };
    let mut solver = Solver::new(shop.clone(), settings);
    while !solver.finished() {
        solver.step(None);
    }
    solver
}

/// Searches for long enough to find the best plan of a tiny shop.
pub fn solve(problem: &Value) -> Schedule {
    let shop = compile(problem).unwrap_or_else(|error| panic!("{error}"));
    let (plan, progress) = search(&shop, 1, 3000);
    publish(&shop, &plan, &progress.bounds)
}

pub fn is_close(left: f64, right: f64) -> bool {
    (left - right).abs() <= 1e-6 * left.abs().max(1.0)
}

/// Solves with a method, perhaps from an earlier schedule and a present.
pub fn solve_with(
    problem: &Value,
    method: (&str, Value),
    from: Option<&Schedule>,
    iterations: u64,
) -> (Schedule, Progress) {
    let start =
        Start::new(Shop::clone(&compile(problem).unwrap_or_else(|error| panic!("{error}"))), from, None)
            .unwrap();
    let settings = Settings { seed: 1, workers: 1, iterations: Some(iterations), ..Settings::default() };
    let mut solver = methods::solver(&start, &settings, method.0, &method.1.to_string()).unwrap();
    while !solver.finished() {
        solver.step(None);
    }
    (publish(&start.shop, &solver.best(), &[]), solver.progress())
}

/// Each operation as `job.op@resource start-end`, as they start.
pub fn rows(schedule: &Schedule) -> Vec<String> {
    let mut operations: Vec<_> = schedule.operations.iter().collect();
    operations.sort_by(|a, b| a.start.total_cmp(&b.start).then(a.job.cmp(&b.job)));
    operations
        .iter()
        .map(|row| format!("{}.{}@{} {}-{}", row.job, row.op, row.uses[0].resource, row.start, row.end))
        .collect()
}

/// A job with these fields, whose operations `a`, `b`, … each take some minutes on one of `M|N`.
pub fn chain(id: &str, mut job: Value, steps: &[(&str, u32)]) -> Value {
    let operation = |(id, (machines, duration)): (char, &(&str, u32))| json!({ "id": id, "duration": duration, "needs": [{ "anyOf": machines.split('|').collect::<Vec<_>>() }] });
    (job["id"], job["operations"]) = (json!(id), ('a'..).zip(steps).map(operation).collect());
    job
}

/// These jobs on the machines `M` and `N`.
pub fn two_machines(jobs: &[Value]) -> Value {
    json!({ "resources": [{ "id": "M" }, { "id": "N" }], "jobs": jobs })
}
