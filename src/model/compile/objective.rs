//! Compiles the objective, or picks the default one.

use super::Compiler;
use crate::model::faults::Path;
use crate::model::problem;
use crate::objective::{Level, Measure};

impl Compiler<'_> {
    pub(super) fn objective(&mut self) {
        let at = Path::Root.field("objective");
        self.shop.objective = match self.problem.objective.as_deref() {
            None => {
                default(&self.problem.jobs).map(|measure| Level { terms: vec![(measure, 1.0)] }).collect()
            }
            Some(levels) => at.items(levels).map(|(at, level)| self.level(at, level)).collect(),
        };
        if self.shop.objective.is_empty() {
            self.fault(
                "empty",
                at,
                "The objective has no level. Name a measure, or leave it out for the default.",
            );
        }
    }

    fn level(&mut self, at: Path, level: &problem::Level) -> Level {
        let terms: Vec<_> = match level {
            problem::Level::Measure(measure) => vec![(*measure, 1.0)],
            problem::Level::Sum(weights) => (weights.iter())
                .map(|(&m, &weight)| (m, self.values.amount(at.field(m.word()), Some(weight)).unwrap_or(0.0)))
                .collect(),
        };
        if terms.is_empty() {
            self.fault("empty", at, "The level weighs no measure. Write one like { \"tardiness\": 1 }.");
        }
        Level { terms }
    }
}

fn default(jobs: &[problem::Job]) -> impl Iterator<Item = Measure> {
    let drops = jobs.iter().any(|job| job.drop_penalty.is_some());
    let dues = jobs.iter().any(|job| job.due.is_some());
    [
        (Measure::Dropped, drops),
        (Measure::Tardiness, dues),
        (Measure::SetupTime, dues),
        (Measure::Makespan, true),
    ]
    .into_iter()
    .filter_map(|(measure, wanted)| wanted.then_some(measure))
}
