use serde_json::{Value, json};

use super::{best, job, on_m};
use crate::support::solve;

#[test]
fn each_type_of_link_joins_its_own_two_events() {
    // The first operation runs 5..15. The second takes 4, and its event comes 20 after the first one's.
    let end = |kind: &str| {
        let second = json!({ "id": "b", "duration": 4, "after": [{ "op": "a", "type": kind, "min": 20 }] });
        let operations = json!([{ "id": "a", "duration": 10, "release": 5 }, second]);
        best(json!({ "resources": [], "jobs": [{ "id": "A", "operations": operations }] }))[0]
    };
    assert_eq!(["FS", "SS", "FF", "SF"].map(end), [39.0, 29.0, 35.0, 25.0]);
}

#[test]
fn a_greatest_lag_holds_the_earlier_operation_back() {
    // Casting starts at 30 at the earliest, so mixing ends at 28 or later and starts at 23 or later.
    let cast = json!({ "id": "cast", "duration": 5, "release": 30, "after": [{ "op": "mix", "max": 2 }] });
    let schedule = solve(
        &json!({ "resources": [], "jobs": [{ "id": "A", "operations": [{ "id": "mix", "duration": 5 }, cast] }] }),
    );
    assert_eq!(schedule.objective.unwrap(), [35.0]);
    assert!(schedule.operations[0].start >= 23.0);
}

#[test]
fn waiting_and_the_longest_transport_add_to_a_links_lag() {
    // 5 of work, then 1 + 2 + the longer of 3 and 7, then 5. The last lagAfter does not move the end.
    let problem = json!({
        "resources": [{ "id": "M" }, { "id": "N" }, { "id": "P" }],
        "routes": [{ "from": "M", "to": "N", "time": 3 }, { "from": "M", "to": "P", "time": 7 }],
        "jobs": [{ "id": "A", "operations": [
            { "id": "a", "duration": 5, "lagAfter": 2, "needs": ["M"] },
            { "id": "b", "duration": 5, "lagAfter": 50, "needs": ["N", "P"], "after": [{ "op": "a", "min": 1 }] },
        ] }],
    });
    assert_eq!(best(problem), [20.0]);
}

#[test]
fn a_forbidden_route_can_rule_out_the_fast_first_step() {
    // Only the slow machine leads to N: 6 + 1.
    let first = json!({ "id": "a", "modes": [{ "duration": 1, "needs": ["fast"] }, { "duration": 6, "needs": ["slow"] }] });
    let problem = json!({
        "resources": [{ "id": "fast" }, { "id": "slow" }, { "id": "N" }],
        "routes": [{ "from": "fast", "to": "N", "forbidden": true }],
        "jobs": [{ "id": "A", "operations": [first, { "id": "b", "duration": 1, "needs": ["N"] }] }],
    });
    assert_eq!(best(problem), [7.0]);
}

#[test]
fn a_deadline_outranks_the_objective() {
    // Shortest first would give 1 + 10, but the long job must end by 9: 9 + 10.
    let long = job("long", json!({ "deadline": 9 }), json!({ "duration": 9, "needs": ["M"] }));
    let problem =
        json!({ "resources": [{ "id": "M" }], "jobs": [on_m("short", 1), long], "objective": ["flowTime"] });
    assert_eq!(best(problem), [19.0]);
}

#[test]
fn pins_fix_the_start_the_mode_and_the_unit() {
    // Both are pinned to unit 1, and A to its slow mode from 2 to 8; B's 3 do not fit before that.
    let uses = json!([{ "resource": "M", "unit": 1 }]);
    let modes = json!([{ "duration": 1, "needs": ["M"] }, { "duration": 6, "needs": ["M"] }]);
    let a = job("A", json!({}), json!({ "modes": modes, "pin": { "start": 2, "mode": 1, "uses": uses } }));
    let b = job("B", json!({}), json!({ "duration": 3, "needs": ["M"], "pin": { "uses": uses } }));
    assert_eq!(best(json!({ "resources": [{ "id": "M", "units": 2 }], "jobs": [a, b] })), [11.0]);
}

#[test]
fn dropping_a_sub_order_drops_what_waits_for_it() {
    // Only 8 minutes fit. Dropping the part costs 1 + 10 with its assembly, so the other job goes for 5.
    let work = |minutes: u32| json!({ "duration": minutes, "needs": ["M"] });
    let jobs = [
        job("part", json!({ "dropPenalty": 1 }), work(6)),
        job("assembly", json!({ "dropPenalty": 10, "after": ["part"] }), work(2)),
        job("other", json!({ "dropPenalty": 5 }), work(6)),
    ];
    assert_eq!(best(json!({ "horizon": 8, "resources": [{ "id": "M" }], "jobs": jobs })), [5.0, 8.0]);
}

fn split_on_three_units(split: Value) -> Vec<f64> {
    let lot = job(
        "A",
        json!({ "quantity": 11, "split": split }),
        json!({ "perUnit": 1, "setup": 2, "needs": ["M"] }),
    );
    best(json!({ "resources": [{ "id": "M", "units": 3 }], "jobs": [lot] }))
}

#[test]
fn the_largest_batch_sets_the_end() {
    assert_eq!(split_on_three_units(json!({ "size": 6 })), [8.0], "6 and 5, each after a setup of 2");
    assert_eq!(split_on_three_units(json!({ "parts": 3 })), [7.0], "3, 3 and 5");
    assert_eq!(split_on_three_units(json!("auto")), [6.0], "4, 4 and 3");
}

#[test]
fn a_link_from_another_job_waits_for_all_its_batches() {
    // Six batches of 2 end at 12.
    let lot =
        job("A", json!({ "quantity": 6, "split": { "size": 1 } }), json!({ "perUnit": 2, "needs": ["M"] }));
    let next = job("B", json!({}), json!({ "duration": 3, "after": [{ "job": "A", "op": "a" }] }));
    assert_eq!(best(json!({ "resources": [{ "id": "M" }], "jobs": [lot, next] })), [15.0]);
}
