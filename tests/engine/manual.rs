//! Every example in the manual of the model has the result that is stated under it.

use serde_json::{Value, json};
use shopwright::io::json::write;

use crate::support::{compile, solve_with};

const MANUAL: &str = include_str!("../../docs/model.md");

/// What the manual must say of a problem, in the first code span after it.
fn result(problem: &Value) -> String {
    if let Err(error) = compile(problem) {
        return error.to_string();
    }
    let (schedule, _) = solve_with(problem, ("auto", json!({})), None, 3000);
    match schedule.violations.unwrap().first() {
        Some(violation) => violation.message.clone(),
        None => write(&schedule.objective).replace(',', ", "),
    }
}

#[test]
fn every_example_has_its_stated_result() {
    let examples: Vec<_> =
        MANUAL.split("```json\n").skip(1).map(|text| text.split_once("```\n").unwrap()).collect();
    assert!(examples.len() > 20);
    let mut wrong = Vec::new();
    for (problem, after) in examples {
        let found =
            result(&serde_json::from_str(problem).unwrap_or_else(|error| panic!("{error}\n{problem}")));
        let stated = after.split('`').nth(1).unwrap().replace('\n', " ");
        if found != stated {
            wrong.push(format!("{problem}states {stated}\ngives  {found}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}
