//! What the ordering rules know of each task before anything is placed.

use crate::build::{Layout, TaskId};
use crate::model::JobId;
use crate::sort::{rank_of, sort_by_number, sort_by_numbers};
use crate::time::Time;

/// By task, in seconds. A sub-order is as urgent as the most urgent job that waits for it.
pub struct Facts {
    /// The tasks, each after those that it waits for.
    pub ranked: Vec<TaskId>,
    /// The due date. A job without one has the latest of the others.
    pub due: Vec<Time>,
    /// The priority, as a number that sorts alike.
    pub priority: Vec<i64>,
    /// The shortest processing time.
    pub length: Vec<Time>,
    /// The longest chain of work from its start on.
    pub tail: Vec<Time>,
    /// The earliest start in an empty shop.
    pub head: Vec<Time>,
    /// The latest start that keeps every due date in an empty shop.
    pub latest: Vec<Time>,
    /// The most tasks of its own job that it waits for in a row.
    depth: Vec<i64>,
}

impl Facts {
    pub fn new(layout: &Layout) -> Self {
        let (tasks, jobs) = (&layout.tasks, &layout.shop.jobs);
        let mut ranked: Vec<TaskId> = (0..tasks.len()).collect();
        sort_by_number(&mut ranked, |&task| tasks[task].rank as i64);
        let last_due = jobs.iter().filter_map(|job| job.due).max().unwrap_or(0);
        let mut due: Vec<Time> = tasks.iter().map(|task| jobs[task.job].due.unwrap_or(last_due)).collect();
        let mut priority: Vec<i64> =
            tasks.iter().map(|task| jobs[task.job].priority.map_or(i64::MAX, rank_of)).collect();
        let length: Vec<Time> = tasks
            .iter()
            .map(|task| {
                layout.ways[task.ways.clone()].iter().map(|way| way.work.of(task.quantity)).min().unwrap_or(0)
            })
            .collect();
        let mut head: Vec<Time> = tasks.iter().map(|task| task.release).collect();
        let mut latest: Vec<Time> = due.iter().zip(&length).map(|(due, length)| due - length).collect();
        let (mut tail, mut depth) = (length.clone(), vec![0; tasks.len()]);
        for &task in &ranked {
            for arc in &tasks[task].arcs {
                head[task] = head[task].max(head[arc.from] + length[arc.from] + arc.min);
                if tasks[arc.from].job == tasks[task].job {
                    depth[task] = depth[task].max(depth[arc.from] + 1);
                }
            }
        }
        for &task in ranked.iter().rev() {
            for arc in &tasks[task].arcs {
                let (from, span) = (arc.from, length[arc.from] + arc.min);
                due[from] = due[from].min(due[task]);
                priority[from] = priority[from].min(priority[task]);
                tail[from] = tail[from].max(tail[task] + span);
                latest[from] = latest[from].min(latest[task] - span);
            }
        }
        Self { ranked, due, priority, length, tail, head, latest, depth }
    }

    /// The jobs by the key of their first task; among equals, a sub-order before the job that waits for it.
    pub fn jobs_by(&self, layout: &Layout, key: impl Fn(TaskId) -> [i64; 3]) -> Vec<JobId> {
        let mut jobs: Vec<JobId> = (0..layout.jobs.len()).collect();
        sort_by_numbers(&mut jobs, |&job| {
            let first = layout.jobs[job].tasks.start;
            let [a, b, c] = key(first);
            [a, b, c, layout.tasks[first].rank as i64]
        });
        jobs
    }

    /// A job's tasks, one set of eligible ones after another, each set by release.
    pub fn tasks_of(&self, layout: &Layout, job: JobId) -> Vec<TaskId> {
        let mut tasks: Vec<TaskId> = layout.jobs[job].tasks.clone().collect();
        sort_by_numbers(&mut tasks, |&task| [self.depth[task], layout.tasks[task].release, 0, 0]);
        tasks
    }
}
