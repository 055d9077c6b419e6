//! Answers about a plan.
