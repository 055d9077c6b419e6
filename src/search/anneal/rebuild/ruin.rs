//! Chooses what a move takes off the timetable.

use rand::Rng;
use rand::seq::IndexedRandom;

use super::Rebuild;
use crate::build::TaskId;
use crate::model::JobId;
use crate::search::Random;
use crate::search::anneal::energy::Energy;
use crate::time::Time;

/// A job with more tasks than this is taken off in part.
const LARGE_JOB: usize = 24;
/// About the most tasks in a slice of time.
const SLICE: usize = 48;

/// What has been taken off.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ruin {
    /// The task that the move is about.
    pub seed: TaskId,
    /// Whether all work of a stretch of time went, rather than the jobs in the seed's way.
    pub slice: bool,
}

impl Rebuild {
    /// Lifts tasks, and leaves them in `self.tasks` and their jobs in `self.jobs`.
    pub(super) fn ruin(&mut self, energy: &Energy, random: &mut Random) -> Ruin {
        let seed = self.seed(energy, random);
        let small = self.layout.tasks.len() <= SLICE;
        let slice = random.random_bool(if small { 0.5 } else { 0.03 });
        self.take(seed, random.random_bool(0.8));
        if slice {
            self.take_slice(seed, random)
        } else {
            self.take_rivals(random)
        }
        if random.random_bool(0.3) {
            self.take_dropped(random);
        }
        let mut next = 0;
        while next < self.tasks.members().len() {
            let batch = next..self.tasks.members().len();
            next = batch.end;
            self.builder.evict(self.tasks.members()[batch.clone()].iter().copied());
            while let Some(task) = self.builder.lifted.pop() {
                self.tasks.insert(task);
            }
            batch.for_each(|index| self.take_ties(self.tasks.members()[index]));
        }
        for &task in self.tasks.members() {
            self.jobs.insert(self.layout.tasks[task].job);
        }
        Ruin { seed, slice }
    }

    /// A task of a job, more often of a costly one.
    fn seed(&self, energy: &Energy, random: &mut Random) -> TaskId {
        let rivals = if random.random_bool(0.5) { 3 } else { 1 };
        let tasks =
            (0..rivals).map(|_| self.layout.movable[random.random_range(0..self.layout.movable.len())]);
        let cost = |task: TaskId| {
            let job = self.layout.tasks[task].job;
            energy.job(job, self.ledger.end(job))
                + energy.booking(&self.layout, &self.builder.table.bookings()[task])
        };
        let (_, task) =
            tasks.map(|task| (cost(task), task)).max_by(|a, b| a.0.total_cmp(&b.0)).expect("one is drawn");
        let first = self.layout.jobs[self.layout.tasks[task].job].tasks.start;
        if self.builder.quantities[task] > 0.0 { task } else { first }
    }

    /// Marks a task, or its whole job.
    fn take(&mut self, task: TaskId, whole: bool) {
        let job = self.layout.tasks[task].job;
        if (whole && self.layout.jobs[job].tasks.len() <= LARGE_JOB) || self.ledger.end(job).is_none() {
            self.take_job(job);
        }
        self.tasks.insert(task);
    }

    pub(super) fn take_job(&mut self, job: JobId) {
        for task in self.layout.jobs[job].tasks.clone().filter(|&task| self.builder.quantities[task] > 0.0) {
            self.tasks.insert(task);
        }
    }

    /// Marks what a task cannot move or come back without: the far end of a greatest lag, a dropped job.
    fn take_ties(&mut self, task: TaskId) {
        let layout = self.layout.clone();
        for arc in &layout.tasks[task].arcs {
            let dropped = self.ledger.end(layout.tasks[arc.from].job).is_none();
            if self.builder.quantities[arc.from] > 0.0 && (dropped || arc.max != crate::time::NEVER) {
                self.take(arc.from, false);
            }
        }
    }

    /// A moment at which a task might run instead.
    fn moment_for(&self, task: TaskId, random: &mut Random) -> Time {
        let (booking, job) = (&self.builder.table.bookings()[task], self.layout.tasks[task].job);
        let (release, due) = (self.layout.tasks[task].release, self.layout.shop.jobs[job].due);
        let reach = (self.task_length * 3.0) as Time;
        let (from, to) = match random.random_range(0..3) {
            _ if !booking.placed => (release, due.unwrap_or(0).max(release) + reach),
            0 => (release, booking.span.to),
            1 => (booking.ready, booking.span.to),
            _ => (booking.span.from - reach, booking.span.to + reach),
        };
        random.random_range(from..=to.max(from))
    }

    /// Marks runs of tasks that hold lanes which the marked ones could use, when they could use them.
    fn take_rivals(&mut self, random: &mut Random) {
        let layout = self.layout.clone();
        for _ in 0..random.random_range(1..=3) {
            let task = *self.tasks.members().choose(random).expect("the seed is marked");
            let (time, booking) = (self.moment_for(task, random), &self.builder.table.bookings()[task]);
            let way = &layout.ways[random.random_range(layout.tasks[task].ways.clone())];
            let lane = match booking.seats.choose(random) {
                Some(seat) if random.random_bool(0.4) => Some(seat.lane),
                _ => way.slots.choose(random).and_then(|slot| slot.candidates.choose(random)).copied(),
            };
            let mut run = [None; 3];
            if let Some(lane) = lane.filter(|&lane| layout.lanes[lane].is_unit()) {
                let length = random.random_range(1..=2);
                let tasks = self.builder.table.tasks_from(lane, time, random.random_range(0..length));
                run.iter_mut().zip(tasks.take(length)).for_each(|(place, task)| *place = Some(task));
            }
            run[0] = run[0].or_else(|| self.any_near(time, random));
            for task in run.into_iter().flatten() {
                self.take(task, random.random_bool(0.7));
            }
        }
    }

    /// A placed task that starts near a moment.
    fn any_near(&self, time: Time, random: &mut Random) -> Option<TaskId> {
        let bookings = self.builder.table.bookings();
        let drawn = (0..(bookings.len() / 4).clamp(1, 24)).map(|_| random.random_range(0..bookings.len()));
        drawn
            .filter(|&task| bookings[task].placed)
            .min_by_key(|&task| (bookings[task].span.from - time).abs())
    }

    /// Marks the tasks that run next from a moment on, so that they can all shift.
    fn take_slice(&mut self, seed: TaskId, random: &mut Random) {
        let (time, layout) = (self.moment_for(seed, random), self.layout.clone());
        let table = &self.builder.table;
        if layout.tasks.len() <= SLICE {
            let later =
                |&task: &TaskId| table.bookings()[task].placed && table.bookings()[task].span.to >= time;
            (0..layout.tasks.len()).filter(later).for_each(|task| _ = self.tasks.insert(task));
            return;
        }
        let (length, wanted) = (random.random_range(3..=12), random.random_range(SLICE / 4..=SLICE));
        let mut next = 0;
        while let Some(&task) = self.tasks.members().get(next).filter(|_| self.tasks.members().len() < wanted)
        {
            next += 1;
            for lane in table.bookings()[task].lanes() {
                table.tasks_from(lane, time, 0).take(length).for_each(|other| _ = self.tasks.insert(other));
            }
            if let Some(other) = self.any_near(time, random) {
                self.tasks.insert(other);
            }
        }
    }

    /// Gives a dropped job another chance.
    fn take_dropped(&mut self, random: &mut Random) {
        let drawn = (0..8).map(|_| random.random_range(0..self.layout.jobs.len()));
        if let Some(job) = drawn.into_iter().find(|&job| self.ledger.end(job).is_none()) {
            self.take_job(job);
        }
    }
}
