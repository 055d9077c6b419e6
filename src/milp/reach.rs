//! Which rules each model can state.

use super::{MODELS, Model};
use crate::build::{LaneKind, Layout};
use crate::model::suggest::quoted;
use crate::model::{InputError, Issue, Split};
use crate::objective::Measure;
use crate::time::NEVER;

const ALL: [Model; 4] = [Model::Appendix, Model::Dissertation, Model::Continuous, Model::TimeIndexed];

/// The model asked for, or else the first that reaches. Otherwise, the rules that the nearest one lacks.
pub fn choose(layout: &Layout, asked: Option<Model>) -> Result<Model, InputError> {
    let models = ALL.into_iter().filter(|&model| asked.is_none_or(|asked| asked == model));
    let (model, issues) = models
        .map(|model| (model, lacks(layout, model)))
        .min_by_key(|(_, issues)| issues.len())
        .expect("a model was asked for");
    if issues.is_empty() { Ok(model) } else { Err(InputError { issues }) }
}

/// Each rule once, at its first place.
fn lacks(layout: &Layout, model: Model) -> Vec<Issue> {
    let (shop, by_slot) = (&layout.shop, model == Model::TimeIndexed);
    let by_successor = matches!(model, Model::Dissertation | Model::Continuous);
    let (mut issues, mut told) = (Vec::new(), Vec::new());
    let mut refuse = |is_used: bool, place: &str, rule: &'static str| {
        if is_used && !told.contains(&rule) {
            told.push(rule);
            let message = format!(
                "The model {} cannot state {rule}. Try another model, or the method auto.",
                quoted(MODELS[model as usize])
            );
            issues.push(Issue::new("unsupported", place, message));
        }
    };
    let prices_earliness =
        shop.objective.iter().flat_map(|level| &level.terms).any(|term| term.0 == Measure::Earliness);
    refuse(shop.now.is_some(), "now", "the present (now) or recorded progress");
    refuse(shop.period.is_some(), "period", "a period");
    refuse(prices_earliness && by_slot, "objective", "earliness");
    for lane in &layout.lanes {
        let (resource, place) = (&shop.resources[lane.resource], format!("resources[{}]", lane.resource));
        refuse(resource.carousel, &place, "a carousel");
        refuse(resource.setup_crew.is_some(), &place, "a setupCrew");
        refuse(resource.move_time > 0, &place, "a moveTime");
        refuse(
            resource.changes.iter().any(|change| change.capacity.is_some()),
            &place,
            "changes of capacity",
        );
        refuse(lane.setups.is_some() && !by_successor, &place, "setups that depend on the sequence");
        refuse(lane.setup_ahead && by_slot, &place, "setupAhead");
        refuse(lane.calendar.is_some() && !by_slot, &place, "a calendar or changes of units");
        refuse(lane.has_downtime && !by_slot, &place, "downtime");
        refuse(lane.has_speeds && !by_slot, &place, "changes of speed");
        refuse(matches!(lane.kind, LaneKind::Pool(_)) && !by_slot, &place, "a pool's capacity");
        refuse(
            lane.kind == LaneKind::Unlimited && model == Model::Continuous,
            &place,
            "an unlimited capacity",
        );
    }
    for (index, (job, own)) in shop.jobs.iter().zip(&layout.jobs).enumerate() {
        let place = format!("jobs[{index}]");
        refuse(own.droppable, &place, "a dropPenalty");
        refuse(job.split == Split::Auto, &place, "split \"auto\"");
        refuse(
            prices_earliness && job.early_weight > 0.0 && own.terminals.len() > 1,
            &place,
            "the earliness of a job with several last operations",
        );
        for task in &layout.tasks[own.tasks.clone()] {
            let (place, ways) =
                (format!("{place}.operations[{}]", task.op - job.ops.start), &layout.ways[task.ways.clone()]);
            refuse(ways.iter().any(|way| way.slots.len() > 1), &place, "several resources at once");
            refuse(
                task.quantity > 0.0
                    && ways.iter().any(|way| !way.slots.is_empty() && way.work.of(task.quantity) == 0),
                &place,
                "work of no length on a resource",
            );
            refuse(task.pinned.is_some() && by_slot, &place, "a pinned start");
            refuse(
                by_slot && task.arcs.iter().any(|arc| arc.max < NEVER || arc.kind.reaches_end()),
                &place,
                "a greatest lag, or an FF or SF link",
            );
        }
    }
    issues
}
