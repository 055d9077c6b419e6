//! The Jobs, Operations, Links, Pins and Progress sheets.

use super::Form;
use super::cells::{Spell, names, or_none};
use crate::io::sheet::Cell;
use crate::io::table::field::Field::{self, *};
use crate::io::table::kind::Kind;
use crate::io::value::list::NONE;
use crate::model::problem::{self, Link, LinkRule, Problem, Split, TimeUnit};

pub(super) fn jobs(problem: &Problem, unit: TimeUnit) -> Form {
    let mut form = Form::new(Kind::Jobs, Kind::Jobs.facts().fields, unit);
    for job in &problem.jobs {
        let (split, batches) = match job.split.clone() {
            Some(Split::Fixed(split)) => (split.clone(), split.parts.cell()),
            auto => (Default::default(), auto.map(|_| Cell::text("auto")).cell()),
        };
        form.row(&[
            (Job, &job.id),
            (Name, &job.name),
            (Family, &job.family),
            (Quantity, &job.quantity),
            (Release, &job.release),
            (Due, &job.due),
            (Deadline, &job.deadline),
            (Weight, &job.weight),
            (EarlyWeight, &job.early_weight),
            (Priority, &job.priority),
            (AfterJob, &Cell::text(names(job.after.iter().flatten(), "; "))),
            (DropPenalty, &job.drop_penalty),
            (BatchSize, &split.size),
            (Batches, &batches),
            (SplitName, &split.name),
            (SplitMeta, &split.meta),
            (Meta, &job.meta),
        ]);
    }
    form
}

/// The operations, a row for each mode; the links that an After cell cannot hold; and the pins.
pub(super) fn operations(problem: &Problem, unit: TimeUnit) -> (Form, Form, Form) {
    let all =
        || problem.jobs.iter().flat_map(|job| job.operations.iter().map(move |operation| (job, operation)));
    let needs = all().flat_map(|(_, operation)| {
        operation.modes.iter().flatten().map(|mode| &mode.needs).chain([&operation.needs])
    });
    let further_needs = needs.flatten().map(Vec::len).max().unwrap_or(0).saturating_sub(1);
    let rest = [
        Duration,
        PerUnit,
        Setup,
        LagAfter,
        Cost,
        Family,
        After,
        Pausable,
        OperationRelease,
        OperationDeadline,
        OperationFamily,
        ModeName,
        ModeMeta,
        Meta,
    ];
    let fields =
        [&[Job, Operation, Name, Mode, Machine][..], &vec![AlsoNeeds; further_needs], &rest].concat();
    let mut form = Form::new(Kind::Operations, &fields, unit);
    let mut links = Form::new(Kind::Links, Kind::Links.facts().fields, unit);
    let mut pins = Form::new(Kind::Pins, Kind::Pins.facts().fields, unit);
    for (job, operation) in all() {
        let after = after_cell(job, operation, &mut links);
        let own: [(Field, &dyn Spell); 7] = [
            (Name, &operation.name),
            (After, &after),
            (Pausable, &operation.pausable),
            (OperationRelease, &operation.release),
            (OperationDeadline, &operation.deadline),
            (OperationFamily, &operation.family.clone().filter(|_| operation.modes.is_some())),
            (Meta, &operation.meta),
        ];
        let inline = [only_mode(operation)];
        for (at, mode) in operation.modes.as_deref().unwrap_or(&inline).iter().enumerate() {
            let (number, needs) =
                (operation.modes.as_ref().map(|_| at + 1), mode.needs.as_deref().unwrap_or_default());
            let machine = needs.first().map_or(Cell::text(NONE), Spell::cell);
            let duration = mode.duration.clone().or(mode.per_unit.is_none().then_some(0.0.into()));
            let mut row: Vec<(Field, &dyn Spell)> = vec![
                (Job, &job.id),
                (Operation, &operation.id),
                (Mode, &number),
                (Machine, &machine),
                (Duration, &duration),
                (PerUnit, &mode.per_unit),
                (Setup, &mode.setup),
                (LagAfter, &mode.lag_after),
                (Cost, &mode.cost),
                (Family, &mode.family),
                (ModeName, &mode.name),
                (ModeMeta, &mode.meta),
            ];
            row.extend(needs.iter().skip(1).map(|need| (AlsoNeeds, need as &dyn Spell)));
            row.extend(own.iter().filter(|_| at == 0));
            form.row(&row);
        }
        for pin in operation.pin.iter().flat_map(|pins| pins.as_slice()) {
            pins.row(&[
                (Job, &job.id),
                (Operation, &operation.id),
                (Batch, &pin.batch.map(|batch| batch + 1)),
                (Start, &pin.start),
                (Mode, &pin.mode.map(|mode| mode + 1)),
                (Uses, &pin.uses),
                (Name, &pin.name),
                (Meta, &pin.meta),
            ]);
        }
    }
    (form, links, pins)
}

fn only_mode(operation: &problem::Operation) -> problem::Mode {
    problem::Mode {
        duration: operation.duration.clone(),
        per_unit: operation.per_unit.clone(),
        setup: operation.setup.clone(),
        lag_after: operation.lag_after.clone(),
        cost: operation.cost,
        family: operation.family.clone(),
        needs: operation.needs.clone(),
        ..Default::default()
    }
}

/// The plain links at the head of the list; from the first that says more, they go to `links`.
fn after_cell(job: &problem::Job, operation: &problem::Operation, links: &mut Form) -> Cell {
    let Some(after) = &operation.after else { return Cell::Empty };
    let plain: Vec<&String> =
        after.iter().map_while(|link| if let Link::Id(id) = link { Some(id) } else { None }).collect();
    for link in &after[plain.len()..] {
        let link = match link {
            Link::Id(id) => &LinkRule { op: id.clone(), ..LinkRule::default() },
            Link::Rule(rule) => &**rule,
        };
        links.row(&[
            (Job, &job.id),
            (Operation, &operation.id),
            (After, &link.op),
            (AfterJob, &link.job),
            (Type, &link.r#type.map(|kind| Cell::text(kind.word()))),
            (Min, &link.min),
            (Max, &link.max),
            (Name, &link.name),
            (Meta, &link.meta),
        ]);
    }
    or_none(names(plain, "; "))
}

pub(super) fn progress(problem: &Problem, unit: TimeUnit) -> Form {
    let mut form = Form::new(Kind::Progress, Kind::Progress.facts().fields, unit);
    for (job, operation) in
        problem.jobs.iter().flat_map(|job| job.operations.iter().map(move |each| (job, each)))
    {
        for record in operation.progress.iter().flat_map(|records| records.as_slice()) {
            form.row(&[
                (Job, &job.id),
                (Operation, &operation.id),
                (Batch, &record.batch.map(|batch| batch + 1)),
                (Start, &record.start),
                (End, &record.end),
                (Left, &record.left),
                (AsOf, &record.at),
                (Mode, &record.mode.map(|mode| mode + 1)),
                (Uses, &record.uses),
                (Name, &record.name),
                (Meta, &record.meta),
            ]);
        }
    }
    form
}
