//! What an operation needs, from a cell such as `Lathe 1 | Lathe 2` or `skill: weld; level: 2; count: 2`.

use super::grid::Spot;
use super::reader::Reader;
use crate::io::value::list::{self, NONE};
use crate::model::problem::{Need, NeedRule, Resource};
use crate::model::suggest::quoted;

const KEYS: [&str; 6] = ["count", "group", "skill", "level", "name", "meta"];

/// Splits `key: value`, where the key is one of `keys`.
pub fn keyed<'t>(part: &'t str, keys: &[&'static str]) -> Option<(&'static str, &'t str)> {
    let (key, value) = part.split_once(':')?;
    Some((*keys.iter().find(|known| key.trim().eq_ignore_ascii_case(known))?, value.trim()))
}

impl<'a> Reader<'a> {
    /// The needs of a cell: one, unless it joins known resources with a plus.
    pub fn needs(&mut self, spot: Spot<'a>) -> Vec<Need> {
        let Some(text) = self.text(Some(spot)).filter(|text| text != NONE) else { return Vec::new() };
        match self.known_parts(&text, &["+", "&"]) {
            Some(parts) => {
                self.report.note_each("Read as resources needed together", quoted(&text));
                parts.into_iter().map(|part| self.need(spot, part)).collect()
            }
            None => vec![self.need(spot, &text)],
        }
    }

    pub fn need(&mut self, spot: Spot<'a>, text: &str) -> Need {
        let (mut rule, mut names) = (NeedRule::default(), Vec::new());
        for part in list::split(text, &[';']) {
            let Some((key, value)) = keyed(part, &KEYS) else {
                names.extend(list::split(part, &['|']));
                continue;
            };
            let number = value
                .replace(',', ".")
                .parse::<f64>()
                .ok()
                .filter(|number| key == "level" || number.fract() == 0.0);
            match (key, number) {
                ("count", Some(count @ 0.0..)) => rule.count = Some(count as usize),
                ("level", Some(level)) if level.is_finite() => rule.level = Some(level),
                ("count" | "level", _) => self.report.fault(spot.issue(
                    "bad-number",
                    &format!("has no proper number after \"{key}:\". Write one such as 2."),
                )),
                ("group", _) => rule.group = Some(self.groups.known_spelling(list::unquote(value))),
                ("skill", _) => rule.skill = Some(list::unquote(value)),
                ("name", _) => rule.name = Some(list::unquote(value)),
                _ => rule.meta = serde_json::from_str(&list::unquote(value)).ok().map(Box::new),
            }
        }
        if let [only] = names[..] {
            if let Some(parts) =
                self.known_parts(only, &[",", "/", " or ", " oder ", " ou ", " o ", " of ", " lub "])
            {
                self.report.note_each("Read as alternatives", quoted(only));
                names = parts;
            } else if rule == NeedRule::default() {
                return Need::Name(self.resource_or_group(spot, &list::unquote(only)));
            }
        }
        for name in names {
            let name = self.resource_or_group(spot, &list::unquote(name));
            for at in self.resources_named(&name) {
                add_choice(rule.any_of.get_or_insert_default(), &self.problem.resources[at].id, self.exact);
            }
        }
        Need::Rule(Box::new(rule))
    }

    /// The parts of `M1/M2`, if each is a machine elsewhere, or all are one word with different numbers.
    fn known_parts<'t>(&self, text: &'t str, separators: &[&str]) -> Option<Vec<&'t str>> {
        let separator = separators.iter().find(|separator| text.contains(**separator))?;
        let parts: Vec<&str> = text.split(separator).map(str::trim).collect();
        let is_known = |part: &&str| {
            self.machine_cells.contains(&part.to_lowercase()) || !self.resources_named(part).is_empty()
        };
        let stem = |part: &'t str| {
            Some(part.trim_end_matches(|c: char| c.is_ascii_digit()))
                .filter(|stem| !stem.is_empty() && stem.len() < part.len())
        };
        let alike = stem(parts[0]).is_some() && parts.iter().all(|part| stem(part) == stem(parts[0]));
        (!self.exact && self.resources_named(text).is_empty() && (alike || parts.iter().all(is_known)))
            .then_some(parts)
    }

    /// The resource with this id, else the members of this group.
    pub fn resources_named(&self, name: &str) -> Vec<usize> {
        let group = self.groups.find(name).map(|_| self.groups.known_spelling(name.to_owned()));
        match (self.resources.find(name), group) {
            (Some(at), group) if group.as_deref() != Some(name) || self.problem.resources[at].id == name => {
                vec![at]
            }
            (_, None) => Vec::new(),
            (_, group) => (0..self.problem.resources.len())
                .filter(|&at| self.problem.resources[at].group == group)
                .collect(),
        }
    }

    /// The proper spelling of a resource or group. A new name makes a new resource.
    pub fn resource_or_group(&mut self, spot: Spot<'a>, name: &str) -> String {
        let is_group = self.groups.find_as(name, true).is_some();
        if let Some(at) = self.resources.find_as(name, is_group) {
            let id = self.problem.resources[at].id.clone();
            if id != name {
                self.report.note_each(
                    "Names that differ only in letter case are one resource",
                    format!("{} is {}", quoted(name), quoted(&id)),
                );
            }
            return id;
        }
        if self.groups.find(name).is_some() {
            return self.groups.known_spelling(name.to_owned());
        }
        if self.resources_are_listed {
            self.report
                .note_each("Not among the listed resources, and added as one machine each", quoted(name));
        }
        self.origins.add(("resources", self.resources.add(name), "", 0), spot.line);
        self.problem.resources.push(Resource { id: name.to_owned(), ..Resource::default() });
        name.to_owned()
    }
}

fn add_choice(choices: &mut Vec<String>, id: &str, even_if_there: bool) {
    if even_if_there || choices.len() > 1000 || choices.iter().all(|choice| choice != id) {
        choices.push(id.to_owned());
    }
}

impl Reader<'_> {
    /// The resources that a need chooses among, if it says nothing else.
    pub fn choices(&self, need: &Need) -> Option<Vec<String>> {
        match need {
            Need::Name(name) => Some(
                self.resources_named(name)
                    .into_iter()
                    .map(|at| self.problem.resources[at].id.clone())
                    .collect(),
            ),
            Need::Rule(rule) => rule
                .any_of
                .clone()
                .filter(|_| NeedRule { any_of: None, ..(**rule).clone() } == NeedRule::default()),
        }
    }

    /// One need that either of two meets, if both only list resources.
    pub fn either(&self, one: &Need, other: &Need) -> Option<Need> {
        let mut choices = self.choices(one)?;
        self.choices(other)?.iter().for_each(|id| add_choice(&mut choices, id, false));
        Some(Need::Rule(Box::new(NeedRule { any_of: Some(choices), ..NeedRule::default() })))
    }
}
