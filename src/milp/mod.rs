//! The problem as a mixed integer linear program, in the LP text format, and a solver's values as a plan.
//!
//! Each model decides in its own way how tasks share a machine. All use the variables of `frame`, on which the
//! links, the limits and the measures are written once.

mod appendix;
mod frame;
mod measures;
mod program;
mod reach;
mod successors;
mod time_indexed;

use std::collections::HashMap;
use std::rc::Rc;

use serde::Deserialize;

use crate::build::Layout;
use crate::check::publish;
use crate::model::{InputError, Schedule, Shop};
use frame::Frame;

/// The names of the models, in the order of [`Model`].
pub const MODELS: [&str; 4] = ["appendix", "dissertation", "continuous", "time-indexed"];

/// A published formulation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Model {
    /// The one that the study group ran: an order for each pair of operations.
    Appendix,
    /// The dissertation's: who follows whom on each machine, and centres that never fill.
    Dissertation,
    /// The study group's Model 2: who follows whom on each machine.
    Continuous,
    /// The study group's Model 1: a decision for each time slot.
    TimeIndexed,
}

/// The LP text. It minimises the level after those whose best values are `settled`, and holds these to them.
pub fn write(shop: &Rc<Shop>, model: Option<Model>, settled: &[f64]) -> Result<String, InputError> {
    let layout = Layout::new(shop.clone());
    let model = reach::choose(&layout, model)?;
    let frame = Frame::new(&layout)?;
    let mut program = program::Program::default();
    program.comment(&format!(
        "Shopwright, model \"{}\". Times count steps of {} s.",
        MODELS[model as usize], frame.tick
    ));
    frame.write(&mut program);
    match model {
        Model::Appendix => appendix::write(&frame, &mut program),
        Model::Dissertation | Model::Continuous => successors::write(&frame, &mut program),
        Model::TimeIndexed => time_indexed::write(&frame, &mut program),
    }?;
    let objective = measures::write(&frame, &mut program, settled);
    Ok(program.text(&objective))
}

/// The checked schedule that a solver's values stand for. `bounds` are its lower bounds, level by level.
pub fn read(shop: &Rc<Shop>, values: &HashMap<String, f64>, bounds: &[f64]) -> Result<Schedule, InputError> {
    let layout = Layout::new(shop.clone());
    let plan = Frame::new(&layout)?.plan(values);
    let levels = publish(shop, &plan, &[]).objective.unwrap_or_default();
    // A solver works to a tolerance, and a bound within that of the value is met.
    let snap = |(level, &value): (usize, &f64)| {
        bounds
            .get(level)
            .map(|&bound| if value - bound <= 1e-6 * value.abs().max(10.0) { value } else { bound })
    };
    Ok(publish(shop, &plan, &levels.iter().enumerate().map(snap).collect::<Vec<_>>()))
}
