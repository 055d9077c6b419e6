//! The shop flattened for the builder: a lane for each unit or pool, a task for each batch of an operation.

mod batches;
mod lanes;
mod settled;
mod setups;
mod tasks;
mod ways;

use std::rc::Rc;

pub use batches::equal_sizes;
pub use lanes::{Lane, LaneKind};
pub use tasks::{Arc, JobTasks, Task};
pub use ways::{Slot, Way};

use super::Booking;
use super::calendar::Calendar;
use crate::model::{Route, Shop, Use};
use crate::time::{Span, Time};
use setups::SetupLookup;

/// An index into [`Layout::lanes`].
pub type LaneId = usize;
/// An index into [`Layout::tasks`].
pub type TaskId = usize;
/// An index into [`Layout::ways`].
pub type WayId = usize;

/// Stands for no lane or task where an `Option` would double the size of a hot array.
pub const NONE: usize = usize::MAX;

/// Everything about a shop that does not change during a search.
#[derive(Debug)]
pub struct Layout {
    /// The shop itself.
    pub shop: Rc<Shop>,
    /// The lanes of each resource follow one another.
    pub lanes: Vec<Lane>,
    /// The first lane of each resource, and then the number of lanes.
    pub first_lane: Vec<LaneId>,
    /// The distinct calendars of the lanes.
    pub calendars: Vec<Calendar>,
    /// The tasks of each job follow one another, batch by batch.
    pub tasks: Vec<Task>,
    /// The tasks of each job.
    pub jobs: Vec<JobTasks>,
    /// The ways of each task follow one another.
    pub ways: Vec<Way>,
    /// Whom a setup holds, for each resource.
    pub crews: Vec<Vec<Slot>>,
    /// For each lane, the time that pinned tasks are sure to take on it.
    pub reserved: Vec<Vec<(Span, TaskId)>>,
    /// The booking of each of the shop's settled placements, in their order.
    pub settled: Vec<(TaskId, Booking)>,
    /// The tasks that are not settled.
    pub movable: Vec<TaskId>,
    /// After this, no calendar, downtime or change brings anything new.
    pub settles: Time,
    /// Whether any setup needs a crew.
    pub has_crews: bool,
    setups: Vec<SetupLookup>,
    routed: Vec<bool>,
}

impl Layout {
    /// Flattens a shop.
    pub fn new(shop: Rc<Shop>) -> Self {
        let (lanes, first_lane, calendars) = lanes::compile(&shop);
        let spans = shop.resources.iter().flat_map(|resource| {
            resource.downtime.iter().copied().chain(resource.changes.iter().map(|change| change.span))
        });
        let settles = spans.map(|span| span.to).chain(calendars.iter().map(|c| c.settles)).fold(0, Time::max);
        let mut routed = vec![false; shop.resources.len()];
        shop.routes.keys().for_each(|&(from, _)| routed[from] = true);
        let mut layout = Self {
            setups: shop.setups.iter().map(|table| SetupLookup::new(table, shop.families.len())).collect(),
            has_crews: shop.resources.iter().any(|resource| resource.setup_crew.is_some()),
            reserved: vec![Vec::new(); lanes.len()],
            settled: Vec::new(),
            movable: Vec::new(),
            tasks: Vec::new(),
            jobs: Vec::new(),
            ways: Vec::new(),
            crews: Vec::new(),
            shop,
            lanes,
            first_lane,
            calendars,
            settles,
            routed,
        };
        tasks::compile(&mut layout);
        layout
    }

    /// The setup on `lane` between the family it is set up for, if any, and the next one.
    #[inline]
    pub fn setup(&self, lane: LaneId, previous: Option<usize>, next: usize, standard: Time) -> Time {
        let lane = &self.lanes[lane];
        match (lane.setups, previous.or(lane.initial_family)) {
            (Some(table), Some(previous)) => {
                self.setups[table].changeover(&self.shop.setups[table], previous, next).length(standard)
            }
            _ => standard,
        }
    }

    /// The longest transport between two sets of lanes, and whether any route between them is forbidden.
    #[inline]
    pub fn route(&self, from: impl Iterator<Item = LaneId>, to: &[LaneId]) -> (Time, bool) {
        let (mut longest, mut forbidden) = (0, false);
        for from in from.map(|lane| self.lanes[lane].resource).filter(|&resource| self.routed[resource]) {
            for &to in to {
                match self.shop.routes.get(&(from, self.lanes[to].resource)) {
                    Some(Route::Forbidden) => forbidden = true,
                    Some(&Route::Takes(time)) => longest = longest.max(time),
                    None => {}
                }
            }
        }
        (longest, forbidden)
    }

    /// Whether a task on these lanes would leave some follower nothing but forbidden routes.
    pub fn is_dead_end(&self, task: TaskId, lanes: &[LaneId]) -> bool {
        let reachable = |lane: &LaneId| !self.route(lanes.iter().copied(), &[*lane]).1;
        let open = |way: &Way| way.slots.iter().all(|slot| slot.candidates.iter().any(reachable));
        let cut_off = |follower: &Task| {
            follower.arcs.iter().any(|arc| arc.from == task && arc.carries)
                && !self.ways[follower.ways.clone()].iter().any(open)
        };
        lanes.iter().any(|&lane| self.routed[self.lanes[lane].resource])
            && self.tasks[task].followers.iter().any(|&follower| cut_off(&self.tasks[follower]))
    }

    /// The lane of a use.
    pub fn lane_of(&self, used: &Use) -> LaneId {
        self.first_lane[used.resource].saturating_add(used.unit.unwrap_or(0))
    }

    /// Open time of a lane between time 0 and `time`.
    #[inline]
    pub fn open_before(&self, lane: LaneId, time: Time) -> Time {
        self.lanes[lane].calendar.map_or(time, |calendar| self.calendars[calendar].open_before(time))
    }
}
