//! Learns which kinds of move pay in this shop at this temperature, and draws them more often.

use rand::Rng;

use crate::search::Random;

/// The share of the effort that is spread evenly, so that no kind is forgotten.
const EVEN: f64 = 0.2;

#[derive(Clone, Copy, Debug)]
struct Record {
    tries: f64,
    effort: f64,
    gain: f64,
}

/// The odds of each kind of move.
#[derive(Clone, Debug)]
pub struct Mix {
    records: Vec<Record>,
    /// Kinds, each as often as it should be drawn.
    urn: Vec<u8>,
    period: usize,
    until_review: usize,
}

impl Mix {
    /// Even odds for `kinds` kinds, reviewed every `period` moves.
    pub fn new(kinds: usize, period: usize) -> Self {
        let records = vec![Record { tries: 1.0, effort: 1.0, gain: 0.0 }; kinds];
        Self { records, urn: (0..kinds as u8).collect(), period, until_review: period }
    }

    /// A kind of move.
    #[inline]
    pub fn draw(&self, random: &mut Random) -> usize {
        self.urn[random.random_range(0..self.urn.len())].into()
    }

    /// Notes what a move took, and by how much it lowered the energy, in temperatures.
    #[inline]
    pub fn record(&mut self, kind: usize, effort: usize, drop: f64) {
        let record = &mut self.records[kind];
        record.tries += 1.0;
        record.effort += effort as f64;
        record.gain += drop.clamp(0.0, 4.0);
        self.until_review -= 1;
        if self.until_review == 0 {
            self.review();
        }
    }

    fn review(&mut self) {
        let yields: Vec<f64> =
            self.records.iter().map(|record| (record.gain / record.effort).sqrt() + 1e-12).collect();
        let (sum, even) = (yields.iter().sum::<f64>(), EVEN / yields.len() as f64);
        // The shares are of effort, so a cheap kind is drawn more often for the same share.
        let odds = self
            .records
            .iter()
            .zip(&yields)
            .map(|(r, y)| (even + (1.0 - EVEN) * y / sum) * r.tries / r.effort);
        let odds: Vec<f64> = odds.collect();
        let sum: f64 = odds.iter().sum();
        self.urn.clear();
        for (kind, (odds, record)) in odds.iter().zip(&mut self.records).enumerate() {
            self.urn.extend(std::iter::repeat_n(kind as u8, (256.0 * odds / sum).ceil() as usize));
            *record = Record {
                tries: 0.9 * record.tries + 0.1,
                effort: 0.9 * record.effort + 1.0,
                gain: 0.9 * record.gain,
            };
        }
        self.until_review = self.period;
    }
}
