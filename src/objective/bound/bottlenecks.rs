//! Sets of resources, each with the work that can be done nowhere else.

use std::collections::{BTreeMap, BinaryHeap};

use super::least::Least;
use super::paths::Paths;
use crate::model::{Mode, NeedId, OpId, Operation, Resource, ResourceId, ResourceKind, Shop};
use crate::sort::{rank_of, sort_by_number, sort_by_numbers};
use crate::time::Time;

/// The modes that may be looked at for all sets of several resources together.
const GROUP_EFFORT: usize = 2_000_000;

/// A set of resources, seen as one machine that is `capacity` times as fast and may interrupt its work.
pub struct Bottleneck {
    pub capacity: Time,
    /// Operations in order, with the seconds of a unit or place that each takes.
    pub loads: Vec<(OpId, Time)>,
}

impl Bottleneck {
    /// The least possible latest end plus tail, by Jackson's preemptive schedule, over the operations that
    /// have a tail.
    pub fn latest_delivery(&self, paths: &Paths, tail: impl Fn(OpId) -> Option<Time>) -> Option<Time> {
        let capacity = i128::from(self.capacity);
        let mut tasks: Vec<_> =
            self.loads.iter().filter_map(|&(op, work)| Some((paths.head(op), tail(op)?, work))).collect();
        sort_by_numbers(&mut tasks, |&(head, tail, work)| [head, tail, work, 0]);
        let mut tasks = tasks.into_iter().peekable();
        let (mut now, mut latest, mut queue) = (0, None, BinaryHeap::new());
        while let Some((head, tail, work)) = tasks.next() {
            now = now.max(i128::from(head) * capacity);
            queue.push((tail, work));
            let next_arrival = tasks.peek().map_or(i128::MAX, |task| i128::from(task.0) * capacity);
            while now < next_arrival
                && let Some((tail, work)) = queue.pop()
            {
                let done = i128::from(work).min(next_arrival - now) as Time;
                now += i128::from(done);
                if done < work {
                    queue.push((tail, work - done));
                } else {
                    latest = latest.max(Some(now + i128::from(tail) * capacity));
                }
            }
        }
        latest.map(|latest| -(-latest).div_euclid(capacity) as Time)
    }
}

/// Every resource by itself, and the sets of resources that operations choose among.
pub fn find<'a>(shop: &'a Shop, least: &Least<'a>) -> Vec<Bottleneck> {
    let mut alone = vec![Vec::new(); shop.resources.len()];
    let mut offered: BTreeMap<Vec<NeedId>, f64> = BTreeMap::new();
    for (id, op) in least.kept_ops() {
        let modes = least.modes(op);
        for (index, &need) in modes[0].needs.iter().enumerate() {
            if let [resource] = shop.needs[need].eligible[..]
                && alone[resource].last().is_none_or(|&(last, _)| last != id)
            {
                alone[resource]
                    .push((id, load(shop, least, op, |need| shop.needs[need].eligible == [resource])));
            }
            if modes.len() > 1 || shop.needs[need].eligible.len() > 1 {
                let mut needs: Vec<_> =
                    modes.iter().filter_map(|mode| mode.needs.get(index).copied()).collect();
                needs.sort_unstable();
                *offered.entry(needs).or_default() += least.total(op, |_| (1.0, 0.0));
            }
        }
    }
    let singles = alone.into_iter().enumerate().map(|(resource, loads)| (vec![resource], loads));
    let groups = groups(shop, offered).into_iter().map(|set| {
        let is_inside = |resource| set.binary_search(resource).is_ok();
        let confined: Vec<bool> = shop.needs.iter().map(|need| need.eligible.iter().all(is_inside)).collect();
        let loads = least.kept_ops().map(|(id, op)| (id, load(shop, least, op, |need| confined[need])));
        let loads = loads.filter(|&(_, work)| work > 0).collect();
        (set, loads)
    });
    let bottleneck = |(set, mut loads): (Vec<ResourceId>, Vec<(OpId, Time)>)| {
        let capacity: Time =
            set.iter().map(|&resource| capacity(&shop.resources[resource])).sum::<Option<_>>()?;
        loads.retain(|&(_, work)| work > 0);
        (capacity > 0 && !loads.is_empty()).then_some(Bottleneck { capacity, loads })
    };
    singles.chain(groups).filter_map(bottleneck).collect()
}

/// All sets of alternatives as one, then those with the most work, as many as there is time for.
fn groups(shop: &Shop, offered: BTreeMap<Vec<NeedId>, f64>) -> Vec<Vec<ResourceId>> {
    let resources_of = |needs: &mut dyn Iterator<Item = &NeedId>| {
        let mut set: Vec<_> = needs.flat_map(|&need| &shop.needs[need].eligible).copied().collect();
        set.sort_unstable();
        set.dedup();
        set
    };
    let mut offered: Vec<_> = offered.into_iter().collect();
    sort_by_number(&mut offered, |offer| -rank_of(offer.1));
    let size =
        shop.ops.iter().map(|op| op.modes.len()).chain(shop.needs.iter().map(|need| need.eligible.len()));
    let busiest = offered.iter().take(GROUP_EFFORT / size.sum::<usize>().max(10_000));
    let mut sets: Vec<_> = busiest.map(|(needs, _)| resources_of(&mut needs.iter())).collect();
    sets.push(resources_of(&mut offered.iter().flat_map(|(needs, _)| needs)));
    sets.retain(|set| set.len() > 1);
    let mut seen = std::collections::HashSet::new();
    sets.retain(|set| seen.insert(set.clone()));
    sets
}

/// The least that the operation takes of a set, given which needs can only be met inside it.
fn load<'a>(shop: &Shop, least: &Least<'a>, op: &'a Operation, is_confined: impl Fn(NeedId) -> bool) -> Time {
    let price = |mode: &Mode| {
        let count = |&need: &NeedId| if is_confined(need) { shop.needs[need].count as f64 } else { 0.0 };
        let set_up = mode.needs.first().filter(|&&need| least.takes_units(need)).map_or(0.0, count);
        let held: f64 = mode.needs.iter().map(count).sum();
        (held / least.top_speed(mode), set_up * least.waiting_setup(mode) as f64)
    };
    least.total(op, price) as Time
}

/// The most units or places that it ever has; `None` if there is no limit.
fn capacity(resource: &Resource) -> Option<Time> {
    let most = match resource.kind {
        ResourceKind::Units(_) => resource.unit_count(),
        ResourceKind::Pool(base) => resource.changes.iter().filter_map(|c| c.capacity).fold(base, usize::max),
        ResourceKind::Unlimited => return None,
    };
    u32::try_from(most).ok().map(Time::from)
}
