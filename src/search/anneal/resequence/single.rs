//! One machine with setups and jobs of one task. A move shifts whole stretches of the queue, so a bound from
//! prefix sums refuses nearly every move before any job is priced.

use std::ops::Range;
use std::rc::Rc;

use rand::Rng;

use super::convert::Snapshot;
use crate::build::{Layout, TaskId, Timetable};
use crate::model::Plan;
use crate::objective::{Ledger, Measure};
use crate::search::Random;
use crate::search::anneal::energy::Energy;
use crate::search::anneal::walk::{Climate, Cooling, Walk};
use crate::sort::sort_by_number;
use crate::time::{NEVER, Time};

/// The most jobs, since the setups of all pairs are held in a table.
const MOST_JOBS: usize = 1_000;
/// The lengths of the runs that move, each as often as it should be drawn.
const RUNS: [u8; 16] = [1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 6, 8, 10, 13];

/// The walk over one machine's queue. Task numbers are job numbers here.
pub struct SingleMachine {
    layout: Rc<Layout>,
    /// `setups[previous * count + next]`; the last row is for the first job.
    setups: Vec<Time>,
    /// The same table with each row's jobs in place of its times, the shortest setup first.
    nearest: Vec<TaskId>,
    works: Vec<Time>,
    order: Vec<TaskId>,
    position: Vec<usize>,
    /// When the job at each position can begin; one more entry holds the last end.
    free: Vec<Time>,
    /// The price of a second's delay to all the jobs before each position.
    slopes: Vec<f64>,
    ledger: Ledger,
    best: Snapshot,
    /// Moves until the slopes are worked out again, in case the prices have changed.
    until_refresh: usize,
    /// The energy of one mean setup's delay to the best plan's jobs, and whether that plan is new.
    pressure: f64,
    fresh_best: bool,
}

impl SingleMachine {
    /// Starts from a timetable, if the shop is one machine that never waits, and delay has a convex price.
    pub fn new(table: &Timetable) -> Option<Self> {
        let (layout, count) = (table.layout.clone(), table.bookings().len());
        let (shop, [lane]) = (&layout.shop, layout.lanes.as_slice()) else { return None };
        let plain = lane.is_unit() && lane.calendar.is_none() && !lane.has_downtime && !lane.has_speeds;
        let free = layout.tasks.iter().all(|task| {
            task.arcs.is_empty() && task.release == 0 && task.deadline == NEVER && task.pinned.is_none()
        });
        let one_way = layout.ways.len() == count && layout.ways.iter().all(|way| way.slots.len() == 1);
        let mut terms = shop.objective.iter().flat_map(|level| &level.terms);
        let convex = shop.period.is_none() && terms.all(|(measure, _)| *measure != Measure::TardyJobs);
        if !(plain
            && free
            && one_way
            && convex
            && count == shop.jobs.len()
            && (4..=MOST_JOBS).contains(&count))
        {
            return None;
        }
        let previous = layout.ways.iter().map(|way| Some(way.family)).chain([None]);
        let row = |previous| layout.ways.iter().map(move |way| (previous, way));
        let best = Snapshot::of(&layout, table.bookings())?;
        let mut walk = Self {
            setups: previous
                .flat_map(row)
                .map(|(from, way)| layout.setup(0, from, way.family, way.setup))
                .collect(),
            works: table.bookings().iter().map(|booking| booking.work).collect(),
            nearest: Vec::new(),
            order: Vec::new(),
            position: vec![0; count],
            free: vec![0; count + 1],
            slopes: vec![0.0; count + 1],
            ledger: table.ledger(),
            until_refresh: 0,
            pressure: 1.0,
            fresh_best: true,
            layout,
            best,
        };
        for (previous, row) in walk.setups.chunks(count).enumerate() {
            let mut jobs: Vec<(Time, TaskId)> = row.iter().copied().zip(0..).collect();
            jobs.get_mut(previous).into_iter().for_each(|itself| itself.0 = NEVER);
            sort_by_number(&mut jobs, |job| job.0);
            walk.nearest.extend(jobs.iter().map(|&(_, job)| job));
        }
        walk.return_to_best();
        Some(walk)
    }

    /// The setup between the jobs at two positions; the one before the first is the machine's initial state.
    #[inline]
    fn setup(&self, previous: usize, next: usize) -> Time {
        let count = self.order.len();
        let row = self.order.get(previous).copied().unwrap_or(count);
        self.order.get(next).map_or(0, |&job| self.setups[row * count + job])
    }

    fn retime(&mut self) {
        (self.ledger.setup_time, self.ledger.setup_count) = (0, 0);
        for position in 0..self.order.len() {
            let (job, setup) = (self.order[position], self.setup(position.wrapping_sub(1), position));
            self.free[position + 1] = self.free[position] + setup + self.works[job];
            self.position[job] = position;
            self.ledger.setup_time += setup;
            self.ledger.setup_count += isize::from(setup > 0);
            self.ledger.set_end(job, Some(self.free[position + 1]));
        }
        self.until_refresh = 0;
    }

    fn refresh(&mut self, energy: &Energy) {
        for (position, &job) in self.order.iter().enumerate() {
            let end = self.free[position + 1];
            self.slopes[position + 1] =
                self.slopes[position] + energy.job(job, Some(end + 1)) - energy.job(job, Some(end));
        }
        if std::mem::take(&mut self.fresh_best) {
            let count = self.order.len() as f64;
            let setup = (self.setups.iter().sum::<Time>() as f64 / self.setups.len() as f64)
                .max(0.1 * self.free[self.order.len()] as f64 / count);
            self.pressure = (setup * self.slopes[self.order.len()]).max(0.05);
        }
        self.until_refresh = 50 * self.order.len();
    }

    /// Two stretches that trade places around a third, which may be empty: first, middle, second.
    #[inline]
    fn draw(&self, random: &mut Random) -> Option<[Range<usize>; 3]> {
        let (bits, count) = (random.random::<u64>(), self.order.len());
        let place = |shift: u32| (((bits >> shift) & 0xffff) as usize * (count + 1)) >> 16;
        let run = |shift: u32| usize::from(RUNS[(bits >> shift) as usize % RUNS.len()]);
        if bits >> 60 < 11 {
            // Three cuts, where the job before one gets the job after the next: by choice, a cheap successor.
            let successor = |cut: usize, shift: u32| {
                let row = self.order.get(cut.wrapping_sub(1)).copied().unwrap_or(count);
                let rank = ((bits >> shift) & 0xf).min((bits >> (shift + 4)) & 0xf) as usize;
                self.position[self.nearest[row * count + rank.min(count - 1)]]
            };
            let (one, two) = (place(0), successor(place(0), 16));
            let three = match (bits >> 40) % 4 {
                0 => two + run(32),
                1 => one.checked_sub(run(32))?,
                _ => successor(two, 24),
            };
            let mut turns = [[one, two, three], [two, three, one], [three, one, two]].into_iter();
            let [from, cut, to] = turns.find(|&[from, cut, to]| from < cut && cut < to && to <= count)?;
            return Some([from..cut, cut..cut, cut..to]);
        }
        let (from, to) = (place(0).min(place(16)), place(0).max(place(16)));
        let (cut, resume) = match (bits >> 40) % 4 {
            0 => (from + run(32), from + run(32)),
            1 => (to.checked_sub(run(32))?, to.checked_sub(run(32))?),
            2 => (from + run(32), to.checked_sub(run(36))?),
            _ => Some(from + (((bits >> 48) as usize * (to - from)) >> 16)).map(|cut| (cut, cut))?,
        };
        (from < cut && cut <= resume && resume < to).then_some([from..cut, cut..resume, resume..to])
    }
}

impl Walk for SingleMachine {
    fn try_move(&mut self, climate: &mut Climate, random: &mut Random) -> bool {
        let energy = climate.energy;
        if self.until_refresh == 0 {
            self.refresh(energy);
        }
        self.until_refresh -= 1;
        climate.effort += 4;
        let Some([first, middle, second]) = self.draw(random) else { return false };
        let (from, to) = (first.start, second.end);
        let stretches = [second.clone(), middle.clone(), first.clone(), to..self.order.len()];
        let (mut time, mut last, mut rise, mut shifts) = (self.free[from], from.wrapping_sub(1), 0.0, [0; 4]);
        for (stretch, shift) in
            stretches.iter().zip(&mut shifts).filter(|(stretch, _)| stretch.start < stretch.end)
        {
            let (old, new) =
                (self.setup(stretch.start.wrapping_sub(1), stretch.start), self.setup(last, stretch.start));
            *shift = time + new - self.free[stretch.start] - old;
            rise += energy.setup(new) - energy.setup(old);
            rise += *shift as f64 * (self.slopes[stretch.end] - self.slopes[stretch.start]);
            (time, last) = (self.free[stretch.end] + *shift, stretch.end - 1);
        }
        if rise > 20.0 * climate.temperature {
            return false;
        }
        // Prices are convex, so each job's true change can only add to the bound.
        let threshold = climate.threshold(random);
        for part in [2, 0, 3, 1].into_iter().filter(|&part| shifts[part] != 0) {
            for position in stretches[part].clone() {
                if rise > threshold {
                    return false;
                }
                let (job, end, shift) = (self.order[position], self.free[position + 1], shifts[part]);
                let bound = shift as f64 * (self.slopes[position + 1] - self.slopes[position]);
                rise += energy.job(job, Some(end + shift)) - energy.job(job, Some(end)) - bound;
                climate.effort += 1;
            }
        }
        if rise > threshold {
            return false;
        }
        self.order[from..to].rotate_right(second.len());
        self.order[from + second.len()..to].rotate_right(middle.len());
        self.retime();
        climate.effort += 2 * self.order.len();
        true
    }

    fn ledger(&mut self) -> &mut Ledger {
        &mut self.ledger
    }

    fn keep_as_best(&mut self) {
        self.best.order.clone_from(&self.order);
        self.fresh_best = true;
    }

    fn return_to_best(&mut self) {
        self.order.clone_from(&self.best.order);
        self.retime();
    }

    fn best(&self) -> Plan {
        self.best.plan(&self.layout).expect("one open machine can run any order")
    }

    fn cooling(&self) -> Cooling {
        let enough = 3000.0 * (self.order.len() as f64).powi(2);
        // What a changed setup costs grows with the jobs that it delays.
        let scale = self.pressure.sqrt();
        Cooling { hot: scale * 0.4, cold: scale * 0.02, sweeps: 20_000.0, sweeps_each: f64::INFINITY, enough }
    }
}
