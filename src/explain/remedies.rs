//! Changes to a shop that might mend its plan. Only solving them shows which do.

use std::collections::HashSet;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::additions::{add_unit, halve_setups, lengthen_days};
use super::conflicts::suspects;
use super::limits::{Limit, relax};
use super::study::Study;
use super::why_late::rough;
use crate::io::json;
use crate::model::problem::{self, Moment, Need, Problem};
use crate::model::suggest::quoted;
use crate::model::{InputError, Issue, Plan, ResourceId, ResourceKind, Shop};
use crate::sort::{rank_of, sort_by_numbers};
use crate::time::Time;

/// How many resources get remedies tried.
const BOTTLENECKS: usize = 3;
const HOUR: Time = 3600;

/// The kinds of remedy, the easiest to arrange first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum RemedyKind {
    /// Gives up a hard limit.
    Relax,
    /// Teaches a skill to another resource.
    Skill,
    /// Two more hours at the end of each working day.
    Overtime,
    /// Eight more.
    Shift,
    /// Halves a resource's setups.
    Setups,
    /// One more unit, or place of a pool.
    Unit,
    /// A later due date for one job.
    Date,
}

/// One change to a shop.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remedy {
    /// Which kind.
    pub kind: RemedyKind,
    /// It, in plain words.
    pub text: String,
    /// The ids of the resources that change.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub resources: Vec<String>,
    /// The skill to teach, and its level.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub skill: Option<(String, f64)>,
    /// The job whose date moves, and the new date.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date: Option<(String, Moment)>,
    /// The limit to give up.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub limit: Option<Limit>,
}

impl Remedy {
    fn new(kind: RemedyKind, text: String, resources: Vec<String>) -> Self {
        Self { kind, text, resources, skill: None, date: None, limit: None }
    }
}

/// The remedies worth trying for a plan, the easiest first.
pub fn candidates(problem: &Problem, shop: &Rc<Shop>, plan: &Plan) -> Vec<Remedy> {
    let (study, mut found) = (Study::new(shop, plan), Vec::new());
    for limit in suspects(shop, plan).limits.into_iter().take(4) {
        let text = format!("Give up {}", limit.text);
        found.push(Remedy { limit: Some(limit), ..Remedy::new(RemedyKind::Relax, text, Vec::new()) });
    }
    let ranking = study.bottlenecks();
    let idlest: Vec<ResourceId> = ranking.iter().rev().map(|it| it.index).collect();
    for neck in ranking.iter().filter(|it| it.utilisation.is_none_or(|share| share > 0.0)).take(BOTTLENECKS) {
        let (id, own) = (neck.index, || vec![neck.resource.clone()]);
        let name = |id: ResourceId| {
            problem.resources[id].name.clone().unwrap_or_else(|| problem.resources[id].id.clone())
        };
        found.extend(pupil(problem, id, &idlest).map(|(pupil, skill)| Remedy {
            skill: Some(skill.clone()),
            ..Remedy::new(
                RemedyKind::Skill,
                format!("Train {} in {}", name(pupil), skill.0),
                vec![problem.resources[pupil].id.clone()],
            )
        }));
        if shop.resources[id].calendar.is_some_and(|calendar| !shop.calendars[calendar].weekly.is_empty()) {
            let team = partners(&study, id);
            let who = match team.len() {
                1 => name(id),
                _ => format!("{} and what it works with", name(id)),
            };
            let ids = || team.iter().map(|&id| problem.resources[id].id.clone()).collect();
            found.push(Remedy::new(
                RemedyKind::Overtime,
                format!("Two hours of overtime a day for {who}"),
                ids(),
            ));
            found.push(Remedy::new(
                RemedyKind::Shift,
                format!("A further shift of eight hours for {who}"),
                ids(),
            ));
        }
        if neck.setup_share > 0.02 {
            found.push(Remedy::new(RemedyKind::Setups, format!("Halve the setups of {}", name(id)), own()));
        }
        match shop.resources[id].kind {
            ResourceKind::Units(_) => {
                found.push(Remedy::new(RemedyKind::Unit, format!("One more {}", name(id)), own()))
            }
            ResourceKind::Pool(_) => {
                found.push(Remedy::new(RemedyKind::Unit, format!("One more place in {}", name(id)), own()))
            }
            ResourceKind::Unlimited => {}
        }
    }
    let worst =
        (0..shop.jobs.len()).max_by_key(|&job| rank_of(shop.jobs[job].weight * study.time_late(job) as f64));
    if let Some((job, end)) =
        worst.filter(|&job| study.time_late(job) > 0).and_then(|job| Some((job, study.job_end(job)?)))
    {
        let date = shop.clock.iso(end).map_or(Moment::Number(shop.clock.in_units(end)), Moment::Text);
        let text = format!(
            "Agree a date {} later for job {}",
            rough(study.time_late(job)),
            quoted(&shop.jobs[job].id)
        );
        found.push(Remedy {
            date: Some((shop.jobs[job].id.clone(), date)),
            ..Remedy::new(RemedyKind::Date, text, Vec::new())
        });
    }
    let mut seen = HashSet::new();
    found.retain(|remedy| {
        let mut changed = problem.clone();
        // Round the clock there is no hour to add, and two bottlenecks may have one cure.
        apply(&mut changed, remedy).is_ok()
            && changed != *problem
            && seen.insert(json::write(&(&changed.resources, &changed.calendars, &remedy.limit, remedy.kind)))
    });
    sort_by_numbers(&mut found, |remedy| [remedy.kind as i64, 0, 0, 0]);
    found
}

fn needs(op: &problem::Operation) -> impl Iterator<Item = &Need> {
    op.modes.iter().flatten().map(|mode| &mode.needs).chain([&op.needs]).flatten().flatten()
}

/// The skill of a resource that is asked for most, and the idlest resource of its kind that lacks it.
fn pupil(
    problem: &Problem,
    teacher: ResourceId,
    idlest: &[ResourceId],
) -> Option<(ResourceId, (String, f64))> {
    let own = &problem.resources[teacher];
    let asked = |skill: &String| {
        let all = problem.jobs.iter().flat_map(|job| &job.operations).flat_map(needs);
        all.filter(|need| matches!(need, Need::Rule(rule) if rule.skill.as_ref() == Some(skill))).count()
    };
    let mut skills: Vec<(&String, &f64)> =
        own.skills.iter().flatten().filter(|(skill, _)| asked(skill) > 0).collect();
    sort_by_numbers(&mut skills, |(skill, _)| [-(asked(skill) as i64), 0, 0, 0]);
    skills.into_iter().find_map(|(skill, &level)| {
        let lacks = |&id: &ResourceId| {
            let other = &problem.resources[id];
            let is_alike =
                if own.group.is_some() { other.group == own.group } else { other.skills.is_some() };
            is_alike
                && other.skills.as_ref().and_then(|skills| skills.get(skill)).is_none_or(|&has| has < level)
        };
        Some((idlest.iter().copied().find(lacks)?, (skill.clone(), level)))
    })
}

/// A resource, and those with shifts that the plan has it work with: more hours for one alone would be idle.
fn partners(study: &Study, id: ResourceId) -> Vec<ResourceId> {
    let shared =
        study.plan.placements.iter().filter(|placed| placed.uses.iter().any(|used| used.resource == id));
    let mut team: Vec<ResourceId> =
        shared.flat_map(|placed| &placed.uses).map(|used| used.resource).chain([id]).collect();
    team.retain(|&other| study.shop.resources[other].calendar.is_some());
    team.sort_unstable();
    team.dedup();
    team
}

/// Makes the change.
pub fn apply(problem: &mut Problem, remedy: &Remedy) -> Result<(), InputError> {
    let absent = |id: &str| {
        Issue::new(
            "unknown-reference",
            "remedy",
            format!("The problem has no {}. Try the remedies again.", quoted(id)),
        )
    };
    relax(problem, remedy.limit.as_slice());
    if let Some((id, date)) = &remedy.date {
        problem.jobs.iter_mut().find(|job| job.id == *id).ok_or_else(|| absent(id))?.due = Some(date.clone());
    }
    for id in &remedy.resources {
        let index =
            problem.resources.iter().position(|resource| resource.id == *id).ok_or_else(|| absent(id))?;
        let resource = &mut problem.resources[index];
        match remedy.kind {
            RemedyKind::Skill => resource.skills.get_or_insert_default().extend(remedy.skill.clone()),
            RemedyKind::Overtime => lengthen_days(problem, index, 2 * HOUR)?,
            RemedyKind::Shift => lengthen_days(problem, index, 8 * HOUR)?,
            RemedyKind::Setups => halve_setups(problem, index)?,
            RemedyKind::Unit => add_unit(resource),
            RemedyKind::Relax | RemedyKind::Date => {}
        }
    }
    Ok(())
}
