//! The shortest makespan for job shops and flexible job shops: runs of tabu search on the critical path, each
//! starting between two of the best solutions so far.

mod dispatch;
mod dive;
mod elites;
mod graph;
mod memory;
mod moves;
mod network;
mod plans;
mod walk;

use std::rc::Rc;

use self::dispatch::{Rule, dispatch, work_remaining};
use self::dive::{Dive, Outcome};
use self::elites::Elites;
use self::graph::{Graph, Solution};
use self::network::{Network, Ticks};
use self::walk::Walk;
use super::budget::Budget;
use super::plain::PlainShop;
use super::{Random, Search};
use crate::model::{Plan, Shop};
use crate::objective::Score;
use crate::time::Time;

/// The nodes that one step may re-time, which takes a millisecond or two.
const STEP_EFFORT: usize = 300_000;
/// Building a solution takes about as long as re-timing it this often.
const BUILD_EFFORT: usize = 40;
/// How far elites must lie apart at first, as a share of how far unrelated ones do.
const FIRST_SPACING: f64 = 0.4;

/// Tabu search with path relinking.
pub struct TabuSearch {
    shop: Rc<Shop>,
    plain: PlainShop,
    network: Network,
    remaining: Vec<Ticks>,
    random: Random,
    budget: Budget,
    walk: Walk,
    elites: Elites,
    /// The best solution outside the current run.
    record: Solution,
    rules_tried: usize,
    dive: Option<Dive>,
}

impl TabuSearch {
    /// `None` unless the shop is plain and each operation takes one unit.
    pub fn new(shop: &Rc<Shop>, mut random: Random) -> Option<Self> {
        let plain = PlainShop::new(shop)?;
        let network = Network::new(shop, &plain)?;
        let remaining = work_remaining(&network);
        let walk = Walk::new(&network, &dispatch(&network, &remaining, Rule::STARTS[0], &mut random));
        Some(Self {
            dive: Dive::new(&network, &remaining),
            shop: Rc::clone(shop),
            plain,
            network,
            remaining,
            random,
            budget: Budget::default(),
            record: walk.best.clone(),
            walk,
            elites: Elites::default(),
            rules_tried: 1,
        })
    }

    fn best_solution(&self) -> &Solution {
        if self.walk.best.makespan < self.record.makespan { &self.walk.best } else { &self.record }
    }

    fn score(&self, solution: &Solution) -> Score {
        self.plain.score(Time::from(solution.makespan) * self.network.tick)
    }

    /// How many elites the budget can bring to agree, and after how many fruitless moves a run ends. The moves
    /// that a shop needs grow with the square of its size; one that gets few is searched by a single long run.
    fn scale(&self) -> (usize, u64) {
        let nodes = self.network.len() as f64;
        let total = self.budget.total().min(1e5 * nodes * nodes);
        let plenty = total.sqrt() / nodes;
        let size = (1.0 + 2.2 * plenty).min(48.0).floor();
        let generations = (30.0 * plenty.sqrt()).max(5.0);
        (size as usize, (total / size / generations).max(20.0) as u64)
    }

    fn admit(&mut self, graph: Option<&Graph>) {
        let graph = graph.unwrap_or(&self.walk.graph);
        let (size, _) = self.scale();
        self.elites.admit(&self.network, graph, size, FIRST_SPACING * (1.0 - self.budget.spent));
        if graph.solution.makespan <= self.record.makespan {
            self.record.copy_from(&graph.solution);
        }
    }

    fn begin_next_run(&mut self) {
        self.walk.graph.load(&self.network, &self.walk.best);
        self.admit(None);
        let (size, _) = self.scale();
        let start = if size == 1 {
            Some(self.record.clone())
        } else if self.elites.len() < size {
            None
        } else {
            self.elites.relink(&self.network, &mut self.random)
        };
        let start = start.unwrap_or_else(|| {
            dispatch(&self.network, &self.remaining, Rule::random(&mut self.random), &mut self.random)
        });
        self.walk.restart(&self.network, &start);
    }

    /// Makes one move or one new start, and returns its effort.
    fn advance(&mut self, patience: u64) -> usize {
        if let Some(&rule) = Rule::STARTS.get(self.rules_tried) {
            self.rules_tried += 1;
            let start = dispatch(&self.network, &self.remaining, rule, &mut self.random);
            if start.makespan < self.walk.best.makespan {
                self.walk.restart(&self.network, &start);
            }
        } else if let Some(dive) = &mut self.dive {
            match dive.advance(&self.network, STEP_EFFORT) {
                Outcome::Open => return STEP_EFFORT,
                Outcome::Found(solution) => self.walk.restart(&self.network, &solution),
                Outcome::GivenUp => {}
            }
            self.dive = None;
        } else if self.walk.stale < patience && self.walk.advance(&self.network, &mut self.random) {
            return self.walk.effort(&self.network);
        } else {
            self.begin_next_run();
        }
        BUILD_EFFORT * self.network.len()
    }
}

impl Search for TabuSearch {
    fn step(&mut self, limit: u64, spent: f64) -> u64 {
        self.budget.update(spent);
        let (_, patience) = self.scale();
        let (mut moves, mut effort) = (0, 0);
        while moves < limit && effort < STEP_EFFORT {
            effort += self.advance(patience);
            moves += 1;
        }
        self.budget.moves += moves;
        moves
    }

    fn best_score(&self) -> Score {
        self.score(self.best_solution())
    }

    fn current_score(&self) -> Score {
        self.score(&self.walk.graph.solution)
    }

    fn best(&mut self) -> Plan {
        let mut graph = Graph::new(&self.network, self.best_solution());
        plans::prefer_first_listed(&self.network, &mut graph);
        plans::to_plan(&self.shop, &self.network, &graph)
    }

    fn elite(&mut self) -> Plan {
        plans::to_plan(&self.shop, &self.network, &Graph::new(&self.network, self.best_solution()))
    }

    fn offer(&mut self, plan: &Plan) {
        let solution = plans::from_plan(&self.shop, &self.network, plan, &self.record);
        let graph = Graph::new(&self.network, &solution);
        let goes_alone = self.budget.moves == 0 || self.scale().0 == 1;
        if goes_alone && graph.solution.makespan < self.walk.best.makespan {
            self.walk.restart(&self.network, &solution);
        } else {
            self.admit(Some(&graph));
        }
    }
}
