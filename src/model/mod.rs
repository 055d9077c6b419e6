//! The formats, their validation, and the compiled problem that the engine works on.

mod compile;
mod error;
pub(crate) mod faults;
mod job;
pub mod limits;
mod plan;
pub mod problem;
mod progress;
mod resolve;
mod resource;
pub mod schedule;
#[cfg(test)]
mod schema;
mod setups;
pub(crate) mod shape;
mod shop;
pub mod suggest;
mod timeline;
pub(crate) mod version;

pub use error::{InputError, Issue};
pub use job::{Job, Link, LinkType, Mode, Operation, Pin, PinnedUse, Split, Work};
pub use plan::{Placement, Plan, Setup, Use};
pub use problem::Problem;
pub use progress::{Progress, Rest};
pub use resource::{Change, Need, Resource, ResourceKind, Route};
pub use schedule::{Schedule, Status, Violation};
pub use setups::{Changeover, SetupRule, SetupTable};
pub use shop::{FamilyId, JobId, NeedId, OpId, ResourceId, Shop};
pub use timeline::{Timeline, TimelineChange, TimelineJob, TimelineResource};
