//! Damaged files are read or refused, and never panic. `ROUNDS=100000` makes a long run of it.

use serde_json::json;
use shopwright::io::{self, File};

use crate::dice::Dice;
use crate::support::*;
use crate::workbooks::{saved, unzipped, zipped};

const PIECES: &str = ",¦;¦\t¦|¦\"¦\n¦\n\n¦ ¦-¦:¦.¦/¦(¦)¦<¦>¦&¦0¦-1¦1e308¦99999999999999999999¦4294967295¦9999-12-31¦0000-01-01¦24:00¦\
    é¦\u{301}¦€¦\0¦Total¦Job¦Machine¦Mon¦Tue¦Step¦Duration¦After¦(none)¦count: ¦auto¦1h¦P¦#N/A¦(s)¦<td rowspan=9>¦Format,shopwright/1\n";

fn rounds() -> u64 {
    std::env::var("ROUNDS").map_or(800, |rounds| rounds.parse().unwrap())
}

fn damage(bytes: &mut Vec<u8>, dice: &mut Dice) {
    let pieces: Vec<&str> = PIECES.split('¦').collect();
    for _ in 0..dice.roll(1..=4) {
        let at = dice.below(bytes.len() + 1);
        let end = (at + dice.below(12)).min(bytes.len());
        let is_edge = |byte: &u8| b",;\t\n|\"<>".contains(byte);
        let cell = bytes[..at].iter().rposition(is_edge).map_or(0, |edge| edge + 1)
            ..at + bytes[at..].iter().position(is_edge).unwrap_or(0);
        let (range, new) = match dice.below(20) {
            0 => (at..bytes.len(), Vec::new()),
            1 | 2 => (at..end, vec![dice.below(256) as u8]),
            3..6 => (at..end, Vec::new()),
            6..8 => (at..at, bytes[dice.below(at + 1)..at].to_vec()),
            8..12 => (at..at, dice.pick(&pieces).into()),
            _ => (cell, dice.pick(&pieces).into()),
        };
        bytes.splice(range, new);
    }
}

/// Whether the files were read.
fn survives(files: &[File], seed: u64) -> bool {
    let options =
        options(if seed.is_multiple_of(5) { json!({ "preset": "weekly-demand" }) } else { json!({}) });
    let outcome =
        std::panic::catch_unwind(|| io::read(files, &options)).unwrap_or_else(|_| panic!("seed {seed}"));
    let preview =
        seed.is_multiple_of(10).then(|| serde_json::to_value(io::preview(files, &options)).unwrap());
    assert!(preview.is_none_or(|preview| preview["size"].is_null() == outcome.is_err()), "seed {seed}");
    if let Err(error) = &outcome {
        assert!(
            !error.issues.is_empty() && error.issues.iter().all(|issue| !issue.message.is_empty()),
            "seed {seed}"
        );
    }
    outcome.is_ok()
}

#[test]
fn damaged_text() {
    let mut names: Vec<_> = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files/exports"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    let mut samples: Vec<Vec<File>> =
        names.iter().map(|name| vec![file(name, crate::exports::sample(name))]).collect();
    samples.extend(
        [
            ("a.fjs", "2 2 1.5\n2 2 1 5 2 4 1 2 3\n1 1 1 7\n"),
            ("a.txt", "2 2\n0 5 1 4\n1 3 0 2\n"),
            ("a.sm", crate::benchmarks::PROJECT),
            ("a.csv", crate::sheets::DEMAND),
        ]
        .map(|(name, text)| vec![file(name, text)]),
    );
    let shop = [
        (
            "orders.csv",
            "Job,Step,Operation,Machine,Also needs,Duration,After\nA,1,Cut,Saw,skill: x; count: 1,5,\nA,2,Turn,L,,6,Cut\nB,1,Turn,L1,,7,\n",
        ),
        (
            "jobs.csv",
            "Job,Family,Quantity,Batches,Due,Priority,After job\nA,red,4,2,2027-01-20,1,B\nB,blue,1,,90,2,\n",
        ),
        ("resources.csv", "Machine,Group,Skills,Calendar,Setup crew\nSaw,,,Day,Ann\nL1,L,,,\nAnn,,x: 2,,\n"),
        (
            "shifts.csv",
            "Calendar,Days,From,To\nDay,Mon-Fri,6:00,14:00\nL1,,2027-01-09 08:00,2027-01-19 12:00\n",
        ),
        ("holidays.csv", "Date\n2027-01-25\n"),
        ("downtime.csv", "Machine,From,Duration\nL1,2027-01-14 22:00,4h\n"),
        ("changes.csv", "Machine,From,To,Speed\nSaw,0,100,50%\n"),
        ("setups.csv", "L1,red,blue\nred,1,2\nblue,3,4\n\nSaw,red\nred,5\n"),
        ("routes.csv", "From,To,Time\nSaw,L1,1h\n"),
        ("links.csv", "Job,Operation,After,Type,Min\nA,Turn,Cut,SS,2\n"),
        ("pins.csv", "Job,Operation,Batch,Uses\nA,Cut,1,Saw; unit: 1\n"),
        ("settings.csv", "Start,2027-01-04\nObjective,makespan + 0.5 cost\nPeriod,1d\n"),
    ];
    samples.extend(vec![shop.map(|(name, text)| file(name, text)).to_vec(); 10]);
    samples.iter().for_each(|files| drop(read_with(files, json!({}))));
    let attempt = |seed: &u64| {
        let mut dice = Dice::new(*seed);
        let mut files = dice.pick(&samples);
        let at = dice.below(files.len());
        damage(&mut files[at].content, &mut dice);
        survives(&files, *seed)
    };
    let read = (0..rounds()).filter(attempt).count() as u64;
    assert!(read > rounds() / 20 && read < rounds(), "{read} were read");
}

/// The damage is done inside the archive, or its checksums would catch it all.
#[test]
fn damaged_workbooks() {
    let books = ["xlsx", "ods"].map(|extension| unzipped(saved(extension)));
    let attempt = |seed: &u64| {
        let mut dice = Dice::new(*seed);
        let mut parts = dice.pick(&books);
        let cells = parts.iter_mut().find(|(name, _)| name == "content.xml" || name.ends_with("sheet1.xml"));
        damage(&mut cells.unwrap().1, &mut dice);
        let parts: Vec<_> = parts.iter().map(|(name, content)| (name.as_str(), &content[..])).collect();
        survives(&[file("a", zipped(&parts))], *seed)
    };
    let read = (0..rounds() / 10).filter(attempt).count() as u64;
    assert!(read > 0 && read < rounds() / 10, "{read} were read");
}
