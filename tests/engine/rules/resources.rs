use serde_json::json;

use super::{best, job, on_m};

#[test]
fn units_work_side_by_side() {
    // 3 + 3 on one unit and 2 + 2 + 2 on the other; longest first would take 7.
    let jobs = [on_m("A", 3), on_m("B", 3), on_m("C", 2), on_m("D", 2), on_m("E", 2)];
    assert_eq!(best(json!({ "resources": [{ "id": "M", "units": 2 }], "jobs": jobs })), [6.0]);
}

#[test]
fn an_extra_unit_is_open_only_during_its_change() {
    // The hired unit does one job in 2..7, and the usual one the other two.
    let machine = json!({ "id": "M", "changes": [{ "from": 2, "to": 7, "units": 2 }] });
    assert_eq!(
        best(json!({ "resources": [machine], "jobs": [on_m("A", 5), on_m("B", 5), on_m("C", 5)] })),
        [10.0]
    );
}

#[test]
fn a_pool_follows_its_changing_capacity() {
    // One place until minute 3, then three: the other two jobs run 3..8.
    let pool = json!({ "id": "M", "capacity": 3, "changes": [{ "from": 0, "to": 3, "capacity": 1 }] });
    assert_eq!(
        best(json!({ "resources": [pool], "jobs": [on_m("A", 5), on_m("B", 5), on_m("C", 5)] })),
        [8.0]
    );
}

#[test]
fn an_unlimited_pool_takes_everything_at_once() {
    let pool = json!({ "id": "M", "capacity": "unlimited" });
    assert_eq!(
        best(json!({ "resources": [pool], "jobs": [on_m("A", 5), on_m("B", 9), on_m("C", 7)] })),
        [9.0]
    );
}

#[test]
fn an_id_wins_over_a_group_of_the_same_name() {
    // Were "M" the group, the two jobs would run side by side in 5.
    let resources = json!([{ "id": "M", "group": "M" }, { "id": "N", "group": "M" }]);
    assert_eq!(best(json!({ "resources": resources, "jobs": [on_m("A", 5), on_m("B", 5)] })), [10.0]);
}

#[test]
fn no_unit_serves_two_needs_of_one_operation() {
    // The welder, listed first, must be left for the second need, so the helper is awaited until minute 4.
    let problem = json!({
        "resources": [
            { "id": "welder", "group": "people", "skills": { "weld": 2 } },
            { "id": "helper", "group": "people", "skills": { "weld": 1 }, "downtime": [{ "from": 0, "to": 4 }] },
        ],
        "jobs": [job("A", json!({}), json!({ "duration": 5, "needs": ["people", { "skill": "weld", "level": 2 }] }))],
    });
    assert_eq!(best(problem), [9.0]);
}

#[test]
fn a_mode_that_nobody_can_do_is_passed_over() {
    let modes = json!([{ "duration": 1, "needs": [{ "anyOf": ["M"], "count": 2 }] }, { "duration": 7, "needs": ["M"] }]);
    assert_eq!(
        best(
            json!({ "resources": [{ "id": "M" }], "jobs": [job("A", json!({}), json!({ "modes": modes }))] })
        ),
        [7.0]
    );
}

#[test]
fn a_setup_may_run_while_the_mould_moves() {
    // 2 of setup and 5 of work, a move of 6 that hides the second setup, and 5 more.
    let cast =
        |id, press| job(id, json!({}), json!({ "duration": 5, "setup": 2, "needs": [press, "mould"] }));
    let resources = json!([{ "id": "P" }, { "id": "Q" }, { "id": "mould", "moveTime": 6 }]);
    assert_eq!(best(json!({ "resources": resources, "jobs": [cast("A", "P"), cast("B", "Q")] })), [18.0]);
}
