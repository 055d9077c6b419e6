//! One way to do an operation, from one row.

use super::field::Field::*;
use super::grid::Line;
use super::reader::Reader;
use crate::model::problem::{self, Need, TimeUnit};

impl<'a> Reader<'a> {
    /// `quantity` is the job's.
    pub fn mode(&mut self, line: Line<'a>, quantity: Option<f64>) -> problem::Mode {
        let table = line.table;
        let mut mode = problem::Mode {
            setup: self.duration(line.get(Setup)),
            lag_after: self.duration(line.get(LagAfter)),
            cost: self.number(line.get(Cost)),
            family: self.family(line.get(Family).or(line.get(Tool).filter(|_| !table.has(Family)))),
            name: self.name(line.get(ModeName)),
            meta: self.meta(line.spots(ModeMeta).find(|spot| !spot.cell().is_empty())),
            ..Default::default()
        };
        if table.has(MachineTime) {
            // Here the group is the machine's column.
            let spot = line.at(line.group - 1);
            let header = table.title(spot.column);
            let machine = header
                .split(['(', '['])
                .next()
                .filter(|_| spot.about().heading.unit.is_some())
                .unwrap_or(&header);
            self.report.note_each(
                "Each of these columns is a machine, and a job visits them from left to right",
                header.clone(),
            );
            mode.needs = Some(vec![Need::Name(self.resource_or_group(spot, machine.trim()))]);
            *if table.has(Demand) { &mut mode.per_unit } else { &mut mode.duration } =
                self.duration(Some(spot));
            return mode;
        }
        mode.needs = Some(self.needs_of(line));
        self.work(line, quantity, &mut mode);
        mode
    }

    fn needs_of(&mut self, line: Line<'a>) -> Vec<Need> {
        let Some(machine) = line.get(Machine) else {
            self.missing(
                line,
                &[Machine],
                "The machine is empty. Name one, or write (none) for work that needs none.",
            );
            return Vec::new();
        };
        let mut needs = self.needs(machine);
        for spot in line.all(Alternative) {
            let other = self.needs(spot);
            match needs.first().zip(other.first()).and_then(|(one, other)| self.either(one, other)) {
                Some(either) => needs[0] = either,
                None => self.report.fault(spot.issue(
                    "bad-value",
                    "cannot be an alternative to this machine. Give it a row of its own.",
                )),
            }
            self.note_column(spot, "Read as a machine that may do the operation instead");
        }
        let tool = line.get(Tool);
        if let Some(spot) = tool.filter(|_| !line.table.has(Family)) {
            self.note_column(
                spot,
                "Read as the family that decides the setup, not as a resource that may be busy",
            );
        }
        for spot in line.all(AlsoNeeds).chain(tool.filter(|_| line.table.has(Family))) {
            if !self.exact {
                self.note_column(spot, "Read as a resource that is needed together with the machine");
            }
            needs.extend(self.needs(spot));
        }
        needs
    }

    fn work(&mut self, line: Line, quantity: Option<f64>, mode: &mut problem::Mode) {
        if !line.has_any(&[Duration, PerUnit, Rate]) {
            let value = [Duration, PerUnit, Rate]
                .iter()
                .flat_map(|field| line.spots(*field))
                .map(|spot| spot.text())
                .find(|text| !text.is_empty());
            let what = value.map_or("empty".into(), |value| crate::model::suggest::quoted(&value));
            return self.missing(
                line,
                &[Duration, PerUnit, Rate],
                &format!("The duration is {what}. Write a time such as 90 or 1:30, or 0 if it takes none."),
            );
        }
        (mode.duration, mode.per_unit) =
            (self.duration(line.get(Duration)), self.duration(line.get(PerUnit)));
        if let Some(spot) = line.get(Rate).filter(|_| mode.per_unit.is_none()) {
            let span = spot.about().heading.unit.unwrap_or(TimeUnit::Hour).seconds() as f64;
            mode.per_unit = match self.number(Some(spot)) {
                Some(0.0) => self.refuse(
                    spot,
                    "bad-number",
                    "pieces in a given time would never finish. Write more than 0.",
                ),
                rate => rate.map(|rate| self.of_seconds(span / rate)),
            };
        }
        if let Some(base) = self.number(line.get(BaseQuantity)).filter(|&base| base > 0.0) {
            self.report.note("Times are for the base quantity, and grow with the job's quantity");
            mode.per_unit = mode
                .per_unit
                .take()
                .or_else(|| mode.duration.take())
                .map(|time| self.of_seconds(self.seconds(&time) / base));
        }
        let is_routing = !line.table.has(Job) && !line.table.has(Quantity) && quantity.is_some();
        if let Some(spot) = line.get(Duration).filter(|_| is_routing && mode.per_unit.is_none()) {
            self.note_column(
                spot,
                "Read as the time for a whole order, whatever its quantity (else call it \"Time per unit\")",
            );
        }
        let (Some(per_unit), false) = (&mode.per_unit, self.exact) else { return };
        if let Some(spot) = line.get(PerUnit).filter(|_| self.tables.iter().any(|table| table.has(Demand))) {
            self.note_column(spot, "Read as the time for one piece");
        } else if quantity.is_none() {
            self.report.note_each(
                "These rows have a time per piece but no quantity, so one piece is made",
                line.place(),
            );
        }
        if let (Some(total), Some(spot)) = (&mode.duration, line.get(Duration)) {
            // Exports often list the product of the other two columns as well.
            let (total, run) = (self.seconds(total), self.seconds(per_unit) * quantity.unwrap_or(1.0));
            let setup = mode.setup.as_ref().map_or(0.0, |setup| self.seconds(setup));
            let rounding = spot.about().heading.unit.unwrap_or(self.unit).seconds() as f64 * 0.05;
            if run > 0.0
                && [run, run + setup].iter().any(|work| (total - work).abs() <= rounding.max(work * 0.005))
            {
                self.note_column(spot, "Not counted twice where it equals quantity times time per piece");
                mode.duration = None;
            } else if total > 0.0 && run > 0.0 {
                self.note_column(spot, "Added to quantity times time per piece");
            }
        }
    }
}
