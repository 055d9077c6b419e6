//! The `.fjs` format: for each job its number of operations, and for each of those the number of choices,
//! then machine and duration for each. Line breaks mean nothing.

use super::{Choice, Routes, body, shop};
use crate::model::{Issue, Problem};

pub fn read(file: &str, text: &str) -> Result<Problem, Issue> {
    let (header, lines) = body(file, text)?;
    let (jobs, machines) = header.header()?;
    let last = *lines.last().unwrap_or(&header);
    let mut words = lines.iter().flat_map(|line| line.text.split_whitespace().map(|word| (*line, word)));
    let mut routes = Routes::new();
    for done in 0..jobs {
        let mut next = || {
            let (line, word) = words.next().ok_or_else(|| last.cut_off(done, jobs))?;
            Ok::<_, Issue>((line, line.count(word)?))
        };
        let mut route = Vec::new();
        for _ in 0..next()?.1 {
            let (line, count) = next()?;
            if count == 0 {
                let message = format!("An operation of job {} has no machine. Give it one.", done + 1);
                return Err(line.fault("no-machine", message));
            }
            let mut choices = Vec::new();
            for _ in 0..count {
                let (line, machine) = next()?;
                choices.push(Choice { machine, duration: next()?.1, line });
            }
            route.push(choices);
        }
        routes.push(route);
    }
    match words.next() {
        Some((line, _)) => Err(line.left_over(jobs)),
        None => shop(&routes, machines, 1),
    }
}
