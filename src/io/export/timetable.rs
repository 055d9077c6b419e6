//! A schedule joined with its problem and judged, in the terms that the sheets need.

use std::collections::HashMap;

use crate::check::{self, Verdict};
use crate::io::sheet::{Cell, Look, serial};
use crate::io::value::duration::symbol;
use crate::model::problem::{Job, Operation, Resource, TimeUnit};
use crate::model::schedule::{ScheduledOperation, Use};
use crate::model::{InputError, Problem, Schedule, Shop};
use crate::time::{DAY, Time, nearest_second};

pub struct Timetable<'a> {
    pub problem: &'a Problem,
    pub schedule: &'a Schedule,
    pub shop: Shop,
    pub verdict: Verdict,
    /// By start.
    pub entries: Vec<Entry<'a>>,
    /// For each job, its first start and its last end; none if it is left out.
    pub spans: Vec<Option<(Time, Time)>>,
    pub resource_at: HashMap<&'a str, usize>,
}

pub struct Entry<'a> {
    pub planned: &'a ScheduledOperation,
    pub job_at: usize,
    pub job: &'a Job,
    pub operation: &'a Operation,
    pub start: Time,
    pub end: Time,
}

impl Entry<'_> {
    pub fn family(&self) -> Cell {
        let mode = self.operation.modes.as_ref().and_then(|modes| modes.get(self.planned.mode.unwrap_or(0)));
        text(
            &mode
                .and_then(|mode| mode.family.clone())
                .or(self.operation.family.clone())
                .or(self.job.family.clone()),
        )
    }

    pub fn batch(&self) -> Cell {
        self.planned.batch.map_or(Cell::Empty, |batch| Cell::Number(batch as f64 + 1.0))
    }

    pub fn quantity(&self) -> Cell {
        self.planned.quantity.or(self.job.quantity).map_or(Cell::Empty, Cell::Number)
    }
}

pub fn text(value: &Option<String>) -> Cell {
    Cell::text(value.as_deref().unwrap_or_default())
}

/// A job's name, without the id that the table reader puts in front.
pub fn job_name(job: &Job) -> Cell {
    let name = job.name.as_deref().unwrap_or_default();
    Cell::text(name.strip_prefix(&job.id).and_then(|rest| rest.strip_prefix(' ')).unwrap_or(name))
}

/// A number that is short enough to read, and still gives the second back.
pub fn rounded(value: f64) -> Cell {
    Cell::Number((value * 1e6).round() / 1e6)
}

impl<'a> Timetable<'a> {
    pub fn new(problem: &'a Problem, schedule: &'a Schedule) -> Result<Self, InputError> {
        let shop = Shop::compile(problem)?;
        let verdict = check::check(&shop, schedule)?;
        let operations = problem.jobs.iter().enumerate().flat_map(|(at, job)| {
            job.operations
                .iter()
                .map(move |operation| ((job.id.as_str(), operation.id.as_str()), (at, operation)))
        });
        let operations: HashMap<_, _> = operations.collect();
        let seconds = |units: f64| nearest_second(units * shop.clock.unit as f64);
        let entry = |planned: &'a ScheduledOperation| {
            let &(job_at, operation) = operations.get(&(planned.job.as_str(), planned.op.as_str()))?;
            Some(Entry {
                planned,
                job_at,
                job: &problem.jobs[job_at],
                operation,
                start: seconds(planned.start),
                end: seconds(planned.end),
            })
        };
        let mut entries: Vec<Entry> = schedule.operations.iter().filter_map(entry).collect();
        entries.sort_by_key(|entry| entry.start);
        let mut spans = vec![None; problem.jobs.len()];
        for entry in &entries {
            let span = spans[entry.job_at].get_or_insert((entry.start, entry.end));
            span.1 = span.1.max(entry.end);
        }
        let resource_at =
            problem.resources.iter().enumerate().map(|(at, resource)| (resource.id.as_str(), at)).collect();
        Ok(Self { problem, schedule, shop, verdict, entries, spans, resource_at })
    }

    pub fn seconds(&self, units: f64) -> Time {
        nearest_second(units * self.shop.clock.unit as f64)
    }

    pub fn has_dates(&self) -> bool {
        self.shop.clock.origin.is_some()
    }

    /// A header with the problem's unit.
    pub fn in_units(&self, header: &str) -> String {
        format!("{header} ({})", symbol(self.problem.time_unit.unwrap_or(TimeUnit::Minute)))
    }

    /// The header over moments.
    pub fn when(&self, header: &str) -> String {
        if self.has_dates() { header.to_owned() } else { self.in_units(header) }
    }

    /// A date on the shop's wall clock, or a number of time units where the problem has no start.
    pub fn moment(&self, time: Time) -> Cell {
        match self.shop.clock.zoned(time) {
            Some(zoned) => Cell::Date(serial(zoned.datetime())),
            None if self.has_dates() => Cell::Empty,
            None => rounded(self.shop.clock.in_units(time)),
        }
    }

    /// A due date at midnight is shown as the day that ends there, as its planner wrote it.
    pub fn due(&self, job: usize) -> Cell {
        match self.shop.jobs[job].due.map_or(Cell::Empty, |due| self.moment(due)) {
            Cell::Date(days) if days.fract() == 0.0 => Cell::Day(days - 1.0),
            cell => cell,
        }
    }

    /// The day, or without dates the period, in which the second after `time` lies, counted from any origin.
    pub fn day(&self, time: Time) -> i64 {
        match self.moment(time) {
            Cell::Date(days) => days as i64,
            _ => time.div_euclid(self.shop.period.unwrap_or(DAY)),
        }
    }

    /// Seconds from a job's due date to its end, in whole periods where the problem counts in those.
    pub fn lateness(&self, job: usize) -> Option<Time> {
        let (due, end) = (self.shop.jobs[job].due?, self.spans[job]?.1);
        Some(self.shop.period.map_or(end - due, |period| {
            ((end - 1).div_euclid(period) - (due - 1).div_euclid(period)) * period
        }))
    }

    /// A job is late past its due date, and early if it ends on an earlier day.
    pub fn look(&self, job: usize) -> Look {
        match (self.lateness(job), self.shop.jobs[job].due.zip(self.spans[job])) {
            (Some(1..), _) => Look::Late,
            (Some(..=0), Some((due, (_, end)))) if self.day(end - 1) < self.day(due - 1) => Look::Early,
            _ => Look::Plain,
        }
    }

    /// The same in a word, since colour does not survive a printer.
    pub fn status(&self, job: usize) -> Cell {
        Cell::text(match self.look(job) {
            _ if self.spans[job].is_none() => "Not planned",
            Look::Late => "Late",
            Look::Early => "Early",
            _ if self.shop.jobs[job].due.is_some() => "On time",
            _ => "",
        })
    }

    pub fn resource(&self, used: &Use) -> Option<&'a Resource> {
        self.resource_at.get(used.resource.as_str()).map(|&at| &self.problem.resources[at])
    }

    /// The unit's number from 1, where the resource has several.
    pub fn unit(&self, used: &Use) -> Option<usize> {
        used.unit
            .filter(|&unit| {
                unit > 0 || self.resource(used).is_some_and(|resource| resource.units.unwrap_or(1) > 1)
            })
            .map(|unit| unit + 1)
    }

    /// `Lathe #2, Floor ×3`.
    pub fn list<'u>(&self, uses: impl Iterator<Item = &'u Use>) -> Cell {
        let spell = |used: &Use| match (self.unit(used), used.amount) {
            (Some(unit), _) => format!("{} #{unit}", used.resource),
            (_, Some(amount @ 2..)) => format!("{} ×{amount}", used.resource),
            _ => used.resource.clone(),
        };
        Cell::text(uses.map(spell).collect::<Vec<_>>().join(", "))
    }
}
