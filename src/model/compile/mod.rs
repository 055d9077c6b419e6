//! Turns a stored problem into a [`Shop`]. After a fault it goes on with a harmless stand-in, to find the rest.

mod calendars;
mod cycles;
mod jobs;
mod links;
mod names;
mod needs;
mod never;
mod objective;
mod operations;
mod pins;
mod progress;
mod resources;
mod setups;
mod supply;
mod values;

use names::{Families, Names};
use needs::Needs;
use values::Values;

use super::faults::{Faults, Path};
use super::{InputError, Problem, Shop, limits, problem};
use crate::time::DayEdge;

pub(crate) use resources::ENDLESS;

/// What every part of the compilation shares.
struct Compiler<'a> {
    problem: &'a Problem,
    values: Values,
    families: Families<'a>,
    resource_names: Names<'a>,
    job_names: Names<'a>,
    needs: Needs<'a>,
    /// Operations so far, each batch counted.
    size: usize,
    /// False once a fault has left a calendar or a change with less open time or speed than was meant.
    hours_are_sound: bool,
    shop: Shop,
}

impl Shop {
    /// Checks a problem and compiles it, or lists every fault that it has.
    pub fn compile(problem: &Problem) -> Result<Self, InputError> {
        let mut faults = Faults::default();
        refuse_at_once(problem, &mut faults);
        if faults.count() > 0 {
            return Err(faults.into_error());
        }
        let mut compiler = Compiler::new(problem, faults);
        compiler.calendars();
        compiler.setup_tables();
        compiler.resources();
        compiler.routes();
        compiler.objective();
        compiler.jobs();
        compiler.links();
        compiler.cycles();
        compiler.refuse_the_impossible();
        let Compiler { mut shop, values, families, .. } = compiler;
        shop.now = shop.now.or(shop.latest_record());
        shop.families = families.into_names();
        values.faults.finish(shop)
    }
}

impl<'a> Compiler<'a> {
    fn new(problem: &'a Problem, faults: Faults) -> Self {
        let mut values = Values::new(problem, faults);
        let hours_are_sound = values.faults.count() == 0;
        let horizon = values.moment_if(Path::Root.field("horizon"), &problem.horizon, DayEdge::End);
        let period =
            problem.period.as_ref().and_then(|period| values.period(Path::Root.field("period"), period));
        let now = values.start(Path::Root.field("now"), &problem.now).map(|now| now.max(0));
        let frozen = values.duration(Path::Root.field("frozen"), &problem.frozen);
        let resource_ids = problem.resources.iter().map(|resource| resource.id.as_str());
        let job_ids = problem.jobs.iter().map(|job| job.id.as_str());
        Self {
            problem,
            families: Families::default(),
            resource_names: Names::new(Path::Root.field("resources"), resource_ids, &mut values.faults),
            job_names: Names::new(Path::Root.field("jobs"), job_ids, &mut values.faults),
            needs: Needs::new(&problem.resources),
            size: 0,
            hours_are_sound,
            shop: Shop {
                clock: values.clock.clone(),
                now,
                frozen,
                settled: Vec::new(),
                horizon,
                period,
                calendars: Vec::new(),
                setups: Vec::new(),
                families: Vec::new(),
                resources: Vec::new(),
                routes: Default::default(),
                needs: Vec::new(),
                jobs: Vec::new(),
                ops: Vec::new(),
                objective: Vec::new(),
            },
            values,
        }
    }

    fn fault(&mut self, code: &str, at: Path, message: impl Into<String>) {
        self.values.faults.add(code, at, message);
    }

    fn resource(&mut self, at: Path, id: &str) -> Option<usize> {
        self.resource_names.find(at, ("resource", id), "Add it to \"resources\".", &mut self.values.faults)
    }

    fn job(&mut self, at: Path, id: &str) -> Option<usize> {
        self.job_names.find(
            at,
            ("job", id),
            "Add it to \"jobs\", or remove the link.",
            &mut self.values.faults,
        )
    }
}

fn refuse_at_once(problem: &Problem, faults: &mut Faults) {
    if let Some(format) = &problem.format {
        super::version::require(format, problem::FORMAT, faults);
    }
    let operations = problem.jobs.iter().map(|job| job.operations.len()).sum();
    let sizes = [
        ("jobs", "operations", operations, limits::OPERATIONS),
        ("resources", "resources", problem.resources.len(), limits::RESOURCES),
    ];
    for (field, what, count, most) in sizes.into_iter().filter(|&(.., count, most)| count > most) {
        let message = format!("There are {count} {what}, and the limit is {most}. Plan the shop in parts.");
        faults.add("too-large", field, message);
    }
}
