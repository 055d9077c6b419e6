//! Lot sizing on injection presses with moulds: `cargo run --example moulds`.
//!
//! The list holds demands. Those that follow one another on a press with one mould make a lot, so the order of the
//! list decides the size of each lot as well as its place.

use rand::{Rng, SeedableRng};
use shopwright::methods::lists::{ListAlgorithm, ListSearch, Score, search};
use shopwright::search::Random;

const PRESSES: usize = 3;
const CHANGE_HOURS: f64 = 3.0;
const CHANGE_PRICE: f64 = 150.0;
/// For a piece and an hour.
const STOCK_PRICE: f64 = 0.0005;
const BACKLOG_PRICE: f64 = 0.01;

/// There is one of each, and it makes one part.
struct Mould {
    pieces_an_hour: f64,
    /// The presses that it fits.
    presses: Vec<usize>,
}

struct Demand {
    mould: usize,
    pieces: f64,
    due: f64,
}

/// A run of one mould on one press.
#[derive(Clone, Copy, Debug)]
struct Lot {
    mould: usize,
    press: usize,
    pieces: f64,
    start: f64,
    end: f64,
}

struct Plant {
    moulds: Vec<Mould>,
    demands: Vec<Demand>,
    lots: Vec<Lot>,
    cost: f64,
}

impl Plant {
    fn invent(seed: u64) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let mould = |index: usize| Mould {
            pieces_an_hour: random.random_range(150.0..300.0),
            presses: vec![index % PRESSES, (index + 1) % PRESSES],
        };
        let moulds: Vec<Mould> = (0..8).map(mould).collect();
        let demand = |index: usize| Demand {
            mould: random.random_range(0..moulds.len()),
            pieces: 100.0 * f64::from(random.random_range(4..=16)),
            due: 24.0 * (1 + index / 10) as f64,
        };
        Self { demands: (0..60).map(demand).collect(), moulds, lots: Vec::new(), cost: 0.0 }
    }

    fn last_lot(&self, is_it: impl Fn(&Lot) -> bool) -> Option<usize> {
        self.lots.iter().rposition(is_it)
    }

    /// A demand on a press: the lot that it would lengthen, if the mould is still mounted, and when it would start.
    fn offer(&self, mould: usize, press: usize) -> (Option<usize>, f64) {
        let (of_press, of_mould) =
            (self.last_lot(|lot| lot.press == press), self.last_lot(|lot| lot.mould == mould));
        let free =
            [of_press, of_mould].into_iter().flatten().map(|lot| self.lots[lot].end).fold(0.0, f64::max);
        match of_press.filter(|_| of_press == of_mould) {
            Some(lot) => (Some(lot), free),
            None => (None, free + CHANGE_HOURS),
        }
    }
}

impl ListAlgorithm for Plant {
    fn first_list(&self) -> Vec<usize> {
        (0..self.demands.len()).collect()
    }

    /// On the press that can start it first.
    fn place(&mut self, item: usize) {
        let Demand { mould, pieces, due } = self.demands[item];
        let offers = self.moulds[mould].presses.iter().map(|&press| (press, self.offer(mould, press)));
        let Some((press, (lot, start))) = offers.min_by(|(_, a), (_, b)| a.1.total_cmp(&b.1)) else { return };
        let end = start + pieces / self.moulds[mould].pieces_an_hour;
        match lot {
            Some(lot) => {
                self.lots[lot] = Lot { pieces: self.lots[lot].pieces + pieces, end, ..self.lots[lot] }
            }
            None => self.lots.push(Lot { mould, press, pieces, start: start - CHANGE_HOURS, end }),
        }
        self.cost += pieces * (STOCK_PRICE * (due - end)).max(BACKLOG_PRICE * (end - due));
    }

    fn finish(&mut self) -> Score {
        let changes = CHANGE_PRICE * self.lots.drain(..).count() as f64;
        Score { excess: 0.0, levels: vec![std::mem::take(&mut self.cost) + changes] }
    }
}

fn main() {
    let mut plant = Plant::invent(1);
    let [first, best] = [1, 50_000].map(|tries| search(&mut plant, ListSearch::Annealing, tries, 1));
    println!(
        "By due date the cost is {:.0}; after annealing, {:.0}.",
        first.score.levels[0], best.score.levels[0]
    );
    best.list.iter().for_each(|&demand| plant.place(demand));
    for Lot { mould, press, pieces, start, end } in &plant.lots {
        println!("Press {press}, mould {mould}: {pieces} pieces from hour {start:.1} to {end:.1}");
    }
}

#[test]
fn the_search_beats_the_due_date_order_and_no_press_or_mould_is_used_twice_at_once() {
    let mut plant = Plant::invent(1);
    let [first, best] =
        [1, 2000].map(|tries| search(&mut plant, ListSearch::Tabu { tenure: 10, patience: 50 }, tries, 1));
    assert!(best.score.beats(&first.score));
    best.list.iter().for_each(|&demand| plant.place(demand));
    for (index, lot) in plant.lots.iter().enumerate() {
        let mut earlier =
            plant.lots[..index].iter().filter(|other| other.press == lot.press || other.mould == lot.mould);
        assert!(earlier.all(|other| other.end <= lot.start + 1e-9), "{lot:?}");
    }
}
