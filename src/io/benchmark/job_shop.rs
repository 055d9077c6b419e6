//! Job shop text: a line a job, of machine and duration pairs, which may end in `-1 -1`. Also Taillard's
//! own layout, a block of durations and then a block of machines.

use super::{Choice, Line, Routes, body, shop};
use crate::model::{Issue, Problem};

pub fn read(file: &str, text: &str) -> Result<Problem, Issue> {
    let (header, mut lines) = body(file, text)?;
    let (jobs, machines) = header.header()?;
    let last = *lines.last().unwrap_or(&header);
    lines.retain(|line| !["times", "machines"].iter().any(|title| line.text.eq_ignore_ascii_case(title)));
    let in_blocks =
        lines.len() / 2 == jobs && lines.iter().all(|line| line.text.split_whitespace().count() == machines);
    let wanted = if in_blocks { 2 * jobs } else { jobs };
    if lines.len() < wanted {
        return Err(last.cut_off(lines.len(), jobs));
    }
    if let Some(extra) = lines.get(wanted) {
        return Err(extra.left_over(jobs));
    }
    let routes: Result<Routes, Issue> = if in_blocks {
        lines.iter().zip(&lines[jobs..]).map(|(times, machines)| from_blocks(times, machines)).collect()
    } else {
        lines.iter().map(from_pairs).collect()
    };
    let routes = routes?;
    // Jobs may differ in length, but a short last one after many full ones, with no line end, is a cut.
    if let [full @ .., short] = &routes[..]
        && full.len() > 1
        && full.iter().all(|route| route.len() == machines)
        && short.len() < machines
        && !text.ends_with('\n')
    {
        return Err(last.cut_off(full.len(), jobs));
    }
    shop(&routes, machines, 0)
}

fn from_pairs<'a>(line: &Line<'a>) -> Result<Vec<Vec<Choice<'a>>>, Issue> {
    let words: Vec<&str> = line.text.split_whitespace().collect();
    let words = words.strip_suffix(&["-1", "-1"]).unwrap_or(&words);
    if words.len() % 2 == 1 {
        let message =
            "The last machine on this line has no duration. Add it, or copy the file again if it is cut off.";
        return Err(line.fault("cut-off", message));
    }
    let choice = |pair: &[&str]| {
        Ok(Choice { machine: line.count(pair[0])?, duration: line.count(pair[1])?, line: *line })
    };
    words.chunks(2).map(|pair| choice(pair).map(|choice| vec![choice])).collect()
}

fn from_blocks<'a>(times: &Line<'a>, machines: &Line<'a>) -> Result<Vec<Vec<Choice<'a>>>, Issue> {
    let pairs = machines.counts()?.into_iter().zip(times.counts()?);
    Ok(pairs.map(|(machine, duration)| vec![Choice { machine, duration, line: *machines }]).collect())
}
