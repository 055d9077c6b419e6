//! Finds a link whose every route is forbidden.

use std::collections::HashMap;

use crate::model::suggest::{quoted, some_of};
use crate::model::{LinkType, Mode, NeedId, Operation, Route, Shop};

pub(super) struct Routes<'a> {
    shop: &'a Shop,
    any_forbidden: bool,
    /// Whether no resource of the one need leads to any of the other.
    cut_off: HashMap<(NeedId, NeedId), bool>,
}

impl<'a> Routes<'a> {
    pub(super) fn new(shop: &'a Shop) -> Self {
        let any_forbidden = shop.routes.values().any(|&route| route == Route::Forbidden);
        Self { shop, any_forbidden, cut_off: HashMap::new() }
    }

    /// The code and the reason, if the operation cannot be reached.
    pub(super) fn obstacle(&mut self, op: &Operation) -> Option<(&'static str, String)> {
        let (shop, any_forbidden) = (self.shop, self.any_forbidden);
        let mut links = op.links.iter().filter(|link| any_forbidden && link.kind == LinkType::FinishStart);
        let (link, (from, to)) = links.find_map(|link| {
            let mut pairs =
                possible(&shop.ops[link.from]).flat_map(|from| possible(op).map(move |to| (from, to)));
            let example = pairs.next().and_then(|(from, to)| self.barrier(from, to))?;
            pairs.all(|(from, to)| self.barrier(from, to).is_some()).then_some((link, example))
        })?;
        let names = |need: NeedId| {
            some_of(shop.needs[need].eligible.iter().map(|&r| quoted(&shop.resources[r].id)), 3)
        };
        let why = format!(
            "every route to it from {} is forbidden, as from {} to {}. Allow one of them, or add another resource.",
            super::name(shop, link.from),
            names(from),
            names(to)
        );
        Some(("no-route", why))
    }

    fn barrier(&mut self, from: &Mode, to: &Mode) -> Option<(NeedId, NeedId)> {
        let shop = self.shop;
        let forbidden = |from, to| shop.routes.get(&(from, to)) == Some(&Route::Forbidden);
        let mut pairs = from.needs.iter().flat_map(|&from| to.needs.iter().map(move |&to| (from, to)));
        pairs.find(|&(from, to)| {
            let (sources, targets) = (&shop.needs[from].eligible, &shop.needs[to].eligible);
            let all = || sources.iter().all(|&from| targets.iter().all(|&to| forbidden(from, to)));
            forbidden(sources[0], targets[0]) && *self.cut_off.entry((from, to)).or_insert_with(all)
        })
    }
}

fn possible(op: &Operation) -> impl Iterator<Item = &Mode> {
    op.modes.iter().filter(|mode| mode.possible)
}
