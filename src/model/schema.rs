//! Generates the JSON Schemas and the TypeScript types from the Rust types, and fails when the committed files
//! are stale. Only tests compile this, so none of it reaches the WebAssembly.

use std::{env, fs, path::Path};

use schemars::JsonSchema;
use serde_json::Value;
use ts_rs::TS;

use super::{problem, schedule};
use crate::objective::Measure;

const CURE: &str =
    "is stale: run `UPDATE_GENERATED=1 cargo test --lib schema`, then `npx prettier --write pkg`";

/// Compares without regard to layout, which is Prettier's to decide.
fn keep_fresh(file: &str, fresh: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(file);
    let bare = |text: &str| text.replace(|c: char| c.is_whitespace() || "\"',;|".contains(c), "");
    let stale = !fs::read_to_string(&path).is_ok_and(|stored| bare(&stored) == bare(fresh));
    if stale {
        assert!(env::var_os("UPDATE_GENERATED").is_some(), "{file} {CURE}");
        fs::write(path, fresh).unwrap();
    }
}

fn json_schema<T: JsonSchema>() -> String {
    let schema: Value = schemars::generate::SchemaSettings::draft07()
        .with_transform(schemars::transform::RecursiveTransform(|schema: &mut schemars::Schema| {
            // Rust's widths mean nothing to other programs, and strict validators refuse them.
            if schema.get("format").is_some_and(Value::is_string) {
                schema.remove("format");
            }
        }))
        .into_generator()
        .into_root_schema_for::<T>()
        .into();
    serde_json::to_string_pretty(&schema).unwrap()
}

fn declaration<T: TS>(export: &str) -> String {
    let text = format!("{}{export}{}\n\n", T::docs().unwrap_or_default(), T::decl(&ts_rs::Config::default()));
    // A comment of one line reads better on one line.
    let mut lines: Vec<String> = Vec::new();
    for line in text.lines() {
        match lines.as_mut_slice() {
            [.., open, only] if line.trim() == "*/" && open.trim() == "/**" => {
                *open = format!("/** {} */", only.trim_start_matches([' ', '*']));
                lines.pop();
            }
            _ => lines.push(line.into()),
        }
    }
    lines.join("\n") + "\n"
}

macro_rules! declarations {
    ($export:literal: $($type:ty),*) => { [$(declaration::<$type>($export)),*].concat() };
}

#[test]
fn the_json_schemas_are_fresh() {
    keep_fresh("pkg/schema/problem.schema.json", &json_schema::<problem::Problem>());
    keep_fresh("pkg/schema/schedule.schema.json", &json_schema::<schedule::Schedule>());
}

#[test]
fn the_typescript_types_are_fresh() {
    use {problem::*, schedule::*};
    let public = declarations!("export ":
        Problem, TimeUnit, Duration, Moment, Level, Measure, Calendar, Span, Resource, SetupTable, Route, Job,
        Operation, Mode, Need, Link, Pin, OperationProgress, Schedule, ScheduledOperation, Use, Violation, Changes,
        Moved
    );
    let private = declarations!("":
        Shift, Weekday, Capacity, Unlimited, Change, SetupRule, Split, Auto, Batches, NeedRule, LinkRule, LinkType,
        Pins, PinnedUse, Records, Status, Setup
    );
    let header = "// Generated from the Rust types by src/model/schema.rs. Do not edit.\n\n";
    keep_fresh("pkg/src/types/format.ts", &[header, &public, &private].concat());
}
