//! Holds a file against the shape of its format, and reports every place where it does not fit.

use serde_json::{Map, Number, Value};

use super::tree::Tree;
use crate::model::faults::{Faults, Path};
use crate::model::shape::{Field, Kind, Shape};
use crate::model::suggest::{nearest, quoted};

/// Returns the file without its faulty parts, if the rest can stand without them.
pub(super) fn mend(tree: &Tree, shape: Shape, faults: &mut Faults) -> Option<Value> {
    value(Path::Root, tree, shape, faults)
}

fn value(at: Path, tree: &Tree, shape: Shape, faults: &mut Faults) -> Option<Value> {
    match (shape, tree) {
        (Shape::Optional(_), Tree::Null) => Some(Value::Null),
        (Shape::Optional(inner), _) => value(at, tree, inner(), faults),
        _ if !shape.takes(tree.kind()) => wrong_type(at, tree, shape, faults),
        (Shape::Union(_, options), _) => value(
            at,
            tree,
            options.iter().map(|option| option()).find(|option| option.takes(tree.kind()))?,
            faults,
        ),
        (Shape::Count, Tree::Number(number)) => count(at, number, faults),
        (Shape::Word(words), Tree::Text(text)) => word(at, text, words, faults).then(|| tree.to_value()),
        (Shape::List(inner), Tree::List(items)) => {
            let items: Vec<_> = at.items(items).map(|(at, item)| value(at, item, inner(), faults)).collect();
            items.into_iter().collect()
        }
        (Shape::Map(keys), Tree::Object(entries)) => numbers(at, entries, keys(), faults),
        (Shape::Object(name, fields), Tree::Object(entries)) => object(at, entries, name, fields, faults),
        _ => Some(tree.to_value()),
    }
}

fn wrong_type(at: Path, tree: &Tree, shape: Shape, faults: &mut Faults) -> Option<Value> {
    let found = match tree {
        Tree::Null => "null".into(),
        Tree::Bool(flag) => flag.to_string(),
        Tree::Number(number) => format!("the number {number}"),
        Tree::Text(text) => format!("the text {}", quoted(text)),
        Tree::List(_) => "a list".into(),
        Tree::Object(_) => "an object".into(),
    };
    let wanted = match (shape, tree) {
        (Shape::Number | Shape::Count | Shape::Bool, Tree::Text(_)) => {
            format!("{}, without quotes", describe(shape))
        }
        (Shape::Text, Tree::Number(number)) => format!("text in quotes: \"{number}\""),
        _ => describe(shape),
    };
    faults.add("wrong-type", at, format!("This is {found}. Write {wanted}."));
    None
}

fn describe(shape: Shape) -> String {
    match shape {
        Shape::Any => "anything".into(),
        Shape::Bool => "true or false".into(),
        Shape::Number => "a number".into(),
        Shape::Count => "a whole number".into(),
        Shape::Text => "text in quotes".into(),
        Shape::Word([only]) => quoted(only),
        Shape::Word(words) => {
            format!("one of {}", words.iter().map(|word| quoted(word)).collect::<Vec<_>>().join(", "))
        }
        Shape::Optional(inner) => describe(inner()),
        Shape::List(_) => "a list, in [ ]".into(),
        Shape::Map(_) => "an object of names and numbers, in { }".into(),
        Shape::Object(name, _) => format!("the {} as an object, in {{ }}", noun(name)),
        Shape::Union(expected, _) => expected.into(),
    }
}

/// Some programs write every number with a fraction, so 2.0 counts as 2.
fn count(at: Path, number: &Number, faults: &mut Faults) -> Option<Value> {
    let (code, cure) = match number.as_f64()? {
        ..0.0 => ("negative", "is negative. Write 0 or more."),
        whole if whole.fract() != 0.0 => ("wrong-type", "has a fraction. Write a whole number."),
        large if large > f64::from(u32::MAX) => ("too-large", "is far too large. Write less."),
        whole => return Some((whole as u32).into()),
    };
    faults.add(code, at, format!("{number} {cure}"));
    None
}

fn word(at: Path, text: &str, words: &'static [&'static str], faults: &mut Faults) -> bool {
    let known = words.contains(&text);
    if !known {
        let cure = match nearest(text, words.iter().copied()) {
            Some(likely) => format!("Did you mean \"{likely}\"?"),
            None => format!("Write {}.", describe(Shape::Word(words))),
        };
        faults.add("unknown-word", at, format!("{} is not known here. {cure}", quoted(text)));
    }
    known
}

fn repeated(at: Path, key: &str, faults: &mut Faults) {
    faults.add("duplicate-key", at, format!("{} is given twice in one object. Keep one.", quoted(key)));
}

fn numbers(at: Path, entries: &[(String, Tree)], keys: Shape, faults: &mut Faults) -> Option<Value> {
    let (mut map, before) = (Map::new(), faults.count());
    for (key, number) in entries {
        let at = at.field(key);
        if let Shape::Word(words) = keys {
            word(at, key, words, faults);
        }
        if map.insert(key.clone(), value(at, number, Shape::Number, faults).unwrap_or_default()).is_some() {
            repeated(at, key, faults);
        }
    }
    (faults.count() == before).then_some(Value::Object(map))
}

fn object(
    at: Path,
    entries: &[(String, Tree)],
    name: &str,
    fields: &[Field],
    faults: &mut Faults,
) -> Option<Value> {
    let keys: Vec<String> = fields.iter().map(|field| camel_case(field.0)).collect();
    let place = |key: &str| keys.iter().position(|known| known == key);
    let (mut map, mut whole) = (Map::new(), true);
    let (mut given, mut misspelt) = (vec![false; fields.len()], vec![false; fields.len()]);
    for (key, tree) in entries {
        let at = at.field(key);
        let Some(index) = place(key) else {
            let likely = nearest(key, keys.iter().map(String::as_str));
            let cure = match likely {
                Some(likely) => format!("Did you mean \"{likely}\"?"),
                None => format!("Put your own data in \"meta\". The fields are: {}.", keys.join(", ")),
            };
            faults.add(
                "unknown-field",
                at,
                format!("The {} has no field {}. {cure}", noun(name), quoted(key)),
            );
            likely.and_then(place).into_iter().for_each(|index| misspelt[index] = true);
            continue;
        };
        if std::mem::replace(&mut given[index], true) {
            repeated(at, key, faults);
        }
        match value(at, tree, fields[index].1(), faults) {
            Some(value) => drop(map.insert(key.clone(), value)),
            None => whole &= is_dispensable(fields[index]),
        }
    }
    for (index, &field) in fields.iter().enumerate().filter(|&(index, _)| !given[index]) {
        if misspelt[index] {
            whole &= is_dispensable(field);
        } else if !field.1().takes(Kind::Null) {
            let message =
                format!("The {} lacks \"{}\". Add it, as {}.", noun(name), keys[index], describe(field.1()));
            faults.add("missing-field", at, message);
            whole = false;
        }
    }
    whole.then_some(Value::Object(map))
}

/// Whether leaving a field out cannot make a sound reference elsewhere look broken.
fn is_dispensable((name, shape): Field) -> bool {
    shape().takes(Kind::Null) && !["calendars", "setups", "group", "skills", "time_unit"].contains(&name)
}

fn camel_case(name: &str) -> String {
    let mut words = name.trim_start_matches("r#").split('_');
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |text, word| text + &word[..1].to_uppercase() + &word[1..])
}

/// A Rust type's name in the manual's words.
fn noun(name: &str) -> String {
    match name {
        "NeedRule" => "need".into(),
        "LinkRule" => "link".into(),
        "Batches" => "split".into(),
        _ => {
            name.chars().fold(String::new(), |text, letter| match letter.is_uppercase() && !text.is_empty() {
                true => format!("{text} {}", letter.to_ascii_lowercase()),
                false => format!("{text}{}", letter.to_ascii_lowercase()),
            })
        }
    }
}
