//! Steel furniture made to order, after the Softinov dissertation: work centres of several or unlimited places,
//! calendars, changes of speed and staff, a colour matrix, and the number of late orders.

use serde_json::{Value, json};

use super::draft::{Draft, at, resources, weekdays, workday};

const COLOURS: [&str; 4] = ["White", "Grey", "Blue", "Black"];

pub(super) fn invent(draft: &mut Draft) -> Value {
    let [lasers, benders, brakes, booths] =
        ["Laser", "Tube bender", "Press brake", "Paint booth"].map(|kind| draft.fleet(kind, 1));
    let width = draft.size.width;
    let slow = json!([{ "from": workday(0, 1), "to": workday(0, 2), "speed": 0.7, "name": "Worn lens" }]);
    let leave = json!([{ "from": workday(0, 2), "to": workday(0, 3), "units": 2 * width, "name": "Welder on leave" }]);
    let mut centres = resources(&lasers, json!({ "calendar": "Two shifts", "changes": slow }));
    centres.extend(resources(&[&benders[..], &brakes[..]].concat(), json!({ "calendar": "Days" })));
    centres.push(json!({ "id": "Welding", "units": 3 * width, "calendar": "Days", "changes": leave }));
    centres.push(json!({ "id": "Galvaniser", "capacity": "unlimited" }));
    centres.extend(resources(
        &booths,
        json!({ "calendar": "Two shifts", "setups": "Colours", "initialFamily": "White" }),
    ));
    centres.push(json!({ "id": "Assembly", "units": 2 * width, "calendar": "Days" }));

    let mut jobs = Vec::new();
    for (number, week) in draft.orders(18) {
        let product = draft.pick(&["Lockers", "Desks", "Shelving", "Benches", "Trolleys", "Cabinets"]);
        let mut operations = vec![
            json!({ "id": "Cut", "perUnit": draft.between(4..=9), "setup": 15, "needs": [draft.pick(&lasers)] }),
            json!({ "id": "Fold", "perUnit": draft.between(2..=6), "setup": 20, "needs": [draft.pick(&brakes)] }),
        ];
        let mut parts = vec!["Fold"];
        if draft.chance(60) {
            let (time, bender) = (draft.between(4..=8), draft.pick(&benders));
            operations.push(
                json!({ "id": "Bend tube", "after": [], "perUnit": time, "setup": 25, "needs": [bender] }),
            );
            parts.push("Bend tube");
        }
        operations.push(
            json!({ "id": "Weld", "after": parts, "perUnit": draft.between(8..=16), "needs": ["Welding"] }),
        );
        if draft.chance(20) {
            operations.push(json!({ "id": "Galvanise", "duration": "20h", "needs": ["Galvaniser"] }));
        }
        let (time, booth) = (draft.between(4..=7), draft.pick(&booths));
        operations.push(json!({ "id": "Paint", "perUnit": time, "lagAfter": 45, "needs": [booth] }));
        operations.push(json!({ "id": "Assemble", "perUnit": draft.between(4..=9), "needs": ["Assembly"] }));
        jobs.push(json!({
            "id": format!("{product} {}", 2701 + number),
            "family": draft.pick(&COLOURS),
            "quantity": 5 * draft.between(2..=7),
            "release": workday(week, 0),
            "due": workday(week, draft.pick(&[1, 2, 2, 3, 3, 4, 4])),
            "operations": operations,
        }));
    }
    // A lighter colour after a darker one needs the longer clean.
    let matrix = [[0, 15, 20, 20], [40, 0, 20, 15], [55, 40, 0, 15], [70, 55, 40, 0]];
    json!({
        "start": at(0, 0, "06:00"),
        "timeZone": "Europe/Lisbon",
        "calendars": [
            weekdays("Days", &[("08:00", "12:30"), ("13:15", "17:45")]),
            weekdays("Two shifts", &[("06:00", "22:00")]),
        ],
        "setups": [{ "id": "Colours", "families": COLOURS, "matrix": matrix }],
        "resources": centres,
        "jobs": jobs,
        "objective": ["tardyJobs", "tardiness", "setupTime"],
    })
}
