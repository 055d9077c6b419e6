//! Lengths of time: `1:30`, `1h30`, `1,5 Std.`, `2 days 4:00`, `PT1H30M`.

use crate::io::text::{is_one_of, key};
use crate::model::problem::TimeUnit;
use crate::time::parse_duration;

const UNIT_WORDS: [(TimeUnit, &str); 4] = [
    (
        TimeUnit::Second,
        "s sec secs second seconds sek sekunde sekunden seg segs segundo segundos seconde secondes seconden sekundy sekund",
    ),
    (TimeUnit::Minute, "m mn min mins minute minutes minuten minuto minutos minuut minuty minut minutach"),
    (
        TimeUnit::Hour,
        "h hr hrs hs hour hours std stunde stunden hora horas heure heures u uur uren godz godzina godziny godzin godzinach rbh",
    ),
    (TimeUnit::Day, "d day days tag tage tagen dia dias j jour jours dag dagen dzien dni"),
];

/// The unit that a word in lower case without accents names.
pub fn unit(word: &str) -> Option<TimeUnit> {
    UNIT_WORDS.iter().find(|(_, words)| is_one_of(word, words)).map(|(unit, _)| *unit)
}

pub fn symbol(unit: TimeUnit) -> &'static str {
    ["s", "min", "h", "d"][unit as usize]
}

/// The seconds of a text that states its own units. `clock` is the seconds of the 1 in `1:30`, and
/// `number` reads the numbers.
pub fn parse(text: &str, clock: f64, number: &mut dyn FnMut(&str) -> Option<f64>) -> Option<f64> {
    if text.starts_with(['P', 'p']) {
        return parse_duration(text);
    }
    let unsigned = text.strip_prefix(['-', '−']);
    let mut rest = unsigned.unwrap_or(text).trim_start();
    let (mut total, mut larger) = (0.0, None);
    while !rest.is_empty() {
        let (digits, after) = rest
            .split_at(rest.find(|c: char| !c.is_ascii_digit() && !".,:".contains(c)).unwrap_or(rest.len()));
        let (word, after) = after.split_at(after.find(|c: char| c.is_ascii_digit()).unwrap_or(after.len()));
        let named = match word.trim_matches([' ', '.', ',']) {
            "" => None,
            "'" | "′" => Some(60.0),
            "\"" | "''" | "″" => Some(1.0),
            word if word.chars().all(char::is_alphabetic) => Some(unit(&key(word))?.seconds() as f64),
            _ => return None,
        };
        let size = if digits.contains(':') {
            total += sexagesimal(digits, named.unwrap_or(clock))?;
            1.0
        } else {
            // In 1h30, the last number is of the next smaller unit.
            let size =
                named.or(larger.map(|larger: f64| if larger > 3600.0 { 3600.0 } else { larger / 60.0 }))?;
            total += number(digits)? * size;
            size
        };
        if size < 1.0 || larger.is_some_and(|larger| size >= larger) {
            return None;
        }
        (rest, larger) = (after, Some(size));
    }
    larger.map(|_| if unsigned.is_some() { -total } else { total })
}

fn sexagesimal(text: &str, first: f64) -> Option<f64> {
    let parts: Vec<f64> =
        text.split(':').map(|part| part.replace(',', ".").parse().ok()).collect::<Option<_>>()?;
    match parts[..] {
        [large, small] if large.fract() == 0.0 && small < 60.0 => Some(large * first + small * first / 60.0),
        [hours, minutes, seconds] if hours.fract() == 0.0 && minutes < 60.0 && seconds < 60.0 => {
            Some(hours * 3600.0 + minutes * 60.0 + seconds)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    fn read(text: &str) -> Option<f64> {
        super::parse(text, 3600.0, &mut |digits| digits.replace(',', ".").parse().ok())
    }

    #[test]
    fn an_hour_and_a_half_in_every_spelling() {
        for text in [
            "1:30",
            "01:30:00",
            "1h30",
            "1h 30m",
            "1,5 Std.",
            "90 min",
            "90'",
            "1:30 h",
            "PT1H30M",
            "1 godz. 30 min",
        ] {
            assert_eq!(read(text), Some(5400.0), "{text}");
        }
        assert_eq!(read("1 day, 2:30:00"), Some(95_400.0));
        assert_eq!(read("1:30 min"), Some(90.0));
    }

    #[test]
    fn other_text_is_no_duration() {
        for text in
            ["", "90", "tbd", "about 4h", "1:75", "2-3 h", "2 weeks", "30m 1h", "1h 1h", "5s 3", "h", "1 2"]
        {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
