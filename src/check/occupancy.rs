//! Pools hold no more than their capacity, a crew does one thing at a time, and a carousel one setup.

use super::report::{op_name, unit_name};
use super::rows::span;
use super::sequences::Changeover;
use super::{Report, Rows};
use crate::model::suggest::quoted;
use crate::model::{Placement, ResourceId, ResourceKind, Shop, Use};
use crate::sort::sort_by_numbers;
use crate::time::{Span, Time, spell_duration};

/// What a unit or place is held for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Duty {
    Processing,
    Setup,
    Crew,
}

#[derive(Clone, Copy)]
struct Hold<'a> {
    span: Span,
    duty: Duty,
    placed: &'a Placement,
    used: &'a Use,
    /// Holds of work that has begun may clash with one another.
    begun: bool,
}

pub(super) fn check(rows: &Rows, setups: &[Changeover], report: &mut Report) {
    let shop = rows.shop;
    let mut holds: Vec<Vec<Hold>> = vec![Vec::new(); shop.resources.len()];
    let hold = |span, duty, placed, used| Hold { span, duty, placed, used, begun: rows.has_begun(placed) };
    for &Changeover { placed, setup, .. } in setups {
        for used in &setup.crew {
            holds[used.resource].push(hold(setup.span, Duty::Crew, placed, used));
        }
    }
    // A unit that never serves in a crew is settled by its sequence.
    let crews: Vec<bool> = holds.iter().map(|holds| !holds.is_empty()).collect();
    for &Changeover { placed, used, setup, .. } in setups {
        if used.unit.is_some() && (crews[used.resource] || shop.resources[used.resource].carousel) {
            holds[used.resource].push(hold(setup.span, Duty::Setup, placed, used));
        }
    }
    for &placed in &rows.placed {
        for used in placed.uses.iter().filter(|used| crews[used.resource] || used.unit.is_none()) {
            holds[used.resource].push(hold(span(placed), Duty::Processing, placed, used));
        }
    }
    for (id, (resource, mut holds)) in shop.resources.iter().zip(holds).enumerate() {
        holds.retain(|hold| hold.span.length() > 0);
        sort_by_numbers(&mut holds, |hold| [hold.span.from, hold.span.to, 0, 0]);
        match resource.kind {
            ResourceKind::Unlimited => {}
            ResourceKind::Pool(places) => check_pool(shop, id, places, &holds, report),
            ResourceKind::Units(_) => {
                if resource.carousel {
                    check_carousel(shop, &holds, report);
                }
                sort_by_numbers(&mut holds, |hold| [hold.used.unit.map_or(-1, |unit| unit as i64), 0, 0, 0]);
                holds
                    .chunk_by(|a, b| a.used.unit == b.used.unit)
                    .for_each(|unit| check_crew(shop, unit, report));
            }
        }
    }
}

/// The time that `hold` shares with one that began no later.
fn clash<'a>(earlier: Option<Hold<'a>>, hold: &Hold) -> Option<(Hold<'a>, Time)> {
    earlier
        .map(|other| (other, other.span.to.min(hold.span.to) - hold.span.from))
        .filter(|&(other, shared)| shared > 0 && !(other.begun && hold.begun))
}

fn furthest<'a>(earlier: Option<Hold<'a>>, hold: Hold<'a>) -> Option<Hold<'a>> {
    earlier.filter(|other| other.span.to > hold.span.to).or(Some(hold))
}

fn check_carousel(shop: &Shop, holds: &[Hold], report: &mut Report) {
    let mut running = None;
    for &hold in holds.iter().filter(|hold| hold.duty == Duty::Setup) {
        if let Some((other, shared)) = clash(running, &hold) {
            let (other, time) = (op_name(shop, other.placed), spell_duration(shared));
            let what = format!("overlaps the setup for {other} by {time}, on a carousel");
            report.work("carousel", hold.placed, Some(hold.used), what).by(shared);
        }
        running = furthest(running, hold);
    }
}

fn check_crew(shop: &Shop, holds: &[Hold], report: &mut Report) {
    let task = |hold: &Hold| match hold.duty {
        Duty::Processing => op_name(shop, hold.placed),
        Duty::Setup => format!("its own setup for {}", op_name(shop, hold.placed)),
        Duty::Crew => format!("the crew of a setup for {}", op_name(shop, hold.placed)),
    };
    let (mut any, mut crew) = (None, None);
    for &hold in holds {
        if let Some((other, shared)) = clash(if hold.duty == Duty::Crew { any } else { crew }, &hold) {
            let (unit, time) = (unit_name(shop, hold.used.resource, hold.used.unit), spell_duration(shared));
            let message =
                format!("For {time}, {unit} is held both by {} and by {}.", task(&other), task(&hold));
            report.add("overlap", message).of(hold.placed).on(hold.used.resource).by(shared);
        }
        any = furthest(any, hold);
        if hold.duty == Duty::Crew {
            crew = furthest(crew, hold);
        }
    }
}

/// Reports each unbroken stretch of overload once, with its peak.
fn check_pool(shop: &Shop, id: ResourceId, usual: usize, holds: &[Hold], report: &mut Report) {
    let resource = &shop.resources[id];
    // Each step changes the load, and the number of holds that have yet to begin.
    let mut steps: Vec<(Time, i128, i64)> = Vec::with_capacity(2 * holds.len());
    let mut add = |span: Span, load: i128, ahead: i64| {
        steps.extend([(span.from, load, ahead), (span.to, -load, -ahead)])
    };
    holds.iter().for_each(|hold| add(hold.span, hold.used.amount as i128, i64::from(!hold.begun)));
    for change in &resource.changes {
        add(change.span, usual as i128 - change.capacity.unwrap_or(usual) as i128, 0);
    }
    sort_by_numbers(&mut steps, |step| [step.0, 0, 0, 0]);
    let (mut excess, mut ahead, mut overload) = (-(usual as i128), 0, None);
    for moment in steps.chunk_by(|a, b| a.0 == b.0) {
        let now = moment[0].0;
        excess += moment.iter().map(|step| step.1).sum::<i128>();
        ahead += moment.iter().map(|step| step.2).sum::<i64>();
        if excess > 0 && ahead > 0 {
            overload =
                Some(overload.map_or((now, excess), |(since, peak): (Time, i128)| (since, peak.max(excess))));
        } else if let Some((since, peak)) = overload.take() {
            let (name, from, to) = (quoted(&resource.id), shop.clock.spell(since), shop.clock.spell(now));
            let message =
                format!("The pool {name} is over its capacity by up to {peak} from {from} to {to}.");
            let entry = report.add("capacity", message).on(id);
            match holds
                .get(holds.partition_point(|hold| hold.span.from < since))
                .filter(|h| h.span.from == since)
            {
                Some(last_in) => entry.of(last_in.placed),
                None => entry,
            }
            .by_number(peak as f64);
        }
    }
}
