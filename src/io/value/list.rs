//! Cells that hold several things, and names in quotes. Any name can be written so that it reads back.

use crate::io::text::{clean, is_fragile};

/// Stands for a list with nothing in it, where an empty cell would mean the default.
pub const NONE: &str = "(none)";

/// The parts between separators, but for those inside quotes. Empty parts are left out.
pub fn split<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    let (mut quoted, mut escaped, mut before) = (false, false, ';');
    for (at, c) in text.char_indices() {
        if quoted {
            (quoted, escaped) = (escaped || c != '"', !escaped && c == '\\');
        } else if separators.contains(&c) {
            parts.push(text[start..at].trim());
            start = at + c.len_utf8();
        } else {
            // Elsewhere it is a sign for inches.
            quoted = c == '"' && "|;:,".contains(before);
        }
        before = if c == ' ' { before } else { c };
    }
    parts.push(text[start..].trim());
    parts.retain(|part| !part.is_empty());
    parts
}

/// A name, without the quotes that it may stand in.
pub fn unquote(text: &str) -> String {
    Some(text)
        .filter(|text| text.starts_with('"'))
        .and_then(|text| serde_json::from_str(text).ok())
        .unwrap_or_else(|| text.to_owned())
}

/// A name as a cell of its own: in quotes only if it would otherwise be changed or mistaken.
pub fn quote(name: &str) -> String {
    let plain = clean(name) == name
        && !name.is_empty()
        && !name.starts_with(['"', '#'])
        && name.contains(char::is_alphanumeric)
        && !super::is_placeholder(name);
    if plain { name.to_owned() } else { in_quotes(name) }
}

/// A name as one of several things in a cell.
pub fn quote_item(name: &str) -> String {
    if name.contains(['|', ';', ':', ',', '"', '#']) || name == NONE { in_quotes(name) } else { quote(name) }
}

fn in_quotes(text: &str) -> String {
    armour(&serde_json::Value::from(text).to_string())
}

/// Compact JSON, with escapes for the characters that reading a cell would tidy away.
pub fn armour(json: &str) -> String {
    let mut out = String::new();
    for c in json.chars() {
        if is_fragile(c) && (c != ' ' || out.ends_with(' ')) {
            out += &format!("\\u{:04x}", c as u32);
        } else {
            out.push(c);
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_names_read_back_from_one_cell() {
        let names = ["Saw", "a|b", " two  spaces\n", "2\" \\", "-", "", "e\u{301}", NONE];
        let cell = clean(&names.map(quote_item).join(" | "));
        assert_eq!(split(&cell, &['|']).into_iter().map(unquote).collect::<Vec<_>>(), names);
    }

    #[test]
    fn an_inch_sign_opens_no_quote() {
        assert_eq!(split("Saw 2\" | Saw 3\"", &['|']), ["Saw 2\"", "Saw 3\""]);
    }
}
