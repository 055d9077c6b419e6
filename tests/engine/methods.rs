//! The published methods: a step of each worked by hand, and all of them on random shops.

use serde_json::{Value, json};
use shopwright::build::BREACH;
use shopwright::methods::METHODS;

use crate::properties::{FORCED, HARD_LIMITS};
use crate::random_shop::random_shop;
use crate::support::{chain, compile, is_close, rows, solve_with, two_machines};

fn plan(problem: &Value, method: &str, parameters: Value) -> Vec<String> {
    rows(&solve_with(problem, (method, parameters), None, 5000).0)
}

fn value(problem: &Value, method: &str, parameters: Value) -> f64 {
    solve_with(problem, (method, parameters), None, 5000).0.objective.unwrap()[0]
}

fn due(id: &str, due: u32, steps: &[(&str, u32)]) -> Value {
    chain(id, json!({ "due": due }), steps)
}

/// One long job and two short ones, each on either machine.
fn flexible() -> Value {
    two_machines(&[due("C", 30, &[("M|N", 10)]), due("B", 20, &[("M|N", 10)]), due("A", 10, &[("M|N", 50)])])
}

/// By due date A, B, C are late by 40, 40 and 40. With A last, only A is, by 60.
fn misleading() -> Value {
    two_machines(&[due("A", 10, &[("M", 50)]), due("B", 20, &[("M", 10)]), due("C", 30, &[("M", 10)])])
}

#[test]
fn jbj_takes_machines_in_turn_even_when_the_other_is_free() {
    assert_eq!(plan(&flexible(), "jbj", json!({})), ["A.a@M 0-50", "B.a@N 0-10", "C.a@M 50-60"]);
}

#[test]
fn obo_takes_the_machine_that_starts_first() {
    assert_eq!(plan(&flexible(), "obo", json!({})), ["A.a@M 0-50", "B.a@N 0-10", "C.a@N 10-20"]);
}

#[test]
fn rbr_serves_every_resource_in_a_round_the_least_loaded_first() {
    let mut problem = flexible();
    problem["jobs"].as_array_mut().unwrap().push(due("D", 40, &[("M|N", 5)]));
    assert_eq!(plan(&problem, "rbr", json!({})), ["A.a@M 0-50", "B.a@N 0-10", "C.a@N 10-20", "D.a@M 50-55"]);
}

#[test]
fn constructions_decide_on_standard_setups_and_are_timed_with_the_true_ones() {
    // M seems to be free at 10 and N at 12, so C takes M, where its true setup is 30.
    let mut problem =
        two_machines(&[due("A", 1, &[("M", 10)]), due("B", 2, &[("N", 12)]), due("C", 3, &[("M|N", 5)])]);
    problem["setups"] = json!([{ "id": "S", "rules": [{ "time": 30 }] }]);
    problem["resources"][0] = json!({ "id": "M", "setups": "S", "setupAhead": true });
    assert_eq!(plan(&problem, "obo", json!({}))[2], "C.a@M 40-45");
}

#[test]
fn each_improvement_heuristic_makes_its_own_kind_of_move() {
    let improved = |problem: &Value, name: &str| value(problem, "jbj", json!({ "improve": name }));
    // JBJ leaves C behind A, 30 late. On N it is on time.
    assert_eq!([improved(&flexible(), "none"), improved(&flexible(), "reassign")], [70.0, 40.0]);
    assert_eq!(improved(&flexible(), "reinsert-reassign"), 40.0);
    // A and B trade machines, and C follows B.
    assert_eq!(improved(&flexible(), "external-exchange"), 40.0);
    for (name, best) in
        [("reassign", 120.0), ("internal-exchange", 60.0), ("swap", 60.0), ("local-search", 60.0)]
    {
        assert_eq!(improved(&misleading(), name), best, "{name}");
    }
}

#[test]
fn every_search_undoes_a_misleading_due_date_order() {
    for method in ["descent", "grasp", "ils", "genetic", "annealing", "tabu", "priority-swap"] {
        assert_eq!(value(&misleading(), method, json!({})), 60.0, "{method}");
    }
    assert_eq!(["list", "priority"].map(|method| value(&misleading(), method, json!({}))), [120.0, 120.0]);
}

#[test]
fn descent_with_periods_fills_the_due_day_and_moves_overloads_earlier_and_then_later() {
    let mut problem = two_machines(&["A", "B", "C"].map(|id| due(id, 200, &[("M", 80)])));
    problem["period"] = json!(100);
    // B goes to the day before. C fits neither that nor what A and B leave, and runs over.
    assert_eq!(
        plan(&problem, "descent", json!({ "tries": 1 })),
        ["B.a@M 0-80", "A.a@M 100-180", "C.a@M 180-260"]
    );
}

#[test]
fn list_prefers_the_channel_that_is_set_up_and_scans_batch_sizes() {
    let mut problem = two_machines(&[
        chain("A", json!({ "family": "x" }), &[("M", 50)]),
        chain("B", json!({ "family": "x" }), &[("M|N", 5)]),
    ]);
    problem["setups"] = json!([{ "id": "S", "rules": [{ "same": true, "time": 0 }, { "time": 10 }] }]);
    problem["resources"] =
        json!([{ "id": "M", "setups": "S" }, { "id": "N", "setups": "S", "initialFamily": "y" }]);
    assert_eq!(plan(&problem, "list", json!({}))[1], "B.a@M 50-55");

    let operations = json!([{ "id": "a", "perUnit": 1, "needs": [{ "anyOf": ["M", "N"] }] }]);
    let problem =
        two_machines(&[json!({ "id": "A", "quantity": 60, "split": "auto", "operations": operations })]);
    assert_eq!(value(&problem, "list", json!({})), 30.0);
    assert_eq!(plan(&problem, "list", json!({ "batchSize": 45 })), ["A.a@N 0-15", "A.a@M 0-45"]);
}

#[test]
fn priority_goes_before_the_due_date_and_the_centre_listed_first_breaks_ties() {
    let problem = two_machines(&[
        due("A", 5, &[("M|N", 10)]),
        chain("B", json!({ "due": 90, "priority": 1 }), &[("N|M", 10)]),
    ]);
    assert_eq!(plan(&problem, "priority", json!({})), ["A.a@M 0-10", "B.a@N 0-10"]);
}

#[test]
fn sampling_with_a_strong_bias_follows_its_weighting() {
    // In days, A must start by 7 and B by 8; but B, released at 6, has 2 to spare and A has 7.
    let mut problem = two_machines(&[
        due("A", 15, &[("M", 8)]),
        chain("B", json!({ "due": 9, "release": 6 }), &[("M", 1)]),
    ]);
    problem["timeUnit"] = json!("day");
    let first = |weighting: &str| {
        plan(&problem, "sampling", json!({ "weighting": weighting, "samples": 1 }))[0].clone()
    };
    assert_eq!(
        ["latest-start", "adjusted", "flexibility"].map(first),
        ["A.a@M 0-8", "A.a@M 0-8", "B.a@M 6-7"]
    );
}

#[test]
fn every_hierarchical_version_swaps_the_bottleneck_with_what_is_before_it() {
    let mut problem = misleading();
    problem["timeUnit"] = json!("day");
    assert_eq!(value(&problem, "sampling", json!({ "samples": 1 })), 120.0);
    for (version, neighbourhood) in [(1, 1), (2, 1), (3, 2), (4, 2)] {
        assert_eq!(
            value(&problem, "hierarchical", json!({ "version": version, "neighbourhood": neighbourhood })),
            60.0
        );
    }
}

#[test]
fn hierarchical_reassigns_a_bottleneck_to_the_machine_with_room() {
    // A is drawn onto either machine. On M it keeps B waiting, and only another machine cures that.
    let mut problem = two_machines(&[due("A", 10, &[("M|N", 10)]), due("B", 12, &[("M", 10)])]);
    problem["timeUnit"] = json!("day");
    assert_eq!(plan(&problem, "hierarchical", json!({ "version": 1 })), ["A.a@N 0-10", "B.a@M 0-10"]);
}

#[test]
fn each_dispatching_rule_picks_its_own_first_job() {
    let job = |id: &str, date: u32, weight: u32, work: u32| {
        chain(id, json!({ "due": date, "weight": weight }), &[("M", work)])
    };
    // Slack is 190, 18, 199, 10, 20 and 25; the ratio of time left to work 20, 10, 200, 1.5, 1.2 and 6.
    let jobs = [
        job("F", 200, 1, 10),
        job("E", 20, 1, 2),
        job("S", 200, 1, 1),
        job("L", 30, 1, 20),
        job("R", 120, 1, 100),
        job("W", 30, 9, 5),
    ];
    for (rule, first) in [
        ("fifo", "F"),
        ("edd", "E"),
        ("spt", "S"),
        ("least-slack", "L"),
        ("critical-ratio", "R"),
        ("atcs", "W"),
    ] {
        assert_eq!(&plan(&two_machines(&jobs), "dispatch", json!({ "rule": rule }))[0][..1], first, "{rule}");
    }
}

#[test]
fn every_method_runs_on_every_shop_repeats_with_its_seed_and_satisfies_the_checker() {
    let mut valid = 0;
    for (seed, problem) in
        (0..160).map(|seed| (seed, random_shop(seed))).filter(|(_, problem)| compile(problem).is_ok())
    {
        for method in METHODS.iter().map(|method| method.name).filter(|name| !["auto", "milp"].contains(name))
        {
            let moves = ["external-exchange", "swap", "reinsert-reassign"];
            let parameters =
                if method == "rbr" { json!({ "improve": moves[seed as usize % 3] }) } else { json!({}) };
            let run = || solve_with(&problem, (method, parameters.clone()), None, 25);
            let (schedule, progress) = run();
            let (score, broken) = (progress.best, schedule.violations.clone().unwrap());
            let excused = |code: &str| {
                (score.excess > 0.0 && HARD_LIMITS.contains(&code))
                    || (score.excess >= BREACH as f64 && FORCED.contains(&code))
            };
            assert!(broken.iter().all(|fault| excused(&fault.code)), "{method}, seed {seed}: {broken:?}");
            assert!(
                is_close(score.levels[0], schedule.objective.as_ref().unwrap()[0]),
                "{method}, seed {seed}"
            );
            assert!(seed % 8 > 0 || run().0 == schedule, "{method}, seed {seed}");
            valid += usize::from(broken.is_empty());
        }
    }
    assert!(valid > 1000, "only {valid} plans were valid, so the test says little");
}
