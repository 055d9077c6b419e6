//! The two assignment neighbourhoods and the sequencing one. Each has one neighbour for a bottleneck task.

use super::critical::Critical;
use crate::build::{LaneId, TaskId, Wish};
use crate::methods::parts::{Sequence, draw, machine_of, machines};
use crate::methods::sampling::days;
use crate::search::Random;
use crate::time::Time;

#[derive(Clone, Copy)]
pub enum Neighbourhood {
    Assignment { of_every_need: bool },
    Sequencing,
}

impl Neighbourhood {
    pub fn tasks(self, plan: &Critical) -> Vec<TaskId> {
        let lanes = if matches!(self, Self::Sequencing) { &plan.queued } else { &plan.tight };
        plan.bottlenecks.iter().copied().filter(|&task| lanes[task].is_some()).collect()
    }

    pub fn neighbour(
        self,
        plan: &Critical,
        task: TaskId,
        alpha: f64,
        random: &mut Random,
    ) -> Option<Sequence> {
        let (bookings, mut order) = (&plan.bookings, plan.order.clone());
        let mut wishes: Vec<Wish> = bookings
            .iter()
            .map(|booking| if booking.placed { Wish::same_as(booking) } else { Wish::default() })
            .collect();
        let at = order.iter().position(|&other| other == task)?;
        match self {
            Self::Sequencing => {
                let earlier =
                    plan.lines[plan.queued[task]?].iter().copied().take_while(|&other| other != task);
                let others: Vec<TaskId> =
                    earlier.filter(|&other| bookings[other].span.to > bookings[task].ready).collect();
                let weights: Vec<f64> =
                    others.iter().map(|&other| -days(bookings[other].span.from)).collect();
                let other = *others.get(if others.is_empty() { 0 } else { draw(&weights, alpha, random) })?;
                let to = order.iter().position(|&task| task == other)?;
                order.swap(at, to);
            }
            Self::Assignment { of_every_need } => {
                wishes[task] = reassign(plan, task, of_every_need, alpha, random)?;
                // It goes as late as still lets it start earlier than it did.
                let ends = wishes[task]
                    .lanes
                    .iter()
                    .filter_map(|&lane| plan.lines.get(lane))
                    .flatten()
                    .map(|&other| bookings[other].span.to);
                let start =
                    ends.filter(|&end| end < bookings[task].span.from).fold(bookings[task].ready, Time::max);
                order.remove(at);
                order.insert(order.partition_point(|&other| bookings[other].span.from < start), task);
            }
        }
        Some(Sequence { order, wishes })
    }
}

/// Replaces the tight unit, or else any other; or one for each need. Another mode counts as another machine.
fn reassign(
    plan: &Critical,
    task: TaskId,
    of_every_need: bool,
    alpha: f64,
    random: &mut Random,
) -> Option<Wish> {
    let (layout, old) = (&plan.layout, Wish::same_as(&plan.bookings[task]));
    let slots = &layout.ways[plan.bookings[task].way].slots;
    let horizon = plan.order.iter().map(|&task| plan.bookings[task].span.to).max()?;
    let free = |lane: LaneId| {
        layout.open_before(lane, horizon)
            - plan.lines[lane].iter().map(|&task| plan.bookings[task].work).sum::<Time>()
    };
    let tight = old.lanes.iter().position(|&lane| Some(lane) == plan.tight[task])?;
    let (mut wish, mut needs) = (old.clone(), Vec::new());
    for slot in [tight].into_iter().chain(0..slots.len()) {
        let unused = slots[slot]
            .candidates
            .iter()
            .filter(|lane| !old.lanes.contains(lane) && !wish.lanes.contains(lane));
        let with = |&lane: &LaneId| {
            let mut changed = wish.clone();
            changed.lanes[slot] = lane;
            (lane, changed)
        };
        let modes = machines(layout, task).filter(|other| slot == 0 && other.way != old.way);
        let mut offers: Vec<(LaneId, Wish)> =
            unused.map(with).chain(modes.filter_map(|other| Some((machine_of(&other)?, other)))).collect();
        if offers.is_empty() || needs.contains(&slots[slot].need) {
            continue;
        }
        let weights: Vec<f64> = offers.iter().map(|&(lane, _)| -days(free(lane))).collect();
        wish = offers.swap_remove(draw(&weights, alpha, random)).1;
        needs.push(slots[slot].need);
        if !of_every_need || wish.way != old.way {
            break;
        }
    }
    (!needs.is_empty()).then_some(wish)
}
