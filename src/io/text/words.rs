//! Removes the differences that nobody sees, and those that nobody means.

/// Each combining accent, the letters that it goes on, and what they become. Full Unicode tables would
/// outweigh the rest of the readers.
const ACCENTS: [(char, &str, &str); 14] = [
    ('\u{300}', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
    ('\u{301}', "AEIOUYaeiouyCcLlNnRrSsZz", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"),
    ('\u{302}', "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"),
    ('\u{303}', "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
    ('\u{304}', "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
    ('\u{306}', "AaEeGgIiOoUuИи", "ĂăĔĕĞğĬĭŎŏŬŭЙй"),
    ('\u{307}', "CcEeGgIZz", "ĊċĖėĠġİŻż"),
    ('\u{308}', "AEIOUaeiouyYЕе", "ÄËÏÖÜäëïöüÿŸЁё"),
    ('\u{30a}', "AaUu", "ÅåŮů"),
    ('\u{30b}', "OoUu", "ŐőŰű"),
    ('\u{30c}', "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
    ('\u{326}', "SsTt", "ȘșȚț"),
    ('\u{327}', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
    ('\u{328}', "AaEeIiUu", "ĄąĘęĮįŲų"),
];

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find_map(|(this, that)| (this == c).then_some(that))
}

fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// Whether `clean` may change this character. A single space between words is safe.
pub fn is_fragile(c: char) -> bool {
    c.is_whitespace() || is_invisible(c) || matches!(c, '\u{300}'..='\u{328}' | '\u{ff01}'..='\u{ff5e}')
}

/// The text as it looks: single plain spaces, no invisible characters, each accent joined to its letter.
pub fn clean(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if !is_fragile(c) {
            out.push(c);
        } else if c.is_whitespace() {
            if !out.is_empty() && !out.ends_with(' ') {
                out.push(' ');
            }
        } else if let Some((_, letters, accented)) = ACCENTS.iter().find(|accent| accent.0 == c)
            && let Some(joined) = out.chars().next_back().and_then(|last| translate(last, letters, accented))
        {
            out.pop();
            out.push(joined);
        } else if c >= '\u{ff01}' && !is_invisible(c) {
            out.push((c as u32 - 0xfee0) as u8 as char);
        } else if !is_invisible(c) {
            out.push(c);
        }
    }
    out.truncate(out.trim_end().len());
    out
}

fn unaccented(c: char) -> char {
    if c.is_ascii() {
        return c;
    }
    let letter = ACCENTS.iter().find_map(|(_, letters, accented)| translate(c, accented, letters));
    letter.or_else(|| translate(c, "łøßºª", "losoa")).unwrap_or(c)
}

/// The words and numbers of a text, in lower case without accents: `DueDate_2` is `due`, `date`, `2`.
pub fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut before = ' ';
    for c in text.chars() {
        if c.is_alphanumeric() {
            let camel = before.is_lowercase() && c.is_uppercase();
            if !before.is_alphanumeric() || before.is_numeric() != c.is_numeric() || camel {
                words.push(String::new());
            }
            if let Some(word) = words.last_mut() {
                word.extend(c.to_lowercase().map(unaccented));
            }
        }
        before = c;
    }
    words
}

/// A text without case, accents, spaces or punctuation.
pub fn key(text: &str) -> String {
    words(text).concat()
}

/// Whether `word` stands in a list of words that spaces separate.
pub fn is_one_of(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_that_looks_the_same_is_the_same() {
        assert_eq!(clean(" Fra\u{308}se\u{a0} １\0\n"), "Fräse 1");
    }

    #[test]
    fn words_are_split_at_case_digits_and_punctuation() {
        assert_eq!(words("RüstZeit2 (Std.)"), ["rust", "zeit", "2", "std"]);
        assert_eq!(key("ILOŚĆ_Łączna"), "ilosclaczna");
    }
}
