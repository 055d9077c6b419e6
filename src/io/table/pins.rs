//! The Pins and Progress sheets. Modes, batches and units count from 1 in a sheet, and from 0 in the model.

use super::field::Field::*;
use super::grid::{Line, Spot};
use super::kind::Kind;
use super::needs::keyed;
use super::reader::Reader;
use crate::io::value::list::{self, NONE};
use crate::model::problem::{OperationProgress, Pin, PinnedUse, Pins, Records};

impl Reader<'_> {
    pub fn pins(&mut self) {
        for line in self.lines(Kind::Pins) {
            let (name, meta) = self.labels(line);
            let pin = Pin {
                start: self.moment(line.get(Start)),
                mode: self.count(line.get(Mode), 1).map(|mode| mode - 1),
                batch: self.count(line.get(Batch), 1).map(|batch| batch - 1),
                uses: self.uses(line),
                name,
                meta,
            };
            let Some((job, at)) = self.operation_of(line) else { continue };
            self.origins.add(("jobs", job, "pin", at), line);
            let pins = &mut self.problem.jobs[job].operations[at].pin;
            *pins = Some(match pins.take() {
                None => Pins::One(Box::new(pin)),
                Some(Pins::One(first)) => Pins::Many(vec![*first, pin]),
                Some(Pins::Many(mut earlier)) => {
                    earlier.push(pin);
                    Pins::Many(earlier)
                }
            });
        }
    }

    pub fn progress(&mut self) {
        for line in self.lines(Kind::Progress) {
            let Some((job, at)) = self.operation_of(line) else { continue };
            if !line.has_any(&[Start]) {
                self.missing(line, &[Start], "This row has no start. Give one, or delete the row.");
            }
            let (name, meta) = self.labels(line);
            let record = OperationProgress {
                start: self.moment(line.get(Start)).unwrap_or_default(),
                end: self.moment(line.get(End)),
                left: self.duration(line.get(Left)),
                at: self.moment(line.get(AsOf)),
                mode: self.count(line.get(Mode), 1).map(|mode| mode - 1),
                batch: self.count(line.get(Batch), 1).map(|batch| batch - 1),
                uses: self.uses(line),
                name,
                meta,
            };
            self.origins.add(("jobs", job, "progress", at), line);
            let records = &mut self.problem.jobs[job].operations[at].progress;
            *records = Some(match records.take() {
                None => Records::One(Box::new(record)),
                Some(earlier) => Records::Many([earlier.as_slice(), &[record]].concat()),
            });
        }
    }

    fn uses(&mut self, line: Line) -> Option<Vec<PinnedUse>> {
        let spot = line.get(Uses)?;
        let text = spot.text();
        let parts = list::split(&text, &['|']).into_iter().filter(|part| *part != NONE);
        Some(parts.map(|part| self.pinned_use(spot, part)).collect())
    }

    /// `Lathe; unit: 2`.
    fn pinned_use(&mut self, spot: Spot, text: &str) -> PinnedUse {
        let mut used = PinnedUse::default();
        for part in list::split(text, &[';']) {
            match keyed(part, &["unit", "name", "meta"]) {
                None if !used.resource.is_empty() => self.report.fault(spot.issue(
                    "bad-value",
                    "lists resources with a semicolon. Put a bar between them: Lathe | Ann.",
                )),
                None => used.resource = self.resources.known_spelling(list::unquote(part)),
                Some(("unit", unit)) => {
                    let unit = unit.parse::<usize>().ok().and_then(|unit| unit.checked_sub(1));
                    used.unit = unit.or_else(|| {
                        self.refuse(
                            spot,
                            "bad-number",
                            "has no proper number after \"unit:\". Units count from 1.",
                        )
                    });
                }
                Some(("name", name)) => used.name = Some(list::unquote(name)),
                Some((_, meta)) => used.meta = serde_json::from_str(&list::unquote(meta)).ok().map(Box::new),
            }
        }
        used
    }
}
