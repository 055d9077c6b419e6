//! Compiles needs into lists of eligible resources, shared by all that state the same.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::Compiler;
use super::supply::{most_of, servable};
use crate::model::faults::Path;
use crate::model::problem::{self, NeedRule};
use crate::model::suggest::{nearest, quoted, some_of};
use crate::model::{Need, NeedId, ResourceId, limits};

/// A need without `anyOf`: its group, skill, the bits of its level, and its count.
type Criteria<'a> = (Option<&'a str>, Option<&'a str>, u64, usize);

#[derive(Default)]
pub(super) struct Needs<'a> {
    groups: BTreeMap<&'a str, Vec<ResourceId>>,
    skills: HashSet<&'a str>,
    by_name: HashMap<&'a str, NeedId>,
    by_criteria: HashMap<Criteria<'a>, NeedId>,
    by_content: HashMap<Need, NeedId>,
    /// For each need, the units and places of all its resources.
    supply: Vec<usize>,
    /// Whether these needs can be met together.
    together: HashMap<Vec<NeedId>, bool>,
}

impl<'a> Needs<'a> {
    pub(super) fn new(resources: &'a [problem::Resource]) -> Self {
        let mut needs = Self::default();
        for (index, resource) in resources.iter().enumerate() {
            if let Some(group) = &resource.group {
                needs.groups.entry(group).or_default().push(index);
            }
            needs.skills.extend(resource.skills.iter().flatten().map(|(skill, _)| skill.as_str()));
        }
        needs
    }
}

impl<'a> Compiler<'a> {
    /// Nothing is returned for a need with a fault.
    pub(super) fn need(&mut self, at: Path, need: &'a problem::Need) -> Option<NeedId> {
        match need {
            problem::Need::Name(name) => self.named_need(at, name),
            problem::Need::Rule(rule) => self.ruled_need(at, rule),
        }
    }

    pub(super) fn crew(&mut self, at: Path, need: &'a problem::Need) -> Option<NeedId> {
        let crew = self.need(at, need)?;
        if !self.can_meet(&[crew]) {
            let message = format!("No setup could ever run: the crew {}.", self.shortage(&[crew], &[need]));
            self.fault("unmet-need", at, message + " Add such a resource, or ask for less.");
            return None;
        }
        Some(crew)
    }

    fn named_need(&mut self, at: Path, name: &'a str) -> Option<NeedId> {
        if let Some(&id) = self.needs.by_name.get(name) {
            return Some(id);
        }
        let single = self.resource_names.get(name).map(|resource| vec![resource]);
        let Some(eligible) = single.or_else(|| self.needs.groups.get(name).cloned()) else {
            let known = self.resource_names.ids().chain(self.needs.groups.keys().copied());
            self.values.faults.unknown(at, ("resource or group", name), known, "Add it to \"resources\".");
            return None;
        };
        let id = self.intern(eligible, 1);
        self.needs.by_name.insert(name, id);
        Some(id)
    }

    fn ruled_need(&mut self, at: Path, rule: &'a NeedRule) -> Option<NeedId> {
        let before = self.values.faults.count();
        self.check_criteria(at, rule);
        let level = self.values.amount(at.field("level"), rule.level).unwrap_or(1.0);
        let count = self.values.count(at.field("count"), rule.count, limits::PLACES).unwrap_or(1);
        let listed: Option<Vec<ResourceId>> = (rule.any_of.as_ref())
            .map(|ids| at.field("anyOf").items(ids).filter_map(|(at, id)| self.resource(at, id)).collect());
        if self.values.faults.count() > before {
            return None;
        }
        let resources = &self.problem.resources;
        let meets = |&index: &ResourceId| {
            let resource = &resources[index];
            let has =
                |skill| resource.skills.as_ref().and_then(|skills| skills.get(skill)).map_or(0.0, |&l| l);
            (rule.group.is_none() || rule.group == resource.group)
                && rule.skill.as_ref().is_none_or(|skill| has(skill) >= level)
        };
        if let Some(mut listed) = listed {
            listed.retain(meets);
            return Some(self.intern(without_repeats(listed), count));
        }
        let criteria = (rule.group.as_deref(), rule.skill.as_deref(), level.to_bits(), count);
        if let Some(&id) = self.needs.by_criteria.get(&criteria) {
            return Some(id);
        }
        let id = self.intern((0..resources.len()).filter(meets).collect(), count);
        self.needs.by_criteria.insert(criteria, id);
        Some(id)
    }

    fn check_criteria(&mut self, at: Path, rule: &NeedRule) {
        let (needs, faults) = (&self.needs, &mut self.values.faults);
        if let Some(group) = rule.group.as_deref().filter(|group| !needs.groups.contains_key(group)) {
            let cure = "Give some resource that \"group\".";
            faults.unknown(at.field("group"), ("group", group), needs.groups.keys().copied(), cure);
        }
        // A skill that nobody has only rules out its mode, unless it looks like a slip.
        if let Some(skill) = rule.skill.as_deref().filter(|skill| !needs.skills.contains(skill))
            && let Some(likely) = nearest(skill, needs.skills.iter().copied())
        {
            faults.unknown(at.field("skill"), ("resource with the skill", skill), [likely], "");
        }
        if rule.level.is_some() && rule.skill.is_none() {
            faults.add("no-effect", at.field("level"), "A level is of a skill. Add \"skill\", or remove it.");
        }
        if rule.count == Some(0) {
            faults.add(
                "out-of-range",
                at.field("count"),
                "A need takes at least 1. Raise it, or remove the need.",
            );
        }
        if rule.any_of.as_ref().is_some_and(Vec::is_empty) {
            faults.add("empty", at.field("anyOf"), "The list is empty. Name at least one resource.");
        }
    }

    fn intern(&mut self, mut eligible: Vec<ResourceId>, count: usize) -> NeedId {
        let resources = &self.shop.resources;
        eligible.retain(|&resource| most_of(&resources[resource]) > 0);
        *self.needs.by_content.entry(Need { eligible, count }).or_insert_with_key(|need| {
            let supply = need.eligible.iter().map(|&resource| most_of(&resources[resource]));
            self.needs.supply.push(supply.fold(0, usize::saturating_add));
            self.shop.needs.push(need.clone());
            self.shop.needs.len() - 1
        })
    }

    /// Whether the shop has enough different units and places for all these needs at once.
    pub(super) fn can_meet(&mut self, needs: &[NeedId]) -> bool {
        let shop = &self.shop;
        let wanted: usize = needs.iter().map(|&need| shop.needs[need].count).sum();
        if needs.iter().all(|&need| self.needs.supply[need] >= wanted) {
            return true;
        }
        *self.needs.together.entry(needs.to_vec()).or_insert_with(|| {
            let needs: Vec<&Need> = needs.iter().map(|&need| &shop.needs[need]).collect();
            servable(&needs, |resource| most_of(&shop.resources[resource])) == wanted
        })
    }

    /// Why needs cannot be met, as a phrase that begins with "needs".
    pub(super) fn shortage(&self, needs: &[NeedId], written: &[&problem::Need]) -> String {
        let count = |need: NeedId| self.shop.needs[need].count;
        let wish = |(&need, written): (&NeedId, &&problem::Need)| {
            format!("{} of {}", count(need), describe(written))
        };
        match needs.iter().zip(written).find(|&(&need, _)| self.needs.supply[need] < count(need)) {
            Some(short) => format!("needs {}, and the shop has {}", wish(short), self.needs.supply[*short.0]),
            None => format!(
                "needs {} at once, and there are too few for no unit to serve twice",
                needs.iter().zip(written).map(wish).collect::<Vec<_>>().join(" and ")
            ),
        }
    }
}

fn without_repeats(mut list: Vec<ResourceId>) -> Vec<ResourceId> {
    let surely_distinct = list.len() <= 16 && (1..list.len()).all(|at| !list[..at].contains(&list[at]));
    if !surely_distinct {
        let mut seen = HashSet::new();
        list.retain(|&resource| seen.insert(resource));
    }
    list
}

fn describe(need: &problem::Need) -> String {
    let rule = match need {
        problem::Need::Name(name) => return quoted(name),
        problem::Need::Rule(rule) => rule,
    };
    let mut text = match &rule.any_of {
        Some(ids) => some_of(ids.iter().map(|id| quoted(id)), 4),
        None => "the resources".into(),
    };
    if let Some(group) = &rule.group {
        text += &format!(" in the group {}", quoted(group));
    }
    if let Some(skill) = &rule.skill {
        text += &format!(" with the skill {} at level {}", quoted(skill), rule.level.unwrap_or(1.0));
    }
    text
}
