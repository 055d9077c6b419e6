//! The text formats of the public benchmark collections.

pub mod flexible;
pub mod job_shop;
pub mod psplib;

use crate::model::problem::{Job, Level, Mode, Operation, Resource};
use crate::model::suggest::quoted;
use crate::model::{Issue, Problem};
use crate::objective::Measure;

/// More machines than this is a damaged header, not a shop.
const MAX_MACHINES: usize = 100_000;

/// A line that holds something, with its number in the file.
#[derive(Clone, Copy)]
struct Line<'a> {
    file: &'a str,
    number: usize,
    text: &'a str,
}

fn lines<'a>(file: &'a str, text: &'a str) -> impl Iterator<Item = Line<'a>> {
    let all =
        text.lines().enumerate().map(move |(at, text)| Line { file, number: at + 1, text: text.trim() });
    all.filter(|line| !line.text.is_empty() && !line.text.starts_with('#'))
}

impl Line<'_> {
    fn fault(&self, code: &str, message: impl Into<String>) -> Issue {
        Issue::new(code, format!("{}, line {}", self.file, self.number), message)
    }

    fn is_numbers(&self) -> bool {
        self.text.split_whitespace().all(|word| word.parse::<f64>().is_ok())
    }

    fn count(&self, word: &str) -> Result<usize, Issue> {
        word.parse::<u32>().map(|count| count as usize).map_err(|_| {
            self.fault(
                "bad-number",
                format!("{} is not a whole number of 0 or more. Correct it.", quoted(word)),
            )
        })
    }

    fn counts(&self) -> Result<Vec<usize>, Issue> {
        self.text.split_whitespace().map(|word| self.count(word)).collect()
    }

    /// The numbers of jobs and machines that a shop's first line gives.
    fn header(&self) -> Result<(usize, usize), Issue> {
        let mut words = self.text.split_whitespace().map(str::parse::<usize>);
        match (words.next(), words.next()) {
            (Some(Ok(jobs @ 1..)), Some(Ok(machines @ 1..=MAX_MACHINES))) => Ok((jobs, machines)),
            _ => {
                Err(self
                    .fault("bad-header", "Start with the numbers of jobs and of machines, such as \"10 6\"."))
            }
        }
    }

    fn cut_off(&self, found: usize, jobs: usize) -> Issue {
        let message = format!(
            "The file ends after {found} of the {jobs} jobs that its first line announces. \
             It seems cut off: copy it again, or correct the first line."
        );
        self.fault("cut-off", message)
    }

    fn left_over(&self, jobs: usize) -> Issue {
        let message =
            format!("There is more here than the {jobs} jobs that the first line announces. Correct either.");
        self.fault("left-over", message)
    }
}

/// One way to do an operation.
struct Choice<'a> {
    machine: usize,
    duration: usize,
    line: Line<'a>,
}

/// For each job, for each of its operations, the choices.
type Routes<'a> = Vec<Vec<Vec<Choice<'a>>>>;

/// Builds the shop. Machines count from `usual_first`, unless the file shows otherwise.
fn shop(routes: &Routes, machines: usize, usual_first: usize) -> Result<Problem, Issue> {
    let choices = || routes.iter().flatten().flatten();
    let uses = |machine: usize| choices().any(|choice| choice.machine == machine);
    let first = match (uses(0), uses(machines)) {
        (true, false) => 0,
        (false, true) => 1,
        _ => usual_first,
    };
    let numbers = first..first + machines;
    if let Some(choice) = choices().find(|choice| !numbers.contains(&choice.machine)) {
        let message = format!(
            "There is no machine {}: the first line announces {machines}, numbered {first} to {}. Correct either.",
            choice.machine,
            numbers.end - 1
        );
        return Err(choice.line.fault("unknown-resource", message));
    }
    let mode = |choice: &Choice| Mode {
        duration: Some((choice.duration as f64).into()),
        needs: Some(vec![format!("M{}", choice.machine).into()]),
        ..Mode::default()
    };
    let operation = |(at, choices): (usize, &Vec<Choice>)| Operation {
        id: format!("O{}", at + 1),
        modes: Some(choices.iter().map(mode).collect()),
        ..Operation::default()
    };
    let jobs = routes.iter().enumerate().map(|(at, route)| Job {
        id: format!("J{}", at + 1),
        operations: route.iter().enumerate().map(operation).collect(),
        ..Job::default()
    });
    let resources = numbers.map(|number| Resource { id: format!("M{number}"), ..Resource::default() });
    Ok(shortest(resources.collect(), jobs.collect()))
}

fn shortest(resources: Vec<Resource>, jobs: Vec<Job>) -> Problem {
    Problem {
        resources,
        jobs,
        objective: Some(vec![Level::Measure(Measure::Makespan)]),
        ..Problem::default()
    }
}

/// Whether the text is a shop in numbers: perhaps a few lines of description, a short header, more numbers.
pub fn looks_like_shop(text: &str) -> bool {
    let mut rest = lines("", text).take(12).skip_while(|line| !line.is_numbers());
    let described_as_table =
        lines("", text).next().is_some_and(|line| !line.is_numbers() && line.text.contains('\t'));
    !described_as_table
        && rest.next().is_some_and(|line| line.header().is_ok())
        && rest.next().is_none_or(|line| line.is_numbers() || line.text.eq_ignore_ascii_case("times"))
}

/// Reads a shop whose file name does not say which of the two formats it has.
pub fn read_shop(file: &str, text: &str) -> Result<Problem, Issue> {
    let header = lines(file, text).find(Line::is_numbers);
    if header.is_some_and(|line| line.text.split_whitespace().count() == 3) {
        return flexible::read(file, text);
    }
    job_shop::read(file, text).or_else(|fault| flexible::read(file, text).map_err(|_| fault))
}

/// The header line and the lines after it.
fn body<'a>(file: &'a str, text: &'a str) -> Result<(Line<'a>, Vec<Line<'a>>), Issue> {
    let mut rest = lines(file, text).skip_while(|line| !line.is_numbers());
    let message =
        "No line gives the numbers of jobs and of machines. Start the file with them, such as \"10 6\".";
    let header = rest.next().ok_or_else(|| Issue::new("bad-header", file, message))?;
    // The OR-Library closes each instance with a line of plus signs.
    Ok((header, rest.filter(|line| !line.text.starts_with("+++")).collect()))
}
