//! Places tasks one at a time, and goes back where a greatest lag calls for a later predecessor.

use std::rc::Rc;

use super::choose::Chooser;
use super::evict::Evictor;
use super::{Booking, Layout, TaskId, Taste, Timetable, Wish};
use crate::model::JobId;
use crate::sort::sort_by_number;
use crate::time::Time;

/// How often predecessors are delayed for one task's greatest lags before they move behind all other work.
const DELAYS: usize = 40;
/// How often after that, before the lags count as broken.
const LAST_DELAYS: usize = 12;

/// The most effort for one task's greatest lags, since some can never hold.
const DELAY_EFFORT: u64 = 30_000;

/// A timetable with the means to fill it.
#[derive(Clone, Debug)]
pub struct Builder {
    /// What is booked.
    pub table: Timetable,
    /// The size of each task's batch; 0 for a spare one. Change it only while the job is off the table.
    pub quantities: Vec<f64>,
    /// What is asked of each task when it is next placed.
    pub wishes: Vec<Wish>,
    /// Tasks that have been lifted and not yet handed to the caller or placed again.
    pub lifted: Vec<TaskId>,
    chooser: Chooser,
    evictor: Evictor,
}

impl Builder {
    /// A builder with an empty timetable.
    pub fn new(layout: Rc<Layout>) -> Self {
        Self {
            quantities: layout.tasks.iter().map(|task| task.quantity).collect(),
            wishes: vec![Wish::default(); layout.tasks.len()],
            lifted: Vec::new(),
            chooser: Chooser::default(),
            evictor: Evictor::default(),
            table: Timetable::new(layout),
        }
    }

    /// Sets what makes one place better than another.
    pub fn set_taste(&mut self, taste: Taste) {
        self.chooser.taste = taste;
    }

    /// Lifts tasks, and all that cannot stay without them, into `self.lifted`.
    pub fn evict(&mut self, tasks: impl Iterator<Item = TaskId>) {
        self.evictor.evict(&mut self.table, tasks, &mut self.lifted);
    }

    /// Whether a task is one to place: not placed, not a spare batch, and with all that it waits for placed.
    pub fn is_due(&self, task: TaskId) -> bool {
        let settled = |task: TaskId| self.table.bookings[task].placed || self.quantities[task] == 0.0;
        !settled(task) && self.table.layout.tasks[task].arcs.iter().all(|arc| settled(arc.from))
    }

    /// Whether every terminal task of a job is placed, but for `except`.
    pub fn is_complete(&self, job: JobId, except: Option<TaskId>) -> bool {
        let mut terminals = self.table.layout.jobs[job].terminals.iter().rev();
        terminals.all(|&task| {
            Some(task) == except || self.table.bookings[task].placed || self.quantities[task] == 0.0
        })
    }

    /// Places a task that [`Self::is_due`]. Whatever it lifts on the way, it places again.
    pub fn place(&mut self, task: TaskId) {
        self.place_once(task);
        if self.table.bookings[task].excess > 0 && self.worst_lag(task).is_some() {
            self.close_up(task);
        }
    }

    /// Where [`Self::place`] would put a task that is due.
    pub fn preview(&mut self, task: TaskId) -> &Booking {
        self.chooser.choose(&self.table, task, self.quantities[task], &self.wishes[task]);
        &self.chooser.best.booking
    }

    fn place_once(&mut self, id: TaskId) {
        let (table, wish, quantity) = (&self.table, &self.wishes[id], self.quantities[id]);
        let task = &table.layout.tasks[id];
        let decides = |target: &Time| {
            task.terminal
                && self.is_complete(task.job, Some(id))
                && table.job_end(task.job).is_none_or(|end| end < *target)
        };
        match wish.hold.filter(decides) {
            Some(target) => self.chooser.choose_held(table, id, quantity, wish, target),
            None => self.chooser.choose(table, id, quantity, wish),
        }
        self.table.book(id, &mut self.chooser.best);
    }

    /// The arc into a task that is furthest past its greatest lag and whose source is free to move.
    fn worst_lag(&self, task: TaskId) -> Option<(Time, TaskId, bool)> {
        let (table, tasks) = (&self.table, &self.table.layout.tasks);
        let arcs = tasks[task].arcs.iter().filter(|arc| tasks[arc.from].pinned.is_none());
        arcs.map(|arc| (table.overstretch(arc, &table.bookings[task]), arc.from, arc.kind.leaves_end()))
            .filter(|&(over, ..)| over > 0)
            .max()
    }

    /// Delays predecessors until the greatest lags into `task` hold, and those that this breaks in turn.
    fn close_up(&mut self, task: TaskId) {
        let (outside, behind_all) = (self.lifted.len(), self.table.latest);
        let (mut watched, mut floors) = (vec![task], Vec::new());
        let (mut round, mut last, mut repeats) = (0, None, 0);
        let weary = self.table.effort() + DELAY_EFFORT;
        while round < DELAYS + LAST_DELAYS && self.table.effort() < weary {
            let Some((over, source, by_end)) = watched.iter().find_map(|&task| self.worst_lag(task)) else {
                return;
            };
            // A delay that leaves the very same gap, time after time, only drags the follower along.
            repeats = if last.replace((over, source)) == Some((over, source)) { repeats + 1 } else { 0 };
            if repeats == 3 {
                (round, repeats) = (if round <= DELAYS { DELAYS } else { DELAYS + LAST_DELAYS }, 0);
            }
            let (span, wish) = (self.table.bookings[source].span, &mut self.wishes[source]);
            floors.push((source, wish.start_floor, wish.end_floor));
            if by_end {
                wish.end_floor = span.to + over
            } else {
                wish.start_floor = span.from + over
            }
            if round == DELAYS {
                wish.start_floor = wish.start_floor.max(behind_all);
            }
            self.evict([source].into_iter());
            self.place_again(outside, &mut watched);
            round += 1;
        }
        if watched.iter().all(|&task| self.worst_lag(task).is_none()) {
            return;
        }
        // No delay helps, so none should stay.
        for &(source, start_floor, end_floor) in floors.iter().rev() {
            (self.wishes[source].start_floor, self.wishes[source].end_floor) = (start_floor, end_floor);
        }
        self.evict(floors.iter().map(|&(source, ..)| source));
        self.place_again(outside, &mut watched);
    }

    /// Places what was lifted after the first `outside` tasks, and adds it to `watched`.
    fn place_again(&mut self, outside: usize, watched: &mut Vec<TaskId>) {
        let mut again = self.lifted.split_off(outside);
        sort_by_number(&mut again, |&task| self.table.layout.tasks[task].rank as i64);
        for task in again {
            self.place_once(task);
            if !watched.contains(&task) {
                watched.push(task);
            }
        }
    }
}
