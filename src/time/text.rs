//! Durations and times of day, read from and written as text.

use super::{DAY, Time};

/// The nearest whole second, halves up, as the decimal reads.
pub fn nearest_second(seconds: f64) -> Time {
    // A decimal half can come out a few ulps short in binary.
    (seconds + seconds.abs() * 8.0 * f64::EPSILON + 0.5).floor() as Time
}

/// Unrounded seconds in text such as `"90s"`, `"1.5h"`, `"1h 30m"`, `"-5m"` or `"PT1H30M"`.
pub fn parse_duration(text: &str) -> Option<f64> {
    let text = text.trim().to_ascii_lowercase();
    let (sign, text) = text.strip_prefix('-').map_or((1.0, text.as_str()), |rest| (-1.0, rest));
    let seconds = match text.strip_prefix('p').map(|iso| iso.split_once('t').ok_or(iso)) {
        None => sum_parts(text, 1..=DAY)?,
        // Before ISO's "T", an "M" means months, which have no fixed length.
        Some(Err(days)) => sum_parts(days, DAY..=DAY)?,
        Some(Ok(("", time))) => sum_parts(time, 1..=3600)?,
        Some(Ok((days, time))) => sum_parts(days, DAY..=DAY)? + sum_parts(time, 1..=3600)?,
    };
    Some(sign * seconds)
}

fn sum_parts(mut text: &str, units: std::ops::RangeInclusive<Time>) -> Option<f64> {
    let mut total = None;
    while !text.is_empty() {
        let (number, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.')?);
        let rest = rest.trim_start();
        let (word, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len()));
        let unit = match word {
            "s" | "sec" | "second" | "seconds" => 1,
            "m" | "min" | "minute" | "minutes" => 60,
            "h" | "hour" | "hours" => 3600,
            "d" | "day" | "days" => DAY,
            _ => return None,
        };
        let number: f64 = number.parse().ok().filter(|_| units.contains(&unit))?;
        total = Some(total.unwrap_or(0.0) + number * unit as f64);
        text = rest.trim_start();
    }
    total
}

/// Seconds after midnight in `"06:00"`, `"6:00:30"` or `"24:00"`.
pub fn parse_time_of_day(text: &str) -> Option<Time> {
    let number = |part: &str, digits: usize, most: Time| {
        let plain = (digits..=2).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
        part.parse::<Time>().ok().filter(|&value| plain && value <= most)
    };
    let mut parts = text.splitn(3, ':');
    let (hours, minutes) = (number(parts.next()?, 1, 24)?, number(parts.next()?, 2, 59)?);
    let seconds = hours * 3600 + minutes * 60 + parts.next().map_or(Some(0), |part| number(part, 2, 59))?;
    (seconds <= DAY).then_some(seconds)
}

/// A duration for people, such as `1 h 30 min`.
pub fn spell_duration(seconds: Time) -> String {
    let mut left = seconds.unsigned_abs();
    let mut parts = Vec::new();
    for (unit, word) in [(DAY as u64, "d"), (3600, "h"), (60, "min"), (1, "s")] {
        if left >= unit {
            parts.push(format!("{} {word}", left / unit));
            left %= unit;
        }
    }
    match seconds {
        0 => "0 s".into(),
        1.. => parts.join(" "),
        _ => format!("-{}", parts.join(" ")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_spelling_of_a_duration() {
        for text in ["5400s", "90m", "1.5h", "1h30m", " 1 h 30 min ", "PT1H30M", "P0DT90M", "0.0625d"] {
            assert_eq!(parse_duration(text), Some(5400.0), "{text}");
        }
        assert_eq!(parse_duration("P2D"), Some(172_800.0));
        assert_eq!(parse_duration("-5m"), Some(-300.0));
    }

    #[test]
    fn refuses_text_that_is_no_duration() {
        for text in ["", "45", "h", "1h30", "P", "PT", "P1M", "1,5h", "2 months", "1..5h", "1h-5m", "1é"] {
            assert_eq!(parse_duration(text), None, "{text}");
        }
    }

    #[test]
    fn rounds_halves_up_as_the_decimal_reads() {
        // In binary, 1.025 × 60 is just under 61.5.
        assert_eq!(nearest_second(1.025 * 60.0), 62);
        assert_eq!(nearest_second(61.499_999), 61);
        assert_eq!(nearest_second(-1.025 * 60.0), -61);
    }

    #[test]
    fn reads_times_of_day() {
        assert_eq!(["6:00", "06:00:30", "24:00"].map(parse_time_of_day), [21_600, 21_630, DAY].map(Some));
        assert_eq!(["6", "6:0", "24:01", "12:60", "+6:00", "6:00pm"].map(parse_time_of_day), [None; 6]);
    }
}
