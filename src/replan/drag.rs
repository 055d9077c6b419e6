//! Moving one operation by hand.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Start, repair};
use crate::build::{Builder, LaneId, Layout, NONE, Slot, TaskId, WayId, Wish};
use crate::check::judge;
use crate::explain::Study;
use crate::model::suggest::quoted;
use crate::model::{InputError, Issue, Plan, limits};
use crate::time::{Span, Time, nearest_second};

/// A pool, or a unit of a resource.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Place {
    /// The resource's id.
    pub resource: String,
    /// The unit, from 0; any by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<usize>,
}

/// One batch of an operation, and where it should go.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Drag {
    /// The job's id.
    pub job: String,
    /// The operation's id.
    pub op: String,
    /// The batch of a split job.
    pub batch: Option<usize>,
    /// Its new start, in time units.
    pub start: Option<f64>,
    /// Its new resource.
    pub to: Option<Place>,
    /// Which of its resources that replaces; the first that it can, by default.
    pub instead_of: Option<Place>,
}

impl Place {
    fn is(&self, layout: &Layout, lane: LaneId) -> bool {
        let resource = layout.lanes[lane].resource;
        layout.shop.resources[resource].id == self.resource
            && self.unit.is_none_or(|unit| layout.first_lane[resource] + unit == lane)
    }
}

/// The plan as it stands, and the task that is picked up.
struct Grip {
    builder: Builder,
    task: TaskId,
}

impl Grip {
    fn new(start: &Start, drag: &Drag) -> Result<Self, InputError> {
        let layout = Rc::new(Layout::new(start.shop.clone()));
        let builder = repair::repair(&layout, start.earlier.as_ref().unwrap_or(&Plan::default()));
        let op = layout.shop.find_op(&drag.job, &drag.op)?;
        let tasks = layout.jobs[layout.shop.ops[op].job].tasks.clone();
        let is_it = |&task: &TaskId| {
            (layout.tasks[task].op, layout.tasks[task].batch) == (op, drag.batch.unwrap_or(0))
        };
        let task = tasks.into_iter().find(is_it).filter(|&task| builder.table.bookings()[task].placed);
        let task = task.ok_or_else(|| {
            Issue::new("unknown-reference", "batch", "The schedule does not run this. Name work that it has.")
        })?;
        Ok(Self { builder, task })
    }

    /// Each lane that could replace one of the task's own, with the way and the slot that would take it.
    fn options(&self, instead_of: Option<&Place>) -> Vec<(LaneId, WayId, usize)> {
        let (layout, booking) = (&self.builder.table.layout, &self.builder.table.bookings()[self.task]);
        let replaced = instead_of.and_then(|place| booking.lanes().position(|lane| place.is(layout, lane)));
        let others = layout.tasks[self.task].ways.clone().filter(|&way| way != booking.way);
        let mut options: Vec<(LaneId, WayId, usize)> = Vec::new();
        for way in [booking.way].into_iter().chain(others) {
            for (index, slot) in layout.ways[way]
                .slots
                .iter()
                .enumerate()
                .filter(|(index, _)| replaced.is_none_or(|at| at == *index))
            {
                let known = options.len();
                for &lane in slot.candidates.iter() {
                    if options[..known].iter().all(|option| option.0 != lane) {
                        options.push((lane, way, index));
                    }
                }
            }
        }
        options
    }

    /// Why the task cannot move at all.
    fn obstacle(&self) -> Option<&'static str> {
        let (layout, booking) = (&self.builder.table.layout, &self.builder.table.bookings()[self.task]);
        let task = &layout.tasks[self.task];
        match task.settled {
            true if Some(booking.span.from) <= layout.shop.now => Some("It has already begun."),
            true => Some("It is frozen: it is due to start too soon, or its setup has begun."),
            false => task.pinned.map(|_| "It is pinned. Unpin it first."),
        }
    }
}

/// The resources and units that an operation may be moved to; none if it cannot move.
pub fn places(start: &Start, drag: &Drag) -> Result<Vec<Place>, InputError> {
    let grip = Grip::new(start, drag)?;
    let layout = &grip.builder.table.layout;
    let place = |(lane, ..): (LaneId, WayId, usize)| {
        let resource = layout.lanes[lane].resource;
        let unit = layout.lanes[lane].is_unit().then(|| lane - layout.first_lane[resource]);
        Place { resource: layout.shop.resources[resource].id.clone(), unit }
    };
    let options = grip.options(drag.instead_of.as_ref()).into_iter().filter(|_| grip.obstacle().is_none());
    Ok(options.map(place).collect())
}

/// The plan with the operation at the first lawful moment from its new start on, and all in its way shifted; or
/// why that cannot work.
pub fn try_drag(start: &Start, drag: &Drag) -> Result<Result<Plan, String>, InputError> {
    let grip = Grip::new(start, drag)?;
    let (task, table) = (grip.task, &grip.builder.table);
    let (layout, shop, old) = (&table.layout, &table.layout.shop, &table.bookings()[task]);
    if let Some(obstacle) = grip.obstacle() {
        return Ok(Err(obstacle.into()));
    }
    let mut wish = Wish::same_as(old);
    if let Some(to) = drag.to.as_ref().filter(|to| !old.lanes().any(|lane| to.is(layout, lane))) {
        let options = grip.options(drag.instead_of.as_ref());
        let Some(&(lane, way, slot)) = options.iter().find(|option| to.is(layout, option.0)) else {
            return Ok(Err(format!("{} cannot do this operation.", quoted(&to.resource))));
        };
        let stays = |(index, slot): (usize, &Slot)| {
            old.lanes().nth(index).filter(|own| *own != lane && slot.candidates.contains(own)).unwrap_or(NONE)
        };
        (wish.way, wish.lanes) = (Some(way), layout.ways[way].slots.iter().enumerate().map(stays).collect());
        wish.lanes[slot] = lane;
    }
    let seconds =
        |units: f64| nearest_second((units * shop.clock.unit as f64).clamp(0.0, limits::DURATION as f64));
    let wanted = drag.start.map_or(old.span.from, seconds);
    wish.start_floor = wanted;

    let before = grip.builder.plan();
    let mut builder = repair::wishing(layout, &before);
    // Work that it jumps over on its own machine closes the gap that it leaves.
    if !old.seats.is_empty() && wish.lanes.first() == Some(&old.machine()) {
        let passed = table
            .tasks_from(old.machine(), old.span.to, 0)
            .take_while(|&other| middle(table.bookings()[other].span) <= wanted);
        let room = old.span.length() + old.seats[0].setup;
        passed
            .filter(|&other| layout.tasks[other].job != layout.tasks[task].job)
            .for_each(|other| builder.wishes[other].start_floor -= room);
    }
    builder.wishes[task] = wish.clone();
    // It goes behind all that is half done by then, and before the rest.
    repair::follow(&mut builder, &before, |other, start| match other == task {
        true => -1,
        false if middle(table.bookings()[other].span) <= wanted => start - limits::MOMENT,
        false => start,
    });
    let new = &builder.table.bookings()[task];
    if !new.placed || builder.plan().dropped.len() > before.dropped.len() {
        return Ok(Err("A job would then miss a hard limit, and be left out.".into()));
    }
    if !wish.lanes.iter().zip(new.lanes()).all(|(&wanted, got)| wanted == NONE || wanted == got) {
        return Ok(Err("That resource has no time at which this operation can run.".into()));
    }
    if wanted < old.span.from && new.span.from >= old.span.from && new.lanes().eq(old.lanes()) {
        let study = Study::new(shop, &before);
        let (op, batch) = (layout.tasks[task].op, layout.tasks[task].batch);
        let why = study.row_of(op, batch).map(|row| study.why_here(row).text);
        return Ok(Err(format!("It cannot start earlier. {}", why.unwrap_or_default())));
    }
    let plan = builder.plan();
    if builder.table.ledger().excess > table.ledger().excess {
        let known = judge(shop, &before).violations;
        if let Some(broken) = judge(shop, &plan).violations.into_iter().find(|broken| !known.contains(broken))
        {
            return Ok(Err(format!("That would break a rule. {}", broken.message)));
        }
    }
    Ok(Ok(plan))
}

fn middle(span: Span) -> Time {
    span.from + span.length() / 2
}
