//! The workbook to fill in. Only Operations holds an example, so that replacing it leaves nothing behind.

use crate::io::sheet::{Cell, Look, Sheet};

/// Each sheet's columns, as a header and its line of help.
const SHEETS: [(&str, &[(&str, &str)]); 8] = [
    (
        "Operations",
        &[
            ("Job", "Required. The order. An empty cell continues the job above."),
            ("Operation", "The step's name. A job's rows run from top to bottom."),
            ("Machine", "Required. Write Lathe 1 | Lathe 2 where either will do."),
            ("Also needs", "A person or mould that is held together with the machine."),
            ("Duration (min)", "For the whole lot, as 90, 1:30 or 1h30. Give this or the next."),
            ("Time per unit (min)", "For one piece. It is multiplied by the quantity."),
            ("Setup (min)", "Before the operation, unless the Setups sheet says otherwise."),
            ("Family", "The colour, tool or material that decides the setup."),
            ("Quantity", "Pieces in the job. Once for each job is enough."),
            ("Release", "The job starts no earlier than this date."),
            ("Due", "A date, with or without a time. A date alone means its end."),
            ("Weight", "How much lateness hurts: 2 is twice as much as 1."),
        ],
    ),
    (
        "Jobs",
        &[
            ("Job", "This sheet is optional. Name a job of the Operations sheet."),
            ("Hard deadline", "A date that the job must meet, whatever else gets late."),
            ("Priority", "1 before 2, A before B, or words such as high and low."),
            ("After job", "Jobs that must end before this one starts, as 1001; 1002."),
            ("Batch size", "Splits the quantity into batches of so many pieces."),
        ],
    ),
    (
        "Resources",
        &[
            ("Resource", "This sheet is optional. Name a machine, person or tool."),
            ("Group", "Write this name as the machine where any member will do."),
            ("Units", "How many identical ones there are. Empty means one."),
            ("Capacity", "Instead of units: places in a shared area, or unlimited."),
            ("Calendar", "A name from the Shifts sheet. Empty means the shop's hours."),
        ],
    ),
    (
        "Shifts",
        &[
            ("Calendar", "A calendar or a resource. Empty means the whole shop."),
            ("Days", "Such as Mon-Fri. With no row here, work never pauses."),
            ("From", "When the shift starts, such as 06:00."),
            ("To", "When it ends, such as 14:00. It may be past midnight."),
        ],
    ),
    (
        "Holidays",
        &[
            ("Calendar", "A calendar or a resource. Empty means the whole shop."),
            ("From", "The first closed day. Work pauses, and goes on afterwards."),
            ("To", "The last closed day. Leave it empty for a single day."),
        ],
    ),
    (
        "Downtime",
        &[
            ("Resource", "The machine that is down. No work may span the gap."),
            ("From", "The date and time at which it stops."),
            ("To", "The date and time at which it is back."),
        ],
    ),
    (
        "Setups",
        &[
            ("Machine", "A machine or a group. Empty means every machine."),
            ("From", "The family that ran before. Empty means any."),
            ("To", "The family that runs next. Empty means any."),
            ("Time (min)", "The setup between them. The first row that fits counts."),
        ],
    ),
    (
        "Routes",
        &[
            ("From", "The machine of one operation."),
            ("To", "The machine of the job's next operation."),
            ("Time (min)", "The transport between them, or the word forbidden."),
        ],
    ),
];

/// Dates are days of March 2027.
const EXAMPLE: [&str; 7] = [
    "1001,Cut,Saw,,45,,10,Steel,40,1,1,1",
    "1001,Turn,Lathe 1 | Lathe 2,,,4.5,20,Steel",
    "1001,Inspect,Bench,Inspector,30,,,Steel",
    "1002,Cut,Saw,,30,,10,Brass,120,1,2,2",
    "1002,Turn,Lathe 2,,,2,25,Brass",
    "1003,Mill,Mill,,150,,30,Steel,15,1,1,1",
    "1003,Inspect,Bench,Inspector,20,,,Steel",
];
const END_OF_FEBRUARY_2027: f64 = 46_446.0;

const SETTINGS: [(&str, &str); 4] = [
    ("Name", "What to call this plan."),
    ("Start", "When the plan begins. Empty means the earliest release, else today."),
    ("Time zone", "Such as Europe/Lisbon, so that clock changes are counted."),
    ("Objective", "Most important first, such as: tardiness, setupTime, makespan."),
];

pub fn sheets() -> Vec<Sheet> {
    let sheet = |(name, columns): (&str, &[(&str, &str)])| {
        let mut sheet = Sheet::new(name);
        sheet.push(Look::Help, columns.iter().map(|column| Cell::text(column.1)).collect());
        sheet.push(Look::Header, columns.iter().map(|column| Cell::text(column.0)).collect());
        sheet
    };
    let mut sheets = Vec::from(SHEETS.map(sheet));
    for row in EXAMPLE {
        let cell = |(text, (header, _)): (&str, &(&str, &str))| match (*header, text.parse::<f64>()) {
            ("Release" | "Due", Ok(day)) => Cell::Day(END_OF_FEBRUARY_2027 + day),
            ("Job", _) | (_, Err(_)) => Cell::text(text),
            (_, Ok(number)) => Cell::Number(number),
        };
        sheets[0].push(Look::Plain, row.split(',').zip(SHEETS[0].1).map(cell).collect());
    }
    let mut settings = Sheet::new("Settings");
    settings.push(Look::Header, ["Setting", "Value", "Help"].map(Cell::text).into());
    for (name, help) in SETTINGS {
        settings.push(Look::Plain, [name, "", help].map(Cell::text).into());
    }
    sheets.push(settings);
    sheets
}
