//! The exact models, for the package to hand to HiGHS.

use std::collections::HashMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::convert::{self, options, to_json};
use crate::milp::{self, Model};
use crate::model::InputError;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Parameters {
    model: Option<Model>,
}

#[derive(Serialize)]
struct Program {
    text: String,
    levels: usize,
}

/// The LP text, given the parameters and the best values of the levels solved so far.
#[wasm_bindgen]
pub fn lp(problem: Vec<u8>, _: Vec<u8>, given: &str) -> Result<Vec<u8>, InputError> {
    let ((Parameters { model }, settled), shop): ((_, Vec<f64>), _) =
        (options(given)?, Rc::new(convert::shop(problem)?));
    Ok(to_json(&Program { text: milp::write(&shop, model, &settled)?, levels: shop.objective.len() }))
}

/// The checked schedule, given the values of the variables and a bound for each level solved.
#[wasm_bindgen]
pub fn solution(problem: Vec<u8>, _: Vec<u8>, given: &str) -> Result<Vec<u8>, InputError> {
    let (values, bounds): (HashMap<String, f64>, Vec<f64>) = options(given)?;
    Ok(to_json(&milp::read(&Rc::new(convert::shop(problem)?), &values, &bounds)?))
}
