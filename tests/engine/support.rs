//! Solves problems that are written as JSON.

use std::rc::Rc;

use serde_json::Value;
use shopwright::check::publish;
use shopwright::io::json::read_problem;
use shopwright::model::{InputError, Plan, Schedule, Shop};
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
