//! Lower bounds, worked by hand.

use serde_json::{Value, json};
use shopwright::objective::lower_bounds;

use crate::compile;

fn bounds(problem: Value) -> Vec<f64> {
    lower_bounds(&compile(&problem)).into_iter().flatten().collect()
}

/// A job of one operation on the saw, with further fields.
fn sawing(id: &str, duration: u32, mut fields: Value) -> Value {
    fields["id"] = id.into();
    fields["operations"] = json!([{ "id": "cut", "duration": duration, "needs": ["saw"] }]);
    fields
}

#[test]
fn a_bottleneck_counts_from_the_jobs_that_come_late() {
    // B and C arrive at 10 and take 9 together; A is done long before.
    let jobs = [
        sawing("A", 2, json!({})),
        sawing("B", 4, json!({ "release": 10 })),
        sawing("C", 5, json!({ "release": 10 })),
    ];
    assert_eq!(bounds(json!({ "resources": [{ "id": "saw" }], "jobs": jobs })), [19.0]);
}

#[test]
fn work_shared_by_units_is_rounded_up_to_whole_durations() {
    // 9 minutes on two saws is 4.5, and every end is a multiple of 3.
    let jobs = ["A", "B", "C"].map(|id| sawing(id, 3, json!({})));
    assert_eq!(bounds(json!({ "resources": [{ "id": "saw", "units": 2 }], "jobs": jobs })), [6.0]);
}

#[test]
fn faster_spells_and_extra_units_lower_the_bound() {
    let jobs = ["A", "B", "C", "D"].map(|id| sawing(id, 10, json!({})));
    let saw = json!({ "id": "saw", "changes": [{ "from": 0, "to": 100, "speed": 2, "units": 2 }] });
    assert_eq!(bounds(json!({ "resources": [saw], "jobs": jobs })), [10.0]);
}

#[test]
fn batches_overlap_along_a_job() {
    // The saw takes 10 for both batches, and the last then needs 5 on the drill.
    let ops = ["saw", "drill"].map(|machine| json!({ "id": machine, "perUnit": 1, "needs": [machine] }));
    let job = json!({ "id": "A", "quantity": 10, "split": { "parts": 2 }, "operations": ops });
    assert_eq!(bounds(json!({ "resources": [{ "id": "saw" }, { "id": "drill" }], "jobs": [job] })), [15.0]);
}

#[test]
fn an_end_that_is_held_back_says_nothing_of_the_start() {
    // B ends at 20 or later, but a pause could let it start at 0, and C with it.
    let ops = json!([
        { "id": "A", "duration": 20 },
        { "id": "B", "duration": 1, "after": [{ "op": "A", "type": "FF" }] },
        { "id": "C", "duration": 15, "after": [{ "op": "B", "type": "SS" }] }]);
    assert_eq!(
        bounds(json!({ "resources": [{ "id": "saw" }], "jobs": [{ "id": "J", "operations": ops }] })),
        [20.0]
    );
}

#[test]
fn jobs_that_may_be_dropped_count_for_nothing() {
    let jobs = [sawing("A", 5, json!({ "due": 9 })), sawing("B", 50, json!({ "due": 1, "dropPenalty": 1 }))];
    let objective = ["makespan", "tardiness", "maxLateness", "dropped"];
    assert_eq!(
        bounds(json!({ "resources": [{ "id": "saw" }], "jobs": jobs, "objective": objective })),
        [5.0, 0.0, -4.0, 0.0]
    );
}

#[test]
fn jobs_queue_for_one_machine() {
    // All are due at 5. Shortest first they end at 2, 6 and 12.
    let jobs = [("A", 6), ("B", 2), ("C", 4)].map(|(id, duration)| sawing(id, duration, json!({ "due": 5 })));
    let objective = ["tardiness", "tardyJobs", "maxLateness", "flowTime"];
    let mut problem = json!({ "resources": [{ "id": "saw" }], "jobs": jobs, "objective": objective });
    assert_eq!(bounds(problem.clone()), [8.0, 2.0, 7.0, 20.0]);

    // In periods of 4 they are due in the second, and only the last ends in the third.
    problem["period"] = 4.into();
    assert_eq!(bounds(problem), [1.0, 1.0, 1.0, 20.0]);
}

#[test]
fn each_measure_takes_its_own_best_mode() {
    let modes = json!([
        { "duration": 8, "setup": 1, "cost": 30, "needs": ["saw"] },
        { "duration": 5, "setup": 6, "cost": 20, "needs": ["saw", "helper"] }]);
    let problem = json!({
        "resources": [{ "id": "saw" }, { "id": "helper" }],
        "jobs": [{ "id": "A", "operations": [{ "id": "cut", "modes": modes }] }],
        "objective": ["makespan", "setupTime", "setupCount", "maxLoad", "resourcesUsed", { "cost": 0.5, "makespan": 1 }] });
    assert_eq!(bounds(problem), [9.0, 1.0, 1.0, 5.0, 1.0, 19.0]);
}
