//! Foaming refrigerators, after Smutnicki: machines of several channels, carousels, moulds and batches.

use serde_json::{Value, json};

use super::draft::{Draft, at, resources};

pub(super) fn invent(draft: &mut Draft) -> Value {
    let (fixtures, carousels) = (draft.fleet("Cabinet foamer", 2), draft.fleet("Door carousel", 1));
    let (cabinet_moulds, door_moulds) = (draft.fleet("Cabinet mould", 4), draft.fleet("Door mould", 3));
    let mut plant =
        resources(&fixtures, json!({ "units": 2, "setups": "Cabinet moulds", "setupAhead": true }));
    plant.extend(resources(
        &carousels,
        json!({ "units": 3, "setups": "Door moulds", "setupAhead": true, "carousel": true }),
    ));
    plant.push(json!({ "id": "Assembly line", "units": draft.size.width }));
    plant.extend(resources(&cabinet_moulds, json!({ "units": 2, "moveTime": 45 })));
    plant.extend(resources(&door_moulds, json!({ "units": 2, "moveTime": 15 })));

    let mut jobs = Vec::new();
    for (number, week) in draft.orders(12) {
        let (cabinet, door) = (draft.pick(&cabinet_moulds), draft.pick(&door_moulds));
        let model = draft.pick(&["Larder", "Combi", "Freezer", "Minibar", "Wine cooler"]);
        let due = draft.between(2..=4);
        jobs.push(json!({
            "id": format!("{model} {}", 210 + 10 * number),
            "quantity": 20 * draft.between(3..=8),
            "split": { "parts": 2 },
            "release": 1920 * week,
            "due": 1920 * week + 480 * due + 120,
            "operations": [
                {
                    "id": "Foam cabinet", "family": cabinet, "perUnit": format!("{}s", 10 * draft.between(26..=34)),
                    "setup": 30, "lagAfter": 30, "needs": [{ "anyOf": draft.sample(&fixtures, 3) }, cabinet],
                },
                {
                    "id": "Foam doors", "after": [], "family": door, "perUnit": format!("{}s", 10 * draft.between(17..=23)),
                    "setup": 10, "needs": [{ "anyOf": draft.sample(&carousels, 2) }, door],
                },
                { "id": "Assemble", "after": ["Foam cabinet", "Foam doors"], "perUnit": "60s", "needs": ["Assembly line"] },
            ],
        }));
    }
    let change =
        |id: &str, time: usize| json!({ "id": id, "rules": [{ "same": true, "time": 0 }, { "time": time }] });
    json!({
        "start": at(0, 0, "06:00"),
        "timeZone": "Europe/Warsaw",
        "setups": [change("Cabinet moulds", 60), change("Door moulds", 20)],
        "resources": plant,
        "jobs": jobs,
        "objective": ["maxLateness", "setupTime"],
    })
}
