//! PSPLIB's single-mode projects, `.sm`: one job `project`, activities `T1…`, pools `R1…`.

use super::{Line, lines, shortest};
use crate::model::problem::{Capacity, Job, Need, NeedRule, Operation, Resource};
use crate::model::{Issue, Problem};

const LINKS: &str = "PRECEDENCE RELATIONS:";

pub fn looks_like_project(text: &str) -> bool {
    text.trim_start().starts_with("****") && text.contains(LINKS)
}

pub fn read(file: &str, text: &str) -> Result<Problem, Issue> {
    let links = section(file, text, LINKS)?;
    for line in lines(file, text).filter(|line| line.text.starts_with("- ")) {
        let amount = line.text.split(':').nth(1).and_then(|rest| rest.split_whitespace().next());
        if !line.text.starts_with("- renewable") && amount != Some("0") {
            let message =
                "Resources that are used up cannot be scheduled. Use a project with renewable ones only.";
            return Err(line.fault("unsupported", message));
        }
    }
    let requests = section(file, text, "REQUESTS/DURATIONS:")?;
    let capacities = section(file, text, "RESOURCEAVAILABILITIES:")?.swap_remove(0).1;
    if let Some((line, _)) = links.iter().find(|(_, row)| row.get(1) != Some(&1)) {
        return Err(
            line.fault("unsupported", "This activity has not exactly one mode. Use a single-mode file.")
        );
    }
    let mut operations = Vec::new();
    for (at, (line, row)) in requests.iter().enumerate() {
        if row.len() != 3 + capacities.len() || row[0] != at + 1 {
            let message = format!(
                "Write activity {}, its mode, its duration and {} requests.",
                at + 1,
                capacities.len()
            );
            return Err(line.fault("bad-row", message));
        }
        operations.push(Operation {
            id: format!("T{}", at + 1),
            duration: Some((row[2] as f64).into()),
            after: Some(Vec::new()),
            needs: Some(row[3..].iter().enumerate().filter(|(_, count)| **count > 0).map(need).collect()),
            ..Operation::default()
        });
    }
    for (line, row) in &links {
        if row.len() < 3 || row[2] != row.len() - 3 {
            return Err(
                line.fault("bad-row", "The number of successors differs from their list. Correct either.")
            );
        }
        for &successor in &row[3..] {
            let Some(operation) = operations.get_mut(successor.wrapping_sub(1)) else {
                let message =
                    format!("There is no activity {successor} under REQUESTS/DURATIONS. Add it there.");
                return Err(line.fault("unknown-operation", message));
            };
            operation.after.get_or_insert_default().push(format!("T{}", row[0]).into());
        }
    }
    let pools = capacities.iter().enumerate().map(|(at, &places)| Resource {
        id: format!("R{}", at + 1),
        capacity: Some(Capacity::Places(places)),
        ..Resource::default()
    });
    Ok(shortest(pools.collect(), vec![Job { id: "project".into(), operations, ..Job::default() }]))
}

fn need((pool, &count): (usize, &usize)) -> Need {
    let any_of = Some(vec![format!("R{}", pool + 1)]);
    Need::Rule(Box::new(NeedRule { any_of, count: Some(count), ..NeedRule::default() }))
}

/// The rows of numbers between a title and the next line of stars: at least one.
fn section<'a>(file: &'a str, text: &'a str, title: &str) -> Result<Vec<(Line<'a>, Vec<usize>)>, Issue> {
    let rows = lines(file, text)
        .skip_while(|line| line.text != title)
        .take_while(|line| !line.text.starts_with('*'))
        .skip_while(|line| !line.text.starts_with(|c: char| c.is_ascii_digit()))
        .map(|line| Ok((line, line.counts()?)))
        .collect::<Result<Vec<_>, Issue>>()?;
    if rows.is_empty() {
        let message =
            format!("The section \"{title}\" is missing or empty. The file seems cut off: copy it again.");
        return Err(Issue::new("cut-off", file, message));
    }
    Ok(rows)
}
