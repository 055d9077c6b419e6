//! Going on from an earlier plan, or from the present: what has begun stays, the rest is repaired and improved.

mod changes;
mod drag;
mod frozen;
mod past;
mod relaxed;
mod repair;
mod steady;

use std::rc::Rc;

pub use changes::changes;
pub use drag::{Drag, Place, places, try_drag};

use crate::build::{Builder, Layout};
use crate::model::problem::Moment;
use crate::model::{InputError, Plan, Schedule, Shop};
use crate::objective::Score;
use crate::search::{Random, Search, Settings, Solver, auto};

/// Where a solve starts from.
pub struct Start {
    /// The shop, with its present and its settled work.
    pub shop: Rc<Shop>,
    /// What is left of the earlier plan.
    pub earlier: Option<Plan>,
}

impl Start {
    /// Settles what has begun by the present: `now`, or else the later of the problem's own and that of `from`.
    pub fn new(mut shop: Shop, from: Option<&Schedule>, now: Option<&Moment>) -> Result<Self, InputError> {
        shop.now = match (now, from) {
            (Some(now), _) => Some(shop.later_now(now)?),
            (None, Some(from)) => shop.now_with(from),
            (None, None) => shop.now,
        };
        let earlier = from.map(|from| Plan::surviving(&shop, from)).transpose()?;
        if shop.now.is_some() || shop.frozen > 0 {
            past::settle(&mut shop, earlier.as_ref().unwrap_or(&Plan::default()));
        }
        Ok(Self { shop: Rc::new(shop), earlier })
    }

    /// One worker's solver for the default search.
    pub fn solver(&self, settings: &Settings) -> Solver {
        self.solver_with(settings, |bounds, from, random| auto(&self.shop, bounds, from, random))
    }

    /// One worker's solver for the search that `make` builds, given the repaired earlier plan if there is one.
    pub fn solver_with(
        &self,
        settings: &Settings,
        make: impl FnOnce(&[Option<f64>], Option<Builder>, Random) -> Box<dyn Search>,
    ) -> Solver {
        Solver::with(&relaxed::for_bounds(&self.shop), settings, |bounds, random| {
            let Some(earlier) = self.earlier.clone() else { return make(bounds, None, random) };
            let layout = Rc::new(Layout::new(self.shop.clone()));
            let builder = repair::repair(&layout, &earlier);
            let (repaired, score) = (builder.plan(), builder.table.ledger().score());
            // With no search to come, none may pass off its own first plan.
            let search = (settings.iterations != Some(0)).then(|| make(bounds, Some(builder), random));
            Box::new(Replan { layout, search, earlier, repaired, score })
        })
    }
}

/// A search that changes the earlier plan only for a better one, and then no more than it must.
struct Replan {
    layout: Rc<Layout>,
    search: Option<Box<dyn Search>>,
    earlier: Plan,
    repaired: Plan,
    score: Score,
}

impl Replan {
    fn gainful(&mut self) -> Option<&mut Box<dyn Search>> {
        self.search.as_mut().filter(|search| search.best_score().beats(&self.score))
    }
}

impl Search for Replan {
    fn step(&mut self, limit: u64, spent: f64) -> u64 {
        self.search.as_mut().map_or(0, |search| search.step(limit, spent))
    }

    fn finished(&self) -> bool {
        self.search.as_ref().is_none_or(|search| search.finished())
    }

    fn best_score(&self) -> Score {
        let found = self.search.as_ref().map(|search| search.best_score());
        found.filter(|found| found.beats(&self.score)).unwrap_or_else(|| self.score.clone())
    }

    fn current_score(&self) -> Score {
        self.search.as_ref().map_or_else(|| self.score.clone(), |search| search.current_score())
    }

    fn best(&mut self) -> Plan {
        let excess = self.best_score().excess;
        let Some(found) = self.gainful().map(|search| search.best()) else { return self.repaired.clone() };
        if excess > 0.0 { found } else { steady::pull_back(&self.layout, found, &self.earlier) }
    }

    fn elite(&mut self) -> Plan {
        self.gainful().map(|search| search.elite()).unwrap_or_else(|| self.repaired.clone())
    }

    fn wants(&self, score: &Score) -> bool {
        self.search.as_ref().is_some_and(|search| search.wants(score))
    }

    fn offer(&mut self, plan: &Plan) {
        self.search.iter_mut().for_each(|search| search.offer(plan));
    }
}
