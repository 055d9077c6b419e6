//! Alvarez's hierarchical approach (7.4): the assignment and the sequence are searched in turn.

mod critical;
mod neighbours;

use rand::Rng;
use rand::seq::IndexedRandom;

use super::lists::rise;
use super::parts::{Parameters, Run, Solution, pause};
use super::sampling::{days, sample};
use crate::objective::Measure;
use critical::Critical;
use neighbours::Neighbourhood;

struct Search {
    run: Run,
    given: Parameters,
    best: Solution,
}

pub async fn solve(mut run: Run, given: Parameters) {
    let best = sample(&mut run, "adjusted", given.number("alpha")).await;
    let assignment = Neighbourhood::Assignment { of_every_need: given.choice("neighbourhood") == "2" };
    let (sequencing, version) = (Neighbourhood::Sequencing, given.choice("version"));
    let mut search = Search { run, given, best };
    match version {
        "1" => {
            while search.improve(assignment, false).await {}
            while search.improve(sequencing, false).await {}
        }
        "2" => while search.improve(assignment, true).await | search.improve(sequencing, true).await {},
        _ => {
            for _ in 0..2 {
                search.anneal(assignment).await;
                match version {
                    "3" => while search.improve(sequencing, true).await {},
                    _ => search.anneal(sequencing).await,
                }
            }
        }
    }
}

impl Search {
    /// Moves to the best neighbour, or to the first that is better. Says whether there was one.
    async fn improve(&mut self, neighbourhood: Neighbourhood, takes_first: bool) -> bool {
        let (critical, mut improved) = (Critical::new(&self.best.builder), false);
        for task in neighbourhood.tasks(&critical) {
            let Some(sequence) =
                neighbourhood.neighbour(&critical, task, self.given.number("alpha"), &mut self.run.random)
            else {
                continue;
            };
            improved |= self.best.take_if_better(self.run.time(&sequence).await);
            if improved && takes_first {
                break;
            }
        }
        improved
    }

    async fn anneal(&mut self, neighbourhood: Neighbourhood) {
        let (mut critical, mut score) = (Critical::new(&self.best.builder), self.best.score.clone());
        let mut temperature = self.given.number("temperature");
        while temperature >= self.given.number("lastTemperature") {
            for _ in 0..self.given.count("chain") {
                pause().await;
                let Some(&task) = neighbourhood.tasks(&critical).choose(&mut self.run.random) else { return };
                let Some(sequence) = neighbourhood.neighbour(
                    &critical,
                    task,
                    self.given.number("alpha"),
                    &mut self.run.random,
                ) else {
                    continue;
                };
                let next = self.run.time(&sequence).await;
                let (level, rise) = rise(&score, &next.score);
                if self.run.random.random::<f64>() < (-rise * self.days_in_one(level) / temperature).exp() {
                    (critical, score) = (Critical::new(&next.builder), next.score.clone());
                    self.best.take_if_better(next);
                }
            }
            temperature *= self.given.number("cooling");
        }
    }

    /// What 1 of a level is in days. A count or a price is taken as it is.
    fn days_in_one(&self, level: usize) -> f64 {
        use Measure::{
            Earliness, FlowTime, Makespan, MaxLateness, MaxLoad, MaxTardiness, SetupTime, Tardiness,
        };
        let shop = &self.run.layout.shop;
        match shop.objective[level].terms.first() {
            Some((Tardiness | Earliness | MaxLateness | MaxTardiness, _)) => {
                days(shop.period.unwrap_or(shop.clock.unit))
            }
            Some((Makespan | FlowTime | SetupTime | MaxLoad, _)) => days(shop.clock.unit),
            _ => 1.0,
        }
    }
}
