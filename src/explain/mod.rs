//! Answers about a plan: why it is as it is, and what would improve it.
