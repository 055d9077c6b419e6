//! What the published methods have in common.

mod facts;
mod frontier;
mod parameters;
mod pass;
mod regret;
mod script;
mod sequence;

pub use facts::Facts;
pub use frontier::Frontier;
pub use parameters::{Parameter, Parameters};
pub use pass::{Pass, View, machine_of, machines};
pub use regret::{adjust, draw};
pub use script::{Run, Script, Work, finish, pause};
pub use sequence::{Sequence, Solution};
