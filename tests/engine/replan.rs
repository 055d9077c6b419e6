//! Going on from an earlier plan.

use serde_json::{Value, json};
use shopwright::check::{check, publish};
use shopwright::model::{Schedule, Shop};
use shopwright::replan::{Start, changes, places, try_drag};

use crate::dice::Dice;
use crate::random_shop::random_shop;
use crate::support::{chain, compile, rows, solve, solve_with, two_machines};

/// A runs on M from 0 to 30, B from 30 to 50, and C from 50 to 60.
fn morning() -> (Value, Schedule) {
    let jobs = [("A", 30, 30), ("B", 50, 20), ("C", 60, 10)]
        .map(|(id, due, work)| chain(id, json!({ "due": due }), &[("M", work)]));
    let problem = two_machines(&jobs);
    let schedule = solve(&problem);
    (problem, schedule)
}

fn replan(problem: &Value, from: &Schedule) -> Schedule {
    let (schedule, _) = solve_with(problem, ("auto", json!({})), Some(from), 2000);
    assert_eq!(check(&compile(problem).unwrap(), &schedule).unwrap().violations, []);
    schedule
}

fn rush(problem: &mut Value) {
    problem["jobs"].as_array_mut().unwrap().push(chain("R", json!({ "due": 0, "weight": 100 }), &[("M", 5)]));
}

#[test]
fn a_rush_order_waits_for_what_has_begun_and_the_changes_are_listed() {
    let (mut problem, before) = morning();
    problem["now"] = json!(10);
    rush(&mut problem);
    let after = replan(&problem, &before);
    assert_eq!(rows(&after), ["A.a@M 0-30", "R.a@M 30-35", "B.a@M 35-55", "C.a@M 55-65"]);
    let changes = changes(&compile(&problem).unwrap(), &before, &after);
    assert_eq!((changes.moved.len(), changes.added), (2, vec!["R".to_string()]));
    assert_eq!(changes.late, ["B", "C", "R"]);
}

#[test]
fn a_frozen_span_holds_what_starts_in_it() {
    let (mut problem, before) = morning();
    (problem["now"], problem["frozen"]) = (json!(10), json!(25));
    rush(&mut problem);
    assert_eq!(rows(&replan(&problem, &before))[1..3], ["B.a@M 30-50", "R.a@M 50-55"]);
}

#[test]
fn work_that_a_breakdown_interrupts_resumes_after_it() {
    let (mut problem, before) = morning();
    problem["now"] = json!(10);
    problem["resources"][0]["downtime"] = json!([{ "from": 10, "to": 40 }]);
    assert_eq!(rows(&replan(&problem, &before))[0], "A.a@M 0-60");
}

#[test]
fn recorded_progress_is_taken_as_it_is() {
    let (mut problem, before) = morning();
    problem["now"] = json!(20);
    problem["jobs"][0]["operations"][0]["progress"] = json!({ "start": 2, "end": 12 });
    problem["jobs"][1]["operations"][0]["progress"] = json!({ "start": 12, "left": 35 });
    assert_eq!(rows(&replan(&problem, &before)), ["A.a@M 2-12", "B.a@M 12-55", "C.a@M 55-65"]);
}

#[test]
fn between_equal_plans_nothing_moves() {
    let mut problem = two_machines(&["A", "B", "C", "D"].map(|id| chain(id, json!({}), &[("M|N", 10)])));
    let (before, _) = solve_with(&problem, ("jbj", json!({})), None, 0);
    problem["now"] = json!(0);
    assert_eq!(rows(&replan(&problem, &before)), rows(&before));
}

#[test]
fn a_drag_shifts_the_rest_or_says_why_it_cannot() {
    let (problem, before) = morning();
    let start = Start::new(Shop::clone(&compile(&problem).unwrap()), Some(&before), None).unwrap();
    let drag = |what: Value| try_drag(&start, &serde_json::from_value(what).unwrap()).unwrap();
    let moved = drag(json!({ "job": "C", "op": "a", "start": 0 })).unwrap();
    assert_eq!(rows(&publish(&start.shop, &moved, &[])), ["C.a@M 0-10", "A.a@M 10-40", "B.a@M 40-60"]);
    assert!(
        drag(json!({ "job": "C", "op": "a", "to": { "resource": "N" } })).unwrap_err().contains("cannot do")
    );
}

#[test]
fn on_random_shops_the_past_stays_and_a_drag_keeps_every_rule() {
    let (mut replans, mut drags) = (0, 0);
    for seed in 0..600 {
        let mut problem = random_shop(seed);
        let Ok(shop) = compile(&problem) else { continue };
        let (before, _) = solve_with(&problem, ("auto", json!({})), None, 50);
        if before.violations != Some(vec![]) || before.operations.is_empty() {
            continue;
        }
        let mut dice = Dice::new(seed);
        let [row, other] = [(); 2].map(|()| dice.pick(&before.operations));

        let start = Start::new(Shop::clone(&shop), Some(&before), None).unwrap();
        let mut drag = serde_json::from_value(
            json!({ "job": row.job, "op": row.op, "batch": row.batch, "start": other.start }),
        )
        .unwrap();
        let to = places(&start, &drag).unwrap().pop();
        drag = shopwright::replan::Drag { to, ..drag };
        if let Ok(plan) = try_drag(&start, &drag).unwrap() {
            assert_eq!(publish(&shop, &plan, &[]).violations, Some(vec![]), "seed {seed}: {drag:?}");
            drags += 1;
        }

        let now = other.end;
        problem["now"] = json!(now);
        let (after, _) = solve_with(&problem, ("auto", json!({})), Some(&before), 50);
        assert_eq!(after.violations, Some(vec![]), "seed {seed}");
        let past = |schedule: &Schedule| {
            let mut begun: Vec<String> = schedule
                .operations
                .iter()
                .filter(|row| row.start < now)
                .map(|row| format!("{row:?}"))
                .collect();
            begun.sort();
            begun
        };
        assert_eq!(past(&after), past(&before), "seed {seed}");
        replans += 1;
    }
    assert!(replans > 250 && drags > 100, "{replans} replans and {drags} drags say little");
}
