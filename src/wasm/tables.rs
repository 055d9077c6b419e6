//! Reading and writing files. Workbooks come and go as cells, which another module unpacks and packs.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::convert::{self, options, to_json};
use crate::io::{self, File};
use crate::model::InputError;

fn files(names: Vec<String>, contents: Vec<Uint8Array>) -> Vec<File> {
    crate::heap::make_room(
        contents.iter().map(|content| content.length() as usize).sum::<usize>().saturating_mul(40),
    );
    names.into_iter().zip(contents).map(|(name, content)| File { name, content: content.to_vec() }).collect()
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

/// What each column would be taken for, as JSON.
#[wasm_bindgen]
pub fn preview(names: Vec<String>, contents: Vec<Uint8Array>, settings: &str) -> Result<Vec<u8>, InputError> {
    Ok(to_json(&io::preview(&files(names, contents), &options(settings)?)))
}

/// A schedule as a CSV file.
#[wasm_bindgen(js_name = scheduleCsv)]
pub fn schedule_csv(problem: Vec<u8>, schedule: Vec<u8>) -> Result<Vec<u8>, InputError> {
    Ok(io::schedule_csv(&convert::problem(problem)?, &convert::schedule(schedule)?)?.into_bytes())
}

/// The cells of a schedule's workbook; without one, the problem's; without that, the template's.
#[wasm_bindgen]
pub fn book(problem: Option<Vec<u8>>, schedule: Option<Vec<u8>>) -> Result<Vec<u8>, InputError> {
    match (problem.map(convert::problem).transpose()?, schedule.map(convert::schedule).transpose()?) {
        (Some(problem), Some(schedule)) => io::schedule_book(&problem, &schedule),
        (Some(problem), None) => io::problem_book(&problem),
        (None, _) => Ok(io::template_book()),
    }
}
