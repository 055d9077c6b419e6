//! The engine's tests, in one binary so that it is linked once.

mod bounds;
mod damage;
mod dice;
mod enumeration;
mod factories;
mod formats;
mod manual;
mod one_machine;
mod properties;
mod random_shop;
mod refusals;
mod rules;
mod support;
mod verdicts;
