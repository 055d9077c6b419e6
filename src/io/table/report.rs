//! The faults and assumptions of one reading.

use std::collections::{HashMap, HashSet};

use crate::model::{Issue, limits};

/// How many of the things that a note is about it names.
const NAMED: usize = 12;

#[derive(Default)]
pub struct Report {
    issues: Vec<Issue>,
    unlisted: usize,
    notes: Vec<Note>,
    note_at: HashMap<String, usize>,
    /// The options that make a difference to these files.
    pub settings: Vec<&'static str>,
}

struct Note {
    text: String,
    named: Vec<String>,
    all: HashSet<String>,
}

impl Report {
    pub fn fault(&mut self, issue: Issue) {
        if self.issues.len() >= limits::ISSUES {
            self.unlisted += 1;
        } else if !self.issues.contains(&issue) {
            self.issues.push(issue);
        }
    }

    /// Reports a fault only if none of its code was reported yet: one answer cures them all.
    pub fn fault_once(&mut self, issue: Issue) {
        if self.issues.iter().all(|known| known.code != issue.code) {
            self.fault(issue);
        }
    }

    pub fn has_faults(&self) -> bool {
        !self.issues.is_empty()
    }

    pub fn has_fault_at(&self, row: &str) -> bool {
        self.issues.iter().any(|issue| {
            issue.r#where.strip_prefix(row).is_some_and(|rest| rest.is_empty() || rest.starts_with(','))
        })
    }

    /// Adds a sentence, given without its full stop.
    pub fn note(&mut self, text: impl Into<String>) {
        self.find(text.into());
    }

    /// Adds `item` to the list that follows `text` and a colon.
    pub fn note_each(&mut self, text: impl Into<String>, item: String) {
        let note = self.find(text.into());
        if note.all.insert(item.clone()) && note.named.len() < NAMED {
            note.named.push(item);
        }
    }

    /// Whether a note names all that it will, so that a further item need only be counted.
    pub fn is_full(&self, text: &str) -> bool {
        self.note_at.get(text).is_some_and(|&at| self.notes[at].named.len() == NAMED)
    }

    fn find(&mut self, text: String) -> &mut Note {
        let at = *self.note_at.entry(text.clone()).or_insert(self.notes.len());
        if at == self.notes.len() {
            self.notes.push(Note { text, named: Vec::new(), all: HashSet::new() });
        }
        &mut self.notes[at]
    }

    pub fn depends_on(&mut self, setting: &'static str) {
        if !self.settings.contains(&setting) {
            self.settings.push(setting);
        }
    }

    pub fn issues(&self) -> Vec<Issue> {
        let rest =
            format!("There are {} more faults. Correct those above, and read it again.", self.unlisted);
        let rest = (self.unlisted > 0).then(|| Issue::new("more-faults", "the input", rest));
        self.issues.iter().cloned().chain(rest).collect()
    }

    pub fn notes(&self) -> Vec<String> {
        let sentence = |note: &Note| match (note.named.join(", "), note.all.len() - note.named.len()) {
            (named, _) if named.is_empty() => format!("{}.", note.text),
            (named, 0) => format!("{}: {named}.", note.text),
            (named, more) => format!("{}: {named} and {more} more.", note.text),
        };
        self.notes.iter().map(sentence).collect()
    }
}
