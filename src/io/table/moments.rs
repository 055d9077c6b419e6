//! Reads one cell as a moment or a time of day. The order of day and month is never guessed.

use jiff::civil::Date;

use super::grid::Spot;
use super::habits::Order;
use super::reader::Reader;
use crate::io::DateOrder;
use crate::io::sheet::{Cell, wall_clock};
use crate::io::value::date::{self, Spelled};
use crate::io::value::duration;
use crate::io::value::number::tidy;
use crate::model::problem::Moment;
use crate::model::suggest::quoted;
use crate::time::DAY;

const NOT_A_DATE: &str =
    "is not a date. Write one such as 2027-03-15 or 2027-03-15 14:00, or leave the cell empty.";

impl Reader<'_> {
    pub fn moment(&mut self, spot: Option<Spot>) -> Option<Moment> {
        let spot = spot?;
        let text = match spot.cell() {
            Cell::Date(days) => return self.serial(spot, *days),
            Cell::Number(value) if (19_900_101.0..21_000_101.0).contains(value) && !self.exact => spot.text(),
            Cell::Number(value) if value.is_finite() => return self.offset(spot, *value),
            Cell::Text(text) => text.to_string(),
            _ => return self.refuse(spot, "bad-date", NOT_A_DATE),
        };
        if self.exact && jiff::fmt::temporal::Pieces::parse(&text).is_ok() {
            self.has_dates = true;
            return Some(text.into());
        }
        if let Some(found) = date::parse(&text) {
            return self.spelled(spot, &found);
        }
        if let Some(value) = self.digits(spot, &text) {
            return self.offset(spot, value);
        }
        match duration::parse(&text, 3600.0, &mut |digits| self.digits(spot, digits))
            .filter(|_| !text.contains(':'))
        {
            Some(seconds) => Some(tidy(seconds / self.unit.seconds() as f64).into()),
            None => self.refuse(spot, "bad-date", NOT_A_DATE),
        }
    }

    fn offset(&mut self, spot: Spot, value: f64) -> Option<Moment> {
        if spot.about().has_serials && spot.about().heading.unit.is_none() && !self.exact {
            self.note_column(spot, "Numbers such as 46400 were read as spreadsheet dates");
            return self.serial(spot, value);
        }
        if !self.exact {
            self.note_column(spot, "Numbers in place of dates were read as time since the start of the plan");
        }
        let unit = self.column_unit(spot, value)?;
        Some(
            if unit == self.unit {
                value
            } else {
                tidy(value * unit.seconds() as f64 / self.unit.seconds() as f64)
            }
            .into(),
        )
    }

    fn serial(&mut self, spot: Spot, days: f64) -> Option<Moment> {
        self.has_dates = true;
        wall_clock(days)
            .map(|wall| date::iso(wall).into())
            .or_else(|| self.refuse(spot, "bad-date", NOT_A_DATE))
    }

    fn spelled(&mut self, spot: Spot, found: &Spelled) -> Option<Moment> {
        let day = self.day(spot, found)?;
        if day.year() <= 1900 {
            self.note_column(spot, "Dates of 1900 or before were read as no date");
            return None;
        }
        self.has_dates = true;
        Some(Moment::Text(match found.time {
            None => day.to_string(),
            Some(0) if !spot.about().has_times && found.offset.is_empty() && !self.exact => {
                self.note_column(spot, "Dates that all show 00:00 were read as whole days");
                day.to_string()
            }
            Some(DAY) => format!("{}T00:00{}", day.tomorrow().unwrap_or(day), found.offset),
            Some(time) => format!("{day}T{}{}", date::clock(time), found.offset),
        }))
    }

    /// The day that a cell or a header spells.
    pub fn day(&mut self, spot: Spot, found: &Spelled) -> Option<Date> {
        let order = self.date_order(spot, found);
        let Some(day) = found.day(order, self.near) else {
            let how = match self.options.date_order {
                Some(DateOrder::Dmy) => " with the day first. Correct it, or the date order.",
                Some(DateOrder::Mdy) => " with the month first. Correct it, or the date order.",
                None => ". Correct it.",
            };
            return self.refuse(spot, "bad-date", &format!("is no day of the calendar{how}"));
        };
        if found.year.is_none() {
            self.report.note_each(
                "Dates without a year were given the nearest one",
                format!("{} is {day}", quoted(&spot.text())),
            );
        }
        Some(day)
    }

    fn date_order(&mut self, spot: Spot, found: &Spelled) -> DateOrder {
        if found.is_ambiguous() || found.shows().is_some() {
            self.report.depends_on("dateOrder");
        }
        if let Some(order) = self.options.date_order {
            return order;
        }
        if !found.is_ambiguous() && found.shows().is_none() {
            return DateOrder::Dmy;
        }
        let own = self.habits[spot.line.table.source.file].date_order();
        let others = || {
            self.habits.iter().filter_map(|habits| {
                if let Order::Proved(order, proof) = habits.date_order() {
                    Some((order, proof))
                } else {
                    None
                }
            })
        };
        let agreed = others().next().filter(|first| others().all(|other| other.0 == first.0));
        match (own, agreed) {
            (Order::Mixed(day_first, month_first), _) => {
                let (day_first, month_first) = (quoted(day_first), quoted(month_first));
                let rest = format!("cannot be read, because {day_first} has the day first and {month_first} the month. Write all dates one way.");
                self.report.fault_once(spot.issue("mixed-date-order", &rest));
                found.shows().unwrap_or(DateOrder::Dmy)
            }
            (Order::Unknown, _) if found.dotted => {
                self.report.note("Dates with points were read day first (--date-order sets the order)");
                DateOrder::Dmy
            }
            (Order::Proved(order, proof), _) | (Order::Unknown, Some((order, proof))) => {
                if found.is_ambiguous() && self.noted.insert((spot.line.table.number, usize::MAX, 0)) {
                    let first = if order == DateOrder::Dmy { "day" } else { "month" };
                    self.report.note(format!("Dates were read {first} first, as {} shows", quoted(proof)));
                }
                found.shows().unwrap_or(order)
            }
            (Order::Unknown, None) => found.shows().unwrap_or_else(|| {
                let rest = "may have the day or the month first, and no other date settles it. Choose the date order: --date-order dmy or --date-order mdy.";
                self.report.fault_once(spot.issue("ambiguous-date", rest));
                DateOrder::Dmy
            }),
        }
    }

    /// Seconds after midnight.
    pub fn time_of_day(&mut self, spot: Spot) -> Option<i64> {
        let seconds = match spot.cell() {
            Cell::Time(days) => Some((days * 86_400.0).round() as i64),
            Cell::Number(days) if *days < 1.0 => Some((days * 86_400.0).round() as i64),
            Cell::Number(hours) if hours.fract() == 0.0 => Some((hours * 3600.0) as i64),
            Cell::Text(text) => date::time_of_day(text),
            _ => None,
        };
        seconds.filter(|seconds| (0..=DAY).contains(seconds)).or_else(|| {
            self.refuse(spot, "bad-time", "is not a time of day. Write one such as 06:00 or 14:30.")
        })
    }
}
