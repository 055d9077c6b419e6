//! Ids and family names, turned into indices.

use std::collections::{HashMap, hash_map::Entry};

use crate::model::FamilyId;
use crate::model::faults::{Faults, Path};
use crate::model::suggest::quoted;

/// The ids of one list.
pub(super) struct Names<'a>(HashMap<&'a str, usize>);

impl<'a> Names<'a> {
    /// Indexes the ids of the list at `at`, and reports those that are empty or repeated.
    pub(super) fn new(at: Path, ids: impl Iterator<Item = &'a str>, faults: &mut Faults) -> Self {
        let mut places = HashMap::with_capacity(ids.size_hint().0);
        for (index, id) in ids.enumerate() {
            match places.entry(id) {
                _ if id.trim().is_empty() => {
                    faults.add("empty", at.index(index).field("id"), "The id is empty. Give it one.");
                }
                Entry::Occupied(first) => {
                    let first = at.index(*first.get());
                    let message = format!("The id {} is taken by {first}. Give each its own.", quoted(id));
                    faults.add("duplicate-id", at.index(index).field("id"), message);
                }
                Entry::Vacant(place) => drop(place.insert(index)),
            }
        }
        Self(places)
    }

    pub(super) fn get(&self, id: &str) -> Option<usize> {
        self.0.get(id).copied()
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = &'a str> {
        self.0.keys().copied()
    }

    /// The index of a `(kind, id)` that is referred to at `at`, or a fault.
    pub(super) fn find(
        &self,
        at: Path,
        named: (&str, &str),
        cure: &str,
        faults: &mut Faults,
    ) -> Option<usize> {
        let found = self.get(named.1);
        if found.is_none() {
            faults.unknown(at, named, self.ids(), cure);
        }
        found
    }
}

/// Families need no declaration: each is numbered when first mentioned.
#[derive(Default)]
pub(super) struct Families<'a> {
    ids: HashMap<&'a str, FamilyId>,
    names: Vec<String>,
}

impl<'a> Families<'a> {
    pub(super) fn id(&mut self, name: &'a str) -> FamilyId {
        *self.ids.entry(name).or_insert_with(|| {
            self.names.push(name.into());
            self.names.len() - 1
        })
    }

    pub(super) fn id_if(&mut self, name: &'a Option<String>) -> Option<FamilyId> {
        name.as_deref().map(|name| self.id(name))
    }

    pub(super) fn into_names(self) -> Vec<String> {
        self.names
    }
}
