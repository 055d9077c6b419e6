//! Shares the budget among the levels of the objective, and says how far each has cooled.
//!
//! A stage anneals one level while the levels before it are held. A round has a stage for each level that
//! has not met its bound. The first round is short, so that a good plan shows early.

use crate::objective::Score;

/// The share of what is left that the first round may take.
const FIRST_ROUND: f64 = 0.035;
/// The share of a round's rest that a stage takes when others follow it; and when it is about hard limits,
/// which may be impossible to keep.
const STAGE: f64 = 0.9;
const LIMITS_STAGE: f64 = 0.45;

/// Where a search stands in its rounds and stages.
#[derive(Clone, Debug)]
pub struct Course {
    /// 0 for the hard limits, else the number of a level, from 1.
    pub focus: usize,
    /// The number of the round, from 0.
    pub round: usize,
    /// Whether this is the first stage of its round.
    leads: bool,
    /// The moves of this stage so far.
    pub moves: u64,
    bounds: Vec<Option<f64>>,
    round_end: f64,
    stage: (f64, f64),
}

impl Course {
    /// Begins the first round.
    pub fn new(bounds: Vec<Option<f64>>, best: &Score, spent: f64) -> Self {
        let round_end = spent + FIRST_ROUND * (1.0 - spent);
        let mut course =
            Self { focus: 0, round: 0, leads: true, moves: 0, bounds, round_end, stage: (0.0, 0.0) };
        course.begin(course.next_open(0, best).unwrap_or(1), best, spent);
        course
    }

    /// The share of the whole budget that this stage has.
    pub fn share(&self) -> f64 {
        self.stage.1 - self.stage.0
    }

    /// How far the stage has come, from 0 to 1. A stage that needs no more than `enough` moves ends early.
    pub fn progress(&self, spent: f64, enough: f64) -> f64 {
        let enough = self.enough(enough);
        let by_budget = if self.share() > 0.0 { (spent - self.stage.0) / self.share() } else { 1.0 };
        by_budget.max(self.moves as f64 / enough).min(1.0)
    }

    /// The most moves of this stage, when a whole one needs no more than `whole`.
    pub fn enough(&self, whole: f64) -> f64 {
        whole * if self.leads { 1.0 } else { 0.2 } * if self.round == 0 { 0.05 } else { 1.0 }
    }

    /// Whether no round will follow this one, when the whole budget allows `total` moves.
    pub fn is_last(&self, enough: f64, total: f64) -> bool {
        self.round > 0 && total * self.share() <= enough
    }

    /// Moves on if the stage is over or its level has met its bound; says whether it did.
    pub fn advance(&mut self, best: &Score, spent: f64, enough: f64) -> bool {
        let open = self.is_open(self.focus, best);
        if spent >= 1.0 || (open && self.progress(spent, enough) < 1.0) {
            return false;
        }
        match self.next_open(self.focus + 1, best) {
            Some(focus) => {
                self.leads &= !open || self.focus == 0;
                self.begin(focus, best, spent);
            }
            None => {
                (self.round, self.leads) = (self.round + 1, true);
                self.round_end = 1.0;
                self.begin(self.next_open(0, best).unwrap_or(1), best, spent);
            }
        }
        true
    }

    fn begin(&mut self, focus: usize, best: &Score, spent: f64) {
        let share = match self.next_open(focus + 1, best) {
            None => 1.0,
            Some(_) if focus == 0 => LIMITS_STAGE,
            Some(_) => STAGE,
        };
        (self.focus, self.moves) = (focus, 0);
        self.stage = (spent, spent + share * (self.round_end - spent).max(0.0));
    }

    fn is_open(&self, focus: usize, best: &Score) -> bool {
        match focus.checked_sub(1) {
            None => best.excess > 0.0,
            Some(level) => {
                self.bounds[level].is_none_or(|bound| Score::compare(best.levels[level], bound).is_gt())
            }
        }
    }

    fn next_open(&self, from: usize, best: &Score) -> Option<usize> {
        (from..=self.bounds.len()).find(|&focus| self.is_open(focus, best))
    }
}
