//! Chooses the order, the taste and the wishes with which lifted tasks go back.

use rand::Rng;
use rand::seq::IndexedRandom;

use super::Rebuild;
use super::ruin::Ruin;
use crate::build::{NONE, TaskId, Taste, Wish, equal_sizes};
use crate::model::{JobId, Split};
use crate::search::Random;
use crate::search::anneal::energy::Energy;
use crate::time::Time;

impl Rebuild {
    /// Fills the list and the wishes for the tasks that the ruin has lifted.
    pub(super) fn plan_recreation(&mut self, ruin: Ruin, energy: &Energy, random: &mut Random) {
        let (layout, job) = (self.layout.clone(), self.layout.tasks[ruin.seed].job);
        if layout.shop.jobs[job].split == Split::Auto && random.random_bool(0.4) {
            self.resize(job, random);
        }
        if layout.jobs[job].droppable && random.random_bool(0.15) {
            self.filling.leave_out(&mut self.builder, job);
            self.absorb_lifted();
        }
        self.filling.prunes = random.random_bool(0.9);
        let mut factor = || random.random_range(-1.0..1.0f64).exp();
        let Taste { work, setup, cost, waste, trials } = self.taste;
        let cost = cost.max(energy.cost * self.task_length) * factor();
        let setup = setup.max(energy.setup_time * self.task_length) * factor();
        self.builder.set_taste(Taste { work: work * factor(), setup, cost, waste: waste * factor(), trials });
        self.filling.list.clear();
        if ruin.slice || random.random_bool(0.15) {
            self.list_by_time(ruin.seed, random);
        } else {
            self.list_by_job(job, random);
        }
        let small = self.layout.tasks.len() < 50;
        if random.random_bool(if small || energy.has_whole_prices() { 0.6 } else { 0.1 }) {
            self.whim(ruin.seed, random);
            while random.random_bool(0.4) {
                self.whim(*self.tasks.members().choose(random).expect("the seed is lifted"), random);
            }
        }
        for index in 0..self.jobs.members().len() {
            let job = self.jobs.members()[index];
            if energy.minds_earliness(job) {
                self.hold(job, random);
            }
        }
    }

    /// Whole jobs, one after another.
    fn list_by_job(&mut self, seed: JobId, random: &mut Random) {
        let (layout, rule) = (&*self.layout, random.random_range(0..4));
        let noise = self.task_length * (4.0 * random.random::<f64>()).exp();
        for &job in self.jobs.members() {
            let tasks = layout.jobs[job].tasks.clone().filter(|&task| self.tasks.contains(task));
            let (facts, bookings) = (&layout.shop.jobs[job], self.builder.table.bookings());
            let work: Time = tasks.clone().map(|task| bookings[task].work).sum();
            let first = tasks.clone().map(|task| bookings[task].span.from).min().unwrap_or(0);
            let key = match rule {
                0 => random.random(),
                1 => work as f64 / (facts.weight + 1e-9) * random.random_range(0.5..2.0),
                2 => facts.due.unwrap_or(first) as f64 + noise * random.random::<f64>(),
                _ if job == seed => f64::MIN,
                _ => first as f64 + noise * random.random::<f64>(),
            };
            self.filling.list.extend(tasks.map(|task| (key, task)));
        }
    }

    /// Single tasks in about the order they had, but for the seed, which moves.
    fn list_by_time(&mut self, seed: TaskId, random: &mut Random) {
        let (layout, bookings) = (&*self.layout, self.builder.table.bookings());
        let starts = || self.tasks.members().iter().map(|&task| bookings[task].span.from);
        let width = (starts().max().unwrap_or(0) - starts().min().unwrap_or(0)) as f64 + self.task_length;
        let shift = width * random.random_range(-1.0..1.0);
        let noise = [0.0, self.task_length, 2.0 * width][random.random_range(0..3)] * random.random::<f64>();
        let (stay, whole) = ([0.0, 0.8, 1.0][random.random_range(0..3)], random.random_bool(0.5));
        for &task in self.tasks.members() {
            let booking = &bookings[task];
            let moved = task == seed || (whole && layout.tasks[task].job == layout.tasks[seed].job);
            let key =
                booking.span.from as f64 + noise * random.random::<f64>() + if moved { shift } else { 0.0 };
            self.filling.list.push((key, task));
            if !moved && layout.tasks[task].ways.contains(&booking.way) && random.random_bool(stay) {
                self.builder.wishes[task] = Wish::same_as(booking);
            }
        }
    }

    /// Makes a choice for a task that the taste might never make.
    fn whim(&mut self, task: TaskId, random: &mut Random) {
        let way = random.random_range(self.layout.tasks[task].ways.clone());
        let slots = self.layout.ways[way].slots.iter();
        let lanes = slots.map(|slot| slot.candidates.choose(random).filter(|_| random.random_bool(0.7)));
        let lanes = lanes.map(|lane| lane.copied().unwrap_or(NONE)).collect();
        let mut wish = Wish { way: Some(way), lanes, patient: random.random_bool(0.3), ..Wish::default() };
        // Waiting for another task can spare a setup that filling the first gap would cause.
        if random.random_bool(0.25) {
            let other = &self.builder.table.bookings()[*self.tasks.members().choose(random).unwrap_or(&task)];
            wish.start_floor = if random.random() { other.span.to } else { other.span.from };
        }
        self.builder.wishes[task] = wish;
    }

    /// Says where a job that pays for earliness should aim to end.
    fn hold(&mut self, job: JobId, random: &mut Random) {
        let due = self.layout.shop.jobs[job].due;
        let other = *self.jobs.members().choose(random).unwrap_or(&job);
        let (end, others_end) = (self.ledger.end(job), self.ledger.end(other));
        let hold = match random.random_range(0..14) {
            0 => None,
            1 => due.min(end),
            2 => due.min(others_end),
            // Just before another task, or as much later as a job that waits for this one can bear.
            3 => due.min(
                self.tasks
                    .members()
                    .choose(random)
                    .map(|&task| self.builder.table.bookings()[task].span.from),
            ),
            4 => {
                let slack = self.layout.shop.jobs[other].due.zip(others_end).map(|(due, end)| due - end);
                due.min(end.zip(slack).map(|(end, slack)| end + slack))
            }
            _ => due,
        };
        for &task in self.layout.jobs[job].terminals.iter().filter(|&&task| self.tasks.contains(task)) {
            self.builder.wishes[task].hold = hold;
        }
    }

    /// Gives a job other batches: one more or fewer of equal size, or some pieces moved between two.
    fn resize(&mut self, job: JobId, random: &mut Random) {
        let layout = self.layout.clone();
        let (own, facts) = (&layout.jobs[job], &layout.shop.jobs[job]);
        self.builder.evict(own.tasks.clone());
        self.absorb_lifted();
        let sizes = own.tasks.clone().step_by(facts.ops.len()).map(|task| self.builder.quantities[task]);
        let mut sizes: Vec<f64> = sizes.take_while(|&size| size > 0.0).collect();
        let (from, to) = (random.random_range(0..sizes.len()), random.random_range(0..=sizes.len()));
        if random.random_bool(0.4) || from == to || to == own.batches {
            let near = (sizes.len() + random.random_range(0..=2)).saturating_sub(1);
            let count = if random.random_bool(0.2) { random.random_range(1..=own.batches) } else { near };
            sizes = equal_sizes(facts.quantity, count.clamp(own.fewest_batches, own.batches));
        } else {
            let most = sizes[from] - f64::from(sizes.len() <= own.fewest_batches);
            let pieces = (most + 1.0).powf(random.random()).round().min(most);
            sizes.push(0.0);
            (sizes[from], sizes[to]) = (sizes[from] - pieces, sizes[to] + pieces);
            sizes.retain(|&size| size > 0.0);
        }
        for task in own.tasks.clone() {
            let size = sizes.get(layout.tasks[task].batch).copied().unwrap_or(0.0);
            self.old_sizes.push((task, std::mem::replace(&mut self.builder.quantities[task], size)));
            if size > 0.0 {
                self.tasks.insert(task);
            }
        }
    }
}
