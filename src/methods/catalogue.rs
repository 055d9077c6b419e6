//! Every method's name, source and parameters.

use serde::Serialize;

use super::lists::ListSearch;
use super::parts::{Parameter, Parameters, Run, Work};
use super::{
    channels, descent, dispatch, grasp, hierarchical, ils, improve, jbj, obo, priority, priority_swap, rbr,
    sampling,
};

/// A way to solve.
#[derive(Serialize)]
pub struct Method {
    /// The value of the option `method`.
    pub name: &'static str,
    summary: &'static str,
    source: &'static str,
    pub(super) parameters: &'static [Parameter],
    #[serde(skip)]
    pub(super) runner: Runner,
}

#[derive(Clone, Copy)]
pub(super) enum Runner {
    Auto,
    Script(fn(Run, Parameters) -> Work),
    /// The package runs it, on the model that [`crate::milp`] writes.
    Highs,
}

const SILVA: &str = "Silva and Klement (2017)";
const SOFTINOV: &str = "Dissertation on the Softinov APS";
const SMUTNICKI: &str = "Smutnicki, on a refrigerator plant";
const PRIMAVERA: &str = "Study group report for PRIMAVERA (2016)";
const ALVAREZ: &str = "Alvarez (2008)";

const IMPROVE: &[Parameter] =
    &[Parameter::choice("improve", "The improvement heuristic that follows.", &improve::NAMES)];
const RESTARTS: &[Parameter] = &[
    Parameter::choice("construction", "What builds the first plans.", &["obo", "jbj"]),
    Parameter::count("rounds", "Starts or perturbations; by default fewer for larger shops.", None, 1.0),
];
const ALPHA: Parameter =
    Parameter::number("alpha", "On a carousel, the weight of when a channel falls free.", 0.25, 0.0, 1e6);
const BETA: Parameter =
    Parameter::number("beta", "And of when it can work, its changeover done.", 0.75, 0.0, 1e6);
const BATCH_SIZE: Parameter =
    Parameter::count("batchSize", "For jobs with split \"auto\"; by default it is scanned.", None, 1.0);
const THRESHOLD: Parameter =
    Parameter::count("threshold", "Only larger jobs are split; by default it is scanned.", None, 0.0);
const TRIES: Parameter =
    Parameter::count("tries", "Lists to try; by default 50 for each operation.", None, 1.0);

/// The methods, the default first.
pub static METHODS: [Method; 17] = [
    Method {
        name: "auto",
        summary: "Picks the search from the shop's rules and size.",
        source: "Shopwright",
        parameters: &[],
        runner: Runner::Auto,
    },
    Method {
        name: "descent",
        summary: "Stochastic descent over a list of jobs.",
        source: SILVA,
        parameters: &[Parameter::count(
            "tries",
            "Lists to try; by default as many as the limit allows.",
            None,
            1.0,
        )],
        runner: Runner::Script(|run, given| Box::pin(descent::solve(run, given))),
    },
    Method {
        name: "jbj",
        summary: "Job by job in due-date order, machines in turn.",
        source: SOFTINOV,
        parameters: IMPROVE,
        runner: Runner::Script(|run, given| Box::pin(jbj::solve(run, given))),
    },
    Method {
        name: "obo",
        summary: "Operation by operation, each on the machine that starts it first.",
        source: SOFTINOV,
        parameters: IMPROVE,
        runner: Runner::Script(|run, given| Box::pin(obo::solve(run, given))),
    },
    Method {
        name: "rbr",
        summary: "Resource by resource, the least loaded first.",
        source: SOFTINOV,
        parameters: IMPROVE,
        runner: Runner::Script(|run, given| Box::pin(rbr::solve(run, given))),
    },
    Method {
        name: "grasp",
        summary: "Random constructions, each followed by a local search.",
        source: SOFTINOV,
        parameters: RESTARTS,
        runner: Runner::Script(|run, given| Box::pin(grasp::solve(run, given))),
    },
    Method {
        name: "ils",
        summary: "A local search, restarted by reversing a part of the sequence.",
        source: SOFTINOV,
        parameters: RESTARTS,
        runner: Runner::Script(|run, given| Box::pin(ils::solve(run, given))),
    },
    Method {
        name: "list",
        summary: "One pass in due-date order, with a choice of channel.",
        source: SMUTNICKI,
        parameters: &[ALPHA, BETA, BATCH_SIZE, THRESHOLD],
        runner: Runner::Script(|run, given| Box::pin(channels::solve(run, given, None))),
    },
    Method {
        name: "genetic",
        summary: "A genetic algorithm over that list.",
        source: SMUTNICKI,
        parameters: &[
            ALPHA,
            BETA,
            BATCH_SIZE,
            THRESHOLD,
            TRIES,
            Parameter::count("population", "Lists in a generation.", Some(20.0), 2.0),
            Parameter::number("mutation", "The chance that a child mutates.", 0.05, 0.0, 1.0),
        ],
        runner: Runner::Script(|run, given| {
            let search = ListSearch::Genetic {
                population: given.count("population"),
                mutation: given.number("mutation"),
            };
            Box::pin(channels::solve(run, given, Some(search)))
        }),
    },
    Method {
        name: "annealing",
        summary: "Self-tuning simulated annealing over that list.",
        source: SMUTNICKI,
        parameters: &[ALPHA, BETA, BATCH_SIZE, THRESHOLD, TRIES],
        runner: Runner::Script(|run, given| {
            Box::pin(channels::solve(run, given, Some(ListSearch::Annealing)))
        }),
    },
    Method {
        name: "tabu",
        summary: "Tabu search over that list.",
        source: SMUTNICKI,
        parameters: &[
            ALPHA,
            BETA,
            BATCH_SIZE,
            THRESHOLD,
            TRIES,
            Parameter::count("tenure", "How many recent swaps are forbidden.", Some(10.0), 0.0),
            Parameter::count("patience", "Moves between two diversifications.", Some(50.0), 1.0),
        ],
        runner: Runner::Script(|run, given| {
            let search =
                ListSearch::Tabu { tenure: given.count("tenure"), patience: given.count("patience") };
            Box::pin(channels::solve(run, given, Some(search)))
        }),
    },
    Method {
        name: "priority",
        summary: "Jobs by priority, each operation on the centre that is free first.",
        source: PRIMAVERA,
        parameters: &[],
        runner: Runner::Script(|run, _| Box::pin(priority::solve(run))),
    },
    Method {
        name: "priority-swap",
        summary: "The same, and then swaps within each centre.",
        source: PRIMAVERA,
        parameters: &[],
        runner: Runner::Script(|run, _| Box::pin(priority_swap::solve(run))),
    },
    Method {
        name: "sampling",
        summary: "Regret-based random sampling.",
        source: ALVAREZ,
        parameters: &[
            Parameter::choice("weighting", "What makes an operation urgent.", &sampling::WEIGHTINGS),
            Parameter::count("samples", "Plans to draw.", Some(100.0), 1.0),
            Parameter::number(
                "alpha",
                "The bias: 0 draws evenly, 150 nearly always the most urgent.",
                100.0,
                0.0,
                1e3,
            ),
        ],
        runner: Runner::Script(|run, given| Box::pin(sampling::solve(run, given))),
    },
    Method {
        name: "hierarchical",
        summary: "Reassigns and resequences the bottleneck operations in turn.",
        source: ALVAREZ,
        parameters: &[
            Parameter::choice(
                "version",
                "1 and 2 descend; 3 anneals the assignment; 4 the sequence too.",
                &["4", "1", "2", "3"],
            ),
            Parameter::choice(
                "neighbourhood",
                "1 replaces one resource of an operation, 2 one for each need.",
                &["1", "2"],
            ),
            Parameter::number(
                "alpha",
                "The bias of the first plan's sampling, and of later draws.",
                25.0,
                0.0,
                1e3,
            ),
            Parameter::number("temperature", "The first temperature, in days.", 10.0, 1e-9, 1e9),
            Parameter::number("lastTemperature", "The last, in days.", 0.5, 1e-9, 1e9),
            Parameter::number("cooling", "The factor between two temperatures.", 0.95, 0.0, 0.9999),
            Parameter::count("chain", "Moves at each temperature.", Some(20.0), 1.0),
        ],
        runner: Runner::Script(|run, given| Box::pin(hierarchical::solve(run, given))),
    },
    Method {
        name: "dispatch",
        summary: "A dispatching rule that never leaves a machine idle.",
        source: "Common practice",
        parameters: &[
            Parameter::choice("rule", "Which waiting operation goes first.", &dispatch::RULES),
            Parameter::number("k1", "For atcs, how far it looks ahead, in mean operations.", 2.0, 1e-6, 1e6),
            Parameter::number("k2", "For atcs, how little it minds a setup, in mean setups.", 1.0, 1e-6, 1e6),
        ],
        runner: Runner::Script(|run, given| Box::pin(dispatch::solve(run, given))),
    },
    Method {
        name: "milp",
        summary: "An exact model, solved by HiGHS; for small shops.",
        source: "The dissertation and the study group report",
        parameters: &[Parameter::optional_choice(
            "model",
            "By default the first that can state the problem.",
            &crate::milp::MODELS,
        )],
        runner: Runner::Highs,
    },
];
