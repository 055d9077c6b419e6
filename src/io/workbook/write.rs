//! Sheets into an XLSX file that reads well on screen and on paper, through rust_xlsxwriter.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use crate::io::sheet::{Cell, Look, Sheet};

const LOOKS: [Look; 7] =
    [Look::Plain, Look::Header, Look::Help, Look::Title, Look::Heading, Look::Late, Look::Early];

/// Number formats for: anything, text, a day, a moment, a moment with seconds, a length of time.
const NUMBER_FORMATS: [&str; 6] =
    ["General", "@", "yyyy-mm-dd", "yyyy-mm-dd hh:mm", "yyyy-mm-dd hh:mm:ss", "[h]:mm"];

/// The most manual page breaks that Excel takes.
const MAX_BREAKS: usize = 1023;

pub fn xlsx(sheets: &[Sheet]) -> Result<Vec<u8>, XlsxError> {
    let formats = LOOKS.map(|look| NUMBER_FORMATS.map(|code| style(look).set_num_format(code)));
    let mut book = Workbook::new();
    for sheet in sheets {
        let page = book.add_worksheet().set_name(&sheet.name)?;
        // All the moments of a sheet look alike.
        let has_seconds =
            |cell: &Cell| matches!(cell, Cell::Date(days) if (days * 86_400.0).round() % 60.0 != 0.0);
        let seconds = sheet.rows.iter().flat_map(|row| &row.cells).any(has_seconds);
        for (at, row) in sheet.rows.iter().enumerate() {
            for (column, cell) in row.cells.iter().enumerate() {
                let column = u16::try_from(column).map_err(|_| XlsxError::RowColumnLimitError)?;
                let format = &formats[row.look as usize][number_format(cell, seconds)];
                match cell {
                    Cell::Empty if row.look == Look::Plain => continue,
                    Cell::Empty => page.write_blank(at as u32, column, format)?,
                    // Always as a string, so that a name such as =1+1 is never a formula.
                    Cell::Text(text) | Cell::Error(text) => {
                        page.write_string_with_format(at as u32, column, &**text, format)?
                    }
                    Cell::Number(value) | Cell::Date(value) | Cell::Day(value) | Cell::Time(value) => {
                        page.write_number_with_format(at as u32, column, *value, format)?
                    }
                };
            }
        }
        lay_out(sheet, page, seconds)?;
    }
    book.save_to_buffer()
}

fn number_format(cell: &Cell, seconds: bool) -> usize {
    match cell {
        // Excel shows a long cell in the text format as ####.
        Cell::Text(text) if text.len() < 256 => 1,
        Cell::Day(_) => 2,
        Cell::Date(_) => 3 + usize::from(seconds),
        Cell::Time(_) => 5,
        _ => 0,
    }
}

fn style(look: Look) -> Format {
    let format = Format::new().set_align(FormatAlign::Left);
    match look {
        Look::Plain => format,
        Look::Header => {
            format.set_bold().set_background_color(0xDF_E7_F1).set_border_bottom(FormatBorder::Thin)
        }
        Look::Help => {
            format.set_font_size(9).set_font_color(0x55_5F_6D).set_text_wrap().set_align(FormatAlign::Top)
        }
        Look::Title => format.set_bold().set_font_size(14),
        Look::Heading => format.set_bold().set_border_bottom(FormatBorder::Thin),
        Look::Late => format.set_font_color(0x9C_1C_1C).set_background_color(0xFD_E8_E6),
        Look::Early => format.set_font_color(0x17_4A_8B).set_background_color(0xE8_F1_FC),
    }
}

fn lay_out(sheet: &Sheet, page: &mut Worksheet, seconds: bool) -> Result<(), XlsxError> {
    let with = |look: Look| (0..).zip(&sheet.rows).filter(move |(_, row)| row.look == look);
    let mut widths: Vec<usize> = Vec::new();
    for row in sheet.rows.iter().filter(|row| !matches!(row.look, Look::Title | Look::Heading)) {
        widths.resize(widths.len().max(row.cells.len()), 6);
        for (width, cell) in widths.iter_mut().zip(&row.cells) {
            *width = (*width).max(match cell {
                Cell::Text(_) if row.look == Look::Help => 20,
                Cell::Text(text) => {
                    text.chars().count().min(60) + if row.look == Look::Header { 2 } else { 0 }
                }
                Cell::Date(_) | Cell::Day(_) => NUMBER_FORMATS[number_format(cell, seconds)].len(),
                Cell::Number(number) => number.to_string().len().min(12),
                _ => 0,
            });
        }
    }
    for (column, width) in (0..).zip(&widths) {
        page.set_column_width(column, *width as f64 + 2.0)?;
    }
    for (look, height) in [(Look::Help, 52), (Look::Title, 28), (Look::Heading, 24)] {
        with(look).try_for_each(|(at, _)| page.set_row_height(at, height).map(drop))?;
    }
    let breaks: Vec<u32> = with(Look::Title).skip(1).map(|(at, _)| at).take(MAX_BREAKS).collect();
    page.set_page_breaks(&breaks)?;
    if let [(at, header)] = with(Look::Header).take(2).collect::<Vec<_>>()[..] {
        page.set_freeze_panes(at + 1, 0)?.set_repeat_rows(at, at)?;
        if with(Look::Title).chain(with(Look::Help)).next().is_none() && header.cells.len() > 2 {
            page.autofilter(at, 0, sheet.rows.len() as u32 - 1, header.cells.len() as u16 - 1)?;
        }
    }
    page.set_landscape().set_print_fit_to_pages(1, 0).set_print_gridlines(true).set_footer("&L&A&R&P / &N");
    page.set_margins(0.5, 0.5, 0.6, 0.7, 0.3, 0.3);
    Ok(())
}
