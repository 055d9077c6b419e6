//! Gathers the faults of an input, each with its JSON path.

use std::fmt;

use super::suggest::{nearest, quoted};
use super::{InputError, Issue, limits};

/// A place in a JSON document. It lives on the stack and is spelt only when a fault is found there.
#[derive(Clone, Copy)]
pub(crate) enum Path<'a> {
    Root,
    Field(&'a Path<'a>, &'a str),
    Index(&'a Path<'a>, usize),
}

impl Path<'_> {
    pub(crate) fn field<'a>(&'a self, name: &'a str) -> Path<'a> {
        Path::Field(self, name)
    }

    pub(crate) fn index(&self, index: usize) -> Path<'_> {
        Path::Index(self, index)
    }

    /// The items of the list that stands here, each with its own place.
    pub(crate) fn items<'a, T: 'a>(
        &self,
        list: impl IntoIterator<Item = &'a T>,
    ) -> impl Iterator<Item = (Path<'_>, &'a T)> {
        list.into_iter().enumerate().map(|(index, item)| (self.index(index), item))
    }
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let plain = |name: &str| (1..=60).contains(&name.len()) && name.chars().all(char::is_alphanumeric);
        match *self {
            Self::Root => out.write_str("$"),
            Self::Field(Self::Root, name) if plain(name) => out.write_str(name),
            Self::Field(parent, name) if plain(name) => write!(out, "{parent}.{name}"),
            Self::Field(parent, name) => write!(out, "{parent}[{}]", quoted(name)),
            Self::Index(parent, index) => write!(out, "{parent}[{index}]"),
        }
    }
}

/// The faults found so far.
#[derive(Default)]
pub(crate) struct Faults {
    issues: Vec<Issue>,
    unlisted: usize,
}

impl Faults {
    pub(crate) fn count(&self) -> usize {
        self.issues.len() + self.unlisted
    }

    pub(crate) fn is_full(&self) -> bool {
        self.issues.len() >= limits::ISSUES
    }

    pub(crate) fn add(&mut self, code: &str, at: impl fmt::Display, message: impl Into<String>) {
        if self.is_full() {
            self.unlisted += 1;
        } else {
            self.issues.push(Issue::new(code, at.to_string(), message));
        }
    }

    /// Reports a name that refers to nothing, with the likely one or else with `cure`.
    pub(crate) fn unknown<'a>(
        &mut self,
        at: Path,
        (kind, name): (&str, &str),
        known: impl IntoIterator<Item = &'a str>,
        cure: &str,
    ) {
        let likely = if self.is_full() { None } else { nearest(name, known) };
        let cure = likely.map_or(cure.into(), |likely| format!("Did you mean {}?", quoted(likely)));
        self.add("unknown-reference", at, format!("There is no {kind} {}. {cure}", quoted(name)));
    }

    pub(crate) fn finish<T>(self, value: T) -> Result<T, InputError> {
        if self.issues.is_empty() { Ok(value) } else { Err(self.into_error()) }
    }

    pub(crate) fn into_error(mut self) -> InputError {
        if self.unlisted > 0 {
            let message = format!("{} more faults are not listed. Mend these and try again.", self.unlisted);
            self.issues.push(Issue::new("more-faults", Path::Root.to_string(), message));
        }
        InputError { issues: self.issues }
    }
}
