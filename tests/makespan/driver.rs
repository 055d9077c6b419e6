//! What a worker may rely on, whichever search runs.

use std::rc::Rc;

use rand::{Rng, SeedableRng, seq::SliceRandom};
use shopwright::model::{Plan, Shop};
use shopwright::replan::Start;
use shopwright::search::{Random, Settings, Solver};

use crate::machines::job_shop;
use crate::projects::RandomProject;
use crate::{compile, run, settings, value};

/// One shop for each search, too hard to be proved optimal.
fn hard_shops() -> [Rc<Shop>; 2] {
    let random = &mut Random::seed_from_u64(5);
    let route = |_| {
        let mut route: Vec<_> = (0..12).map(|machine| (machine, random.random_range(1..100))).collect();
        route.shuffle(random);
        route
    };
    let routes: Vec<_> = (0..12).map(route).collect();
    [compile(&job_shop(&routes)), compile(&RandomProject::new(5, 60, 4).problem(1))]
}

#[test]
fn looking_on_does_not_change_the_schedule() {
    for shop in hard_shops() {
        let mut watched = Solver::new(Rc::clone(&shop), settings(9, 3_000));
        while !watched.finished() {
            watched.step(None);
            let _ = (watched.best(), watched.elite(), watched.progress());
        }
        assert_eq!(watched.progress().iterations, 3_000);
        assert_eq!(watched.best(), run(&shop, settings(9, 3_000)).best());
    }
}

#[test]
fn seeds_and_workers_each_go_their_own_way() {
    for shop in hard_shops() {
        let plan = |seed, worker| run(&shop, Settings { worker, workers: 2, ..settings(seed, 1_000) }).best();
        assert_ne!(plan(1, 0), plan(1, 1));
        assert_ne!(plan(1, 1), plan(2, 0));
    }
}

#[test]
fn a_better_plan_is_taken_over() {
    for shop in hard_shops() {
        let mut ahead = run(&shop, settings(1, 5_000));
        let reached = value(&shop, &ahead.best());
        let mut behind = run(&shop, settings(2, 1));
        assert!(value(&shop, &behind.best()) > reached);

        behind.offer(&ahead.elite());
        assert!(value(&shop, &behind.best()) <= reached);
        let mut continued = go_on(&shop, &ahead.best(), settings(3, 10));
        assert!(value(&shop, &continued.best()) <= reached);
    }
}

#[test]
fn a_damaged_earlier_plan_does_no_harm() {
    for shop in hard_shops() {
        let mut first = run(&shop, settings(1, 0));
        let mut damaged = first.best();
        damaged.placements.drain(..10);

        damaged
            .placements
            .iter_mut()
            .for_each(|placed| (placed.start, placed.end) = (0, placed.end - placed.start));
        let mut solver = go_on(&shop, &damaged, settings(1, 100));
        assert!(value(&shop, &solver.best()) <= value(&shop, &first.best()));
    }
}

#[test]
fn a_plan_that_meets_its_bound_ends_the_search() {
    let shop = compile(&job_shop(&[vec![(0, 3), (1, 1)], vec![(0, 4), (1, 2)]]));
    let progress = run(&shop, settings(1, 1_000_000)).progress();
    assert!(progress.optimal && progress.iterations < 1_000_000);
    assert_eq!(progress.bounds, [Some(8.0)]);
}

fn go_on(shop: &Shop, from: &Plan, settings: Settings) -> Solver {
    let from = shopwright::check::publish(shop, from, &[]);
    let mut solver = Start::new(shop.clone(), Some(&from), None).unwrap().solver(&settings);
    while !solver.finished() {
        solver.step(None);
    }
    solver
}
