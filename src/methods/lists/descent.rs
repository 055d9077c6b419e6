//! Stochastic descent (Silva and Klement, 3.2).

use super::{Found, Trials};

pub(super) async fn search(trials: &mut Trials<'_>, mut current: Found) -> Option<()> {
    loop {
        let next = trials.neighbour(&current).await?;
        if !current.score.beats(&next.score) {
            current = next;
        }
    }
}
