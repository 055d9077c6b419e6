//! The usual dispatching rules. Of the operations that can start first, the rule picks one.

use super::parts::{Frontier, Parameters, Pass, Run, machines};
use crate::build::TaskId;
use crate::sort::rank_of;
use crate::time::Time;

pub const RULES: [&str; 6] = ["edd", "spt", "fifo", "critical-ratio", "least-slack", "atcs"];

/// An eligible task, at the machine that is free first.
struct Waiting {
    task: TaskId,
    ready: Time,
    start: Time,
    setup: Time,
}

pub async fn solve(run: Run, given: Parameters) {
    let (layout, facts) = (&run.layout, &run.facts);
    let (rule, k1, k2) = (given.choice("rule"), given.number("k1"), given.number("k2"));
    let mut pass = Pass::new(layout);
    let mut frontier = Frontier::new(&pass, facts);
    loop {
        let view = pass.view();
        let wait = |&task: &TaskId| {
            let machine = machines(layout, task).min_by_key(|wish| view.free(wish)).unwrap_or_default();
            let ready = view.builder.table.readiness(task, &[]).start;
            Waiting { task, ready, start: ready.max(view.free(&machine)), setup: view.setup(&machine) }
        };
        let mut queue: Vec<Waiting> = frontier.ready.iter().map(wait).collect();
        let Some(now) = queue.iter().map(|waiting| waiting.start).min() else { break };
        queue.retain(|waiting| waiting.start == now);

        let mean = |of: &dyn Fn(&Waiting) -> Time| {
            (queue.iter().map(of).sum::<Time>() as f64 / queue.len() as f64).max(1.0)
        };
        let (mean_length, mean_setup) =
            (mean(&|waiting| facts.length[waiting.task]), mean(&|waiting| waiting.setup));
        let key = |&Waiting { task, ready, setup, .. }: &Waiting| {
            let (length, slack) = (facts.length[task] as f64, (facts.latest[task] - now) as f64);
            match rule {
                "spt" => length,
                "fifo" => ready as f64,
                "critical-ratio" => (facts.due[task] - now) as f64 / facts.tail[task].max(1) as f64,
                "least-slack" => slack,
                // The logarithm of the index, negated: the index itself underflows.
                "atcs" => {
                    let weight = layout.shop.jobs[layout.tasks[task].job].weight.max(1e-9);
                    (length.max(1.0) / weight).ln()
                        + slack.max(0.0) / (k1 * mean_length)
                        + setup as f64 / (k2 * mean_setup)
                }
                _ => facts.due[task] as f64,
            }
        };
        let first = queue
            .iter()
            .min_by_key(|waiting| (rank_of(key(waiting)), facts.priority[waiting.task], waiting.task));
        let task = first.expect("some task starts first").task;
        pass.push(task, |view, task| view.best_machine(task, |view, wish| view.preview(task, wish).span.to));
        frontier.update(&pass, task);
        pass.breathe().await;
    }
    run.submit(pass).await;
}
