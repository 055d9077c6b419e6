//! Tabu search over a random sample of swaps (Smutnicki, 7).

use std::collections::VecDeque;

use super::{Found, Trials};

/// Swaps tried for each move.
const SAMPLE: usize = 10;

pub(super) async fn search(
    trials: &mut Trials<'_>,
    mut current: Found,
    tenure: usize,
    patience: usize,
) -> Option<()> {
    let mut recent = VecDeque::new();
    loop {
        for _ in 0..patience {
            let mut chosen: Option<(Found, (usize, usize))> = None;
            for _ in 0..SAMPLE {
                let (mut list, record) = (current.list.clone(), trials.best.score.clone());
                let pair = trials.swap(&mut list);
                let next = trials.judge(list).await?;
                let allowed = !recent.contains(&pair) || next.score.beats(&record);
                if allowed && chosen.as_ref().is_none_or(|(best, _)| next.score.beats(&best.score)) {
                    chosen = Some((next, pair));
                }
            }
            if let Some((next, pair)) = chosen {
                current = next;
                recent.push_front(pair);
                recent.truncate(tenure);
            }
        }
        let mut list = trials.best.list.clone();
        for _ in 0..list.len().div_ceil(20) {
            trials.swap(&mut list);
        }
        current = trials.judge(list).await?;
        recent.clear();
    }
}
