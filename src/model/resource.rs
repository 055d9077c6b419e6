//! Compiled resources, and what operations ask of them.

use super::{FamilyId, NeedId, ResourceId};
use crate::time::{Span, Time};

/// A machine, person, tool or space.
#[derive(Clone, Debug)]
pub struct Resource {
    /// Its id in the problem.
    pub id: String,
    /// Units or a pool.
    pub kind: ResourceKind,
    /// An index into the shop's calendars; always open without one.
    pub calendar: Option<usize>,
    /// Spans that no work may cross: sorted, overlapping ones joined, touching ones kept apart.
    pub downtime: Vec<Span>,
    /// Changes of speed, units or capacity: sorted, never overlapping.
    pub changes: Vec<Change>,
    /// An index into the shop's setup tables.
    pub setups: Option<usize>,
    /// The family it is set up for at time 0.
    pub initial_family: Option<FamilyId>,
    /// Whether a setup may run before the job is ready.
    pub setup_ahead: bool,
    /// Who is held for the whole of every setup.
    pub setup_crew: Option<NeedId>,
    /// Whether a setup on one unit stops the others.
    pub carousel: bool,
    /// Clock time that a unit takes to move between two machines.
    pub move_time: Time,
}

impl Resource {
    /// How many units it ever has, those that a change adds included; 0 for a pool.
    pub fn unit_count(&self) -> usize {
        match self.kind {
            ResourceKind::Units(base) => self.changes.iter().filter_map(|c| c.units).fold(base, usize::max),
            ResourceKind::Pool(_) | ResourceKind::Unlimited => 0,
        }
    }
}

/// How a resource is shared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResourceKind {
    /// This many identical units, each with its own sequence.
    Units(usize),
    /// This many places, with no sequence.
    Pool(usize),
    /// A pool that never fills.
    Unlimited,
}

/// A span in which a resource differs from its usual self.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    /// When it holds.
    pub span: Span,
    /// A factor on the pace of processing, above 0.
    pub speed: Option<f64>,
    /// Units numbered this and up are closed.
    pub units: Option<usize>,
    /// The pool's places.
    pub capacity: Option<usize>,
}

/// A number of units or places, from any of several resources.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Need {
    /// The resources that meet every criterion, the preferred first; empty only in a mode that is not possible.
    pub eligible: Vec<ResourceId>,
    /// How many different units or places are taken; at least 1.
    pub count: usize,
}

/// What it takes to pass work from one resource to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// Clock time in transit.
    Takes(Time),
    /// It cannot be done.
    Forbidden,
}
