//! Runs the solver natively on a problem in format 1, for profiling and tuning.
//!
//! The workers take turns in one thread and are charged its processor time, so that a result means the same
//! on a busy machine as on a quiet one.

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;
use std::rc::Rc;

use cpu_time::ThreadTime;
use shopwright::check::{judge, publish};
use shopwright::io::json;
use shopwright::model::Shop;
use shopwright::search::{Settings, Solver};

const USAGE: &str = "cargo run --profile tuning --example native -- PROBLEM.json [--time-limit S] \
                     [--iterations N] [--workers N] [--seed N] [--out SCHEDULE.json] [--trace TRACE.csv]";
/// Seconds between two swaps of elites.
const SWAP_INTERVAL: f64 = 0.25;

struct Options {
    time_limit: Option<f64>,
    iterations: Option<u64>,
    workers: usize,
    seed: u64,
    out: Option<PathBuf>,
    trace: Option<PathBuf>,
    problem: PathBuf,
}

impl Options {
    fn parse() -> Result<Self, Box<dyn Error>> {
        let mut arguments = pico_args::Arguments::from_env();
        let iterations = arguments.opt_value_from_str("--iterations")?;
        let options = Self {
            time_limit: arguments
                .opt_value_from_str("--time-limit")?
                .or(iterations.is_none().then_some(10.0)),
            iterations,
            workers: arguments.opt_value_from_str("--workers")?.unwrap_or(1).max(1),
            seed: arguments.opt_value_from_str("--seed")?.unwrap_or(1),
            out: arguments.opt_value_from_str("--out")?,
            trace: arguments.opt_value_from_str("--trace")?,
            problem: arguments.free_from_str()?,
        };
        match arguments.finish().first() {
            Some(extra) => Err(format!("unknown argument {}", extra.display()).into()),
            None => Ok(options),
        }
    }
}

struct Worker {
    solver: Solver,
    seconds: f64,
    longest_step: f64,
}

impl Worker {
    fn new(shop: &Rc<Shop>, options: &Options, worker: usize) -> Self {
        let Options { seed, workers, iterations, .. } = *options;
        let began = ThreadTime::now();
        let solver = Solver::new(Rc::clone(shop), Settings { seed, worker, workers, iterations });
        Self { solver, seconds: began.elapsed().as_secs_f64(), longest_step: 0.0 }
    }

    fn charge<T>(&mut self, work: impl FnOnce(&mut Solver) -> T) -> T {
        let began = ThreadTime::now();
        let result = work(&mut self.solver);
        self.seconds += began.elapsed().as_secs_f64();
        result
    }

    fn run_until(&mut self, until: f64, time_limit: Option<f64>) {
        while self.seconds < until && !self.solver.finished() {
            let before = self.seconds;
            self.charge(|solver| solver.step(time_limit.map(|limit| before / limit)));
            self.longest_step = self.longest_step.max(self.seconds - before);
        }
    }
}

fn swap_elites(workers: &mut [Worker]) {
    let elites: Vec<Vec<u8>> = workers.iter_mut().map(|worker| worker.charge(Solver::elite)).collect();
    for (receiver, worker) in workers.iter_mut().enumerate() {
        for (_, elite) in elites.iter().enumerate().filter(|&(sender, _)| sender != receiver) {
            worker.charge(|solver| solver.offer(elite));
        }
    }
}

/// Runs the workers to the end, and returns the trace of their first levels.
fn race(workers: &mut [Worker], time_limit: Option<f64>) -> Result<String, std::fmt::Error> {
    let mut trace = String::from("seconds,worker,iterations,best,current\n");
    let (mut now, limit) = (0.0, time_limit.unwrap_or(f64::INFINITY));
    loop {
        now = limit.min(now + SWAP_INTERVAL);
        for (index, worker) in workers.iter_mut().enumerate() {
            worker.run_until(now, time_limit);
            let progress = worker.solver.progress();
            let (best, current) = (progress.best.levels[0], progress.current.levels[0]);
            writeln!(trace, "{:.3},{index},{},{best},{current}", worker.seconds, progress.iterations)?;
        }
        let is_proved = workers.iter().any(|worker| worker.solver.progress().optimal);
        if now >= limit || is_proved || workers.iter().all(|worker| worker.solver.finished()) {
            return Ok(trace);
        }
        if workers.len() > 1 {
            swap_elites(workers);
        }
    }
}

/// Whether the schedule keeps every rule.
fn run(options: &Options) -> Result<bool, Box<dyn Error>> {
    let shop = Rc::new(Shop::compile(&json::read_problem(&fs::read_to_string(&options.problem)?)?)?);
    let mut workers: Vec<Worker> =
        (0..options.workers).map(|index| Worker::new(&shop, options, index)).collect();
    let first_plan = workers[0].seconds;
    let trace = race(&mut workers, options.time_limit)?;

    let iterations: u64 = workers.iter().map(|worker| worker.solver.progress().iterations).sum();
    let longest_step = workers.iter().map(|worker| worker.longest_step).fold(0.0, f64::max);
    let winner = workers
        .iter_mut()
        .reduce(|a, b| if b.solver.progress().best.beats(&a.solver.progress().best) { b } else { a })
        .expect("there is at least one worker");
    let (plan, progress) = (winner.solver.best(), winner.solver.progress());
    let verdict = judge(&shop, &plan);
    println!(
        "objective {:?} searched {:?} bound {} iterations {iterations} seconds {:.2} first-plan {first_plan:.3} \
         longest-step {longest_step:.4} violations {}",
        verdict.objective,
        progress.best.levels,
        progress.bounds[0].map_or("none".into(), |bound| bound.to_string()),
        winner.seconds,
        verdict.violations.len(),
    );
    for violation in verdict.violations.iter().take(5) {
        println!("  {}", violation.message);
    }
    if let Some(path) = &options.out {
        fs::write(path, json::write(&publish(&shop, &plan, &progress.bounds)))?;
    }
    if let Some(path) = &options.trace {
        fs::write(path, trace)?;
    }
    Ok(verdict.violations.is_empty())
}

fn main() -> ExitCode {
    let options = Options::parse().map_err(|error| format!("{error}\nUsage: {USAGE}").into());
    match options.and_then(|options| run(&options)) {
        Ok(is_valid) => ExitCode::from(u8::from(!is_valid)),
        Err(error) => {
            eprintln!("{error}");
            ExitCode::from(2)
        }
    }
}
