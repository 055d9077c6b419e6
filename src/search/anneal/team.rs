//! Decides from a shop's rules and size which walk a round gets.

use super::energy::Energy;
use super::rebuild::Rebuild;
use super::resequence::{self, JobShop, Resequence, SingleMachine};
use super::walk::Walk;
use crate::build::{Builder, Layout, Taste, Way};
use crate::objective::Ledger;

/// Up to this many tasks the walks take turns: between them they reach more plans than either.
const TINY: usize = 40;

/// The kinds of walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Rebuild,
    Resequence,
    JobShop,
}

/// The walks that suit a shop.
#[derive(Clone, Debug)]
pub struct Team {
    /// The taste for ruin and recreate.
    pub taste: Taste,
    task_length: f64,
    /// The kinds for even and for odd rounds.
    turns: [Kind; 2],
    /// The walk for the classic job shop is too hot and too narrow for the levels after the first.
    is_job_shop: bool,
}

impl Team {
    /// With `may_switch` false, the walk that the opening leaves is the only one.
    pub fn new(layout: &Layout, taste: Taste, task_length: f64, may_switch: bool) -> Self {
        // A machine and a person, each one of several, are only found free together by looking for gaps.
        let pairs_up = |way: &Way| way.slots.iter().filter(|slot| slot.candidates.len() > 1).count() > 1;
        let needs_gaps = 2 * layout.ways.iter().filter(|way| pairs_up(way)).count() > layout.ways.len()
            && layout.lanes.iter().all(|lane| !lane.carousel);
        let turns = if !may_switch || !resequence::suits(layout) {
            [Kind::Rebuild; 2]
        } else if layout.tasks.len() <= TINY {
            [Kind::Resequence, Kind::Rebuild]
        } else {
            [if needs_gaps { Kind::Rebuild } else { Kind::Resequence }; 2]
        };
        Self {
            taste,
            task_length,
            turns,
            is_job_shop: turns == [Kind::Resequence; 2] && JobShop::suits(layout),
        }
    }

    /// The kind of walk for a stage of a round.
    pub fn kind(&self, round: usize, first_level: bool) -> Kind {
        if self.is_job_shop && first_level { Kind::JobShop } else { self.turns[round % 2] }
    }

    /// A walk from a timetable, of the wanted kind if it can start there; and its kind.
    pub fn walk(
        &self,
        wanted: Kind,
        builder: Builder,
        ledger: Ledger,
        energy: &Energy,
    ) -> (Kind, Box<dyn Walk>) {
        if wanted == Kind::JobShop
            && let Some(walk) = JobShop::new(&builder.table, self.task_length)
        {
            return (wanted, Box::new(walk));
        }
        if wanted == Kind::Resequence && ledger.excess == 0 {
            if let Some(walk) = SingleMachine::new(&builder.table) {
                return (wanted, Box::new(walk));
            }

            if let Some(walk) = Resequence::new(&builder.table, energy, self.task_length) {
                return (wanted, Box::new(walk));
            }
        }
        (Kind::Rebuild, Box::new(Rebuild::new(builder, ledger, self.taste, self.task_length)))
    }
}
