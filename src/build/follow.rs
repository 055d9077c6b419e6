//! Places tasks in a given order, and leaves out the jobs that cannot be kept.

use super::{Builder, TaskId};
use crate::model::JobId;
use crate::sort::sort_by_number;

/// An order of tasks on its way onto a timetable. A task that comes before one it waits for is put off until then.
#[derive(Clone, Debug)]
pub struct Queue {
    waiting: Vec<bool>,
    left_out: Vec<bool>,
    stack: Vec<TaskId>,
}

impl Queue {
    /// For a builder that has placed nothing yet.
    pub fn new(builder: &Builder) -> Self {
        let layout = &builder.table.layout;
        Self {
            waiting: vec![false; layout.tasks.len()],
            left_out: vec![false; layout.jobs.len()],
            stack: Vec::new(),
        }
    }

    /// Whether a job is left out.
    pub fn is_left_out(&self, job: JobId) -> bool {
        self.left_out[job]
    }

    /// Places a task as soon as it is due, with `place`. A job that may be dropped is, rather than break a limit.
    pub fn push(&mut self, builder: &mut Builder, task: TaskId, mut place: impl FnMut(&mut Builder, TaskId)) {
        let layout = builder.table.layout.clone();
        self.waiting[task] = true;
        self.stack.push(task);
        while let Some(task) = self.stack.pop() {
            let job = layout.tasks[task].job;
            if self.left_out[job] || !builder.is_due(task) {
                continue;
            }
            place(builder, task);
            if layout.jobs[job].droppable && builder.table.bookings()[task].excess > 0 {
                self.leave_out(builder, job);
            } else {
                self.stack
                    .extend(layout.tasks[task].followers.iter().rev().filter(|&&next| self.waiting[next]));
            }
        }
    }

    /// Takes a job off, and all that wait for it.
    pub fn leave_out(&mut self, builder: &mut Builder, job: JobId) {
        let (layout, mut jobs) = (builder.table.layout.clone(), vec![job]);
        while let Some(job) = jobs.pop() {
            if !std::mem::replace(&mut self.left_out[job], true) {
                let tasks = layout.jobs[job].tasks.clone();
                builder.evict(tasks.clone());
                jobs.extend(
                    layout.tasks[tasks]
                        .iter()
                        .flat_map(|task| &task.followers)
                        .map(|&next| layout.tasks[next].job),
                );
            }
        }
        // Others may have gone with them, for a setup that no longer fits.
        let mut lifted = std::mem::take(&mut builder.lifted);
        sort_by_number(&mut lifted, |&task| -builder.table.bookings()[task].span.from);
        self.stack.extend(lifted);
    }
}
