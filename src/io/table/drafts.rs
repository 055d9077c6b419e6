//! Gathers the rows of each job, from the Jobs and Operations sheets.

use std::collections::{HashMap, HashSet};

use super::field::Field::{self, *};
use super::grid::{Line, Spot};
use super::kind::Kind;
use super::names::Names;
use super::reader::Reader;
use super::rows::OF_WORK;
use crate::io::text::key;
use crate::io::value::list;
use crate::model::Issue;
use crate::model::problem::{self, Auto, Moment, Split};
use crate::model::suggest::quoted;

/// A job, or a product's routing, while its rows are gathered.
#[derive(Clone)]
pub struct Draft<'a> {
    pub job: problem::Job,
    /// The row that first names it.
    pub line: Line<'a>,
    pub product: Option<String>,
    /// A line for each way to do an operation.
    pub work: Vec<Line<'a>>,
    /// The first cell that gave each of its fields.
    pub given: Vec<Spot<'a>>,
    /// Whether its rows have releases of their own.
    pub releases_differ: bool,
}

impl<'a> Draft<'a> {
    fn new(id: String, line: Line<'a>) -> Self {
        let job = problem::Job { id, ..Default::default() };
        Self { job, line, product: None, work: Vec::new(), given: Vec::new(), releases_differ: false }
    }

    pub fn given(&self, field: Field) -> Option<Spot<'a>> {
        self.given.iter().copied().find(|spot| spot.about().field == Some(field))
    }
}

#[derive(Default)]
struct Drafts<'a> {
    ids: Names,
    all: Vec<Draft<'a>>,
}

impl<'a> Drafts<'a> {
    fn named(&mut self, id: &str, exact: bool, line: Line<'a>) -> &mut Draft<'a> {
        let at = self.ids.find_as(id, exact).unwrap_or_else(|| {
            self.all.push(Draft::new(id.to_owned(), line));
            self.ids.add(id)
        });
        &mut self.all[at]
    }
}

impl<'a> Reader<'a> {
    pub fn drafts(&mut self) -> Vec<Draft<'a>> {
        let (mut jobs, mut routings) = (Drafts::default(), Drafts::default());
        for line in self.lines(Kind::Jobs) {
            let product = self.name(line.get(Product));
            let Some(mut id) = self.name(line.get(Job)).or(product.clone().filter(|_| !line.table.has(Job)))
            else {
                self.missing(line, &[Job, Product], "This row names no job. Name one, or delete the row.");
                continue;
            };
            // An order's second line, or a product's second order, is a job of its own.
            let earlier = jobs.ids.find_as(&id, self.exact).map(|at| &jobs.all[at]);
            if earlier
                .is_some_and(|earlier| earlier.line.table.number == line.table.number && product.is_some())
            {
                id = format!("{id} (row {})", line.row.number);
                self.report.note_each("A further row with the same name is a job of its own", quoted(&id));
            }
            self.job_fields(jobs.named(&id, self.exact, line), line);
        }
        let has_orders = !jobs.all.is_empty();
        for table in self.tables.iter().filter(|table| table.kind == Some(Kind::Operations)) {
            let lines = self.lines_of(table);
            let cells =
                lines.iter().flat_map(|line| line.all(Machine)).map(|spot| spot.text().to_lowercase());
            self.machine_cells.extend(
                cells.flat_map(|text| text.split('|').map(|name| name.trim().to_owned()).collect::<Vec<_>>()),
            );
            let is_routing = has_orders && !table.has(Job);
            let gathered = if is_routing { &mut routings } else { &mut jobs };
            for (id, line) in self.job_ids(&lines, is_routing) {
                let draft = gathered.named(&id, false, line);
                self.job_fields(draft, line);
                draft.work.extend(operations_of(line));
            }
        }
        self.apply_routings(&mut jobs.all, &routings);
        for draft in &mut jobs.all {
            if draft.work.is_empty() {
                let name = draft.product.as_ref().unwrap_or(&draft.job.id);
                let what = if routings.all.is_empty() {
                    format!("Job {}", quoted(&draft.job.id))
                } else {
                    format!("Product {}", quoted(name))
                };
                let message = format!(
                    "{what} has no operations. Give it a row with a machine and a duration, or delete this row."
                );
                self.report.fault(Issue::new("no-operations", draft.line.place_of(&[Job, Product]), message));
            }
            self.operations(draft);
        }
        jobs.all
    }

    /// Each line with the id of its job. An empty cell continues the job above.
    fn job_ids(&mut self, lines: &[Line<'a>], is_routing: bool) -> Vec<(String, Line<'a>)> {
        let Some(table) = lines.first().map(|line| line.table) else { return Vec::new() };
        // One order may hold several products, and one product may be wanted on several days.
        let (named_by, told_apart_by) = if table.has(Job) { (Job, Product) } else { (Product, Due) };
        let (mut named, mut id, mut variant) = (Vec::new(), None, None);
        for &line in lines {
            if let Some(spot) = line.get(named_by) {
                let name = self.name(Some(spot)).unwrap_or_else(|| spot.text());
                variant = variant.filter(|_| id.as_ref() == Some(&name));
                id = Some(name);
            }
            variant = line.get(told_apart_by).filter(|_| !is_routing).map(Spot::text).or(variant);
            match &id {
                Some(id) => named.push((id.clone(), variant.clone(), line)),
                None => self.missing(
                    line,
                    &[named_by],
                    "This row names no job, and there is none above it to continue. Name one.",
                ),
            }
        }
        // They are several jobs only if each has the same operation: components under one job do not.
        let (mut variant_of, mut several) = (HashMap::new(), HashSet::new());
        for (id, variant, line) in named.iter().filter(|(_, variant, _)| variant.is_some()) {
            let operation = line
                .get(Step)
                .or(line.get(Operation))
                .map(Spot::text)
                .or_else(|| line.get(Machine).filter(|_| named_by == Job).map(Spot::text));
            if *variant_of.entry((id, operation)).or_insert(variant) != variant {
                several.insert(id.clone());
            }
        }
        let id_of = |(id, variant, line): (String, Option<String>, Line<'a>)| match variant
            .filter(|_| several.contains(&id))
        {
            Some(variant) => {
                self.report.note_each(
                    format!(
                        "Made into one job for each {}",
                        told_apart_by.label().to_lowercase().replace("due", "due date")
                    ),
                    quoted(&id),
                );
                (format!("{id} {variant}"), line)
            }
            None => (id, line),
        };
        named.into_iter().map(id_of).collect()
    }

    fn apply_routings(&mut self, jobs: &mut [Draft<'a>], routings: &Drafts<'a>) {
        let (mut used, mut size) = (vec![false; routings.all.len()], 0);
        for draft in jobs.iter_mut().filter(|draft| draft.work.is_empty()) {
            let Some(at) = routings.ids.find(draft.product.as_ref().unwrap_or(&draft.job.id)) else {
                continue;
            };
            size += routings.all[at].work.len();
            if self.is_too_many(size, draft.line) {
                return;
            }
            (used[at], draft.work) = (true, routings.all[at].work.clone());
            // What the order says beats what its product says, and a routing's quantity is not the order's.
            for spot in routings.all[at]
                .given
                .iter()
                .filter(|spot| !matches!(spot.about().field, Some(Quantity | Demand)))
            {
                if let Some(field) = spot.about().field.filter(|field| draft.given(*field).is_none()) {
                    self.job_field(draft, field, *spot);
                }
            }
        }
        for (routing, _) in routings.all.iter().zip(used).filter(|(_, used)| !used) {
            self.report.note_each(
                "No job is for these products, so their operations are not planned",
                quoted(&routing.job.id),
            );
        }
    }

    /// Reports it, if orders multiplied by routings or days give more operations than a problem may have.
    pub fn is_too_many(&mut self, operations: usize, line: Line) -> bool {
        let too_many = operations > crate::model::limits::OPERATIONS;
        if too_many {
            self.report.fault_once(Issue::new(
                "too-large",
                line.place(),
                "The rows up to here make more than a million operations. Plan the shop in parts.",
            ));
        }
        too_many
    }

    fn job_fields(&mut self, draft: &mut Draft<'a>, line: Line<'a>) {
        let own: &[Field] = if line.table.kind == Some(Kind::Jobs) {
            &[Family, Name, Meta, SplitName, SplitMeta]
        } else {
            &[JobName]
        };
        let shared = [
            Product,
            Quantity,
            Release,
            Due,
            Deadline,
            Weight,
            EarlyWeight,
            Priority,
            AfterJob,
            DropPenalty,
            BatchSize,
            Batches,
        ];
        for &field in shared.iter().chain(own) {
            let spot = if matches!(field, Meta | SplitMeta) {
                line.spots(field).find(|spot| !spot.cell().is_empty())
            } else {
                line.get(field)
            };
            if let Some(spot) = spot {
                self.job_field(draft, field, spot);
            }
        }
        for spot in line.all(Demand) {
            let is_same_day = |earlier: &&Spot| {
                earlier.line.table.number == line.table.number && earlier.column == spot.column
            };
            match draft.given.iter().find(is_same_day) {
                Some(earlier) if earlier.cell() != spot.cell() => self.conflict(draft, spot, *earlier),
                Some(_) => {}
                None => draft.given.push(spot),
            }
        }
    }

    /// Sets a field of the job, which its other rows may repeat but not contradict.
    fn job_field(&mut self, draft: &mut Draft<'a>, field: Field, spot: Spot<'a>) {
        fn set<T: PartialEq>(slot: &mut Option<T>, value: Option<T>) -> bool {
            if slot.is_none() {
                *slot = value;
                return true;
            }
            value.is_none() || *slot == value
        }
        let earlier = draft.given(field);
        if earlier.is_some_and(|earlier| earlier.cell() == spot.cell()) {
            return;
        }
        let (job, cell) = (&mut draft.job, Some(spot));
        let agrees = match field {
            Quantity => set(&mut job.quantity, self.number(cell)),
            Release => set(&mut job.release, self.moment(cell)),
            // An "End date" is often each operation's own.
            Due if spot.about().doubt() == 2 => match (&mut job.due, self.moment(cell)) {
                (Some(Moment::Text(known)), Some(Moment::Text(end))) => {
                    self.note_column(
                        spot,
                        "Where a job's rows end on different dates, the last is its due date",
                    );
                    *known = end.max(known.clone());
                    true
                }
                (due, end) => set(due, end),
            },
            Due => set(&mut job.due, self.moment(cell)),
            Deadline => set(&mut job.deadline, self.moment(cell)),
            Weight => set(&mut job.weight, self.number(cell)),
            EarlyWeight => set(&mut job.early_weight, self.number(cell)),
            DropPenalty => set(&mut job.drop_penalty, self.number(cell)),
            Family => set(&mut job.family, self.family(cell)),
            Meta => set(&mut job.meta, self.meta(cell)),
            Priority => earlier.is_none_or(|earlier| key(&earlier.text()) == key(&spot.text())),
            AfterJob => {
                let names = list::split(&spot.text(), &[';', '|', ','])
                    .into_iter()
                    .map(list::unquote)
                    .collect::<Vec<_>>();
                job.after.get_or_insert_default().extend(names);
                true
            }
            Batches if key(&spot.text()) == "auto" => set(&mut job.split, Some(Split::Auto(Auto::Auto))),
            BatchSize | Batches | SplitName | SplitMeta => {
                match job.split.get_or_insert(Split::Fixed(Default::default())) {
                    Split::Fixed(split) if field == BatchSize => set(&mut split.size, self.number(cell)),
                    Split::Fixed(split) if field == Batches => set(&mut split.parts, self.count(cell, 1)),
                    Split::Fixed(split) if field == SplitName => set(&mut split.name, self.name(cell)),
                    Split::Fixed(split) => set(&mut split.meta, self.meta(cell)),
                    Split::Auto(_) => false,
                }
            }
            // A description may well vary from row to row: the first stands.
            _ => {
                set(if field == Product { &mut draft.product } else { &mut job.name }, self.name(cell));
                true
            }
        };
        match earlier {
            None => draft.given.push(spot),
            Some(_) if agrees => {}
            Some(earlier) if field == Release && earlier.line.table.kind == Some(Kind::Operations) => {
                draft.releases_differ = true
            }
            Some(earlier) => self.conflict(draft, spot, earlier),
        }
    }

    fn conflict(&mut self, draft: &Draft, spot: Spot, earlier: Spot) {
        let same_table = earlier.line.table.number == spot.line.table.number;
        let place =
            if same_table { format!("row {}", earlier.line.row.number) } else { earlier.line.place() };
        let (job, value) = (quoted(&draft.job.id), quoted(&earlier.text()));
        let rest = format!(
            "differs from {value}, which {place} gives for job {job}. A job has one such value: make them agree, or leave one empty."
        );
        self.report.fault(spot.issue("conflict", &rest));
    }
}

/// The parts of a row that each describe an operation: none under a job's heading, several across a wide row.
fn operations_of(line: Line) -> Vec<Line> {
    let table = line.table;
    if table.has(MachineTime) {
        return line.all(MachineTime).map(|spot| Line { group: spot.column + 1, ..line }).collect();
    }
    let mut groups: Vec<usize> =
        table.columns_of(Machine).iter().map(|&at| table.columns[at].group).collect();
    groups.sort_unstable();
    let is_used = |line: &Line| match line.group {
        0 => line.has_any(OF_WORK),
        // Unused operations at the end of a row are often filled with zeros.
        group => OF_WORK
            .iter()
            .flat_map(|field| line.all(*field))
            .any(|spot| spot.about().group == group && spot.text() != "0"),
    };
    groups.into_iter().map(|group| Line { group, ..line }).filter(is_used).collect()
}
