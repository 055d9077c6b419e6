//! A mode with its needs spelt out as slots to fill, and its pins applied.

use std::rc::Rc;

use super::{LaneId, Layout};
use crate::model::{Mode, NeedId, Operation, Pin, PinnedUse, Work};
use crate::time::Time;

/// A pinned resource that suits several needs gives a way for each; this caps their number.
const MOST_VARIANTS: usize = 32;

/// One lane to be chosen.
#[derive(Clone, Debug)]
pub struct Slot {
    /// The need it serves, as an index into the mode's needs.
    pub need: usize,
    /// The places it takes of a pool; 1 of a unit.
    pub amount: usize,
    /// The lanes to choose from, the preferred first.
    pub candidates: Rc<[LaneId]>,
}

/// One way to do a task.
#[derive(Clone, Debug)]
pub struct Way {
    /// An index into the operation's modes.
    pub mode: usize,
    /// Its processing time.
    pub work: Work,
    /// The standard setup of its first need.
    pub setup: Time,
    /// Clock time added to every finish-to-start link out of it.
    pub lag_after: Time,
    /// The price of choosing it.
    pub cost: f64,
    /// Its family's number, or the number of families when it has none.
    pub family: usize,
    /// The lanes to choose, in the order of the needs.
    pub slots: Vec<Slot>,
    /// No choice of lanes ever works faster than this.
    pub top_speed: f64,
}

impl Way {
    pub(super) fn new(layout: &Layout, index: usize, mode: &Mode, slots: Vec<Slot>, top_speed: f64) -> Self {
        let &Mode { work, setup, lag_after, cost, .. } = mode;
        let family = mode.family.unwrap_or(layout.shop.families.len());
        Self { mode: index, work, setup, lag_after, cost, family, slots, top_speed }
    }

    /// The standard setup of a slot.
    #[inline]
    pub fn standard_setup(&self, slot: usize) -> Time {
        if self.slots[slot].need == 0 { self.setup } else { 0 }
    }

    /// The least open time in which `work` can be done.
    #[inline]
    pub fn least_time(&self, work: Time) -> Time {
        (work as f64 / self.top_speed) as Time
    }
}

/// The lanes that can meet each need of the shop, and the highest speed among them.
pub(super) struct Candidates(Vec<(Rc<[LaneId]>, f64)>);

impl Candidates {
    pub fn new(layout: &Layout) -> Self {
        let of_need = layout.shop.needs.iter().map(|need| {
            let lanes = need.eligible.iter().flat_map(|&r| layout.first_lane[r]..layout.first_lane[r + 1]);
            let lanes: Rc<[LaneId]> = lanes.collect();
            let top_speed = lanes.iter().map(|&lane| layout.lanes[lane].top_speed).fold(1.0, f64::max);
            (lanes, top_speed)
        });
        Self(of_need.collect())
    }

    /// A slot for each unit or place that the needs take; one for all the places of a lone pool.
    pub fn slots(&self, layout: &Layout, needs: &[NeedId]) -> Vec<Slot> {
        let mut slots = Vec::with_capacity(needs.len());
        for (need, &id) in needs.iter().enumerate() {
            let (candidates, count) = (&self.0[id].0, layout.shop.needs[id].count);
            let lone_pool = matches!(**candidates, [lane] if !layout.lanes[lane].is_unit());
            let (copies, amount) = if lone_pool { (1, count) } else { (count, 1) };
            slots.extend((0..copies).map(|_| Slot { need, amount, candidates: candidates.clone() }));
        }
        slots
    }

    /// The ways that keep these pins, or all ways if none does.
    pub fn ways(&self, layout: &Layout, op: &Operation, pins: &[&Pin]) -> Vec<Way> {
        let mut fixed: Vec<PinnedUse> = Vec::new();
        let all = || pins.iter().flat_map(|pin| &pin.uses);
        for &used in all() {
            let implied =
                used.unit.is_none() && all().any(|u| u.resource == used.resource && u.unit.is_some());
            if !implied && !fixed.contains(&used) {
                fixed.push(used);
            }
        }
        let mut ways = Vec::new();
        for (index, mode) in op.modes.iter().enumerate() {
            if mode.possible && pins.iter().all(|pin| pin.mode.is_none_or(|pinned| pinned == index)) {
                narrow(layout, self.way(layout, index, mode), &fixed, &mut Vec::new(), &mut ways);
            }
        }
        if ways.is_empty() && !pins.is_empty() { self.ways(layout, op, &[]) } else { ways }
    }

    fn way(&self, layout: &Layout, index: usize, mode: &Mode) -> Way {
        let speed = |&need: &NeedId| self.0[need].1.powi(layout.shop.needs[need].count.min(64) as i32);
        Way::new(layout, index, mode, self.slots(layout, &mode.needs), mode.needs.iter().map(speed).product())
    }
}

/// Gives each pinned use a slot of its own, in every need that can take it.
fn narrow(layout: &Layout, way: Way, fixed: &[PinnedUse], taken: &mut Vec<usize>, ways: &mut Vec<Way>) {
    let Some((used, rest)) = fixed.split_first() else { return ways.push(way) };
    let first = layout.first_lane[used.resource];
    let suits = |lane: &LaneId| {
        layout.lanes[*lane].resource == used.resource && used.unit.is_none_or(|unit| first + unit == *lane)
    };
    let (mut last_need, limit) = (None, ways.len() + MOST_VARIANTS);
    for (index, slot) in way.slots.iter().enumerate() {
        let free = !taken.contains(&index) && last_need != Some(slot.need);
        if free && ways.len() < limit && slot.candidates.iter().any(suits) {
            last_need = Some(slot.need);
            let mut narrowed = way.clone();
            narrowed.slots[index].candidates = slot.candidates.iter().copied().filter(suits).collect();
            taken.push(index);
            narrow(layout, narrowed, rest, taken, ways);
            taken.pop();
        }
    }
}
