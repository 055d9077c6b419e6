//! The first plans: a dispatching rule whose few parameters are tuned to the shop by trying.

use std::rc::Rc;

use rand::Rng;

use super::energy::Energy;
use super::filling::Filling;
use super::scales::{Scales, least_length};
use crate::build::{Builder, Layout, Taste};
use crate::objective::Score;
use crate::search::Random;
use crate::sort::sort_by_number;
use crate::time::{NEVER, Time};

/// The builder's effort in one step.
const STEP_EFFORT: u64 = 20_000;

/// How tasks are ordered and placed.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// How far a job's work for its weight puts it back: 0 is earliest due date, much is shortest first.
    delay: f64,
    /// How far the work after a task brings it forward: 0 keeps a job's tasks together.
    spread: f64,
    /// The share of the due date, against the release, in a job's place.
    due: f64,
    /// Whether pins and deadlines go before all else.
    limits_first: bool,
    /// What makes a place good.
    pub taste: Taste,
}

impl Rule {
    fn vary(mut self, random: &mut Random, size: f64) -> Self {
        let mut scale = |value: &mut f64, least: f64, most: f64| {
            if random.random_bool(0.4) {
                *value = (((*value + least) * (size * random.random_range(-1.0..1.0)).exp()) - least)
                    .clamp(0.0, most);
            }
        };
        scale(&mut self.delay, 0.2, 1e4);
        scale(&mut self.spread, 0.1, 4.0);
        scale(&mut self.due, 0.5, 1.0);
        scale(&mut self.taste.work, 0.3, 100.0);
        scale(&mut self.taste.setup, 0.3, 100.0);
        scale(&mut self.taste.waste, 0.1, 30.0);
        self.limits_first ^= random.random_bool(0.15);
        self
    }
}

/// What the rule knows of a task, in seconds.
#[derive(Clone, Copy, Debug, Default)]
struct Facts {
    release: f64,
    /// The earliest due date of its job and of those that wait for it.
    due: f64,
    /// Its job's work for its weight.
    ratio: f64,
    /// The longest chain of work from its start on.
    tail: f64,
    /// The latest start that pins and deadlines allow.
    latest: f64,
}

/// Builds whole plans by rule, one after another.
pub struct Opening {
    /// The rule of the best plan so far.
    pub best: Rule,
    /// How many plans are finished.
    built: usize,
    /// How many of them came after the last that was better.
    in_vain: usize,
    score: Option<Score>,
    rule: Rule,
    facts: Vec<Facts>,
    builder: Option<Builder>,
    filling: Filling,
    layout: Rc<Layout>,
}

impl Opening {
    /// Starts with a rule that does well on most shops.
    pub fn new(layout: Rc<Layout>, scales: &Scales, energy: &Energy) -> Self {
        let trials = if layout.tasks.len() > 30_000 { 3 } else { 8 };
        let taste = Taste { work: 5.0, setup: 1.0, cost: energy.cost * scales.task, waste: 1.5, trials };
        let facts = facts(&layout, scales);
        // With no room to keep the dates, short and weighty jobs should go first.
        let work: f64 = layout.tasks.iter().map(|task| least_length(&layout, task)).sum();
        let allowed = facts.iter().map(|task| task.due - task.release).sum::<f64>() / facts.len() as f64;
        let crowded = work / layout.lanes.len().max(1) as f64 > 2.0 * allowed;
        let rule = Rule {
            delay: if crowded { 100.0 } else { 2.0 },
            spread: 0.0,
            due: 1.0,
            limits_first: true,
            taste,
        };
        let filling = Filling::new(&layout);
        Self { best: rule, built: 0, in_vain: 0, score: None, rule, facts, builder: None, filling, layout }
    }

    /// Places tasks for a few milliseconds. Hands over a finished plan if it is the best so far.
    pub fn advance(&mut self, energy: &Energy, random: &mut Random) -> Option<Builder> {
        let mut builder = self.builder.take().unwrap_or_else(|| self.begin(energy, random));
        let weary = builder.table.effort() + STEP_EFFORT;
        while self.filling.advance(&mut builder, energy) {
            builder.table.commit();
            if builder.table.effort() > weary {
                self.builder = Some(builder);
                return None;
            }
        }
        builder.table.commit();
        let ledger = builder.table.ledger();
        (self.built, self.in_vain) = (self.built + 1, self.in_vain + 1);
        if self.score.as_ref().is_some_and(|best| !ledger.beats(best)) {
            return None;
        }
        (self.best, self.score, self.in_vain) = (self.rule, Some(ledger.score()), 0);
        builder.wishes.fill(Default::default());
        Some(builder)
    }

    /// Whether more rules are no longer worth their time. The larger the shop, the less a walk can
    /// reorder it, and the more the rule matters.
    pub fn is_over(&self, spent: f64) -> bool {
        let share = (self.layout.tasks.len() as f64 / 20_000.0).clamp(0.03, 0.75);
        self.in_vain > 30 || spent > share
    }

    fn begin(&mut self, energy: &Energy, random: &mut Random) -> Builder {
        let best = self.best;
        self.rule = match self.built {
            0 => best,
            // The weight of short jobs matters most, and its best value spans orders of magnitude.
            1..=4 if self.in_vain == 0 && best.delay < 100.0 => Rule { delay: 4.0 * best.delay, ..best },
            2 => Rule { delay: if best.delay > 10.0 { 2.0 } else { 0.0 }, spread: 1.0, ..best },
            _ => best.vary(random, 1.2),
        };
        let (layout, rule) = (&self.layout, self.rule);
        let mut builder = Builder::new(layout.clone());
        builder.set_taste(rule.taste);
        self.filling.left_out.clear();
        self.filling.list.clear();
        for (id, (task, facts)) in layout.tasks.iter().zip(&self.facts).enumerate() {
            let job = &layout.shop.jobs[task.job];
            let date = facts.release + rule.due * (facts.due - facts.release);
            // Priority only breaks ties, so it weighs less than a second.
            let tie = job.priority.map_or(0.5, |rank| 0.4 * rank / (1.0 + rank.abs()));
            let key = date + rule.delay * facts.ratio - rule.spread * facts.tail + tie;
            let pressed = facts.latest < NEVER as f64 / 2.0 && rule.limits_first;
            self.filling.list.push((if pressed { facts.latest - 1e13 } else { key.min(facts.latest) }, id));
            builder.wishes[id].hold = job.due.filter(|_| energy.minds_earliness(task.job));
        }
        self.filling.begin(layout);
        builder
    }
}

fn facts(layout: &Layout, scales: &Scales) -> Vec<Facts> {
    let (shop, tasks) = (&layout.shop, &layout.tasks);
    let lengths: Vec<f64> = tasks.iter().map(|task| least_length(layout, task)).collect();
    let last_due = shop.jobs.iter().filter_map(|job| job.due).max();
    let mut facts = Vec::with_capacity(tasks.len());
    for (job, own) in shop.jobs.iter().zip(&layout.jobs) {
        let work: f64 = lengths[own.tasks.clone()].iter().sum();
        let due = job.due.unwrap_or(last_due.map_or(job.release, |due| due.max(job.release) + work as Time));
        let ratio = work * scales.weight / job.weight.max(0.01 * scales.weight);
        facts.extend(own.tasks.clone().map(|id| {
            let (task, length) = (&tasks[id], lengths[id]);
            // The horizon presses on all alike, so it orders nothing.
            let deadline = if Some(task.deadline) == shop.horizon { NEVER } else { task.deadline };
            let latest = task.pinned.map_or(deadline as f64 - length, |start| start as f64);
            Facts { release: job.release as f64, due: due as f64, ratio, tail: length, latest }
        }));
    }
    let mut order: Vec<usize> = (0..tasks.len()).collect();
    sort_by_number(&mut order, |&task| -(tasks[task].rank as i64));
    for task in order.into_iter().filter(|&task| tasks[task].quantity > 0.0) {
        let later = facts[task];
        for arc in &tasks[task].arcs {
            let (earlier, length) = (&mut facts[arc.from], lengths[arc.from] + arc.min.max(0) as f64);
            earlier.due = earlier.due.min(later.due);
            earlier.ratio = earlier.ratio.min(later.ratio);
            earlier.tail = earlier.tail.max(later.tail + length);
            earlier.latest = earlier.latest.min(later.latest - length);
        }
    }
    facts
}
