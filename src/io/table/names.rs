//! Names, which people write in any letter case.

use std::collections::HashMap;

use crate::model::suggest::{nearest, quoted};

/// Numbers names in the order that they come, and keeps each one's first spelling.
#[derive(Default)]
pub struct Names {
    all: Vec<String>,
    exact: HashMap<String, usize>,
    lower: HashMap<String, usize>,
}

impl Names {
    pub fn find(&self, name: &str) -> Option<usize> {
        self.exact.get(name).or_else(|| self.lower.get(&name.to_lowercase())).copied()
    }

    pub fn add(&mut self, name: &str) -> usize {
        let at = self.all.len();
        self.all.push(name.to_owned());
        self.exact.entry(name.to_owned()).or_insert(at);
        self.lower.entry(name.to_lowercase()).or_insert(at);
        at
    }

    /// As `find`; with `exact`, a name in another case is another name.
    pub fn find_as(&self, name: &str, exact: bool) -> Option<usize> {
        if exact { self.exact.get(name).copied() } else { self.find(name) }
    }

    /// The first spelling of the name, which is added if it is new.
    pub fn spelling(&mut self, name: &str, exact: bool) -> String {
        let at = self.find_as(name, exact).unwrap_or_else(|| self.add(name));
        self.all[at].clone()
    }

    /// The first spelling of a known name, and any other as it is.
    pub fn known_spelling(&self, name: String) -> String {
        self.find(&name).map_or(name, |at| self.all[at].clone())
    }

    /// A name that is not yet taken, made of `name` and `mark` or a number; it is added.
    pub fn fresh(&mut self, name: &str, mark: Option<&str>, exact: bool) -> String {
        let marked = mark.map(|mark| format!("{name} ({mark})"));
        // Counting from 2 each time would take quadratic time for thousands of repeats.
        let numbered = (2..10).chain(self.all.len()..).map(|number| format!("{name} ({number})"));
        let mut tries = [name.to_owned()].into_iter().chain(marked).chain(numbered);
        let free = tries.find(|name| self.find_as(name, exact).is_none()).unwrap_or_default();
        self.add(&free);
        free
    }

    /// A question about the nearest name, with a space before it, or nothing.
    pub fn hint(&self, name: &str) -> String {
        nearest(name, self.all.iter().take(2000).map(String::as_str))
            .map_or(String::new(), |near| format!(" Did you mean {}?", quoted(near)))
    }
}
