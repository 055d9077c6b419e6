use serde_json::json;

use crate::support::*;

#[test]
fn all_faults_come_at_once_each_with_its_cell() {
    let text = "Job,Operation,Machine,Duration,Due,Quantity,After\n\
                A,Cut,Saw,-5,2027-01-14,,\nA,Mill,,tbd,2027-01-20,,\n\n\
                B,Cut,Saw,#REF!,soon,many,\nC,Cut,Saw,,2027-02-30,,\nD,Cut,Saw,5,,,Drill\n";
    let error = refusal_of(&[file("folder/a.csv", text)], json!({}));
    let mut places: Vec<&str> =
        error.issues.iter().map(|issue| issue.r#where.trim_start_matches("a.csv, ")).collect();
    places.sort_unstable();
    let expected = [
        "row 2, column D (Duration)",
        "row 3, column C (Machine)",
        "row 3, column D (Duration)",
        "row 3, column E (Due)",
        "row 5, column D (Duration)",
        "row 5, column E (Due)",
        "row 5, column F (Quantity)",
        "row 6, column D (Duration)",
        "row 6, column E (Due)",
        "row 7, column G (After)",
    ];
    assert_eq!(places, expected, "{error}");
    assert_mentions(
        &error.to_string(),
        &["\"-5\"", "\"tbd\"", "\"#REF!\"", "\"soon\"", "\"many\"", "job \"A\"", "Drill"],
    );
}

#[test]
fn a_missing_column_lists_those_found() {
    assert_mentions(
        &refusal("a.csv", "Job,Where,Duration\nA,Saw,5\n"),
        &["no \"Machine\" column", "\"Where\"", "--column"],
    );
    assert_mentions(&refusal("a.csv", "Job,Machine,Duration\n"), &["no row under it"]);
}

#[test]
fn shifted_and_cut_off_rows_are_not_misread() {
    assert_mentions(
        &refusal("a.csv", "Job,Machine,Duration\nA,Saw,7,5\nB,Saw,1\n"),
        &["row 2, column D", "quotes"],
    );
    assert_mentions(
        &refusal("a.csv", "Job,Machine,Duration,Due\nA,Saw,75,9\nB,Saw,1"),
        &["row 3", "cut off"],
    );
    assert_mentions(
        &refusal("a.csv", "Job,Machine,Duration\n\"A,Saw,75\nB,Saw,1\n"),
        &["row 2", "never closes"],
    );
    assert_mentions(&refusal("a.csv", "Job,Machine,Duration\nA,Saw,75\nB,,\n"), &["row 3", "no operations"]);
    assert_mentions(&refusal("a.csv", "Job,Machine,Duration (weeks)\nA,Saw,2\n"), &["unit"]);
}

#[test]
fn the_models_own_faults_point_at_their_rows() {
    let files = [
        file("operations.csv", "Job,Operation,Machine,Duration,After\nA,Cut,Saw,5,Mill\nA,Mill,Saw,5,\n"),
        file("resources.csv", "Machine,Calendar\nSaw,Nights\n"),
        file("downtime.csv", "Machine,From,To\nSaw,2027-01-09,2027-01-10\nSaw,2027-01-20,2027-01-15\n"),
    ];
    let error = refusal_of(&files, json!({})).to_string();
    assert_mentions(
        &error,
        &["operations.csv, row ", "resources.csv, row 2, column B (Calendar)", "downtime.csv, row 3"],
    );
}

#[test]
fn a_flood_of_faults_is_counted() {
    let error = refusal_of(
        &[file("a.csv", "Job,Machine,Duration\n".to_owned() + &"A,Saw,x\n".repeat(500))],
        json!({}),
    );
    assert_eq!(error.issues.len(), 201);
    assert_mentions(&error.issues[200].message, &["300 more"]);
}
