//! Points the faults that the model finds in a problem back at the rows that it came from.

use super::field::Field::{self, *};
use super::grid::Line;
use super::reader::Reader;
use crate::model::{Issue, Shop};

/// A place in a problem: `jobs[3].operations[0]` is `("jobs", 3, "operations", 0)`.
pub type Path = (&'static str, usize, &'static str, usize);

#[derive(Default)]
pub struct Origins<'a>(Vec<(Path, Line<'a>)>);

impl<'a> Origins<'a> {
    pub fn add(&mut self, path: Path, line: Line<'a>) {
        self.0.push((path, line));
    }

    /// The rows behind a JSON path, the most precise first, and the fields that its last name may be.
    fn find(&self, path: &str) -> (Vec<Line<'a>>, Vec<Field>) {
        let parts: Vec<&str> = path.split(['.', '[', ']']).filter(|part| !part.is_empty()).collect();
        let part = |at: usize| parts.get(at).copied().unwrap_or_default();
        let index = |at: usize| part(at).parse().unwrap_or(0);
        let rows = |sub: &'_ str, sub_at: usize| -> Vec<Line<'a>> {
            self.0
                .iter()
                .filter(|(known, _)| *known == (part(0), index(1), sub, sub_at))
                .map(|(_, line)| *line)
                .collect()
        };
        // A link, a pin or a record has a row of its own beside its operation's.
        let own = if part(2) == "operations" { part(4) } else { "" };
        let mut lines =
            if matches!(own, "after" | "pin" | "progress") { rows(own, index(3)) } else { Vec::new() };
        lines = lines.into_iter().skip(index(5)).collect();
        lines.extend(rows(part(2), index(3)).into_iter().skip(if own == "modes" { index(5) } else { 0 }));
        lines.extend(rows("", 0));
        let last =
            parts.iter().rev().find(|part| part.parse::<usize>().is_err()).copied().unwrap_or_default();
        let fields = match last {
            _ if parts.contains(&"needs") => vec![Machine],
            "after" | "op" => vec![After, AfterJob],
            "job" => vec![AfterJob],
            "split" | "size" | "parts" => vec![BatchSize, Batches],
            _ => Field::ALL.iter().copied().filter(|field| field.id() == last).collect(),
        };
        (lines, fields)
    }
}

impl Reader<'_> {
    pub fn compile(&mut self) {
        let Err(error) = Shop::compile(&self.problem) else { return };
        let had_faults = self.report.has_faults();
        for issue in error.issues {
            let (lines, fields) = self.origins.find(&issue.r#where);
            let line = lines.iter().find(|line| line.has_any(&fields)).or(lines.first());
            // After a fault in a cell, most others only follow from it.
            let follows =
                |line: &&Line| self.report.has_fault_at(&line.place()) || !issue.r#where.starts_with("jobs");
            if had_faults && (line.is_none() || lines.iter().any(|line| follows(&line))) {
                continue;
            }
            self.report.fault(Issue {
                r#where: line.map_or(issue.r#where.clone(), |line| line.place_of(&fields)),
                ..issue
            });
        }
    }
}
