//! Finishes the jobs: a part with quantities under days becomes a lot for each, and a preset prices them.

use std::collections::{BTreeMap, HashMap};

use jiff::ToSpan;
use jiff::civil::Date;

use super::drafts::Draft;
use super::field::Field::{Demand, JobName, Name, Priority};
use super::grid::Spot;
use super::reader::Reader;
use crate::io::Preset;
use crate::io::text::key;
use crate::io::value::date;
use crate::model::Issue;
use crate::model::problem::{Job, Level, Moment};
use crate::model::suggest::quoted;
use crate::objective::Measure;

/// For a piece and day early, and for a piece left unmade.
const EARLY: f64 = 0.5;
const UNMADE: f64 = 15.0;

/// The day of each column of demand, by table and column.
type Days = HashMap<(usize, usize), Date>;

impl<'a> Reader<'a> {
    pub fn finish_jobs(&mut self, drafts: Vec<Draft<'a>>) {
        let days = self.demand_days();
        if let Some(first) = days.values().min() {
            self.settle_start(Some(*first));
        }
        let mut size = 0;
        for mut draft in drafts {
            let mut job = std::mem::take(&mut draft.job);
            job.name = job.name.or(draft.product.clone().filter(|product| *product != job.id));
            if !draft.line.table.has(Demand) {
                self.add_job(job, &draft);
                continue;
            }
            let before = self.problem.jobs.len();
            for &spot in draft.given.iter().filter(|spot| spot.about().field == Some(Demand)) {
                let quantity = self.number(Some(spot)).filter(|&quantity| quantity > 0.0);
                let (Some(quantity), Some(day)) =
                    (quantity, days.get(&(spot.line.table.number, spot.column)))
                else {
                    continue;
                };
                size += job.operations.len();
                if self.is_too_many(size, spot.line) {
                    return;
                }
                let label = if spot.about().weekday.is_some() {
                    spot.about().header.trim_end_matches('.').to_owned()
                } else {
                    day.to_string()
                };
                let lot = Job {
                    id: format!("{} {label}", job.id),
                    quantity: Some(quantity),
                    due: Some(day.to_string().into()),
                    ..job.clone()
                };
                self.add_job(lot, &draft);
            }
            if self.problem.jobs.len() == before {
                self.report.note_each("Not planned, because no day has a quantity", quoted(&job.id));
            }
        }
        match self.options.preset {
            Some(Preset::WeeklyDemand) => self.price_week(days.values().max().copied()),
            None if !days.is_empty() => self.report.note("Each quantity under a day is a job due that day. The weekly demand preset (--preset weekly-demand) prices early, late and unmade lots"),
            None => return,
        }
        self.report.depends_on("preset");
    }

    fn add_job(&mut self, mut job: Job, draft: &Draft<'a>) {
        job.id = self.jobs.fresh(&job.id, None, self.exact);
        // A name is shown in place of the id, and many orders share a product or a description.
        let is_name =
            |field| draft.given(field).is_some_and(|spot: Spot| key(&spot.about().header).ends_with("name"));
        if !(is_name(Name) || is_name(JobName)) || draft.line.table.has(Demand) {
            job.name = job
                .name
                .map(
                    |name| if job.id.contains(&name) { job.id.clone() } else { format!("{} {name}", job.id) },
                )
                .filter(|name| *name != job.id);
        }
        let at = self.problem.jobs.len();
        self.origins.add(("jobs", at, "", 0), draft.line);
        for (index, line) in draft.work.iter().enumerate() {
            self.origins.add(("jobs", at, "operations", index), *line);
        }
        if self.options.preset.is_some() {
            let (rank, quantity) = (job.priority.unwrap_or(3.0), job.quantity.unwrap_or(1.0));
            if let Some(spot) = draft.given(Priority).filter(|_| ![1.0, 2.0, 3.0].contains(&rank)) {
                self.report.fault(
                    spot.issue("bad-priority", "has no price in the weekly demand preset. Write a, b or c."),
                );
            }
            job.weight = Some((4.0 - rank).max(1.0) * quantity);
            (job.early_weight, job.drop_penalty) = (Some(EARLY * quantity), Some(UNMADE * quantity));
        }
        self.operation_lines.push(draft.work.clone());
        self.problem.jobs.push(job);
    }

    /// Dates are as written. Weekdays follow one another from the start, or else from today.
    fn demand_days(&mut self) -> Days {
        let mut days = Days::new();
        for table in self.tables.iter().filter(|table| table.kind.is_some()) {
            let start = self.problem.start.as_deref().and_then(|start| start.get(..10)?.parse().ok());
            let mut next: Date = start.unwrap_or(self.near);
            for &column in table.columns_of(Demand) {
                self.has_dates = true;
                let header: Option<Spot> =
                    table.header.map(|at| table.line(&table.source.rows[at]).at(column));
                let about = &table.columns[column];
                let day = match (
                    header,
                    date::parse(&about.header).or_else(|| date::parse(&about.above)),
                    about.weekday,
                ) {
                    (Some(spot), Some(found), _) => self.day(spot, &found),
                    (_, _, Some(weekday)) => {
                        let day = next
                            .checked_add(
                                ((weekday as i64 - i64::from(next.weekday().to_monday_zero_offset()))
                                    .rem_euclid(7))
                                .days(),
                            )
                            .ok();
                        self.report.note_each(
                            "The weekdays are",
                            format!("{} {}", about.header, day.unwrap_or(next)),
                        );
                        day
                    }
                    _ => {
                        let place = format!("{}, column {}", table.source.label, table.title(column));
                        self.report.fault(Issue::new(
                            "bad-date",
                            place,
                            "This column of quantities names no day. Head it with a date or a weekday.",
                        ));
                        None
                    }
                };
                next = day.and_then(|day| day.tomorrow().ok()).unwrap_or(next);
                days.extend(day.map(|day| ((table.number, column), day)));
            }
        }
        days
    }

    fn price_week(&mut self, last_day: Option<Date>) {
        let dues =
            self.problem.jobs.iter().filter_map(|job| {
                if let Some(Moment::Text(due)) = &job.due { Some(due.clone()) } else { None }
            });
        let end = last_day.map(|day| day.to_string()).or(dues.max());
        self.problem.horizon = self.problem.horizon.take().or(end.map(Moment::Text));
        self.problem.period = Some("1d".to_owned().into());
        let sum = BTreeMap::from(
            [Measure::Tardiness, Measure::Earliness, Measure::Dropped].map(|measure| (measure, 1.0)),
        );
        self.problem.objective = Some(vec![Level::Sum(sum)]);
        self.report.note(
            "Priced as weekly demand: a piece of an a, b or c lot costs 3, 2 or 1 a day late, 0.5 a day early, and 15 if it \
             is not made by the last day",
        );
    }
}
