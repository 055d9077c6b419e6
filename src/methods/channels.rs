//! Smutnicki's list algorithm with its choice of channel (6, 7), and his scan of batch sizes around it (4).

use super::lists::{self, ListAlgorithm, ListSearch, Score};
use super::parts::{Parameters, Pass, Run, machine_of, machines};
use crate::build::{Layout, TaskId, equal_sizes};
use crate::model::Split;
use crate::sort::{rank_of, sort_by_number};

pub async fn solve(run: Run, given: Parameters, search: Option<ListSearch>) {
    let (mut random, weights) = (run.random.clone(), (given.number("alpha"), given.number("beta")));
    let mut batchings: Vec<(Score, Channels)> = Vec::new();
    for quantities in scan(&run.layout, &given) {
        let mut algorithm = Channels { run: &run, pass: None, quantities, weights };
        let score = lists::run(&mut algorithm, ListSearch::Descent, 1, &mut random).await.score;
        // The most promising go first, since a time limit may cut the scan short.
        let place = batchings.partition_point(|(other, _)| !score.beats(other));
        batchings.insert(place, (score, algorithm));
    }
    let Some(search) = search else { return };
    for (_, mut algorithm) in batchings {
        let tries =
            given.given("tries").map_or(50 * algorithm.first_list().len() as u64, |tries| tries as u64);
        lists::run(&mut algorithm, search, tries, &mut random).await;
    }
}

/// The distinct quantities of all tasks that the batch sizes and thresholds give.
fn scan(layout: &Layout, given: &Parameters) -> Vec<Vec<f64>> {
    let largest = layout
        .shop
        .jobs
        .iter()
        .filter(|job| job.split == Split::Auto)
        .fold(1.0, |most, job| job.quantity.max(most));
    let values = |name: &str, usual: &[f64]| given.given(name).map_or(usual.to_vec(), |value| vec![value]);
    let mut all = Vec::new();
    for size in values("batchSize", &[1.0, 2.0, 3.0, 4.0, 6.0, 8.0].map(|parts| (largest / parts).ceil())) {
        for threshold in values("threshold", &[0.0, largest / 3.0, largest / 1.5]) {
            let quantities = batches(layout, size, threshold);
            if !all.contains(&quantities) {
                all.push(quantities);
            }
        }
    }
    all
}

/// Jobs above the threshold run in batches of `size`, the rest last; or in equal ones, where the shop needs more
/// batches than that or the layout has room for fewer.
fn batches(layout: &Layout, size: f64, threshold: f64) -> Vec<f64> {
    let mut quantities: Vec<f64> = layout.tasks.iter().map(|task| task.quantity).collect();
    for (job, own) in layout
        .shop
        .jobs
        .iter()
        .zip(&layout.jobs)
        .filter(|(job, _)| job.split == Split::Auto && job.quantity > threshold)
    {
        let fewest = own.tasks.clone().filter(|&task| quantities[task] > 0.0).count() / job.ops.len();
        let count = (job.quantity / size).ceil() as usize;
        let sizes = match (fewest..=own.batches).contains(&count) {
            true => (0..count).map(|batch| size.min(job.quantity - size * batch as f64)).collect(),
            false => equal_sizes(job.quantity, count.clamp(fewest, own.batches)),
        };
        own.tasks
            .clone()
            .for_each(|task| quantities[task] = sizes.get(layout.tasks[task].batch).copied().unwrap_or(0.0));
    }
    quantities
}

struct Channels<'a> {
    run: &'a Run,
    pass: Option<Pass>,
    quantities: Vec<f64>,
    weights: (f64, f64),
}

impl Channels<'_> {
    fn take_pass(&mut self) -> Pass {
        self.pass.take().unwrap_or_else(|| {
            let mut pass = Pass::new(&self.run.layout);
            pass.builder.quantities.clone_from(&self.quantities);
            pass
        })
    }
}

impl ListAlgorithm for Channels<'_> {
    fn first_list(&self) -> Vec<usize> {
        let facts = &self.run.facts;
        let mut list: Vec<TaskId> =
            facts.ranked.iter().copied().filter(|&task| self.quantities[task] > 0.0).collect();
        sort_by_number(&mut list, |&task| facts.due[task]);
        list
    }

    fn place(&mut self, task: TaskId) {
        let (layout, (alpha, beta), mut pass) = (&self.run.layout, self.weights, self.take_pass());
        pass.push(task, |view, task| {
            let on_carousel = machines(layout, task)
                .any(|wish| machine_of(&wish).is_some_and(|lane| layout.lanes[lane].carousel));
            view.best_machine(task, |view, wish| {
                let (free, changes, span) =
                    (view.free(wish), view.setup(wish) > 0, view.preview(task, wish).span);
                match on_carousel {
                    true => (false, rank_of(alpha * free as f64 + beta * span.from as f64)),
                    false => (changes, span.to),
                }
            })
        });
        self.pass = Some(pass);
    }

    fn finish(&mut self) -> Score {
        let pass = self.take_pass();
        self.run.enter(pass).score
    }
}
