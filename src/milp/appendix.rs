//! The model of the study group's appendix A: a variable for the order of each pair that may share a machine.

use std::collections::BTreeMap;

use super::frame::{Frame, time};
use super::program::{Program, afford};
use crate::model::InputError;

pub fn write(frame: &Frame, program: &mut Program) -> Result<(), InputError> {
    let units: Vec<_> = (0..frame.layout.lanes.len()).map(|lane| frame.on_unit(lane)).collect();
    afford(
        units
            .iter()
            .map(|choices| choices.len().saturating_pow(2).saturating_mul(6))
            .fold(0, usize::saturating_add),
    )?;
    for (task, choices) in frame.choices.iter().enumerate() {
        frame.define_times(
            program,
            task,
            &choices.iter().map(|choice| frame.standard_setup(choice)).collect::<Vec<_>>(),
        );
    }
    let (big, mut orders) = (frame.big(), BTreeMap::new());
    for choices in &units {
        for (a, b) in
            choices.iter().flat_map(|a| choices.iter().map(move |b| (a, b))).filter(|(a, b)| a.task < b.task)
        {
            let order = orders
                .entry((a.task, b.task))
                .or_insert_with(|| program.binary(format!("p_{}_{}", a.task, b.task)));
            for (first, second, factor, side) in [(a, b, -big, -3.0 * big), (b, a, big, -2.0 * big)] {
                let gap =
                    [time(1.0, 's', second.task), time(-1.0, 'u', second.task), time(-1.0, 'c', first.task)];
                program.row(
                    "one_at_a_time",
                    gap.into_iter().chain([a.taken(-big), b.taken(-big), (factor, order.clone())]),
                    ">=",
                    side,
                );
            }
        }
    }
    Ok(())
}
