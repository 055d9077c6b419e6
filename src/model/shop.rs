//! A valid problem with names turned into indices and times into seconds.

use std::collections::BTreeMap;

use super::{Job, Need, Operation, Resource, Route, SetupTable};
use crate::objective::Level;
use crate::time::{Clock, Hours, Time};

/// An index into [`Shop::jobs`].
pub type JobId = usize;
/// An index into [`Shop::ops`].
pub type OpId = usize;
/// An index into [`Shop::resources`].
pub type ResourceId = usize;
/// An index into [`Shop::needs`].
pub type NeedId = usize;
/// An index into [`Shop::families`].
pub type FamilyId = usize;

/// The compiled problem. Its links form no cycle and every index in it is in range.
#[derive(Clone, Debug)]
pub struct Shop {
    /// The time unit, time 0 and zone.
    pub clock: Clock,
    /// No operation ends later.
    pub horizon: Option<Time>,
    /// When set, lateness and earliness count whole periods of this length.
    pub period: Option<Time>,
    /// The calendars, in the problem's order.
    pub calendars: Vec<Hours>,
    /// The setup tables, in the problem's order.
    pub setups: Vec<SetupTable>,
    /// The name of every family that the problem mentions.
    pub families: Vec<String>,
    /// The resources, in the problem's order.
    pub resources: Vec<Resource>,
    /// Transport between two resources, with repeated entries folded into the strictest.
    pub routes: BTreeMap<(ResourceId, ResourceId), Route>,
    /// Every distinct need, shared by the modes and crews that state it.
    pub needs: Vec<Need>,
    /// The jobs, in the problem's order.
    pub jobs: Vec<Job>,
    /// The operations of all jobs, in the problem's order.
    pub ops: Vec<Operation>,
    /// The levels of the objective, most important first, defaults applied; never empty.
    pub objective: Vec<Level>,
}
