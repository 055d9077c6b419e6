//! Pools and carousels, as a pass down the list meets them.

use super::graph::Graph;
use super::timing::Floors;
use crate::build::{LaneId, LaneKind, Layout, NONE, TaskId};
use crate::time::{Span, Time};

/// The state of the pools and carousels at a position of the list.
#[derive(Clone, Debug)]
pub struct Sharing {
    /// Whether the shop has pools that can fill; and carousels.
    pub has_pools: bool,
    pub has_carousels: bool,
    /// For each pool, when each of its places falls free, in order.
    places: Vec<Vec<Time>>,
    pools: Vec<LaneId>,
    /// For each resource, the end of its last setup as a carousel.
    stopped_until: Vec<Time>,
    /// For each unit of a carousel, its last task.
    last: Vec<TaskId>,
}

impl Sharing {
    pub fn new(layout: &Layout) -> Self {
        let size = |kind| if let LaneKind::Pool(places) = kind { places } else { 0 };
        let places: Vec<Vec<Time>> = layout.lanes.iter().map(|lane| vec![0; size(lane.kind)]).collect();
        let pools: Vec<LaneId> = (0..places.len()).filter(|&lane| layout.lanes[lane].counted).collect();
        Self {
            has_pools: !pools.is_empty(),
            has_carousels: layout.lanes.iter().any(|lane| lane.carousel),
            stopped_until: vec![0; layout.shop.resources.len()],
            last: vec![NONE; places.len()],
            places,
            pools,
        }
    }

    /// Prepares for a pass that must reach `position`, and says where it begins. A carousel's pass begins
    /// at the top, since a later setup changes the ends of earlier tasks.
    pub fn rewind(&mut self, graph: &Graph, position: usize) -> usize {
        if self.has_carousels {
            self.stopped_until.fill(0);
            self.last.fill(NONE);
            return 0;
        }
        self.pools.iter().for_each(|&lane| self.places[lane].fill(0));
        let mut earliest = 0;
        // Backwards, the first few tasks fill the places and the rest fail one comparison.
        for &task in graph.order[..position].iter().rev() {
            if graph.spans[task].to > earliest && graph.nodes[task].shares {
                self.occupy(graph, task);
                earliest = self
                    .pools
                    .iter()
                    .filter_map(|&lane| self.places[lane].first().copied())
                    .min()
                    .unwrap_or(0);
            }
        }
        position
    }

    /// When the pools have room for a task, and when a carousel can stop for its setup.
    #[inline]
    pub fn floors(&self, graph: &Graph, task: TaskId) -> Option<Floors> {
        let (layout, node, mut floors) = (&*graph.layout, &graph.nodes[task], Floors::NONE);
        for (seat, &id) in node.choice.lanes[..node.seats].iter().enumerate() {
            let lane = &layout.lanes[id];
            if lane.counted && node.work > 0 {
                let amount = layout.ways[node.choice.way].slots[seat].amount;
                floors.start = floors.start.max(*self.places[id].get(amount - 1)?);
            } else if lane.carousel {
                floors.start = floors.start.max(self.stopped_until[lane.resource]);
                if node.posts[seat].setup > 0 {
                    floors.setups[seat] = self.next_stop(graph, task, seat);
                }
            }
        }
        Some(floors)
    }

    /// The first moment for a setup at which all work in its way has begun and can still end later.
    fn next_stop(&self, graph: &Graph, task: TaskId, seat: usize) -> Time {
        let (post, lane) = (&graph.nodes[task].posts[seat], graph.nodes[task].choice.lanes[seat]);
        let ready = if post.ahead { 0 } else { graph.ready(task).0 };
        let from = graph.free(post).max(ready).max(self.stopped_until[graph.layout.lanes[lane].resource]);
        let passed = |&other: &TaskId| other != NONE && graph.position[other] <= graph.position[task];
        self.others(&graph.layout, lane).fold(from, |from, other| {
            let (node, span) = (&graph.nodes[other], graph.spans[other]);
            let mut successors =
                node.posts.iter().map(|post| &post.next).chain(&graph.followers[node.followers.clone()]);
            from.max(if span.to > from && (node.pinned || successors.any(passed)) {
                span.to
            } else {
                span.from
            })
        })
    }

    fn others<'a>(&'a self, layout: &Layout, lane: LaneId) -> impl Iterator<Item = TaskId> + use<'a> {
        let resource = layout.lanes[lane].resource;
        let units = layout.first_lane[resource]..layout.first_lane[resource + 1];
        units.filter(move |&unit| unit != lane).map(|unit| self.last[unit]).filter(|&task| task != NONE)
    }

    /// Books a timed task on its pools.
    #[inline]
    pub fn occupy(&mut self, graph: &Graph, task: TaskId) {
        let (node, end) = (&graph.nodes[task], graph.spans[task].to);
        for (seat, &lane) in node.choice.lanes[..node.seats].iter().enumerate() {
            let places = &mut self.places[lane][..];
            if places.is_empty() || node.work == 0 {
                continue;
            }
            for _ in 0..graph.layout.ways[node.choice.way].slots[seat].amount {
                // Sorted insertion that drops the earliest, in a form without branches.
                for index in 1..places.len() {
                    places[index - 1] = places[index].min(places[index - 1].max(end));
                }
                places[places.len() - 1] = places[places.len() - 1].max(end);
            }
        }
    }

    /// Books a timed task on its carousel, and lists the new spans of the tasks that its setup stops.
    pub fn turn(&mut self, graph: &Graph, task: TaskId, floors: &Floors, stopped: &mut Vec<(TaskId, Span)>) {
        let node = &graph.nodes[task];
        for (seat, &lane) in node.choice.lanes[..node.seats].iter().enumerate() {
            if !graph.layout.lanes[lane].carousel {
                continue;
            }
            let (from, length) = (floors.setups[seat], node.posts[seat].setup);
            if length > 0 {
                for other in self.others(&graph.layout, lane).filter(|&other| graph.spans[other].to > from) {
                    let span = graph.spans[other];
                    let start = if span.from == from { from + length } else { span.from };
                    stopped.push((other, Span::new(start, span.to + length)));
                }
                self.stopped_until[graph.layout.lanes[lane].resource] = from + length;
            }
            self.last[lane] = task;
        }
    }
}
