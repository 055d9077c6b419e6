//! Collects rows and variables, and spells them as LP text.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::model::{InputError, Issue};

/// Past this many terms no solver would finish, and the text alone would fill the memory.
const MOST_TERMS: usize = 5_000_000;

/// A factor and a variable.
pub type Term = (f64, String);

/// The refusal of a model with this many terms, if they are too many.
pub fn afford(terms: usize) -> Result<(), InputError> {
    let message = "This model would have more than 5 million terms. Use another model, a horizon or fewer jobs; or the method auto.";
    if terms > MOST_TERMS { Err(Issue::new("too-large", "jobs", message).into()) } else { Ok(()) }
}

/// Variables are at least 0 unless they are declared free.
#[derive(Default)]
pub struct Program {
    comments: String,
    rows: String,
    count: usize,
    free: Vec<String>,
    binaries: Vec<String>,
}

impl Program {
    pub fn comment(&mut self, text: &str) {
        _ = writeln!(self.comments, "\\ {}", text.replace(char::is_control, " "));
    }

    pub fn binary(&mut self, name: String) -> String {
        self.binaries.push(name.clone());
        name
    }

    pub fn free(&mut self, name: String) -> String {
        self.free.push(name.clone());
        name
    }

    /// Adds a constraint; `sense` is `<=`, `=` or `>=`.
    pub fn row(&mut self, kind: &str, terms: impl IntoIterator<Item = Term>, sense: &str, side: f64) {
        // Some readers refuse a variable that stands twice in a row, and some a long line.
        let mut merged = BTreeMap::<String, f64>::new();
        terms
            .into_iter()
            .filter(|term| term.0 != 0.0)
            .for_each(|(factor, name)| *merged.entry(name).or_default() += factor);
        if merged.is_empty() {
            merged.insert("nothing".into(), 0.0);
        }
        self.count += 1;
        _ = write!(self.rows, " {kind}_{}:", self.count);
        for (index, (name, factor)) in merged.iter().enumerate() {
            let (gap, sign) =
                (if index % 8 == 7 { "\n  " } else { " " }, if *factor < 0.0 { '-' } else { '+' });
            _ = write!(self.rows, "{gap}{sign} {} {name}", factor.abs());
        }
        _ = writeln!(self.rows, " {sense} {}", side + 0.0);
    }

    pub fn text(&self, objective: &str) -> String {
        let Self { comments, rows, .. } = self;
        let free: String = self.free.iter().map(|name| format!(" {name} free\n")).collect();
        let binaries: String = self.binaries.iter().map(|name| format!(" {name}\n")).collect();
        format!(
            "{comments}Minimize\n objective: {objective}\nSubject To\n{rows}Bounds\n{free}Binary\n{binaries}End\n"
        )
    }
}
