use serde_json::json;

use crate::support::*;

fn shop(name: &str, text: &str) -> Vec<String> {
    outline(&read_with(&[file(name, text)], json!({})).0)
}

pub const PROJECT: &str = "\
*****
RESOURCES
  - renewable                 :  2   R
  - nonrenewable              :  0   N
*****
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        1          1           3
   3        1          0
*****
REQUESTS/DURATIONS:
jobnr. mode duration  R 1  R 2
-----
  1      1     0       0    0
  2      1     4       3    0
  3      1     2       1    5
*****
RESOURCEAVAILABILITIES:
  R 1  R 2
    4    5
*****
";

#[test]
fn flexible_shops_keep_the_files_own_machine_numbers() {
    let expected = ["J1: O1@M1 5 or M2 4 > O2@M2 3", "J2: O1@M1 7"];
    assert_eq!(shop("a.fjs", "2\t2\t1.33\n2 2 1 5 2 4 1 2 3\n1 1 1 7\n\n"), expected);
    assert_eq!(shop("", "2 2\r\n2 2 1 5 2 4\r\n1 2 3 1 1 1 7"), expected);
    assert_eq!(shop("a.FJS", "1 2\n1 2 0 5 1 4"), ["J1: O1@M0 5 or M1 4"]);
}

#[test]
fn job_shops_come_in_three_layouts() {
    let expected = ["J1: O1@M0 5 > O2@M1 4", "J2: O1@M1 3 > O2@M0 2"];
    assert_eq!(shop("a.txt", "# a comment\n2 2\n0 5 1 4\n1 3 0 2\n"), expected);
    assert_eq!(shop("a", "instance one\n2 2\n0 5 1 4 -1 -1\n1 3 0 2 -1 -1\n"), expected);
    assert_eq!(shop("a.txt", "2 2\nTimes\n5 4\n3 2\nMachines\n1 2\n2 1\n")[1], "J2: O1@M2 3 > O2@M1 2");
}

#[test]
fn a_project_has_pools_and_links() {
    let (problem, _) = read_with(&[file("j3.sm", PROJECT)], json!({}));
    assert_eq!(problem["resources"], json!([{ "id": "R1", "capacity": 4 }, { "id": "R2", "capacity": 5 }]));
    let needs = json!([{ "anyOf": ["R1"], "count": 1 }, { "anyOf": ["R2"], "count": 5 }]);
    let last = json!({ "id": "T3", "after": ["T1", "T2"], "duration": 2, "needs": needs });
    assert_eq!(problem["jobs"][0]["operations"][2], last);
}

#[test]
fn damaged_benchmarks_name_their_line() {
    assert_mentions(&refusal("a.fjs", "2 2\n1 1 1 5\n2 1 1"), &["line 3", "1 of the 2 jobs", "cut off"]);
    assert_mentions(&refusal("a.fjs", "1 2\n1 1 7 5"), &["line 2", "no machine 7"]);
    assert_mentions(&refusal("a.txt", "1 2\n0 5 1 -4\n"), &["line 2", "\"-4\""]);
    assert_mentions(&refusal("a.txt", "1 2\n0 5 1 4\n0 1 1 1\n"), &["line 3", "more here"]);
    assert_mentions(&refusal("a.sm", &PROJECT[..400]), &["cut off"]);
}

#[test]
fn json_is_read_in_any_encoding() {
    let text = r#"{"resources":[{"id":"Säge"}],"jobs":[{"id":"A","operations":[{"id":"a","duration":5,"needs":["Säge"]}]}]}"#;
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [utf16, format!("\u{feff}{text}").into(), format!("```json\n{text}\n```").into()] {
        assert_eq!(outline(&read_with(&[file("plan.txt", bytes)], json!({})).0), ["A: a@Säge 5"]);
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    assert_mentions(&refusal("a.csv", b"\x89PNG\r\n\x1a\n\0\0"), &["a picture"]);
    assert_mentions(&refusal("a.pdf", "%PDF-1.7"), &["PDF"]);
    assert_mentions(&refusal("a.csv", [1, 2, 3, 0, 0, 0, 4, 5, 200]), &["neither text nor"]);
    assert_mentions(&refusal("a.json", " \n"), &["empty"]);
    assert_mentions(&refusal("a.csv", vec![b'a'; 50_000_001]), &["51 MB", "50 MB"]);
}
