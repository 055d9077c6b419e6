//! One run of a list algorithm on the shared builder.

use std::rc::Rc;

use smallvec::smallvec;

use super::{Sequence, Solution, pause};
use crate::build::{Booking, Builder, LaneId, Layout, NONE, Queue, TaskId, Wish};
use crate::sort::sort_by_number;
use crate::time::{NEVER, Time};

/// The builder's effort between two pauses.
const STEP_EFFORT: u64 = 20_000;
/// What a rule's own work for one task counts for.
const RULE_EFFORT: u64 = 100;

/// Each way of a task on each lane that can meet its first need, the preferred first.
pub fn machines(layout: &Layout, task: TaskId) -> impl Iterator<Item = Wish> + '_ {
    layout.tasks[task].ways.clone().flat_map(move |way| {
        let lanes = layout.ways[way].slots.first().map_or(&[NONE][..], |slot| &slot.candidates);
        lanes.iter().map(move |&lane| Wish { way: Some(way), lanes: smallvec![lane], ..Wish::default() })
    })
}

/// The lane that a wish names for the first need, if any.
pub fn machine_of(wish: &Wish) -> Option<LaneId> {
    wish.lanes.first().copied().filter(|&lane| lane != NONE)
}

/// Where a unit's work ends so far, and in what family.
#[derive(Clone, Copy, Default)]
struct Last {
    end: Time,
    family: Option<usize>,
}

/// What a rule may ask while it picks resources.
pub struct View<'a> {
    pub builder: &'a mut Builder,
    last: &'a [Last],
    fills_gaps: bool,
}

impl View<'_> {
    /// When the last of the wished units falls free.
    pub fn free(&self, wish: &Wish) -> Time {
        wish.lanes.iter().filter_map(|&lane| self.last.get(lane)).fold(0, |free, last| free.max(last.end))
    }

    /// The setup that a wish's machine would need after its last task.
    pub fn setup(&self, wish: &Wish) -> Time {
        let (Some(lane), Some(way)) = (machine_of(wish), wish.way) else { return 0 };
        let layout = &self.builder.table.layout;
        layout.setup(lane, self.last[lane].family, layout.ways[way].family, layout.ways[way].setup)
    }

    /// Where a wish would put a task.
    pub fn preview(&mut self, task: TaskId, wish: &Wish) -> &Booking {
        self.ask(task, wish);
        self.builder.preview(task)
    }

    /// The machine with the least key; the preferred one among equals.
    pub fn best_machine<K: Ord>(&mut self, task: TaskId, mut key: impl FnMut(&mut Self, &Wish) -> K) -> Wish {
        let layout = self.builder.table.layout.clone();
        if machines(&layout, task).nth(1).is_none() {
            return machines(&layout, task).next().unwrap_or_default();
        }
        machines(&layout, task).min_by_key(|wish| key(self, wish)).unwrap_or_default()
    }

    fn ask(&mut self, task: TaskId, wish: &Wish) {
        let start_floor = wish.start_floor.max(if self.fills_gaps { 0 } else { self.free(wish) });
        self.builder.wishes[task] = Wish { start_floor, ..wish.clone() };
    }

    /// The papers know few hard limits. A choice that breaks one gives way to the builder's, if that breaks less.
    fn place(&mut self, task: TaskId, wish: &Wish) {
        let layout = self.builder.table.layout.clone();
        let closes =
            wish.lanes.iter().any(|&lane| layout.lanes.get(lane).is_some_and(|lane| lane.closes < NEVER));
        let own = &layout.tasks[task];
        let mut harm = |wish: &Wish| {
            let booking = self.preview(task, wish);
            (layout.is_dead_end(task, &booking.lanes().collect::<Vec<_>>()), booking.excess)
        };
        let is_limited =
            closes || own.deadline < NEVER || own.pinned.is_some() || !layout.shop.routes.is_empty();
        let done = if is_limited { harm(wish) } else { (false, 0) };
        let gives_way = done > (false, 0) && harm(&Wish::default()) < done;
        self.ask(task, &if gives_way { Wish::default() } else { wish.clone() });
        self.builder.place(task);
    }
}

/// A plan in the making. As in the papers, a task goes behind all work on the units that it asks for.
pub struct Pass {
    pub builder: Builder,
    /// Whether a task may take an earlier gap instead.
    pub fills_gaps: bool,
    queue: Queue,
    last: Vec<Last>,
    sequence: Sequence,
    listed: Vec<bool>,
    pushed: u64,
    weary: u64,
}

impl Pass {
    pub fn new(layout: &Rc<Layout>) -> Self {
        let (builder, count) = (Builder::new(layout.clone()), layout.tasks.len());
        Self {
            queue: Queue::new(&builder),
            builder,
            fills_gaps: false,
            last: vec![Last::default(); layout.lanes.len()],
            sequence: Sequence { order: Vec::with_capacity(count), wishes: vec![Wish::default(); count] },
            listed: vec![false; count],
            pushed: 0,
            weary: STEP_EFFORT,
        }
    }

    pub fn layout(&self) -> &Layout {
        &self.builder.table.layout
    }

    pub fn view(&mut self) -> View<'_> {
        View { builder: &mut self.builder, last: &self.last, fills_gaps: self.fills_gaps }
    }

    /// Places a task as `choose` wishes, at once or as soon as all that it waits for is placed.
    pub fn push(&mut self, task: TaskId, mut choose: impl FnMut(&mut View, TaskId) -> Wish) {
        let Self { builder, queue, last, sequence, listed, fills_gaps, .. } = self;
        queue.push(builder, task, |builder, task| {
            let mut view = View { builder, last, fills_gaps: *fills_gaps };
            let mut wish = choose(&mut view, task);
            view.place(task, &wish);
            let (layout, booking) = (&builder.table.layout, &builder.table.bookings()[task]);
            // Work pinned to next week must not keep all else waiting until then.
            for lane in booking
                .lanes()
                .filter(|&lane| layout.lanes[lane].is_unit() && layout.tasks[task].pinned.is_none())
            {
                if booking.span.to >= last[lane].end {
                    last[lane] = Last { end: booking.span.to, family: Some(layout.ways[booking.way].family) };
                }
            }
            if wish.way.is_none() {
                (wish.way, wish.lanes) = (Some(booking.way), smallvec![booking.machine()]);
            }
            sequence.wishes[task] = wish;
            if !std::mem::replace(&mut listed[task], true) {
                sequence.order.push(task);
            }
        });
        self.builder.table.commit();
        self.pushed += 1;
    }

    /// Pauses every few milliseconds.
    pub async fn breathe(&mut self) {
        let effort = self.builder.table.effort() + RULE_EFFORT * self.pushed;
        if effort > self.weary {
            self.weary = effort + STEP_EFFORT;
            pause().await;
        }
    }

    /// Places what the rule has not, such as work that a dropped job took off with it.
    pub fn close(mut self) -> Solution {
        let layout = self.builder.table.layout.clone();
        let is_open = |&task: &TaskId| {
            !self.builder.table.bookings()[task].placed && self.builder.quantities[task] > 0.0
        };
        let mut rest: Vec<TaskId> = (0..layout.tasks.len()).filter(is_open).collect();
        sort_by_number(&mut rest, |&task| layout.tasks[task].rank as i64);
        for task in rest {
            self.push(task, |_, _| Wish::default());
        }
        Solution {
            score: self.builder.table.ledger().score(),
            builder: self.builder,
            sequence: self.sequence,
        }
    }
}
