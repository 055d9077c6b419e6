//! Looks for one choice of mode and resources whose opening hours leave room for an operation.

use std::collections::HashMap;
use std::rc::Rc;

use super::room::{Room, Work};
use crate::model::compile::supply::most_of;
use crate::model::suggest::{quoted, some_of};
use crate::model::{Mode, NeedId, Operation, ResourceId, ResourceKind, Shop, Split};
use crate::time::{Time, spell_duration};

/// Spans looked at before the rest is left to the search: a fraction of a second's work.
const PATIENCE: usize = 20_000_000;
/// A need of more kinds of resource at once than this is left to the search too.
const DEPTH: usize = 256;

/// One resource for all of a need's that keep the same hours, and their units or places together.
type Kinds = Rc<[(ResourceId, usize)]>;

pub(super) struct Choices<'a> {
    shop: &'a Shop,
    room: Room<'a>,
    kinds: Vec<Option<Kinds>>,
    chosen: Vec<ResourceId>,
    nearest: Option<Miss>,
}

/// Resources that leave too little room.
struct Miss {
    resources: Vec<ResourceId>,
    work: Work,
    room: Time,
}

impl<'a> Choices<'a> {
    pub(super) fn new(shop: &'a Shop) -> Self {
        Self {
            shop,
            room: Room::new(shop),
            kinds: vec![None; shop.needs.len()],
            chosen: Vec::new(),
            nearest: None,
        }
    }

    /// The code and the reason, if no choice works.
    pub(super) fn obstacle(&mut self, op: &Operation) -> Option<(&'static str, String)> {
        let job = &self.shop.jobs[op.job];
        let quantity = match &job.split {
            Split::Whole => job.quantity,
            Split::Fixed(sizes) => sizes[0].max(sizes[sizes.len() - 1]),
            Split::Auto => 1.0,
        };
        self.nearest = None;
        for mode in op.modes.iter().filter(|mode| mode.possible) {
            let work =
                Work { from: op.release, length: mode.work.of(quantity), pausable: op.pausable, paced: true };
            self.chosen.clear();
            if self.may_be_sped_up(mode) || self.choose(mode, work, 0, 0, 0) {
                return None;
            }
        }
        let miss = self.nearest.take()?;
        let (code, why, cure) = self.explain(&miss);
        let others =
            op.modes.len() > 1 || op.modes[0].needs.iter().any(|&n| self.shop.needs[n].eligible.len() > 1);
        Some((
            code,
            format!("{why}{}. {cure}", if others { ", and no other choice does better" } else { "" }),
        ))
    }

    /// A need of several could spread over more fast resources than `choose` tries.
    fn may_be_sped_up(&self, mode: &Mode) -> bool {
        let is_fast =
            |&id: &ResourceId| self.shop.resources[id].changes.iter().any(|change| change.speed > Some(1.0));
        mode.needs
            .iter()
            .map(|&need| &self.shop.needs[need])
            .any(|need| need.count > 1 && need.eligible.iter().any(is_fast))
    }

    /// Goes on from the `need`th need, of which `held` are taken from kinds before `first`.
    fn choose(&mut self, mode: &Mode, work: Work, need: usize, first: usize, held: usize) -> bool {
        if self.room.effort > PATIENCE || self.chosen.len() > DEPTH {
            return true;
        }
        let Some(&id) = mode.needs.get(need) else {
            let mut resources = self.chosen.clone();
            resources.sort_unstable();
            resources.dedup();
            return self.fits(&resources, work);
        };
        if held >= self.shop.needs[id].count {
            return self.choose(mode, work, need + 1, 0, 0);
        }
        self.kinds(id).iter().enumerate().skip(first).any(|(index, &(resource, supply))| {
            self.room.effort += 1;
            self.chosen.push(resource);
            let found = (need > 0 || self.setup_fits(resource, mode, work))
                && self.choose(mode, work, need, index + 1, held.saturating_add(supply));
            self.chosen.pop();
            found
        })
    }

    /// Without a table the setup is known, and unless it may pause or run ahead it shares the work's window.
    fn setup_fits(&mut self, id: ResourceId, mode: &Mode, work: Work) -> bool {
        let resource = &self.shop.resources[id];
        if mode.setup == 0 || resource.setups.is_some() || !matches!(resource.kind, ResourceKind::Units(_)) {
            return true;
        }
        let is_steady = |&need: &NeedId| {
            let mut changes =
                self.shop.needs[need].eligible.iter().flat_map(|&id| &self.shop.resources[id].changes);
            changes.all(|change| change.speed <= Some(1.0))
        };
        let joined = !work.pausable && !resource.setup_ahead && mode.needs.iter().all(is_steady);
        let from = if resource.setup_ahead { 0 } else { work.from };
        self.fits(
            &[id],
            Work { from, length: mode.setup + if joined { work.length } else { 0 }, paced: false, ..work },
        )
    }

    fn fits(&mut self, resources: &[ResourceId], work: Work) -> bool {
        let room = if work.length == 0 { 0 } else { self.room.most(resources, work) };
        if room < work.length && self.nearest.as_ref().is_none_or(|miss| room > miss.room) {
            self.nearest = Some(Miss { resources: resources.to_vec(), work, room });
        }
        room >= work.length
    }

    fn kinds(&mut self, need: NeedId) -> Kinds {
        let shop = self.shop;
        let sort = || {
            let (mut kinds, mut places): (Vec<(ResourceId, usize)>, HashMap<_, usize>) = Default::default();
            for &id in &shop.needs[need].eligible {
                let resource = &shop.resources[id];
                let own = (!resource.downtime.is_empty() || !resource.changes.is_empty()).then_some(id);
                let setups = (resource.setups.is_some(), resource.setup_ahead, resource.unit_count() > 0);
                let place = *places.entry((resource.calendar, own, setups)).or_insert(kinds.len());
                match kinds.get_mut(place) {
                    Some(kind) => kind.1 = kind.1.saturating_add(most_of(resource)),
                    None => kinds.push((id, most_of(resource))),
                }
            }
            kinds.into()
        };
        self.kinds[need].get_or_insert_with(sort).clone()
    }

    fn explain(&mut self, miss: &Miss) -> (&'static str, String, &'static str) {
        let (shop, work) = (self.shop, miss.work);
        let names = |ids: &[ResourceId]| some_of(ids.iter().map(|&id| quoted(&shop.resources[id].id)), 4);
        let (all, from) = (names(&miss.resources), shop.clock.spell(work.from));
        let (length, room) = (spell_duration(work.length), spell_duration(miss.room));
        let takes = format!("takes {length}{}", if work.paced { "" } else { " with its setup" });
        let moment = Work { length: 1, paced: false, ..work };
        let shut = miss.resources.iter().copied().find(|&id| self.room.most(&[id], moment) == 0);
        match shut {
            Some(id) => (
                "never-opens",
                format!("{} never opens again after {from}", names(&[id])),
                "Extend its calendar, or use another resource.",
            ),
            None if miss.room == 0 => (
                "never-together",
                format!("it needs {all} at once, which are never open at the same time after {from}"),
                "Give them a shift in common.",
            ),
            None if work.pausable => (
                "never-fits",
                format!(
                    "it {takes}, but after {from} only {room} of work fits on {all} before it closes for good"
                ),
                "Extend the calendar, or split the job.",
            ),
            None => (
                "never-fits",
                format!(
                    "it may not pause and {takes}, which is longer than any shift of {all}: the most is {room}"
                ),
                "Make it \"pausable\", split the job, or lengthen a shift.",
            ),
        }
    }
}
