//! Answers about a plan. Remedies, which take solves, are tested through the package.

use serde_json::{Value, json};
use shopwright::explain::{Cause, Explanation, Question, explain, suspects};

use crate::random_shop::random_shop;
use crate::support::{chain, compile, is_close, search, two_machines};

fn ask(problem: &Value, question: Value) -> Explanation {
    let shop = compile(problem).unwrap();
    explain(&shop, &search(&shop, 1, 2000).0, &serde_json::from_value(question).unwrap()).unwrap()
}

#[test]
fn an_operation_names_what_it_waits_for_last() {
    let first = chain("A", json!({ "due": 30, "weight": 9 }), &[("M", 30)]);
    let mut problem = two_machines(&[first, chain("B", json!({ "due": 0 }), &[("M", 10), ("N", 5)])]);
    let why = |problem: &Value, op: &str| ask(problem, json!({ "job": "B", "op": op })).operation.unwrap();
    let queued = why(&problem, "a");
    assert_eq!(
        (queued.cause, queued.resource.unwrap(), queued.waits_for.unwrap().job),
        (Cause::Queue, "M".into(), "A".into())
    );
    let linked = why(&problem, "b");
    assert_eq!((linked.cause, linked.critical_set.len()), (Cause::Link, 2));

    problem["resources"][1]["downtime"] = json!([{ "from": 42, "to": 50 }]);
    assert_eq!(why(&problem, "b").cause, Cause::Downtime);
    problem["calendars"] = json!([{ "id": "late", "closed": [{ "from": 0, "to": 70 }] }]);
    problem["resources"][1]["calendar"] = json!("late");
    assert_eq!(why(&problem, "b").cause, Cause::Closed);
    problem["jobs"][1]["operations"][1]["pin"] = json!({ "start": 90 });
    assert_eq!(why(&problem, "b").cause, Cause::Pin);
    problem["jobs"][1]["release"] = json!(60);
    assert_eq!(why(&problem, "a").cause, Cause::Release);
}

#[test]
fn a_job_says_when_it_is_late_even_in_an_empty_shop() {
    let problem = two_machines(&[
        chain("A", json!({ "due": 20, "weight": 9 }), &[("M", 30)]),
        chain("B", json!({ "due": 35 }), &[("M", 10)]),
    ]);
    let jobs = ask(&problem, json!({})).jobs;
    assert_eq!(
        jobs.iter().map(|job| (job.job.as_str(), job.late_even_alone)).collect::<Vec<_>>(),
        [("A", true), ("B", false)]
    );
}

#[test]
fn two_clashing_pins_are_proved_to_conflict_and_a_third_is_spared() {
    let mut problem = two_machines(&["A", "B", "C"].map(|id| chain(id, json!({}), &[("M", 30)])));
    for (job, start) in [0, 100, 110].into_iter().enumerate() {
        problem["jobs"][job]["operations"][0]["pin"] = json!({ "start": start });
    }
    let shop = compile(&problem).unwrap();
    let found = suspects(&shop, &search(&shop, 1, 500).0);
    let mut jobs: Vec<String> = found.limits.into_iter().filter_map(|limit| limit.job).collect();
    jobs.sort();
    assert_eq!((found.proved, jobs), (true, vec!["B".into(), "C".into()]));
}

#[test]
fn the_parts_of_each_jobs_time_add_up() {
    let mut jobs = 0;
    for seed in 0..800 {
        let Ok(shop) = compile(&random_shop(seed)) else { continue };
        let (plan, _) = search(&shop, seed, 30);
        for job in explain(&shop, &plan, &Question::default()).unwrap().jobs {
            let Some(end) = job.end else { continue };
            assert!(job.parts.iter().all(|part| part.time > 0.0), "seed {seed}: {job:?}");
            assert!(
                is_close(job.parts.iter().map(|part| part.time).sum(), end - job.release),
                "seed {seed}: {job:?}"
            );
            jobs += 1;
        }
        for placed in plan.placements.iter().take(3) {
            let op = &shop.ops[placed.op];
            let question = Question {
                job: Some(shop.jobs[op.job].id.clone()),
                op: Some(op.id.clone()),
                batch: Some(placed.batch),
                bucket: None,
            };
            assert!(explain(&shop, &plan, &question).unwrap().operation.unwrap().text.ends_with('.'));
        }
    }
    assert!(jobs > 1000, "only {jobs} jobs were explained, so the test says little");
}
