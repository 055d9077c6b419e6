//! Tables beyond the one of operations, and the weekly demand sheet.

use serde_json::{Value, json};

use crate::support::*;

const OPERATIONS: &str =
    "Job,Operation,Machine,Duration,Family\nA,Cut,Saw,5,red\nA,Turn,Lathes,6,red\nB,Turn,L1,7,blue\n";

pub const DEMAND: &str = "\
,,,,,,,Operation 1,,,Operation 2,,
Part,Priority,Mon.,Tue.,Wed.,Thu.,Fri.,Mach.,Tool,PT (s),Mach.,Tool,PT (s)
Door,a,,6,,,,M1,T11,46,,,
Shelf,c,2,,7,0,,M2,T22,3,M1,T12,30
";

fn with(tables: &[(&str, &str)]) -> (Value, String) {
    let shop = [
        ("orders.csv", OPERATIONS),
        ("machines.csv", "Machine,Group,Units\nSaw,,2\nL1,Lathes,\nL2,Lathes,\n"),
    ];
    read_with(&shop.iter().chain(tables).map(|(name, text)| file(name, text)).collect::<Vec<_>>(), json!({}))
}

#[test]
fn the_demand_sheet_gives_a_lot_for_each_part_and_day() {
    let (problem, notes) = read(DEMAND);
    let shelf = "Operation 1@M2 perUnit=0.05 family=T22 > Operation 2@M1 perUnit=0.5 family=T12";
    let expected = [
        "Door Tue quantity=6 due=2027-01-12 weight=2: Operation 1@M1 perUnit=46s family=T11".to_owned(),
        format!("Shelf Mon quantity=2 due=2027-01-11 weight=1: {shelf}"),
        format!("Shelf Wed quantity=7 due=2027-01-13 weight=1: {shelf}"),
    ];
    assert_eq!(outline(&problem), expected);
    assert_eq!(problem["start"], "2027-01-11");
    assert_mentions(&notes, &["--preset weekly-demand", "one piece"]);
    let dated = DEMAND.replace("Mon.,Tue.,Wed.,Thu.,Fri.", "11/01,12/01,13/01,14/01,15/01");
    assert_eq!(read(&dated).0["jobs"][0]["id"], "Door 2027-01-12");
}

#[test]
fn the_preset_prices_pieces_and_days() {
    let (problem, _) = read_with(&[file("week.csv", DEMAND)], json!({ "preset": "weekly-demand" }));
    let prices = |job: usize| {
        ["weight", "earlyWeight", "dropPenalty"].map(|field| problem["jobs"][job][field].as_f64().unwrap())
    };
    // Six pieces of an a lot, and seven of a c lot.
    assert_eq!([prices(0), prices(2)], [[18.0, 3.0, 90.0], [7.0, 3.5, 105.0]]);
    assert_eq!((&problem["period"], &problem["horizon"]), (&json!("1d"), &json!("2027-01-15")));
    assert_eq!(problem["objective"], json!([{ "tardiness": 1, "earliness": 1, "dropped": 1 }]));
}

#[test]
fn shifts_and_holidays_hold_for_the_shop_unless_they_name_a_resource() {
    let (problem, _) = with(&[
        (
            "shifts.csv",
            "Shift,Machine,Days,From,To\nEarly,,Mon-Tue,6:00,2:00 PM\nNight,saw,Sun,22:00,06:00\n",
        ),
        ("holidays.csv", "Date,Description\n25.01.2027,Stocktaking\n"),
    ]);
    let closed = json!([{ "from": "2027-01-25", "to": "2027-01-25", "name": "Stocktaking" }]);
    let expected = json!([
        { "id": "Shop", "weekly": [{ "days": ["mon", "tue"], "from": "06:00", "to": "14:00" }], "closed": closed },
        { "id": "Saw", "weekly": [{ "days": ["sun"], "from": "22:00", "to": "06:00" }], "closed": closed },
    ]);
    assert_eq!(problem["calendars"], expected);
    assert_eq!([0, 1].map(|at| &problem["resources"][at]["calendar"]), ["Saw", "Shop"]);
}

#[test]
fn shifts_may_stand_under_their_weekdays() {
    let (problem, _) = with(&[("hours.csv", "Machine,Mon,Tue,Wed\nSaw,\"6-10, 10:30-14\",off,\n")]);
    let weekly = json!([{ "days": ["mon"], "from": "06:00", "to": "10:00" }, { "days": ["mon"], "from": "10:30", "to": "14:00" }]);
    assert_eq!(problem["calendars"], json!([{ "id": "Saw", "weekly": weekly }]));
}

#[test]
fn downtime_has_two_moments_or_a_day_with_times_or_a_length() {
    let forms = [
        "Machine,From,To\nL1,2027-01-14 22:00,2027-01-15 02:00\n",
        "Machine,Date,From,To\nL1,2027-01-14,22:00,02:00\n",
        "Machine,Start,Duration (h)\nL1,2027-01-14 22:00,4\n",
    ];
    for text in forms {
        let downtime = &with(&[("maintenance.csv", text)]).0["resources"][1]["downtime"][0];
        assert_eq!(
            ["from", "to"].map(|end| &downtime[end].as_str().unwrap()[..16]),
            ["2027-01-14T22:00", "2027-01-15T02:00"]
        );
    }
    assert_mentions(
        &with(&[("downtime.csv", "Machine,Date\nSav,2027-01-14\n")]).1,
        &["row 2", "Did you mean \"Saw\""],
    );
}

#[test]
fn setups_come_as_a_list_or_as_matrices() {
    let (problem, _) = with(&[
        ("changeovers.csv", "Machine L1 (s),red,blue\nred,-,120\nblue,600,30\n"),
        ("setups.csv", "From,To,Time\n*,Blue,9\n"),
    ]);
    let rules = json!([{ "to": "blue", "time": 9 }]);
    let own =
        json!({ "id": "L1", "families": ["red", "blue"], "matrix": [[null, 2], [10, 0.5]], "rules": rules });
    assert_eq!(problem["setups"], json!([{ "id": "Setups", "rules": rules }, own]));
    assert_eq!([0, 1, 2].map(|at| &problem["resources"][at]["setups"]), ["Setups", "L1", "Setups"]);
}

#[test]
fn routes_links_pins_and_settings() {
    let (problem, _) = with(&[
        ("routes.csv", "From,To,Time\nSaw,L1,1h\nSaw,L2,forbidden\n"),
        ("links.csv", "Job,Operation,After,After job,Type,Min\nA,Turn,turn,b,SS,2\n"),
        ("pins.csv", "Job,Operation,Start,Uses\nA,Cut,30,Saw; unit: 2\n"),
        (
            "settings.csv",
            "Time zone,Europe/Warsaw\nStart,13.01.2027 06:00\nObjective,\"tardy jobs, makespan + 0.5 cost\"\n",
        ),
    ]);
    assert_eq!(
        problem["routes"],
        json!([{ "from": "Saw", "to": "L1", "time": 60 }, { "from": "Saw", "to": "L2", "forbidden": true }])
    );
    let operations = &problem["jobs"][0]["operations"];
    assert_eq!(operations[0]["pin"], json!({ "start": 30, "uses": [{ "resource": "Saw", "unit": 1 }] }));
    assert_eq!(operations[1]["after"], json!(["Cut", { "op": "Turn", "job": "B", "type": "SS", "min": 2 }]));
    assert_eq!(problem["objective"], json!(["tardyJobs", { "makespan": 1, "cost": 0.5 }]));
    assert_eq!(
        (&problem["start"], &problem["timeZone"]),
        (&json!("2027-01-13T06:00"), &json!("Europe/Warsaw"))
    );
}

#[test]
fn orders_take_their_operations_from_their_products_routing() {
    let routing = file(
        "routing.csv",
        "Item,Op No,Work Center,Cycle time\nPin,20,Grind,1\nPin,10,Saw,2\nNut,10,Saw,3\n",
    );
    let orders = "Order,Item,Qty,Due date\n71,Pin,40,2027-01-14\n72,pin,5,2027-01-15\n";
    let (problem, notes) = read_with(&[file("open orders.csv", orders), routing.clone()], json!({}));
    assert_eq!(outline(&problem)[1], "72 quantity=5 due=2027-01-15: 10@Saw perUnit=2 > 20@Grind perUnit=1");
    assert_mentions(&notes, &["\"Nut\""]);
    let error = refusal_of(&[file("open orders.csv", format!("{orders}73,Bolt,1,\n")), routing], json!({}));
    assert_mentions(&error.to_string(), &["row 4", "\"Bolt\" has no operations"]);
}
