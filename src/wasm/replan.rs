//! Changing a plan by hand.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::convert::{self, options, to_json};
use crate::check::publish;
use crate::model::{InputError, Schedule};
use crate::replan::{self, Start};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
enum Outcome {
    Schedule(Box<Schedule>),
    Refusal(String),
}

/// The schedule after a drag, or why that cannot work.
#[wasm_bindgen]
pub fn drag(problem: Vec<u8>, schedule: Vec<u8>, drag: &str) -> Result<Vec<u8>, InputError> {
    let before = convert::schedule(schedule)?;
    let start = Start::new(convert::shop(problem)?, Some(&before), None)?;
    Ok(to_json(&match replan::try_drag(&start, &options(drag)?)? {
        Err(refusal) => Outcome::Refusal(refusal),
        Ok(plan) => {
            let mut after = publish(&start.shop, &plan, &[]);
            after.changes = Some(replan::changes(&start.shop, &before, &after));
            Outcome::Schedule(Box::new(after))
        }
    }))
}

/// Where an operation may be dragged to.
#[wasm_bindgen]
pub fn places(problem: Vec<u8>, schedule: Vec<u8>, drag: &str) -> Result<Vec<u8>, InputError> {
    let start = Start::new(convert::shop(problem)?, Some(&convert::schedule(schedule)?), None)?;
    Ok(to_json(&replan::places(&start, &options(drag)?)?))
}
