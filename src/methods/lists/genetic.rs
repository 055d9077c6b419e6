//! A genetic algorithm with tournaments and partially mapped crossover (Smutnicki, 7).

use rand::Rng;
use rand::seq::SliceRandom;

use super::{Found, Trials};

pub(super) async fn search(trials: &mut Trials<'_>, first: Found, size: usize, mutation: f64) -> Option<()> {
    let (size, mut population) = (size.max(2), vec![first]);
    while population.len() < size {
        let mut list = population[0].list.clone();
        list.shuffle(trials.random);
        population.push(trials.judge(list).await?);
    }
    loop {
        let mut children = vec![trials.best.clone()];
        while children.len() < size {
            let [mother, father] = [(); 2].map(|()| {
                let [a, b] = [(); 2].map(|()| &population[trials.random.random_range(0..size)]);
                if b.score.beats(&a.score) { &b.list } else { &a.list }
            });
            let [a, b] = [(); 2].map(|()| trials.random.random_range(0..=mother.len()));
            let mut child = cross(mother, father, a.min(b)..a.max(b));
            if trials.random.random::<f64>() < mutation {
                trials.swap(&mut child);
            }
            children.push(trials.judge(child).await?);
        }
        population = children;
    }
}

/// The mother, with the father's items in the cut, each swapped with the one whose place it takes.
fn cross(mother: &[usize], father: &[usize], cut: std::ops::Range<usize>) -> Vec<usize> {
    let mut child = mother.to_vec();
    let mut position = vec![0; mother.iter().max().map_or(0, |most| most + 1)];
    child.iter().enumerate().for_each(|(at, &item)| position[item] = at);
    for at in cut {
        let from = position[father[at]];
        child.swap(at, from);
        (position[child[at]], position[child[from]]) = (at, from);
    }
    child
}

#[test]
fn maps_the_items_that_the_cut_displaces() {
    // The cut maps 4 to 1 and 0 to 2.
    assert_eq!(cross(&[0, 1, 2, 3, 4], &[3, 4, 0, 2, 1], 1..3), [2, 4, 0, 3, 1]);
}
