//! Simulated annealing, for any shop and any objective.

mod course;
mod energy;
mod filling;
mod marks;
mod opening;
mod rebuild;
mod resume;
mod scales;
mod tune;
mod walk;

use std::rc::Rc;

use super::budget::Budget;
use super::{Random, Search};
use crate::build::{BREACH, Builder, Layout, Taste};
use crate::model::{Plan, Shop};
use crate::objective::{Ledger, Score};
use course::Course;
use energy::{Energy, Peaks};
use opening::Opening;
use rebuild::Rebuild;
use scales::Scales;
use tune::tune;
use walk::{Climate, Walk};

/// The work of one step, in the units of [`Climate::effort`].
const STEP_EFFORT: usize = 150_000;
/// The tasks that one step of the opening places.
const OPENING_STEP: usize = 400;

/// What the search is busy with.
enum Phase {
    Opening(Box<Opening>),
    Cooling(Course),
}

/// The search.
pub struct Annealing {
    layout: Rc<Layout>,
    bounds: Vec<Option<f64>>,
    random: Random,
    scales: Scales,
    taste: Taste,
    energy: Energy,
    phase: Phase,
    /// It remembers the best plan.
    walk: Box<dyn Walk>,
    /// Counts the walk's moves.
    budget: Budget,
    best: Score,
    peaks: Peaks,
    current: Score,
    /// How far the present stage has come.
    progress: f64,
}

impl Annealing {
    /// Builds a first plan, or takes over an earlier one.
    pub fn new(shop: &Rc<Shop>, bounds: &[Option<f64>], from: Option<&Plan>, mut random: Random) -> Self {
        let layout = Rc::new(Layout::new(shop.clone()));
        let scales = Scales::new(&layout, None);
        let energy = Energy::new(&layout, &scales, 1, None);
        let mut opening = Opening::new(layout.clone(), &scales, &energy);
        let builder = match from {
            Some(plan) => resume::resume(&layout, plan, &energy),
            None => loop {
                if let Some(first) = opening.advance(OPENING_STEP, &energy, &mut random) {
                    break first;
                }
            },
        };
        let (ledger, taste) = (builder.table.ledger(), opening.best.taste);
        let (scales, best) = (Scales::new(&layout, Some(&ledger)), ledger.score());
        Self {
            peaks: Peaks::of(&ledger),
            current: best.clone(),
            walk: Box::new(Rebuild::new(builder, ledger, taste, scales.task)),
            phase: Phase::Opening(Box::new(opening)),
            bounds: bounds.to_vec(),
            budget: Budget::default(),
            progress: 0.0,
            layout,
            random,
            scales,
            taste,
            energy,
            best,
        }
    }

    /// Makes a timetable the best plan and the walk's starting point.
    fn adopt(&mut self, builder: Builder, ledger: Ledger) {
        (self.best, self.peaks) = (ledger.score(), Peaks::of(&ledger));
        self.current = self.best.clone();
        self.walk = Box::new(Rebuild::new(builder, ledger, self.taste, self.scales.task));
    }

    fn open(&mut self, spent: f64) {
        let Phase::Opening(opening) = &mut self.phase else { return };
        let built = opening.advance(OPENING_STEP, &self.energy, &mut self.random);
        let over = spent > tune!("OPEN", 0.15) || opening.in_vain > 30;
        self.taste = opening.best.taste;
        if let Some(builder) = built {
            let ledger = builder.table.ledger();
            if ledger.beats(&self.best) {
                self.adopt(builder, ledger);
            }
        }
        if over {
            self.phase = Phase::Cooling(Course::new(self.bounds.clone(), &self.best, spent));
            self.reprice();
        }
    }

    fn reprice(&mut self) {
        if let Phase::Cooling(course) = &self.phase {
            self.energy = Energy::new(&self.layout, &self.scales, course.focus, Some(&self.peaks));
        }
    }

    /// The temperature for the next moves, in a new stage if it is time for one.
    fn temperature(&mut self, spent: f64) -> f64 {
        let Phase::Cooling(course) = &mut self.phase else { return 0.0 };
        let cooling = self.walk.cooling();
        let turned = course.advance(&self.best, spent, cooling.enough);
        self.budget.update(spent);
        // A large shop on a short budget would never recover from the full heat.
        let sweeps = self.budget.total() * course.share() / self.layout.tasks.len() as f64;
        let hot = (cooling.hot * (sweeps / cooling.sweeps).min(1.0).sqrt()).max(cooling.cold);
        self.progress = course.progress(spent, cooling.enough);
        if turned {
            self.walk.return_to_best();
            self.reprice();
        }
        hot * (cooling.cold / hot).powf(self.progress)
    }
}

impl Search for Annealing {
    fn step(&mut self, limit: u64, spent: f64) -> u64 {
        if matches!(self.phase, Phase::Opening(_)) {
            self.open(spent);
            return 1;
        }
        let temperature = self.temperature(spent);
        let mut climate = Climate { energy: &self.energy, temperature, effort: 0 };
        let (mut moves, mut improved) = (0, false);
        // A tiny shop's stage is shorter than a whole step.
        let limit = limit.min(1 + (self.walk.cooling().enough / 200.0) as u64);
        while moves < limit && climate.effort < STEP_EFFORT {
            moves += 1;
            if self.walk.try_move(&mut climate, &mut self.random) && self.walk.ledger().beats(&self.best) {
                self.walk.keep_as_best();
                self.best = self.walk.ledger().score();
                if self.energy.has_targets() {
                    (self.peaks, improved) = (Peaks::of(self.walk.ledger()), true);
                }
            }
        }
        if improved {
            self.reprice();
        }
        if let Phase::Cooling(course) = &mut self.phase {
            course.moves += moves;
        }
        self.budget.moves += moves;
        self.current = self.walk.ledger().score();
        moves
    }

    fn best_score(&self) -> Score {
        self.best.clone()
    }

    fn current_score(&self) -> Score {
        self.current.clone()
    }

    fn best(&mut self) -> Plan {
        self.walk.best()
    }

    fn wants(&self, score: &Score) -> bool {
        // While hot, another worker's best is a lucky moment; taking it would only make the two alike.
        score.excess < BREACH as f64 && score.beats(&self.best) && self.progress > tune!("ADOPT", 0.5)
    }

    fn offer(&mut self, plan: &Plan) {
        if let Some(builder) = resume::load(&self.layout, plan) {
            let ledger = builder.table.ledger();
            if ledger.beats(&self.best) {
                self.adopt(builder, ledger);
                self.reprice();
            }
        }
    }
}
