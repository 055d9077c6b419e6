//! Bounds on the measures that depend on what is chosen and not on when it runs.

use std::collections::BTreeMap;

use super::least::{Batch, Least};
use crate::model::{Mode, Shop};

pub fn setup_time<'a>(shop: &'a Shop, least: &Least<'a>) -> f64 {
    per_batch(least, |mode| least.setup(mode) as f64) / shop.clock.unit as f64
}

pub fn setup_count(least: &Least) -> f64 {
    per_batch(least, |mode| f64::from(least.setup(mode) > 0))
}

pub fn cost(least: &Least) -> f64 {
    per_batch(least, |mode| mode.cost)
}

/// The longest single operation on a unit, or all work spread evenly over all units.
pub fn max_load<'a>(shop: &'a Shop, least: &Least<'a>) -> f64 {
    let (mut longest, mut total) = (0, 0.0);
    for (_, op) in least.kept_ops() {
        let quantity = Batch::Largest.quantity(&shop.jobs[op.job]);
        let work = |mode: &Mode| if units_taken(shop, least, mode) > 0 { mode.work.of(quantity) } else { 0 };
        longest = longest.max(least.modes(op).iter().map(work).min().unwrap_or(0));
        total += least.total(op, |mode| (units_taken(shop, least, mode) as f64, 0.0));
    }
    let units: f64 = shop.resources.iter().map(|resource| resource.unit_count() as f64).sum();
    (total / units.max(1.0)).max(longest as f64) / shop.clock.unit as f64
}

/// The units that one operation takes at once, or those of the resources that some operation cannot avoid.
pub fn resources_used<'a>(shop: &'a Shop, least: &Least<'a>) -> f64 {
    let (mut at_once, mut unavoidable) = (0, BTreeMap::new());
    for (_, op) in least.kept_ops() {
        let modes = least.modes(op);
        at_once = at_once.max(modes.iter().map(|mode| units_taken(shop, least, mode)).min().unwrap_or(0));
        for &need in &modes[0].needs {
            if let [resource] = shop.needs[need].eligible[..]
                && least.takes_units(need)
                && modes.iter().all(|mode| mode.needs.contains(&need))
            {
                let units = unavoidable.entry(resource).or_insert(0);
                *units = shop.needs[need].count.max(*units);
            }
        }
    }
    at_once.max(unavoidable.values().sum()) as f64
}

fn per_batch(least: &Least, price: impl Fn(&Mode) -> f64) -> f64 {
    least.kept_ops().map(|(_, op)| least.total(op, |mode| (0.0, price(mode)))).sum()
}

fn units_taken(shop: &Shop, least: &Least, mode: &Mode) -> usize {
    mode.needs.iter().filter(|&&need| least.takes_units(need)).map(|&need| shop.needs[need].count).sum()
}
