//! Values on their way in and out.

use serde::Serialize;
use wasm_bindgen::JsValue;

use crate::io::json;
use crate::model::{InputError, Issue, Problem, Schedule};

/// Thrown as `{ issues }`.
impl From<InputError> for JsValue {
    fn from(error: InputError) -> Self {
        to_js(&error)
    }
}

pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).expect("plain data converts")
}

pub fn to_json(value: &impl Serialize) -> Vec<u8> {
    json::write(value).into_bytes()
}

fn text(bytes: &[u8]) -> Result<&str, InputError> {
    std::str::from_utf8(bytes).map_err(|error| {
        let place = format!("byte {}", error.valid_up_to() + 1);
        Issue::new("bad-encoding", place, "This is not UTF-8 text. Save the file as UTF-8.").into()
    })
}

// These two take the bytes by value, so that they are freed before the next step needs memory.
pub fn problem(bytes: Vec<u8>) -> Result<Problem, InputError> {
    // A solve needs about ten times the size of its JSON.
    crate::heap::make_room(bytes.len().saturating_mul(12));
    json::read_problem(text(&bytes)?)
}

#[cfg(feature = "wasm-solver")]
pub fn shop(problem: Vec<u8>) -> Result<crate::model::Shop, InputError> {
    crate::model::Shop::compile(&self::problem(problem)?)
}

pub fn schedule(bytes: Vec<u8>) -> Result<Schedule, InputError> {
    json::read_schedule(text(&bytes)?)
}

#[cfg(any(feature = "wasm-analysis", feature = "wasm-tables"))]
pub fn options<T: serde::de::DeserializeOwned>(text: &str) -> Result<T, InputError> {
    serde_json::from_str(text).map_err(|error| {
        // The caller wrote an object, so a line and column would mean nothing to them.
        let message = error.to_string();
        Issue::new("bad-option", "options", message.split(" at line ").next().unwrap_or_default()).into()
    })
}
