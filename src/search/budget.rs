//! Guesses how many moves a search will get, from the share of its budget that its moves have used.

/// A search's count of its own moves.
#[derive(Default)]
pub struct Budget {
    /// Moves so far.
    pub moves: u64,
    /// The share used so far.
    pub spent: f64,
    /// The share that was gone before the first move, for loading.
    overhead: Option<f64>,
    moves_when_told: u64,
}

impl Budget {
    /// Takes note of the share used.
    pub fn update(&mut self, spent: f64) {
        self.overhead.get_or_insert(spent);
        (self.spent, self.moves_when_told) = (spent, self.moves);
    }

    /// The moves that the whole budget will allow; infinite while nothing of it has been used.
    pub fn total(&self) -> f64 {
        let overhead = self.overhead.unwrap_or(0.0);
        let used = self.spent - overhead;
        if used > 0.0 { self.moves_when_told as f64 * (1.0 - overhead) / used } else { f64::INFINITY }
    }
}
