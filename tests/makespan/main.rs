//! The driver, the two searches for makespan, and the lower bounds.

mod bounds;
mod driver;
mod machines;
mod projects;

use std::rc::Rc;

use serde_json::Value;
use shopwright::check::judge;
use shopwright::io::json::read_problem;
use shopwright::model::{Plan, Shop};
use shopwright::search::{Settings, Solver};

fn compile(problem: &Value) -> Rc<Shop> {
    Rc::new(Shop::compile(&read_problem(&problem.to_string()).unwrap()).unwrap())
}

fn settings(seed: u64, iterations: u64) -> Settings {
    Settings { seed, workers: 1, iterations: Some(iterations), ..Settings::default() }
}

fn run(shop: &Rc<Shop>, settings: Settings) -> Solver {
    let mut solver = Solver::new(Rc::clone(shop), settings);
    while !solver.finished() {
        solver.step(None);
    }
    solver
}

/// The first level of a plan that must keep every rule.
fn value(shop: &Shop, plan: &Plan) -> f64 {
    let verdict = judge(shop, plan);
    assert_eq!(verdict.violations, []);
    verdict.objective[0]
}

/// Solves, and holds the plan against what the solver says of it.
fn solve(problem: &Value, iterations: u64) -> (f64, Plan) {
    let shop = compile(problem);
    let mut solver = run(&shop, settings(1, iterations));
    let (plan, progress) = (solver.best(), solver.progress());
    let value = value(&shop, &plan);
    assert_eq!(value, progress.best.levels[0], "for {problem}");
    assert!(value >= progress.bounds[0].unwrap(), "{value} beats the bound in {progress:?} for {problem}");
    (value, plan)
}
