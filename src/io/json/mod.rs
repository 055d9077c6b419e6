//! Problems and schedules as JSON text.

mod diagnosis;
mod tree;

use std::io;

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use crate::model::faults::Faults;
use crate::model::shape::Shaped;
use crate::model::{InputError, Issue, Problem, Schedule, Shop, limits, problem, schedule, version};
use tree::Tree;

/// Faults of meaning that stay true when a field of the wrong form is left out.
const INDEPENDENT: [&str; 9] = [
    "needs-analysis",
    "negative",
    "too-large",
    "bad-duration",
    "bad-date",
    "bad-time",
    "duplicate-id",
    "overlapping-changes",
    "unknown-reference",
];

/// Reads a problem of format 1. Its meaning is checked by `Shop::compile`.
pub fn read_problem(text: &str) -> Result<Problem, InputError> {
    read(text, problem::FORMAT, |mended: &Problem, faults| {
        let issues = Shop::compile(mended).err().map_or(Vec::new(), |error| error.issues);
        for issue in issues.into_iter().filter(|issue| INDEPENDENT.contains(&issue.code.as_str())) {
            faults.add(&issue.code, issue.r#where, issue.message);
        }
    })
}

/// Reads a schedule of format 1.
pub fn read_schedule(text: &str) -> Result<Schedule, InputError> {
    read(text, schedule::FORMAT, |_, _| {})
}

/// A sound file is read in one pass. Only one that fails is read again, slowly, to find all its faults; what is
/// left of it goes to `look_further`.
fn read<T: Shaped>(text: &str, format: &str, look_further: fn(&T, &mut Faults)) -> Result<T, InputError> {
    if text.len() > limits::FILE_BYTES {
        let (size, most) = (text.len() >> 20, limits::FILE_BYTES >> 20);
        let message = format!("The JSON is {size} MiB, and the limit is {most} MiB. Plan the shop in parts.");
        return Err(Issue::new("too-large", "$", message).into());
    }
    let text = text.trim_start_matches('\u{feff}');
    let refusal = match serde_json::from_str(text) {
        Ok(value) => return Ok(value),
        Err(refusal) => refusal,
    };
    let (tree, mut faults) = (Tree::parse(text)?, Faults::default());
    // Another format's fields would all look like faults.
    if let Some(Tree::Text(found)) = tree.get("format") {
        version::require(found, format, &mut faults);
    }
    if faults.count() == 0 {
        // Going through text again spares the WebAssembly a second copy of every type's reader.
        match diagnosis::mend(&tree, T::shape(), &mut faults)
            .and_then(|mended| serde_json::from_str(&mended.to_string()).ok())
        {
            Some(value) if faults.count() == 0 => return Ok(value),
            Some(value) => look_further(&value, &mut faults),
            None if faults.count() == 0 => return Err(tree::syntax_issue(text, &refusal).into()),
            None => {}
        }
    }
    Err(faults.into_error())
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
