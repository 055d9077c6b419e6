//! Iterated local search (the dissertation, 4.3.2).

use rand::Rng;

use super::parts::{Parameters, Run};
use super::{improve, jbj, obo};

pub async fn solve(mut run: Run, given: Parameters) {
    let rounds = match run.layout.shop.ops.len() {
        ..100 => 100.0,
        100..225 => 50.0,
        _ => 10.0,
    };
    let sketch = run.sketch();
    let mut solution = match given.choice("construction") {
        "jbj" => jbj::construct(&mut run, &sketch, false).await,
        _ => obo::construct(&mut run, &sketch, false).await,
    };
    improve::local_search(&run, &mut solution).await;
    for _ in 0..given.given("rounds").unwrap_or(rounds) as u64 {
        // The last local optimum is perturbed, not the best. Timing puts each task back behind those it waits for.
        let order = &mut solution.sequence.order;
        let [a, b] = [(); 2].map(|()| run.random.random_range(0..=order.len()));
        order[a.min(b)..a.max(b)].reverse();
        solution = run.time(&solution.sequence).await;
        improve::local_search(&run, &mut solution).await;
    }
}
