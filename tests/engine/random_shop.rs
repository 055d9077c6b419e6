//! Small problems that mix all the rules of the model at random.

use serde_json::{Value, json};
use shopwright::objective::Measure;

use crate::dice::Dice;

const FAMILIES: [&str; 3] = ["x", "y", "z"];

/// Some seeds give a problem that is refused, or that no plan can keep.
pub fn random_shop(seed: u64) -> Value {
    let mut dice = Dice::new(seed);
    let mut maker = Maker { density: dice.pick(&[40, 100, 100, 180]), resources: 2 + dice.below(4), dice };
    maker.problem()
}

struct Maker {
    dice: Dice,
    /// Scales the chance of every rule, in percent, so that both plain and crowded shops come up.
    density: i64,
    resources: usize,
}

impl Maker {
    fn maybe(
        &mut self,
        percent: i64,
        object: &mut Value,
        field: &str,
        value: impl FnOnce(&mut Self) -> Value,
    ) {
        if self.dice.chance(percent * self.density / 100) {
            object[field] = value(self);
        }
    }

    fn list(&mut self, least: i64, most: i64, mut item: impl FnMut(&mut Self, usize) -> Value) -> Value {
        (0..self.dice.roll(least..=most) as usize).map(|index| item(self, index)).collect()
    }

    fn number(&mut self, least: i64, most: i64) -> Value {
        json!(self.dice.roll(least..=most))
    }

    fn family(&mut self) -> Value {
        json!(self.dice.pick(&FAMILIES))
    }

    fn resource_id(&mut self) -> Value {
        json!(format!("R{}", self.dice.below(self.resources)))
    }

    /// Spans in order, some of which touch.
    fn spans(&mut self, most: i64, longest: i64) -> Value {
        let mut to = 0;
        self.list(1, most, |maker, _| {
            let from = to + maker.dice.roll(0..=12);
            to = from + maker.dice.roll(1..=longest);
            json!({ "from": from, "to": to })
        })
    }

    fn problem(&mut self) -> Value {
        let mut problem = json!({ "timeUnit": self.dice.pick(&["second", "minute", "hour", "hour"]) });
        let mut calendars = [json!({ "closed": self.spans(5, 6) }), json!({ "closed": self.spans(3, 10) })];
        self.maybe(15, &mut calendars[1], "open", |maker| maker.spans(12, 40));
        if problem["timeUnit"] == "hour" {
            // Both dates lie just before a clock change.
            problem["start"] = json!(self.dice.pick(&["2027-03-26T05:00", "2027-10-29"]));
            problem["timeZone"] = json!("Europe/Berlin");
            for calendar in &mut calendars {
                let (from, to) = self.dice.pick(&[
                    ("06:00", "22:00"),
                    ("08:00", "16:30"),
                    ("20:00", "10:00"),
                    ("00:00", "24:00"),
                ]);
                calendar["weekly"] =
                    json!([{ "days": ["mon", "tue", "thu", "fri", "sat"], "from": from, "to": to }]);
            }
        }
        (calendars[0]["id"], calendars[1]["id"]) = (json!("C0"), json!("C1"));
        problem["calendars"] = json!(calendars);
        problem["setups"] = self.list(2, 2, Self::table);
        problem["resources"] = (0..self.resources).map(|index| self.resource(index)).collect();
        self.maybe(25, &mut problem, "routes", |maker| maker.list(1, 4, Self::route));
        self.maybe(8, &mut problem, "horizon", |maker| maker.number(40, 200));
        self.maybe(15, &mut problem, "period", |maker| maker.number(4, 24));
        let mut jobs: Vec<Value> = Vec::new();
        for _ in 0..self.dice.roll(1..=5) {
            jobs.push(self.job(&jobs));
        }
        problem["jobs"] = json!(jobs);
        if self.dice.chance(75) {
            problem["objective"] = self.list(1, 3, |maker, _| {
                let [first, second] = [(); 2].map(|()| maker.dice.pick(&Measure::ALL).word());
                if maker.dice.chance(60) {
                    json!(first)
                } else {
                    json!({ first: 1, second: 0.5, "dropped": 1 })
                }
            });
        }
        problem
    }

    fn table(&mut self, index: usize) -> Value {
        let rule = |maker: &mut Self, _| {
            let mut rule = if maker.dice.chance(50) {
                json!({ "time": maker.number(0, 4) })
            } else {
                json!({ "add": maker.number(-2, 3) })
            };
            maker.maybe(35, &mut rule, "from", Self::family);
            maker.maybe(35, &mut rule, "to", Self::family);
            maker.maybe(25, &mut rule, "same", |_| json!(true));
            rule
        };
        let cell = |maker: &mut Self, _| if maker.dice.chance(25) { Value::Null } else { maker.number(0, 5) };
        let matrix = self.list(2, 2, |maker, _| maker.list(2, 2, cell));
        json!({ "id": format!("T{index}"), "families": FAMILIES[..2], "matrix": matrix, "rules": self.list(0, 3, rule) })
    }

    fn resource(&mut self, index: usize) -> Value {
        let group = ["even", "odd"][index % 2];
        let mut resource =
            json!({ "id": format!("R{index}"), "group": group, "skills": { "weld": 2 - index % 3 } });
        let size = if self.dice.chance(20) { "capacity" } else { "units" };
        if size == "capacity" {
            resource[size] = if self.dice.chance(25) { json!("unlimited") } else { self.number(1, 3) };
        } else {
            self.maybe(35, &mut resource, size, |maker| maker.number(2, 3));
            self.maybe(12, &mut resource, "carousel", |_| json!(true));
            self.maybe(15, &mut resource, "moveTime", |maker| maker.number(1, 4));
        }
        self.maybe(35, &mut resource, "calendar", |maker| json!(maker.dice.pick(&["C0", "C1"])));
        self.maybe(15, &mut resource, "downtime", |maker| maker.spans(3, 5));
        self.maybe(20, &mut resource, "changes", |maker| {
            let mut changes = maker.spans(3, 15);
            for change in changes.as_array_mut().unwrap() {
                match maker.dice.chance(50) {
                    true => change["speed"] = json!(maker.dice.pick(&[0.5, 0.7, 1.25, 2.0])),
                    false => change[size] = maker.number(0, 3),
                }
            }
            changes
        });
        self.maybe(40, &mut resource, "setups", |maker| json!(maker.dice.pick(&["T0", "T1"])));
        self.maybe(25, &mut resource, "initialFamily", Self::family);
        self.maybe(35, &mut resource, "setupAhead", |_| json!(true));
        let others: Vec<_> =
            (0..self.resources).filter(|&other| other != index).map(|other| format!("R{other}")).collect();
        self.maybe(15, &mut resource, "setupCrew", |maker| match maker.dice.below(4) {
            0 => json!({ "anyOf": others, "count": maker.dice.pick(&[1, 1, 2]) }),
            _ => json!(maker.dice.pick(&others)),
        });
        resource
    }

    fn route(&mut self, _: usize) -> Value {
        let mut route = json!({ "from": self.resource_id(), "to": self.resource_id() });
        match self.dice.chance(25) {
            true => route["forbidden"] = json!(true),
            false => route["time"] = self.number(1, 5),
        }
        route
    }

    fn job(&mut self, earlier: &[Value]) -> Value {
        let mut job = json!({ "id": format!("J{}", earlier.len()) });
        self.maybe(60, &mut job, "family", Self::family);
        self.maybe(30, &mut job, "release", |maker| maker.number(-3, 15));
        self.maybe(65, &mut job, "due", |maker| maker.number(-5, 60));
        self.maybe(40, &mut job, "weight", |maker| json!(maker.dice.pick(&[0.0, 0.5, 2.0, 3.0])));
        self.maybe(30, &mut job, "earlyWeight", |maker| json!(maker.dice.pick(&[0.5, 1.0, 4.0])));
        self.maybe(8, &mut job, "deadline", |maker| maker.number(15, 120));
        self.maybe(10, &mut job, "priority", |maker| maker.number(1, 3));
        self.maybe(15, &mut job, "dropPenalty", |maker| maker.number(0, 40));
        self.maybe(30, &mut job, "quantity", |maker| maker.number(2, 6));
        if job["quantity"].is_number() {
            let splits = [json!("auto"), json!({ "size": 2 }), json!({ "parts": 2 }), json!({ "size": 1.5 })];
            self.maybe(55, &mut job, "split", |maker| maker.dice.pick(&splits));
        }
        let other = (!earlier.is_empty() && self.dice.chance(25)).then(|| self.dice.pick(earlier));
        if let Some(other) = &other {
            self.maybe(40, &mut job, "after", |_| json!([other["id"]]));
            if other["dropPenalty"].is_number() {
                job["dropPenalty"] = self.number(0, 40);
            }
        }
        let split = !job["split"].is_null();
        job["operations"] = self.list(1, 4, |maker, index| maker.operation(index, other.as_ref(), split));
        job
    }

    fn operation(&mut self, index: usize, other: Option<&Value>, split: bool) -> Value {
        let mut op =
            if self.dice.chance(35) { json!({ "modes": self.list(1, 3, Self::mode) }) } else { self.mode(0) };
        op["id"] = json!(format!("o{index}"));
        self.maybe(8, &mut op, "release", |maker| maker.number(0, 25));
        self.maybe(15, &mut op, "family", Self::family);
        self.maybe(3, &mut op, "deadline", |maker| maker.number(15, 120));
        self.maybe(20, &mut op, "pausable", |_| json!(false));
        self.maybe(40, &mut op, "after", |maker| {
            let most = if index > 0 || other.is_some() { 2 } else { 0 };
            maker.list(0, most, |maker, _| match other.filter(|_| index == 0 || maker.dice.chance(40)) {
                Some(other) => maker.link(json!({ "job": other["id"], "op": "o0" })),
                None => {
                    let earlier = maker.dice.below(index);
                    maker.link(json!({ "op": format!("o{earlier}") }))
                }
            })
        });
        let modes = op["modes"].as_array().map_or(1, Vec::len);
        let first = op["needs"][0].as_str().filter(|need| need.starts_with('R')).map(String::from);
        self.maybe(7, &mut op, "pin", |maker| {
            let mut pin = json!({});
            maker.maybe(55, &mut pin, "start", |maker| maker.number(10 * index as i64, 60));
            maker.maybe(40, &mut pin, "mode", |maker| json!(maker.dice.below(modes)));
            if let Some(resource) = first {
                maker.maybe(30, &mut pin, "uses", |_| json!([{ "resource": resource, "unit": 0 }]));
            }
            if split && maker.dice.chance(70) {
                pin["batch"] = maker.number(0, 1);
            }
            pin
        });
        op
    }

    fn link(&mut self, mut link: Value) -> Value {
        self.maybe(45, &mut link, "type", |maker| json!(maker.dice.pick(&["FS", "SS", "FF", "SF"])));
        self.maybe(40, &mut link, "min", |maker| maker.number(-2, 5));
        self.maybe(15, &mut link, "max", |maker| maker.number(5, 20));
        link
    }

    fn mode(&mut self, _: usize) -> Value {
        let duration = match self.dice.below(10) {
            0 => json!(0),
            1 => json!(self.dice.pick(&[0.5, 1.025, 2.75])),
            _ => self.number(1, 7),
        };
        let needs = self.dice.pick(&[0, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2]);
        let mut mode = json!({ "duration": duration, "needs": self.list(needs, needs, Self::need) });
        self.maybe(25, &mut mode, "perUnit", |maker| json!(maker.dice.pick(&[0.25, 0.5, 1.0])));
        self.maybe(if needs > 0 { 30 } else { 0 }, &mut mode, "setup", |maker| maker.number(1, 3));
        self.maybe(12, &mut mode, "lagAfter", |maker| maker.number(1, 4));
        self.maybe(25, &mut mode, "cost", |maker| maker.number(1, 9));
        self.maybe(10, &mut mode, "family", Self::family);
        mode
    }

    fn need(&mut self, place: usize) -> Value {
        match self.dice.below(12) {
            0 => json!(self.dice.pick(&["even", "odd"])),
            1 => json!({ "skill": "weld", "level": self.dice.roll(1..=2) }),
            2 => json!({ "skill": "weld", "count": if place == 0 { 2 } else { 1 } }),
            3 | 4 => json!({ "anyOf": self.list(2, 3, |maker, _| maker.resource_id()) }),
            _ if place > 0 && self.dice.chance(70) => json!({ "anyOf": ["R1", "R0"] }),
            _ => self.resource_id(),
        }
    }
}
