//! The "Excel export" of many ERP systems: an HTML table, or Excel 2003's XML, in a file named `.xls`.

use super::sheet::{Cell, MAX_CELLS, Row, Sheet, serial};

pub fn looks_like_markup(text: &str) -> bool {
    text.starts_with('<') && ["<table", "<TABLE", "<Table", ":Table"].iter().any(|tag| text.contains(tag))
}

/// A sheet for each table; none if they hold too many cells.
pub fn read(text: &str) -> Option<Vec<Sheet>> {
    let mut tables = Tables::default();
    for piece in text.split('<').skip(1) {
        let (tag, after) = piece.split_once('>').unwrap_or((piece, ""));
        tables.tag(tag);
        if let Some(open) = tables.open.as_mut().filter(|_| !tables.in_comment) {
            unescape(after, &mut open.text);
        }
        if tables.cells > MAX_CELLS {
            return None;
        }
    }
    tables.close_cell();
    Some(tables.sheets)
}

#[derive(Default)]
struct Tables {
    sheets: Vec<Sheet>,
    next_name: Option<String>,
    open: Option<OpenCell>,
    in_comment: bool,
    /// For each column, the last row that a merged cell covers, and its value.
    merged: Vec<(u32, Cell)>,
    cells: usize,
}

#[derive(Default)]
struct OpenCell {
    text: String,
    kind: String,
    /// From 1, where the file skips to it; else 0.
    column: usize,
    further_rows: usize,
    further_columns: usize,
}

impl Tables {
    fn tag(&mut self, tag: &str) {
        let name = tag.split_whitespace().next().unwrap_or_default().replace("ss:", "").to_ascii_lowercase();
        let count =
            |name| attribute(tag, name).and_then(|value| value.parse::<u16>().ok()).unwrap_or(0) as usize;
        match name.trim_end_matches('/') {
            "worksheet" => self.next_name = attribute(tag, "name"),
            "table" => {
                self.close_cell();
                self.merged.clear();
                self.cells += 1000;
                let name =
                    self.next_name.take().unwrap_or_else(|| format!("Table {}", self.sheets.len() + 1));
                self.sheets.push(Sheet::new(&name));
            }
            "tr" | "row" => {
                self.close_cell();
                self.cells += 1;
                if let Some(sheet) = self.sheets.last_mut() {
                    let number = sheet.rows.last().map_or(1, |row| row.number + 1).max(count("index") as u32);
                    sheet.rows.push(Row { number, ..Row::default() });
                }
            }
            "td" | "th" | "cell" => {
                self.close_cell();
                self.open = Some(OpenCell {
                    column: count("index"),
                    further_rows: count("rowspan").saturating_sub(1),
                    further_columns: count("colspan").saturating_sub(1) + count("mergeacross"),
                    ..OpenCell::default()
                });
            }
            "/td" | "/th" | "/cell" | "/tr" | "/row" | "/table" => self.close_cell(),
            "comment" | "/comment" => self.in_comment = name == "comment",
            "data" | "br" => {
                if let Some(open) = self.open.as_mut().filter(|_| !self.in_comment) {
                    open.text.push(' ');
                    open.kind = attribute(tag, "type").unwrap_or_default();
                }
            }
            _ => {}
        }
    }

    fn close_cell(&mut self) {
        let row = self.sheets.last_mut().and_then(|sheet| sheet.rows.last_mut());
        let (Some(open), Some(row)) = (self.open.take(), row) else { return };
        let before = row.cells.len();
        while let Some((_, above)) = self.merged.get(row.cells.len()).filter(|(last, _)| *last >= row.number)
        {
            self.cells += if let Cell::Text(text) = above { text.len() / 20 } else { 0 };
            row.cells.push(above.clone());
        }
        let column = row.cells.len().max(open.column.saturating_sub(1));
        row.cells.resize(column + 1 + open.further_columns, Cell::Empty);
        row.cells[column] = open.value();
        if open.further_rows > 0 {
            self.merged.resize(self.merged.len().max(column + 1), (0, Cell::Empty));
            self.merged[column] = (row.number + open.further_rows as u32, open.value());
        }
        self.cells += row.cells.len() - before;
    }
}

impl OpenCell {
    fn value(&self) -> Cell {
        let text = self.text.trim();
        let typed = match self.kind.as_str() {
            "Number" => text.parse().ok().map(Cell::Number),
            // Its times count from 31 December 1899.
            "DateTime" => text
                .parse()
                .map(serial)
                .ok()
                .map(|days| if days < 60.0 { Cell::Time(days - 1.0) } else { Cell::Date(days) }),
            _ => None,
        };
        typed.unwrap_or_else(|| Cell::text(text))
    }
}

fn attribute(tag: &str, name: &str) -> Option<String> {
    let rest = &tag[tag.to_ascii_lowercase().find(&format!("{name}="))? + name.len() + 1..];
    let value = match rest.chars().next()? {
        quote @ ('"' | '\'') => rest[1..].split(quote).next()?,
        _ => rest.split_whitespace().next()?,
    };
    let mut text = String::new();
    unescape(value, &mut text);
    Some(text)
}

/// Appends `text` with its entities spelt out. An accented letter comes as the letter and its accent.
fn unescape(text: &str, out: &mut String) {
    const NAMED: [(&str, char); 8] = [
        ("amp", '&'),
        ("lt", '<'),
        ("gt", '>'),
        ("quot", '"'),
        ("apos", '\''),
        ("nbsp", ' '),
        ("szlig", 'ß'),
        ("ordm", 'º'),
    ];
    const ACCENTS: [(&str, char); 6] = [
        ("grave", '\u{300}'),
        ("acute", '\u{301}'),
        ("circ", '\u{302}'),
        ("tilde", '\u{303}'),
        ("uml", '\u{308}'),
        ("cedil", '\u{327}'),
    ];
    let find =
        |list: &[(&str, char)], name: &str| list.iter().find(|known| known.0 == name).map(|known| known.1);
    let meaning = |name: &str| match name.split_at_checked(1)? {
        ("#", code) => {
            let code = code
                .strip_prefix(['x', 'X'])
                .map_or_else(|| code.parse(), |hex| u32::from_str_radix(hex, 16));
            code.ok().and_then(char::from_u32).map(String::from)
        }
        (letter, accent) => find(&NAMED, name)
            .map(String::from)
            .or_else(|| Some(format!("{letter}{}", find(&ACCENTS, accent)?))),
    };
    let mut pieces = text.split('&');
    out.extend(pieces.next());
    for piece in pieces {
        match piece.split_once(';').and_then(|(name, rest)| Some((meaning(name)?, rest))) {
            Some((letter, rest)) => out.extend([&letter, rest]),
            None => out.extend(["&", piece]),
        }
    }
}
