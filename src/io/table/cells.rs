//! Reads one cell as a name, a number or a duration, and reports it where it is none.

use serde_json::Value;

use super::field::Field;
use super::grid::{Line, Spot};
use super::kind::Kind;
use super::reader::Reader;
use crate::io::Decimal;
use crate::io::sheet::Cell;
use crate::io::text::{is_one_of, key};
use crate::io::value::number::{self, Number, tidy};
use crate::io::value::{duration, list, truth};
use crate::model::Issue;
use crate::model::problem::{Duration, TimeUnit};
use crate::model::suggest::quoted;
use crate::time::parse_duration;

impl Reader<'_> {
    /// Reports the cell, and gives nothing.
    pub fn refuse<T>(&mut self, spot: Spot, code: &str, rest: &str) -> Option<T> {
        self.report.fault(spot.issue(code, rest));
        None
    }

    /// Reports an empty cell that the row cannot do without.
    pub fn missing(&mut self, line: Line, fields: &[Field], message: &str) {
        self.report.fault(Issue::new("missing-value", line.place_of(fields), message));
    }

    /// A cell's text, with any quotes still in it.
    pub fn text(&mut self, spot: Option<Spot>) -> Option<String> {
        match spot?.cell() {
            Cell::Error(_) => self.refuse(spot?, "bad-value", ""),
            _ => Some(spot?.text()),
        }
    }

    pub fn name(&mut self, spot: Option<Spot>) -> Option<String> {
        self.text(spot).map(|text| list::unquote(&text))
    }

    /// JSON where the cell is JSON, else its text.
    pub fn meta(&mut self, spot: Option<Spot>) -> Option<Box<Value>> {
        let text = self.text(spot)?;
        Some(Box::new(serde_json::from_str(&text).unwrap_or(Value::String(text))))
    }

    /// The `name` and `meta` that any row may carry.
    pub fn labels(&mut self, line: Line) -> (Option<String>, Option<Box<Value>>) {
        // An unquoted null would be an empty cell anywhere else.
        let meta = line.spots(Field::Meta).find(|spot| !spot.cell().is_empty());
        (self.name(line.get(Field::Name)), self.meta(meta))
    }

    pub fn truth(&mut self, spot: Option<Spot>) -> Option<bool> {
        truth(&spot?.text())
            .or_else(|| self.refuse(spot?, "bad-value", "is neither yes nor no. Write one of them."))
    }

    /// A number of 0 or more. It may come with a currency, a percent sign or a word for pieces.
    pub fn number(&mut self, spot: Option<Spot>) -> Option<f64> {
        let spot = spot?;
        let value = match spot.cell() {
            Cell::Number(value) if value.is_finite() => Some(*value),
            Cell::Text(text) => {
                let digits = text.trim_end_matches(|c: char| c.is_alphabetic() || " .%€$£".contains(c));
                let known = digits.len() == text.len()
                    || key(&text[digits.len()..]).is_empty()
                    || is_one_of(
                        &key(&text[digits.len()..]),
                        "pc pcs pieces ea st stk stuck un und uds pz pce pces stuks szt",
                    );
                let value =
                    self.digits(spot, digits.trim_start_matches(['€', '$', '£', ' '])).filter(|_| known);
                value.map(|value| if text.ends_with('%') { value / 100.0 } else { value })
            }
            _ => None,
        };
        match value {
            Some(value) if value < 0.0 => self.refuse(spot, "negative", "is negative. Write 0 or more."),
            None => self.refuse(spot, "bad-number", "is not a number. Write one such as 12 or 2.5."),
            value => value,
        }
    }

    /// A whole number of `least` or more.
    pub fn count(&mut self, spot: Option<Spot>, least: usize) -> Option<usize> {
        match self.number(spot)? {
            value if value.fract() == 0.0 && (least as f64..4e9).contains(&value) => Some(value as usize),
            _ => self.refuse(
                spot?,
                "bad-number",
                &format!("is not a whole number of {least} or more. Write one."),
            ),
        }
    }

    /// The number in `text`, which is all or part of the cell.
    pub fn digits(&mut self, spot: Spot, text: &str) -> Option<f64> {
        let (mark, fraction, whole) = match number::parse(text)? {
            Number::Sure(value, _) => return Some(value),
            Number::Either { mark, fraction, whole } => (mark, fraction, whole),
        };
        self.report.depends_on("decimal");
        let source = &spot.line.table.source;
        let is_fraction = match (
            self.options.decimal.or(self.habits[source.file].decimal()),
            source.separator,
        ) {
            (Some(decimal), _) => return Some(if decimal == mark { fraction } else { whole }),
            // Who writes 450 for 450.000 would write 1.59 for 1.590.
            _ if text.ends_with('0') && spot.about().has_plain_numbers => false,
            (_, Some(b',')) => mark == Decimal::Point,
            (_, Some(b';')) if mark == Decimal::Comma => true,
            _ => {
                let cure = format!(
                    "may be {fraction} or {whole}, and no other number settles it. Choose the decimal mark: --decimal point or --decimal comma."
                );
                self.report.fault_once(spot.issue("ambiguous-number", &cure));
                return Some(fraction);
            }
        };
        let value = if is_fraction { fraction } else { whole };
        self.report.note_each(
            "The decimal mark was judged from the look of the file (--decimal sets it)",
            format!("{} is {value}", quoted(text)),
        );
        Some(value)
    }

    pub fn duration(&mut self, spot: Option<Spot>) -> Option<Duration> {
        match self.signed_duration(spot)? {
            value if self.seconds(&value) < 0.0 => {
                self.refuse(spot?, "negative", "is negative. Write a time of 0 or more.")
            }
            value => Some(value),
        }
    }

    pub fn signed_duration(&mut self, spot: Option<Spot>) -> Option<Duration> {
        let spot = spot?;
        let seconds = match spot.cell() {
            Cell::Number(value) if value.is_finite() => return self.in_column_unit(spot, *value),
            // A day has 86,400 seconds, which no binary fraction divides evenly.
            Cell::Time(days) if days.is_finite() => Some((days * 86_400_000.0).round() / 1000.0),
            Cell::Text(text) if self.exact && parse_duration(text).is_some() => {
                return Some(text.to_string().into());
            }
            Cell::Text(text) => match self.digits(spot, text) {
                Some(value) => return self.in_column_unit(spot, value),
                None => {
                    let heading = &spot.about().heading;
                    let minutes_first = heading.minutes_first || heading.unit == Some(TimeUnit::Second);
                    if text.matches(':').count() == 1
                        && !minutes_first
                        && (heading.unit == Some(TimeUnit::Minute)
                            || spot.about().field == Some(Field::PerUnit))
                    {
                        self.note_column(spot, "A time such as 1:30 was read as hours and minutes (put \"mm:ss\" in the header if it is not)");
                    }
                    duration::parse(text, if minutes_first { 60.0 } else { 3600.0 }, &mut |digits| {
                        self.digits(spot, digits)
                    })
                }
            },
            _ => None,
        };
        seconds.map(|seconds| self.of_seconds(seconds)).or_else(|| {
            self.refuse(spot, "bad-duration", "is not a length of time. Write one such as 90, 1:30 or 1h30.")
        })
    }

    fn in_column_unit(&mut self, spot: Spot, value: f64) -> Option<Duration> {
        let unit = self.column_unit(spot, value)?;
        Some(if unit == self.unit { value.into() } else { self.of_seconds(value * unit.seconds() as f64) })
    }

    /// The unit of a plain number: its header's, else that of a unit column beside it, else the problem's.
    pub fn column_unit(&mut self, spot: Spot, value: f64) -> Option<TimeUnit> {
        let (table, heading) = (spot.line.table, &spot.about().heading);
        if self.exact && table.kind == Some(Kind::Matrix) {
            return Some(self.unit);
        }
        if heading.strange_unit {
            let place = format!("{}, column {}", table.source.label, table.title(spot.column));
            let message = "This column's unit is not seconds, minutes, hours or days for one lot or piece. Convert it, or name its unit with --unit.";
            self.report.fault(Issue::new("bad-unit", place, message));
        }
        let beside = match table.columns_of(Field::Unit) {
            [only] => Some(only),
            several => several.iter().find(|&&at| at == spot.column + 1),
        };
        if let (None, Some(beside)) =
            (heading.unit, beside.map(|&at| spot.line.at(at)).filter(|beside| beside.is_filled()))
        {
            return duration::unit(&key(&beside.text()))
                .or_else(|| self.refuse(beside, "bad-unit", "is not a unit of time. Write s, min, h or d."));
        }
        if heading.unit.is_none() && !self.unit_is_stated && value != 0.0 {
            self.note_column(
                spot,
                "Read as minutes, since no unit is named (a header such as \"Duration (h)\" names one)",
            );
        }
        Some(heading.unit.unwrap_or(self.unit))
    }

    /// Adds the cell's column to a note, once.
    pub fn note_column(&mut self, spot: Spot, text: &'static str) {
        let table = spot.line.table;
        if self.noted.insert((table.number, spot.column, text.len())) {
            self.report.note_each(
                text,
                if table.header.is_some() { table.title(spot.column) } else { table.source.name.clone() },
            );
        }
    }

    /// A number of the problem's unit where that is exact, else seconds as text.
    pub fn of_seconds(&self, seconds: f64) -> Duration {
        let seconds = tidy(seconds);
        let units = tidy(seconds / self.unit.seconds() as f64);
        if (units * 1e6).round() / 1e6 == units { units.into() } else { format!("{seconds}s").into() }
    }

    pub fn seconds(&self, duration: &Duration) -> f64 {
        match duration {
            Duration::Number(units) => units * self.unit.seconds() as f64,
            Duration::Text(text) => parse_duration(text).unwrap_or(0.0),
        }
    }
}
