//! The study group's constructive heuristic (3.1).

use super::parts::{Pass, Run, Solution};

pub async fn solve(run: Run) {
    construct(&run).await;
}

pub async fn construct(run: &Run) -> Solution {
    let (layout, facts) = (&run.layout, &run.facts);
    let mut pass = Pass::new(layout);
    for job in
        facts.jobs_by(layout, |task| [facts.priority[task], facts.due[task], layout.tasks[task].release])
    {
        for task in facts.tasks_of(layout, job) {
            pass.push(task, |view, task| view.best_machine(task, |view, wish| view.free(wish)));
            pass.breathe().await;
        }
    }
    run.submit(pass).await
}
