//! What must hold for every random shop.

use std::rc::Rc;

use serde_json::{Value, json};
use shopwright::build::BREACH;
use shopwright::check::{check, judge, publish};
use shopwright::io::json::{read_schedule, write};
use shopwright::model::{Plan, Shop};
use shopwright::objective::Score;

use crate::random_shop::random_shop;
use crate::support::{compile, is_close, run, search};

/// What a solver may break when it finds no way to keep everything.
pub const HARD_LIMITS: [&str; 6] = ["deadline", "horizon", "pin", "max-lag", "route", "closed"];

/// What work that has no lawful place at all, and is put down regardless, may break besides.
pub const FORCED: [&str; 6] = ["pause", "downtime", "duration", "setup", "need", "capacity"];

/// Solves a shop and says how the solver and the checker disagree, if they do.
pub fn disagreement(shop: &Rc<Shop>, seed: u64, iterations: u64) -> Result<Plan, String> {
    let mut solver = run(shop, seed, iterations);
    let (score, found): (Score, Plan) = postcard::from_bytes(&solver.elite()).unwrap();
    let (plan, progress) = (solver.best(), solver.progress());
    let (verdict, finished) = (judge(shop, &found), judge(shop, &plan));
    let excused = |code: &str| {
        (score.excess > 0.0 && HARD_LIMITS.contains(&code))
            || (score.excess >= BREACH as f64 && FORCED.contains(&code))
    };
    if let Some(broken) =
        verdict.violations.iter().chain(&finished.violations).find(|violation| !excused(&violation.code))
    {
        return Err(format!("{}: {} The solver's excess is {}.", broken.code, broken.message, score.excess));
    }
    if score.excess > 0.0 && verdict.violations.is_empty() {
        return Err(format!("excess: the solver counts {}, the checker finds nothing", score.excess));
    }
    if !score.levels.iter().zip(&verdict.objective).all(|(&ours, &theirs)| is_close(ours, theirs)) {
        return Err(format!("score: the solver has {:?}, the checker {:?}", score.levels, verdict.objective));
    }
    if score.excess == 0.0 && score.beats(&Score { excess: 0.0, levels: finished.objective.clone() }) {
        return Err(format!("finish: tidying turned {:?} into {:?}", score.levels, finished.objective));
    }
    let first = finished.objective[0];
    if score.excess == 0.0 && progress.bounds[0].is_some_and(|bound| Score::compare(bound, first).is_gt()) {
        return Err(format!("bound: {:?} is above {first}", progress.bounds[0]));
    }
    let stored =
        read_schedule(&write(&publish(shop, &plan, &progress.bounds))).map_err(|error| error.to_string())?;
    let again = check(shop, &stored).map_err(|error| error.to_string())?;
    if again.violations.len() != finished.violations.len() {
        return Err(format!("stored: the file breaks {:?}", again.violations));
    }
    Ok(plan)
}

#[test]
fn the_checker_accepts_every_schedule_and_agrees_on_its_score() {
    let mut valid = 0;
    for seed in 0..1000 {
        let problem = random_shop(seed);
        let Ok(shop) = compile(&problem) else { continue };
        let plan =
            disagreement(&shop, seed, 100).unwrap_or_else(|why| panic!("seed {seed}: {why}\n{problem}"));
        valid += usize::from(judge(&shop, &plan).violations.is_empty());
    }
    assert!(valid > 500, "only {valid} shops had a valid plan, so the test says little");
}

/// Longer searches reach the later rounds, and the walks that a short one never starts.
#[test]
fn the_checker_agrees_after_long_searches_too() {
    for seed in 1000..1150 {
        let problem = random_shop(seed);
        let Ok(shop) = compile(&problem) else { continue };
        disagreement(&shop, seed, 1500).unwrap_or_else(|why| panic!("seed {seed}: {why}\n{problem}"));
    }
}

/// Takes out what only ruin and recreate handles; with `bare`, also what a list cannot combine with a carousel.
fn simplify(value: &mut Value, bare: bool) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| simplify(item, bare)),
        Value::Object(fields) => {
            let timed = ["calendar", "downtime", "changes", "pausable", "capacity"];
            let never = ["earlyWeight", "dropPenalty", "setupCrew", "max", "objective"];
            fields.retain(|key, value| {
                let too_free = *value == "auto" || *value == "FF" || *value == "SF";
                let unfit = if bare { timed.contains(&key.as_str()) } else { key == "carousel" };
                !(too_free || unfit || never.contains(&key.as_str()))
            });
            fields.values_mut().for_each(|field| simplify(field, bare));
        }
        _ => {}
    }
}

/// The walk over sequences has timing code of its own, and few shops with every rule are left to it.
#[test]
fn the_checker_agrees_on_shops_that_a_list_can_describe() {
    let mut solved = 0;
    for seed in 0..1200 {
        let mut problem = random_shop(seed);
        simplify(&mut problem, seed % 2 == 0);
        let Ok(shop) = compile(&problem) else { continue };
        disagreement(&shop, seed, 600).unwrap_or_else(|why| panic!("seed {seed}: {why}\n{problem}"));
        solved += 1;
    }
    assert!(solved > 600, "only {solved} shops were valid, so the test says little");
}

/// A job that may be dropped is never refused, which lets the solver have a go at work that otherwise would be.
#[test]
fn work_that_is_refused_is_never_scheduled() {
    let mut refusals = 0;
    for seed in 0..4000 {
        let mut problem = random_shop(seed);
        let Err(error) = compile(&problem) else { continue };
        let is_timing = |code: &str| code.starts_with("never-") || code == "no-route";
        if !error.issues.iter().all(|issue| is_timing(&issue.code)) {
            continue;
        }
        problem["objective"] = json!(["dropped"]);
        problem["jobs"].as_array_mut().unwrap().iter_mut().for_each(|job| job["dropPenalty"] = json!(1));
        let shop = compile(&problem).unwrap();
        let (plan, _) = search(&shop, seed, 100);
        let refused = |job: &usize| error.issues[0].r#where.starts_with(&format!("jobs[{job}]"));
        let is_valid = judge(&shop, &plan).violations.is_empty();
        assert!(!is_valid || plan.dropped.iter().any(refused), "seed {seed}: {error}\n{problem}");
        refusals += 1;
    }
    assert!(refusals > 50, "only {refusals} shops were refused, so the test says little");
}
