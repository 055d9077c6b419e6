//! The published methods, one file each. They share the builder and the objective with the default search, so
//! each runs on every problem.

mod catalogue;
mod channels;
mod descent;
mod dispatch;
mod grasp;
mod hierarchical;
mod ils;
mod improve;
mod jbj;
pub mod lists;
mod obo;
mod parts;
mod priority;
mod priority_swap;
mod rbr;
mod sampling;

use std::rc::Rc;

pub use catalogue::{METHODS, Method};

use crate::build::Layout;
use crate::model::suggest::{nearest, quoted};
use crate::model::{InputError, Issue};
use crate::replan::Start;
use crate::search::{Settings, Solver};
use catalogue::Runner;
use parts::{Parameters, Script};

/// One worker's solver for the named method. `parameters` is a JSON object.
pub fn solver(
    start: &Start,
    settings: &Settings,
    name: &str,
    parameters: &str,
) -> Result<Solver, InputError> {
    let method = METHODS.iter().find(|method| method.name == name).ok_or_else(|| unknown(name))?;
    let parameters = Parameters::read(method.parameters, parameters)?;
    match method.runner {
        Runner::Auto => Ok(start.solver(settings)),
        Runner::Script(script) => Ok(start.solver_with(settings, |_, _, random| {
            let layout = Rc::new(Layout::new(start.shop.clone()));
            Box::new(Script::new(layout, random, |run| script(run, parameters)))
        })),
        Runner::Highs => {
            let message = "This method is an entry of its own. Import solve from \"shopwright/milp\".";
            Err(Issue::new("bad-option", "method", message).into())
        }
    }
}

fn unknown(name: &str) -> Issue {
    let names = || METHODS.iter().map(|method| method.name);
    let cure = match nearest(name, names()) {
        Some(near) => format!("Did you mean \"{near}\"?"),
        None => format!("The methods are {}.", names().collect::<Vec<_>>().join(", ")),
    };
    Issue::new("bad-option", "method", format!("There is no method {}. {cure}", quoted(name)))
}
