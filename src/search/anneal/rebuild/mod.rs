//! Ruin and recreate: takes a few related jobs off the timetable and puts them back in another order, each
//! into its best gaps. It goes through the builder, so it knows every rule, and a move costs the same in a
//! plant of any size.

mod finish;
mod recreate;
mod ruin;

use std::rc::Rc;

use super::energy::Energy;
use super::filling::Filling;
use super::marks::Marks;
use super::walk::{Climate, Cooling, Walk};
use crate::build::{Booking, Builder, Layout, TaskId, Taste};
use crate::model::{JobId, Plan};
use crate::objective::Ledger;
use crate::search::Random;
use crate::time::Time;

/// A move that takes more effort than this is given up, so that a search always stops promptly.
const MOVE_EFFORT: u64 = 100_000;

/// The walk over timetables.
pub struct Rebuild {
    layout: Rc<Layout>,
    builder: Builder,
    ledger: Ledger,
    /// The taste that each move varies.
    pub taste: Taste,
    /// The mean length of a task, in seconds.
    task_length: f64,
    filling: Filling,
    /// The tasks and jobs of the move at hand.
    tasks: Marks,
    jobs: Marks,
    /// The ends and batch sizes that the move has replaced.
    old_ends: Vec<(JobId, Option<Time>)>,
    old_sizes: Vec<(TaskId, f64)>,
    /// The best timetable, and the tasks in which the present one may differ from it.
    best: (Vec<Booking>, Vec<f64>),
    strayed: Marks,
}

impl Rebuild {
    /// Starts from a full timetable and its ledger.
    pub fn new(builder: Builder, ledger: Ledger, taste: Taste, task_length: f64) -> Self {
        let layout = builder.table.layout.clone();
        Self {
            best: (builder.table.bookings().to_vec(), builder.quantities.clone()),
            filling: Filling::new(&layout),
            tasks: Marks::new(layout.tasks.len()),
            jobs: Marks::new(layout.jobs.len()),
            strayed: Marks::new(layout.tasks.len()),
            old_ends: Vec::new(),
            old_sizes: Vec::new(),
            layout,
            builder,
            ledger,
            taste,
            task_length,
        }
    }

    /// Puts the lifted tasks back, unless that is sure to raise the energy by more than `threshold`.
    fn refill(&mut self, energy: &Energy, threshold: f64) -> bool {
        let ends = self.jobs.members().iter().map(|&job| energy.job(job, self.ledger.end(job)));
        let bookings = self.builder.table.changes().iter().map(|(_, old)| energy.booking(&self.layout, old));
        let allowed = threshold + ends.sum::<f64>() + bookings.sum::<f64>();
        let weary = self.builder.table.effort() + MOVE_EFFORT + 20 * self.filling.list.len() as u64;
        self.filling.begin(&self.layout);
        while self.filling.advance(&mut self.builder, energy) {
            if (self.filling.spent > allowed && !energy.has_whole_prices())
                || self.builder.table.effort() > weary
            {
                return false;
            }
        }
        true
    }

    /// Keeps the move if it raises the energy by no more than `threshold`.
    fn weigh(&mut self, energy: &Energy, threshold: f64) -> bool {
        let (layout, table) = (&*self.layout, &self.builder.table);
        let whole = |ledger: &Ledger| if energy.has_whole_prices() { energy.whole(ledger) } else { 0.0 };
        let mut rise = -whole(&self.ledger);
        for (task, old) in table.changes() {
            rise += energy.booking(layout, &table.bookings()[*task]) - energy.booking(layout, old);
            self.jobs.insert(layout.tasks[*task].job);
        }
        for &job in self.jobs.members() {
            rise += energy.job(job, table.job_end(job)) - energy.job(job, self.ledger.end(job));
        }
        (rise <= threshold || energy.has_whole_prices())
            && self.enter(|ledger| rise + whole(ledger) <= threshold)
    }

    /// Enters the move in the ledger, and takes it out again unless the result is `good`.
    fn enter(&mut self, good: impl Fn(&Ledger) -> bool) -> bool {
        let table = &self.builder.table;
        table.changes().iter().for_each(|&(task, _)| _ = self.jobs.insert(self.layout.tasks[task].job));
        self.old_ends.clear();
        for &job in self.jobs.members() {
            self.old_ends.push((job, self.ledger.end(job)));
            self.ledger.set_end(job, table.job_end(job));
        }
        table.enter_changes(&mut self.ledger, 1);
        let keep = good(&self.ledger);
        if !keep {
            table.enter_changes(&mut self.ledger, -1);
            self.old_ends.iter().for_each(|&(job, end)| self.ledger.set_end(job, end));
        }
        keep
    }

    /// Counts what an eviction has lifted among the tasks of the move.
    fn absorb_lifted(&mut self) {
        while let Some(task) = self.builder.lifted.pop() {
            self.tasks.insert(task);
            self.jobs.insert(self.layout.tasks[task].job);
        }
    }

    fn end_move(&mut self, keep: bool) {
        if keep {
            self.builder.table.changes().iter().for_each(|&(task, _)| _ = self.strayed.insert(task));
            self.builder.table.commit();
        } else {
            self.builder.table.roll_back();
            self.old_sizes.iter().rev().for_each(|&(task, size)| self.builder.quantities[task] = size);
        }
        for &task in self.tasks.members() {
            self.builder.wishes[task] = Default::default();
        }
        self.builder.lifted.clear();
        self.filling.left_out.clear();
        self.old_sizes.clear();
        self.tasks.clear();
        self.jobs.clear();
    }
}

impl Walk for Rebuild {
    fn try_move(&mut self, climate: &mut Climate, random: &mut Random) -> bool {
        let threshold = climate.threshold(random);
        let ruin = self.ruin(climate.energy, random);
        self.plan_recreation(ruin, climate.energy, random);
        let before = self.builder.table.effort();
        let keep = self.refill(climate.energy, threshold) && self.weigh(climate.energy, threshold);
        climate.effort +=
            50 * self.tasks.members().len() + 10 * (self.builder.table.effort() - before) as usize;
        self.end_move(keep);
        keep
    }

    fn ledger(&mut self) -> &mut Ledger {
        &mut self.ledger
    }

    fn keep_as_best(&mut self) {
        for &task in self.strayed.members() {
            self.best.0[task].clone_from(&self.builder.table.bookings()[task]);
            self.best.1[task] = self.builder.quantities[task];
        }
        self.strayed.clear();
    }

    fn return_to_best(&mut self) {
        self.builder
            .table
            .restore(self.strayed.members().iter().map(|&task| (task, self.best.0[task].clone())));
        self.builder.quantities.clone_from(&self.best.1);
        self.strayed.clear();
        self.ledger = self.builder.table.ledger();
    }

    fn best(&self) -> Plan {
        self.layout.plan(&self.best.0, &self.best.1)
    }

    fn cooling(&self) -> Cooling {
        let enough = 200.0 * (self.layout.tasks.len() as f64 + 2.0).powi(2);
        Cooling { hot: 1.3, cold: 0.05, sweeps: 200.0, sweeps_each: f64::INFINITY, enough }
    }
}
