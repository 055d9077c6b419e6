//! The classic job shop: chains of tasks, each on its one machine, which is always open. Timing is then so
//! simple that one sweep without branches is several times quicker than following a ripple.

use std::mem::swap;
use std::rc::Rc;

use rand::Rng;

use super::convert::Snapshot;
use crate::build::{Layout, TaskId, Timetable};
use crate::model::{JobId, LinkType, Plan};
use crate::objective::Ledger;
use crate::search::Random;
use crate::search::anneal::energy::Energy;
use crate::search::anneal::walk::{Climate, Cooling, Walk};
use crate::time::{NEVER, Time};

/// A sweep grows with the shop, and a ripple does not.
const MOST_TASKS: usize = 1_000;

#[derive(Clone, Copy, Default)]
struct Node {
    /// The tasks before it in its job and on its machine, and after it there. The last node stands for none.
    in_job: u32,
    before: u32,
    after: u32,
    lag: Time,
    release: Time,
    work: Time,
}

/// The walk that lets a task on the longest path to a costly job overtake the one that it waits for.
pub struct JobShop {
    layout: Rc<Layout>,
    nodes: Vec<Node>,
    /// Every task comes after those that it waits for.
    order: Vec<TaskId>,
    position: Vec<usize>,
    ends: Vec<Time>,
    /// The task that ends each job.
    lasts: Vec<TaskId>,
    task_length: Time,
    ledger: Ledger,
    best: Snapshot,
    /// The move at hand: its ends, its stretch of the order, and which tasks of that must go later.
    new_ends: Vec<Time>,
    stretch: Vec<TaskId>,
    delayed: Vec<TaskId>,
    is_delayed: Vec<bool>,
    queued: Vec<TaskId>,
}

impl JobShop {
    /// Whether the shop is of this kind, given that lists can describe it.
    pub fn suits(layout: &Layout) -> bool {
        nodes(layout).is_some()
    }

    /// Starts from the order of a timetable.
    pub fn new(table: &Timetable, task_length: f64) -> Option<Self> {
        let (layout, count) = (table.layout.clone(), table.bookings().len());
        let nodes = nodes(&layout)?;
        let mut walk = Self {
            lasts: layout.jobs.iter().map(|job| job.terminals[0]).collect(),
            best: Snapshot::of(&layout, table.bookings())?,
            order: Vec::new(),
            position: vec![0; count],
            ends: vec![0; count + 1],
            task_length: (task_length as Time).max(1),
            ledger: table.ledger(),
            new_ends: vec![0; count + 1],
            stretch: Vec::new(),
            delayed: Vec::new(),
            is_delayed: vec![false; count + 1],
            queued: vec![0; count + 1],
            layout,
            nodes,
        };
        walk.return_to_best();
        Some(walk)
    }

    /// A task that waits for its machine, on the longest path to a job's end.
    fn queued_for(&mut self, job: JobId, random: &mut Random) -> Option<TaskId> {
        let (mut task, mut count) = (self.lasts[job], 0);
        while task != self.order.len() {
            let node = &self.nodes[task];
            let ready = (self.ends[node.in_job as usize] + node.lag).max(node.release);
            let queues = self.ends[node.before as usize] > ready;
            self.queued[count] = task;
            count += usize::from(queues);
            task = if queues { node.before } else { node.in_job } as usize;
        }
        (count > 0).then(|| self.queued[random.random_range(0..count as u32) as usize])
    }

    /// Lets `second` go before `first`, which is just before it on their machine.
    fn overtake(&mut self, first: TaskId, second: TaskId) {
        let (before, after) = (self.nodes[first].before, self.nodes[second].after);
        self.nodes[before as usize].after = second as u32;
        self.nodes[after as usize].before = first as u32;
        (self.nodes[second].before, self.nodes[second].after) = (before, first as u32);
        (self.nodes[first].before, self.nodes[first].after) = (second as u32, after);
    }

    /// Puts the order between two tasks that have just swapped right, in `stretch`. Fails on a cycle.
    fn reorder(&mut self, first: TaskId, second: TaskId) -> bool {
        self.stretch.clear();
        self.delayed.push(first);
        self.is_delayed[first] = true;
        for &task in &self.order[self.position[first] + 1..=self.position[second]] {
            let node = &self.nodes[task];
            self.is_delayed[task] =
                self.is_delayed[node.in_job as usize] | self.is_delayed[node.before as usize];
            if self.is_delayed[task] { self.delayed.push(task) } else { self.stretch.push(task) }
        }
        let sound = !self.is_delayed[second];
        self.delayed.iter().for_each(|&task| self.is_delayed[task] = false);
        self.stretch.append(&mut self.delayed);
        sound
    }

    fn record_ends(&mut self) {
        self.lasts
            .iter()
            .enumerate()
            .for_each(|(job, &last)| self.ledger.set_end(job, Some(self.ends[last])));
    }

    fn rise(&self, energy: &Energy) -> f64 {
        let changed =
            self.lasts.iter().enumerate().filter(|&(_, &last)| self.new_ends[last] != self.ends[last]);
        changed
            .map(|(job, &last)| {
                energy.job(job, Some(self.new_ends[last])) - energy.job(job, Some(self.ends[last]))
            })
            .sum()
    }
}

fn nodes(layout: &Layout) -> Option<Vec<Node>> {
    let count = layout.tasks.len();
    let simple = layout.settled.is_empty()
        && layout.shop.routes.is_empty()
        && layout.jobs.iter().all(|job| job.terminals.len() == 1);
    (simple && layout.lanes.len() > 1 && count <= MOST_TASKS && layout.ways.len() == count).then_some(())?;
    let mut nodes = vec![Node::default(); count + 1];
    for (task, node) in layout.tasks.iter().zip(&mut nodes) {
        let way = &layout.ways[task.ways.start];
        let [slot] = &way.slots[..] else { return None };
        let [lane] = slot.candidates[..] else { return None };
        let lane = &layout.lanes[lane];
        let always = lane.calendar.is_none() && !lane.has_downtime && !lane.has_speeds && !lane.counted;
        let bare = lane.is_unit() && lane.setups.is_none() && way.setup == 0 && lane.move_time == 0;
        (always && bare && task.deadline == NEVER && task.pinned.is_none()).then_some(())?;
        let (in_job, lag) = match task.arcs[..] {
            [] => (count, 0),
            [arc] if arc.kind == LinkType::FinishStart && arc.carries => {
                (arc.from, arc.min + layout.ways[layout.tasks[arc.from].ways.start].lag_after)
            }
            _ => return None,
        };
        let release = task.release.max(lane.free_from);
        *node =
            Node { in_job: in_job as u32, lag, release, work: way.work.of(task.quantity), ..Node::default() };
    }
    Some(nodes)
}

#[inline(always)]
fn sweep(nodes: &[Node], tasks: &[TaskId], ends: &mut [Time]) {
    for &task in tasks {
        let node = &nodes[task];
        let ready = (ends[node.in_job as usize] + node.lag).max(node.release);
        ends[task] = ready.max(ends[node.before as usize]) + node.work;
    }
}

impl Walk for JobShop {
    fn try_move(&mut self, climate: &mut Climate, random: &mut Random) -> bool {
        let (energy, job) = (climate.energy, random.random_range(0..self.lasts.len() as u32) as usize);
        let end = self.ends[self.lasts[job]];
        climate.effort += 2;
        // A job that only a later level minds gets a turn now and then.
        let gain = energy.job(job, Some(end)) - energy.job(job, Some(end - self.task_length));
        if gain < 0.03 && !random.random_ratio(1, 32) {
            return false;
        }
        let Some(second) = self.queued_for(job, random) else { return false };
        let first = self.nodes[second].before as usize;
        let (from, to) = (self.position[first], self.position[second] + 1);
        climate.effort += 10 + (self.order.len() - from) / 3;
        self.overtake(first, second);
        let keep = self.reorder(first, second) && {
            self.new_ends.copy_from_slice(&self.ends);
            sweep(&self.nodes, &self.stretch, &mut self.new_ends);
            sweep(&self.nodes, &self.order[to..], &mut self.new_ends);
            self.rise(energy) <= climate.threshold(random)
        };
        if keep {
            swap(&mut self.ends, &mut self.new_ends);
            self.order[from..to].copy_from_slice(&self.stretch);
            (from..to).for_each(|position| self.position[self.order[position]] = position);
            self.record_ends();
        } else {
            self.overtake(second, first);
        }
        keep
    }

    fn ledger(&mut self) -> &mut Ledger {
        &mut self.ledger
    }

    fn keep_as_best(&mut self) {
        self.best.order.clone_from(&self.order);
    }

    fn return_to_best(&mut self) {
        self.restore(&self.best.clone());
    }

    fn snapshot(&self) -> Option<Snapshot> {
        Some(Snapshot { order: self.order.clone(), choices: Vec::new() })
    }

    fn restore(&mut self, plan: &Snapshot) {
        let none = plan.order.len() as u32;
        let mut latest = vec![none; self.layout.lanes.len()];
        self.order.clone_from(&plan.order);
        for (position, &task) in self.order.iter().enumerate() {
            let before = std::mem::replace(&mut latest[self.best.choices[task].lanes[0]], task as u32);
            (self.nodes[task].before, self.nodes[task].after) = (before, none);
            self.nodes[before as usize].after = task as u32;
            self.position[task] = position;
        }
        sweep(&self.nodes, &self.order, &mut self.ends);
        self.record_ends();
    }

    fn best(&self) -> Plan {
        self.best.plan(&self.layout).expect("open machines can run any order")
    }

    fn cooling(&self) -> Cooling {
        let enough = 2400.0 * (self.order.len() as f64 + 2.0).powi(2);
        Cooling { hot: 5.0, cold: 1.0, sweeps: 2000.0, sweeps_each: 2000.0, enough }
    }
}
