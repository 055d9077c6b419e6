//! The objective, with a variable for each measure and each level.

use super::frame::{Frame, time};
use super::program::{Program, Term};
use crate::model::Job;
use crate::objective::Measure;
use crate::time::Time;

/// Writes all levels, and gives the variable of the first that is not settled.
pub fn write(frame: &Frame, program: &mut Program, settled: &[f64]) -> String {
    let (levels, mut written) = (&frame.layout.shop.objective, Vec::new());
    if levels.len() > 1 {
        program.comment(&format!(
            "The objective has {} levels. Minimise level_1, fix it, minimise level_2, and so on.",
            levels.len()
        ));
    }
    for (index, level) in levels.iter().enumerate() {
        let name = program.free(format!("level_{}", index + 1));
        let mut terms = vec![(-1.0, name.clone())];
        for &(measure, weight) in &level.terms {
            let variable = format!("m_{measure:?}");
            if !written.contains(&measure) {
                written.push(measure);
                let total = define(frame, program, measure)
                    .into_iter()
                    .chain([(-1.0, program.free(variable.clone()))]);
                program.row("measure", total, "=", 0.0);
            }
            terms.push((weight, variable));
        }
        program.row("level", terms, "=", 0.0);
        if let Some(best) = settled.get(index) {
            program.row("settled", [(1.0, name)], "<=", best + 1e-7 * best.abs().max(10.0));
        }
    }
    format!("level_{}", (settled.len() + 1).min(levels.len()))
}

/// The terms whose least sum is the measure.
fn define(frame: &Frame, program: &mut Program, measure: Measure) -> Vec<Term> {
    let (layout, shop) = (frame.layout, &frame.layout.shop);
    let (unit, tasks) = (shop.clock.in_units(frame.tick), 0..layout.tasks.len());
    let dated = || shop.jobs.iter().enumerate().filter_map(|(id, job)| Some((id, job, job.due?)));
    // Holds `factor` times a variable at or above the time from a moment to a job's end.
    let past = |program: &mut Program, job: usize, moment: Time, factor: f64, name: &str| {
        for &task in &layout.jobs[job].terminals {
            program.row(
                "job_end",
                [(factor, name.into()), time(-1.0, 'c', task)],
                ">=",
                -frame.steps(moment),
            );
        }
    };
    let mut each = |job: usize, moment: Time, prefix: &str, weight: f64| {
        let name = format!("{prefix}_{job}");
        past(program, job, moment, 1.0, &name);
        (weight * unit, name)
    };
    match measure {
        Measure::Tardiness => dated().map(|(id, job, due)| each(id, due, "late", job.weight)).collect(),
        Measure::FlowTime => {
            shop.jobs.iter().enumerate().map(|(id, job)| each(id, job.release, "flow", job.weight)).collect()
        }
        Measure::Makespan => {
            (0..shop.jobs.len()).for_each(|job| past(program, job, 0, 1.0, "last_end"));
            vec![(unit, "last_end".into())]
        }
        Measure::MaxTardiness | Measure::MaxLateness => {
            let is_signed = measure == Measure::MaxLateness && dated().next().is_some();
            let name =
                if is_signed { program.free("most_signed".into()) } else { format!("most_{measure:?}") };
            dated().for_each(|(job, _, due)| past(program, job, due, 1.0, &name));
            vec![(unit, name)]
        }
        Measure::TardyJobs => {
            let tardy = |(id, job, due): (usize, &Job, Time)| {
                let name = program.binary(format!("tardy_{id}"));
                past(program, id, due, frame.steps(frame.horizon - due).max(0.0), &name);
                (job.weight, name)
            };
            dated().map(tardy).collect()
        }
        Measure::Earliness => {
            let early = |(id, job, due): (usize, &Job, Time)| {
                let name = format!("early_{id}");
                program.row(
                    "early",
                    [(1.0, name.clone()), time(1.0, 'c', layout.jobs[id].terminals[0])],
                    ">=",
                    frame.steps(due),
                );
                (job.early_weight * unit, name)
            };
            dated().map(early).collect()
        }
        Measure::SetupTime => tasks.map(|task| time(unit, 'u', task)).collect(),
        Measure::SetupCount => tasks.map(|task| time(1.0, 'n', task)).collect(),
        Measure::Cost => {
            frame.choices.iter().flatten().map(|choice| choice.taken(frame.way(choice).cost)).collect()
        }
        Measure::MaxLoad => {
            for lane in 0..layout.lanes.len() {
                let work =
                    frame.on_unit(lane).into_iter().map(|choice| choice.taken(-frame.steps(choice.work)));
                program.row("load", work.chain([(1.0, "most_load".into())]), ">=", 0.0);
            }
            vec![(unit, "most_load".into())]
        }
        Measure::ResourcesUsed => {
            let used = |lane: usize| {
                let term = (1.0, format!("used_{lane}"));
                frame
                    .on_unit(lane)
                    .iter()
                    .for_each(|choice| program.row("used", [term.clone(), choice.taken(-1.0)], ">=", 0.0));
                term
            };
            (0..layout.lanes.len()).map(used).collect()
        }
        Measure::Dropped => Vec::new(),
    }
}
