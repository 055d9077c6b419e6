//! Numbers with either decimal mark, and any separator of thousands.

use crate::io::Decimal;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    /// It has one reading, and may show which mark its writer uses.
    Sure(f64, Option<Decimal>),
    /// As in `1.590`: `mark` is either the decimal mark, or separates thousands.
    Either { mark: Decimal, fraction: f64, whole: f64 },
}

pub fn parse(text: &str) -> Option<Number> {
    // SAP writes the minus sign last.
    let unsigned = text.strip_prefix(['-', '−']).or_else(|| text.strip_suffix('-'));
    let sign = if unsigned.is_some() { -1.0 } else { 1.0 };
    let text = unsigned.unwrap_or_else(|| text.strip_prefix('+').unwrap_or(text));
    let value =
        |digits: &str| digits.parse::<f64>().ok().filter(|value| value.is_finite()).map(|value| sign * value);
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if is_digits(text) {
        return Some(Number::Sure(value(text)?, None));
    }
    if !text.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == ',') {
        return None;
    }
    if text.contains(['e', 'E']) {
        return Some(Number::Sure(value(&text.replace(',', "."))?, None));
    }
    // The common case, without allocation: one mark, which cannot be one of thousands.
    if let Some((whole, fraction)) = text.split_once(['.', ',']).filter(|(whole, fraction)| {
        fraction.len() != 3 && is_digits(whole) && is_digits(fraction) && text.len() < 16
    }) {
        let mark = if text.contains('.') { Decimal::Point } else { Decimal::Comma };
        let digits = whole
            .bytes()
            .chain(fraction.bytes())
            .fold(0_u64, |sum, digit| sum * 10 + u64::from(digit - b'0'));
        return (text.len() > 1).then(|| {
            Number::Sure(sign * digits as f64 / 10_u64.pow(fraction.len() as u32) as f64, Some(mark))
        });
    }
    let read = |mark: char, other: char| {
        let (whole, fraction) = text.split_once(mark).unwrap_or((text, ""));
        let groups: Vec<&str> = whole.split([other, ' ', '\'', '’']).collect();
        let grouped = (1..=3).contains(&groups[0].len())
            && !groups[0].starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3);
        let fits = (groups.len() == 1 || grouped)
            && groups.iter().all(|group| is_digits(group))
            && is_digits(fraction);
        value(&format!("{}.{fraction}", groups.concat())).filter(|_| fits)
    };
    Some(match (read('.', ','), read(',', '.')) {
        (None, None) => return None,
        (Some(value), None) => Number::Sure(value, Some(Decimal::Point)),
        (None, Some(value)) => Number::Sure(value, Some(Decimal::Comma)),
        (Some(one), Some(other)) if one == other => Number::Sure(one, None),
        (Some(fraction), Some(whole)) if text.contains('.') => {
            Number::Either { mark: Decimal::Point, fraction, whole }
        }
        (Some(whole), Some(fraction)) => Number::Either { mark: Decimal::Comma, fraction, whole },
    })
}

/// Removes the noise that binary arithmetic leaves in a short decimal.
pub fn tidy(value: f64) -> f64 {
    let rounded = (value * 1e9).round() / 1e9;
    if (rounded - value).abs() <= value.abs() * 1e-13 { rounded } else { value }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn most_spellings_have_one_reading() {
        for text in ["1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1'234.5", "1.2345E+03", "+1234.50"]
        {
            assert!(matches!(parse(text), Some(Number::Sure(1234.5, _))), "{text}");
        }
        assert_eq!(parse("0,250"), Some(Number::Sure(0.25, Some(Decimal::Comma))));
        assert_eq!(parse("1.000.000"), Some(Number::Sure(1e6, Some(Decimal::Comma))));
        assert_eq!(parse("5-"), Some(Number::Sure(-5.0, None)));
    }

    #[test]
    fn three_digits_after_one_mark_have_two() {
        assert_eq!(
            parse("1.590"),
            Some(Number::Either { mark: Decimal::Point, fraction: 1.59, whole: 1590.0 })
        );
    }

    #[test]
    fn other_text_is_no_number() {
        for text in ["", "-", ".", "NaN", "inf", "1e999", "12 34", "1,2,3", "13.01.2027", "about 4", "4 5"] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
