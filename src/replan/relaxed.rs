//! Facts need not keep the rules, so a bound may not count on the rules for them.

use std::borrow::Cow;

use crate::model::{Mode, Shop, Split, Work};

/// A shop whose lower bounds hold for this one: settled operations take no time and no resource, and all others
/// are released no sooner than the present.
pub(super) fn for_bounds(shop: &Shop) -> Cow<'_, Shop> {
    if shop.now.is_none() && shop.settled.is_empty() {
        return Cow::Borrowed(shop);
    }
    let mut relaxed = shop.clone();
    // For each settled operation, whether its end is known.
    let mut settled = vec![None; shop.ops.len()];
    relaxed.ops.iter_mut().for_each(|op| op.release = op.release.max(shop.now.unwrap_or(0)));
    for placed in &shop.settled {
        let (op, real) = (&mut relaxed.ops[placed.op], &shop.ops[placed.op].modes[placed.mode]);
        let whole = shop.jobs[op.job].split == Split::Whole;
        let (lag_after, cost) = if whole { (real.lag_after, real.cost) } else { (0, 0.0) };
        op.modes = vec![Mode {
            work: Work::default(),
            setup: 0,
            lag_after,
            cost,
            needs: Vec::new(),
            possible: true,
            ..*real
        }];
        op.release = if whole { placed.end } else { 0 };
        op.links.clear();
        op.pins.clear();
        relaxed.jobs[op.job].after.clear();
        settled[placed.op] = Some(whole);
    }
    for op in &mut relaxed.ops {
        op.links.retain(|link| settled[link.from].is_none_or(|known| known && link.kind.leaves_end()));
    }
    Cow::Owned(relaxed)
}
