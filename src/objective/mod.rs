//! What makes one plan better than another.

mod bound;
mod ledger;
mod measure;
mod score;

pub use bound::lower_bounds;
pub use ledger::{Ledger, lateness};
pub use measure::{Level, Measure};
pub use score::Score;
