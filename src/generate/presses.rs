//! A press shop that plans by the day, after Silva and Klement: tools, and early, late and unmade lots.

use serde_json::{Value, json};

use super::draft::{Draft, resources, weekdays, workday};

pub(super) fn invent(draft: &mut Draft) -> Value {
    let parts = ["Bracket", "Cover", "Hinge", "Rail", "Tray", "Clamp", "Panel", "Gusset"];
    let steps = [
        ("Blank", draft.fleet("Blanking press", 1), ["Die 120", "Die 180", "Die 250"]),
        ("Punch", draft.fleet("Turret punch", 1), ["Round punch", "Slot punch", "Louvre punch"]),
        ("Draw", draft.fleet("Drawing press", 1), ["Shallow die", "Deep die", "Flanging die"]),
        ("Bend", draft.fleet("Press brake", 2), ["V-die 8", "V-die 16", "Gooseneck"]),
    ];
    let mut jobs = Vec::new();
    for (number, week) in draft.orders(44) {
        let routes: [&[usize]; 7] = [&[0, 3], &[1, 3], &[0, 2], &[1], &[2, 3], &[0, 1, 3], &[2, 3]];
        let (route, quantity) = (draft.pick(&routes), 20 * draft.between(4..=16));
        let operation = |&step: &usize| {
            let (id, fleet, tools) = &steps[step];
            let seconds = if *id == "Bend" { draft.between(28..=56) } else { draft.between(22..=44) };
            json!({
                "id": id, "perUnit": format!("{seconds}s"), "setup": 25, "family": draft.pick(tools), "pausable": false,
                "needs": [{ "anyOf": draft.sample(fleet, 2) }],
            })
        };
        let operations: Vec<_> = route.iter().map(operation).collect();
        jobs.push(json!({
            "id": format!("{} {}", draft.pick(&parts), 5001 + number),
            "quantity": quantity,
            "release": workday(week, 0),
            "due": workday(week, draft.pick(&[0, 1, 1, 2, 2, 3, 4, 4])),
            "weight": quantity / 10,
            "earlyWeight": quantity / 20,
            "dropPenalty": quantity,
            "operations": operations,
        }));
    }
    let press = json!({ "calendar": "Day shift", "setups": "Tool change" });
    json!({
        "start": workday(0, 0),
        "timeZone": "Europe/Lisbon",
        "period": "1d",
        "horizon": workday(draft.size.weeks - 1, 4),
        "calendars": [weekdays("Day shift", &[("07:00", "17:00")])],
        "setups": [{ "id": "Tool change", "rules": [{ "same": true, "time": 5 }] }],
        "resources": steps.iter().flat_map(|(_, fleet, _)| resources(fleet, press.clone())).collect::<Vec<_>>(),
        "jobs": jobs,
        "objective": [{ "tardiness": 1, "earliness": 1, "dropped": 1 }, "setupTime"],
    })
}
