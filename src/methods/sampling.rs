//! Alvarez's integrated approach (7.2, 8.3): a serial scheme that draws each operation and resource by regret.

use super::parts::{Frontier, Parameters, Pass, Run, Solution, View, adjust, draw, machines};
use crate::build::{TaskId, Wish};
use crate::search::Random;
use crate::time::{DAY, Time};

pub const WEIGHTINGS: [&str; 3] = ["adjusted", "latest-start", "flexibility"];

pub async fn solve(mut run: Run, given: Parameters) {
    for _ in 0..given.count("samples") {
        sample(&mut run, given.choice("weighting"), given.number("alpha")).await;
    }
}

/// A regret has 1 added to it, so the unit matters.
pub fn days(time: Time) -> f64 {
    time as f64 / DAY as f64
}

pub async fn sample(run: &mut Run, weighting: &str, alpha: f64) -> Solution {
    let (mut pass, facts) = (Pass::new(&run.layout), run.facts.clone());
    pass.fills_gaps = true;
    let mut frontier = Frontier::new(&pass, &facts);
    while !frontier.ready.is_empty() {
        let weight = |&task: &TaskId| {
            days(facts.latest[task] - if weighting == "flexibility" { facts.head[task] } else { 0 })
        };
        let mut weights: Vec<f64> = frontier.ready.iter().map(weight).collect();
        if weighting == "adjusted" {
            adjust(&mut weights);
        }
        let task = frontier.ready[draw(&weights, alpha, &mut run.random)];
        pass.push(task, |view, task| assign(view, task, alpha, &mut run.random));
        frontier.update(&pass, task);
        pass.breathe().await;
    }
    run.submit(pass).await
}

/// Draws a lane for one need after another, by how early the task could start on it.
fn assign(view: &mut View, task: TaskId, alpha: f64, random: &mut Random) -> Wish {
    let layout = view.builder.table.layout.clone();
    let mut pick = |mut offers: Vec<Wish>| {
        if offers.len() < 2 {
            return offers.pop();
        }
        let weights: Vec<f64> = offers.iter().map(|wish| days(view.preview(task, wish).span.from)).collect();
        Some(offers.swap_remove(draw(&weights, alpha, random)))
    };
    let mut wish = pick(machines(&layout, task).collect()).unwrap_or_default();
    for slot in wish.way.iter().flat_map(|&way| layout.ways[way].slots.iter().skip(1)).collect::<Vec<_>>() {
        let open = slot
            .candidates
            .iter()
            .filter(|&&lane| !layout.lanes[lane].is_unit() || !wish.lanes.contains(&lane));
        let offers = open
            .map(|&lane| Wish { lanes: wish.lanes.iter().copied().chain([lane]).collect(), ..wish.clone() });
        let Some(longer) = pick(offers.collect()) else { break };
        wish = longer;
    }
    wish
}
