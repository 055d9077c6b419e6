//! Makes a timetable of a plan that comes from outside the search.

use std::rc::Rc;

use super::energy::Energy;
use super::filling::Filling;
use crate::build::{Builder, Layout};
use crate::check::judge;
use crate::model::Plan;

/// A plan that one of our searches made for this shop, exactly as it is.
pub fn load(layout: &Rc<Layout>, plan: &Plan) -> Option<Builder> {
    let mut builder = Builder::new(layout.clone());
    builder.load(plan).map(|()| builder)
}

/// Any plan: as it is if it keeps every rule, else built again with all of its choices that still work.
pub fn resume(layout: &Rc<Layout>, plan: &Plan, energy: &Energy) -> Builder {
    let sound = judge(&layout.shop, plan).violations.is_empty();
    sound.then(|| load(layout, plan)).flatten().unwrap_or_else(|| follow(layout, plan, energy))
}

fn follow(layout: &Rc<Layout>, plan: &Plan, energy: &Energy) -> Builder {
    let (mut builder, mut filling) = (Builder::new(layout.clone()), Filling::new(layout));
    builder.take_sizes(plan);
    builder.wish_for(plan);
    let key = |task: usize| match (layout.tasks[task].pinned, &builder.wishes[task]) {
        (Some(start), _) => start as f64 - 0.5,
        (None, wish) if wish.way.is_some() || wish.start_floor > 0 => wish.start_floor as f64,
        _ => f64::MAX,
    };
    filling.list.extend((0..layout.tasks.len()).map(|task| (key(task), task)));
    plan.dropped
        .iter()
        .filter(|&&job| layout.jobs[job].droppable)
        .for_each(|&job| _ = filling.left_out.insert(job));
    filling.prunes = false;
    filling.begin(layout);
    while filling.advance(&mut builder, energy) {}
    builder.table.commit();
    builder.wishes.fill(Default::default());
    builder
}
