//! A pool of good solutions that are kept apart, and the paths between them.

use rand::Rng;

use super::graph::{Graph, Solution};
use super::network::{NO_MACHINE, Network, Node};
use crate::search::Random;

struct Elite {
    solution: Solution,
    /// Twice the middle of the time in which each node can run.
    middle: Vec<f32>,
    /// To each elite of the pool.
    distances: Vec<u64>,
}

/// The pool.
#[derive(Default)]
pub struct Elites {
    members: Vec<Elite>,
    /// The mean distance when the pool was first full.
    first_spread: Option<f64>,
}

impl Elites {
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// Adds the graph's solution and cuts the pool to `size`. Of two members nearer than `spacing` times the
    /// first spread the worse goes, so a spacing that shrinks with the budget makes the pool close in on time.
    pub fn admit(&mut self, network: &Network, graph: &Graph, size: usize, spacing: f64) {
        let solution = graph.solution.clone();
        let mut distances: Vec<u64> =
            self.members.iter().map(|other| distance(network, &solution, &other.solution)).collect();
        self.members.iter_mut().zip(&distances).for_each(|(other, &distance)| other.distances.push(distance));
        distances.push(0);
        let middle =
            (0..network.len()).map(|node| (graph.end[node] + solution.makespan - graph.tail[node]) as f32);
        self.members.push(Elite { middle: middle.collect(), solution, distances });

        while self.len() > size {
            let pairs = || (0..self.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
            let apart = |(a, b): (usize, usize)| self.members[a].distances[b] as f64;
            let spread =
                self.first_spread.unwrap_or_else(|| pairs().map(apart).sum::<f64>() / pairs().count() as f64);
            // Among equals the older goes, so that the pool drifts across plateaus.
            let badness = |&member: &usize| (self.members[member].solution.makespan, usize::MAX - member);
            let crowded = pairs().filter(|&pair| apart(pair) <= spacing * spread);
            let loser = crowded.map(|(a, b)| std::cmp::max_by_key(a, b, badness)).max_by_key(badness);
            let loser = loser.or_else(|| (0..self.len()).max_by_key(badness)).expect("the pool is not empty");
            self.first_spread = Some(spread).filter(|_| size > 1);
            self.members.remove(loser);
            for member in &mut self.members {
                member.distances.remove(loser);
            }
        }
    }

    /// A solution between two members, with every order of two operations that they agree on.
    /// `None` if they are too alike for that to be anything new.
    pub fn relink(&self, network: &Network, random: &mut Random) -> Option<Solution> {
        let count = self.len() as u32;
        let first = random.random_range(0..count);
        let second = (first + random.random_range(1..count.max(2))) % count;
        let (from, to) = (&self.members[first as usize], &self.members[second as usize]);
        if from.distances[second as usize] < 3 {
            return None;
        }
        let share = random.random_range(0.3..0.5_f32);
        let moment = |node: Node| {
            let (a, b) = (from.middle[node as usize], to.middle[node as usize]);
            (a + share * (b - a)).to_bits()
        };
        let choices = from.solution.choice.iter().zip(&to.solution.choice);
        let choice =
            choices.map(|(&a, &b)| if a != b && random.random::<f32>() < share { b } else { a }).collect();
        Some(Solution { order: network.order_by(moment), choice, makespan: 0 })
    }
}

/// About how many swaps of neighbours and changes of machine lie between two solutions.
fn distance(network: &Network, left: &Solution, right: &Solution) -> u64 {
    let places = |solution: &Solution| {
        let (mut places, mut counts) = (vec![0_u32; network.len()], vec![0; network.machines.len()]);
        for &node in
            solution.order.iter().filter(|&&node| left.choice[node as usize] == right.choice[node as usize])
        {
            let machine = network.choices[solution.choice[node as usize] as usize].machine;
            if machine != NO_MACHINE {
                places[node as usize] = counts[machine as usize];
                counts[machine as usize] += 1;
            }
        }
        places
    };
    let shifts: u64 =
        places(left).into_iter().zip(places(right)).map(|(a, b)| u64::from(a.abs_diff(b))).sum();
    shifts / 2 + left.choice.iter().zip(&right.choice).filter(|(a, b)| a != b).count() as u64
}
