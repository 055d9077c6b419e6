//! Compiles setup tables.

use std::collections::BTreeMap;

use super::Compiler;
use crate::model::faults::Path;
use crate::model::suggest::quoted;
use crate::model::{Changeover, SetupRule, SetupTable, problem};
use crate::time::Time;

impl<'a> Compiler<'a> {
    pub(super) fn setup_tables(&mut self) {
        for (at, table) in Path::Root.field("setups").items(self.problem.setups.iter().flatten()) {
            let families = table.families.as_deref().unwrap_or_default();
            let mut index = BTreeMap::new();
            for (column, family) in families.iter().enumerate() {
                if index.insert(self.families.id(family), column).is_some() {
                    let message = format!("The family {} is listed twice. List it once.", quoted(family));
                    self.fault("duplicate-id", at.field("families").index(column), message);
                }
            }
            let matrix =
                table.matrix.as_ref().and_then(|rows| self.matrix(at.field("matrix"), rows, families));
            if matrix.is_none() {
                index.clear();
            }
            let at = at.field("rules");
            let rules =
                at.items(table.rules.iter().flatten()).filter_map(|(at, rule)| self.rule(at, rule)).collect();
            self.shop.setups.push(SetupTable { index, matrix: matrix.unwrap_or_default(), rules });
        }
    }

    fn matrix(
        &mut self,
        at: Path,
        rows: &[Vec<Option<problem::Duration>>],
        families: &[String],
    ) -> Option<Vec<Vec<Option<Time>>>> {
        let (size, before) = (families.len(), self.values.faults.count());
        if rows.len() != size {
            let message = format!(
                "The matrix has {} rows, but \"families\" lists {size}. Give each family one row and one column.",
                rows.len()
            );
            self.fault("bad-matrix", at, message);
        }
        let mut matrix = Vec::new();
        for (at, row) in at.items(rows) {
            if row.len() != size && size > 0 {
                let message = format!(
                    "The row has {} cells, but \"families\" lists {size}. Write null where the rules should answer.",
                    row.len()
                );
                self.fault("bad-matrix", at, message);
            }
            matrix.push(
                at.items(row)
                    .map(|(at, cell)| cell.is_some().then(|| self.values.duration(at, cell)))
                    .collect(),
            );
        }
        (self.values.faults.count() == before).then_some(matrix)
    }

    fn rule(&mut self, at: Path, rule: &'a problem::SetupRule) -> Option<SetupRule> {
        let changeover = match (&rule.time, &rule.add) {
            (Some(_), None) => Changeover::Time(self.values.duration(at.field("time"), &rule.time)),
            (None, Some(_)) => Changeover::Add(self.values.offset(at.field("add"), &rule.add)?),
            (Some(_), Some(_)) => {
                self.fault("conflict", at, "The rule has both \"time\" and \"add\". Keep one.");
                return None;
            }
            (None, None) => {
                self.fault("missing-field", at, "The rule gives no setup. Add \"time\" or \"add\".");
                return None;
            }
        };
        let (from, to) = (self.families.id_if(&rule.from), self.families.id_if(&rule.to));
        Some(SetupRule { from, to, same: rule.same == Some(true), changeover })
    }
}
