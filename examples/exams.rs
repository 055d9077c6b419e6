//! Hospital exams, assigned to rooms and staff across sites: `cargo run --example exams`.
//!
//! Nothing here is a shop. The problem has a list algorithm of its own, and gets every list search for it.

use rand::{Rng, SeedableRng};
use shopwright::methods::lists::{ListAlgorithm, ListSearch, Score, search};
use shopwright::search::Random;

/// Half days in the plan.
const PERIODS: usize = 10;
const MINUTES: u32 = 240;
const KINDS: [&str; 3] = ["X-ray", "CT", "MRI"];

struct Exam {
    kind: usize,
    minutes: u32,
    /// The last half day that is soon enough.
    due: usize,
    /// The site near the patient.
    site: usize,
}

struct Room {
    site: usize,
    kind: usize,
}

/// A radiographer works in one room for a whole half day, at any site.
struct Radiographer {
    skills: Vec<usize>,
}

/// A room for a half day.
#[derive(Clone, Copy, Default)]
struct Sitting {
    staff: Option<usize>,
    minutes: u32,
}

struct Hospital {
    exams: Vec<Exam>,
    rooms: Vec<Room>,
    staff: Vec<Radiographer>,
    /// By half day, then room.
    sittings: Vec<Vec<Sitting>>,
    /// The half day and the room of each exam.
    booked: Vec<Option<(usize, usize)>>,
}

impl Hospital {
    fn invent(seed: u64) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let exam = |_| {
            let kind = random.random_range(0..KINDS.len());
            let minutes = 15 * random.random_range(1 + kind as u32..=3 + 2 * kind as u32);
            Exam { kind, minutes, due: random.random_range(0..PERIODS - 2), site: random.random_range(0..2) }
        };
        let exams: Vec<Exam> = (0..140).map(exam).collect();
        let rooms: Vec<Room> =
            [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2)].map(|(site, kind)| Room { site, kind }).into();
        let staff =
            [vec![0], vec![0, 1], vec![1, 2], vec![0, 1, 2]].map(|skills| Radiographer { skills }).into();
        Self {
            sittings: vec![vec![Sitting::default(); rooms.len()]; PERIODS],
            booked: vec![None; exams.len()],
            exams,
            rooms,
            staff,
        }
    }

    /// Who would run an exam in this sitting: whoever is there, or else the first who is free and able.
    fn staff_for(&self, exam: &Exam, period: usize, room: usize) -> Option<usize> {
        let sitting = self.sittings[period][room];
        if self.rooms[room].kind != exam.kind || sitting.minutes + exam.minutes > MINUTES {
            return None;
        }
        let is_free = |person: usize| self.sittings[period].iter().all(|other| other.staff != Some(person));
        sitting.staff.or_else(|| {
            (0..self.staff.len())
                .find(|&person| is_free(person) && self.staff[person].skills.contains(&exam.kind))
        })
    }
}

impl ListAlgorithm for Hospital {
    fn first_list(&self) -> Vec<usize> {
        let mut list: Vec<usize> = (0..self.exams.len()).collect();
        list.sort_by_key(|&exam| self.exams[exam].due);
        list
    }

    /// The first half day with room for it; there, the patient's own site if that can be.
    fn place(&mut self, item: usize) {
        let exam = &self.exams[item];
        let offer = |period: usize| {
            let offers = (0..self.rooms.len())
                .filter_map(|room| Some((period, room, self.staff_for(exam, period, room)?)));
            offers.min_by_key(|&(_, room, _)| self.rooms[room].site != exam.site)
        };
        if let Some((period, room, person)) = (0..PERIODS).find_map(offer) {
            let sitting = &mut self.sittings[period][room];
            *sitting = Sitting { staff: Some(person), minutes: sitting.minutes + exam.minutes };
            self.booked[item] = Some((period, room));
        }
    }

    /// Exams with no place are the hard limit. Then come late ones, and then patients sent to the other site.
    fn finish(&mut self) -> Score {
        let (mut unplaced, mut late, mut away) = (0.0, 0.0, 0.0);
        for (exam, booked) in self.exams.iter().zip(&mut self.booked) {
            match booked.take() {
                None => unplaced += 1.0,
                Some((period, room)) => {
                    late += f64::from(period > exam.due);
                    away += f64::from(self.rooms[room].site != exam.site);
                }
            }
        }
        self.sittings.iter_mut().for_each(|rooms| rooms.fill(Sitting::default()));
        Score { excess: unplaced, levels: vec![late, away] }
    }
}

fn main() {
    let mut hospital = Hospital::invent(1);
    for (name, kind, tries) in [
        ("By due date", ListSearch::Descent, 1),
        ("Descent", ListSearch::Descent, 20_000),
        ("Annealing", ListSearch::Annealing, 20_000),
    ] {
        let Score { excess, levels } = search(&mut hospital, kind, tries, 1).score;
        println!("{name}: {excess} with no place, {} late, {} at the other site", levels[0], levels[1]);
    }
}

#[test]
fn the_search_beats_the_due_date_order_and_nobody_is_in_two_rooms() {
    let mut hospital = Hospital::invent(1);
    let [first, best] = [1, 1000].map(|tries| search(&mut hospital, ListSearch::Descent, tries, 1));
    assert!(best.score.beats(&first.score));
    best.list.iter().for_each(|&exam| hospital.place(exam));
    for (rooms, person) in
        hospital.sittings.iter().flat_map(|rooms| (0..4).map(move |person| (rooms, person)))
    {
        assert!(rooms.iter().filter(|sitting| sitting.staff == Some(person)).count() <= 1);
    }
}
