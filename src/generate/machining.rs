//! The two plain shops: fixed routes, and a choice of machines.

use serde_json::{Value, json};

use super::draft::{Draft, resources};

const PARTS: [&str; 12] = [
    "Shaft", "Flange", "Pinion", "Housing", "Spindle", "Coupling", "Hub", "Bushing", "Cam", "Pulley", "Yoke",
    "Sleeve",
];

pub(super) fn job_shop(draft: &mut Draft) -> Value {
    let steps = [
        ("Lathe", "Turn"),
        ("Mill", "Mill"),
        ("Drill", "Drill"),
        ("Boring mill", "Bore"),
        ("Broach", "Broach"),
        ("Press", "Press"),
        ("Grinder", "Grind"),
        ("Gauge room", "Measure"),
    ];
    let stations: Vec<_> = steps.iter().map(|&(machine, step)| (step, draft.fleet(machine, 1))).collect();
    let mut jobs = Vec::new();
    for (number, _) in draft.orders(12) {
        let mut operations = Vec::new();
        for station in draft.sample(&[0, 1, 2, 3, 4, 5, 6, 7], 8) {
            let (step, fleet) = &stations[station];
            operations.push(
                json!({ "id": step, "duration": draft.between(10..=75), "needs": [draft.pick(fleet)] }),
            );
        }
        jobs.push(json!({ "id": format!("{} {}", PARTS[number % PARTS.len()], 101 + number), "operations": operations }));
    }
    let machines: Vec<_> = stations.iter().flat_map(|(_, fleet)| resources(fleet, json!({}))).collect();
    json!({ "resources": machines, "jobs": jobs })
}

pub(super) fn flexible_shop(draft: &mut Draft) -> Value {
    // Each kind of machine, with its pace in percent of the fastest's time.
    let steps: [(&str, &[(&str, usize)]); 6] = [
        ("Saw", &[("Band saw", 100), ("Cold saw", 130)]),
        ("Turn", &[("CNC lathe", 100), ("Mill-turn", 110), ("Manual lathe", 160)]),
        ("Mill", &[("5-axis mill", 100), ("Mill-turn", 120), ("3-axis mill", 140)]),
        ("Cut teeth", &[("Hobber", 100), ("5-axis mill", 150)]),
        ("Drill", &[("3-axis mill", 100), ("Radial drill", 125)]),
        ("Grind", &[("CNC grinder", 100), ("Manual grinder", 150)]),
    ];
    let mut kinds: Vec<&str> = Vec::new();
    for (kind, _) in steps.iter().flat_map(|(_, machines)| *machines) {
        if !kinds.contains(kind) {
            kinds.push(kind);
        }
    }
    let fleets: Vec<_> = kinds.iter().map(|kind| draft.fleet(kind, 1)).collect();
    let fleet =
        |kind: &str| &fleets[kinds.iter().position(|&known| known == kind).expect("it was listed above")];
    let mut jobs = Vec::new();
    for (number, week) in draft.orders(20) {
        let (mut operations, mut least) = (Vec::new(), 0);
        for (step, machines) in steps {
            if draft.chance(20) && step != "Turn" {
                continue;
            }
            let time = if step == "Saw" { draft.between(10..=35) } else { draft.between(25..=85) };
            let mode = |&(kind, pace)| json!({ "duration": time * pace / 100usize, "needs": [draft.pick(fleet(kind))] });
            operations.push(json!({ "id": step, "modes": machines.iter().map(mode).collect::<Vec<_>>() }));
            least += time;
        }
        let release = week * 720;
        jobs.push(json!({
            "id": format!("{} {}", PARTS[number % PARTS.len()], 401 + number),
            "release": release,
            "due": (release + least + draft.between(60..=900)).next_multiple_of(30),
            "weight": draft.pick(&[1, 1, 1, 2, 3]),
            "operations": operations,
        }));
    }
    let machines: Vec<_> = fleets.iter().flat_map(|fleet| resources(fleet, json!({}))).collect();
    json!({ "resources": machines, "jobs": jobs, "objective": ["tardiness", "makespan"] })
}
