//! A joinery, after the study group's report for PRIMAVERA: preferred work centres, sub-orders, waiting and
//! transport.

use serde_json::{Value, json};

use super::draft::{Draft, at, resources, weekdays, workday};

pub(super) fn invent(draft: &mut Draft) -> Value {
    let kinds = [
        "Beam saw",
        "Panel saw",
        "Edge bander",
        "CNC router",
        "Spindle moulder",
        "Veneer press",
        "Spray booth",
    ];
    let fleets = kinds.map(|kind| draft.fleet(kind, 1));
    let [beam_saws, panel_saws, banders, routers, moulders, presses, booths] = &fleets;
    let mut centres = resources(&fleets.concat(), json!({ "calendar": "Days" }));
    centres.push(json!({ "id": "Fitting bench", "units": 2 * draft.size.width, "calendar": "Days" }));
    // The booths and the benches stand in a second hall.
    let van = |from: &String, to: &str| json!({ "from": from, "to": to, "time": 40 });
    let mut routes: Vec<_> =
        routers.iter().chain(moulders).zip(booths.iter().cycle()).map(|(from, to)| van(from, to)).collect();
    routes.extend(booths.iter().map(|from| json!({ "from": from, "to": "Fitting bench", "time": 10 })));

    let mut jobs = Vec::new();
    for (number, week) in draft.orders(11) {
        let order = format!(
            "{} {}",
            draft.pick(&["Kitchen", "Wardrobe", "Reception", "Library", "Shop fit"]),
            301 + number
        );
        let (carcases, fronts) = (format!("{order} carcases"), format!("{order} fronts"));
        let line = draft.between(0..=draft.size.width - 1);
        // The second choice of work centre is slower, and counted as a cost.
        let mut choice = |id: &str, first: &[String], second: &[String], least: usize| {
            let time = 5 * draft.between(least / 5..=least / 2);
            json!({ "id": id, "modes": [
                { "duration": time, "setup": 10, "needs": [first[line]] },
                { "duration": time * 7 / 5, "setup": 10, "cost": 1, "needs": [second[line]] },
            ] })
        };
        let (cut, drill) = (choice("Cut", beam_saws, panel_saws, 90), choice("Drill", routers, moulders, 70));
        let (cut_fronts, profile) =
            (choice("Cut", beam_saws, panel_saws, 50), choice("Profile", routers, moulders, 60));
        let mut step = |id: &str, centre: &String, least: usize, wait: &str| {
            let mut step =
                json!({ "id": id, "duration": 5 * draft.between(least / 5..=least / 2), "needs": [centre] });
            if !wait.is_empty() {
                step["lagAfter"] = json!(wait);
            }
            step
        };
        let (band, veneer) = (step("Edge", &banders[line], 90, ""), step("Veneer", &presses[line], 80, "2h"));
        let (lacquer, polish) =
            (step("Lacquer", &booths[line], 90, "4h"), step("Polish", &"Fitting bench".into(), 30, ""));
        let (fit, pack) =
            (step("Fit", &"Fitting bench".into(), 100, ""), step("Pack", &"Fitting bench".into(), 20, ""));
        let release = workday(week, 0);
        jobs.push(json!({ "id": carcases, "release": release, "operations": [cut, band, drill] }));
        jobs.push(json!({ "id": fronts, "release": release, "operations": [cut_fronts, veneer, profile, lacquer, polish] }));
        jobs.push(json!({
            "id": order,
            "after": [carcases, fronts],
            "due": at(week, draft.pick(&[2, 2, 3, 3, 4, 4, 4]), "16:00"),
            "weight": draft.pick(&[1, 1, 2, 3]),
            "operations": [fit, pack],
        }));
    }
    json!({
        "start": at(0, 0, "07:00"),
        "timeZone": "Europe/Lisbon",
        "calendars": [weekdays("Days", &[("07:00", "12:00"), ("12:30", "17:00")])],
        "resources": centres,
        "routes": routes,
        "jobs": jobs,
        "objective": ["tardiness", "cost", "makespan"],
    })
}
