//! Puts a list of tasks on the timetable, and leaves out the jobs that are not worth their place.

use super::energy::Energy;
use super::marks::Marks;
use crate::build::{Builder, Layout, TaskId};
use crate::model::JobId;
use crate::sort::{rank_of, sort_by_number};

/// A list on its way onto the timetable. It can be done a little at a time.
#[derive(Clone, Debug)]
pub struct Filling {
    /// The tasks with their keys; a smaller key goes first.
    pub list: Vec<(f64, TaskId)>,
    /// Jobs that are not to be placed.
    pub left_out: Marks,
    /// Whether a job goes when it costs more than its penalty.
    pub prunes: bool,
    /// The energy of the jobs completed so far, and of their broken limits.
    pub spent: f64,
    next: usize,
    keys: Vec<f64>,
}

impl Filling {
    /// An empty list.
    pub fn new(layout: &Layout) -> Self {
        let (left_out, keys) = (Marks::new(layout.jobs.len()), vec![f64::MIN; layout.tasks.len()]);
        Self { list: Vec::new(), left_out, prunes: true, spent: 0.0, next: 0, keys }
    }

    /// Sorts the list by key, but with every task after those that it waits for.
    pub fn begin(&mut self, layout: &Layout) {
        sort_by_number(&mut self.list, |&(_, task)| layout.tasks[task].rank as i64);
        for (key, task) in &mut self.list {
            *key = layout.tasks[*task].arcs.iter().map(|arc| self.keys[arc.from]).fold(*key, f64::max);
            self.keys[*task] = *key;
        }
        self.list.iter().for_each(|&(_, task)| self.keys[task] = f64::MIN);
        sort_by_number(&mut self.list, |item| rank_of(item.0));
        (self.next, self.spent) = (0, 0.0);
    }

    /// Deals with one more task; says whether any is left.
    pub fn advance(&mut self, builder: &mut Builder, energy: &Energy) -> bool {
        let Some(&(_, task)) = self.list.get(self.next) else { return self.gather_rest(builder) };
        self.next += 1;
        let job = builder.table.layout.tasks[task].job;
        if !self.left_out.contains(job) && builder.is_due(task) {
            builder.place(task);
            if builder.table.layout.tasks[task].terminal && builder.is_complete(job, None) {
                self.judge(builder, energy, job);
            }
        }
        true
    }

    fn judge(&mut self, builder: &mut Builder, energy: &Energy, job: JobId) {
        let table = &builder.table;
        let tasks = &table.layout.jobs[job];
        let bookings = table.bookings()[tasks.tasks.clone()].iter().filter(|booking| booking.placed);
        let excess = bookings.map(|booking| booking.excess as f64).sum::<f64>();
        let (kept, dropped) =
            (energy.job(job, table.job_end(job)) + energy.excess * excess, energy.job(job, None));
        if tasks.droppable && (excess > 0.0 || (self.prunes && dropped < kept)) {
            self.spent += dropped;
            self.leave_out(builder, job);
        } else {
            self.spent += kept;
        }
    }

    /// Takes a job off the timetable and keeps it off.
    pub fn leave_out(&mut self, builder: &mut Builder, job: JobId) {
        self.left_out.insert(job);
        builder.evict(builder.table.layout.jobs[job].tasks.clone());
    }

    /// Lists the tasks that dropped jobs took off with them, and drops the jobs that wait for dropped ones.
    fn gather_rest(&mut self, builder: &mut Builder) -> bool {
        let layout = builder.table.layout.clone();
        let stuck = builder.lifted.is_empty();
        self.list.extend(builder.lifted.drain(..).map(|task| (0.0, task)));
        self.list.retain(|&(_, task)| {
            let done = builder.table.bookings()[task].placed || builder.quantities[task] == 0.0;
            !done && !self.left_out.contains(layout.tasks[task].job)
        });
        if stuck {
            for index in 0..self.list.len() {
                self.leave_out(builder, layout.tasks[self.list[index].1].job);
            }
        }
        sort_by_number(&mut self.list, |&(_, task)| layout.tasks[task].rank as i64);
        self.next = 0;
        !self.list.is_empty()
    }
}
