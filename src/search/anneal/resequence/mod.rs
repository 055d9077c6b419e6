//! Moves tasks within and between the sequences of units, and lets the rest shift to make room. It covers
//! fewer rules than ruin and recreate, but tries a move in about a microsecond.

mod convert;
mod graph;
mod job_shop;
mod lanes;
mod moves;
mod ripple;
mod sharing;
mod single;
mod timing;

use rand::Rng;

pub use convert::{Snapshot, suits};
pub use job_shop::JobShop;
pub use single::SingleMachine;

use super::energy::Energy;
use super::mix::Mix;
use super::walk::{Climate, Cooling, Walk};
use crate::build::{NONE, TaskId, Timetable, Way};
use crate::model::{JobId, Plan};
use crate::objective::Ledger;
use crate::search::Random;
use crate::sort::sort_by_number;
use crate::time::Time;
use graph::{Choice, Graph};
use ripple::Ripple;

/// Above this temperature a rigid shop gets only moves on the longest paths to its costly jobs.
const DIRECTED: f64 = 0.45;

/// The walk over sequences. It keeps every hard limit at all times.
pub struct Resequence {
    graph: Graph,
    ripple: Ripple,
    ledger: Ledger,
    /// For timing that no move depends on.
    energy: Energy,
    /// Where the tasks of the move at hand came from.
    trail: Vec<(TaskId, usize, Choice)>,
    /// Tasks that some costly job waits for, directly or not.
    critical: Vec<TaskId>,
    /// The tasks of each family.
    kin: Vec<Vec<TaskId>>,
    /// Moves until the list is next put in order of time.
    until_tidy: isize,
    /// The mean length of a task, in seconds.
    task_length: f64,
    /// Whether every task has one unit with no choice, and no setup.
    rigid: bool,
    best: Snapshot,
    mix: Mix,
}

impl Resequence {
    /// Starts from the order of a timetable of a shop that [`suits`], unless that breaks a hard limit.
    pub fn new(table: &Timetable, energy: &Energy, task_length: f64) -> Option<Self> {
        let layout = table.layout.clone();
        let best = Snapshot::of(&layout, table.bookings())?;
        let graph = Graph::new(layout.clone(), &best.order, &best.choices);
        let mut kin = vec![Vec::new(); layout.shop.families.len() + 1];
        graph.nodes.iter().enumerate().for_each(|(task, node)| kin[node.family].push(task));
        let fixed = |way: &Way| matches!(&way.slots[..], [slot] if slot.candidates.len() == 1 && layout.lanes[slot.candidates[0]].is_unit());
        let mut walk = Self {
            ripple: Ripple::new(&graph),
            ledger: Ledger::new(layout.shop.clone(), 0),
            energy: energy.clone(),
            trail: Vec::new(),
            critical: Vec::new(),
            until_tidy: 0,
            rigid: graph.setup_count == 0
                && layout.ways.len() == graph.order.len()
                && layout.ways.iter().all(fixed),
            mix: Mix::new(moves::KINDS, 4000),
            graph,
            kin,
            task_length,
            best,
        };
        (!walk.graph.blocked && walk.time_all()).then_some(walk)
    }

    /// Times every task afresh; changes nothing if that breaks a hard limit.
    fn time_all(&mut self) -> bool {
        self.graph.touched.extend(0..self.graph.order.len());
        let sound = self.ripple.spread(&mut self.graph, &self.energy, f64::INFINITY);
        if sound {
            self.ripple.ends.iter().enumerate().for_each(|(job, &end)| self.ledger.set_end(job, Some(end)));
            self.keep();
        } else {
            self.ripple.undo(&mut self.graph);
        }
        sound
    }

    fn keep(&mut self) {
        for &(job, _) in &self.ripple.old_ends {
            self.ledger.set_end(job, Some(self.ripple.ends[job]));
        }
        let (ledger, graph) = (&mut self.ledger, &self.graph);
        (ledger.setup_time, ledger.setup_count, ledger.cost) =
            (graph.setup_time, graph.setup_count, graph.cost);
        self.ripple.keep();
        self.trail.clear();
    }

    fn undo(&mut self) {
        self.ripple.undo(&mut self.graph);
        while let Some((task, position, choice)) = self.trail.pop() {
            self.graph.relocate(task, position, choice);
        }
        self.graph.touched.clear();
        (self.graph.blocked, self.graph.first_moved) = (false, NONE);
    }

    /// The energy of the setups and the ways.
    fn overhead(&self, energy: &Energy) -> f64 {
        let graph = &self.graph;
        energy.setup_time * graph.setup_time as f64
            + energy.setup_count * graph.setup_count as f64
            + energy.cost * graph.cost
    }

    /// Sorts the list by time, so that near in the list means near in time, and finds the critical tasks.
    fn tidy(&mut self, energy: &Energy, random: &mut Random) {
        let shared = self.ripple.sharing.has_pools || self.ripple.sharing.has_carousels;
        let before = shared.then(|| self.graph.order.clone());
        let Graph { order, spans, layout, .. } = &mut self.graph;
        sort_by_number(&mut order[layout.settled.len()..], |&task| spans[task].from);
        self.renumber();
        if let Some(before) = before.filter(|_| !self.time_all()) {
            self.graph.order = before;
            self.renumber();
        }
        let mut critical = std::mem::take(&mut self.critical);
        critical.clear();
        let (jobs, count) = (self.graph.layout.jobs.len(), self.graph.order.len());
        let first = random.random_range(0..jobs);
        for job in (first..jobs).chain(0..first) {
            if critical.len() < 2 * count && self.is_pressing(job, energy) {
                critical.extend(self.longest_path(job));
            }
        }
        (self.critical, self.until_tidy) = (critical, 2 * count as isize);
    }

    /// Whether ending a job sooner would be worth something to the level in focus.
    fn is_pressing(&self, job: JobId, energy: &Energy) -> bool {
        let end = self.ripple.ends[job];
        (energy.job(job, Some(end)) - energy.job(job, Some(end - self.task_length as Time))) > 0.03
    }

    /// The last tasks of the chain that keeps a job from ending sooner, from its end backwards.
    fn longest_path(&self, job: JobId) -> impl Iterator<Item = TaskId> {
        let (graph, end) = (&self.graph, self.ripple.ends[job]);
        let last = graph.layout.jobs[job].terminals.iter().copied().find(|&task| graph.spans[task].to == end);
        std::iter::successors(last, |&task| Some(graph.causes[task]).filter(|&cause| cause != NONE))
            .take(100)
            .filter(|&task| graph.position[task] >= graph.layout.settled.len())
    }

    fn renumber(&mut self) {
        let Graph { order, position, .. } = &mut self.graph;
        order.iter().enumerate().for_each(|(index, &task)| position[task] = index);
    }
}

impl Walk for Resequence {
    fn try_move(&mut self, climate: &mut Climate, random: &mut Random) -> bool {
        let energy = climate.energy;
        if self.until_tidy <= 0 {
            self.tidy(energy, random);
        }
        let (before, threshold) = (self.overhead(energy), climate.threshold(random));
        // Where order is all there is to choose, random moves only fritter away the slack that others need.
        let directed = self.rigid && climate.temperature > DIRECTED && !self.critical.is_empty();
        let kind = (!directed).then(|| self.mix.draw(random));
        let proposed = match kind {
            Some(kind) => self.propose(kind, random),
            None => self.relieve(energy, random),
        };
        let moved = proposed.is_some() && !self.graph.blocked && !self.trail.is_empty();
        let allowed = threshold + before - self.overhead(energy);
        let keep = moved && self.ripple.spread(&mut self.graph, energy, allowed);
        let effort = 10 + 15 * self.trail.len() + std::mem::take(&mut self.ripple.visits);
        let drop = if keep { allowed - threshold - self.ripple.rise } else { 0.0 };
        kind.inspect(|&kind| self.mix.record(kind, effort, drop / climate.temperature));
        climate.effort += effort;
        self.until_tidy -= if keep { 8 } else { 1 };
        if keep {
            self.keep()
        } else {
            self.undo()
        }
        keep
    }

    fn ledger(&mut self) -> &mut Ledger {
        &mut self.ledger
    }

    fn keep_as_best(&mut self) {
        self.best.order.copy_from_slice(&self.graph.order);
        self.best.choices.iter_mut().zip(&self.graph.nodes).for_each(|(best, node)| *best = node.choice);
    }

    fn return_to_best(&mut self) {
        self.restore(&self.best.clone());
    }

    fn snapshot(&self) -> Option<Snapshot> {
        Some(Snapshot {
            order: self.graph.order.clone(),
            choices: self.graph.nodes.iter().map(|node| node.choice).collect(),
        })
    }

    fn restore(&mut self, plan: &Snapshot) {
        self.graph = Graph::new(self.graph.layout.clone(), &plan.order, &plan.choices);
        self.ripple = Ripple::new(&self.graph);
        self.until_tidy = 0;
        self.time_all();
    }

    fn best(&self) -> Plan {
        self.best.plan(&self.graph.layout).expect("the best list was timed when it was kept")
    }

    fn cooling(&self) -> Cooling {
        // A tiny shop gains more from another round, with the other walk, than from a population.
        let tasks = self.graph.order.len() as f64;
        let enough = 150.0 * (tasks + 2.0).powi(2) * (tasks / 40.0).powi(2).clamp(1.0, 16.0);
        let (hot, cold) = if self.rigid { (2.5, 0.35) } else { (0.8, 0.12) };
        Cooling { hot, cold, sweeps: 2000.0, sweeps_each: 5000.0, enough }
    }
}
