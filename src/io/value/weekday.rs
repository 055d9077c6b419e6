//! The days of the week in seven languages. Monday is 0.

use crate::io::text::{is_one_of, words};

/// A language a line. Abbreviations clash between them, so several days are read in one language.
pub const LANGUAGES: [&str; 7] = [
    "monday mon mo|tuesday tue tues tu|wednesday wed we|thursday thu thur thurs th|friday fri fr|saturday sat sa|sunday sun su",
    "montag mo|dienstag di|mittwoch mi|donnerstag do|freitag fr|samstag sa|sonntag so",
    "segunda seg|terca ter|quarta qua|quinta qui|sexta sex|sabado sab|domingo dom",
    "maandag ma|dinsdag di|woensdag wo|donderdag do|vrijdag vr|zaterdag za|zondag zo",
    "lunes lun lu|martes mar ma|miercoles mie mi|jueves jue ju|viernes vie vi|sabado sab sa|domingo dom do",
    "lundi lun lu|mardi mar ma|mercredi mer me|jeudi jeu je|vendredi ven ve|samedi sam sa|dimanche dim di",
    "poniedzialek pon pn|wtorek wt|sroda sr|czwartek czw cz|piatek pt pia|sobota sob so sb|niedziela niedz nie nd ndz",
];

pub fn in_language(word: &str, language: &str) -> Option<usize> {
    language.split('|').position(|names| is_one_of(word, names))
}

pub fn is_weekday(word: &str) -> bool {
    word == "feira" || LANGUAGES.iter().any(|language| in_language(word, language).is_some())
}

/// The days of a text such as `Mon-Fri`, `Sa, So`, `lundi à jeudi` or `daily`.
/// `Ma` is Monday in Dutch and Tuesday in French, so the language is the one that reads most of `beside`.
pub fn parse_days(text: &str, beside: &[String]) -> Option<Vec<usize>> {
    let readings = LANGUAGES.iter().filter_map(|language| Some((days_in(text, language)?, language)));
    let misses = |language: &str| beside.iter().filter(|other| days_in(other, language).is_none()).count();
    readings.min_by_key(|(_, language)| misses(language)).map(|(days, _)| days)
}

fn days_in(text: &str, language: &str) -> Option<Vec<usize>> {
    let mut all =
        words(&text.to_lowercase().replace("-feira", "").replace(['-', '–'], " to ").replace("t/m", "to"));
    all.retain(|word| !is_one_of(word, "and und e y et en i"));
    let whole = all.concat();
    if is_one_of(&whole, "daily everyday all taglich todos diario touslesjours dagelijks codziennie") {
        return Some((0..7).collect());
    } else if is_one_of(&whole, "weekdays workdays diasuteis laborables joursouvres werkdagen dnirobocze") {
        return Some((0..5).collect());
    } else if is_one_of(&whole, "weekend weekends wochenende") {
        return Some(vec![5, 6]);
    }
    let (mut days, mut until) = (Vec::new(), false);
    for word in &all {
        let Some(day) = in_language(word, language) else {
            until = Some(true)
                .filter(|_| is_one_of(word, "to through bis a au ate tot do") && !days.is_empty())?;
            continue;
        };
        while let Some(next) = days.last().map(|last| (last + 1) % 7).filter(|&next| until && next != day) {
            days.push(next);
        }
        days.push(day);
        until = false;
    }
    (!days.is_empty() && !until).then_some(days)
}

#[cfg(test)]
mod tests {
    use super::parse_days;

    #[test]
    fn ranges_and_lists() {
        for text in ["Mon-Thu", "Mo, Di, Mi, Do", "segunda-feira a quinta-feira", "ma t/m do", "pn do czw"] {
            assert_eq!(parse_days(text, &[]), Some(vec![0, 1, 2, 3]), "{text}");
        }
        assert_eq!(parse_days("Sat–Mon", &[]), Some(vec![5, 6, 0]));
        assert_eq!(
            ["Wo", "Lu"].map(|beside| parse_days("Ma", &[beside.into()])),
            [Some(vec![0]), Some(vec![1])]
        );
        assert_eq!(["", "Mon-", "Mon, Fry"].map(|text| parse_days(text, &[])), [None, None, None]);
    }
}
