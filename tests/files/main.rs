//! Files in and out: benchmarks, planners' tables, workbooks and exports.

mod benchmarks;
#[path = "../engine/dice.rs"]
mod dice;
mod exports;
mod faults;
mod fuzz;
mod messy;
#[path = "../engine/random_shop.rs"]
mod random_shop;
mod round_trip;
mod schedules;
mod sheets;
mod support;
mod workbooks;
