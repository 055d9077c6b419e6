//! The greedy randomised adaptive search procedure (the dissertation, 4.3.1).

use super::parts::{Parameters, Run};
use super::{improve, jbj, obo};

pub async fn solve(mut run: Run, given: Parameters) {
    let rounds = match run.layout.shop.ops.len() {
        ..100 => 50.0,
        100..225 => 30.0,
        _ => 10.0,
    };
    let sketch = run.sketch();
    for _ in 0..given.given("rounds").unwrap_or(rounds) as u64 {
        let mut solution = match given.choice("construction") {
            "jbj" => jbj::construct(&mut run, &sketch, true).await,
            _ => obo::construct(&mut run, &sketch, true).await,
        };
        improve::local_search(&run, &mut solution).await;
    }
}
