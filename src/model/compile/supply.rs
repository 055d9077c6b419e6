//! Whether there are enough units and places for several needs at once: a small maximum flow.

use std::collections::BTreeMap;

use super::ENDLESS;
use crate::model::{Need, Resource, ResourceId, ResourceKind};

/// The most units or places that a resource ever has.
pub(super) fn most_of(resource: &Resource) -> usize {
    match resource.kind {
        ResourceKind::Units(_) => resource.unit_count(),
        ResourceKind::Pool(base) => resource.changes.iter().filter_map(|c| c.capacity).fold(base, usize::max),
        ResourceKind::Unlimited => ENDLESS,
    }
}

/// How many of the units and places that the needs ask for can be handed out, none of them twice.
pub(super) fn servable(needs: &[&Need], supply: impl Fn(ResourceId) -> usize) -> usize {
    let mut flow = Flow { needs, supply: &supply, taken: BTreeMap::new() };
    let mut served = 0;
    for (index, need) in needs.iter().enumerate() {
        let mut left = need.count;
        while left > 0 {
            let found = flow.push(index, left, &mut vec![false; needs.len()]);
            if found == 0 {
                break;
            }
            left -= found;
        }
        served += need.count - left;
    }
    served
}

struct Flow<'a> {
    needs: &'a [&'a Need],
    supply: &'a dyn Fn(ResourceId) -> usize,
    /// For each resource in use, how much each need takes of it.
    taken: BTreeMap<ResourceId, Vec<usize>>,
}

impl Flow<'_> {
    /// Finds up to `wanted` more for a need, moving other needs elsewhere if it must, and returns how many.
    fn push(&mut self, need: usize, wanted: usize, seen: &mut [bool]) -> usize {
        seen[need] = true;
        let (needs, mut left) = (self.needs, wanted);
        for &resource in &needs[need].eligible {
            let shares = self.taken.entry(resource).or_insert_with(|| vec![0; needs.len()]);
            let free = left.min((self.supply)(resource) - shares.iter().sum::<usize>());
            shares[need] += free;
            left -= free;
            if left == 0 {
                return wanted;
            }
        }
        for resource in &needs[need].eligible {
            for other in 0..needs.len() {
                let held = self.taken[resource][other];
                if held > 0 && left > 0 && !seen[other] {
                    let moved = self.push(other, left.min(held), seen);
                    let shares = self.taken.get_mut(resource).expect("it was entered above");
                    shares[other] -= moved;
                    shares[need] += moved;
                    left -= moved;
                    if moved > 0 {
                        return wanted - left;
                    }
                }
            }
        }
        wanted - left
    }
}
