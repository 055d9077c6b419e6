//! Answers about a plan.

use std::rc::Rc;

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::convert::{self, options, to_json};
use crate::explain::{self, Limit, Remedy};
use crate::model::{InputError, Plan, Problem, Shop};

/// The shop as of the schedule's present, and the schedule as a plan of it.
fn open(problem: &Problem, schedule: Vec<u8>) -> Result<(Rc<Shop>, Plan), InputError> {
    let (mut shop, schedule) = (Shop::compile(problem)?, convert::schedule(schedule)?);
    shop.now = shop.now_with(&schedule);
    let plan = Plan::from_schedule(&shop, &schedule)?;
    Ok((Rc::new(shop), plan))
}

/// Why a plan is as it is.
#[wasm_bindgen]
pub fn explain(problem: Vec<u8>, schedule: Vec<u8>, question: &str) -> Result<Vec<u8>, InputError> {
    let (shop, plan) = open(&convert::problem(problem)?, schedule)?;
    Ok(to_json(&explain::explain(&shop, &plan, &options(question)?)?))
}

/// The remedies worth trying.
#[wasm_bindgen]
pub fn candidates(problem: Vec<u8>, schedule: Vec<u8>) -> Result<Vec<u8>, InputError> {
    let problem = convert::problem(problem)?;
    let (shop, plan) = open(&problem, schedule)?;
    Ok(to_json(&explain::candidates(&problem, &shop, &plan)))
}

/// The hard limits that may be in conflict.
#[wasm_bindgen]
pub fn suspects(problem: Vec<u8>, schedule: Vec<u8>) -> Result<Vec<u8>, InputError> {
    let (shop, plan) = open(&convert::problem(problem)?, schedule)?;
    Ok(to_json(&explain::suspects(&shop, &plan)))
}

/// The search for a date for the problem's last job.
#[wasm_bindgen]
pub fn promising(problem: Vec<u8>, schedule: Vec<u8>) -> Result<Vec<u8>, InputError> {
    Ok(to_json(&explain::promising(convert::problem(problem)?, &convert::schedule(schedule)?)?))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Amendments {
    remedies: Vec<Remedy>,
    without: Vec<Limit>,
}

/// The problem with remedies applied, or without some limits.
#[wasm_bindgen]
pub fn amend(problem: Vec<u8>, _: Vec<u8>, amendments: &str) -> Result<Vec<u8>, InputError> {
    let (mut problem, Amendments { remedies, without }) = (convert::problem(problem)?, options(amendments)?);
    remedies.iter().try_for_each(|remedy| explain::apply(&mut problem, remedy))?;
    explain::relax(&mut problem, &without);
    Ok(to_json(&problem))
}
