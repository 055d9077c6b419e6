//! Works out what has begun, from the records and the earlier plan, and when it ends.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::frozen;
use crate::build::{LaneId, Layout};
use crate::model::{OpId, Placement, Plan, Progress, ResourceId, Shop, Split, Use};
use crate::sort::sort_by_numbers;
use crate::time::{Span, Time, merge};

/// Placements by operation, each with its batch.
pub(super) type ByOp<'a> = HashMap<OpId, Vec<&'a Placement>>;

pub(super) fn by_op(placements: &[Placement]) -> ByOp<'_> {
    let mut found = ByOp::new();
    placements.iter().for_each(|placed| found.entry(placed.op).or_default().push(placed));
    found
}

/// Fills `shop.settled`.
pub(super) fn settle(shop: &mut Shop, earlier: &Plan) {
    let now = shop.now.unwrap_or(0);
    let mut planned = with_todays_batches(shop, earlier, now + shop.frozen);
    sort_by_numbers(&mut planned, |placed| [placed.start, placed.end, 0, 0]);
    let layout = Layout::new(Rc::new(shop.clone()));
    let mut begun = recorded(&layout, &planned);
    end_work_under_way(&layout, &mut begun, &[]);
    presume(&layout, &planned, &mut begun);
    let mut kept = frozen::candidates(&layout, &planned, &begun);
    loop {
        end_work_under_way(&layout, &mut begun, &kept);
        if frozen::prune(&layout, &begun, &mut kept) {
            break;
        }
    }
    begun.append(&mut kept);
    sort_by_numbers(&mut begun, |placed| [placed.start, placed.end, 0, 0]);
    shop.settled = begun;
}

/// The earlier placements whose batches still exist. A job that the solver splits keeps its sizes once it is near.
fn with_todays_batches(shop: &mut Shop, earlier: &Plan, near: Time) -> Vec<Placement> {
    let rows = by_op(&earlier.placements);
    for job in shop.jobs.iter_mut().filter(|job| job.split == Split::Auto) {
        let own = || job.ops.clone().flat_map(|op| rows.get(&op).into_iter().flatten());
        let records = || shop.ops[job.ops.clone()].iter().flat_map(|op| &op.progress);
        let pinned = shop.ops[job.ops.clone()].iter().flat_map(|op| &op.pins).filter_map(|pin| pin.batch);
        if records().next().is_none() && own().all(|placed| frozen::beginning(placed) >= near) {
            continue;
        }
        let needed = records().map(|record| record.batch).chain(pinned).max().unwrap_or(0) + 1;
        let (mut sizes, mut left) = (Vec::new(), job.quantity);
        while left > 0.0 {
            let known =
                own().find(|placed| placed.batch == sizes.len()).map(|placed| placed.quantity.round());
            let still_needed = needed.saturating_sub(sizes.len() + 1) as f64;
            let size =
                known.unwrap_or((left / (still_needed + 1.0)).floor()).min(left - still_needed).max(1.0);
            sizes.push(size);
            left -= size;
        }
        job.split = Split::Fixed(sizes);
    }
    let sized = |placed: &Placement| {
        Some(Placement { quantity: size(shop, placed.op, placed.batch)?, ..placed.clone() })
    };
    earlier.placements.iter().filter_map(sized).collect()
}

fn size(shop: &Shop, op: OpId, batch: usize) -> Option<f64> {
    let job = &shop.jobs[shop.ops[op].job];
    match &job.split {
        Split::Whole => (batch == 0).then_some(job.quantity),
        Split::Fixed(sizes) => sizes.get(batch).copied(),
        Split::Auto => None,
    }
}

/// A placement for each record. What a record leaves open is as planned, or else the first choice that was free.
fn recorded(layout: &Layout, planned: &[Placement]) -> Vec<Placement> {
    let (shop, rows, mut found) = (&layout.shop, by_op(planned), Vec::<Placement>::new());
    let mut last_start = vec![-1; layout.lanes.len()];
    let mut records: Vec<(OpId, &Progress)> = shop
        .ops
        .iter()
        .enumerate()
        .flat_map(|(id, op)| op.progress.iter().map(move |record| (id, record)))
        .collect();
    sort_by_numbers(&mut records, |(_, record)| [record.start, 0, 0, 0]);
    for (op, record) in records {
        let agrees = |placed: &&&Placement| {
            placed.batch == record.batch
                && record.mode.is_none_or(|mode| mode == placed.mode)
                && record.uses.iter().all(|real| placed.uses.iter().any(|used| real.is_met_by(used)))
        };
        let (mode, mut uses) = match rows.get(&op).into_iter().flatten().find(agrees) {
            Some(placed) => (placed.mode, placed.uses.clone()),
            None => assume(layout, op, record, &last_start),
        };
        for setup in uses.iter_mut().flat_map(|used| &mut used.setup) {
            let sooner = (setup.span.to - record.start).max(0);
            setup.span = Span::new((setup.span.from - sooner).max(0), setup.span.to - sooner);
        }
        uses.iter().for_each(|used| last_start[layout.lane_of(used)] = record.start);
        let quantity = size(shop, op, record.batch).expect("a recorded batch exists");
        let (batch, start, end) = (record.batch, record.start, record.end.unwrap_or(record.start));
        found.push(Placement { op, batch, quantity, mode, start, end, uses });
    }
    found
}

/// A mode and uses that agree with a record.
fn assume(layout: &Layout, op: OpId, record: &Progress, last_start: &[Time]) -> (usize, Vec<Use>) {
    let (shop, modes) = (&layout.shop, &layout.shop.ops[op].modes);
    let takes = |mode: usize, resource: ResourceId| {
        modes[mode].needs.iter().position(|&need| shop.needs[need].eligible.contains(&resource))
    };
    let suits = |&mode: &usize| record.uses.iter().all(|real| takes(mode, real.resource).is_some());
    let mode = record.mode.or_else(|| (0..modes.len()).find(suits)).unwrap_or(0);
    let mut uses: Vec<Use> = Vec::new();
    let add = |uses: &mut Vec<Use>, need: usize, lanes: &mut dyn Iterator<Item = LaneId>| {
        let is_taken =
            |lane: LaneId| uses.iter().any(|used| used.unit.is_some() && layout.lane_of(used) == lane);
        let lane = lanes.filter(|&lane| !is_taken(lane)).min_by_key(|&lane| last_start[lane])?;
        let (resource, is_unit) = (layout.lanes[lane].resource, layout.lanes[lane].is_unit());
        let count = modes[mode].needs.get(need).map_or(1, |&need| shop.needs[need].count);
        let (unit, amount) =
            if is_unit { (Some(lane - layout.first_lane[resource]), 1) } else { (None, count) };
        uses.push(Use { need, resource, unit, amount, setup: None });
        Some(())
    };
    let lanes_of = |resource: ResourceId| layout.first_lane[resource]..layout.first_lane[resource + 1];
    for real in &record.uses {
        let mut lanes =
            lanes_of(real.resource).skip(real.unit.unwrap_or(0)).take(real.unit.map_or(usize::MAX, |_| 1));
        add(&mut uses, takes(mode, real.resource).unwrap_or(0), &mut lanes);
    }
    for (index, need) in modes[mode].needs.iter().map(|&need| &shop.needs[need]).enumerate() {
        let held = |uses: &[Use]| {
            uses.iter().filter(|used| used.need == index).map(|used| used.amount).sum::<usize>()
        };
        while held(&uses) < need.count
            && add(&mut uses, index, &mut need.eligible.iter().flat_map(|&resource| lanes_of(resource)))
                .is_some()
        {}
    }
    sort_by_numbers(&mut uses, |used| [used.need as i64, 0, 0, 0]);
    (mode, uses)
}

/// Adds what was planned to start before the present, unless the records show that it cannot have.
fn presume(layout: &Layout, planned: &[Placement], begun: &mut Vec<Placement>) {
    let (shop, rows) = (&layout.shop, by_op(planned));
    let mut taken = vec![Vec::new(); layout.lanes.len()];
    for placed in begun.iter() {
        for used in placed.uses.iter().filter(|used| used.unit.is_some()) {
            taken[layout.lane_of(used)].push(Span::new(placed.start, placed.end));
        }
    }
    let facts: HashMap<_, _> =
        begun.iter().map(|placed| ((placed.op, placed.batch), (placed.start, placed.end))).collect();
    let mut held_up = HashSet::new();
    for placed in planned.iter().take_while(|placed| Some(placed.start) < shop.now) {
        if facts.contains_key(&(placed.op, placed.batch)) {
            continue;
        }
        let clashes = |used: &Use| {
            taken[layout.lane_of(used)]
                .iter()
                .any(|span| span.from < placed.end.max(placed.start + 1) && placed.start < span.to)
        };
        let waits = frozen::awaited(shop, placed).any(|(op, batch, for_end)| {
            rows.get(&op)
                .into_iter()
                .flatten()
                .filter(|source| batch.is_none_or(|batch| batch == source.batch))
                .any(|source| {
                    let real =
                        facts.get(&(op, source.batch)).map(|&(start, end)| if for_end { end } else { start });
                    let was = if for_end { source.end } else { source.start };
                    held_up.contains(&(op, source.batch))
                        || real.is_some_and(|real| real > was && real > placed.start)
                })
        });
        if waits || placed.uses.iter().any(clashes) {
            held_up.insert((placed.op, placed.batch));
        } else {
            begun.push(placed.clone());
        }
    }
}

/// Gives an end to all that is still running. It pauses for downtime, and for the setups of a carousel.
fn end_work_under_way(layout: &Layout, begun: &mut [Placement], kept: &[Placement]) {
    let (shop, now) = (&layout.shop, layout.shop.now.unwrap_or(0));
    let mut stops = vec![Vec::new(); shop.resources.len()];
    for used in begun.iter().chain(kept).flat_map(|placed| &placed.uses) {
        let setup = used.setup.as_ref().filter(|_| layout.lanes[layout.lane_of(used)].carousel);
        stops[used.resource].extend(setup.map(|setup| setup.span));
    }
    for placed in begun {
        if shop.progress(placed.op, placed.batch).map_or(placed.end > now, |record| record.end.is_none()) {
            let lanes: Vec<LaneId> = placed.uses.iter().map(|used| layout.lane_of(used)).collect();
            let pauses = placed
                .uses
                .iter()
                .flat_map(|used| shop.resources[used.resource].downtime.iter().chain(&stops[used.resource]));
            placed.end = layout.resume(&lanes, shop.rest(placed, now), &merge(pauses.copied().collect()));
        }
    }
}
