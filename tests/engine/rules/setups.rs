use serde_json::{Value, json};

use super::{best, job};

/// The setup before one operation with a standard setup of 10, on a machine that starts as `initial`.
fn setup_between(initial: Option<&str>, family: Option<&str>) -> f64 {
    best(json!({
        "setups": [{
            "id": "s", "families": ["x", "y"], "matrix": [[1, null], [2, 3]],
            "rules": [{ "from": "x", "to": "y", "add": 4 }, { "same": true, "add": -99 }, { "from": "z", "time": 7 }],
        }],
        "resources": [{ "id": "M", "setups": "s", "initialFamily": initial }],
        "jobs": [job("A", json!({ "family": family }), json!({ "duration": 1, "setup": 10, "needs": ["M"] }))],
        "objective": ["setupTime"],
    }))[0]
}

#[test]
fn the_matrix_answers_first_then_the_rules_then_the_standard() {
    assert_eq!(setup_between(Some("x"), Some("x")), 1.0, "the matrix beats the rule for equal families");
    assert_eq!(setup_between(Some("x"), Some("y")), 14.0, "a null cell leaves it to the rules");
    assert_eq!(setup_between(Some("z"), Some("z")), 0.0, "the first rule wins, and stops at 0");
    assert_eq!(setup_between(Some("z"), None), 7.0, "no family matches a rule that omits its side");
    assert_eq!(setup_between(Some("y"), Some("z")), 10.0, "nothing matches");
    assert_eq!(setup_between(None, Some("x")), 10.0, "there is no previous family");
}

fn late_job_on(machine: Value, pausable: bool) -> Value {
    json!({
        "calendars": [{ "id": "c", "closed": [{ "from": 12, "to": 20 }] }], "resources": [machine],
        "jobs": [job("A", json!({ "release": 6 }), json!({ "duration": 5, "setup": 4, "needs": ["M"], "pausable": pausable }))],
    })
}

#[test]
fn a_setup_waits_for_the_job_unless_it_may_run_ahead() {
    // Released at 6: 4 + 5 more, or only 5.
    assert_eq!(best(late_job_on(json!({ "id": "M" }), true)), [15.0]);
    assert_eq!(best(late_job_on(json!({ "id": "M", "setupAhead": true }), true)), [11.0]);
}

#[test]
fn without_pauses_a_waiting_setup_runs_straight_into_processing() {
    // Pausing, 2 of the 5 are done by 12 and the rest by 23. Otherwise all 9 wait for minute 20.
    assert_eq!(best(late_job_on(json!({ "id": "M", "calendar": "c" }), true)), [23.0]);
    assert_eq!(best(late_job_on(json!({ "id": "M", "calendar": "c" }), false)), [29.0]);
}

#[test]
fn a_setup_keeps_its_crews_hours() {
    // The setter comes at 10, so the setup runs 10..14 and the work 14..19.
    let problem = json!({
        "calendars": [{ "id": "c", "closed": [{ "from": 0, "to": 10 }] }],
        "resources": [{ "id": "M", "setupCrew": "setter" }, { "id": "setter", "calendar": "c" }],
        "jobs": [job("A", json!({}), json!({ "duration": 5, "setup": 4, "needs": ["M"] }))],
    });
    assert_eq!(best(problem), [19.0]);
}

#[test]
fn a_carousel_stands_still_for_every_setup() {
    // The long job's 12 cannot overlap either setup of 2. On separate machines it would end at 12.
    let short = |id| job(id, json!({}), json!({ "duration": 3, "setup": 2, "needs": ["M"] }));
    let long = job("long", json!({}), json!({ "duration": 12, "needs": ["M"], "pausable": false }));
    let carousel = json!({ "id": "M", "units": 2, "carousel": true });
    assert_eq!(best(json!({ "resources": [carousel], "jobs": [long, short("A"), short("B")] })), [16.0]);
}
