//! Operation by operation (the dissertation, 4.1.2).

use std::rc::Rc;

use rand::seq::IndexedRandom;

use super::improve;
use super::parts::{Frontier, Parameters, Pass, Run, Solution};
use crate::build::Layout;

pub async fn solve(mut run: Run, given: Parameters) {
    let sketch = run.sketch();
    let first = construct(&mut run, &sketch, false).await;
    improve::by_name(&run, first, given.choice("improve")).await;
}

/// Decides on the standard setups of `sketch`, and then times with the true ones.
pub async fn construct(run: &mut Run, sketch: &Rc<Layout>, randomly: bool) -> Solution {
    let mut pass = Pass::new(sketch);
    let mut frontier = Frontier::new(&pass, &run.facts);
    loop {
        let next = match randomly {
            true => frontier.ready.choose(&mut run.random),
            false => frontier
                .ready
                .iter()
                .min_by_key(|&&task| (run.facts.due[task], sketch.tasks[task].release, task)),
        };
        let Some(&task) = next else { break };
        pass.push(task, |view, task| {
            view.best_machine(task, |view, wish| {
                // In the dissertation an operation starts with its setup.
                let (setup, span) = (view.setup(wish), view.preview(task, wish).span);
                (span.from - setup, span.to)
            })
        });
        frontier.update(&pass, task);
        pass.breathe().await;
    }
    run.time(&pass.close().sequence).await
}
