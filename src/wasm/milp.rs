//! Exact models.
