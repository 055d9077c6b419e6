//! The study group's Model 1: a variable for each operation, machine and time slot. Here it says that the work
//! begins in that slot, from which its end follows through the machine's calendar and speed.

use std::collections::BTreeMap;

use super::frame::{Frame, time};
use super::program::{Program, Term, afford};
use crate::build::LaneKind;
use crate::model::{InputError, Issue};

pub fn write(frame: &Frame, program: &mut Program) -> Result<(), InputError> {
    let (layout, tick) = (frame.layout, frame.tick);
    let slots = usize::try_from(frame.horizon / tick).unwrap_or(usize::MAX);
    afford(slots.saturating_mul(frame.choices.iter().map(Vec::len).sum()))?;
    let (mut loads, mut terms) = (BTreeMap::<(usize, i64), Vec<Term>>::new(), 0);
    for (id, (task, choices)) in layout.tasks.iter().zip(&frame.choices).enumerate() {
        let mut times = ['b', 's', 'c'].map(|letter| vec![time(-1.0, letter, id)]);
        for choice in choices {
            let (length, mut pulses) = (frame.setup(None, choice), vec![choice.taken(-1.0)]);
            for from in (task.release / tick..=frame.horizon / tick).map(|slot| slot * tick) {
                let Some((setup, span)) = frame.run(choice, length, from) else { break };
                let begins = if length > 0 { setup.from } else { span.from };
                if begins != from
                    || span.to > task.deadline.min(frame.horizon)
                    || (!task.pausable && setup.to != span.from)
                {
                    continue;
                }
                if span.to % tick != 0 {
                    let message = "The model \"time-indexed\" cannot state changes of speed that end work inside a time slot. Try the method auto.";
                    return Err(Issue::new("unsupported", "resources", message).into());
                }
                let pulse = program.binary(format!("x_{}_{}", choice.id(), from / tick));
                times
                    .iter_mut()
                    .zip([from, span.from, span.to])
                    .for_each(|(terms, moment)| terms.push((frame.steps(moment), pulse.clone())));
                if let Some(lane) = choice.lane.filter(|&lane| layout.lanes[lane].kind != LaneKind::Unlimited)
                {
                    // A setup takes no place in a pool.
                    let held =
                        if layout.lanes[lane].is_unit() { from } else { span.from } / tick..span.to / tick;
                    terms += (held.end - held.start) as usize + 4;
                    afford(terms)?;
                    held.for_each(|slot| {
                        loads
                            .entry((lane, slot))
                            .or_default()
                            .push((frame.way(choice).slots[0].amount as f64, pulse.clone()))
                    });
                }
                pulses.push((1.0, pulse));
            }
            program.row("one_start", pulses, "=", 0.0);
        }
        times.into_iter().for_each(|terms| program.row("time", terms, "=", 0.0));
        frame.define_setup(
            program,
            id,
            &choices.iter().map(|choice| frame.standard_setup(choice)).collect::<Vec<_>>(),
        );
    }
    for ((lane, _), load) in loads {
        let places = if let LaneKind::Pool(places) = layout.lanes[lane].kind { places } else { 1 };
        program.row("capacity", load, "<=", places as f64);
    }
    Ok(())
}
