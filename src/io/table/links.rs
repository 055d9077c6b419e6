//! What refers to operations once they all exist: the After columns, and the Links sheet.

use super::field::Field::*;
use super::grid::{Line, Spot};
use super::kind::Kind;
use super::names::Names;

use super::reader::Reader;
use crate::io::text::key;
use crate::io::value::list::{self, NONE};
use crate::model::problem::{Link, LinkRule, LinkType};

impl<'a> Reader<'a> {
    pub fn links(&mut self) {
        let operation_lines = std::mem::take(&mut self.operation_lines);
        for (job, lines) in operation_lines.iter().enumerate() {
            let after = self.problem.jobs[job].after.take();
            self.problem.jobs[job].after =
                after.map(|ids| ids.into_iter().map(|id| self.jobs.known_spelling(id)).collect());
            if lines.iter().any(|line| line.has_any(&[After])) {
                self.after_cells(job, lines);
            }
        }
        for line in self.lines(Kind::Links) {
            self.link(line);
        }
    }

    /// An After cell lists operations of the job by name or step, or whole jobs.
    fn after_cells(&mut self, job: usize, lines: &[Line<'a>]) {
        let (mut ids, mut steps) = (Names::default(), Names::default());
        for (operation, line) in self.problem.jobs[job].operations.iter().zip(lines) {
            ids.add(&operation.id);
            steps.add(&line.get(Step).map(Spot::text).unwrap_or_default());
        }
        for (at, line) in lines.iter().enumerate() {
            let Some(text) = self.text(line.get(After)) else {
                if at > 0 && !self.exact {
                    self.report.note(
                        "An operation whose After cell is empty follows the one before it; (none) frees it",
                    );
                }
                continue;
            };
            let names = if ids.find(&text).is_some() && !self.exact {
                vec![text.as_str()]
            } else {
                list::split(&text, &[';', '|', ','])
            };
            let (mut links, mut names_a_job) = (Vec::new(), false);
            for name in names.into_iter().filter(|name| *name != NONE).map(list::unquote) {
                let job = &mut self.problem.jobs[job];
                match ids.find(&name).or(steps.find(&name)) {
                    Some(before) => links.push(Link::Id(job.operations[before].id.clone())),
                    None if self.jobs.find(&name).is_some() => {
                        let (id, after) = (self.jobs.known_spelling(name), job.after.get_or_insert_default());
                        after.extend((after.last() != Some(&id)).then_some(id));
                        names_a_job = true;
                    }
                    None => links.push(Link::Id(name)),
                }
            }
            if !(names_a_job && links.is_empty()) {
                self.problem.jobs[job].operations[at].after = Some(links);
            }
        }
    }

    /// The job and operation that a row of Links, Pins or Progress is about.
    pub(super) fn operation_of(&mut self, line: Line) -> Option<(usize, usize)> {
        let (Some(job_cell), Some(operation_cell)) = (line.get(Job), line.get(Operation)) else {
            self.missing(
                line,
                &[if line.has_any(&[Job]) { Operation } else { Job }],
                "This row needs a job and an operation. Name both.",
            );
            return None;
        };
        let (job, id) = (self.name(Some(job_cell))?, self.name(Some(operation_cell))?);
        let job = self.jobs.find(&job).or_else(|| {
            self.refuse(job_cell, "unknown-job", "is not a job. Name one that has operations.")
        })?;
        let operation = self.operation_named(job, &id);
        Some((
            job,
            operation.or_else(|| {
                self.refuse(
                    operation_cell,
                    "unknown-operation",
                    "is not an operation of this job. Name one that is.",
                )
            })?,
        ))
    }

    fn operation_named(&self, job: usize, id: &str) -> Option<usize> {
        let ids = || self.problem.jobs[job].operations.iter().map(|operation| &operation.id);
        ids()
            .position(|known| known == id)
            .or_else(|| ids().position(|known| known.to_lowercase() == id.to_lowercase()))
    }

    fn link(&mut self, line: Line<'a>) {
        let r#type = line.get(Type).and_then(|spot| {
            let known = LinkType::ALL.iter().copied().find(|known| key(known.word()) == key(&spot.text()));
            known.or_else(|| self.refuse(spot, "bad-value", "is not a type of link. Write FS, SS, FF or SF."))
        });
        let ((name, meta), other_job) =
            (self.labels(line), self.name(line.get(AfterJob)).map(|id| self.jobs.known_spelling(id)));
        let (min, max) = (self.signed_duration(line.get(Min)), self.signed_duration(line.get(Max)));
        let Some((job, at)) = self.operation_of(line) else { return };
        let Some(op) = self.name(line.get(After)) else {
            return self.missing(
                line,
                &[After],
                "This row names no earlier operation. Name one, or delete the row.",
            );
        };
        let source = other_job.as_ref().map_or(Some(job), |id| self.jobs.find(id));
        let spelt = source.and_then(|source| {
            Some(self.problem.jobs[source].operations[self.operation_named(source, &op)?].id.clone())
        });
        let operations = &mut self.problem.jobs[job].operations;
        // A link to another job comes on top of the usual one; a link inside the job replaces it.
        let usual = at
            .checked_sub(1)
            .filter(|_| source != Some(job))
            .map(|before| Link::Id(operations[before].id.clone()));
        let rule = LinkRule { op: spelt.unwrap_or(op), job: other_job, r#type, min, max, name, meta };
        operations[at]
            .after
            .get_or_insert_with(|| usual.into_iter().collect())
            .push(Link::Rule(Box::new(rule)));
        self.origins.add(("jobs", job, "after", at), line);
    }
}
