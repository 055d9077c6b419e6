//! Where a job's time goes, from its release to its end.

use std::collections::HashSet;

use serde::Serialize;

use super::study::Study;
use super::waits::{Cause, Piece};
use crate::build::{Builder, Taste};
use crate::model::suggest::quoted;
use crate::model::{JobId, ResourceId};
use crate::objective::lateness;
use crate::sort::sort_by_numbers;
use crate::time::{Span, Time, spell_duration};

/// One job's time. All times are in time units.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct JobTime {
    /// The job's id.
    pub job: String,
    /// Its release, or its end if that is sooner.
    pub release: f64,
    /// Its end; none when it is left out.
    pub end: Option<f64>,
    /// Its due date.
    pub due: Option<f64>,
    /// Its end less its due date, in periods where those apply.
    pub lateness: Option<f64>,
    /// They add up to the time from release to end; the longest first.
    pub parts: Vec<Part>,
    /// For a late job, its end with the shop to itself.
    pub alone: Option<f64>,
    /// Whether that is late too.
    pub late_even_alone: bool,
    /// The same in plain words.
    pub text: String,
}

/// A share of a job's time.
#[derive(Clone, Debug, Serialize)]
pub struct Part {
    /// What it goes to.
    pub cause: Cause,
    /// The resource that it is spent on or for.
    pub resource: Option<String>,
    /// The other job that it waits for.
    pub job: Option<String>,
    /// In time units.
    pub time: f64,
}

/// A cause, the resource or job that it is about, and its seconds.
pub(super) type Total = (Cause, Option<ResourceId>, Option<JobId>, Time);

impl Study<'_> {
    /// Follows a job back from its end, along the links that decide when each operation is ready.
    pub(super) fn totals(&self, job: JobId) -> Vec<Total> {
        let (mut totals, release) = (Vec::<Total>::new(), self.shop.jobs[job].release);
        let Some(mut row) = self.last[job] else { return totals };
        let mut add = |piece: Piece, other: Option<JobId>| {
            let resource = piece.lane.map(|lane| self.layout.lanes[lane].resource);
            let time = piece.span.to - piece.span.from.max(release);
            match totals
                .iter_mut()
                .find(|total| (total.0, total.1, total.2) == (piece.cause, resource, other))
            {
                _ if time <= 0 => {}
                Some(total) => total.3 += time,
                None => totals.push((piece.cause, resource, other, time)),
            }
        };
        // All from here on has been counted.
        let mut cursor = self.placed(row).end;
        loop {
            let (placed, (ready, ties)) = (self.placed(row), self.ready(row));
            for mut piece in self.running(row, cursor).into_iter().chain(self.waiting(row, ready)) {
                piece.span.to = piece.span.to.min(cursor);
                add(piece, None);
            }
            cursor = cursor.min(placed.start).min(ready);
            let rest = |from: Time, cause| Piece { span: Span::new(from, cursor), cause, lane: None };
            let Some(tie) = ties.iter().find(|tie| self.job_of(tie.row) == job) else {
                let other = ties.first().map(|tie| self.job_of(tie.row));
                add(rest(release, if other.is_some() { Cause::Link } else { Cause::Release }), other);
                break;
            };
            // After a link from a start, the earlier operation's own work is what passes.
            let event = tie.event.max(self.placed(tie.row).end.min(tie.until));
            add(rest(event, Cause::Lag), None);
            (row, cursor) = (tie.row, cursor.min(event));
        }
        sort_by_numbers(&mut totals, |total| [-total.3, 0, 0, 0]);
        totals
    }

    /// Every job's time, or only one's.
    pub(super) fn job_times(&self, only: Option<JobId>) -> Vec<JobTime> {
        let mut builder = self.empty_shop();
        let jobs = (0..self.shop.jobs.len()).filter(|&job| only.is_none_or(|only| only == job));
        jobs.map(|job| self.job_time(job, &mut builder)).collect()
    }

    pub(super) fn empty_shop(&self) -> Builder {
        let mut builder = Builder::new(self.layout.clone());
        builder.set_taste(Taste { work: 0.0, setup: 0.0, ..Taste::default() });
        builder.take_sizes(self.plan);
        builder
    }

    /// A job's end when only it, and what it waits for, is planned.
    pub(super) fn end_alone(&self, job: JobId, builder: &mut Builder) -> Option<Time> {
        let tasks = &self.layout.tasks;
        let (mut needed, mut next) = (Vec::from_iter(self.layout.jobs[job].tasks.clone()), 0);
        let mut seen: HashSet<_> = needed.iter().copied().collect();
        while let Some(&task) = needed.get(next) {
            needed.extend(tasks[task].arcs.iter().map(|arc| arc.from).filter(|&from| seen.insert(from)));
            next += 1;
        }
        sort_by_numbers(&mut needed, |&task| [tasks[task].rank as i64, 0, 0, 0]);
        for task in needed {
            if builder.is_due(task) {
                builder.place(task);
            }
        }
        let end = builder.table.job_end(job);
        builder.table.roll_back();
        builder.wishes[self.layout.jobs[job].tasks.clone()].fill(Default::default());
        end
    }

    fn job_time(&self, id: JobId, builder: &mut Builder) -> JobTime {
        let (shop, job, end) = (self.shop, &self.shop.jobs[id], self.job_end(id));
        let units = |time: Time| shop.clock.in_units(time);
        let (totals, late) = (self.totals(id), self.time_late(id));
        let alone = (late > 0).then(|| self.end_alone(id, builder).min(end)).flatten();
        let hopeless =
            alone.zip(self.on_time_until(id)).map(|(alone, due)| alone - due).filter(|&over| over > 0);
        let part = |&(cause, resource, other, time): &Total| Part {
            cause,
            resource: resource.map(|resource| shop.resources[resource].id.clone()),
            job: other.map(|other| shop.jobs[other].id.clone()),
            time: units(time),
        };
        let outcome = match end {
            None => "is left out".into(),
            Some(_) if late > 0 => format!("is {} late", rough(late)),
            Some(end) if job.due.is_some() => format!("is on time, and ends at {}", shop.clock.spell(end)),
            Some(end) => format!("ends at {}", shop.clock.spell(end)),
        };
        let mut text = format!("Job {} {outcome}.", quoted(&job.id));
        if !totals.is_empty() {
            let whole = rough(totals.iter().map(|total| total.3).sum());
            let shares: Vec<String> = totals
                .iter()
                .take(3)
                .map(|total| format!("{} {}", rough(total.3), self.activity(total)))
                .collect();
            text += &format!(" Of its {whole} in the shop, it spends {}.", shares.join(", "));
        }
        text.extend(hopeless.map(|over| format!(" Even in an empty shop it would be {} late.", rough(over))));
        JobTime {
            job: job.id.clone(),
            release: units(job.release.min(end.unwrap_or(job.release))),
            end: end.map(units),
            due: job.due.map(units),
            lateness: end.zip(job.due).map(|(end, due)| lateness(shop, end, due)),
            parts: totals.iter().map(part).collect(),
            alone: alone.map(units),
            late_even_alone: hopeless.is_some(),
            text,
        }
    }

    fn activity(&self, &(cause, resource, job, _): &Total) -> String {
        let resource = resource.map(|resource| self.resource_name(resource));
        match (cause, resource, job) {
            (Cause::Queue, Some(resource), _) => format!("waiting for {resource}"),
            (Cause::Setup, Some(resource), _) => format!("on setups of {resource}"),
            (Cause::Closed, Some(resource), _) => format!("while {resource} is closed"),
            (Cause::Downtime, Some(resource), _) => format!("while {resource} is down"),
            (Cause::Lag, Some(resource), _) => format!("while {resource} is moved"),
            (Cause::Link, _, Some(job)) => format!("waiting for job {}", quoted(&self.shop.jobs[job].id)),
            (Cause::Link, ..) => "waiting for another of its steps".into(),
            (Cause::Lag, ..) => "on waits and transport between steps".into(),
            (Cause::Release, ..) => "before a step is released".into(),
            (Cause::Now, ..) => "not begun, up to the present".into(),
            (Cause::Pin, ..) => "waiting for a pinned start".into(),
            (Cause::Held, ..) => "held back on purpose".into(),
            (Cause::Slack, ..) => "standing idle".into(),
            _ => "being worked on".into(),
        }
    }
}

/// A duration in its two largest units.
pub(super) fn rough(seconds: Time) -> String {
    spell_duration(seconds).split(' ').take(4).collect::<Vec<_>>().join(" ")
}
