//! A plan as one list of tasks and a choice of lanes for each. The list orders every unit's sequence.

use std::ops::Range;
use std::rc::Rc;

use crate::build::{LaneId, Layout, NONE, TaskId, WayId};
use crate::model::JobId;
use crate::time::{Span, Time};

/// The most lanes that a task may hold at once.
pub const SEATS: usize = 3;

/// A task's way and its lane for each slot, `NONE` after the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub way: WayId,
    pub lanes: [LaneId; SEATS],
}

/// How much of the calendar arithmetic a task needs on its lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// None: they are always open.
    Plain,
    /// It pauses with this one calendar, and that is all.
    Paused(u32),
    General,
}

/// A task's place in the sequence of one lane.
#[derive(Clone, Copy, Debug)]
pub struct Post {
    pub previous: TaskId,
    pub next: TaskId,
    pub setup: Time,
    /// The time its unit takes to come from another machine.
    pub travel: Time,
    pub ahead: bool,
    /// When its lane is first free.
    pub floor: Time,
}

const VACANT: Post = Post { previous: NONE, next: NONE, setup: 0, travel: 0, ahead: false, floor: 0 };

/// A link with its lag as the present choices make it.
#[derive(Clone, Copy, Debug)]
pub struct Lag {
    pub from: TaskId,
    pub after_end: bool,
    pub time: Time,
}

/// What timing needs to know of a task.
#[derive(Clone, Debug)]
pub struct Node {
    pub choice: Choice,
    pub posts: [Post; SEATS],
    pub seats: usize,
    pub work: Time,
    pub release: Time,
    /// Its deadline, or when one of its lanes closes for good.
    pub limit: Time,
    pub pace: Pace,
    pub family: usize,
    /// Whether it holds a pool or a carousel, and so depends on more tasks than its neighbours.
    pub shares: bool,
    pub pinned: bool,
    /// The job that it may end, or `NONE`.
    pub ends: JobId,
    pub lags: Range<usize>,
    pub followers: Range<usize>,
}

/// The list, the sequences that it implies, and the times.
#[derive(Clone, Debug)]
pub struct Graph {
    pub layout: Rc<Layout>,
    pub nodes: Vec<Node>,
    pub lags: Vec<Lag>,
    pub followers: Vec<TaskId>,
    /// Every task comes after those that it waits for.
    pub order: Vec<TaskId>,
    pub position: Vec<usize>,
    /// The tasks of each unit, in the order of the list.
    pub lines: Vec<Vec<TaskId>>,
    pub spans: Vec<Span>,
    /// The task that made each one wait, or `NONE`.
    pub causes: Vec<TaskId>,
    /// The tasks whose neighbours or lags have changed; some may be listed twice.
    pub touched: Vec<TaskId>,
    /// The first position that a task has left.
    pub first_moved: usize,
    pub setup_time: Time,
    pub setup_count: isize,
    pub cost: f64,
    /// Whether a lag has met a forbidden route.
    pub blocked: bool,
}

impl Graph {
    /// An untimed graph of this list and these choices.
    pub fn new(layout: Rc<Layout>, order: &[TaskId], choices: &[Choice]) -> Self {
        let (mut nodes, mut lags, mut followers) = (Vec::new(), Vec::new(), Vec::new());
        for (task, &choice) in layout.tasks.iter().zip(choices) {
            let (first_lag, first_follower) = (lags.len(), followers.len());
            lags.extend(task.arcs.iter().map(|arc| Lag {
                from: arc.from,
                after_end: arc.kind.leaves_end(),
                time: arc.min,
            }));
            followers.extend(&task.followers);
            nodes.push(Node {
                choice,
                posts: [VACANT; SEATS],
                seats: 0,
                work: 0,
                release: task.release,
                limit: 0,
                pace: Pace::General,
                family: 0,
                shares: false,
                pinned: task.pinned.is_some(),
                ends: if task.terminal { task.job } else { NONE },
                lags: first_lag..lags.len(),
                followers: first_follower..followers.len(),
            });
        }
        let mut graph = Self {
            order: order.to_vec(),
            position: vec![0; order.len()],
            lines: vec![Vec::new(); layout.lanes.len()],
            spans: vec![Span::default(); order.len()],
            causes: vec![NONE; order.len()],
            touched: Vec::new(),
            first_moved: NONE,
            setup_time: 0,
            setup_count: 0,
            cost: choices.iter().map(|choice| layout.ways[choice.way].cost).sum(),
            blocked: false,
            layout,
            nodes,
            lags,
            followers,
        };
        order.iter().enumerate().for_each(|(position, &task)| graph.position[task] = position);
        for &task in order {
            graph.choose(task, choices[task]);
            graph.attach(task);
        }
        graph.touched.clear();
        graph
    }

    /// Moves a task to a position in the list, with this choice.
    pub fn relocate(&mut self, task: TaskId, to: usize, choice: Choice) {
        self.detach(task);
        let from = self.position[task];
        self.first_moved = self.first_moved.min(from);
        for position in from..to {
            self.order[position] = self.order[position + 1];
            self.position[self.order[position]] = position;
        }
        for position in (to..from).rev() {
            self.order[position + 1] = self.order[position];
            self.position[self.order[position + 1]] = position + 1;
        }
        (self.order[to], self.position[task]) = (task, to);
        if choice != self.nodes[task].choice {
            self.choose(task, choice);
        }
        self.attach(task);
    }

    /// The index on a unit of the first task at or after a position of the list.
    #[inline]
    pub fn index_on(&self, lane: LaneId, position: usize) -> usize {
        self.lines[lane].partition_point(|&other| self.position[other] < position)
    }

    /// The positions that a task can take without passing what it waits for or what waits for it.
    pub fn slack(&self, task: TaskId) -> (usize, usize) {
        let node = &self.nodes[task];
        let after = self.lags[node.lags.clone()].iter().map(|lag| self.position[lag.from] + 1).max();
        let before = self.followers[node.followers.clone()].iter().map(|&other| self.position[other]).min();
        let first = after.unwrap_or(0).max(self.layout.settled.len()).min(self.position[task]);
        (first, before.unwrap_or(self.order.len()) - 1)
    }

    /// Whether a task waits for its predecessor on a unit, rather than for its job.
    #[inline]
    pub fn queues(&self, task: TaskId) -> bool {
        let cause = self.causes[task];
        cause != NONE && self.nodes[task].posts.iter().any(|post| post.previous == cause)
    }

    fn choose(&mut self, id: TaskId, choice: Choice) {
        let (layout, node) = (&*self.layout, &mut self.nodes[id]);
        let (task, way) = (&layout.tasks[id], &layout.ways[choice.way]);
        let (work, ids) = (way.work.of(task.quantity), &choice.lanes[..way.slots.len()]);
        self.cost += way.cost - layout.ways[node.choice.way].cost;
        (node.choice, node.seats, node.work, node.family) = (choice, ids.len(), work, way.family);
        (node.limit, node.shares, node.pace) = (task.deadline, false, Pace::Plain);
        for (index, lane) in ids.iter().map(|&lane| &layout.lanes[lane]).enumerate() {
            let pace = match lane.calendar {
                _ if lane.has_downtime || lane.has_speeds => Pace::General,
                None => Pace::Plain,
                Some(calendar) if task.pausable && work > 0 => Pace::Paused(calendar as u32),
                Some(_) => Pace::General,
            };
            node.pace = if index == 0 || node.pace == pace { pace } else { Pace::General };
            node.limit = if task.settled { node.limit } else { node.limit.min(lane.closes) };
            node.shares |= lane.counted || lane.carousel;
        }
        self.reckon_lags(id);
        for index in self.nodes[id].followers.clone() {
            self.reckon_lags(self.followers[index]);
        }
    }

    fn reckon_lags(&mut self, id: TaskId) {
        let (layout, node) = (&*self.layout, &self.nodes[id]);
        let lanes = |choice: Choice| choice.lanes.into_iter().take_while(|&lane| lane != NONE);
        for (lag, arc) in
            self.lags[node.lags.clone()].iter_mut().zip(&layout.tasks[id].arcs).filter(|(_, arc)| arc.carries)
        {
            let earlier = self.nodes[arc.from].choice;
            let (transport, forbidden) =
                layout.route(lanes(earlier), &node.choice.lanes[..lanes(node.choice).count()]);
            let time = arc.min + layout.ways[earlier.way].lag_after + transport;
            self.blocked |= forbidden;
            if std::mem::replace(&mut lag.time, time) != time {
                self.touched.push(id);
            }
        }
    }

    fn detach(&mut self, task: TaskId) {
        for seat in 0..self.nodes[task].seats {
            let lane = self.nodes[task].choice.lanes[seat];
            let post = std::mem::replace(&mut self.nodes[task].posts[seat], VACANT);
            self.setup_time -= post.setup;
            self.setup_count -= isize::from(post.setup > 0);
            if self.layout.lanes[lane].is_unit() {
                let index = self.index_on(lane, self.position[task]);
                self.lines[lane].remove(index);
                self.join(lane, post.previous, post.next);
            }
        }
    }

    fn attach(&mut self, task: TaskId) {
        self.touched.push(task);
        for seat in 0..self.nodes[task].seats {
            let lane = self.nodes[task].choice.lanes[seat];
            if !self.layout.lanes[lane].is_unit() {
                self.join(lane, NONE, task);
                continue;
            }
            let index = self.index_on(lane, self.position[task]);
            let at = |index: usize| self.lines[lane].get(index).copied().unwrap_or(NONE);
            let (previous, next) = (at(index.wrapping_sub(1)), at(index));
            self.lines[lane].insert(index, task);
            self.join(lane, previous, task);
            self.join(lane, task, next);
        }
    }

    /// Makes two tasks neighbours on a lane; either may be `NONE`.
    #[inline]
    fn join(&mut self, id: LaneId, previous: TaskId, next: TaskId) {
        let seat = |node: &Node| node.choice.lanes.iter().position(|&lane| lane == id).unwrap_or(0);
        let before = self.nodes.get_mut(previous).map(|node| {
            node.posts[seat(node)].next = next;
            (node.family, node.choice.lanes[0])
        });
        let Some(node) = self.nodes.get_mut(next) else { return };
        let (layout, seat) = (&*self.layout, seat(node));
        let (lane, standard) = (&layout.lanes[id], layout.ways[node.choice.way].standard_setup(seat));
        let setup = match self.position[next] < layout.settled.len() {
            true => layout.settled[self.position[next]].1.seats[seat].setup,
            false => layout.setup(id, before.map(|(family, _)| family), node.family, standard),
        };
        let moves = before.is_some_and(|(_, machine)| machine != node.choice.lanes[0]);
        let post = &mut node.posts[seat];
        self.setup_time += setup - post.setup;
        self.setup_count += isize::from(setup > 0) - isize::from(post.setup > 0);
        *post = Post {
            previous,
            setup,
            travel: if moves { lane.move_time } else { 0 },
            ahead: lane.setup_ahead,
            floor: lane.free_from,
            ..*post
        };
        self.touched.push(next);
    }
}
