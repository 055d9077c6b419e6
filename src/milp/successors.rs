//! The dissertation's model (3) and the study group's Model 2, which both extend Mousakhani's: a variable for
//! each operation that directly follows another on a machine.

use super::frame::{Frame, time};
use super::program::{Program, Term, afford};
use crate::model::InputError;

pub fn write(frame: &Frame, program: &mut Program) -> Result<(), InputError> {
    let layout = frame.layout;
    let units: Vec<_> = (0..layout.lanes.len()).map(|lane| frame.on_unit(lane)).collect();
    afford(
        units
            .iter()
            .map(|choices| choices.len().saturating_pow(2).saturating_mul(9))
            .fold(0, usize::saturating_add),
    )?;
    let mut setups = vec![Vec::new(); layout.tasks.len()];
    for choice in frame
        .choices
        .iter()
        .flatten()
        .filter(|choice| choice.lane.is_none_or(|lane| !layout.lanes[lane].is_unit()))
    {
        setups[choice.task].push(frame.standard_setup(choice));
    }
    for choices in units.iter().filter(|choices| !choices.is_empty()) {
        let (mut firsts, mut onward) =
            (Vec::new(), choices.iter().map(|choice| vec![choice.taken(-1.0)]).collect::<Vec<_>>());
        for next in choices {
            let first = program.binary(format!("x_first_{}", next.id()));
            let mut inward: Vec<Term> = vec![next.taken(-1.0), (1.0, first.clone())];
            setups[next.task].push((frame.setup(None, next), first.clone(), *next));
            firsts.push((1.0, first));
            for (index, previous) in
                choices.iter().enumerate().filter(|(_, previous)| previous.task != next.task)
            {
                let follows = program.binary(format!("x_{}_{}", previous.id(), next.id()));
                let gap = [
                    time(1.0, 's', next.task),
                    time(-1.0, 'u', next.task),
                    time(-1.0, 'c', previous.task),
                    (-frame.big(), follows.clone()),
                ];
                program.row("one_at_a_time", gap, ">=", -frame.big());
                setups[next.task].push((frame.setup(Some(previous), next), follows.clone(), *next));
                inward.push((1.0, follows.clone()));
                onward[index].push((1.0, follows));
            }
            program.row("one_before", inward, "=", 0.0);
        }
        onward.into_iter().for_each(|terms| program.row("one_after", terms, "<=", 0.0));
        program.row("one_first", firsts, "<=", 1.0);
    }
    setups.iter().enumerate().for_each(|(task, setups)| frame.define_times(program, task, setups));
    Ok(())
}
