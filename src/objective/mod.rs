//! What makes one plan better than another.

mod measure;
mod score;

pub use measure::{Level, Measure};
pub use score::Score;
