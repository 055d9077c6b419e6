//! The study group's improvement heuristic (3.2): one work centre after another, swaps while they help.

use super::improve::{Operator, descend};
use super::parts::Run;
use super::priority;

pub async fn solve(run: Run) {
    let mut solution = priority::construct(&run).await;
    for lane in 0..run.layout.lanes.len() {
        descend(&run, &mut solution, Operator::InternalExchange(Some(lane))).await;
    }
}
