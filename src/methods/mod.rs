//! The published methods.

use std::rc::Rc;

use crate::model::{InputError, Issue, Shop};
use crate::search::{Settings, Solver};

/// One worker's solver for the named method. `parameters` is a JSON object.
pub fn solver(_: &crate::replan::Start, _: &Settings,
    name: &str,
    _parameters: &str,
) -> Result<Solver, InputError> {
    Err(Issue::new("bad-option", "method", format!("There is no method \"{name}\".")).into())
}
