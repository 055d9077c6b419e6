//! One shop's orders, saved in many ways, are one problem.

use serde_json::json;

use crate::support::*;

pub const CLEAN: &str = "\
Job,Operation,Machine,Duration,Setup,Due
0071,Cut,Säge,90,15,2027-01-14
0071,Turn,Lathe 1 | Lathe 2,1230,,2027-01-14
\"Rush, small\",Cut,Säge,30,,2027-01-08
";

pub const MEANING: [&str; 2] = [
    "0071 due=2027-01-14: Cut@Säge 90 setup=15 > Turn@Lathe 1|Lathe 2 1230",
    "Rush, small due=2027-01-08: Cut@Säge 30",
];

#[test]
fn spellings_of_values_make_no_difference() {
    let changes: [&[(&str, &str)]; 17] = [
        &[],
        &[("\n", "\r")],
        &[("Job,", "\u{feff}sep=,\r\nJob,")],
        &[(",", ", "), ("Rush,  ", "Rush, ")],
        &[(",Säge,30", ", SA\u{308}GE\u{a0},30")],
        &[(",90,", ",1:30,"), ("1230", "20h30"), (",15,", ",15 min,")],
        &[(",90,", ",9.0E+01,"), ("1230", "\"1,230\"")],
        &[
            ("Duration,Setup", "DURATION [h],set-up (s)"),
            (",90,15", ",1.5,900"),
            ("1230", "20.5"),
            (",30,", ",.5,"),
        ],
        &[("Due\n", "Due\n,,,h,min,\n"), (",90,", ",1.5,"), ("1230", "20.5"), (",30,", ",0.5,")],
        &[("2027-01-14", "14/01/2027"), ("2027-01-08", "08/01/2027")],
        &[("2027-01-14", "1/14/27 12:00:00 AM"), ("2027-01-08", "1/8/27 12:00:00 AM")],
        &[("2027-01-14", "46401"), ("2027-01-08", "46395")],
        &[("2027-01-14", "20270114"), ("2027-01-08", "8 January 2027")],
        &[("0071,Turn", ",Turn"), (",,2027-01-14", ",-,")],
        &[("0071,Cut,Säge,90,15,2027-01-14\n0071", "0071,,,,,2027-01-14\n,Cut,Säge,90,15,\n")],
        &[("Lathe 1 | Lathe 2,1230,,2027-01-14", "Lathe 1,1230,,\n0071,turn,Lathe 2,1230,,")],
        &[("Lathe 1 | Lathe 2", "Lathe 1/Lathe 2"), ("0071", "=\"0071\"")],
    ];
    for change in changes {
        let text = change.iter().fold(CLEAN.to_owned(), |text, (old, new)| text.replace(old, new));
        assert_eq!(outline(&read(&text).0), MEANING, "{text}");
    }
}

#[test]
fn every_row_and_column_that_is_not_read_is_named() {
    let (problem, notes) = read(
        "Open orders,,,,,,\n,,,,,,\nJob,Operation,Machine,Duration,Setup,Due,Customer\n\
         0071,Cut,Säge,90,15,2027-01-14,Acme\n0071,Turn,Lathe 1 | Lathe 2,1230,,2027-01-14,\n0071 Total,,,1320,,,\n\
         Page 1 of 2,,,,,,\nJob,Operation,Machine,Duration,Setup,Due,Customer\n\
         \"Rush, small\",Cut,Säge,30,,2027-01-08,\n,,,1350,,,\n",
    );
    assert_eq!(outline(&problem), MEANING);
    assert_mentions(
        &notes,
        &["row 1 (\"Open orders\")", "row 6", "row 7", "row 8", "row 10", "Customer", "minutes"],
    );
}

#[test]
fn time_zero_is_the_start_given_else_the_earliest_release_else_today() {
    let released = "Job,Machine,Duration,Release\nA,M,5,2027-02-03\nB,M,5,2027-02-01 06:00\n";
    let (problem, notes) = read(released);
    assert_eq!(problem["start"], "2027-02-01T06:00");
    assert_mentions(&notes, &["earliest release"]);
    let (problem, notes) = read(CLEAN);
    assert_eq!(problem["start"], "2027-01-06");
    assert_mentions(&notes, &["today"]);
    let (problem, _) =
        read_with(&[file("a.csv", released)], json!({ "start": "2027-01-02", "timeZone": "Europe/Lisbon" }));
    assert_eq!((&problem["start"], &problem["timeZone"]), (&json!("2027-01-02"), &json!("Europe/Lisbon")));
    assert!(read("Job,Machine,Duration,Due\nA,M,5,90\n").0["start"].is_null());
}

#[test]
fn the_date_order_comes_from_anywhere_in_the_file_or_from_the_user() {
    let open = "Job,Machine,Duration,Due\nA,M,5,03/02/2027\n";
    let due = |text: &str, given| read_with(&[file("a.csv", text)], given).0["jobs"][0]["due"].clone();
    assert_mentions(&refusal("a.csv", open), &["row 2", "03/02/2027", "--date-order"]);
    assert_eq!(due(open, json!({ "dateOrder": "mdy" })), "2027-03-02");
    assert_eq!(due(&format!("{open}B,M,5,25/02/2027\n"), json!({})), "2027-02-03");
    assert_eq!(due(&format!("Printed 1/25/2027\n{open}"), json!({})), "2027-03-02");
    assert_mentions(
        &refusal("a.csv", format!("{open}B,M,5,25/02/2027\nC,M,5,02/26/2027\n")),
        &["25/02/2027", "02/26/2027"],
    );
    assert_mentions(&read(&open.replace('/', ".")).1, &["day first"]);
}

#[test]
fn a_number_with_two_readings_is_settled_by_others_or_by_the_user() {
    let open = "Job;Machine;Duration\nA;M;1.125\n";
    let duration = |text: &str, given| {
        read_with(&[file("a.csv", text)], given).0["jobs"][0]["operations"][0]["duration"].clone()
    };
    assert_mentions(&refusal("a.csv", open), &["1.125 or 1125", "--decimal"]);
    assert_eq!(duration(open, json!({ "decimal": "point" })), 1.125);
    assert_eq!(duration(&format!("{open}B;M;7,5\n"), json!({})), 1125);
    assert_eq!(duration(&format!("{open}B;M;7.5\n"), json!({})), 1.125);
}

#[test]
fn priorities_become_ranks_and_weights() {
    let read_as = |cells: [&str; 3], given| {
        let text = format!(
            "Job,Machine,Duration,Priority\nA,M,5,{}\nB,M,5,{}\nC,M,5,{}\n",
            cells[0], cells[1], cells[2]
        );
        let (problem, notes) = read_with(&[file("a.csv", text)], given);
        assert_mentions(&notes, &["most urgent"]);
        ["priority", "weight"]
            .map(|field| [0, 1, 2].map(|job| problem["jobs"][job][field].as_i64().unwrap_or(0)))
    };
    assert_eq!(read_as(["20", "10", "90"], json!({})), [[20, 10, 90], [2, 3, 1]]);
    assert_eq!(read_as(["20", "10", "90"], json!({ "urgent": "highest" })), [[2, 3, 1], [2, 1, 3]]);
    assert_eq!(read_as(["b", "A", ""], json!({})), [[2, 1, 0], [2, 3, 0]]);
    assert_eq!(read_as(["", "Hoch", "low"], json!({})), [[2, 1, 3], [2, 3, 1]]);
    assert_eq!(read_as(["M", "H", "L"], json!({})), [[2, 1, 3], [2, 3, 1]]);
    assert_eq!(
        read("Job,Machine,Duration,Priority,Weight\nA,M,5,1,7\nB,M,5,2,9\n").0["jobs"][1]["weight"],
        9
    );
}

#[test]
fn a_second_row_is_an_alternative_unless_it_is_on_the_same_machine() {
    let (problem, _) = read(
        "Job,Operation,Machine,Duration\nA,Mill,M1,30\nA,Mill,M2,45\nA,Check,Q,5\nA,Paint,P,9\nA,Check,Q,5\n",
    );
    assert_eq!(outline(&problem), ["A: Mill@M1 30 or M2 45 > Check@Q 5 > Paint@P 9 > Check (2)@Q 5"]);
}

#[test]
fn the_caller_can_say_what_columns_hold() {
    let files = [file("a.csv", "Commessa,Macchina,Durata,Time\nA,Sega,2,9\n")];
    let mapping = json!({ "columns": { "commessa": "job", "1!B": "Machine", "a!Durata": "duration" }, "units": { "Durata": "hour" } });
    assert_eq!(outline(&read_with(&files, mapping).0), ["A: Op 1@Sega 120"]);
    let error =
        refusal_of(&files, json!({ "columns": { "Comessa": "job", "Macchina": "machin" } })).to_string();
    assert_mentions(&error, &["Did you mean \"Commessa\"", "Did you mean \"machine\""]);
    let bare = [file("Pasted cells.tsv", "A\tSaw\t5\nB\tSaw\t6\n")];
    let by_letter = json!({ "columns": { "1!A": "job", "1!B": "machine", "1!C": "duration" } });
    assert_eq!(outline(&read_with(&bare, by_letter).0), ["A: Op 1@Saw 5", "B: Op 1@Saw 6"]);
}

#[test]
fn a_hundred_thousand_rows_are_read() {
    let rows: String = (0..100_000)
        .map(|at| format!("J{},S{},M{},1:{:02},14.01.2027\n", at / 5, at % 5, at % 97, at % 60))
        .collect();
    let reading = shopwright::io::read(
        &[file("a.csv", format!("Job,Operation,Machine,Duration,Due\n{rows}"))],
        &options(json!({})),
    )
    .unwrap();
    assert_eq!((reading.problem.jobs.len(), reading.problem.resources.len()), (20_000, 97));
}

#[test]
fn the_planned_dates_of_operations_become_releases_and_one_due_date() {
    let (problem, notes) = read(
        "Order,Machine,Hours,Start date,End date\nA,M,1,2027-01-11,2027-01-12\nA,N,2,2027-01-13,2027-01-15\n",
    );
    assert_eq!(outline(&problem), ["A due=2027-01-15: Op 1@M 60 > Op 2@N 120"]);
    assert_eq!(problem["jobs"][0]["operations"][1]["release"], "2027-01-13");
    assert_mentions(&notes, &["\"Start date\" as Release", "\"End date\" as Due"]);
}

/// The page stores corrections under a signature, so both must go on meaning the same.
#[test]
fn corrections_stored_by_the_first_release_still_apply() {
    let files = [file("a.csv", "Report\nCommessa,Macchina,Durata (ore),Consegna\nA,Sega,2,03/02/2027\n")];
    let preview = serde_json::to_value(shopwright::io::preview(&files, &options(json!({})))).unwrap();
    assert_eq!(preview["signature"], "commessa,macchina,durataore,consegna");
    let stored = json!({
        "sheets": { "1": "operations" },
        "columns": { "1!A": "job", "1!B": "machine", "1!C": "duration", "1!D": "due" },
        "units": { "1!C": "hour" },
        "dateOrder": "dmy",
    });
    assert_eq!(outline(&read_with(&files, stored).0), ["A due=2027-02-03: Op 1@Sega 120"]);
}
