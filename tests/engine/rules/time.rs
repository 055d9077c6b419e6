use serde_json::json;

use super::{best, job, on_m};
use crate::support::solve;

#[test]
fn work_is_rounded_once() {
    // 0.4 s + 3 × 0.7 s is 2.5 s, which rounds up. Rounding the parts first would give 0 + 3 × 1, or 0 + 2.
    let short = job("A", json!({ "quantity": 3 }), json!({ "duration": 0.4, "perUnit": 0.7 }));
    assert_eq!(best(json!({ "timeUnit": "second", "resources": [], "jobs": [short] })), [3.0]);
    // 10 × 0.34 s is 3.4 s; each piece alone would round to 0.
    let many = job("A", json!({ "quantity": 10 }), json!({ "perUnit": 0.34 }));
    assert_eq!(best(json!({ "timeUnit": "second", "resources": [], "jobs": [many] })), [3.0]);
}

#[test]
fn the_night_of_the_autumn_clock_change_is_an_hour_longer() {
    // 22:00 to 06:00 holds nine hours only that night, which begins a week and 22 hours after time 0.
    let schedule = solve(&json!({
        "timeUnit": "hour", "start": "2027-10-23", "timeZone": "Europe/Berlin",
        "calendars": [{ "id": "c", "weekly": [{ "days": ["sat"], "from": "22:00", "to": "06:00" }] }],
        "resources": [{ "id": "M", "calendar": "c" }],
        "jobs": [job("A", json!({}), json!({ "duration": 9, "needs": ["M"], "pausable": false }))],
    }));
    assert_eq!(schedule.objective.unwrap(), [168.0 + 22.0 + 9.0]);
    assert_eq!(schedule.operations[0].start_at.as_deref(), Some("2027-10-30T22:00:00+02:00"));
    assert_eq!(schedule.operations[0].end_at.as_deref(), Some("2027-10-31T06:00:00+01:00"));
}

#[test]
fn work_advances_only_while_all_its_resources_are_open() {
    // Both are open in 5..10 and from 20: five minutes, then three more.
    let problem = json!({
        "calendars": [{ "id": "m", "closed": [{ "from": 10, "to": 20 }] }, { "id": "p", "closed": [{ "from": 0, "to": 5 }] }],
        "resources": [{ "id": "M", "calendar": "m" }, { "id": "P", "calendar": "p" }],
        "jobs": [job("A", json!({}), json!({ "duration": 8, "needs": ["M", "P"] }))],
    });
    assert_eq!(best(problem), [23.0]);
}

#[test]
fn touching_windows_are_one_for_work_that_may_not_pause() {
    // 0..4 is too short; 6..9 and 9..12 together hold the five minutes.
    let open = json!([{ "from": 0, "to": 4 }, { "from": 6, "to": 9 }, { "from": 9, "to": 12 }]);
    let problem = json!({
        "calendars": [{ "id": "c", "open": open }], "resources": [{ "id": "M", "calendar": "c" }],
        "jobs": [job("A", json!({}), json!({ "duration": 5, "needs": ["M"], "pausable": false }))],
    });
    assert_eq!(best(problem), [11.0]);
}

#[test]
fn work_of_no_length_may_fall_in_closed_time() {
    // It happens at its release, though the machine opens only at 50.
    let problem = json!({
        "calendars": [{ "id": "c", "closed": [{ "from": 0, "to": 50 }] }], "resources": [{ "id": "M", "calendar": "c" }],
        "jobs": [job("A", json!({ "release": 7 }), json!({ "needs": ["M"] }))],
    });
    assert_eq!(best(problem), [7.0]);
}

#[test]
fn only_short_work_fits_before_downtime() {
    // The 4 fits before minute 5; the 6 may not straddle the repair and runs 9..15.
    let machine = json!({ "id": "M", "downtime": [{ "from": 5, "to": 9 }] });
    assert_eq!(best(json!({ "resources": [machine], "jobs": [on_m("A", 6), on_m("B", 4)] })), [15.0]);
}

#[test]
fn speeds_multiply_and_leave_setups_alone() {
    // The setup takes its 2. Then 0.5 × 0.5 does 2 minutes of work by 10, and 0.5 the other 4 by 18.
    let slow = |id, to| json!({ "id": id, "changes": [{ "from": 0, "to": to, "speed": 0.5 }] });
    let work = job("A", json!({}), json!({ "duration": 6, "setup": 2, "needs": ["M", "P"] }));
    assert_eq!(best(json!({ "resources": [slow("M", 10), slow("P", 99)], "jobs": [work] })), [18.0]);
}

#[test]
fn a_missed_horizon_gives_the_nearest_plan() {
    // 6 + 4 minutes on one machine end at 10 at best, which is 2 past the horizon.
    let schedule =
        solve(&json!({ "horizon": 8, "resources": [{ "id": "M" }], "jobs": [on_m("A", 6), on_m("B", 4)] }));
    let broken: Vec<_> = schedule.violations.iter().flatten().map(|v| (v.code.as_str(), v.amount)).collect();
    assert_eq!((schedule.status.unwrap().word(), broken), ("violated", vec![("horizon", Some(2.0))]));
}

#[test]
fn a_calendar_that_runs_out_is_a_violation() {
    // Each job fits the eight open minutes, but together they are 2 over.
    let schedule = solve(&json!({
        "calendars": [{ "id": "c", "open": [{ "from": 0, "to": 8 }] }], "resources": [{ "id": "M", "calendar": "c" }],
        "jobs": [on_m("A", 6), on_m("B", 4)],
    }));
    let broken = schedule.violations.unwrap();
    assert_eq!(broken.len(), 1);
    assert!(
        broken[0].message.ends_with("has 2 min of work that does not fit before the calendar of \"M\" ends.")
    );
}
