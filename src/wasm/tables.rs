//! Reading and writing files. Workbooks come and go as cells, which another module unpacks and packs.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::convert::to_json;
use crate::io::{self, File, ReadOptions};
use crate::model::{InputError, Issue};

fn files(names: Vec<String>, contents: Vec<Uint8Array>) -> Vec<File> {
    names.into_iter().zip(contents).map(|(name, content)| File { name, content: content.to_vec() }).collect()
}

fn options(text: &str) -> Result<ReadOptions, InputError> {
    serde_json::from_str(text).map_err(|error| {
        // The caller wrote an object, so a line and column would mean nothing to them.
        let message = error.to_string();
        Issue::new("bad-option", "options", message.split(" at line ").next().unwrap_or_default()).into()
    })
}

/// The problem and the notes, each as JSON.
#[wasm_bindgen]
pub fn read(
    names: Vec<String>,
    contents: Vec<Uint8Array>,
    settings: &str,
) -> Result<Vec<Uint8Array>, InputError> {
    let reading = io::read(&files(names, contents), &options(settings)?)?;
    Ok(vec![to_json(&reading.problem).as_slice().into(), to_json(&reading.notes).as_slice().into()])
}

fn no_tables() -> Result<Vec<u8>, InputError> {
    Err(Issue::new("unsupported", "input", "Tables are not built yet.").into())
}

/// Not built yet.
#[wasm_bindgen]
pub fn preview(
    _names: Vec<String>,
    _contents: Vec<Uint8Array>,
    _settings: &str,
) -> Result<Vec<u8>, InputError> {
    no_tables()
}

/// Not built yet.
#[wasm_bindgen(js_name = scheduleCsv)]
pub fn schedule_csv(_problem: Vec<u8>, _schedule: Vec<u8>) -> Result<Vec<u8>, InputError> {
    no_tables()
}

/// Not built yet.
#[wasm_bindgen]
pub fn book(_problem: Option<Vec<u8>>, _schedule: Option<Vec<u8>>) -> Result<Vec<u8>, InputError> {
    no_tables()
}
