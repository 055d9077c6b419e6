//! Picks the search from the shop's rules and size.

use std::rc::Rc;

use super::anneal::Annealing;
use super::project::ProjectSearch;
use super::tabu::TabuSearch;
use super::{Random, Search};
use crate::build::Builder;
use crate::model::Shop;

/// The most specialised search that handles every rule of the shop. It goes on `from` a full timetable, if given.
pub fn choose(
    shop: &Rc<Shop>,
    bounds: &[Option<f64>],
    from: Option<Builder>,
    random: Random,
) -> Box<dyn Search> {
    let Some(mut search) = specialist(shop, &random) else {
        return Box::new(Annealing::new(shop, bounds, from, random));
    };
    if let Some(builder) = from {
        search.offer(&builder.plan());
    }
    search
}

fn specialist(shop: &Rc<Shop>, random: &Random) -> Option<Box<dyn Search>> {
    fn boxed(search: Option<impl Search + 'static>) -> Option<Box<dyn Search>> {
        Some(Box::new(search?))
    }
    boxed(TabuSearch::new(shop, random.clone()))
        .or_else(|| boxed(ProjectSearch::<1>::new(shop, random.clone())))
        .or_else(|| boxed(ProjectSearch::<4>::new(shop, random.clone())))
}
