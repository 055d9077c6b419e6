//! Bad problems are refused with place, cause and cure; feasible ones are not.

use serde_json::{Value, json};
use shopwright::io::json::read_problem;
use shopwright::model::{Shop, limits};

use crate::support::compile;

/// Each issue as `code where`.
fn issues(text: &str) -> Vec<String> {
    let error = read_problem(text).and_then(|problem| Shop::compile(&problem)).err();
    error
        .iter()
        .flat_map(|error| &error.issues)
        .map(|issue| format!("{} {}", issue.code, issue.r#where))
        .collect()
}

fn faults(problem: Value) -> Vec<String> {
    issues(&problem.to_string())
}

/// Day and night shifts of eight hours, and one operation with these fields.
fn shop(job: Value, operation: Value) -> Value {
    let shift =
        |id, from, to| json!({ "id": id, "weekly": [{ "days": ["mon", "tue"], "from": from, "to": to }] });
    let mut problem = json!({
        "timeUnit": "hour", "start": "2027-01-11",
        "calendars": [shift("day", "08:00", "16:00"), shift("night", "20:00", "04:00"), { "id": "once", "open": [{ "from": 0, "to": 5 }] }],
        "resources": [
            { "id": "saw", "group": "shifts", "calendar": "day" },
            { "id": "owl", "group": "shifts", "calendar": "night" },
            { "id": "hired", "calendar": "once" },
            { "id": "turbo", "calendar": "day", "changes": [{ "from": "2029-01-01", "to": "2029-01-31", "speed": 2 }] },
            { "id": "robot", "units": 2 },
        ],
        "jobs": [job],
    });
    problem["jobs"][0]["id"] = json!("A");
    problem["jobs"][0]["operations"] = json!([operation]);
    problem["jobs"][0]["operations"][0]["id"] = json!("cut");
    problem
}

/// The codes for one operation in that shop.
fn codes(job: Value, operation: Value) -> String {
    let found = faults(shop(job, operation));
    found.iter().map(|issue| issue.split(' ').next().unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn text_that_is_not_json_is_placed_by_line_and_column() {
    assert_eq!(issues("{\n \"näme\": \"é\", \"jobs\": [{"), ["cut-off line 2, column 24"]);
    assert_eq!(issues("{ \"jobs\": [], }"), ["bad-json line 1, column 15"]);
    assert_eq!(issues(" \n"), ["empty-file line 1, column 1"]);
    assert_eq!(issues(&"[".repeat(10_000)), ["bad-json line 1, column 128"]);
}

#[test]
fn a_byte_order_mark_and_whole_numbers_with_a_fraction_are_fine() {
    let text = r#"{ "resources": [{ "id": "M", "units": 2.0 }], "jobs": [{ "id": "A", "operations": [{ "id": "a" }] }] }"#;
    assert_eq!(issues(&format!("\u{feff}{text}")), [""; 0]);
}

#[test]
fn a_later_format_is_refused_by_name_alone() {
    assert_eq!(faults(json!({ "format": "shopwright/2", "ovens": [] })), ["later-format format"]);
    assert_eq!(
        faults(json!({ "format": "shopwright/2", "resources": [], "jobs": [] })),
        ["later-format format"]
    );
    assert_eq!(
        faults(json!({ "format": "shopwright-schedule/1", "operations": [] })),
        ["wrong-format format"]
    );
}

#[test]
fn every_fault_of_form_is_listed() {
    let text = r#"{ "timeUnit": "minutes", "objective": [{ "cost": 1, "cost": 2 }, "lateness"],
        "resources": [{ "id": 7, "units": -1 }, { "id": "a", "id": "b", "capacity": true }],
        "jobs": [{ "operations": {} }] }"#;
    let expected = [
        "unknown-word timeUnit",
        "duplicate-key objective[0].cost",
        "unknown-word objective[1]",
        "wrong-type resources[0].id",
        "negative resources[0].units",
        "duplicate-key resources[1].id",
        "wrong-type resources[1].capacity",
        "wrong-type jobs[0].operations",
        "missing-field jobs[0]",
    ];
    assert_eq!(issues(text), expected);
}

#[test]
fn a_misspelt_field_does_not_hide_faults_of_meaning() {
    let error =
        compile(&shop(json!({}), json!({ "duraton": 5, "setup": -1, "needs": ["saww"] }))).unwrap_err();
    let expected = [
        r#"jobs[0].operations[0].duraton: The operation has no field "duraton". Did you mean "duration"?"#,
        r#"jobs[0].operations[0].setup: The duration -1 is negative. Write 0 or more."#,
        r#"jobs[0].operations[0].needs[0]: There is no resource or group "saww". Did you mean "saw"?"#,
    ];
    assert_eq!(error.to_string(), expected.join("\n"));
}

#[test]
fn every_fault_of_meaning_is_listed() {
    let problem = json!({
        "timeZone": "Europe/Berln", "period": 0,
        "calendars": [{ "id": "c", "weekly": [{ "days": ["mon"], "from": "6am", "to": "14:00" }], "closed": [{ "from": 9, "to": 3 }] }],
        "setups": [{ "id": "s", "families": ["x", "y"], "matrix": [[0, 1], [1]], "rules": [{ "same": true }] }],
        "resources": [
            { "id": "M", "changes": [{ "from": 0, "to": 9, "speed": 2 }, { "from": 5, "to": 12, "capacity": 2 }] },
            { "id": "M", "units": 2, "capacity": 2, "calendar": "cc" },
        ],
        "routes": [{ "from": "M", "to": "M" }],
        "jobs": [
            { "id": "A", "due": "2027-01-01", "weight": -1, "dropPenalty": 1, "split": { "parts": 3 },
              "operations": [{ "id": "a", "duration": 1, "modes": [{ "duration": 1e12 }] }] },
            { "id": "B", "after": ["A"], "operations": [{ "id": "a", "after": [{ "op": "z", "min": 5, "max": 1 }] }] },
        ],
    });
    let expected = [
        "unknown-reference timeZone",
        "out-of-range period",
        "duplicate-id resources[1].id",
        "needs-start calendars[0].weekly",
        "bad-time calendars[0].weekly[0].from",
        "empty-span calendars[0].closed[0]",
        "bad-matrix setups[0].matrix[1]",
        "missing-field setups[0].rules[0]",
        "no-effect resources[0].changes[1].capacity",
        "overlapping-changes resources[0].changes[1]",
        "conflict resources[1]",
        "unknown-reference resources[1].calendar",
        "missing-field routes[0]",
        "needs-start jobs[0].due",
        "negative jobs[0].weight",
        "bad-split jobs[0].split",
        "no-effect jobs[0].operations[0].duration",
        "too-large jobs[0].operations[0].modes[0].duration",
        "conflict jobs[1].operations[0].after[0].max",
        "unknown-reference jobs[1].operations[0].after[0].op",
        "drop-chain jobs[1]",
    ];
    assert_eq!(faults(problem), expected);
}

#[test]
fn each_cycle_is_named_with_its_members() {
    let error = compile(&json!({ "resources": [], "jobs": [
        { "id": "A", "operations": [{ "id": "cut", "after": ["drill"] }, { "id": "drill" }, { "id": "pack" }] },
        { "id": "B", "after": ["C"], "operations": [{ "id": "b" }] },
        { "id": "C", "operations": [{ "id": "c", "after": [{ "job": "B", "op": "b" }] }] },
    ] }));
    let messages: Vec<_> = error.unwrap_err().issues.into_iter().map(|issue| issue.message).collect();
    assert_eq!(messages.len(), 2);
    assert!(messages[0].contains(r#""cut" of job "A" waits for "drill" of job "A", which waits for "cut""#));
    assert!(messages[1].contains(r#""b" of job "B" waits for all of job "C", which waits for "c""#));
}

#[test]
fn needs_must_be_met_by_different_units() {
    let needs = |needs: Value| codes(json!({}), json!({ "needs": needs }));
    assert_eq!(needs(json!([{ "anyOf": ["robot"], "count": 3 }])), "unmet-need");
    assert_eq!(needs(json!([{ "skill": "weld" }])), "unmet-need");
    assert_eq!(needs(json!(["shifts", "saw", "owl"])), "unmet-need");
    assert_eq!(needs(json!(["shifts", "saw", { "anyOf": ["saw", "robot"], "count": 2 }])), "");
}

#[test]
fn pins_must_be_possible_and_agree() {
    let pin = |pin: Value| codes(json!({}), json!({ "needs": ["shifts", "robot"], "pin": pin }));
    let (saw, owl) = (json!({ "resource": "saw" }), json!({ "resource": "owl" }));
    assert_eq!(
        pin(json!({ "mode": 1, "batch": 1, "uses": [{ "resource": "robot", "unit": 2 }] })),
        "bad-pin bad-pin bad-pin"
    );
    assert_eq!(pin(json!({ "uses": [{ "resource": "hired" }] })), "bad-pin");
    assert_eq!(pin(json!([{ "uses": [saw] }, { "uses": [owl] }])), "bad-pin");
    assert_eq!(pin(json!([{ "start": 1 }, { "start": 2, "batch": 0 }])), "bad-pin");
    assert_eq!(
        pin(
            json!([{ "start": 1, "uses": [saw] }, { "start": 1, "uses": [{ "resource": "robot", "unit": 1 }] }])
        ),
        ""
    );
}

#[test]
fn work_without_the_open_time_is_refused() {
    let work = |operation: Value| codes(json!({}), operation);
    assert_eq!(work(json!({ "duration": 9, "needs": ["shifts"], "pausable": false })), "never-fits");
    assert_eq!(work(json!({ "duration": 7, "setup": 2, "needs": ["saw"], "pausable": false })), "never-fits");
    assert_eq!(work(json!({ "duration": 6, "needs": ["hired"] })), "never-fits");
    assert_eq!(work(json!({ "duration": 1, "release": 5, "needs": ["hired"] })), "never-opens");
    assert_eq!(work(json!({ "duration": 1, "needs": ["saw", "owl"] })), "never-together");
    assert_eq!(
        work(json!({ "duration": 1, "needs": [{ "group": "shifts", "count": 2 }] })),
        "never-together"
    );
}

#[test]
fn work_with_any_way_out_is_accepted() {
    let long = |need: Value| json!({ "perUnit": 1, "needs": [need], "pausable": false });
    assert_eq!(codes(json!({ "quantity": 16 }), long(json!("saw"))), "never-fits");
    assert_eq!(codes(json!({ "quantity": 16 }), long(json!({ "anyOf": ["saw", "robot"] }))), "");
    assert_eq!(
        codes(json!({ "quantity": 16 }), long(json!("turbo"))),
        "",
        "twice as fast in two years' time"
    );
    assert_eq!(codes(json!({ "quantity": 16, "split": { "size": 8 } }), long(json!("saw"))), "");
    assert_eq!(codes(json!({ "quantity": 16, "split": "auto" }), long(json!("saw"))), "");
    assert_eq!(codes(json!({ "quantity": 16, "dropPenalty": 1 }), long(json!("saw"))), "");
    assert_eq!(codes(json!({}), json!({ "duration": 9000, "needs": ["saw"] })), "", "it pauses for years");
    assert_eq!(codes(json!({}), json!({ "needs": ["saw", "owl"] })), "", "work of 0 needs no open time");
}

#[test]
fn a_link_is_refused_only_when_every_route_is_forbidden() {
    let with_routes = |targets: &[&str]| {
        let mut problem = shop(json!({}), json!({ "needs": ["robot"] }));
        problem["jobs"][0]["operations"]
            .as_array_mut()
            .unwrap()
            .push(json!({ "id": "b", "needs": ["shifts"] }));
        problem["routes"] =
            targets.iter().map(|to| json!({ "from": "robot", "to": to, "forbidden": true })).collect();
        faults(problem)
    };
    assert_eq!(with_routes(&["saw"]), [""; 0]);
    assert_eq!(with_routes(&["saw", "owl"]), ["no-route jobs[0].operations[1]"]);
}

#[test]
fn what_is_too_large_is_refused_before_it_is_built() {
    assert_eq!(codes(json!({ "quantity": 1e12, "split": { "size": 1 } }), json!({})), "too-large");
    let many_faults: Vec<_> = (0..500).map(|id| json!({ "id": id.to_string(), "operations": [] })).collect();
    let found =
        faults(json!({ "resources": [{ "id": "M", "units": 4_000_000_000u32 }], "jobs": many_faults }));
    assert_eq!((found[0].as_str(), found.len()), ("too-large resources[0].units", limits::ISSUES + 1));
}
