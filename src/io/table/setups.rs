//! Setup times, as a list of rules or as matrices, and the resources that they are for.

use super::drafts::Draft;
use super::field::Field::*;
use super::grid::{Line, Spot, Table};
use super::kind::Kind;
use super::names::Names;
use super::reader::Reader;
use crate::io::sheet::Cell;
use crate::io::text::{is_one_of, key, words};
use crate::io::value::{duration, list, number};
use crate::model::problem::{self, SetupRule};

/// The id of the table that names no resource.
const GENERAL: &str = "Setups";
/// The most families of one matrix.
const MAX_FAMILIES: usize = 3000;

impl<'a> Reader<'a> {
    pub fn setups(&mut self, drafts: &mut [Draft]) {
        let mut ids = Names::default();
        for line in self.lines(Kind::Setups) {
            self.setup_rule(line, &mut ids);
        }
        for table in self.tables.iter().filter(|table| table.kind == Some(Kind::Matrix)) {
            self.matrices(table, &mut ids);
        }
        if self.exact {
            return;
        }
        self.attach_setups(&ids);
        for draft in drafts.iter_mut().filter(|draft| draft.job.family.is_none()) {
            let product = draft.product.as_ref().unwrap_or(&draft.job.id);
            if self.problem.setups.is_some() && self.families.find(product).is_some() {
                self.report.note("Where the setups name a product or a job, it is its own family");
                draft.job.family = Some(self.families.known_spelling(product.clone()));
            }
        }
    }

    fn setup_table(
        &mut self,
        ids: &mut Names,
        id: &str,
        line: Line<'a>,
    ) -> (usize, &mut problem::SetupTable) {
        let tables = self.problem.setups.get_or_insert_default();
        let at = ids.find_as(id, self.exact).unwrap_or_else(|| {
            tables.push(problem::SetupTable { id: id.to_owned(), ..Default::default() });
            self.origins.add(("setups", tables.len() - 1, "", 0), line);
            ids.add(id)
        });
        (at, &mut tables[at])
    }

    fn setup_rule(&mut self, line: Line<'a>, ids: &mut Names) {
        let owners = match (self.name(line.get(SetupTable)), line.get(Machine)) {
            (Some(id), _) => vec![id],
            (None, Some(spot)) => {
                self.resources_in(spot).into_iter().map(|at| self.problem.resources[at].id.clone()).collect()
            }
            (None, None) => vec![GENERAL.to_owned()],
        };
        let (name, meta) = self.labels(line);
        if self.exact && !line.has_any(&[Previous, Next, Same, Time, Add]) {
            for id in owners {
                let table = self.setup_table(ids, &id, line).1;
                (table.name, table.meta) = (name.clone(), meta.clone());
            }
            return;
        }
        let exact = self.exact;
        let named = |spot: &Spot| {
            exact || !(spot.text() == "*" || is_one_of(&key(&spot.text()), "any all other alle todos tous"))
        };
        let rule = SetupRule {
            from: self.family(line.get(Previous).filter(named)),
            to: self.family(line.get(Next).filter(named)),
            same: self.truth(line.get(Same)),
            time: self.duration(line.get(Time)),
            add: self.signed_duration(line.get(Add)),
            name,
            meta,
        };
        if !line.has_any(&[Time, Add]) {
            return self.missing(
                line,
                &[Time, Add],
                "This row gives no setup time. Write one, or delete the row.",
            );
        }
        for id in owners {
            let (at, table) = self.setup_table(ids, &id, line);
            let rules = table.rules.get_or_insert_default();
            rules.push(rule.clone());
            let path = ("setups", at, "rules", rules.len() - 1);
            self.origins.add(path, line);
        }
    }

    /// A sheet holds one matrix or several, each with the next families across and the previous ones down.
    fn matrices(&mut self, table: &'a Table, ids: &mut Names) {
        let left =
            table.rows().iter().filter_map(|row| row.filled().next()).map(|(at, _)| at).min().unwrap_or(0);
        let mut lines = table.rows().iter().map(|row| table.line(row)).peekable();
        let mut title = None;
        while let Some(header) = lines.next() {
            let across: Vec<Spot> =
                header.row.filled().filter(|(at, _)| *at > left).map(|(at, _)| header.at(at)).collect();
            if across.is_empty()
                || (across.len() == 1
                    && !self.exact
                    && lines.peek().is_some_and(|next| next.row.filled().count() > 2))
            {
                title = header.row.filled().next().map(|(at, _)| header.at(at).text());
                self.report.note_each(
                    format!("Taken for titles, in {}", table.source.label),
                    format!("row {}", header.row.number),
                );
                continue;
            }
            let mut body: Vec<Line> = Vec::new();
            let is_time = |cell: &Cell| !matches!(cell, Cell::Text(text) if text.len() > 1 && number::parse(text).is_none() && duration::parse(text, 1.0, &mut |_| Some(1.0)).is_none());
            while let Some(line) = lines.next_if(|line| {
                let follows = body.last().unwrap_or(&header).row.number + 1 == line.row.number;
                let is_awaited =
                    body.len() < across.len() && across.iter().any(|spot| spot.cell() == line.row.cell(left));
                is_awaited || (follows && line.row.filled().any(|(at, cell)| at > left && is_time(cell)))
            }) {
                body.push(line);
            }
            let corner = header.at(left).text();
            let id = if self.exact {
                list::unquote(&corner)
            } else {
                self.matrix_owner(&[corner, title.take().unwrap_or_default(), table.source.name.clone()])
            };
            self.matrix(ids, &id, &across, &body, left);
        }
    }

    fn matrix(&mut self, ids: &mut Names, id: &str, across: &[Spot<'a>], body: &[Line<'a>], left: usize) {
        let (mut names, mut families) = (Names::default(), Vec::new());
        let mut place = |reader: &mut Self, spot: Spot| {
            let family = reader.family(Some(spot)).unwrap_or_default();
            names.find_as(&family, true).unwrap_or_else(|| {
                families.push(family.clone());
                names.add(&family)
            })
        };
        let columns: Vec<usize> = across.iter().map(|spot| place(self, *spot)).collect();
        let rows: Vec<usize> = body.iter().map(|line| place(self, line.at(left))).collect();
        let first = across[0];
        if families.len() > MAX_FAMILIES {
            return self.report.fault(first.issue(
                "too-large",
                "heads a matrix of more than 3,000 families. Group them, or list rules instead.",
            ));
        }
        let mut matrix = vec![vec![None; families.len()]; families.len()];
        for (line, &row) in body.iter().zip(&rows) {
            if line.at(left).cell().is_empty() {
                self.missing(*line, &[], "This row of the matrix names no family. Name one in front of it.");
            }
            for spot in line
                .row
                .filled()
                .map(|(at, _)| line.at(at))
                .filter(|spot| spot.column > left && spot.is_filled())
            {
                match across
                    .binary_search_by_key(&spot.column, |head| head.column)
                    .map(|at| &mut matrix[row][columns[at]])
                {
                    Ok(cell @ None) => {
                        *cell = self.duration(Some(spot).filter(|spot| {
                            row != columns[across.partition_point(|head| head.column < spot.column)]
                                || key(&spot.text()) != "x"
                        }))
                    }
                    Ok(Some(_)) => self.report.fault(
                        spot.issue("conflict", "is a second time for the same two families. Keep one."),
                    ),
                    Err(_) => self.report.fault(
                        spot.issue("extra-cell", "has no family above it. Name one, or clear the cell."),
                    ),
                }
            }
        }
        let table = self.setup_table(ids, id, first.line).1;
        if table.matrix.replace(matrix).is_some() {
            let rest = "heads a second matrix for the same resources. Name each one's resource in its top left cell.";
            return self.report.fault(first.issue("conflict", rest));
        }
        table.families = Some(families);
    }

    /// The table, resource or group that one of these texts names, as in `Machine M1 (s)`.
    fn matrix_owner(&self, texts: &[String]) -> String {
        let known = self
            .problem
            .resources
            .iter()
            .flat_map(|resource| [resource.setups.as_ref(), Some(&resource.id), resource.group.as_ref()])
            .flatten();
        let in_text = |text: &String| {
            let text = words(text);
            let mentions = |name: &&String| {
                Some(words(name))
                    .is_some_and(|name| !name.is_empty() && text.windows(name.len()).any(|part| part == name))
            };
            known.clone().filter(mentions).max_by_key(|name| name.len()).cloned()
        };
        texts.iter().find_map(in_text).unwrap_or_else(|| GENERAL.to_owned())
    }

    /// Gives each resource that names no table the one named after it or its group, else the general one.
    fn attach_setups(&mut self, ids: &Names) {
        let Some(tables) = &mut self.problem.setups else { return };
        let general = ids.find(GENERAL).or((tables.len() == 1
            && self.resources.find(&tables[0].id).is_none()
            && self.groups.find(&tables[0].id).is_none()
            && self.problem.resources.iter().all(|resource| resource.setups.is_none()))
        .then_some(0));
        let mut used = vec![false; tables.len()];
        for resource in self.problem.resources.iter_mut().filter(|resource| resource.capacity.is_none()) {
            let own = || ids.find(&resource.id).or_else(|| ids.find(resource.group.as_ref()?)).or(general);
            if let Some(at) = resource.setups.as_ref().map_or_else(own, |id| ids.find(id)) {
                (resource.setups, used[at]) = (Some(tables[at].id.clone()), true);
            }
        }
        if let Some(general) = general {
            self.report.note("Setups that name no resource hold for every resource, after its own");
            let fallback = as_rules(&tables[general]);
            for (_, table) in tables.iter_mut().enumerate().filter(|(at, _)| *at != general) {
                table.rules.get_or_insert_default().extend(fallback.iter().cloned());
            }
        }
        for (_, table) in tables.iter().enumerate().filter(|(at, _)| !used[*at] && Some(*at) != general) {
            self.report
                .note_each("No resource uses these setup tables", crate::model::suggest::quoted(&table.id));
        }
    }
}

/// A table's matrix and rules, all as rules.
fn as_rules(table: &problem::SetupTable) -> Vec<SetupRule> {
    let families = table.families.as_deref().unwrap_or_default();
    let mut rules = Vec::new();
    for (from, row) in families.iter().zip(table.matrix.iter().flatten()) {
        for (to, time) in families.iter().zip(row).filter(|(_, time)| time.is_some()) {
            rules.push(SetupRule {
                from: Some(from.clone()),
                to: Some(to.clone()),
                time: time.clone(),
                ..SetupRule::default()
            });
        }
    }
    rules.extend(table.rules.iter().flatten().cloned());
    rules
}
