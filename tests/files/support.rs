use serde_json::{Value, json};
use shopwright::io::{self, File, ReadOptions};
use shopwright::model::{InputError, Problem};

pub fn file(name: &str, content: impl AsRef<[u8]>) -> File {
    File { name: name.into(), content: content.as_ref().to_vec() }
}

/// Today is Wednesday 6 January 2027.
pub fn options(mut options: Value) -> ReadOptions {
    options["today"] = json!("2027-01-06");
    serde_json::from_value(options).unwrap()
}

pub fn as_json(problem: &Problem) -> Value {
    serde_json::from_str(&io::json::write(problem)).unwrap()
}

/// The problem, and its notes as one text.
#[track_caller]
pub fn read_with(files: &[File], given: Value) -> (Value, String) {
    match io::read(files, &options(given)) {
        Ok(reading) => (as_json(&reading.problem), reading.notes.join("\n")),
        Err(error) => panic!("{error}"),
    }
}

#[track_caller]
pub fn read(csv: &str) -> (Value, String) {
    read_with(&[file("orders.csv", csv)], json!({}))
}

#[track_caller]
pub fn refusal_of(files: &[File], given: Value) -> InputError {
    io::read(files, &options(given)).expect_err("it should be refused")
}

#[track_caller]
pub fn refusal(name: &str, content: impl AsRef<[u8]>) -> String {
    refusal_of(&[file(name, content)], json!({})).to_string()
}

#[track_caller]
pub fn assert_mentions(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

/// A line for each job, such as `A due=2027-01-13: Cut@Saw 30 setup=5 > Mill@M1|M2 45`.
pub fn outline(problem: &Value) -> Vec<String> {
    let plain = |value: &Value| value.as_str().map_or(value.to_string(), str::to_owned);
    let items = |value: &Value| value.as_array().cloned().unwrap_or_default();
    let fields = |object: &Value, names: &[&str]| -> String {
        let given = names.iter().filter(|name| !object[**name].is_null() && object[**name] != 0);
        given
            .map(|name| format!(" {name}={}", plain(&object[*name])))
            .collect::<String>()
            .replace(" duration=", " ")
    };
    let need = |need: &Value| {
        need["anyOf"]
            .as_array()
            .map_or(plain(need), |ids| ids.iter().map(plain).collect::<Vec<_>>().join("|"))
    };
    let mode = |mode: &Value| {
        let needs = items(&mode["needs"]).iter().map(need).collect::<Vec<_>>().join("+");
        needs + &fields(mode, &["duration", "perUnit", "setup", "lagAfter", "family"])
    };
    let operation = |operation: &Value| {
        let modes = operation["modes"]
            .as_array()
            .map_or(mode(operation), |modes| modes.iter().map(mode).collect::<Vec<_>>().join(" or "));
        format!("{}@{modes}", plain(&operation["id"]))
    };
    let job = |job: &Value| {
        let operations = items(&job["operations"]).iter().map(operation).collect::<Vec<_>>().join(" > ");
        format!(
            "{}{}: {operations}",
            plain(&job["id"]),
            fields(job, &["quantity", "release", "due", "weight", "family"])
        )
    };
    items(&problem["jobs"]).iter().map(job).collect()
}
