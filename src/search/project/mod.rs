//! The shortest makespan for projects, where operations hold fixed amounts of several resources at once: a
//! genetic search over activity lists, each justified forward and backward.

mod activities;
mod population;
mod serial;

use std::rc::Rc;

use rand::Rng;

use self::activities::{Activities, Direction, Ticks};
use self::population::{Individual, Population};
use self::serial::Serial;
use super::budget::Budget;
use super::plain::PlainShop;
use super::{Random, Search};
use crate::model::{Placement, Plan, ResourceKind, Shop, Use};
use crate::objective::Score;
use crate::sort::sort_by_number;
use crate::time::Time;

/// The activities that one step may breed, which takes a millisecond or two.
const STEP_EFFORT: usize = 8_000;
/// The most activities that chance moves in a child.
const MOST_SHIFTS: u32 = 4;
/// How far members must lie apart at first, as a share of how far random ones do.
const FIRST_SPACING: f64 = 0.4;

/// A search for projects whose capacities fit into `WORDS` machine words; fewer are faster.
pub struct ProjectSearch<const WORDS: usize> {
    shop: Rc<Shop>,
    plain: PlainShop,
    activities: Activities<WORDS>,
    tails: [Vec<Ticks>; 2],
    random: Random,
    budget: Budget,
    serial: Serial<WORDS>,
    population: Population,
    child: Individual,
    record: Individual,
}

impl<const WORDS: usize> ProjectSearch<WORDS> {
    /// `None` unless the shop is plain, leaves no choice of mode or resource, and is of moderate size.
    pub fn new(shop: &Rc<Shop>, random: Random) -> Option<Self> {
        let plain = PlainShop::new(shop)?;
        let activities = Activities::new(shop, &plain)?;
        let count = activities.len();
        let mut search = Self {
            shop: Rc::clone(shop),
            plain,
            tails: [Direction::Forward, Direction::Backward].map(|direction| activities.tails(direction)),
            activities,
            random,
            budget: Budget::default(),
            serial: Serial::new(count),
            population: Population::default(),
            child: Individual::new(count),
            record: Individual::new(count),
        };
        search.sample(Direction::Forward, 0.0);
        search.raise(Direction::Forward);
        Some(search)
    }

    /// Lists the activities by their tails, each stretched by chance by up to the share `noise`.
    fn sample(&mut self, direction: Direction, noise: f32) {
        let blur = |&tail: &Ticks| (tail as f32 * 16.0 * (1.0 + noise * self.random.random::<f32>())) as i64;
        let urgency: Vec<i64> = self.tails[direction as usize].iter().map(blur).collect();
        self.child.lists[direction as usize] =
            self.activities.order_by(direction, |activity| -urgency[activity]);
    }

    fn breed(&mut self, direction: Direction) {
        let (father, mother) =
            (self.population.pick(&mut self.random), self.population.pick(&mut self.random));
        self.child.cross(father, mother, direction, &mut self.random);
        for _ in 0..self.random.random_range(0..=MOST_SHIFTS) {
            self.child.shift(&self.activities.awaited, direction, &mut self.random);
        }
    }

    /// Schedules the child's list for one direction and writes its list for the other.
    fn justify(&mut self, direction: Direction) -> Ticks {
        let [forward, backward] = &mut self.child.lists;
        let (list, reversed) =
            if direction == Direction::Forward { (forward, backward) } else { (backward, forward) };
        let makespan = self.serial.generate(&self.activities, direction, list);
        self.serial.reverse(list, reversed);
        makespan
    }

    /// Justifies the child to and fro while that shortens it, and hands it to the population.
    fn raise(&mut self, mut direction: Direction) {
        self.child.makespan = self.justify(direction);
        loop {
            direction = direction.reversed();
            let makespan = self.justify(direction);
            if makespan == std::mem::replace(&mut self.child.makespan, makespan) {
                break;
            }
        }
        while self.child.makespan < self.record.makespan {
            // The record is handed out as its forward list schedules it, which may be shorter still.
            self.child.makespan = self.justify(Direction::Forward);
            self.record.clone_from(&self.child);
        }
        let size = (self.budget.total().sqrt() / 3.0).clamp(8.0, 500.0) as usize;
        self.population.admit(&mut self.child, size, FIRST_SPACING * (1.0 - self.budget.spent));
    }

    fn score(&self, individual: &Individual) -> Score {
        self.plain.score(Time::from(individual.makespan) * self.activities.tick)
    }
}

impl<const WORDS: usize> Search for ProjectSearch<WORDS> {
    fn step(&mut self, limit: u64, spent: f64) -> u64 {
        self.budget.update(spent);
        let moves = limit.min((STEP_EFFORT / self.activities.len()) as u64).max(1);
        for _ in 0..moves {
            let direction = if self.random.random() { Direction::Forward } else { Direction::Backward };
            if self.population.is_founded() {
                self.breed(direction);
            } else {
                self.sample(direction, 2.0);
            }
            self.raise(direction);
        }
        self.budget.moves += moves;
        moves
    }

    fn best_score(&self) -> Score {
        self.score(&self.record)
    }

    fn current_score(&self) -> Score {
        self.score(&self.child)
    }

    fn best(&mut self) -> Plan {
        self.serial.generate(
            &self.activities,
            Direction::Forward,
            &self.record.lists[Direction::Forward as usize],
        );
        let seconds = |ticks: Ticks| Time::from(ticks) * self.activities.tick;
        let place = |op: usize| {
            let (end, quantity) = (self.serial.end(op), self.shop.jobs[self.shop.ops[op].job].quantity);
            let start = seconds(end - self.activities.length[op]);
            Placement { op, batch: 0, quantity, mode: 0, start, end: seconds(end), uses: Vec::new() }
        };
        let mut placements: Vec<Placement> = (0..self.shop.ops.len()).map(place).collect();
        sort_by_number(&mut placements, |placement| placement.start);
        hand_out_resources(&self.shop, &mut placements);
        Plan { placements, dropped: Vec::new() }
    }

    fn offer(&mut self, plan: &Plan) {
        // Waits go as soon as they can, and operations that the plan lacks go last.
        let mut starts = vec![Time::MIN; self.activities.len()];
        starts[..self.shop.ops.len()].fill(Time::MAX);
        for placement in plan.placements.iter().filter(|placement| placement.op < self.shop.ops.len()) {
            starts[placement.op] = placement.start;
        }
        self.child.lists[Direction::Forward as usize] =
            self.activities.order_by(Direction::Forward, |activity| starts[activity]);
        self.raise(Direction::Forward);
    }
}

/// Gives placements, in the order of their starts, the lowest free units. Where the totals fit, so do these.
fn hand_out_resources(shop: &Shop, placements: &mut [Placement]) {
    let mut free_from: Vec<Vec<Time>> =
        shop.resources.iter().map(|resource| vec![0; resource.unit_count()]).collect();
    for placement in placements {
        for (index, &need) in shop.ops[placement.op].modes[0].needs.iter().enumerate() {
            let (resource, count) = (shop.needs[need].eligible[0], shop.needs[need].count);
            let held = |unit, amount| Use { need: index, resource, unit, amount, setup: None };
            if !matches!(shop.resources[resource].kind, ResourceKind::Units(_)) {
                placement.uses.push(held(None, count));
                continue;
            }
            let free =
                free_from[resource].iter_mut().enumerate().filter(|(_, from)| **from <= placement.start);
            for (unit, from) in free.take(count) {
                *from = placement.end;
                placement.uses.push(held(Some(unit), 1));
            }
        }
    }
}
