//! The checker on schedules written by hand: what breaks, and by how much.

use serde_json::{Value, json};
use shopwright::check::{check, publish};
use shopwright::io::json::read_schedule;
use shopwright::model::{Plan, Status};

use crate::support::compile;

/// Two jobs of one operation, which both have these fields, on a resource `M` with those.
fn problem(mut resource: Value, mut operation: Value) -> Value {
    (resource["id"], operation["id"], operation["duration"], operation["needs"]) =
        (json!("M"), json!("a"), json!(5), json!(["M"]));
    json!({
        "calendars": [{ "id": "c", "closed": [{ "from": 10, "to": 20 }] }],
        "resources": [resource, { "id": "setter" }],
        "jobs": [{ "id": "A", "operations": [operation] }, { "id": "B", "operations": [operation] }],
    })
}

fn row(job: &str, start: i32, end: i32, mut used: Value) -> Value {
    used["resource"] = json!("M");
    json!({ "job": job, "op": "a", "start": start, "end": end, "uses": [used] })
}

/// A runs 0..5.
fn second_at(start: i32, end: i32) -> Value {
    json!({ "operations": [row("A", 0, 5, json!({})), row("B", start, end, json!({}))] })
}

/// Each violation as `code amount`.
fn broken(problem: Value, schedule: Value) -> Vec<String> {
    let verdict = check(&compile(&problem).unwrap(), &read_schedule(&schedule.to_string()).unwrap()).unwrap();
    verdict
        .violations
        .iter()
        .map(|violation| format!("{} {}", violation.code, violation.amount.unwrap_or(0.0)))
        .collect()
}

#[test]
fn rules_of_resources() {
    let on = |resource: Value, start, end| broken(problem(resource, json!({})), second_at(start, end));
    assert_eq!(on(json!({}), 5, 10), [""; 0]);
    assert_eq!(on(json!({}), 3, 8), ["overlap 2"]);
    assert_eq!(on(json!({}), 5, 12), ["duration 2"]);
    assert_eq!(on(json!({ "capacity": 1 }), 3, 8), ["capacity 1"]);
    assert_eq!(
        on(json!({ "capacity": 2, "changes": [{ "from": 4, "to": 6, "capacity": 1 }] }), 3, 8),
        ["capacity 1"]
    );
    assert_eq!(on(json!({ "downtime": [{ "from": 9, "to": 30 }] }), 5, 10), ["downtime 1"]);
    assert_eq!(on(json!({ "calendar": "c" }), 8, 23), [""; 0]);
    assert_eq!(on(json!({ "calendar": "c" }), 8, 13), ["closed 3"]);
    assert_eq!(on(json!({ "calendar": "c" }), 15, 25), ["closed 0"]);
    assert_eq!(on(json!({ "changes": [{ "from": 5, "to": 99, "speed": 0.5 }] }), 5, 10), ["duration 2.5"]);
}

#[test]
fn rules_of_operations() {
    let with = |operation: Value| broken(problem(json!({ "calendar": "c" }), operation), second_at(8, 23));
    assert_eq!(with(json!({ "pausable": false })), ["pause 13"]);
    assert_eq!(with(json!({ "release": 2 })), ["release 2"]);
    assert_eq!(with(json!({ "deadline": 20 })), ["deadline 3"]);
    assert_eq!(with(json!({ "pin": { "start": 0 } })), ["pin 8"]);
}

#[test]
fn rules_between_operations() {
    let linked = |link: Value, routes: Value| {
        let mut problem = problem(json!({}), json!({}));
        (problem["jobs"][1]["operations"][0]["after"], problem["routes"]) = (json!([link]), routes);
        broken(problem, second_at(8, 13))
    };
    assert_eq!(linked(json!({ "job": "A", "op": "a", "min": 4 }), json!([])), ["link 1"]);
    assert_eq!(linked(json!({ "job": "A", "op": "a", "type": "SF", "max": 6 }), json!([])), ["max-lag 7"]);
    assert_eq!(
        linked(json!({ "job": "A", "op": "a" }), json!([{ "from": "M", "to": "M", "time": 5 }])),
        ["link 2"]
    );
}

#[test]
fn rules_of_setups() {
    // Two units are set up in 0..2 and 1..3.
    let both = |resource: Value, crew: Value| {
        let used =
            |unit: i32| json!({ "unit": unit, "setup": { "start": unit, "end": unit + 2, "crew": crew } });
        let schedule = json!({ "operations": [row("A", 3, 8, used(0)), row("B", 3, 8, used(1))] });
        broken(problem(resource, json!({ "setup": 2 })), schedule)
    };
    assert_eq!(both(json!({ "units": 2 }), json!([])), [""; 0]);
    assert_eq!(both(json!({ "units": 2, "carousel": true }), json!([])), ["carousel 1"]);
    assert_eq!(
        both(json!({ "units": 2, "setupCrew": "setter" }), json!([{ "resource": "setter" }])),
        ["overlap 1"]
    );
}

#[test]
fn a_unit_needs_time_to_move() {
    let mut problem = problem(json!({ "units": 2, "moveTime": 4 }), json!({}));
    problem["jobs"][1]["operations"][0]["needs"] = json!(["setter", "M"]);
    let uses = json!([{ "need": 0, "resource": "setter" }, { "need": 1, "resource": "M", "unit": 0 }]);
    let second = json!({ "job": "B", "op": "a", "start": 6, "end": 11, "uses": uses });
    assert_eq!(
        broken(problem, json!({ "operations": [row("A", 0, 5, json!({ "unit": 0 })), second] })),
        ["move-time 3"]
    );
}

#[test]
fn false_claims_are_violations() {
    let mut schedule = second_at(5, 10);
    (schedule["measures"], schedule["objective"], schedule["bound"]) =
        (json!({ "maxLoad": 9 }), json!([8]), json!(13));
    assert_eq!(broken(problem(json!({}), json!({})), schedule), ["claim 1", "claim 2", "claim 3"]);
}

#[test]
fn a_schedule_of_another_problem_is_bad_input() {
    let schedule = read_schedule(&json!({ "operations": [row("Z", 0, 5, json!({}))] }).to_string()).unwrap();
    let error = check(&compile(&problem(json!({}), json!({}))).unwrap(), &schedule).unwrap_err();
    assert_eq!(error.issues[0].r#where, "operations[0].job");
}

#[test]
fn only_a_valid_plan_that_meets_every_bound_is_optimal() {
    let mut problem = problem(json!({}), json!({}));
    problem["objective"] = json!(["makespan", "flowTime"]);
    let shop = compile(&problem).unwrap();
    let status = |start: i32, bounds: &[Option<f64>]| {
        let schedule = read_schedule(&second_at(start, start + 5).to_string()).unwrap();
        publish(&shop, &Plan::from_schedule(&shop, &schedule).unwrap(), bounds).status.unwrap()
    };
    assert_eq!(status(5, &[Some(10.0), Some(15.0)]), Status::Optimal);
    assert_eq!(status(5, &[Some(10.0), Some(14.0)]), Status::Feasible);
    assert_eq!(status(5, &[Some(10.0), None]), Status::Feasible);
    assert_eq!(status(4, &[Some(9.0), Some(14.0)]), Status::Violated);
}
