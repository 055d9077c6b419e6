use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};
use shopwright::io::{self, json::read_problem, json::read_schedule, workbook};
use shopwright::model::{Problem, Schedule};

/// `=1+1` is due on Monday and ends on Tuesday at noon; `<b>` is due on Wednesday and ends on Monday.
fn plan(second_start: i64) -> (Problem, Schedule) {
    let job = |id: &str, due: &str| json!({ "id": id, "due": due, "family": "T1", "operations": [{ "id": "cut", "duration": 2, "setup": 1, "needs": ["saw"] }] });
    let problem = json!({
        "timeUnit": "hour", "start": "2027-03-01", "timeZone": "Europe/Berlin",
        "resources": [{ "id": "saw" }], "jobs": [job("=1+1", "2027-03-01"), job("<b>", "2027-03-03")],
    });
    let planned = |job: &str, start: i64| -> Value {
        let uses = json!([{ "need": 0, "resource": "saw", "unit": 0, "setup": { "start": start - 1, "end": start } }]);
        json!({ "job": job, "op": "cut", "mode": 0, "start": start, "end": start + 2, "uses": uses })
    };
    let schedule = json!({ "operations": [planned("=1+1", 34), planned("<b>", second_start)] });
    (read_problem(&problem.to_string()).unwrap(), read_schedule(&schedule.to_string()).unwrap())
}

fn book(second_start: i64) -> Xlsx<Cursor<Vec<u8>>> {
    let (problem, schedule) = plan(second_start);
    Xlsx::new(Cursor::new(workbook::pack(&io::schedule_book(&problem, &schedule).unwrap()).unwrap())).unwrap()
}

/// Each row as text, with real dates in angle brackets.
fn rows(book: &mut Xlsx<Cursor<Vec<u8>>>, sheet: &str) -> Vec<String> {
    let spell = |cell: &Data| match cell {
        Data::DateTime(date) => {
            let (_, _, day, hour, ..) = date.to_ymd_hms_milli();
            format!("<{day} {hour}h>")
        }
        cell => cell.to_string(),
    };
    let range = book.worksheet_range(sheet).unwrap();
    range
        .rows()
        .map(|row| row.iter().map(spell).collect::<Vec<_>>().join(",").trim_end_matches(',').to_owned())
        .collect()
}

#[test]
fn the_csv_has_wall_clock_times_and_no_formula() {
    let (problem, schedule) = plan(8);
    let expected = "\u{feff}Job,Operation,Machine,Family,Setup start,Setup end,Start,End,Due,Status\r\n\
        <b>,cut,saw,T1,2027-03-01 07:00:00,2027-03-01 08:00:00,2027-03-01 08:00:00,2027-03-01 10:00:00,2027-03-03,Early\r\n\
        '=1+1,cut,saw,T1,2027-03-02 09:00:00,2027-03-02 10:00:00,2027-03-02 10:00:00,2027-03-02 12:00:00,2027-03-01,Late\r\n";
    assert_eq!(io::schedule_csv(&problem, &schedule).unwrap(), expected);
}

#[test]
fn the_workbook_has_real_dates_days_late_and_work_lists() {
    let mut book = book(8);
    assert_eq!(book.sheet_names(), ["Operations", "Jobs", "Work lists", "Key figures"]);
    // From Monday 10:00 to the end of Wednesday are 62 hours.
    let jobs = [
        "Job,Start,End,Due,Days late,Days early,Status",
        "=1+1,<2 10h>,<2 12h>,<1 0h>,0.5,,Late",
        "<b>,<1 8h>,<1 10h>,<3 0h>,,2.58,Early",
    ];
    assert_eq!(rows(&mut book, "Jobs"), jobs);
    let lists = [
        "Job,Operation,Tool or family,Setup,Start,End,Due,Status",
        "saw",
        "Monday 2027-03-01: 1 operation, 0 late, 1 early",
        "<b>,cut,T1,<1 7h>,<1 8h>,<1 10h>,<3 0h>,Early",
        "Tuesday 2027-03-02: 1 operation, 1 late, 0 early",
        "=1+1,cut,T1,<2 9h>,<2 10h>,<2 12h>,<1 0h>,Late",
    ];
    assert_eq!(rows(&mut book, "Work lists"), lists);
    assert!(rows(&mut book, "Key figures").contains(&"Weighted tardiness (h),12".to_owned()));
    for sheet in book.sheet_names() {
        assert!(book.worksheet_formula(&sheet).unwrap().is_empty());
    }
}

#[test]
fn a_schedule_that_breaks_a_rule_says_so_in_both_formats() {
    assert_eq!(book(35).sheet_names()[0], "Broken rules");
    let (problem, schedule) = plan(35);
    assert!(io::schedule_csv(&problem, &schedule).unwrap().contains("Breaks a rule"));
}
