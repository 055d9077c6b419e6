//! Any problem, written as a workbook, reads back as the same problem.

use serde_json::{Value, json};
use shopwright::io::{self, json::read_problem, workbook};
use shopwright::model::Shop;

use crate::dice::Dice;
use crate::random_shop::random_shop;
use crate::support::*;

/// Beginnings and ends that a careless writer or a helpful reader would change.
const AWKWARD: [(&str, &str); 14] = [
    ("=", "+1"),
    ("<b>", "</b>"),
    (" ", "  "),
    ("a|b; ", ": c"),
    ("\"", "\""),
    ("00", ""),
    ("Total ", ""),
    ("", "\n2"),
    ("e\u{301}", "１"),
    ("#", ", x"),
    ("_x0041_", "\\"),
    ("count: ", ""),
    ("M1/", " + M2"),
    ("'", "\u{0}"),
];

const NAME_FIELDS: [&str; 14] = [
    "id",
    "family",
    "families",
    "initialFamily",
    "calendar",
    "setups",
    "needs",
    "anyOf",
    "group",
    "after",
    "op",
    "job",
    "resource",
    "setupCrew",
];

/// Renames everything alike, and gives objects of every kind a name and meta.
fn decorate(value: &mut Value, field: &str, around: (&str, &str), dice: &mut Dice) {
    match value {
        Value::String(name) if NAME_FIELDS.contains(&field) => {
            *name = format!("{}{name}{}", around.0, around.1)
        }
        Value::Array(items) => items.iter_mut().for_each(|item| decorate(item, field, around, dice)),
        Value::Object(fields) if !["skills", "objective", "meta"].contains(&field) => {
            for (inner, value) in fields.iter_mut() {
                // A route's ends are resources and a setup rule's are families; elsewhere they are moments.
                let is_name =
                    ["routes", "rules"].contains(&field) && ["from", "to"].contains(&inner.as_str());
                decorate(value, if is_name { "id" } else { inner }, around, dice);
            }
            if dice.chance(15) {
                fields.insert(
                    "name".into(),
                    json!(dice.pick(&["n/a", "", "-", "(none)", "12", "a;b", "#N/A", "Job", "yes"])),
                );
            }
            if dice.chance(15) {
                fields.insert(
                    "meta".into(),
                    dice.pick(&[json!(null), json!("5"), json!(0.1), json!({ "a  b": [true, "|;\""] })]),
                );
            }
        }
        _ => {}
    }
}

/// Removes the differences of spelling that the model itself ignores.
fn plain(value: &Value, field: &str) -> Value {
    match value {
        _ if field == "meta" => value.clone(),
        Value::Array(items) if field == "pin" && items.len() == 1 => plain(&items[0], field),
        Value::Array(items) => items.iter().map(|item| plain(item, field)).collect(),
        Value::String(id) if field == "after" => json!({ "op": id }),
        Value::Object(fields) => {
            let is_default = |name: &str, value: &Value| match name {
                "meta" | "after"
                    if fields.contains_key("needs") || fields.contains_key("modes") || name == "meta" =>
                {
                    false
                }
                "after" if !fields.contains_key("operations") => false,
                "format" => true,
                "timeUnit" => value == "minute",
                "duration" => value == 0,
                "count" => value == 1,
                _ => *value == json!([]) || (name == "skills" && *value == json!({})),
            };
            let kept: serde_json::Map<_, _> = fields
                .iter()
                .filter(|(name, value)| !is_default(name, value))
                .map(|(name, value)| (name.clone(), plain(value, name)))
                .collect();
            match kept.get("anyOf").and_then(Value::as_array).map(Vec::as_slice) {
                Some([only]) if kept.len() == 1 => only.clone(),
                _ => Value::Object(kept),
            }
        }
        _ => value.clone(),
    }
}

/// Fails at the deepest place that differs.
fn assert_same(found: &Value, expected: &Value, path: &str) {
    match expected {
        _ if found == expected => return,
        Value::Array(items) => items
            .iter()
            .enumerate()
            .for_each(|(at, item)| assert_same(&found[at], item, &format!("{path}[{at}]"))),
        Value::Object(fields) => fields
            .iter()
            .for_each(|(name, field)| assert_same(&found[name], field, &format!("{path}.{name}"))),
        _ => {}
    }
    panic!("{path} is {found}, and was {expected}");
}

/// Whether the problem could be written at all.
fn assert_round_trip(written: &Value) -> bool {
    let problem = read_problem(&written.to_string()).unwrap();
    if Shop::compile(&problem).is_err() {
        return false;
    }
    let bytes = workbook::pack(&io::problem_book(&problem).unwrap()).unwrap();
    let reading = io::read(&[file("plan.xlsx", bytes)], &options(json!({})))
        .unwrap_or_else(|error| panic!("{error}\n{written}"));
    let (found, expected) = (plain(&as_json(&reading.problem), ""), plain(&as_json(&problem), ""));
    assert_same(&found, &expected, "");
    assert_eq!(reading.notes, [""; 0], "{written}");
    true
}

#[test]
fn every_rule_survives_a_workbook() {
    let seeds = std::env::var("SEEDS").map_or(200, |seeds| seeds.parse().unwrap());
    let survives = |seed: &u64| {
        let (mut problem, mut dice) = (random_shop(*seed), Dice::new(*seed));
        if seed % 2 == 1 {
            decorate(&mut problem, "", dice.pick(&AWKWARD), &mut dice);
        }
        assert_round_trip(&problem)
    };
    let tried = (0..seeds).filter(survives).count() as u64;
    assert!(tried > seeds / 2, "only {tried} problems were valid");
}

#[test]
fn names_that_differ_only_in_case_stay_apart() {
    let operations = json!([
        { "id": "cut", "duration": "1h30m", "needs": ["saw"], "family": "red" },
        { "id": "Cut", "perUnit": 0.1, "needs": ["Saw", "SAW"], "family": "Red", "after": [] },
    ]);
    assert!(assert_round_trip(&json!({
        "start": "2027-01-04T00:00",
        "calendars": [{ "id": "never", "open": [] }, { "id": "Never" }],
        "resources": [{ "id": "saw", "calendar": "Never" }, { "id": "Saw" }, { "id": "x", "group": "SAW" }],
        "jobs": [
            { "id": "a", "due": "2027-01-05T00:00", "operations": operations },
            { "id": "A", "due": 46400, "deadline": "2027-03-01", "operations": operations },
        ],
    })));
}

#[test]
fn the_present_and_recorded_progress_survive_a_workbook() {
    let step = |id: &str, progress: Value| json!({ "id": id, "duration": 60, "needs": ["saw"], "progress": progress });
    let running =
        json!({ "start": 70, "left": 25, "at": 90, "mode": 0, "uses": [{ "resource": "saw", "unit": 1 }] });
    let batches = json!([{ "batch": 0, "start": 0, "end": 50 }, { "batch": 1, "start": 95 }]);
    assert!(assert_round_trip(&json!({
        "start": "2027-01-04T06:00", "now": "2027-01-04T08:00", "frozen": 30,
        "resources": [{ "id": "saw", "units": 2 }],
        "jobs": [
            { "id": "A", "operations": [step("cut", json!({ "start": 5, "end": 65 })), step("trim", running)] },
            { "id": "B", "quantity": 4, "split": { "parts": 2 }, "operations": [step("cut", batches)] },
        ],
    })));
}

#[test]
fn a_workbook_of_the_first_release_still_opens() {
    let (problem, _) = read_with(&[file("plan.xlsx", include_bytes!("saved/problem-1.xlsx"))], json!({}));
    let written = serde_json::from_str(include_str!("saved/problem-1.json")).unwrap();
    assert_same(&plain(&problem, ""), &plain(&written, ""), "");
}
