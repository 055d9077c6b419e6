//! Ruin and recreate: takes a few related jobs off the timetable and puts them back in another order, each
//! into its best gaps. It goes through the builder, so it knows every rule, and a move costs the same in a
//! plant of any size.

mod recreate;
mod ruin;

use std::rc::Rc;

use super::energy::Energy;
use super::filling::Filling;
use super::marks::Marks;
use super::tune::tune;
use super::walk::{Climate, Cooling, Walk};
use crate::build::{Booking, Builder, Layout, TaskId, Taste};
use crate::model::{JobId, Plan};
use crate::objective::Ledger;
use crate::search::Random;
use crate::time::Time;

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
    fn refill(&mut self, energy: &Energy, threshold: f64, effort: &mut usize) -> bool {
        let ends = self.jobs.members().iter().map(|&job| energy.job(job, self.ledger.end(job)));
        let bookings = self.builder.table.changes().iter().map(|(_, old)| energy.booking(&self.layout, old));
        let allowed = threshold + ends.sum::<f64>() + bookings.sum::<f64>();
        self.filling.begin(&self.layout);
        while self.filling.advance(&mut self.builder, energy) {
            *effort += 1;
            if self.filling.spent > allowed && !energy.has_whole_prices() {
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
        self.old_ends.clear();
        for &job in self.jobs.members() {
            let (old, new) = (self.ledger.end(job), table.job_end(job));
            rise += energy.job(job, new) - energy.job(job, old);
            self.old_ends.push((job, old));
            self.ledger.set_end(job, new);
        }
        table.enter_changes(&mut self.ledger, 1);
        let keep = rise + whole(&self.ledger) <= threshold;
        if !keep {
            table.enter_changes(&mut self.ledger, -1);
            self.old_ends.iter().for_each(|&(job, end)| self.ledger.set_end(job, end));
        }
        keep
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
        let mut placed = 2;
        let keep =
            self.refill(climate.energy, threshold, &mut placed) && self.weigh(climate.energy, threshold);
        self.end_move(keep);
        climate.effort += 200 * placed;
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
        Cooling { hot: tune!("T0", 1.0), cold: tune!("T1", 0.05), sweeps: tune!("SWEEPS", 200.0), enough }
    }
}
