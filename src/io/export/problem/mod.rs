//! A problem as the sheets that the table reader knows.

mod cells;
mod jobs;
mod shop;

use super::page::Page;
use crate::io::sheet::{Cell, Look, Sheet};
use crate::io::table::field::{Field, Holds};
use crate::io::table::kind::Kind;
use crate::io::value::duration::symbol;
use crate::model::Problem;
use crate::model::problem::{FORMAT, Moment, TimeUnit};
use cells::Spell;

/// A sheet of one kind, filled field by field.
struct Form {
    fields: Vec<Field>,
    page: Page,
}

impl Form {
    /// Only Also needs may come more than once in `fields`.
    fn new(kind: Kind, fields: &[Field], unit: TimeUnit) -> Self {
        let header = |(at, &field): (usize, &Field)| {
            let text = match fields[..at].iter().filter(|earlier| **earlier == field).count() {
                _ if field.holds() == Holds::Time => format!("{} ({})", field.label(), symbol(unit)),
                0 => field.label().to_owned(),
                earlier => format!("{} {}", field.label(), earlier + 1),
            };
            let is_first_choice =
                |any: &&[Field]| any.iter().find(|choice| fields.contains(choice)) == Some(&field);
            (text, kind.facts().required.iter().any(is_first_choice))
        };
        Self {
            fields: fields.to_vec(),
            page: Page::new(kind.facts().label, fields.iter().enumerate().map(header)),
        }
    }

    fn row(&mut self, values: &[(Field, &dyn Spell)]) {
        let mut cells = vec![Cell::Empty; self.fields.len()];
        for (field, value) in values {
            let free = (0..cells.len()).find(|&at| self.fields[at] == *field && cells[at].is_empty());
            cells[free.expect("the form has the field")] = value.cell();
        }
        self.page.push(Look::Plain, cells);
    }

    fn finish(self) -> Option<Sheet> {
        (!self.page.is_empty()).then(|| self.page.finish())
    }
}

pub fn sheets(problem: &Problem) -> Vec<Sheet> {
    let unit = problem.time_unit.unwrap_or(TimeUnit::Minute);
    let (operations, links, pins) = jobs::operations(problem, unit);
    let (resources, downtime, changes) = shop::resources(problem, unit);
    let (shifts, holidays) = shop::calendars(problem, unit);
    let (jobs, setups, routes) =
        (jobs::jobs(problem, unit), shop::setup_rules(problem, unit), shop::routes(problem, unit));
    let forms = [
        jobs,
        resources,
        shifts,
        holidays,
        downtime,
        changes,
        setups,
        routes,
        links,
        pins,
        jobs::progress(problem, unit),
    ];
    let others = forms.into_iter().filter_map(Form::finish).chain(shop::matrices(problem));
    [operations.page.finish()].into_iter().chain(others).chain([settings(problem, unit)]).collect()
}

fn settings(problem: &Problem, unit: TimeUnit) -> Sheet {
    let values = [
        ("Format", Cell::text(FORMAT)),
        ("Name", problem.name.cell()),
        ("Time unit", Cell::text(unit.word())),
        ("Start", problem.start.clone().map(Moment::Text).cell()),
        ("Time zone", problem.time_zone.cell()),
        ("Horizon", problem.horizon.cell()),
        ("Period", problem.period.cell()),
        ("Now", problem.now.cell()),
        ("Frozen", problem.frozen.cell()),
        ("Meta", problem.meta.cell()),
    ];
    let levels = problem.objective.iter().flatten().map(|level| ("Objective", level.cell()));
    let mut sheet = Sheet::new(Kind::Settings.facts().label);
    sheet.push(Look::Header, vec![Cell::text("Setting"), Cell::text("Value")]);
    for (name, value) in values.into_iter().chain(levels).filter(|(_, value)| !value.is_empty()) {
        sheet.push(Look::Plain, vec![Cell::text(name), value]);
    }
    sheet
}
