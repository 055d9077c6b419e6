//! The formats, their validation, and the compiled problem that the engine works on.

mod job;
mod plan;
mod resource;
mod setups;
mod shop;

pub use job::{Job, Link, LinkType, Mode, Operation, Pin, PinnedUse, Split, Work};
pub use plan::{Placement, Plan, Setup, Use};
pub use resource::{Change, Need, Resource, ResourceKind, Route};
pub use setups::{Changeover, SetupRule, SetupTable};
pub use shop::{FamilyId, JobId, NeedId, OpId, ResourceId, Shop};
