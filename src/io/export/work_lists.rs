//! What each resource does on each day, a printed page or more for each resource.

use super::page::Page;
use super::timetable::{Entry, Timetable, job_name};
use crate::io::sheet::{Cell, Look, Sheet, wall_clock};
use crate::model::schedule::Use;
use crate::time::{DAY, Time};

/// One line of a work list.
struct Task<'a> {
    /// The resource's place in the problem, and its unit from 1.
    owner: (usize, Option<usize>),
    /// Where the setup starts, if there is one.
    begins: Time,
    entry: &'a Entry<'a>,
    used: &'a Use,
    /// Whether the owner only sets up `used`, as one of its crew.
    is_crew: bool,
}

pub fn sheet(plan: &Timetable) -> Sheet {
    let (kept, optional) = (|header: String| (header, true), |header: &str| (header.to_owned(), false));
    let headers = [
        kept("Job".into()),
        optional("Job name"),
        kept("Operation".into()),
        optional("Batch"),
        optional("Quantity"),
        optional("Tool or family"),
        optional("With"),
        optional(&plan.when("Setup")),
        kept(plan.when("Start")),
        kept(plan.when("End")),
        optional(&plan.when("Due")),
        optional("Status"),
    ];
    let mut page = Page::new("Work lists", headers);
    for list in tasks(plan).chunk_by(|one, other| one.owner == other.owner) {
        let (resource, unit) = (&plan.problem.resources[list[0].owner.0], list[0].owner.1);
        let name = resource.name.as_ref().map_or(String::new(), |name| format!(": {name}"));
        let unit = unit.map_or(String::new(), |unit| format!(" #{unit}"));
        page.push(Look::Title, vec![Cell::text(format!("{}{unit}{name}", resource.id))]);
        for day in list.chunk_by(|one, other| plan.day(one.begins) == plan.day(other.begins)) {
            page.push(Look::Heading, vec![Cell::text(heading(plan, day))]);
            for task in day {
                page.push(plan.look(task.entry.job_at), cells(plan, task));
            }
        }
    }
    page.finish()
}

fn tasks<'a>(plan: &'a Timetable) -> Vec<Task<'a>> {
    let mut tasks = Vec::new();
    for entry in &plan.entries {
        for used in &entry.planned.uses {
            let begins = used.setup.as_ref().map_or(entry.start, |setup| plan.seconds(setup.start));
            let crew =
                used.setup.iter().flat_map(|setup| setup.crew.iter().flatten()).map(|member| (member, true));
            for (owner, is_crew) in [(used, false)].into_iter().chain(crew) {
                let owner = plan.resource_at.get(owner.resource.as_str()).map(|&at| (at, plan.unit(owner)));
                tasks.extend(owner.map(|owner| Task { owner, begins, entry, used, is_crew }));
            }
        }
    }
    tasks.sort_by_key(|task| (task.owner, task.begins));
    tasks
}

/// `Monday 2027-03-01: 5 operations, 1 late, 2 early`.
fn heading(plan: &Timetable, tasks: &[Task]) -> String {
    let day = plan.day(tasks[0].begins);
    let name = match wall_clock(day as f64).filter(|_| plan.has_dates()) {
        Some(wall) => format!("{:?} {}", wall.weekday(), wall.date()),
        None => {
            format!("{} {}", if plan.shop.period.unwrap_or(DAY) == DAY { "Day" } else { "Period" }, day + 1)
        }
    };
    let with = |look: Look| tasks.iter().filter(|task| plan.look(task.entry.job_at) == look).count();
    let operations = if tasks.len() == 1 { "operation" } else { "operations" };
    format!("{name}: {} {operations}, {} late, {} early", tasks.len(), with(Look::Late), with(Look::Early))
}

fn cells(plan: &Timetable, task: &Task) -> Vec<Cell> {
    let (entry, setup) = (task.entry, task.used.setup.as_ref());
    let name = entry.operation.name.as_ref().map_or(String::new(), |name| format!(" {name}"));
    let (what, start, end) = match setup.filter(|_| task.is_crew) {
        Some(setup) => ("Set up for ", task.begins, plan.seconds(setup.end)),
        None => ("", entry.start, entry.end),
    };
    vec![
        Cell::text(entry.job.id.as_str()),
        job_name(entry.job),
        Cell::text(format!("{what}{}{name}", entry.operation.id)),
        entry.batch(),
        entry.quantity(),
        entry.family(),
        plan.list(entry.planned.uses.iter().filter(|other| std::ptr::eq(*other, task.used) == task.is_crew)),
        setup.filter(|_| !task.is_crew).map_or(Cell::Empty, |_| plan.moment(task.begins)),
        plan.moment(start),
        plan.moment(end),
        plan.due(entry.job_at),
        plan.status(entry.job_at),
    ]
}
