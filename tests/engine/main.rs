//! The engine's tests, in one binary so that it is linked once.

mod bounds;
mod damage;
mod dice;
mod enumeration;
mod explain;
mod factories;
mod formats;
mod job_shop;
mod manual;
mod methods;
mod one_machine;
mod properties;
mod random_shop;
mod refusals;
mod replan;
mod rules;
mod support;
mod verdicts;
