//! The list of methods.

use wasm_bindgen::prelude::*;

use super::convert::to_json;

/// Every method, with its parameters.
#[wasm_bindgen]
pub fn methods() -> Vec<u8> {
    to_json(&crate::methods::METHODS)
}
