//! Work that has not begun and yet stays: its setup has begun, or it lies in the frozen span. Whatever it waits for,
//! in its job or on its units, stays with it. It is let go if it can no longer stand.

use std::collections::{HashMap, HashSet};

use super::past::by_op;
use crate::build::{LaneId, Layout, Stint};
use crate::check::judge;
use crate::model::{LinkType, OpId, Placement, Plan, Shop, Violation};
use crate::time::{NEVER, Time};

/// What a plan of only some operations breaks, or what letting work go would not mend.
const NO_OBSTACLE: [&str; 5] = ["missing", "deadline", "horizon", "max-lag", "progress"];

/// When a placement's first setup starts, or else its processing.
pub(super) fn beginning(placed: &Placement) -> Time {
    placed.uses.iter().flat_map(|used| &used.setup).map(|setup| setup.span.from).fold(placed.start, Time::min)
}

/// What a placement waits for: an operation, one batch of it or all, and whether its start waits for their end.
pub(super) fn awaited<'a>(
    shop: &'a Shop,
    placed: &'a Placement,
) -> impl Iterator<Item = (OpId, Option<usize>, bool)> + 'a {
    let op = &shop.ops[placed.op];
    let links = op.links.iter().map(|link| {
        (
            link.from,
            (shop.ops[link.from].job == op.job).then_some(placed.batch),
            link.kind == LinkType::FinishStart,
        )
    });
    links.chain(
        shop.jobs[op.job].after.iter().flat_map(|&job| shop.jobs[job].ops.clone()).map(|op| (op, None, true)),
    )
}

fn units<'a>(layout: &'a Layout, placed: &'a Placement) -> impl Iterator<Item = LaneId> + 'a {
    placed.uses.iter().filter(|used| used.unit.is_some()).map(|used| layout.lane_of(used))
}

/// The placements that should stay, of `planned`, which is in order of time.
pub(super) fn candidates(layout: &Layout, planned: &[Placement], begun: &[Placement]) -> Vec<Placement> {
    let (shop, now) = (&layout.shop, layout.shop.now.unwrap_or(0));
    let past: HashSet<_> = begun.iter().map(|placed| (placed.op, placed.batch)).collect();
    let ahead: Vec<&Placement> = planned
        .iter()
        .filter(|placed| placed.start >= now && !past.contains(&(placed.op, placed.batch)))
        .collect();
    // The last placement that stays on each unit, and the end of the work under way on each carousel.
    let (mut until, mut turning) = (vec![-1; layout.lanes.len()], vec![0; shop.resources.len()]);
    for placed in begun {
        for lane in units(layout, placed).map(|lane| &layout.lanes[lane]).filter(|lane| lane.carousel) {
            turning[lane.resource] = turning[lane.resource].max(placed.end);
        }
    }
    let (mut stays, mut needed) = (vec![false; ahead.len()], HashSet::new());
    let mut grew = true;
    while std::mem::take(&mut grew) {
        for (index, &placed) in ahead.iter().enumerate().rev() {
            let stops = placed.uses.iter().any(|used| {
                used.setup.as_ref().is_some_and(|setup| setup.span.from < turning[used.resource])
            });
            let is_needed =
                [None, Some(placed.batch)].iter().any(|&batch| needed.contains(&(placed.op, batch)));
            let precedes = units(layout, placed).any(|lane| index as Time <= until[lane]);
            if !stays[index] && (beginning(placed) < now + shop.frozen || stops || is_needed || precedes) {
                (stays[index], grew) = (true, true);
                needed.extend(awaited(shop, placed).map(|(op, batch, _)| (op, batch)));
                units(layout, placed).for_each(|lane| until[lane] = until[lane].max(index as Time));
            }
        }
    }
    let mut kept: Vec<Placement> =
        ahead.into_iter().zip(stays).filter(|(_, stays)| *stays).map(|(placed, _)| placed.clone()).collect();
    wait_for_delays(layout, begun, &mut kept);
    kept
}

/// Starts work later where its setup is done but a unit is still taken, or is going down.
fn wait_for_delays(layout: &Layout, begun: &[Placement], kept: &mut [Placement]) {
    let (shop, rows) = (&layout.shop, by_op(begun));
    let mut free = vec![0; layout.lanes.len()];
    begun
        .iter()
        .for_each(|placed| units(layout, placed).for_each(|lane| free[lane] = free[lane].max(placed.end)));
    for placed in kept.iter_mut().filter(|placed| Some(beginning(placed)) < shop.now) {
        let lanes: Vec<LaneId> = placed.uses.iter().map(|used| layout.lane_of(used)).collect();
        let sources = awaited(shop, placed).filter(|source| source.2).flat_map(|(op, batch, _)| {
            rows.get(&op)
                .into_iter()
                .flatten()
                .filter(move |source| batch.is_none_or(|batch| batch == source.batch))
        });
        let from = sources
            .map(|source| source.end)
            .chain(lanes.iter().map(|&lane| free[lane]))
            .fold(placed.start, Time::max);
        let op = &shop.ops[placed.op];
        let stint = Stint {
            lanes: &lanes,
            work: op.modes[placed.mode].work.of(placed.quantity),
            pausable: op.pausable,
            scaled: true,
        };
        let is_stopped = lanes.iter().any(|&lane| layout.lanes[lane].carousel);
        if let Some(span) =
            layout.run(stint, from, NEVER).filter(|span| !is_stopped || span.from > placed.start)
        {
            (placed.start, placed.end) = (span.from, span.to);
        }
    }
}

/// Lets go of what breaks a rule, and of all that follows it. Says whether everything could stay.
pub(super) fn prune(layout: &Layout, begun: &[Placement], kept: &mut Vec<Placement>) -> bool {
    if kept.is_empty() {
        return true;
    }
    let shop = &layout.shop;
    let plan = Plan { placements: [begun, kept].concat(), dropped: Vec::new() };
    let mut faults = judge(shop, &plan).violations;
    faults.retain(|fault| !NO_OBSTACLE.contains(&fault.code.as_str()));
    let mut present: HashMap<OpId, Vec<usize>> = HashMap::new();
    plan.placements.iter().for_each(|placed| present.entry(placed.op).or_default().push(placed.batch));
    let has = |op: OpId, batch: Option<usize>| {
        let batches = present.get(&op).map_or(&[][..], Vec::as_slice);
        batch.map_or(batches.len() >= layout.jobs[shop.ops[op].job].batches, |batch| batches.contains(&batch))
    };
    let (before, mut broken) = (kept.len(), vec![false; layout.lanes.len()]);
    kept.retain(|placed| {
        let stands = !faults.iter().any(|fault| names(shop, fault, placed))
            && awaited(shop, placed).all(|(op, batch, _)| has(op, batch))
            && units(layout, placed).all(|lane| !broken[lane]);
        units(layout, placed).for_each(|lane| broken[lane] |= !stands);
        stands
    });
    kept.len() == before
}

/// Whether a violation is about a placement, or about a resource that it shares with work that has begun.
fn names(shop: &Shop, fault: &Violation, placed: &Placement) -> bool {
    let op = &shop.ops[placed.op];
    let is_own = fault.job.as_ref() == Some(&shop.jobs[op.job].id)
        && fault.op.as_ref() == Some(&op.id)
        && fault.batch.is_none_or(|batch| batch == placed.batch);
    let crews = placed.uses.iter().flat_map(|used| &used.setup).flat_map(|setup| &setup.crew);
    let mut held = placed.uses.iter().chain(crews).map(|used| &shop.resources[used.resource].id);
    is_own
        || (["capacity", "overlap", "carousel"].contains(&fault.code.as_str())
            && held.any(|id| Some(id) == fault.resource.as_ref()))
}
