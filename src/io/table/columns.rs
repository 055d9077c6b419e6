//! Gives each column of a header row its field. No two get the same, but for operations across a row.

use super::field::{Field, Holds};
use super::grid::Column;
use super::kind::Kind;
use super::mapping::Mapping;
use crate::io::sheet::{Cell, Row};
use crate::io::text::{is_one_of, key, words};
use crate::io::value::{date, duration, number, shown, weekday};

/// The fields that a column may have in this kind of table, likeliest first.
fn claims(column: &Column, kind: Kind) -> Vec<(Field, u8)> {
    if column.chosen || column.field.is_some() {
        return column.field.map(|field| (field, 0)).into_iter().collect();
    }
    // "Capacity (h)" is no number of places.
    let timeless = |field: Field| {
        column.heading.unit.is_some() && field.holds() == Holds::Number && field != Field::Rate
    };
    let fits = |claim: &&(Field, u8)| kind.facts().fields.contains(&claim.0) && !timeless(claim.0);
    let mut claims: Vec<_> =
        column.heading.claims.iter().filter(fits).map(|&(field, rank)| (field, rank + 1)).collect();
    claims.sort_by_key(|claim| claim.1);
    claims
}

/// Sets each column's field. `by_letter` says whether choices by a column's position count as well.
pub fn assign(columns: &mut [Column], kind: Kind, mapping: Mapping, by_letter: bool) {
    for (at, column) in columns.iter_mut().enumerate() {
        let choice = mapping.field(kind, &column.header, by_letter.then_some(at));
        (column.chosen, column.field) = (choice.is_some(), choice.flatten());
    }
    if let Some(&field) =
        kind.facts().fields.iter().find(|field| matches!(field, Field::Demand | Field::DayHours))
    {
        mark_days(columns, field);
    }
    let claims: Vec<_> = columns.iter().map(|column| claims(column, kind)).collect();
    if kind == Kind::Operations {
        group_operations(columns, &claims);
    }
    let mut taken: Vec<(Field, usize)> = Vec::new();
    columns.iter_mut().for_each(|column| column.field = None);
    for rank in 0..=12 {
        for (column, claims) in columns.iter_mut().zip(&claims) {
            let free = |claim: &&(Field, u8)| {
                claim.1 == rank && (claim.0.repeats() || !taken.contains(&(claim.0, column.group)))
            };
            if let Some(&(field, _)) = claims.iter().find(free).filter(|_| column.field.is_none()) {
                column.field = Some(field);
                taken.extend((!field.repeats()).then_some((field, column.group)));
            }
        }
    }
    if kind == Kind::Operations {
        second_thoughts(columns);
    }
}

/// Marks the columns headed by dates, or by a run of weekdays. Alone, `MO` or `PT` means something else.
fn mark_days(columns: &mut [Column], field: Field) {
    let first_words: Vec<String> =
        columns.iter().map(|column| key(&column.header.to_lowercase().replace("feira", ""))).collect();
    let mut best: Vec<(usize, usize)> = Vec::new();
    for language in weekday::LANGUAGES {
        let mut run: Vec<(usize, usize)> = Vec::new();
        for (at, word) in first_words.iter().enumerate() {
            let Some(day) = weekday::in_language(word, language) else { continue };
            if run.last().is_some_and(|&(last_at, last)| {
                last_at + 1 != at || !(1..=3).contains(&((day + 7 - last) % 7))
            }) {
                run.clear();
            }
            run.push((at, day));
            if run.len() > best.len().max(1) {
                best.clone_from(&run);
            }
        }
    }
    for (at, day) in best {
        columns[at].weekday = Some(day);
    }
    for (column, word) in columns.iter_mut().zip(&first_words) {
        if column.chosen {
            column.weekday = column.weekday.or_else(|| {
                weekday::LANGUAGES.iter().find_map(|language| weekday::in_language(word, language))
            });
        } else if column.weekday.is_some()
            || (field == Field::Demand && date::parse(&column.header).is_some())
        {
            column.field = Some(field);
        }
    }
}

/// Numbers the operations of a row in which both machine and time come more than once.
fn group_operations(columns: &mut [Column], claims: &[Vec<(Field, u8)>]) {
    let best: Vec<Option<Field>> = claims.iter().map(|claims| claims.first().map(|claim| claim.0)).collect();
    let keys: Vec<String> = columns.iter().map(|column| key(&column.header)).collect();
    // "Machine" beside "Work center" is not a repeat, but "Machine 2" beside "Machine" is.
    let repeats = |at: usize, field: Field| {
        let alike = |other: &usize| {
            let (one, other_column) = (&columns[at], &columns[*other]);
            let numbered = one.heading.number.is_some() || other_column.heading.number.is_some();
            best[*other] == Some(field)
                && (numbered || one.chosen && other_column.chosen || keys[at] == keys[*other])
        };
        (0..columns.len()).filter(alike).nth(1).is_some()
    };
    let repeated: Vec<Option<Field>> = (0..columns.len())
        .map(|at| best[at].filter(|&field| field.is_of_operation() && repeats(at, field)))
        .collect();
    let has = |fields: &[Field]| repeated.iter().flatten().any(|field| fields.contains(field));
    if !has(&[Field::Machine]) || !has(&[Field::Duration, Field::PerUnit, Field::Rate]) {
        return;
    }
    for (at, column) in columns.iter_mut().enumerate() {
        if repeated[at].is_some()
            || (best[at].is_some_and(Field::is_of_operation) && column.heading.number.is_some())
        {
            let earlier = repeated[..at].iter().filter(|other| **other == repeated[at]).count();
            column.group = column.heading.number.filter(|&number| number > 0).unwrap_or(earlier + 1);
        }
    }
}

/// Corrects what only the other columns can show.
fn second_thoughts(columns: &mut [Column]) {
    let has = |columns: &[Column], field: Field| columns.iter().any(|column| column.field == Some(field));
    let iberian = columns.iter().any(|column| {
        words(&column.header).iter().any(|word| is_one_of(word, "maquina recurso centro posto puesto"))
    });
    for at in 0..columns.len() {
        let column = &columns[at];
        let claims = |field: Field| column.heading.claims.iter().any(|claim| claim.0 == field);
        let field = match column.field {
            _ if column.chosen => continue,
            // "OP" is an operation in English, and a production order in Portuguese and Spanish.
            Some(Field::Operation | Field::Step)
                if claims(Field::Job)
                    && !has(columns, Field::Job)
                    && (iberian || !has(columns, Field::Product)) =>
            {
                Field::Job
            }
            Some(Field::JobName) if claims(Field::Job) && !has(columns, Field::Job) => Field::Job,
            Some(Field::Name) if claims(Field::Operation) && !has(columns, Field::Operation) => {
                Field::Operation
            }
            Some(Field::Name) if claims(Field::Machine) && !has(columns, Field::Machine) => Field::Machine,
            Some(Field::Name) if claims(Field::Machine) => {
                columns[at].field = None;
                continue;
            }
            None if claims(Field::Machine) && column.heading.number.is_some() => Field::Alternative,
            // Each day's quantity differs, so one time for the lot could not be right.
            Some(Field::Duration)
                if has(columns, Field::Demand)
                    && !columns
                        .iter()
                        .any(|other| other.field == Some(Field::PerUnit) && other.group == column.group) =>
            {
                Field::PerUnit
            }
            _ => continue,
        };
        columns[at].field = Some(field);
    }
}

/// Withdraws the fields that the values under a header belie.
pub fn check_against(columns: &mut [Column], rows: &[Row]) {
    for at in 0..columns.len() {
        let values: Vec<&Cell> =
            rows.iter().map(|row| row.cell(at)).filter(|cell| !cell.is_empty()).take(200).collect();
        let mostly = |test: &dyn Fn(&str) -> bool| {
            values.iter().filter(|cell| test(&shown(cell))).count() * 2 > values.len()
        };
        let column = &columns[at];
        columns[at].field = match column.field {
            _ if column.chosen => continue,
            Some(Field::Demand)
                if values.is_empty()
                    && column.weekday.is_none()
                    && columns.iter().filter(|other| other.field == Some(Field::Demand)).count() == 1 =>
            {
                None
            }
            // A unit of measure, in which "m" is metres.
            Some(Field::Unit)
                if !mostly(&|text| key(text) != "m" && duration::unit(&key(text)).is_some()) =>
            {
                None
            }
            Some(Field::Step)
                if mostly(&|text| text.len() > 1 && !text.contains(|c: char| c.is_ascii_digit())) =>
            {
                Some(Field::Operation).filter(|field| columns.iter().all(|other| other.field != Some(*field)))
            }
            // A small number under "Operator" counts people, and names none.
            Some(Field::AlsoNeeds)
                if !key(&column.header).starts_with("alsoneeds")
                    && mostly(&|text| text.len() == 1 && number::parse(text).is_some()) =>
            {
                None
            }
            // "Released" or "Available" may be a yes or no, and "Delivery" a number or a carrier.
            Some(Field::Release | Field::Due)
                if column.doubt() > 0
                    && !values.is_empty()
                    && mostly(&|text| !text.contains(|c: char| c.is_ascii_digit())) =>
            {
                None
            }
            field => field,
        };
    }
}
