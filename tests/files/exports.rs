//! Invented exports in the styles of real systems. The files are stored in UTF-8, and read as they would be saved.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1250, WINDOWS_1252};
use serde_json::json;

use crate::support::*;

pub fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/files/exports/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[track_caller]
fn assert_reads(name: &str, encoding: &'static Encoding, expected: &[&str]) {
    let text = sample(name).replace('\n', "\r\n");
    assert_eq!(outline(&read_with(&[file(name, encoding.encode(&text).0)], json!({})).0), expected);
}

#[test]
fn a_list_between_bars_with_a_unit_beside_each_time() {
    let expected = [
        "1000471 quantity=1200 due=2027-01-22: 0010@SAEGE-01 150 setup=15 > 0020@DREH-02 480 setup=30",
        "1000472 quantity=80 due=2027-02-05: 0010@SAEGE-01 20 setup=15",
    ];
    assert_reads("german-list.txt", WINDOWS_1252, &expected);
}

#[test]
fn german_times_per_piece() {
    let expected = [
        "FA-26-118 quantity=250 due=2027-02-03 weight=2: 10@Säge perUnit=0.8 setup=10 > 20@DMU 50|DMU 60 perUnit=4.25 setup=45",
        "FA-26-121 quantity=40 due=2027-02-05 weight=1: 10@Säge perUnit=1.2 setup=10",
    ];
    assert_reads("german-pieces.csv", WINDOWS_1252, &expected);
}

#[test]
fn portuguese_where_op_is_the_order() {
    let expected = [
        "4501 quantity=300 due=2027-01-18: Corte@Guilhotina 90 setup=20 > Quinagem@Quinadeira 1 135 setup=30",
        "4502 quantity=50 due=2027-02-01: Corte@Guilhotina 45 setup=20",
    ];
    assert_reads("portuguese.csv", WINDOWS_1252, &expected);
}

#[test]
fn spanish_with_pieces_an_hour_and_moulds() {
    let expected = [
        "OF-901 quantity=12000 due=2027-01-19 weight=2 family=Azul: Op 1@INY-03+M-220 perUnit=0.125 setup=90",
        "OF-902 quantity=3500 due=2027-01-21 weight=1 family=Blanco: Op 1@INY-03+M-114 perUnit=0.25 setup=45",
    ];
    assert_reads("spanish.csv", WINDOWS_1252, &expected);
}

#[test]
fn french_with_phases_and_subtotals() {
    let expected = [
        "27-0031 quantity=1500 due=2027-01-29: Débit@Scie 75 setup=15 > Tournage@Tour CN 390 setup=60",
        "27-0032 quantity=20 due=2027-02-02: Débit@Scie 30 setup=15",
    ];
    assert_reads("french.csv", WINDOWS_1252, &expected);
}

#[test]
fn dutch_with_releases() {
    let expected = [
        "WO2701 quantity=12 release=2027-01-11 due=2027-01-15: Lasersnijden@Laser 45 setup=5 > Kanten@Kantbank 90 setup=15",
        "WO2702 quantity=4 release=2027-01-12 due=2027-03-01: Lassen@Lascel 120",
    ];
    assert_reads("dutch.csv", WINDOWS_1252, &expected);
}

#[test]
fn polish_in_its_own_code_page() {
    let expected = [
        "ZP/12/2027 quantity=60 due=2027-01-20: Cięcie@Piła taśmowa perUnit=1.5 setup=12 > Toczenie@Tokarka perUnit=6 setup=30",
    ];
    assert_reads("polish.csv", WINDOWS_1250, &expected);
}

#[test]
fn a_dispatch_list_sorted_by_work_center() {
    let expected = [
        "J-2210 quantity=25 due=2027-01-14: 10@SAW 36 setup=15 > 20@CNC-1 195 setup=60",
        "J-2214 quantity=1000 due=2027-02-03: 10@CNC-1 750 setup=90",
    ];
    assert_reads("dispatch-list.csv", UTF_8, &expected);
}

#[test]
fn a_database_dump_whose_total_is_not_counted_twice() {
    let expected = [
        "MO00017 quantity=120 due=2027-01-15: Press@PR_01 perUnit=0.5 > Deburr@BENCH perUnit=0.25",
        "MO00018 quantity=10 due=2027-01-18: Press@PR_01 perUnit=0.75",
    ];
    assert_reads("database.tsv", UTF_8, &expected);
}

#[test]
fn a_web_page_named_xls() {
    let expected = ["R&D 7 due=2027-01-14: Cut@Säge 90 > Weld@Bay 2 45", "8 due=2027-01-15: Cut@Säge 30"];
    assert_reads("web-report.xls", UTF_8, &expected);
}

#[test]
fn the_xml_of_excel_2003() {
    assert_reads("excel-2003.xml", UTF_8, &["007 due=2027-01-14: Cut@Saw 90 > Op 2@Mill 12.5"]);
}

#[test]
fn a_planners_own_sheet_with_steps_across() {
    assert_reads(
        "steps-across.csv",
        UTF_8,
        &["Gate due=2027-01-15: Op 1@Saw 30 > Op 2@Weld 120", "Rail due=2027-01-18: Op 1@Saw 15"],
    );
}

#[test]
fn a_planners_own_sheet_with_a_machine_a_column() {
    let expected = [
        "501 due=2027-01-15: Saw@Saw 30 > Mill@Mill 90 > Paint@Paint 20",
        "502 due=2027-01-18: Saw@Saw 15 > Paint@Paint 25",
    ];
    assert_reads("machines-across.csv", UTF_8, &expected);
}

#[test]
fn order_lines_that_share_an_order_number() {
    let expected =
        ["SO-88 Flange quantity=5: 10@Lathe 40", "SO-88 Shaft quantity=2: 10@Saw 10 > 20@Lathe 55"];
    assert_reads("order-lines.csv", UTF_8, &expected);
}
