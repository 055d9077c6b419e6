//! Resource by resource (the dissertation, 4.1.3).

use super::improve;
use super::parts::{Frontier, Parameters, Pass, Run, machine_of, machines};
use crate::build::{TaskId, Wish};
use crate::sort::sort_by_number;

pub async fn solve(run: Run, given: Parameters) {
    let (sketch, facts) = (run.sketch(), &run.facts);
    // One more stands for no resource at all.
    let nobody = sketch.shop.resources.len();
    let resource_of = |wish: &Wish| machine_of(wish).map_or(nobody, |lane| sketch.lanes[lane].resource);
    let eligible: Vec<Vec<usize>> = (0..sketch.tasks.len())
        .map(|task| machines(&sketch, task).map(|wish| resource_of(&wish)).collect())
        .collect();
    let (mut pass, mut workloads) = (Pass::new(&sketch), vec![0; nobody + 1]);
    let mut frontier = Frontier::new(&pass, facts);
    while !frontier.ready.is_empty() {
        let mut resources: Vec<usize> = (0..=nobody).collect();
        sort_by_number(&mut resources, |&resource| workloads[resource]);
        for resource in resources {
            let rules =
                |&task: &TaskId| (facts.due[task], sketch.tasks[task].release, facts.length[task], task);
            let suited = frontier.ready.iter().copied().filter(|&task| eligible[task].contains(&resource));
            let Some(task) = suited.min_by_key(rules) else { continue };
            pass.push(task, |view, task| {
                view.best_machine(task, |view, wish| (resource_of(wish) != resource, view.free(wish)))
            });
            workloads[resource] += pass.builder.table.bookings()[task].work;
            frontier.update(&pass, task);
            pass.breathe().await;
        }
    }
    let first = run.time(&pass.close().sequence).await;
    improve::by_name(&run, first, given.choice("improve")).await;
}
