//! The shop as activities with fixed demands. Releases and lags are activities that demand nothing.

use crate::model::{ResourceKind, Shop};
use crate::search::plain::PlainShop;
use crate::time::{Time, common_tick};

/// An operation, under its own index, or a wait after them.
pub type Activity = u16;
/// A time in [`Activities::tick`]s.
pub type Ticks = i32;

/// One schedule takes quadratic time at worst; beyond this a step would take too long.
const MOST_ACTIVITIES: usize = 2_500;

/// An amount of every resource, each in its own bits of `WORDS` words, under a guard bit that a subtraction
/// borrows when it takes too much. One subtraction so tests several resources at once.
pub type Amounts<const WORDS: usize> = [u64; WORDS];

/// Which way time runs. Whatever is kept for both is indexed by `direction as usize`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub fn reversed(self) -> Self {
        if self == Self::Forward { Self::Backward } else { Self::Forward }
    }
}

/// All that never changes during a search.
pub struct Activities<const WORDS: usize> {
    /// Seconds in a tick.
    pub tick: Time,
    pub length: Vec<Ticks>,
    pub demand: Vec<Amounts<WORDS>>,
    /// The capacities, with their guard bits set.
    pub capacity: Amounts<WORDS>,
    pub guards: Amounts<WORDS>,
    /// What each activity waits for, in either direction.
    pub awaited: [Vec<Vec<Activity>>; 2],
}

impl<const WORDS: usize> Activities<WORDS> {
    /// `None` unless every operation has one mode without a setup, every need names one resource, and the
    /// capacities fit the words.
    pub fn new(shop: &Shop, plain: &PlainShop) -> Option<Self> {
        let is_fixed = shop.ops.iter().all(|op| op.modes.len() == 1 && op.modes[0].setup == 0)
            && shop.needs.iter().all(|need| need.eligible.len() == 1);
        (is_fixed && plain.nodes <= MOST_ACTIVITIES).then_some(())?;

        let mut lengths: Vec<Time> =
            shop.ops.iter().map(|op| op.modes[0].work.of(shop.jobs[op.job].quantity)).collect();
        lengths.resize(plain.nodes, 0);
        let mut arcs = Vec::new();
        for arc in &plain.arcs {
            if arc.lag == 0 {
                arcs.push((arc.from, arc.to));
            } else {
                arcs.extend([(arc.from, lengths.len()), (lengths.len(), arc.to)]);
                lengths.push(arc.lag);
            }
        }
        for (op, release) in plain.binding_releases(shop) {
            arcs.push((lengths.len(), op));
            lengths.push(release);
        }
        let (count, tick) = (lengths.len(), common_tick(lengths.iter().copied()));
        let total = lengths.iter().copied().fold(0, Time::saturating_add) / tick;
        (count <= MOST_ACTIVITIES && total < Time::from(Ticks::MAX / 2)).then_some(())?;

        let mut this = Self {
            tick,
            length: lengths.iter().map(|length| (length / tick) as Ticks).collect(),
            demand: vec![[0; WORDS]; count],
            capacity: [0; WORDS],
            guards: [0; WORDS],
            awaited: [vec![Vec::new(); count], vec![Vec::new(); count]],
        };
        for (from, to) in arcs {
            this.awaited[Direction::Forward as usize][to].push(from as Activity);
            this.awaited[Direction::Backward as usize][from].push(to as Activity);
        }
        this.pack_demands(shop)?;
        Some(this)
    }

    pub fn len(&self) -> usize {
        self.length.len()
    }

    fn pack_demands(&mut self, shop: &Shop) -> Option<()> {
        let (mut fields, mut free_bit) = (vec![None; shop.resources.len()], 0);
        for (id, op) in shop.ops.iter().enumerate() {
            for need in op.modes[0].needs.iter().map(|&need| &shop.needs[need]) {
                let resource = need.eligible[0];
                let capacity = match shop.resources[resource].kind {
                    ResourceKind::Unlimited => continue,
                    ResourceKind::Pool(_) if self.length[id] == 0 => continue,
                    // It would need a gap between two operations of one unit, which no total shows.
                    ResourceKind::Units(_) if self.length[id] == 0 => return None,
                    ResourceKind::Units(count) | ResourceKind::Pool(count) => u32::try_from(count).ok()?,
                };
                let width = 33 - capacity.leading_zeros() as usize;
                let bit = *fields[resource].get_or_insert_with(|| {
                    let bit = if free_bit % 64 + width > 64 {
                        usize::next_multiple_of(free_bit, 64)
                    } else {
                        free_bit
                    };
                    free_bit = bit + width;
                    bit
                });
                let (word, shift, guard) = (bit / 64, bit % 64, 1 << (width - 1));
                *self.guards.get_mut(word)? |= guard << shift;
                self.capacity[word] |= (guard | u64::from(capacity)) << shift;
                let taken = (self.demand[id][word] >> shift) & (guard - 1);
                (taken + need.count as u64 <= u64::from(capacity)).then_some(())?;
                self.demand[id][word] += (need.count as u64) << shift;
            }
        }
        Some(())
    }

    /// All activities, the smallest key first among those whose predecessors are listed.
    pub fn order_by<K: Ord>(&self, direction: Direction, key: impl Fn(usize) -> K) -> Vec<Activity> {
        let waiting = self.awaited[direction as usize].iter().map(|awaited| awaited.len() as u32).collect();
        let followers = &self.awaited[direction.reversed() as usize];
        let followers = |activity: u32| followers[activity as usize].iter().map(|&next| u32::from(next));
        let order = crate::search::plain::order_by(waiting, followers, |activity| key(activity as usize));
        order.into_iter().map(|activity| activity as Activity).collect()
    }

    /// For each activity, the longest path from its end on.
    pub fn tails(&self, direction: Direction) -> Vec<Ticks> {
        let mut tails = vec![0; self.len()];
        for activity in self.order_by(direction.reversed(), |_| ()) {
            let followers = self.awaited[direction.reversed() as usize][activity as usize].iter();
            let paths = followers.map(|&next| tails[next as usize] + self.length[next as usize]);
            tails[activity as usize] = paths.max().unwrap_or(0);
        }
        tails
    }
}
