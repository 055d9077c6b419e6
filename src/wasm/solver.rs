//! Solving and checking.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::convert::{self, to_js, to_json};
use crate::model::{InputError, Schedule, Shop};
use crate::objective::Score;
use crate::search::{Settings, Solver};

/// The lean module, which a first visit loads, leaves replanning to the analysis module.
const REPLANS: bool = cfg!(feature = "wasm-analysis");

/// A JSON problem, found to be valid. The lean module cannot write one, which it takes to leave out a `null`.
#[cfg(not(feature = "wasm-analysis"))]
#[wasm_bindgen(js_name = readJson)]
pub fn read_json(problem: Vec<u8>) -> Result<Vec<u8>, InputError> {
    convert::shop(problem.clone())?;
    if problem.windows(4).any(|word| word == b"null") {
        return Err(crate::model::Issue::new(
            "needs-analysis",
            "$",
            "Only the analysis module writes problems.",
        )
        .into());
    }
    Ok(problem[problem.iter().position(|&byte| byte == b'{').unwrap_or(0)..].trim_ascii_end().to_vec())
}

/// A JSON problem, found to be valid and written anew.
#[cfg(feature = "wasm-analysis")]
#[wasm_bindgen(js_name = readJson)]
pub fn read_json(problem: Vec<u8>) -> Result<Vec<u8>, InputError> {
    let problem = convert::problem(problem)?;
    Shop::compile(&problem)?;
    Ok(to_json(&problem))
}

/// The verdict on a schedule, as JSON.
#[cfg(feature = "wasm-analysis")]
#[wasm_bindgen]
pub fn check(problem: Vec<u8>, schedule: Vec<u8>) -> Result<Vec<u8>, InputError> {
    Ok(to_json(&crate::check::check(&convert::shop(problem)?, &convert::schedule(schedule)?)?))
}

/// What a chart draws behind the bars, as JSON.
#[wasm_bindgen]
pub fn timeline(problem: Vec<u8>, from: Option<f64>, to: Option<f64>) -> Result<Vec<u8>, InputError> {
    Ok(to_json(&crate::model::Timeline::new(&convert::shop(problem)?, from, to)))
}

#[derive(Deserialize)]
#[cfg_attr(not(feature = "wasm-analysis"), expect(dead_code))]
struct Options {
    seed: Option<u64>,
    worker: usize,
    workers: usize,
    iterations: Option<u64>,
    method: Option<String>,
    /// These two are JSON.
    parameters: Option<String>,
    now: Option<String>,
}

impl Options {
    fn settings(&self) -> Settings {
        let seed = self.seed.unwrap_or_else(|| getrandom::u64().expect("the host has random numbers"));
        Settings { seed, worker: self.worker, workers: self.workers, iterations: self.iterations }
    }

    #[cfg(feature = "wasm-analysis")]
    fn start(&self, shop: Shop, from: Option<&Schedule>) -> Result<(Rc<Shop>, Solver), InputError> {
        let now = self.now.as_deref().map(convert::options).transpose()?;
        let start = crate::replan::Start::new(shop, from, now.as_ref())?;
        let (method, parameters) = (self.method.as_deref(), self.parameters.as_deref());
        let solver = crate::methods::solver(
            &start,
            &self.settings(),
            method.unwrap_or("auto"),
            parameters.unwrap_or("{}"),
        )?;
        Ok((start.shop, solver))
    }

    #[cfg(not(feature = "wasm-analysis"))]
    fn start(&self, shop: Shop, _: Option<&Schedule>) -> Result<(Rc<Shop>, Solver), InputError> {
        if shop.now.is_some() || shop.frozen > 0 {
            return Err(crate::model::Issue::new(
                "needs-analysis",
                "now",
                "Only the analysis module replans.",
            )
            .into());
        }
        let shop = Rc::new(shop);
        Ok((shop.clone(), Solver::new(shop, self.settings())))
    }
}

#[derive(Serialize)]
struct Standing {
    iterations: f64,
    best: Score,
    current: Score,
    bounds: Vec<Option<f64>>,
    optimal: bool,
}

/// One worker's solver, with a clock.
#[wasm_bindgen]
pub struct Search {
    shop: Rc<Shop>,
    solver: Solver,
    from: Option<Schedule>,
    clock: Performance,
}

#[wasm_bindgen]
impl Search {
    /// Compiles the problem and builds a first plan.
    #[wasm_bindgen(constructor)]
    pub fn new(problem: Vec<u8>, from: Option<Vec<u8>>, options: JsValue) -> Result<Search, JsValue> {
        let (options, shop): (Options, _) =
            (serde_wasm_bindgen::from_value(options)?, convert::shop(problem)?);
        let from = from.filter(|_| REPLANS).map(convert::schedule).transpose()?;
        let (shop, solver) = options.start(shop, from.as_ref())?;
        let clock = js_sys::Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into();
        Ok(Self { shop, solver, from, clock })
    }

    /// Searches for `slice` milliseconds of the time from `began` to `deadline`, by `performance.now()`.
    pub fn run(&mut self, slice: f64, began: f64, deadline: Option<f64>) {
        let mut now = self.clock.now();
        let until = deadline.map_or(now + slice, |deadline| deadline.min(now + slice));
        while now < until && !self.solver.finished() {
            self.solver.step(deadline.map(|deadline| (now - began) / (deadline - began)));
            now = self.clock.now();
        }
    }

    /// Whether the best plan is proved optimal or the iterations are used up.
    pub fn finished(&self) -> bool {
        self.solver.finished()
    }

    /// Where the search stands.
    pub fn standing(&self) -> JsValue {
        let progress = self.solver.progress();
        to_js(&Standing {
            iterations: progress.iterations as f64,
            best: progress.best,
            current: progress.current,
            bounds: progress.bounds,
            optimal: progress.optimal,
        })
    }

    /// A good plan for the other workers.
    pub fn elite(&mut self) -> Vec<u8> {
        self.solver.elite()
    }

    /// Takes in another worker's elite.
    pub fn offer(&mut self, elite: &[u8]) {
        self.solver.offer(elite);
    }

    /// The best plan, judged by the checker, as JSON.
    pub fn schedule(&mut self, bounds: JsValue) -> Result<Vec<u8>, JsValue> {
        let bounds: Vec<Option<f64>> = serde_wasm_bindgen::from_value(bounds)?;
        let mut schedule = crate::check::publish(&self.shop, &self.solver.best(), &bounds);
        let from = self.from.as_ref().filter(|_| REPLANS);
        schedule.changes = from.map(|from| crate::replan::changes(&self.shop, from, &schedule));
        Ok(to_json(&schedule))
    }
}
