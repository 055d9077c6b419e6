//! Problems and schedules as JSON text.

use std::io;

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use crate::model::shape::Shaped;
use crate::model::{InputError, Issue, Problem, Schedule};

/// Reads a problem of format 1. Its meaning is checked by `Shop::compile`.
pub fn read_problem(text: &str) -> Result<Problem, InputError> {
    read(text)
}

/// Reads a schedule of format 1.
pub fn read_schedule(text: &str) -> Result<Schedule, InputError> {
    read(text)
}

fn read<T: Shaped>(text: &str) -> Result<T, InputError> {
    serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(|error| {
        let place = format!("line {}, column {}", error.line(), error.column());
        Issue::new("bad-json", place, error.to_string()).into()
    })
}

/// Writes compact JSON in which whole numbers have no fraction.
pub fn write(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    value.serialize(&mut Serializer::with_formatter(&mut bytes, WholeNumbers)).expect("keys are text");
    String::from_utf8(bytes).expect("JSON is UTF-8")
}

struct WholeNumbers;

impl Formatter for WholeNumbers {
    fn write_f64<W: ?Sized + io::Write>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
        if value.fract() == 0.0 && value.abs() < 1e15 {
            self.write_i64(writer, value as i64)
        } else {
            serde_json::ser::CompactFormatter.write_f64(writer, value)
        }
    }
}
