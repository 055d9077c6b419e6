//! One hand-worked shop for each rule. Times are minutes unless a test says otherwise.

mod jobs;
mod measures;
mod resources;
mod setups;
mod time;

use serde_json::{Value, json};

use crate::support::solve;

/// The objective of the best plan, which must be valid.
#[track_caller]
fn best(problem: Value) -> Vec<f64> {
    let schedule = solve(&problem);
    assert_eq!(schedule.violations, Some(vec![]));
    schedule.objective.unwrap()
}

/// A job of one operation, which has the fields of `operation`.
fn job(id: &str, fields: Value, mut operation: Value) -> Value {
    let mut job = fields;
    operation["id"] = json!("a");
    (job["id"], job["operations"]) = (json!(id), json!([operation]));
    job
}

/// A plain job of this much work on the resource `M`.
fn on_m(id: &str, duration: u32) -> Value {
    job(id, json!({}), json!({ "duration": duration, "needs": ["M"] }))
}
