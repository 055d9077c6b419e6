//! Writes more capacity for one resource into a problem, and leaves the others as they are.

use crate::model::problem::{Capacity, Duration, Problem, Resource, Shift, Weekday};
use crate::model::{InputError, Mode, ResourceId, Shop};
use crate::time::{DAY, Time, parse_duration};

const WEEK: Time = 7 * DAY;

pub(super) fn add_unit(resource: &mut Resource) {
    match &mut resource.capacity {
        Some(Capacity::Places(places)) => *places += 1,
        Some(Capacity::Unlimited(_)) => {}
        None => resource.units = Some(resource.units.unwrap_or(1) + 1),
    }
    for change in resource.changes.iter_mut().flatten() {
        // A closure of them all closes the new one too.
        change
            .units
            .iter_mut()
            .chain(&mut change.capacity)
            .filter(|count| **count > 0)
            .for_each(|count| *count += 1);
    }
}

fn unused_id<'a>(wanted: String, taken: impl Iterator<Item = &'a String> + Clone) -> String {
    let numbered = (2..).map(|number| format!("{wanted} {number}"));
    [wanted.clone()]
        .into_iter()
        .chain(numbered)
        .find(|id| taken.clone().all(|other| other != id))
        .expect("numbers do not run out")
}

/// Gives a resource a calendar of its own, open for `more` after the last shift that begins on each day.
pub(super) fn lengthen_days(problem: &mut Problem, id: ResourceId, more: Time) -> Result<(), InputError> {
    let shop = Shop::compile(problem)?;
    let Some(index) = shop.resources[id].calendar else { return Ok(()) };
    let (weekly, mut added) = (&shop.calendars[index].weekly, Vec::<Shift>::new());
    let is_open = |time: Time| {
        weekly.iter().any(|shift| {
            (time - Time::from(shift.weekday) * DAY - shift.from).rem_euclid(WEEK) < shift.to - shift.from
        })
    };
    let spell = |time: Time| format!("{:02}:{:02}", time % DAY / 3600, time % 3600 / 60);
    for day in 0..7 {
        let Some(end) = weekly.iter().filter(|shift| shift.weekday == day).map(|shift| shift.to).max() else {
            continue;
        };
        let from = Time::from(day) * DAY + end;
        let (day, times) = (Weekday::ALL[(from / DAY % 7) as usize], (spell(from), spell(from + more)));
        match added.iter_mut().find(|shift| (&shift.from, &shift.to) == (&times.0, &times.1)) {
            _ if is_open(from) => {}
            Some(shift) => shift.days.push(day),
            None => added.push(Shift { days: vec![day], from: times.0, to: times.1, ..Shift::default() }),
        }
    }
    let calendars = problem.calendars.get_or_insert_default();
    if !added.is_empty() {
        let mut calendar = calendars[index].clone();
        calendar.weekly.get_or_insert_default().extend(added);
        if shop.resources.iter().filter(|other| other.calendar == Some(index)).count() == 1 {
            calendars[index] = calendar;
        } else {
            let wanted = format!("{} ({})", calendar.id, problem.resources[id].id);
            calendar.id = unused_id(wanted, calendars.iter().map(|other| &other.id));
            problem.resources[id].calendar = Some(calendar.id.clone());
            calendars.push(calendar);
        }
    }
    Ok(())
}

fn halve(duration: &mut Duration) {
    match duration {
        Duration::Number(units) => *units /= 2.0,
        Duration::Text(text) => *text = format!("{}s", parse_duration(text).unwrap_or(0.0) / 2.0),
    }
}

/// Halves a resource's table, in a copy of its own, and the standard setups of all that may run on it.
pub(super) fn halve_setups(problem: &mut Problem, id: ResourceId) -> Result<(), InputError> {
    let shop = Shop::compile(problem)?;
    if let (Some(index), Some(tables)) = (shop.resources[id].setups, &mut problem.setups) {
        let mut table = tables[index].clone();
        table.matrix.iter_mut().flatten().flatten().flatten().for_each(halve);
        table
            .rules
            .iter_mut()
            .flatten()
            .flat_map(|rule| [&mut rule.time, &mut rule.add])
            .flatten()
            .for_each(halve);
        table.id = unused_id(format!("{} (halved)", table.id), tables.iter().map(|other| &other.id));
        problem.resources[id].setups = Some(table.id.clone());
        tables.push(table);
    }
    let runs_here =
        |mode: &Mode| mode.needs.first().is_some_and(|&need| shop.needs[need].eligible.contains(&id));
    for (written, op) in problem.jobs.iter_mut().flat_map(|job| &mut job.operations).zip(&shop.ops) {
        let setups: Vec<&mut Option<Duration>> = match &mut written.modes {
            Some(modes) => modes.iter_mut().map(|mode| &mut mode.setup).collect(),
            None => vec![&mut written.setup],
        };
        setups
            .into_iter()
            .zip(&op.modes)
            .filter(|(_, mode)| runs_here(mode))
            .flat_map(|(setup, _)| setup)
            .for_each(halve);
    }
    Ok(())
}
