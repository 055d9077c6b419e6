//! A pump works, after Alvarez on PLANWISE: modes, a machine and a person at once, closed time and downtime,
//! routes, and pinned work.

use serde_json::{Value, json};

use super::draft::{Draft, at, resources, weekdays, workday};

/// Each step with its skill, its kind of machine, how many of those there are, and its least minutes.
const STEPS: [(&str, &str, &str, usize, usize); 4] = [
    ("Machine", "machining", "Machining centre", 2, 110),
    ("Weld", "welding", "Welding bay", 2, 80),
    ("Build", "fitting", "Assembly cell", 2, 90),
    ("Test", "testing", "Test rig", 1, 40),
];

pub(super) fn invent(draft: &mut Draft) -> Value {
    let fleets = STEPS.map(|(_, _, kind, count, _)| draft.fleet(kind, count));
    let mut jobs = Vec::new();
    for (number, week) in draft.orders(24) {
        let family = draft.pick(&["Cast iron", "Bronze", "Stainless"]);
        let mut operations = Vec::new();
        for ((id, skill, _, _, least), fleet) in STEPS.into_iter().zip(&fleets) {
            if id == "Weld" && family == "Cast iron" {
                continue;
            }
            let (time, machines) =
                (10 * draft.between(least / 10..=least / 4), json!({ "anyOf": draft.sample(fleet, 3) }));
            operations.push(json!({ "id": id, "pausable": id != "Test", "modes": [
                { "name": "Specialist", "duration": time, "setup": 15, "needs": [machines, { "skill": skill, "level": 2 }] },
                { "name": "Anyone trained", "duration": time * 13 / 10, "setup": 15, "needs": [machines, { "skill": skill }] },
            ] }));
        }
        let release = draft.pick(&[0, 0, 0, 1, 2]);
        jobs.push(json!({
            "id": format!("{} {}", draft.pick(&["Booster", "Slurry pump", "Dosing pump", "Fire pump", "Bilge pump"]), 8801 + number),
            "family": family,
            "release": workday(week, release),
            "due": workday(week, (release + draft.between(1..=3)).min(4)),
            "weight": draft.pick(&[1, 1, 1, 2, 4]),
            "operations": operations,
        }));
    }
    let pin = json!({ "start": at(0, 2, "09:00") });
    let witnessed = json!({ "id": "Test", "duration": "3h", "needs": [fleets[3][0], { "skill": "testing" }], "pin": pin });
    jobs.push(json!({ "id": "Customer's acceptance test", "operations": [witnessed] }));
    json!({
        "start": at(0, 0, "06:00"),
        "timeZone": "Europe/Amsterdam",
        "calendars": [
            weekdays("Works", &[("06:00", "22:00")]),
            weekdays("Early", &[("06:00", "14:00")]),
            weekdays("Late", &[("14:00", "22:00")]),
        ],
        "setups": [{ "id": "Materials", "rules": [{ "same": true, "time": 0 }, { "to": "Stainless", "add": 30 }] }],
        "resources": works(draft, &fleets),
        "routes": [
            { "from": fleets[0][1], "to": fleets[1][0], "forbidden": true, "name": "No crane between them" },
            { "from": fleets[1][1], "to": fleets[2][0], "time": 30 },
        ],
        "jobs": jobs,
        "objective": ["tardiness", "setupTime"],
    })
}

fn works(draft: &Draft, fleets: &[Vec<String>]) -> Vec<Value> {
    let mut works = resources(
        &fleets[..2].concat(),
        json!({ "calendar": "Works", "setups": "Materials", "setupAhead": true }),
    );
    works[0]["downtime"] =
        json!([{ "from": at(0, 1, "10:00"), "to": at(0, 1, "18:00"), "name": "Spindle repair" }]);
    works.extend(resources(&fleets[2..].concat(), json!({ "calendar": "Works" })));
    let trades = [
        ("machinist", json!({ "machining": 2 })),
        ("welder", json!({ "welding": 2, "machining": 1 })),
        ("fitter", json!({ "fitting": 2, "testing": 1 })),
        ("technician", json!({ "testing": 2, "fitting": 1, "machining": 1 })),
    ];
    for shift in ["Early", "Late"] {
        for (trade, skills) in &trades {
            works.extend(resources(
                &draft.fleet(&format!("{shift} {trade}"), 1),
                json!({ "calendar": shift, "skills": skills }),
            ));
        }
    }
    works
}
