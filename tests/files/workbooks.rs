use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet, XlsxError};
use serde_json::json;
use shopwright::io::{self, workbook};
use zip::write::SimpleFileOptions;

use crate::messy::MEANING;
use crate::support::*;

fn xlsx(fill: impl Fn(&mut Worksheet) -> Result<(), XlsxError>) -> Vec<u8> {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Read me").unwrap().write(0, 0, "Exported on Monday").unwrap();
    let sheet = book.add_worksheet().set_name("Week 2").unwrap();
    sheet.write_row(0, 0, ["Job", "Operation", "Machine", "Duration", "Setup", "Due"]).unwrap();
    fill(sheet).unwrap();
    book.save_to_buffer().unwrap()
}

pub fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn unzipped(bytes: Vec<u8>) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut parts = Vec::new();
    for at in 0..archive.len() {
        let (mut part, mut content) = (archive.by_index(at).unwrap(), Vec::new());
        part.read_to_end(&mut content).unwrap();
        parts.push((part.enclosed_name().unwrap().to_string_lossy().replace('\\', "/"), content));
    }
    parts
}

fn ods(content: &str) -> Vec<u8> {
    let manifest = b"<manifest:manifest></manifest:manifest>";
    let kind = b"application/vnd.oasis.opendocument.spreadsheet";
    zipped(&[("mimetype", kind), ("META-INF/manifest.xml", manifest), ("content.xml", content.as_bytes())])
}

pub fn saved(extension: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/files/saved/orders.{extension}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn formats_merges_and_formulas_are_read_as_they_are_shown() {
    let bytes = xlsx(|sheet| {
        let format = |code: &str| Format::new().set_num_format(code);
        sheet.merge_range(1, 0, 2, 0, "", &Format::new())?.write_with_format(1, 0, 71, &format("0000"))?;
        sheet.write_row(1, 1, ["Cut", "Säge"])?.write_with_format(1, 3, 0.0625, &format("h:mm"))?;
        sheet.write(1, 4, Formula::new("5*3").set_result("15"))?.write_with_format(
            1,
            5,
            46_401,
            &format("d-mmm"),
        )?;
        sheet.write_row(2, 1, ["Turn", "Lathe 1 | Lathe 2"])?.write_with_format(
            2,
            3,
            20.5 / 24.0,
            &format("[h]:mm"),
        )?;
        sheet.write_row(3, 0, ["Rush, small", "Cut", "Säge", "30", "", "8 Jan 2027"])?;
        Ok(())
    });
    let (problem, notes) = read_with(&[file("a.xlsx", workbook::unpack(&bytes))], json!({}));
    assert_eq!(outline(&problem), MEANING);
    assert_mentions(&notes, &["sheet Read me"]);
}

/// The samples were saved by LibreOffice 7.4 from one workbook, which counts its dates from 1904 and has
/// merged cells, times of more than a day and a formula.
#[test]
fn xlsx_xls_and_ods_give_one_problem() {
    let expected = [
        "0071 due=2027-01-14: Cut@Säge 90 setup=15 > Turn@Lathe 1|Lathe 2 1590",
        "Rush, small due=2027-01-08T14:30: Cut@Säge 30",
        "0072 due=2027-01-15: Cut@Säge 45 setup=30",
    ];
    for extension in ["xlsx", "xls", "ods"] {
        let (problem, _) = read_with(&[file("orders", saved(extension))], json!({}));
        assert_eq!(outline(&problem), expected, "{extension}");
        assert_eq!(
            problem["calendars"][0]["weekly"],
            json!([{ "days": ["thu", "fri"], "from": "06:00", "to": "14:30" }])
        );
    }
}

#[test]
fn the_template_is_a_problem_as_it_stands() {
    let (problem, notes) =
        read_with(&[file("template.xlsx", workbook::pack(&io::template_book()).unwrap())], json!({}));
    let first = "1001 quantity=40 release=2027-03-01 due=2027-03-01 weight=1 family=Steel: Cut@Saw 45 setup=10 > \
                 Turn@Lathe 1|Lathe 2 perUnit=4.5 setup=20 > Inspect@Bench+Inspector 30";
    assert_eq!(outline(&problem)[0], first);
    assert!(
        !notes.contains("not read") && !notes.contains("Not read") && !notes.contains("not used"),
        "{notes}"
    );
}

#[test]
fn a_cell_in_the_far_corner_costs_nothing() {
    let bytes = xlsx(|sheet| {
        sheet.write_row(1, 0, ["A", "Cut", "Saw", "5"])?.write(1_048_575, 16_383, "x").map(drop)
    });
    let (problem, notes) = read_with(&[file("a.xlsx", bytes)], json!({}));
    assert_eq!(outline(&problem), ["A: Cut@Saw 5"]);
    assert_mentions(&notes, &["row 1048576"]);
}

#[test]
fn workbooks_that_unpack_too_large_are_refused() {
    let wide = xlsx(|sheet| (1..700).try_for_each(|row| sheet.write(row, 16_383, 1).map(drop)));
    assert_mentions(&refusal("a.xlsx", wide), &["10 million cells"]);
    let repeated = r#"<table:table table:name="a"><table:table-row table:number-rows-repeated="1000000">
        <table:table-cell table:number-columns-repeated="90" office:value="1"/></table:table-row></table:table>"#;
    assert_mentions(&refusal("a.ods", ods(repeated)), &["10 million cells"]);
    // The archive's directory ends with the entry of its only part, whose unpacked size lies at byte 24.
    let mut bomb = zipped(&[("[Content_Types].xml", b"<Types/>")]);
    let entry = bomb.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    bomb[entry + 24..entry + 28].copy_from_slice(&900_000_000_u32.to_le_bytes());
    assert_mentions(&refusal("a.xlsx", bomb), &["250 MB"]);
}

#[test]
fn damaged_workbooks_and_other_archives_are_refused() {
    assert_mentions(&refusal("a.xlsx", &saved("xlsx")[..2000]), &["damaged or cut off"]);
    assert_mentions(&refusal("a.ods", ods("<table:table table:name=\"a\">")), &["damaged or cut off"]);
    assert_mentions(&refusal("a.zip", zipped(&[("photo.jpg", b"x")])), &["not a workbook"]);
}

#[test]
fn a_formula_that_was_never_calculated_is_not_an_empty_cell() {
    let bytes = xlsx(|sheet| {
        sheet.write_row(1, 0, ["A", "Cut", "Saw", "5"])?.write(1, 5, Formula::new("TODAY()+7")).map(drop)
    });
    let mut parts = unzipped(bytes);
    for (_, content) in parts.iter_mut().filter(|(name, _)| name.ends_with("sheet2.xml")) {
        *content = String::from_utf8_lossy(content).replace("</f><v>0</v>", "</f><v></v>").into();
    }
    let parts: Vec<_> = parts.iter().map(|(name, content)| (name.as_str(), &content[..])).collect();
    assert_mentions(&refusal("a.xlsx", zipped(&parts)), &["row 2, column F", "=TODAY()+7", "no result"]);
}
