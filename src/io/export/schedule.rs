//! A schedule's sheets of operations, jobs, key figures and broken rules.

use super::page::Page;
use super::timetable::{Timetable, job_name, rounded, text};
use crate::io::sheet::{Cell, Look, Sheet};
use crate::model::schedule::Status;
use crate::objective::Measure;
use crate::time::DAY;

pub fn operations(plan: &Timetable) -> Sheet {
    let (kept, optional) =
        (|header: &str| (header.to_owned(), true), |header: &str| (header.to_owned(), false));
    let headers = [
        kept("Job"),
        optional("Job name"),
        kept("Operation"),
        optional("Operation name"),
        optional("Batch"),
        optional("Quantity"),
        kept("Machine"),
        optional("Unit"),
        optional("Also uses"),
        optional("Family"),
        optional(&plan.when("Setup start")),
        optional(&plan.when("Setup end")),
        kept(&plan.when("Start")),
        kept(&plan.when("End")),
        optional(&plan.when("Due")),
        optional("Status"),
        optional("Breaks a rule"),
    ];
    let mut page = Page::new("Operations", headers);
    let mut broken = std::collections::HashMap::new();
    for violation in &plan.verdict.violations {
        broken.entry(violation.job.as_deref()).or_insert(violation.message.as_str());
    }
    for entry in &plan.entries {
        let (uses, job) = (&entry.planned.uses, entry.job_at);
        let setups = || uses.iter().filter_map(|used| used.setup.as_ref());
        let moment = |units: Option<f64>| units.map_or(Cell::Empty, |units| plan.moment(plan.seconds(units)));
        let cells = vec![
            Cell::text(entry.job.id.as_str()),
            job_name(entry.job),
            Cell::text(entry.operation.id.as_str()),
            text(&entry.operation.name),
            entry.batch(),
            entry.quantity(),
            Cell::text(uses.first().map_or("", |used| &used.resource)),
            uses.first()
                .and_then(|used| plan.unit(used))
                .map_or(Cell::Empty, |unit| Cell::Number(unit as f64)),
            plan.list(uses.iter().skip(1)),
            entry.family(),
            moment(setups().map(|setup| setup.start).reduce(f64::min)),
            moment(setups().map(|setup| setup.end).reduce(f64::max)),
            plan.moment(entry.start),
            plan.moment(entry.end),
            plan.due(job),
            plan.status(job),
            Cell::text(*broken.get(&Some(&entry.job.id)).or(broken.get(&None)).unwrap_or(&"")),
        ];
        page.push(if plan.look(job) == Look::Late { Look::Late } else { Look::Plain }, cells);
    }
    // A job that is left out must not just be absent.
    for (job, _) in plan.problem.jobs.iter().zip(&plan.spans).filter(|(_, span)| span.is_none()) {
        let mut cells = vec![Cell::Empty; 16];
        (cells[0], cells[1], cells[15]) =
            (Cell::text(job.id.as_str()), job_name(job), Cell::text("Not planned"));
        page.push(Look::Late, cells);
    }
    page.finish()
}

pub fn jobs(plan: &Timetable) -> Sheet {
    // Without dates, days would hide the few units that matter.
    let (late, early, unit) = match plan.has_dates() || plan.shop.period == Some(DAY) {
        true => ("Days late".to_owned(), "Days early".to_owned(), DAY),
        false => (plan.in_units("Late by"), plan.in_units("Early by"), plan.shop.clock.unit),
    };
    let has_dues = plan.shop.jobs.iter().any(|job| job.due.is_some());
    let headers = [
        ("Job".to_owned(), true),
        ("Name".to_owned(), false),
        ("Quantity".to_owned(), false),
        (plan.when("Start"), true),
        (plan.when("End"), true),
        (plan.when("Due"), has_dues),
        (late, has_dues),
        (early, has_dues),
        ("Status".to_owned(), has_dues),
    ];
    let mut page = Page::new("Jobs", headers);
    for (at, (job, span)) in plan.problem.jobs.iter().zip(&plan.spans).enumerate() {
        let by = |sign: i64| {
            let seconds = plan.lateness(at).map(|late| late * sign).filter(|&seconds| seconds > 0);
            seconds.map_or(Cell::Empty, |seconds| {
                Cell::Number(((seconds as f64 / unit as f64 * 100.0).round() / 100.0).max(0.01))
            })
        };
        let cells = vec![
            Cell::text(job.id.as_str()),
            job_name(job),
            job.quantity.map_or(Cell::Empty, Cell::Number),
            span.map_or(Cell::Empty, |span| plan.moment(span.0)),
            span.map_or(Cell::Empty, |span| plan.moment(span.1)),
            plan.due(at),
            by(1),
            by(-1),
            plan.status(at),
        ];
        page.push(if span.is_none() { Look::Late } else { plan.look(at) }, cells);
    }
    page.finish()
}

pub fn key_figures(plan: &Timetable) -> Sheet {
    let jobs = 0..plan.problem.jobs.len();
    let count = |count: usize| Cell::Number(count as f64);
    let with = |look: Look| count(jobs.clone().filter(|&job| plan.look(job) == look).count());
    let status = match plan.schedule.status {
        _ if !plan.verdict.violations.is_empty() => "Breaks rules: see the first sheet",
        Some(Status::Optimal) => "Keeps every rule, and is proved best",
        _ => "Keeps every rule",
    };
    let figures = [
        ("Name".to_owned(), text(&plan.problem.name)),
        ("Plan".to_owned(), Cell::text(status)),
        (plan.when("Start"), plan.moment(0)),
        (
            plan.when("End"),
            plan.entries.iter().map(|entry| entry.end).max().map_or(Cell::Empty, |end| plan.moment(end)),
        ),
        ("Time zone".to_owned(), text(&plan.problem.time_zone)),
        ("Jobs".to_owned(), count(jobs.len())),
        ("Late jobs".to_owned(), with(Look::Late)),
        ("Jobs that end on an earlier day than due".to_owned(), with(Look::Early)),
        ("Jobs not planned".to_owned(), count(plan.spans.iter().filter(|span| span.is_none()).count())),
        ("Operations".to_owned(), count(plan.entries.len())),
    ];
    let measures =
        plan.verdict.measures.iter().map(|(measure, value)| (measure_label(plan, *measure), rounded(*value)));
    let levels = (1..)
        .zip(&plan.verdict.objective)
        .map(|(level, value)| (format!("Objective, level {level}"), rounded(*value)));
    let mut page = Page::new("Key figures", ["Figure", "Value"].map(|header| (header.to_owned(), true)));
    for (label, value) in
        figures.into_iter().chain(measures).chain(levels).filter(|(_, value)| !value.is_empty())
    {
        page.push(Look::Plain, vec![Cell::text(label), value]);
    }
    page.finish()
}

fn measure_label(plan: &Timetable, measure: Measure) -> String {
    let against_due = |label: &str| {
        if plan.shop.period.is_some() { format!("{label} (periods)") } else { plan.in_units(label) }
    };
    match measure {
        Measure::Makespan => plan.in_units("Makespan"),
        Measure::Tardiness => against_due("Weighted tardiness"),
        Measure::TardyJobs => "Weighted number of late jobs".into(),
        Measure::MaxLateness => against_due("Greatest lateness"),
        Measure::MaxTardiness => against_due("Greatest tardiness"),
        Measure::Earliness => against_due("Weighted earliness"),
        Measure::FlowTime => plan.in_units("Weighted flow time"),
        Measure::SetupTime => plan.in_units("Setup time"),
        Measure::SetupCount => "Setups".into(),
        Measure::Cost => "Cost".into(),
        Measure::MaxLoad => plan.in_units("Most work on one unit"),
        Measure::ResourcesUsed => "Units used".into(),
        Measure::Dropped => "Penalty for jobs not planned".into(),
    }
}

pub fn broken_rules(plan: &Timetable) -> Option<Sheet> {
    let mut page = Page::new(
        "Broken rules",
        ["Job", "Operation", "Resource", "What breaks"].map(|header| (header.to_owned(), false)),
    );
    for broken in &plan.verdict.violations {
        page.push(
            Look::Late,
            vec![
                text(&broken.job),
                text(&broken.op),
                text(&broken.resource),
                Cell::text(broken.message.as_str()),
            ],
        );
    }
    (!page.is_empty()).then(|| page.finish())
}
