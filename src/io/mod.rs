//! The file formats.

pub mod json;
