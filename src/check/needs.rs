//! Each need is met by the right number of eligible, different units or places.

use super::report::use_name;
use super::{Report, Rows};
use crate::model::suggest::{quoted, some_of};
use crate::model::{NeedId, Placement, ResourceId, ResourceKind, Use};
use crate::sort::sort_by_numbers;

pub(super) fn check(rows: &Rows, report: &mut Report) {
    let sorted = |need: &crate::model::Need| {
        let mut eligible = need.eligible.clone();
        eligible.sort_unstable();
        eligible
    };
    let mut judge = Judge { rows, eligible: rows.shop.needs.iter().map(sorted).collect(), units: Vec::new() };
    for &placed in rows.placed.iter().filter(|placed| !rows.has_begun(placed)) {
        judge.uses(placed, None, &rows.mode(placed).needs, &placed.uses, report);
        for used in &placed.uses {
            if let Some(setup) = &used.setup {
                let crew = rows.shop.resources[used.resource].setup_crew;
                judge.uses(placed, Some(used), crew.as_slice(), &setup.crew, report);
            }
        }
    }
}

struct Judge<'a> {
    rows: &'a Rows<'a>,
    /// For each need, sorted for searching.
    eligible: Vec<Vec<ResourceId>>,
    units: Vec<(ResourceId, usize)>,
}

impl Judge<'_> {
    /// Checks the uses of an operation or, with `setup`, the crew of one of its setups.
    fn uses(
        &mut self,
        placed: &Placement,
        setup: Option<&Use>,
        needs: &[NeedId],
        uses: &[Use],
        report: &mut Report,
    ) {
        let shop = self.rows.shop;
        self.units.clear();
        for used in uses {
            if let Some(fault) = self.fault(needs, used) {
                report
                    .work("need", placed, setup, format!("uses {}, {fault}", use_name(shop, used)))
                    .on(used.resource);
            }
            self.units.extend(used.unit.map(|unit| (used.resource, unit)));
        }
        sort_by_numbers(&mut self.units, |&(resource, unit)| [resource as i64, unit as i64, 0, 0]);
        if let Some(pair) = self.units.windows(2).find(|pair| pair[0] == pair[1]) {
            let name = super::report::unit_name(shop, pair[0].0, Some(pair[0].1));
            report.work("need", placed, setup, format!("uses {name} twice")).on(pair[0].0);
        }
        for (index, need) in needs.iter().map(|&need| &shop.needs[need]).enumerate() {
            let held =
                uses.iter().filter(|used| used.need == index).fold(0, |sum, u| u.amount.saturating_add(sum));
            if held != need.count {
                let able = some_of(need.eligible.iter().map(|&able| quoted(&shop.resources[able].id)), 3);
                let what = format!("needs {} of [{able}], and holds {held}", need.count);
                report.work("need", placed, setup, what).by_number(held.abs_diff(need.count) as f64);
            }
        }
    }

    fn fault(&self, needs: &[NeedId], used: &Use) -> Option<&'static str> {
        let Some(&need) = needs.get(used.need) else { return Some("for a need that it does not have") };
        let has_units = matches!(self.rows.shop.resources[used.resource].kind, ResourceKind::Units(_));
        Some(match used.unit {
            _ if self.eligible[need].binary_search(&used.resource).is_err() => {
                "which does not meet that need"
            }
            None if has_units => "without saying which unit",
            None if used.amount == 0 => "but takes no place of it",
            Some(_) if !has_units => "but a pool has no units",
            Some(_) if self.rows.unit(used).is_none() => "which does not exist",
            Some(_) if used.amount != 1 => "with an amount, which only a pool has",
            _ => return None,
        })
    }
}
