//! What is wrong with an input.

use serde::{Deserialize, Serialize};

/// One fault of an input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Issue {
    /// The kind of fault, for programs, such as `unknown-field`.
    pub code: String,
    /// A JSON path, a line and column, or a sheet, row and column.
    pub r#where: String,
    /// The cause and the cure.
    pub message: String,
}

impl Issue {
    /// A fault of this kind at this place.
    pub fn new(code: impl Into<String>, place: impl Into<String>, message: impl Into<String>) -> Self {
        Self { code: code.into(), r#where: place.into(), message: message.into() }
    }
}

/// An input that cannot be used, with every fault found in it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{}", lines(.issues))]
pub struct InputError {
    /// Never empty.
    pub issues: Vec<Issue>,
}

fn lines(issues: &[Issue]) -> String {
    issues.iter().map(|issue| format!("{}: {}", issue.r#where, issue.message)).collect::<Vec<_>>().join("\n")
}

impl From<Issue> for InputError {
    fn from(issue: Issue) -> Self {
        Self { issues: vec![issue] }
    }
}
