//! Activity lists that breed, and are kept apart until the budget runs out.

use rand::Rng;

use super::activities::{Activity, Direction, Ticks};
use crate::search::Random;

/// A justified schedule, as a list for each direction.
#[derive(Clone)]
pub struct Individual {
    pub lists: [Vec<Activity>; 2],
    /// Each activity's place in the forward list.
    pub places: Vec<u16>,
    pub makespan: Ticks,
}

impl Individual {
    pub fn new(count: usize) -> Self {
        Self { lists: [vec![0; count], vec![0; count]], places: vec![0; count], makespan: Ticks::MAX }
    }

    fn distance(&self, other: &Self) -> u32 {
        self.places.iter().zip(&other.places).map(|(&a, &b)| u32::from(a.abs_diff(b))).sum()
    }

    /// Makes this a child: a stretch of the father's list, and what he has before and behind it in the
    /// mother's order. That keeps every precedence, and whatever the father has packed well.
    pub fn cross(&mut self, father: &Self, mother: &Self, direction: Direction, random: &mut Random) {
        let (father, mother) = (&father.lists[direction as usize], &mother.lists[direction as usize]);
        let count = father.len();
        let length = random.random_range(count / 10..=count * 3 / 5);
        let from = random.random_range(0..=count - length);
        let child = &mut self.lists[direction as usize];
        let parts = &mut self.places;
        for (place, &activity) in father.iter().enumerate() {
            parts[activity as usize] = u16::from(place >= from) + u16::from(place >= from + length);
        }
        let mut next = [0, from, from + length];
        for &activity in mother {
            let next = &mut next[parts[activity as usize] as usize];
            child[*next] = activity;
            *next += 1;
        }
        child[from..from + length].copy_from_slice(&father[from..from + length]);
    }

    /// Moves one activity to any other place that its precedences allow.
    pub fn shift(&mut self, awaited: &[Vec<Vec<Activity>>; 2], direction: Direction, random: &mut Random) {
        let list = &mut self.lists[direction as usize];
        let from = random.random_range(0..list.len());
        let [before, behind] =
            [direction, direction.reversed()].map(|way| &awaited[way as usize][list[from] as usize]);
        let first =
            list[..from].iter().rposition(|other| before.contains(other)).map_or(0, |place| place + 1);
        let end =
            list[from..].iter().position(|other| behind.contains(other)).map_or(list.len(), |gap| from + gap);
        let to = random.random_range(first..end);
        if to < from { list[to..=from].rotate_right(1) } else { list[from..=to].rotate_left(1) }
    }
}

#[derive(Default)]
pub struct Population {
    members: Vec<Individual>,
    /// The mean distance between neighbours when the population was first full.
    first_spread: Option<f64>,
    worst: Ticks,
}

impl Population {
    /// Whether it has been full, and so has parents to offer.
    pub fn is_founded(&self) -> bool {
        self.first_spread.is_some()
    }

    /// The better of two members.
    pub fn pick(&self, random: &mut Random) -> &Individual {
        let mut any = || &self.members[random.random_range(0..self.members.len())];

        std::cmp::min_by_key(any(), any(), |member| member.makespan)
    }

    /// Lets a newcomer take the place of a member nearer than `spacing` times the first spread, or else of the
    /// worst, unless that one is better.
    pub fn admit(&mut self, newcomer: &mut Individual, size: usize, spacing: f64) {
        if self.members.len() >= size && newcomer.makespan > self.worst {
            return;
        }
        for (place, &activity) in newcomer.lists[Direction::Forward as usize].iter().enumerate() {
            newcomer.places[activity as usize] = place as u16;
        }
        if let Some(spread) = self.first_spread {
            let is_near = |member: &Individual| f64::from(member.distance(newcomer)) <= spacing * spread;
            if self.members.iter().any(|member| member.makespan < newcomer.makespan && is_near(member)) {
                return;
            }
            self.members.retain(|member| member.makespan < newcomer.makespan || !is_near(member));
        }
        self.members.push(newcomer.clone());
        if self.first_spread.is_none() && self.members.len() >= size {
            let distances = self.members.windows(2).map(|pair| f64::from(pair[0].distance(&pair[1])));
            self.first_spread = Some(distances.sum::<f64>() / self.members.len() as f64);
        }
        while self.members.len() > size {
            // Among equals the oldest goes, so that the population drifts across plateaus.
            let worst = (0..self.members.len()).rev().max_by_key(|&index| self.members[index].makespan);
            self.members.remove(worst.expect("the population is not empty"));
        }
        self.worst = self.members.iter().map(|member| member.makespan).max().unwrap_or(0);
    }
}
