//! Puts a job's rows in order, and joins those that are alternatives for one operation.

use std::collections::HashMap;

use super::drafts::Draft;
use super::field::Field::*;
use super::grid::{Line, Spot};
use super::names::Names;
use super::reader::Reader;
use crate::io::text::{is_one_of, words};
use crate::model::problem::{self, Mode as Way};
use crate::model::suggest::quoted;

/// Beyond so many rows of one operation, further ones are not compared with each earlier one.
const COMPARED: usize = 100;

/// The rows of one operation.
struct Group<'a> {
    name: Option<String>,
    step: Option<String>,
    lines: Vec<Line<'a>>,
    modes: Vec<Way>,
}

impl<'a> Reader<'a> {
    /// Builds the job's operations, and leaves in `work` the first line of each.
    pub fn operations(&mut self, draft: &mut Draft<'a>) {
        let mut groups: Vec<Group> = Vec::new();
        let mut group_at: HashMap<_, usize> = HashMap::new();
        for (step, line) in self.in_order(draft) {
            let mode = self.mode(line, draft.job.quantity);
            let above = || {
                line.spots(Machine)
                    .next()
                    .map(|spot| spot.about().above.clone())
                    .filter(|above| line.group > 0 && !above.is_empty())
            };
            let name = self
                .name(line.get(Operation))
                .or_else(above)
                .or_else(|| line.table.has(MachineTime).then(|| line.table.title(line.group - 1)));
            let key = (
                step.clone(),
                name.as_ref().map(|name| if self.exact { name.clone() } else { name.to_lowercase() }),
            );
            let earlier = group_at.get(&key).filter(|_| step.is_some() || name.is_some());
            let unjoined = match earlier {
                Some(&at) => self.join(&mut groups[at], line, mode),
                None => Some(mode),
            };
            if let Some(mode) = unjoined {
                group_at.insert(key, groups.len());
                groups.push(Group { name, step, lines: vec![line], modes: vec![mode] });
            }
        }
        if groups.windows(2).any(|pair| pair[0].step.is_some() && pair[0].step == pair[1].step) {
            self.report.note_each(
                "Different operations with one step number run one after the other, in these jobs",
                quoted(&draft.job.id),
            );
        }
        draft.work = groups.iter().map(|group| group.lines[0]).collect();
        let mut ids = Names::default();
        for (at, group) in groups.into_iter().enumerate() {
            let name = group.name.clone().or(group.step.clone()).unwrap_or_else(|| format!("Op {}", at + 1));
            let operation = self.operation(
                ids.fresh(&name, group.step.as_deref(), self.exact),
                group,
                draft.releases_differ,
            );
            draft.job.operations.push(operation);
        }
        if draft.releases_differ {
            self.report.note_each(
                "The release differs from row to row, so it holds for each operation, in these jobs",
                quoted(&draft.job.id),
            );
            draft.job.release = None;
        }
        if !self.exact {
            lift_to_job(draft);
        }
    }

    /// The job's lines with their steps: by step, else by operation number, else as they come.
    fn in_order(&mut self, draft: &Draft<'a>) -> Vec<(Option<String>, Line<'a>)> {
        let has_steps = draft.work.iter().any(|line| line.has_any(&[Step]));
        let numbered = |line: &Line| {
            line.get(Operation)
                .filter(|spot| {
                    words(&spot.text())
                        .iter()
                        .all(|word| is_one_of(word, "op o ag") || word.parse::<u32>().is_ok())
                })
                .and_then(rank)
        };
        let by_operation = !self.exact && draft.work.iter().all(|line| numbered(line).is_some());
        let mut keyed: Vec<((f64, f64), Option<String>, Line)> = Vec::new();
        for &line in &draft.work {
            let second = if by_operation { numbered(&line).unwrap_or(0.0) } else { 0.0 };
            let same_operation = |above: &&(_, _, Line)| {
                line.get(Operation)
                    .is_none_or(|own| above.2.get(Operation).is_some_and(|other| other.cell() == own.cell()))
            };
            match (line.get(Step), keyed.last().filter(same_operation).cloned()) {
                (Some(spot), _) => {
                    let step = rank(spot).or_else(|| {
                        self.refuse(spot, "bad-number", "is not a step. Write a number such as 10.")
                    });
                    keyed.push(((step.unwrap_or(0.0), second), Some(spot.text()), line));
                }
                (None, Some((key, step, _))) if has_steps => keyed.push((key, step, line)),
                (None, _) => {
                    if has_steps {
                        self.missing(
                            line,
                            &[Step],
                            "The step is empty, but the job's other rows have one. Give it its number.",
                        );
                    }
                    keyed.push(((0.0, second), None, line));
                }
            }
        }
        let order = |one: &((f64, f64), _, _), other: &((f64, f64), _, _)| {
            one.0.0.total_cmp(&other.0.0).then(one.0.1.total_cmp(&other.0.1))
        };
        if !keyed.is_sorted_by(|one, other| order(one, other).is_le()) {
            if !has_steps {
                self.report.note("Operations run in the order of their numbers, not of their rows");
            }
            keyed.sort_by(order);
        }
        keyed.into_iter().map(|(_, step, line)| (step, line)).collect()
    }

    /// Adds a further row to an operation, or gives its mode back if the row is the operation done again.
    fn join(&mut self, group: &mut Group<'a>, line: Line<'a>, mode: Way) -> Option<Way> {
        if !line.has_any(&[Mode]) && group.lines.len() < COMPARED {
            let (first, rest) = mode.needs.as_deref().and_then(<[_]>::split_first).unzip();
            let own = first.and_then(|need| self.choices(need)).unwrap_or_default();
            for known in &mut group.modes {
                let (known_first, known_rest) = known.needs.as_deref().and_then(<[_]>::split_first).unzip();
                let covered = known_first == first
                    || (!own.is_empty()
                        && known_first
                            .and_then(|need| self.choices(need))
                            .is_some_and(|all| own.iter().all(|id| all.contains(id))));
                let alike = known_rest == rest
                    && Way { needs: None, ..known.clone() } == Way { needs: None, ..mode.clone() };
                match (covered && known_rest == rest, alike, &group.step) {
                    (true, _, None) => {
                        self.report.note_each(
                            "The same operation on the same machine again is done a second time",
                            line.place(),
                        );
                        return Some(mode);
                    }
                    (true, true, _) => {
                        self.report.note_each("Read once, since an earlier row says the same", line.place())
                    }
                    (true, false, _) => {
                        let message = format!(
                            "Row {} has the same job, step and machine with other times. Keep one, or give this row its own step.",
                            group.lines[0].row.number
                        );
                        self.report.fault(crate::model::Issue::new(
                            "conflict",
                            line.place_of(&[Step]),
                            message,
                        ));
                    }
                    (false, true, _) => {
                        let Some(either) =
                            known_first.zip(first).and_then(|(one, other)| self.either(one, other))
                        else {
                            continue;
                        };
                        known.needs.get_or_insert_default()[0] = either;
                        self.report.note_each(ALTERNATIVE, line.place());
                    }
                    (false, false, _) => continue,
                }
                group.lines.push(line);
                return None;
            }
            self.report.note_each(ALTERNATIVE, line.place());
        }
        group.lines.push(line);
        group.modes.push(mode);
        None
    }

    fn operation(&mut self, id: String, mut group: Group<'a>, own_release: bool) -> problem::Operation {
        let first = |field| group.lines.iter().find_map(|line| line.get(field));
        let (name, meta) = self.labels(group.lines[0]);
        let operation = problem::Operation {
            id,
            release: self.moment(first(OperationRelease).or(first(Release).filter(|_| own_release))),
            deadline: self.moment(first(OperationDeadline)),
            family: self.family(first(OperationFamily)),
            pausable: self.truth(first(Pausable)),
            name,
            meta,
            ..Default::default()
        };
        if group.modes.len() > 1 || group.lines[0].has_any(&[Mode, ModeName, ModeMeta]) {
            return problem::Operation { modes: Some(group.modes), ..operation };
        }
        let Way { duration, per_unit, setup, lag_after, cost, family, needs, .. } =
            group.modes.swap_remove(0);
        problem::Operation {
            duration,
            per_unit,
            setup,
            lag_after,
            cost,
            needs,
            family: family.or(operation.family.clone()),
            ..operation
        }
    }
}

const ALTERNATIVE: &str = "A further row for the same operation is an alternative to the first";

/// The place in a sequence of `10`, `1.5`, `OP20` or `B`.
fn rank(spot: Spot) -> Option<f64> {
    let text = spot.text();
    let digits = text.trim_start_matches(|c: char| !c.is_ascii_digit());
    let number = digits.trim_end_matches(|c: char| !c.is_ascii_digit());
    let letter = |text: &str| {
        text.parse::<char>()
            .ok()
            .filter(char::is_ascii_alphabetic)
            .map(|letter| f64::from(letter.to_ascii_lowercase() as u8 - b'a' + 1))
    };
    let fraction = letter(&digits[number.len()..]).unwrap_or(0.0) / 1000.0;
    number.replace(',', ".").parse().ok().map(|number: f64| number + fraction).or_else(|| letter(&text))
}

/// A family or a description that all the rows share, or that only the first gives, is the job's.
fn lift_to_job(draft: &mut Draft) {
    let job = &mut draft.job;
    let Some((first, rest)) = job.operations.split_first() else { return };
    let continues = |at: usize| !draft.work[at + 1].has_any(&[Job, Product]);
    let shares_family = rest
        .iter()
        .enumerate()
        .all(|(at, other)| other.family == first.family || (other.family.is_none() && continues(at)));
    let shares_name =
        !rest.is_empty() && first.name.is_some() && rest.iter().all(|other| other.name == first.name);
    let (family, name) = (first.family.clone(), first.name.clone());
    if shares_family && job.family.is_none() && draft.work[0].has_any(&[Family]) {
        job.family = family;
        job.operations.iter_mut().for_each(|operation| operation.family = None);
    }
    if shares_name && job.name.is_none() {
        job.name = name;
        job.operations.iter_mut().for_each(|operation| operation.name = None);
    }
}
