//! A valid plan that is damaged must be refused by the checker, and no damage may make it panic.

use shopwright::check::{judge, publish};
use shopwright::model::{Placement, Plan, Shop, Use};

use crate::dice::Dice;
use crate::random_shop::random_shop;
use crate::support::{compile, search};

/// Damages the placement at an index, unless the damage does not apply to it.
type Damage = fn(&Shop, &mut Plan, usize) -> Option<()>;

/// Each damage with the codes of which at least one must be reported.
const DAMAGES: [(&[&str], Damage); 14] = [
    (&["missing", "batch"], |_, plan, at| plan.placements.drain(at..=at).next().map(drop)),
    (&["repeated"], |_, plan, at| {
        plan.placements.push(plan.placements[at].clone());
        Some(())
    }),
    (&["duration", "pause"], |_, plan, at| change(plan, at, |placed| placed.end += 1)),
    (&["duration", "closed"], |_, plan, at| change(plan, at, |placed| placed.end -= 1)),
    (&["batch"], |_, plan, at| change(plan, at, |placed| placed.quantity += 1.0)),
    (&["mode"], |_, plan, at| change(plan, at, |placed| placed.mode += 3)),
    (&["need"], |_, plan, at| plan.placements[at].uses.pop().map(drop)),
    (&["need"], |_, plan, at| plan.placements[at].uses.first_mut()?.unit.as_mut().map(|unit| *unit += 3)),
    (&["setup"], |_, plan, at| with_setup(plan, at)?.setup.take().map(drop)),
    (&["duration", "closed", "pause"], |_, plan, at| {
        with_setup(plan, at)?.setup.as_mut().map(|setup| setup.span.to -= 1)
    }),
    (&["need"], |_, plan, at| with_setup(plan, at)?.setup.as_mut()?.crew.pop().map(drop)),
    (&["release"], |shop, plan, at| {
        change(plan, at, |placed| move_to(placed, shop.ops[placed.op].release - 1))
    }),
    (&["dropped"], |shop, plan, at| {
        plan.dropped.push(shop.ops[plan.placements[at].op].job);
        Some(())
    }),
    (&["overlap"], |_, plan, at| {
        let this = &plan.placements[at];
        let shares = |a: &Use| {
            a.unit.is_some() && this.uses.iter().any(|b| (a.resource, a.unit) == (b.resource, b.unit))
        };
        let is_rival =
            |other: &&Placement| other.end > other.start && *other != this && other.uses.iter().any(shares);
        let start = plan.placements.iter().find(is_rival).filter(|_| this.end > this.start)?.start;
        change(plan, at, |placed| move_to(placed, start))
    }),
];

fn change(plan: &mut Plan, at: usize, how: impl Fn(&mut Placement)) -> Option<()> {
    plan.placements.get_mut(at).map(how)
}

fn move_to(placed: &mut Placement, start: i64) {
    (placed.start, placed.end) = (start, start + placed.end - placed.start);
}

fn with_setup(plan: &mut Plan, at: usize) -> Option<&mut Use> {
    plan.placements[at].uses.iter_mut().find(|used| used.setup.is_some())
}

fn for_valid_plans(mut test: impl FnMut(u64, &Shop, &Plan)) {
    for seed in 0..300 {
        let Ok(shop) = compile(&random_shop(seed)) else { continue };
        let (plan, _) = search(&shop, seed, 0);
        if !plan.placements.is_empty() && judge(&shop, &plan).violations.is_empty() {
            test(seed, &shop, &plan);
        }
    }
}

#[test]
fn the_checker_objects_to_every_damage() {
    let mut tried = [0; DAMAGES.len()];
    for_valid_plans(|seed, shop, plan| {
        for (kind, (codes, damage)) in DAMAGES.iter().enumerate() {
            for at in 0..plan.placements.len() {
                let mut damaged = plan.clone();
                if damage(shop, &mut damaged, at).is_some() {
                    let found = judge(shop, &damaged).violations;
                    let objects = found.iter().any(|violation| codes.contains(&violation.code.as_str()));
                    assert!(objects, "seed {seed}, damage {kind} to placement {at}: {found:?}");
                    tried[kind] += 1;
                }
            }
        }
    });
    assert!(tried.iter().all(|&count| count >= 10), "some damage hardly ever applied: {tried:?}");
}

#[test]
fn absurd_numbers_are_violations_and_never_a_panic() {
    for_valid_plans(|seed, shop, plan| {
        let mut dice = Dice::new(seed);
        for _ in 0..30 {
            let mut damaged = plan.clone();
            let placed = &mut damaged.placements[dice.below(plan.placements.len())];
            let time = dice.pick(&[i64::MIN, i64::MAX, -(1 << 56), -1]);
            let index = dice.pick(&[usize::MAX, 1000]);
            match (dice.below(10), placed.uses.first_mut()) {
                (0, Some(used)) => used.resource = index,
                (1, Some(used)) => used.unit = Some(index),
                (2, Some(used)) => used.amount = index,
                (3, Some(used)) => used.need = index,
                (4, Some(Use { setup: Some(setup), .. })) => setup.span.from = time,
                (5, _) => placed.op = index,
                (6, _) => placed.batch = index,
                (7, _) => placed.quantity = dice.pick(&[f64::NAN, f64::INFINITY, -1e300, 1e300]),
                (8, _) => placed.end = time,
                _ => placed.start = time,
            }
            assert!(!publish(shop, &damaged, &[]).violations.unwrap().is_empty(), "seed {seed}: {damaged:?}");
        }
    });
}
