//! Dates in any usual spelling. Which of two numbers is the day is left to whoever sees the whole file.

use jiff::civil::{Date, DateTime, Time};

use super::weekday::is_weekday;
use crate::io::DateOrder;
use crate::io::text::{is_one_of, words};
use crate::time::{DAY, parse_time_of_day};

/// A month is named by any of these, or by their first three letters or more.
const MONTHS: [&str; 12] = [
    "january januar janner janeiro enero janvier januari stycznia styczen",
    "february februar fevereiro febrero fevrier februari lutego luty",
    "march marz maerz mrz marco marzo mars maart mrt marca marzec",
    "april abril avril kwietnia kwiecien",
    "may mai maio mayo mei maja",
    "june juni junho junio juin czerwca czerwiec",
    "july juli julho julio juillet lipca lipiec",
    "august agosto aout augustus sierpnia sierpien",
    "september setembro septiembre septembre wrzesnia wrzesien",
    "october oktober outubro octubre octobre pazdziernika",
    "november novembro noviembre novembre listopada",
    "december dezember dezembro diciembre decembre grudnia grudzien",
];

/// A date as it is written.
#[derive(Clone, Debug, PartialEq)]
pub struct Spelled {
    pub year: Option<i16>,
    /// Day and month, in the order written if `open`, else in this order.
    numbers: (i16, i16),
    open: bool,
    /// Whether points separate its numbers, which only those who put the day first do.
    pub dotted: bool,
    /// Seconds after midnight.
    pub time: Option<i64>,
    /// `Z`, `+01:00` or nothing.
    pub offset: String,
}

impl Spelled {
    pub fn is_ambiguous(&self) -> bool {
        self.open && self.shows().is_none() && self.numbers.0 != self.numbers.1
    }

    /// The order that this date proves its writer to use.
    pub fn shows(&self) -> Option<DateOrder> {
        match self.numbers {
            (13.., _) if self.open => Some(DateOrder::Dmy),
            (_, 13..) if self.open => Some(DateOrder::Mdy),
            _ => None,
        }
    }

    /// The day, if there is one such. Without a year it is the one nearest to `near`.
    pub fn day(&self, order: DateOrder, near: Date) -> Option<Date> {
        let (first, second) = (self.numbers.0 as i8, self.numbers.1 as i8);
        let (day, month) =
            if self.open && order == DateOrder::Mdy { (second, first) } else { (first, second) };
        let years = self.year.map_or(near.year() - 1..=near.year() + 1, |year| year..=year);
        years
            .filter_map(|year| Date::new(year, month, day).ok())
            .min_by_key(|date| date.duration_since(near).abs())
    }
}

pub fn parse(text: &str) -> Option<Spelled> {
    if text.len() > 64 || !text.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let bytes = text.as_bytes();
    let is_clock = |at: &usize| bytes[*at - 1].is_ascii_digit() && matches!(bytes[*at], b':' | b'h');
    let clock = (1..bytes.len())
        .find(is_clock)
        .map(|at| text[..at].trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let (day, clock) = text.split_at(clock.unwrap_or(text.len()));
    let mut date = parse_day(day)?;
    if !clock.is_empty() {
        let (clock, offset) =
            clock.split_at(clock.find(['+', '-', 'Z']).or(clock.find("UTC")).unwrap_or(clock.len()));
        date.time = Some(time_of_day(clock)?);
        date.offset = offset.replace("UTC", "Z");
    }
    Some(date)
}

fn parse_day(text: &str) -> Option<Spelled> {
    let (mut numbers, mut month) = (Vec::new(), None);
    for word in words(text) {
        let names = |names: &&str| word.len() >= 3 && names.split(' ').any(|name| name.starts_with(&word));
        if word.bytes().all(|byte| byte.is_ascii_digit()) {
            numbers.push(word);
        } else if let Some(at) = MONTHS.iter().position(names) {
            month = Some(at as i16 + 1);
        } else if !is_one_of(&word, "t de of st nd rd th er r at um a as om") && !is_weekday(&word) {
            return None;
        }
    }
    if let [compact] = &numbers[..]
        && compact.len() == 8
    {
        numbers = [0..4, 4..6, 6..8].map(|part| compact[part].to_owned()).into();
    }
    let small = |digits: &String| {
        digits.parse::<i16>().ok().filter(|value| digits.len() <= 2 && (1..=31).contains(value))
    };
    let year = |digits: &String| match (digits.len(), digits.parse::<i16>().ok()?) {
        (2, year) => Some(2000 + year),
        (4, year) => Some(year),
        _ => None,
    };
    let (year, numbers, open) = match (&numbers[..], month) {
        ([y, m, d], None) if y.len() == 4 => {
            (Some(year(y)?), (small(d)?, small(m).filter(|&m| m <= 12)?), false)
        }
        ([a, b, y], None) => (Some(year(y)?), (small(a)?, small(b)?), true),
        // 13/01 and 13.01. are dates, but 13.01 is a number.
        ([a, b], None) if text.contains('/') || text.trim_end().ends_with('.') => {
            (None, (small(a)?, small(b)?), true)
        }
        ([y, d], Some(month)) if y.len() == 4 => (Some(year(y)?), (small(d)?, month), false),
        ([d, y], Some(month)) => (Some(year(y)?), (small(d)?, month), false),
        ([d], Some(month)) => (None, (small(d)?, month), false),
        _ => return None,
    };
    let dotted = open && !text.contains(['/', '-']) && text.contains('.');
    (numbers.0.min(numbers.1) <= 12).then_some(Spelled {
        year,
        numbers,
        open,
        dotted,
        time: None,
        offset: String::new(),
    })
}

/// Seconds after midnight in `6:00`, `6`, `06.00`, `14h30`, `2:30 PM` or `24:00`.
pub fn time_of_day(text: &str) -> Option<i64> {
    let text = text.to_ascii_lowercase();
    let clock = text.trim_end_matches(|c: char| !c.is_ascii_digit());
    let clock_parts: Vec<&str> = clock.trim().split([':', 'h', '.']).take(3).collect();
    let seconds =
        parse_time_of_day(&(clock_parts.join(":") + if clock_parts.len() == 1 { ":00" } else { "" }))?;
    match words(&text[clock.len()..]).concat().as_str() {
        "" | "h" | "uhr" | "uur" => Some(seconds),
        "am" if seconds < 13 * 3600 => Some(seconds % (DAY / 2)),
        "pm" if seconds < 13 * 3600 => Some(seconds % (DAY / 2) + DAY / 2),
        _ => None,
    }
}

/// `06:00`, or `06:00:30`.
pub fn clock(seconds: i64) -> String {
    let rest = if seconds % 60 == 0 { String::new() } else { format!(":{:02}", seconds % 60) };
    format!("{:02}:{:02}{rest}", seconds / 3600, seconds / 60 % 60)
}

/// The shortest ISO form: a bare date at midnight.
pub fn iso(wall: DateTime) -> String {
    match wall.time().duration_since(Time::midnight()).as_secs() {
        0 => wall.date().to_string(),
        seconds => format!("{}T{}", wall.date(), clock(seconds)),
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn one_day_in_every_spelling() {
        let spellings = "2027-03-13|2027/3/13|20270313|13.03.2027|13/3/27|3/13/2027|13-Mar-27|March 13th, 2027|\
                         Sat, 13 Mar 2027|13. März 2027|13 de março de 2027|13 marca 2027 r.|13 mrt|13.03.|13MAR2027";
        for text in spellings.split('|') {
            let found = parse(text).unwrap_or_else(|| panic!("{text}"));
            let order = found.shows().unwrap_or(DateOrder::Mdy);
            assert_eq!(found.day(order, date(2026, 12, 21)), Some(date(2027, 3, 13)), "{text}");
        }
    }

    #[test]
    fn a_time_may_follow() {
        for text in
            ["2027-03-13T14:30:00.000Z", "13.03.2027 14:30 Uhr", "3/13/2027 2:30 PM", "13/03/2027 à 14h30"]
        {
            assert_eq!(parse(text).unwrap().time, Some(52_200), "{text}");
        }
    }

    #[test]
    fn only_two_different_numbers_up_to_twelve_are_ambiguous() {
        let found = ["03/02/2027", "02/02/2027", "13/02/2027", "3 Feb 2027"]
            .map(|text| parse(text).unwrap().is_ambiguous());
        assert_eq!(found, [true, false, false, false]);
    }

    #[test]
    fn other_text_is_no_date() {
        for text in ["450", "7.5", "1:30", "M1", "13/13/2027", "ASAP", "Lathe 1 2 3", "2027-13-01", "May"] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
