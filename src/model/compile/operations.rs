//! Compiles operations and their modes.

use super::Compiler;
use crate::model::faults::Path;
use crate::model::problem::{self, Duration};
use crate::model::suggest::{quoted, some_of};
use crate::model::{FamilyId, Job, Mode, Operation, Split, Work, limits};
use crate::time::DayEdge;

/// A mode's fields, whether they stand in `modes` or on the operation.
struct Fields<'a> {
    duration: &'a Option<Duration>,
    per_unit: &'a Option<Duration>,
    setup: &'a Option<Duration>,
    lag_after: &'a Option<Duration>,
    cost: Option<f64>,
    needs: &'a [problem::Need],
}

macro_rules! fields {
    ($source:expr) => {
        Fields {
            duration: &$source.duration,
            per_unit: &$source.per_unit,
            setup: &$source.setup,
            lag_after: &$source.lag_after,
            cost: $source.cost,
            needs: $source.needs.as_deref().unwrap_or_default(),
        }
    };
}

impl<'a> Compiler<'a> {
    /// Its links come later, when every operation has its index.
    pub(super) fn operation(
        &mut self,
        at: Path,
        source: &'a problem::Operation,
        job: &Job,
        family: Option<FamilyId>,
    ) -> Operation {
        let before = self.values.faults.count();
        let family = self.families.id_if(&source.family).or(family);
        let modes: Vec<Mode> = match &source.modes {
            None => vec![self.mode(at, &fields!(source), job, family)],
            Some(modes) => {
                self.check_modes_stand_alone(at, source);
                (at.field("modes").items(modes))
                    .map(|(at, mode)| {
                        let family = self.families.id_if(&mode.family).or(family);
                        self.mode(at, &fields!(mode), job, family)
                    })
                    .collect()
            }
        };
        if self.values.faults.count() == before && !modes.iter().any(|mode| mode.possible) {
            self.report_unmet(at, source, job, &modes);
        }
        let sound = self.values.faults.count() == before;
        Operation {
            id: source.id.clone(),
            job: self.shop.jobs.len(),
            links: Vec::new(),
            release: self.values.start(at.field("release"), &source.release).unwrap_or(0).max(job.release),
            deadline: self.values.moment_if(at.field("deadline"), &source.deadline, DayEdge::End),
            pausable: source.pausable != Some(false),
            pins: source
                .pin
                .as_ref()
                .map_or(Vec::new(), |pins| self.pins(at.field("pin"), pins, job, &modes, sound)),
            progress: (source.progress.as_ref())
                .map_or(Vec::new(), |records| self.progress(at.field("progress"), records, job, modes.len())),
            modes,
        }
    }

    fn check_modes_stand_alone(&mut self, at: Path, source: &problem::Operation) {
        if source.modes.as_ref().is_some_and(Vec::is_empty) {
            self.fault("empty", at.field("modes"), "There is no way to do the operation. Add a mode.");
            return;
        }
        let given = [
            ("duration", source.duration.is_some()),
            ("perUnit", source.per_unit.is_some()),
            ("setup", source.setup.is_some()),
            ("lagAfter", source.lag_after.is_some()),
            ("cost", source.cost.is_some()),
            ("needs", source.needs.is_some()),
        ];
        for (field, _) in given.into_iter().filter(|&(_, given)| given) {
            let message =
                format!("Beside \"modes\", \"{field}\" would have no effect. Move it into each mode.");
            self.fault("no-effect", at.field(field), message);
        }
    }

    fn mode(&mut self, at: Path, fields: &Fields<'a>, job: &Job, family: Option<FamilyId>) -> Mode {
        let work = Work {
            fixed: self.values.exact(at.field("duration"), fields.duration.as_ref()),
            per_unit: self.values.exact(at.field("perUnit"), fields.per_unit.as_ref()),
        };
        let largest = match &job.split {
            Split::Fixed(sizes) => sizes[0].max(sizes[sizes.len() - 1]),
            Split::Whole | Split::Auto => job.quantity,
        };
        if work.of(largest) > limits::DURATION {
            let message =
                "Times the quantity, the work is longer than 100 years. Check both, and the \"timeUnit\".";
            self.fault("too-large", at.field("perUnit"), message);
        }
        let setup = self.values.duration(at.field("setup"), fields.setup);
        if setup > 0 && fields.needs.is_empty() {
            let message = "A setup runs on the first need, and there is none. Add \"needs\", or remove it.";
            self.fault("no-effect", at.field("setup"), message);
        }
        let list = at.field("needs");
        if fields.needs.len() > limits::NEEDS {
            let message =
                format!("A mode has at most {} needs. Join like ones with \"count\".", limits::NEEDS);
            self.fault("too-large", list, message);
        }
        let needs: Vec<_> = list
            .items(fields.needs)
            .take(limits::NEEDS)
            .filter_map(|(at, need)| self.need(at, need))
            .collect();
        Mode {
            work,
            setup,
            lag_after: self.values.duration(at.field("lagAfter"), fields.lag_after),
            cost: self.values.amount(at.field("cost"), fields.cost).unwrap_or(0.0),
            family,
            possible: self.can_meet(&needs),
            needs,
        }
    }

    fn report_unmet(&mut self, at: Path, source: &problem::Operation, job: &Job, modes: &[Mode]) {
        let reasons = modes.iter().enumerate().map(|(index, mode)| {
            let (subject, written) = match &source.modes {
                Some(listed) => (format!("mode {index}"), &listed[index].needs),
                None => ("it".into(), &source.needs),
            };
            format!("{subject} {}", self.shortage(&mode.needs, &written.iter().flatten().collect::<Vec<_>>()))
        });
        let message = format!(
            "Operation {} of job {} can never run: {}. Add such a resource, or ask for less.",
            quoted(&source.id),
            quoted(&job.id),
            some_of(reasons, 3)
        );
        self.fault("unmet-need", at.field(if source.modes.is_some() { "modes" } else { "needs" }), message);
    }
}
