//! The sheets of resources, calendars, setups and routes.

use super::Form;
use super::cells::Spell;
use crate::io::sheet::{Cell, Look, Sheet};
use crate::io::table::field::Field::*;
use crate::io::table::kind::Kind;
use crate::io::value::list::{NONE, quote_item};
use crate::model::problem::{self, Problem, TimeUnit};

/// The resources, their downtime and their changes.
pub(super) fn resources(problem: &Problem, unit: TimeUnit) -> (Form, Form, Form) {
    let mut form = Form::new(Kind::Resources, Kind::Resources.facts().fields, unit);
    let mut downtime = Form::new(Kind::Downtime, &[Machine, From, To, Name, Meta], unit);
    let mut changes =
        Form::new(Kind::Changes, &[Machine, From, To, Speed, Units, Capacity, Name, Meta], unit);
    for resource in &problem.resources {
        let skills =
            resource.skills.iter().flatten().map(|(skill, level)| format!("{}: {level}", quote_item(skill)));
        let capacity = resource.capacity.as_ref().map(|capacity| match capacity {
            problem::Capacity::Places(places) => places.cell(),
            problem::Capacity::Unlimited(word) => Cell::text(word.word()),
        });
        form.row(&[
            (Machine, &resource.id),
            (Name, &resource.name),
            (Group, &resource.group),
            (Skills, &Cell::text(skills.collect::<Vec<_>>().join("; "))),
            (Units, &resource.units),
            (Capacity, &capacity),
            (Calendar, &resource.calendar),
            (SetupTable, &resource.setups),
            (InitialFamily, &resource.initial_family),
            (SetupAhead, &resource.setup_ahead),
            (SetupCrew, &resource.setup_crew),
            (Carousel, &resource.carousel),
            (MoveTime, &resource.move_time),
            (Meta, &resource.meta),
        ]);
        for span in resource.downtime.iter().flatten() {
            downtime.row(&[
                (Machine, &resource.id),
                (From, &span.from),
                (To, &span.to),
                (Name, &span.name),
                (Meta, &span.meta),
            ]);
        }
        for change in resource.changes.iter().flatten() {
            changes.row(&[
                (Machine, &resource.id),
                (From, &change.from),
                (To, &change.to),
                (Speed, &change.speed),
                (Units, &change.units),
                (Capacity, &change.capacity),
                (Name, &change.name),
                (Meta, &change.meta),
            ]);
        }
    }
    (form, downtime, changes)
}

/// The shifts and the holidays. A row with no times carries a calendar's own name and meta.
pub(super) fn calendars(problem: &Problem, unit: TimeUnit) -> (Form, Form) {
    let mut shifts = Form::new(Kind::Shifts, &[Calendar, Days, From, To, Name, Meta], unit);
    let mut holidays = Form::new(Kind::Holidays, &[Calendar, From, To, Name, Meta], unit);
    for calendar in problem.calendars.iter().flatten() {
        let (id, weekly, open) =
            (&calendar.id, calendar.weekly.iter().flatten(), calendar.open.iter().flatten());
        let always_open = calendar.weekly.is_none() && calendar.open.is_none();
        if always_open || calendar.name.is_some() || calendar.meta.is_some() {
            shifts.row(&[(Calendar, id), (Name, &calendar.name), (Meta, &calendar.meta)]);
        }
        if !always_open && weekly.clone().count() + open.clone().count() == 0 {
            shifts.row(&[(Calendar, id), (Days, &Cell::text(NONE))]);
        }
        for shift in weekly {
            let days =
                Cell::text(shift.days.iter().map(|day| format!("{day:?}")).collect::<Vec<_>>().join(", "));
            shifts.row(&[
                (Calendar, id),
                (Days, &days),
                (From, &shift.from),
                (To, &shift.to),
                (Name, &shift.name),
                (Meta, &shift.meta),
            ]);
        }
        for (form, spans) in [(&mut shifts, open), (&mut holidays, calendar.closed.iter().flatten())] {
            for span in spans {
                form.row(&[
                    (Calendar, id),
                    (From, &span.from),
                    (To, &span.to),
                    (Name, &span.name),
                    (Meta, &span.meta),
                ]);
            }
        }
    }
    (shifts, holidays)
}

/// A row with no time carries a table's own name and meta, and keeps the tables in order.
pub(super) fn setup_rules(problem: &Problem, unit: TimeUnit) -> Form {
    let mut form = Form::new(Kind::Setups, Kind::Setups.facts().fields, unit);
    let tables = problem.setups.as_deref().unwrap_or_default();
    let is_labelled = |table: &problem::SetupTable| table.name.is_some() || table.meta.is_some();
    let has_rules = |table: &problem::SetupTable| table.rules.iter().flatten().count() > 0;
    let last = tables.iter().rposition(|table| {
        is_labelled(table) || has_rules(table) || table.families.iter().flatten().count() == 0
    });
    for table in &tables[..last.map_or(0, |at| at + 1)] {
        if is_labelled(table) || !has_rules(table) {
            form.row(&[(SetupTable, &table.id), (Name, &table.name), (Meta, &table.meta)]);
        }
        for rule in table.rules.iter().flatten() {
            form.row(&[
                (SetupTable, &table.id),
                (Previous, &rule.from),
                (Next, &rule.to),
                (Same, &rule.same),
                (Time, &rule.time),
                (Add, &rule.add),
                (Name, &rule.name),
                (Meta, &rule.meta),
            ]);
        }
    }
    form
}

/// All matrices in one sheet, each with its table's id in the corner and an empty row below.
pub fn matrices(problem: &Problem) -> Option<Sheet> {
    let mut sheet = Sheet::new(Kind::Matrix.facts().label);
    for table in problem.setups.iter().flatten() {
        let Some(families) = table.families.as_ref().filter(|families| !families.is_empty()) else {
            continue;
        };
        sheet.push(Look::Header, [&table.id].into_iter().chain(families).map(Spell::cell).collect());
        for (at, family) in families.iter().enumerate() {
            let times = table.matrix.iter().filter_map(|matrix| matrix.get(at)).flatten().map(Spell::cell);
            sheet.push(Look::Plain, [family.cell()].into_iter().chain(times).collect());
        }
        sheet.push(Look::Plain, Vec::new());
    }
    (!sheet.rows.is_empty()).then_some(sheet)
}

pub(super) fn routes(problem: &Problem, unit: TimeUnit) -> Form {
    let mut form = Form::new(Kind::Routes, Kind::Routes.facts().fields, unit);
    for route in problem.routes.iter().flatten() {
        form.row(&[
            (Previous, &route.from),
            (Next, &route.to),
            (Time, &route.time),
            (Forbidden, &route.forbidden),
            (Name, &route.name),
            (Meta, &route.meta),
        ]);
    }
    form
}
