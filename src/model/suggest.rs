//! Finds the name that a misspelt one most likely stands for.

/// The known name nearest to `word`, if any is near enough to be worth suggesting.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = plain(word);
    let length = word.chars().count();
    let distance = |name: &str| {
        let name = plain(name);
        let edits = strsim::osa_distance(&word, &name);
        let shorter = length.min(name.chars().count());
        let close = edits <= (length / 3).max(1) && edits < length.max(1);
        (close || (shorter >= 3 && (word.starts_with(&name) || name.starts_with(&word)))).then_some(edits)
    };
    known.into_iter().filter_map(|name| Some((distance(name)?, name))).min().map(|(_, name)| name)
}

/// Case and separators are the commonest slips, so they cost nothing.
fn plain(name: &str) -> String {
    name.chars().filter(|c| !matches!(c, ' ' | '_' | '-')).flat_map(char::to_lowercase).take(64).collect()
}

/// A user's text in quotes, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((cut, _)) => format!("\"{}…\"", &text[..cut]),
        None => format!("\"{text}\""),
    }
}

/// The first few of some phrases, and how many more there are.
pub(crate) fn some_of(phrases: impl IntoIterator<Item = String>, most: usize) -> String {
    let mut phrases = phrases.into_iter();
    let shown = phrases.by_ref().take(most).collect::<Vec<_>>().join(", ");
    match phrases.count() {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn suggests_only_what_is_near() {
        let known = ["due", "duration", "perUnit", "id"];
        let found = ["duraton", "per_unit", "dueDate", "ID", "colour", "x"].map(|word| nearest(word, known));
        assert_eq!(found, [Some("duration"), Some("perUnit"), Some("due"), Some("id"), None, None]);
    }
}
