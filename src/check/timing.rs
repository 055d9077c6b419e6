//! Processing and setups start in open time, last exactly as long as their work, and keep out of downtime.

use std::collections::HashMap;

use super::hours::{Influence, ShopHours};
use super::pace::Pace;
use super::report::use_name;
use super::rows::span;
use super::sequences::Changeover;
use super::{Report, Rows};
use crate::model::suggest::quoted;
use crate::model::{Placement, Rest, Shop, Use};
use crate::sort::sort_by_numbers;
use crate::time::{CALENDAR_SPAN, Span, Time, merge, overlapping, spell_duration, subtract};

/// An operation's processing, or one of its setups.
struct Task<'a> {
    placed: &'a Placement,
    setup: Option<&'a Use>,
    /// What it holds, `setup` aside.
    others: &'a [Use],
    span: Span,
    work: Time,
    /// Whether it is the rest of work that has begun, which waits out whatever stops it.
    under_way: bool,
}

impl<'a> Task<'a> {
    fn uses(&self) -> impl Iterator<Item = &'a Use> {
        self.setup.into_iter().chain(self.others)
    }
}

pub(super) fn check(rows: &Rows, setups: &[Changeover], report: &mut Report) {
    let shop = rows.shop;
    let processing = rows.placed.iter().filter(|placed| !rows.has_begun(placed)).map(|&placed| Task {
        placed,
        setup: None,
        others: &placed.uses,
        span: span(placed),
        work: rows.work(placed),
        under_way: false,
    });
    let setting = setups.iter().filter(|setup| !rows.has_begun(setup.placed)).map(
        |&Changeover { placed, used, setup, length }| Task {
            placed,
            setup: Some(used),
            others: &setup.crew,
            span: setup.span,
            work: length,
            under_way: false,
        },
    );
    let tasks: Vec<Task> = processing
        .chain(setting)
        .chain(rows.placed.iter().filter_map(|placed| rest(rows, placed)))
        .filter(|task| check_outline(shop, task, report))
        .collect();
    let mut until = vec![0; shop.resources.len()];
    for task in &tasks {
        task.uses().for_each(|used| until[used.resource] = task.span.to.max(until[used.resource]));
    }
    let hours = ShopHours::new(shop, &until, setups);

    // Tasks that overlap under the same influences share one table, so that long tasks cost no more than short.
    let (mut ids, mut sets, mut own) = (HashMap::new(), Vec::new(), Vec::new());
    let mut order: Vec<(usize, &Task)> = Vec::with_capacity(tasks.len());
    for task in &tasks {
        own.clear();
        task.uses().for_each(|used| hours.add_influences(used, task.setup.is_none(), &mut own));
        sort_by_numbers(&mut own, Influence::rank);
        own.dedup();
        let set = *ids.entry(own.clone()).or_insert(sets.len());
        if set == sets.len() {
            sets.push(own.clone());
        }
        order.push((set, task));
    }
    sort_by_numbers(&mut order, |&(set, task)| [set as i64, task.span.from, 0, 0]);
    let mut rest = order.as_slice();
    while let Some(&(set, first)) = rest.first() {
        let mut within = first.span;
        let joins = |&&(other, task): &&(usize, &Task)| {
            let joins = other == set && task.span.from <= within.to;
            within.to = if joins { within.to.max(task.span.to) } else { within.to };
            joins
        };
        let (cluster, later) = rest.split_at(rest.iter().take_while(joins).count());
        check_cluster(shop, &hours, &sets[set], within, cluster.iter().map(|entry| entry.1), report);
        rest = later;
    }
}

/// What is left of an operation that has begun, unless its end is a fact.
fn rest<'a>(rows: &Rows, placed: &'a Placement) -> Option<Task<'a>> {
    let now = rows.now.filter(|_| rows.has_begun(placed))?;
    let record = rows.shop.progress(placed.op, placed.batch);
    record.map_or(placed.end > now, |record| record.end.is_none()).then(|| {
        let Rest { from, work } = rows.shop.rest(placed, now);
        Task {
            placed,
            setup: None,
            others: &placed.uses,
            span: Span::new(from, placed.end),
            work,
            under_way: true,
        }
    })
}

/// Checks what needs no calendar, and returns whether there is more to check.
fn check_outline(shop: &Shop, task: &Task, report: &mut Report) -> bool {
    let (span, length) = (task.span, task.span.length());
    for used in task.uses().filter(|_| !task.under_way) {
        if let Some(down) = overlapping(&shop.resources[used.resource].downtime, span, |&span| span).first() {
            let (from, to) = (shop.clock.spell(down.from), shop.clock.spell(down.to));
            let what = format!("runs into the downtime of {} from {from} to {to}", use_name(shop, used));
            let shared = span.to.min(down.to) - span.from.max(down.from);
            report.work("downtime", task.placed, task.setup, what).on(used.resource).by(shared.max(0));
        }
    }
    if length < 0 || (length == 0) != (task.work == 0) {
        let what = format!("lasts {}, but its work is {}", spell_duration(length), spell_duration(task.work));
        report.work("duration", task.placed, task.setup, what).by((length - task.work).abs());
    }
    // Work before time 0, which no calendar covers, is reported with releases and setups.
    length > 0 && task.work > 0 && span.from >= 0
}

fn check_cluster<'a>(
    shop: &Shop,
    hours: &ShopHours,
    influences: &[Influence],
    within: Span,
    tasks: impl Iterator<Item = &'a Task<'a>>,
    report: &mut Report,
) {
    let open = hours.open(influences, within);
    let pace = hours.pace(influences, within, &open);
    for task in tasks {
        if task.under_way {
            check_rest(shop, hours, influences, task, report);
            continue;
        }
        let (span, spell) = (task.span, |time| shop.clock.spell(time));
        let left = pace.left(span, task.work);
        let window = overlapping(&open, span, |&span| span).first().filter(|window| window.from <= span.from);
        let (code, what, amount) = match window {
            None => ("closed", closed(shop, hours, task, span.from, left), left.max(0)),
            Some(_) if !pace.is_open(span.from) => {
                ("carousel", format!("starts at {}, while its carousel stands still", spell(span.from)), 0)
            }
            Some(window) if left > 0 && window.to < span.to => {
                ("closed", closed(shop, hours, task, window.to, left), left)
            }
            Some(window) if window.to < span.to && !shop.ops[task.placed.op].pausable => {
                let over = span.to - window.to;
                (
                    "pause",
                    format!(
                        "may not pause, but runs {} past closing at {}",
                        spell_duration(over),
                        spell(window.to)
                    ),
                    over,
                )
            }
            Some(_) => match wrong_end(&pace, task, left) {
                Some((what, amount)) => ("duration", what, amount),
                None => continue,
            },
        };
        let entry = report.work(code, task.placed, task.setup, what);
        if amount > 0 {
            entry.by(amount);
        }
    }
}

fn check_rest(shop: &Shop, hours: &ShopHours, influences: &[Influence], task: &Task, report: &mut Report) {
    let downtime = task.uses().flat_map(|used| &shop.resources[used.resource].downtime);
    let open = subtract(&hours.open(influences, task.span), &merge(downtime.copied().collect()));
    let pace = hours.pace(influences, task.span, &open);
    if let Some((what, amount)) = wrong_end(&pace, task, pace.left(task.span, task.work)) {
        report.op("duration", task.placed, what).by(amount);
    }
}

fn wrong_end(pace: &Pace, task: &Task, left: Time) -> Option<(String, Time)> {
    if left > 0 {
        return Some((format!("ends with {} of its work undone", spell_duration(left)), left));
    }
    let late = task.span.to - pace.first_done(task.span, task.work);
    (late > 0).then(|| (format!("ends {} after its work is done", spell_duration(late)), late))
}

/// Words for work that is planned at a closed moment.
fn closed(shop: &Shop, hours: &ShopHours, task: &Task, moment: Time, left: Time) -> String {
    let is_closed = |used: &&Use| {
        let mut influences = Vec::new();
        hours.add_influences(used, false, &mut influences);
        hours.open(&influences, Span::new(moment, moment + 1)).is_empty()
    };
    let has_ended = |used: &&Use| {
        shop.resources[used.resource].calendar.map(|calendar| &shop.calendars[calendar]).is_some_and(
            |hours| {
                let repeats = !hours.weekly.is_empty() && task.span.to < CALENDAR_SPAN;
                let shut = hours
                    .closed
                    .last()
                    .is_some_and(|last| last.from < task.span.to && last.to >= CALENDAR_SPAN);
                shut || (!repeats && hours.open.last().map_or(0, |last| last.to) < task.span.to)
            },
        )
    };
    if let Some(used) = task.uses().find(has_ended).filter(|_| left > 0) {
        let name = quoted(&shop.resources[used.resource].id);
        return format!(
            "has {} of work that does not fit before the calendar of {name} ends",
            spell_duration(left)
        );
    }
    let who = task.uses().find(is_closed).map_or("a resource".into(), |used| use_name(shop, used));
    let undone = if left > 0 {
        format!(", and ends with {} of its work undone", spell_duration(left))
    } else {
        "".into()
    };
    let verb = if moment == task.span.from { "starts" } else { "runs" };
    format!("{verb} at {}, when {who} is closed{undone}", shop.clock.spell(moment))
}
