//! Files stored in format 1 must open, and mean the same, in every later release. Never edit the samples.

use serde_json::{Value, json};
use shopwright::check::check;
use shopwright::io::json::{read_problem, read_schedule, write};
use shopwright::model::{Shop, Timeline};
use shopwright::objective::Measure;

const PROBLEM: &str = include_str!("samples/problem-1.json");
const SCHEDULE: &str = include_str!("samples/schedule-1.json");

fn parse(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

fn shop() -> Shop {
    Shop::compile(&read_problem(PROBLEM).unwrap()).unwrap()
}

#[test]
fn the_samples_round_trip_without_gaining_or_losing_a_field() {
    let written = write(&read_problem(PROBLEM).unwrap());
    assert_eq!(parse(&written), parse(PROBLEM));
    assert!(written.contains(r#""meta":{"z":[1,null],"a":"kept in this order"}"#));
    assert_eq!(parse(&write(&read_schedule(SCHEDULE).unwrap())), parse(SCHEDULE));
}

#[test]
fn the_sample_schedule_is_still_valid_and_its_figures_true() {
    assert_eq!(check(&shop(), &read_schedule(SCHEDULE).unwrap()).unwrap().violations, []);
}

#[test]
fn messages_spell_measures_as_files_do() {
    assert_eq!(Measure::ALL.map(|measure| json!(measure)), Measure::ALL.map(|measure| json!(measure.word())));
}

#[test]
fn the_timeline_gives_closed_time_unit_by_unit() {
    let timeline = Timeline::new(&shop(), None, Some(100.0));
    let closed = |unit: usize| timeline.closures[timeline.resources[0].closed[unit]].clone();
    // Friday night; then from Saturday noon over the short night and the holiday to 06:00 on Tuesday.
    assert_eq!(closed(0), [(16.0, 26.0), (30.0, 95.0)]);
    assert_eq!(closed(1), [(4.0, 8.0), (16.0, 26.0), (30.0, 95.0)]);
    let timeline = parse(&write(&timeline));
    assert_eq!(timeline["jobs"][0], json!({ "id": "tubs", "release": 0, "due": 18, "deadline": 185 }));
    assert_eq!(timeline["resources"][4]["capacity"], "unlimited");
    assert_eq!(timeline["objective"], parse(PROBLEM)["objective"]);
}
