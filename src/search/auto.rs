//! Picks the search from the shop's rules and size.

use std::rc::Rc;

use super::tabu::TabuSearch;
use super::{Random, Search, Settings};
use crate::model::Shop;

/// The most specialised search that handles every rule of the shop.
pub fn choose(shop: &Rc<Shop>, _settings: &Settings, random: Random) -> Box<dyn Search> {
    if let Some(search) = TabuSearch::new(shop, random.clone()) {
        return Box::new(search);
    }
    panic!("this shop uses a rule or an objective that no search handles")
}
