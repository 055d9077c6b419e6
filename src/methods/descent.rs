//! Silva and Klement's stochastic descent over a list of jobs (3).

use super::lists::{self, ListAlgorithm, ListSearch, Score};
use super::parts::{Parameters, Pass, Run};
use crate::build::Wish;
use crate::model::JobId;
use crate::sort::sort_by_number;
use crate::time::{NEVER, Time};

/// How many periods before its own an overload may move.
const LOOK_BACK: Time = 30;

pub async fn solve(run: Run, given: Parameters) {
    let (tries, mut random) =
        (given.given("tries").map_or(u64::MAX, |tries| tries as u64), run.random.clone());
    let mut algorithm = JobList { pass: Pass::new(&run.layout), run: &run, overloads: Vec::new() };
    lists::run(&mut algorithm, ListSearch::Descent, tries, &mut random).await;
}

struct JobList<'a> {
    run: &'a Run,
    pass: Pass,
    /// The jobs that did not fit their due period.
    overloads: Vec<(JobId, Period)>,
}

#[derive(Clone, Copy)]
struct Period {
    end: Time,
    length: Time,
}

impl JobList<'_> {
    fn due_period(&self, job: JobId) -> Option<Period> {
        let (layout, facts) = (&self.run.layout, &self.run.facts);
        let length = layout.shop.period?;
        let due = layout.shop.jobs[job].due.map(|_| facts.due[layout.jobs[job].tasks.start])?;
        Some(Period { end: (due + length - 1).div_euclid(length).max(1) * length, length })
    }

    /// When a job would end if it began no earlier than `start_floor`.
    fn trial(&mut self, job: JobId, start_floor: Time) -> Time {
        let (builder, mut end) = (&mut self.pass.builder, 0);
        for task in self.run.facts.tasks_of(&self.run.layout, job) {
            if builder.is_due(task) {
                builder.wishes[task] = Wish { start_floor, ..Wish::default() };
                builder.place(task);
                end = end.max(builder.table.bookings()[task].span.to);
            }
        }
        let whole = builder.is_complete(job, None);
        builder.table.roll_back();
        if whole { end } else { NEVER }
    }

    fn put(&mut self, job: JobId, start_floor: Time) {
        for task in self.run.facts.tasks_of(&self.run.layout, job) {
            self.pass.push(task, |view, task| match self.run.layout.shop.period {
                Some(_) => Wish { start_floor, ..Wish::default() },
                None => view.best_machine(task, |view, wish| view.free(wish)),
            });
        }
    }

    /// The second step: work moves to the nearest earlier periods that help, and what is left runs over.
    fn repair(&mut self, job: JobId, Period { end, length }: Period) {
        let mut best = (NEVER, end - length);
        for floor in (0..=LOOK_BACK).map(|back| end - (back + 1) * length).take_while(|&floor| floor >= 0) {
            let last_period = (self.trial(job, floor) + length - 1).div_euclid(length) * length;
            if last_period < best.0 {
                best = (last_period, floor);
            }
            if last_period <= end {
                break;
            }
        }
        self.put(job, best.1);
    }
}

impl ListAlgorithm for JobList<'_> {
    fn first_list(&self) -> Vec<usize> {
        self.run
            .facts
            .jobs_by(&self.run.layout, |task| [self.run.facts.due[task], self.run.facts.priority[task], 0])
    }

    fn place(&mut self, job: JobId) {
        self.pass.fills_gaps = self.run.layout.shop.period.is_some();
        match self.due_period(job) {
            None => self.put(job, 0),
            Some(Period { end, length }) if self.trial(job, end - length) <= end => {
                self.put(job, end - length)
            }
            Some(period) => self.overloads.push((job, period)),
        }
    }

    fn finish(&mut self) -> Score {
        let mut overloads = std::mem::take(&mut self.overloads);
        sort_by_number(&mut overloads, |(_, period)| period.end);
        overloads.into_iter().for_each(|(job, period)| self.repair(job, period));
        self.run.enter(std::mem::replace(&mut self.pass, Pass::new(&self.run.layout))).score
    }
}
