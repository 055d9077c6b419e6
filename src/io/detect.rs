//! Tells a file's format from its content first and its name second.

use super::benchmark::{looks_like_shop, psplib::looks_like_project};
use super::markup::looks_like_markup;
use super::text::is_utf16;
use super::{File, MAX_FILE_BYTES};
use crate::model::Issue;

/// The formats that are text.
#[derive(Clone, Copy, PartialEq)]
pub enum TextFormat {
    Json,
    FlexibleShop,
    Shop,
    Project,
    Markup,
    Table,
}

const READABLE: &str = "Give the orders as a spreadsheet (XLSX, XLS, ODS), as CSV or as JSON.";

const SIGNATURES: [(&[u8], &str); 11] = [
    (b"\x89PNG", "a picture"),
    (b"\xff\xd8\xff", "a picture"),
    (b"GIF87a", "a picture"),
    (b"GIF89a", "a picture"),
    (b"II*\0", "a picture"),
    (b"MM\0*", "a picture"),
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "a text document"),
    (b"\x1f\x8b", "a compressed archive"),
    (b"7z\xbc\xaf", "a compressed archive"),
    (b"Rar!\x1a", "a compressed archive"),
];

/// Refuses what no reader should see: too much, nothing at all, or another kind of file.
pub fn screen(file: &File) -> Result<(), Issue> {
    let bytes = &file.content[..];
    if bytes.len() > MAX_FILE_BYTES {
        let message = format!(
            "This file has {} MB, and the limit is {} MB. Export only the open orders and the columns needed.",
            bytes.len().div_ceil(1_000_000),
            MAX_FILE_BYTES / 1_000_000
        );
        return Err(Issue::new("too-large", file.label(), message));
    }
    let head = &bytes[..bytes.len().min(4096)];
    let holds = |at: usize, mark: &[u8]| head.get(at..).is_some_and(|rest| rest.starts_with(mark));
    let is_bitmap = holds(0, b"BM") && holds(6, b"\0\0\0\0");
    let is_svg = holds(0, b"<") && head.windows(5).take(300).any(|tag| tag == b"<svg ");
    let kind = if let Some((_, kind)) = SIGNATURES.iter().find(|(mark, _)| holds(0, mark)) {
        kind
    } else if holds(8, b"WEBP") || holds(4, b"ftyp") || is_bitmap || is_svg {
        "a picture"
    } else if !is_workbook(bytes) && !is_utf16(bytes) && is_binary(head) {
        "neither text nor a workbook"
    } else {
        return Ok(());
    };
    Err(Issue::new("unknown-format", file.label(), format!("This file is {kind}. {READABLE}")))
}

fn is_binary(head: &[u8]) -> bool {
    head.iter().filter(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=31)).count() * 20 > head.len().max(20)
}

/// Whether the bytes are a zip or a compound file, the containers that workbooks come in.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

pub fn text_format(file: &File, text: &str) -> Result<TextFormat, Issue> {
    let text = text.trim_start();
    if text.is_empty() {
        return Err(Issue::new("empty-file", file.label(), "This file is empty. Save or export it again."));
    }
    let extension = file.name.rsplit_once('.').map_or(String::new(), |(_, end)| end.to_lowercase());
    Ok(match extension.as_str() {
        _ if text.starts_with('{') => TextFormat::Json,
        _ if looks_like_project(text) => TextFormat::Project,
        _ if looks_like_markup(text) => TextFormat::Markup,
        "json" => TextFormat::Json,
        "fjs" => TextFormat::FlexibleShop,
        "sm" | "mm" => TextFormat::Project,
        "jsp" | "jss" => TextFormat::Shop,
        "csv" | "tsv" => TextFormat::Table,
        _ if looks_like_shop(text) => TextFormat::Shop,
        _ => TextFormat::Table,
    })
}
