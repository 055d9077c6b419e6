//! Shopwright's engine. Data flows one way: a file is read by `io`, compiled by `model`, scheduled by
//! `search` over `build` and `objective`, and judged by `check` before anyone sees it.

pub mod build;
pub mod check;
pub mod explain;
#[cfg(not(target_arch = "wasm32"))]
pub mod generate;
mod heap;
pub mod io;
pub mod methods;
pub mod milp;
pub mod model;
pub mod objective;
pub mod replan;
pub mod search;
mod sort;
pub mod time;
#[cfg(feature = "wasm")]
mod wasm;
