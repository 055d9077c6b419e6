//! The dice, dates and names that all the generators draw on.

use std::ops::RangeInclusive;

use jiff::{ToSpan, civil::Date};
use rand::{Rng, SeedableRng};
use serde_json::{Value, json};

use super::Size;
use crate::search::Random;

/// Every factory starts on this Monday.
const MONDAY: Date = jiff::civil::date(2027, 3, 1);

pub(super) struct Draft {
    random: Random,
    pub(super) size: Size,
}

impl Draft {
    pub(super) fn new(seed: u64, size: Size) -> Self {
        Self {
            random: Random::seed_from_u64(seed),
            size: Size { width: size.width.max(1), weeks: size.weeks.max(1) },
        }
    }

    pub(super) fn between(&mut self, range: RangeInclusive<usize>) -> usize {
        self.random.random_range(*range.start() as u64..=*range.end() as u64) as usize
    }

    pub(super) fn chance(&mut self, percent: usize) -> bool {
        self.between(1..=100) <= percent
    }

    pub(super) fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.between(0..=items.len() - 1)].clone()
    }

    /// A few different items, in random order.
    pub(super) fn sample<T: Clone>(&mut self, items: &[T], count: usize) -> Vec<T> {
        let mut chosen = Vec::new();
        while chosen.len() < count.min(items.len()) {
            let index = self.between(0..=items.len() - 1);
            if !chosen.contains(&index) {
                chosen.push(index);
            }
        }
        chosen.into_iter().map(|index| items[index].clone()).collect()
    }

    /// The ids of the machines of one kind, of which the narrowest factory has `count`.
    pub(super) fn fleet(&self, kind: &str, count: usize) -> Vec<String> {
        match count * self.size.width {
            1 => vec![kind.into()],
            count => (1..=count).map(|number| format!("{kind} {number}")).collect(),
        }
    }

    /// Each order's number and week, when the narrowest factory takes `weekly` orders a week.
    pub(super) fn orders(&self, weekly: usize) -> impl Iterator<Item = (usize, usize)> + use<> {
        let weekly = weekly * self.size.width;
        (0..weekly * self.size.weeks).map(move |number| (number, number / weekly))
    }
}

/// The date of a working day, counted from the Monday of a week.
pub(super) fn workday(week: usize, day: usize) -> String {
    (MONDAY + ((7 * (week + day / 5) + day % 5) as i64).days()).to_string()
}

/// A time of day on a working day.
pub(super) fn at(week: usize, day: usize, time: &str) -> String {
    format!("{}T{time}", workday(week, day))
}

/// A calendar that is open at these times from Monday to Friday.
pub(super) fn weekdays(id: &str, shifts: &[(&str, &str)]) -> Value {
    let days = ["mon", "tue", "wed", "thu", "fri"];
    let weekly: Vec<_> =
        shifts.iter().map(|(from, to)| json!({ "days": days, "from": from, "to": to })).collect();
    json!({ "id": id, "weekly": weekly })
}

/// A resource for each id, all with the fields of `like`.
pub(super) fn resources(ids: &[String], like: Value) -> Vec<Value> {
    let named = |id: &String| {
        let mut resource = like.clone();
        resource["id"] = json!(id);
        resource
    };
    ids.iter().map(named).collect()
}
