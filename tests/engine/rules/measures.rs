use serde_json::{Value, json};
use shopwright::objective::Measure;

use super::{best, job, on_m};
use crate::support::solve;

/// Pins leave one plan: A runs 2..6 after a setup of 2, B runs 10..13, and C is dropped.
fn pinned_shop(period: Option<u32>) -> Value {
    let a = json!({ "duration": 4, "setup": 2, "cost": 3, "needs": ["M", "P"], "pin": { "start": 2 } });
    let b = json!({ "duration": 3, "cost": 4, "needs": ["M", "floor"], "pin": { "start": 10 } });
    json!({
        "period": period, "horizon": 20,
        "resources": [{ "id": "M" }, { "id": "P" }, { "id": "idle" }, { "id": "floor", "capacity": 1 }],
        "jobs": [
            job("A", json!({ "release": -5, "due": -1, "weight": 2 }), a),
            job("B", json!({ "release": 1, "due": 18, "earlyWeight": 3 }), b),
            job("C", json!({ "due": 0, "dropPenalty": 8 }), json!({ "duration": 99, "cost": 50 })),
        ],
    })
}

#[test]
fn all_thirteen_measures_of_one_plan() {
    let expected = [
        (Measure::Makespan, 13.0),
        (Measure::Tardiness, 2.0 * 7.0),
        (Measure::TardyJobs, 2.0),
        (Measure::MaxLateness, 7.0),
        (Measure::MaxTardiness, 7.0),
        (Measure::Earliness, 3.0 * 5.0),
        (Measure::FlowTime, 2.0 * 6.0 + 12.0),
        (Measure::SetupTime, 2.0),
        (Measure::SetupCount, 1.0),
        (Measure::Cost, 3.0 + 4.0),
        (Measure::MaxLoad, 4.0 + 3.0),
        (Measure::ResourcesUsed, 2.0),
        (Measure::Dropped, 8.0),
    ];
    assert_eq!(solve(&pinned_shop(None)).measures.unwrap(), expected.into());
}

#[test]
fn periods_count_lateness_and_earliness_but_not_the_makespan() {
    // In periods of 5, A is due in 0 and ends in 2; B is due in 4 and ends in 3.
    let measures = solve(&pinned_shop(Some(5))).measures.unwrap();
    let found = [Measure::Tardiness, Measure::Earliness, Measure::Makespan].map(|measure| measures[&measure]);
    assert_eq!(found, [2.0 * 2.0, 3.0 * 1.0, 13.0]);
}

#[test]
fn an_earlier_level_outranks_a_later() {
    // One unit takes 9 and two take 5.
    let ranked = |levels: [&str; 2]| {
        best(
            json!({ "resources": [{ "id": "M", "units": 2 }], "jobs": [on_m("A", 4), on_m("B", 5)], "objective": levels }),
        )
    };
    assert_eq!(ranked(["resourcesUsed", "makespan"]), [1.0, 9.0]);
    assert_eq!(ranked(["makespan", "resourcesUsed"]), [5.0, 2.0]);
}

#[test]
fn work_is_held_back_where_earliness_costs() {
    // Started at once it would be 25 early; held back, it ends on its due date.
    let early = job("A", json!({ "due": 30, "earlyWeight": 1 }), json!({ "duration": 5 }));
    assert_eq!(
        best(json!({ "resources": [], "jobs": [early], "objective": ["earliness", "makespan"] })),
        [0.0, 30.0]
    );
}

#[test]
fn a_component_is_held_back_only_as_far_as_its_assembly_can_bear() {
    // The assembly must start by 20 to end at 30, so the component ends then, 80 before its own date.
    let schedule = solve(&json!({
        "resources": [],
        "jobs": [
            { "id": "part", "due": 100, "earlyWeight": 1, "operations": [{ "id": "a", "duration": 5 }] },
            { "id": "top", "due": 30, "weight": 10, "after": ["part"], "operations": [{ "id": "a", "duration": 10 }] },
        ],
        "objective": [{ "tardiness": 1, "earliness": 1 }],
    }));
    assert_eq!(schedule.objective.unwrap(), [80.0]);
}
