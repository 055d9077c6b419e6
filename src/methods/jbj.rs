//! Job by job (the dissertation, 4.1.1).

use std::rc::Rc;

use rand::seq::SliceRandom;

use super::improve;
use super::parts::{Parameters, Pass, Run, Solution, View, machine_of, machines};
use crate::build::{Layout, TaskId, Wish};

pub async fn solve(mut run: Run, given: Parameters) {
    let sketch = run.sketch();
    let first = construct(&mut run, &sketch, false).await;
    improve::by_name(&run, first, given.choice("improve")).await;
}

/// Decides on the standard setups of `sketch`, and then times with the true ones.
pub async fn construct(run: &mut Run, sketch: &Rc<Layout>, randomly: bool) -> Solution {
    let (mut pass, mut turn) = (Pass::new(sketch), 0);
    let mut jobs = run.facts.jobs_by(sketch, |task| [run.facts.due[task], 0, 0]);
    if randomly {
        jobs.shuffle(&mut run.random);
    }
    for job in jobs {
        let mut tasks = run.facts.tasks_of(sketch, job);
        if randomly {
            tasks.shuffle(&mut run.random);
        }
        for task in tasks {
            pass.push(task, |view, task| in_turn(view, sketch, task, &mut turn));
            pass.breathe().await;
        }
    }
    run.time(&pass.close().sequence).await
}

/// The next eligible resource in turn, and the unit of it that is free first.
fn in_turn(view: &mut View, layout: &Layout, task: TaskId, turn: &mut usize) -> Wish {
    let centre = |wish: &Wish| (wish.way, machine_of(wish).map(|lane| layout.lanes[lane].resource));
    let mut centres: Vec<_> = machines(layout, task).map(|wish| centre(&wish)).collect();
    centres.dedup();
    let chosen = centres[*turn % centres.len()];
    *turn += usize::from(centres.len() > 1);
    view.best_machine(task, |view, wish| (centre(wish) != chosen, view.free(wish)))
}
