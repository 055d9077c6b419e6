//! Values that no plan can beat.

use super::Measure;
use crate::model::Shop;

/// A true lower bound for each level of the objective, where one is known.
pub fn lower_bounds(shop: &Shop) -> Vec<Option<f64>> {
    let is_signed = |&(measure, _): &(Measure, f64)| measure == Measure::MaxLateness;
    shop.objective.iter().map(|level| (!level.terms.iter().any(is_signed)).then_some(0.0)).collect()
}
