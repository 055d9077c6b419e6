//! Finds a file's encoding, and gives its text with one kind of line end.

use super::{CODE_PAGES, CodePage};

/// A file's text.
pub struct Decoded {
    pub text: String,
    /// The code page that was guessed, when the bytes were not Unicode and none was named.
    pub guessed: Option<&'static str>,
}

/// Decodes `bytes`. `page` is used only where they are not Unicode.
pub fn decode(bytes: &[u8], page: Option<&'static CodePage>) -> Decoded {
    let (text, guessed) = match utf16_order(bytes) {
        Some(unit) => {
            let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
            (char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect(), None)
        }
        None => one_byte_units(bytes, page),
    };
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    Decoded { text: unfence(text.replace("\r\n", "\n").replace('\r', "\n")), guessed }
}

pub fn is_utf16(bytes: &[u8]) -> bool {
    utf16_order(bytes).is_some()
}

fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let head = &bytes[..bytes.len().min(64) & !1];
    // Without a mark, Latin text shows as a zero in every other byte.
    let zeros_at = |side: usize| {
        let latin = head.chunks_exact(2).filter(|pair| pair[side] == 0 && pair[1 - side] >= 9).count();
        head.len() >= 8 && latin * 10 >= head.len() * 4
    };
    if bytes.starts_with(b"\xff\xfe") || zeros_at(1) {
        Some(u16::from_le_bytes)
    } else if bytes.starts_with(b"\xfe\xff") || zeros_at(0) {
        Some(u16::from_be_bytes)
    } else {
        None
    }
}

fn one_byte_units(bytes: &[u8], named: Option<&'static CodePage>) -> (String, Option<&'static str>) {
    if let Ok(text) = str::from_utf8(bytes) {
        return (text.to_owned(), None);
    }
    let (mut wide, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        wide += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    // Code pages form UTF-8 sequences only by rare accident, so this is UTF-8 with something pasted in.
    let mostly_utf8 = wide >= stray;
    let page = named.unwrap_or_else(|| if mostly_utf8 { &CODE_PAGES[0] } else { likeliest(bytes) });
    let text = if mostly_utf8 {
        bytes.utf8_chunks().map(|chunk| chunk.valid().to_owned() + &page.decode(chunk.invalid())).collect()
    } else {
        page.decode(bytes)
    };
    (text, named.is_none().then_some(page.name))
}

/// The page under which the text looks most like words. The first wins a tie.
fn likeliest(bytes: &[u8]) -> &'static CodePage {
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(1);
    let sample = &bytes[first..bytes.len().min(first + 200_000)];
    let pages = CODE_PAGES.iter().filter(|page| !page.usual.is_empty());
    pages.min_by_key(|page| oddities(page, sample)).unwrap_or(&CODE_PAGES[0])
}

fn oddities(page: &CodePage, sample: &[u8]) -> usize {
    let text: Vec<char> = [' '].into_iter().chain(page.decode(sample).chars()).chain([' ']).collect();
    let cyrillic = |c: char| ('\u{400}'..'\u{500}').contains(&c);
    let odd = |before: char, c: char, after: char| {
        if !c.is_alphabetic() {
            // Dashes, quotes and units stand beside words, not inside them.
            let common = "\u{a0}€–—‘’“”„°²³×·§«»®…".contains(c);
            let inside = before.is_alphabetic() && after.is_alphabetic() && !"\u{a0}’–".contains(c);
            return usize::from(!common) + 2 * usize::from(inside);
        }
        let rare = !c.to_lowercase().all(|lower| page.usual.contains(lower) || "ºªµ".contains(lower));
        let out_of_place = if cyrillic(c) {
            before.is_ascii_alphabetic()
                || after.is_ascii_alphabetic()
                || !(cyrillic(before) || cyrillic(after))
        } else {
            [before, after].iter().all(|near| near.is_alphabetic() && !near.is_ascii())
        };
        usize::from(rare)
            + 2 * usize::from(out_of_place)
            + usize::from(c.is_uppercase() && before.is_lowercase())
    };
    text.windows(3).filter(|near| !near[1].is_ascii()).map(|near| odd(near[0], near[1], near[2])).sum()
}

/// Text copied from a chat or a README comes between code fences. Their lines stay, empty.
fn unfence(text: String) -> String {
    if !text.trim_start().starts_with("```") {
        return text;
    }
    text.lines()
        .flat_map(|line| [if line.trim_start().starts_with("```") { "" } else { line }, "\n"])
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_pages_are_told_apart_by_their_words() {
        let samples = [
            ("windows-1252", "Auftrag;Rüstzeit;Fräse;Größe"),
            ("windows-1252", "Nº;Operação;Máquina;Duração"),
            ("windows-1252", "Opération;Quantité;Pièce;Délai"),
            ("windows-1250", "Zlecenie;Ilość;Piła;Cięcie"),
            ("windows-1251", "Job,Machine\nЗаказ 1,Токарный станок"),
            ("macintosh", "Auftrag;Rüstzeit;Fräse"),
        ];
        for (name, text) in samples {
            let bytes = encoding_rs::Encoding::for_label(name.as_bytes()).unwrap().encode(text).0;
            let decoded = decode(&bytes, None);
            assert_eq!((decoded.text.as_str(), decoded.guessed), (text, Some(name)));
        }
    }

    #[test]
    fn utf16_needs_no_mark() {
        let text = "Job\tFräse\r\nA\t1\r";
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
            assert_eq!(decode(&bytes, None).text, "Job\tFräse\nA\t1\n");
        }
    }

    #[test]
    fn one_stray_byte_does_not_spoil_utf8() {
        assert_eq!(decode(b"Fr\xc3\xa4se,Fr\xe4se", None).text, "Fräse,Fräse");
    }
}
