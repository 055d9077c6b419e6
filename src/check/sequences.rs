//! Each unit does one operation at a time, with the right setup and time to move in between.

use super::report::{op_name, use_name};
use super::{Report, Rows};
use crate::model::{Placement, ResourceId, Setup, Use};
use crate::sort::sort_by_numbers;
use crate::time::{Time, spell_duration};

/// A setup that is both needed and planned.
pub(super) struct Changeover<'a> {
    pub(super) placed: &'a Placement,
    pub(super) used: &'a Use,
    pub(super) setup: &'a Setup,
    /// The open time that it must take.
    pub(super) length: Time,
}

/// `ready` is by row.
pub(super) fn check<'a>(rows: &Rows<'a>, ready: &[Time], report: &mut Report) -> Vec<Changeover<'a>> {
    let mut order: Vec<_> = (rows.placed.iter().enumerate())
        .flat_map(|(row, &placed)| placed.uses.iter().map(move |used| (row, placed, used)))
        .map(|(row, placed, used)| (((used.resource, rows.unit(used)), placed.start, placed.end, row), used))
        .collect();
    sort_by_numbers(&mut order, |&(((resource, unit), start, end, _), _)| {
        [resource as i64, unit.map_or(-1, |unit| unit as i64), start, end]
    });
    let mut setups = Vec::new();
    for sequence in order.chunk_by(|a, b| a.0.0 == b.0.0) {
        // After an overlap, the operation that holds the unit longest need not be the previous one.
        let (mut previous, mut holder): (Option<&Placement>, Option<&Placement>) = (None, None);
        for &(((_, unit), .., row), used) in sequence {
            let placed = rows.placed[row];
            if let Some(holder) = holder.filter(|&holder| !std::ptr::eq(holder, placed)) {
                check_gap(rows, holder, placed, used, report);
            }
            let length = setup_length(rows, previous, placed, used);
            match (&used.setup, length) {
                // A setup that was done counts, even if today's rules would not call for it.
                (done, _) if rows.has_begun(placed) => setups.extend(done.iter().map(|setup| {
                    let length = if length > 0 { length } else { setup.span.length().max(0) };
                    Changeover { placed, used, setup, length }
                })),
                (None, 0) => {}
                (None, _) => {
                    let what = format!(
                        "lacks its setup of {} on {}",
                        spell_duration(length),
                        use_name(rows.shop, used)
                    );
                    report.op("setup", placed, what).on(used.resource).by(length);
                }
                (Some(_), 0) => {
                    report.work("setup", placed, Some(used), "is not needed".into());
                }
                (Some(setup), _) => {
                    let changeover = Changeover { placed, used, setup, length };
                    check_setup(rows, &changeover, holder, ready[row], report);
                    setups.push(changeover);
                }
            }
            if unit.is_some() {
                previous = Some(placed);
                holder = holder.filter(|holder| holder.end > placed.end).or(previous);
            }
        }
    }
    setups
}

fn check_gap(rows: &Rows, before: &Placement, placed: &Placement, used: &Use, report: &mut Report) {
    let (shop, gap) = (rows.shop, placed.start - before.end);
    let move_time = shop.resources[used.resource].move_time;
    let is_history = rows.has_begun(before) && rows.has_begun(placed);
    if is_history && (gap >= 0 || rows.is_recorded(before) || rows.is_recorded(placed)) {
        return;
    }
    if gap < 0 {
        let shared = before.end.min(placed.end) - placed.start;
        let (other, unit) = (op_name(shop, before), use_name(shop, used));
        let what = match shared {
            1.. => format!("overlaps {other} on {unit} by {}", spell_duration(shared)),
            _ => format!("falls inside {other} on {unit}"),
        };
        report.op("overlap", placed, what).on(used.resource).by(if shared > 0 { shared } else { -gap });
    } else if gap < move_time && machine(before) != machine(placed) {
        let what = format!(
            "starts {} before {} can have moved over from {}",
            spell_duration(move_time - gap),
            use_name(shop, used),
            op_name(shop, before)
        );
        report.op("move-time", placed, what).on(used.resource).by(move_time - gap);
    }
}

fn machine(placed: &Placement) -> Option<(ResourceId, Option<usize>)> {
    placed.uses.iter().find(|used| used.need == 0).map(|used| (used.resource, used.unit))
}

fn setup_length(rows: &Rows, previous: Option<&Placement>, placed: &Placement, used: &Use) -> Time {
    let (resource, mode) = (&rows.shop.resources[used.resource], rows.mode(placed));
    let standard = if used.need == 0 { mode.setup } else { 0 };
    let state = previous.map(|previous| rows.mode(previous).family).or(resource.initial_family.map(Some));
    match resource.setups.zip(state) {
        Some((table, state)) => rows.shop.setups[table].changeover(state, mode.family).length(standard),
        None => standard,
    }
}

fn check_setup(
    rows: &Rows,
    changeover: &Changeover,
    before: Option<&Placement>,
    ready: Time,
    report: &mut Report,
) {
    let &Changeover { placed, used, setup, .. } = changeover;
    let (shop, span) = (rows.shop, setup.span);
    let mut require = |excess: Time, verb: &str, rest: &dyn Fn() -> String| {
        if excess > 0 {
            report
                .work("setup", placed, Some(used), format!("{verb} {} {}", spell_duration(excess), rest()))
                .by(excess);
        }
    };
    match before {
        Some(before) => {
            require(before.end - span.from, "starts", &|| format!("before {} ends", op_name(shop, before)))
        }
        None => require(-span.from, "starts", &|| "before time 0".into()),
    }
    require(span.to - placed.start, "ends", &|| "after the operation starts".into());
    if !shop.resources[used.resource].setup_ahead {
        require(ready - span.from, "starts", &|| "before the job is ready".into());
        if !shop.ops[placed.op].pausable {
            require(placed.start - span.to, "ends", &|| {
                "before the operation starts, which may not pause".into()
            });
        }
    }
}
