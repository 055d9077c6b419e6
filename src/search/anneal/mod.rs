//! Simulated annealing, for any shop and any objective.

mod course;
mod energy;
mod filling;
mod marks;
mod mix;
mod opening;
mod population;
mod rebuild;
mod resequence;

mod scales;
mod team;
mod walk;

use std::rc::Rc;

use super::budget::Budget;
use super::{Random, Search};
use crate::build::{BREACH, Builder, Layout};
use crate::model::{Plan, Shop};
use crate::objective::Score;
use course::Course;
use energy::{Energy, Peaks};
use opening::Opening;
use population::Population;
use rebuild::Rebuild;
use scales::Scales;
use team::{Kind, Team};
use walk::{Climate, Walk};

/// The work of one step, in the units of [`Climate::effort`].
const STEP_EFFORT: usize = 150_000;
/// Past this many tasks a step that copies the whole plan would be felt, so the walk is never changed.
const HUGE: usize = 25_000;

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
    energy: Energy,
    phase: Phase,
    team: Team,
    kind: Kind,
    walk: Box<dyn Walk>,
    /// Counts the walk's moves.
    budget: Budget,
    best: Score,
    peaks: Peaks,
    /// The best plan, when the walk does not remember it.
    kept: Option<Plan>,
    current: Score,
    /// Whether the present stage is cool enough to gain from another worker's plan.
    settling: bool,
    population: Population,
}

impl Annealing {
    /// Builds a first plan, or takes over a full timetable.
    pub fn new(shop: &Rc<Shop>, bounds: &[Option<f64>], from: Option<Builder>, mut random: Random) -> Self {
        let layout = from
            .as_ref()
            .map_or_else(|| Rc::new(Layout::new(shop.clone())), |from| from.table.layout.clone());
        let scales = Scales::new(&layout, None);
        let energy = Energy::new(&layout, &scales, 1, None);
        let mut opening = Opening::new(layout.clone(), &scales, &energy);
        let builder = match from {
            Some(builder) => builder,
            None => loop {
                if let Some(first) = opening.advance(&energy, &mut random) {
                    break first;
                }
            },
        };
        let ledger = builder.table.ledger();
        let (scales, best, peaks) = (Scales::new(&layout, Some(&ledger)), ledger.score(), Peaks::of(&ledger));
        let team = Team::new(&layout, opening.best.taste, scales.task, layout.tasks.len() <= HUGE);
        let (kind, walk) = team.walk(Kind::Rebuild, builder, ledger, &energy);
        Self {
            current: best.clone(),
            phase: Phase::Opening(Box::new(opening)),
            bounds: bounds.to_vec(),
            budget: Budget::default(),
            kept: None,
            settling: false,
            population: Population::default(),

            layout,
            random,
            scales,
            energy,
            team,
            kind,
            walk,
            best,
            peaks,
        }
    }

    /// Makes a timetable the best plan and the walk's starting point, if it is better than the best.
    fn adopt(&mut self, builder: Builder) {
        let ledger = builder.table.ledger();
        if ledger.beats(&self.best) {
            (self.best, self.current, self.peaks) = (ledger.score(), ledger.score(), Peaks::of(&ledger));
            // A list does not always give back the very times that it was made from.
            let listed = self.kind != Kind::Rebuild;
            self.kept = listed.then(|| builder.plan());
            (self.kind, self.walk) = self.team.walk(self.kind, builder, ledger, &self.energy);
            self.reprice();
        }
    }

    fn open(&mut self, spent: f64) {
        let Phase::Opening(opening) = &mut self.phase else { return };
        let built = opening.advance(&self.energy, &mut self.random);
        let over = opening.is_over(spent);
        self.team.taste = opening.best.taste;
        built.into_iter().for_each(|builder| self.adopt(builder));
        if over {
            self.phase = Phase::Cooling(Course::new(self.bounds.clone(), &self.best, spent));
            self.begin_stage(0);
        }
    }

    fn reprice(&mut self) {
        if let Phase::Cooling(course) = &self.phase {
            self.energy = Energy::new(&self.layout, &self.scales, course.focus, Some(&self.peaks));
        }
    }

    /// Begins a stage from the best plan, with the round's walk.
    fn begin_stage(&mut self, round: usize) {
        self.reprice();
        self.population = Population::default();
        let first_level = matches!(&self.phase, Phase::Cooling(course) if course.focus == 1);
        let wanted = self.team.kind(round, first_level);
        if (wanted == self.kind && self.kept.is_none()) || self.best.excess >= BREACH as f64 {
            return self.walk.return_to_best();
        }
        let best = self.elite();
        if let Some(builder) = Builder::loaded(&self.layout, &best) {
            let (ledger, was) = (builder.table.ledger(), self.kind);
            (self.kind, self.walk) = self.team.walk(wanted, builder, ledger, &self.energy);
            self.kept = (self.kind != Kind::Rebuild).then_some(best);
            if self.kind != was {
                self.budget = Budget::default();
            }
        }
    }

    /// The temperature for the next moves, in a new stage if it is time for one.
    fn temperature(&mut self, spent: f64) -> f64 {
        if let Phase::Cooling(course) = &mut self.phase
            && course.advance(&self.best, spent, self.walk.cooling().enough)
        {
            let round = course.round;
            self.begin_stage(round);
        }
        let (Phase::Cooling(course), cooling) = (&self.phase, self.walk.cooling()) else { return 0.0 };
        self.budget.update(spent);
        // A large shop on a short budget would never recover from the full heat.
        let moves = self.budget.total().min(course.moves as f64 * 1e3) * course.share();
        let tasks = self.layout.tasks.len() as f64;
        let heat = (moves / tasks / cooling.sweeps).min(1.0).sqrt();
        self.population.allow(moves.min(course.enough(cooling.enough)), tasks * cooling.sweeps_each);
        let (hot, progress) =
            ((cooling.hot * heat).max(cooling.cold), course.progress(spent, cooling.enough));
        self.settling = course.is_last(cooling.enough, self.budget.total()) && (progress > 0.6 || heat < 0.3);
        hot * (cooling.cold / hot).powf(progress)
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
                (self.best, self.kept, improved) = (self.walk.ledger().score(), None, true);
                if self.energy.has_targets() {
                    self.peaks = Peaks::of(self.walk.ledger());
                }
            }
        }
        self.current = self.walk.ledger().score();
        if let Phase::Cooling(course) = &mut self.phase {
            course.moves += moves;
            let value = self.current.levels[course.focus.saturating_sub(1)];
            self.population.advance(self.walk.as_mut(), moves as f64, value);
        }
        if improved && self.energy.has_targets() {
            self.reprice();
        }
        self.budget.moves += moves;
        moves
    }

    fn finished(&self) -> bool {
        self.layout.movable.is_empty()
    }

    fn best_score(&self) -> Score {
        self.best.clone()
    }

    fn current_score(&self) -> Score {
        self.current.clone()
    }

    fn best(&mut self) -> Plan {
        let plan = self.elite();
        let sound = self.best.excess < BREACH as f64 && self.layout.tasks.len() <= HUGE;
        let Some(builder) = sound.then(|| Builder::loaded(&self.layout, &plan)).flatten() else {
            return plan;
        };
        let ledger = builder.table.ledger();
        Rebuild::new(builder, ledger, self.team.taste, self.scales.task).finish(&self.energy)
    }

    fn elite(&mut self) -> Plan {
        self.kept.clone().unwrap_or_else(|| self.walk.best())
    }

    fn wants(&self, score: &Score) -> bool {
        // While hot, another worker's best is a lucky moment; taking it would only make the two alike.
        let needed = self.settling || score.excess < self.best.excess;
        needed && score.excess < BREACH as f64 && score.beats(&self.best) && self.layout.tasks.len() <= HUGE
    }

    fn offer(&mut self, plan: &Plan) {
        Builder::loaded(&self.layout, plan).into_iter().for_each(|builder| self.adopt(builder));
    }
}
