//! Releases, sub-orders, links with their lags, and routes.

use std::collections::{BTreeMap, HashMap};

use super::report::op_name;
use super::{Report, Rows};
use crate::model::suggest::quoted;
use crate::model::{JobId, Link, LinkType, OpId, Placement, ResourceId, Route};
use crate::time::{Time, spell_duration};

/// Returns when each row is ready.
pub(super) fn check(rows: &Rows, report: &mut Report) -> Vec<Time> {
    let shop = rows.shop;
    let mut has_routes = vec![false; shop.resources.len()];
    for &(from, to) in shop.routes.keys() {
        (has_routes[from], has_routes[to]) = (true, true);
    }
    let judge = Judge { rows, has_routes };
    let awaited: Vec<_> = (0..shop.jobs.len()).map(|job| last_awaited(rows, job, report)).collect();
    let mut extremes: HashMap<OpId, Vec<usize>> = HashMap::new();
    let mut ready = Vec::with_capacity(rows.placed.len());
    for &placed in &rows.placed {
        let op = &shop.ops[placed.op];
        let mut at = op.release;
        if rows.has_begun(placed) {
            ready.push(at);
            continue;
        }
        if placed.start < at {
            let (early, release) = (at - placed.start, shop.clock.spell(at));
            let what = format!("starts {} before its release at {release}", spell_duration(early));
            report.op("release", placed, what).by(early);
        }
        if let Some(other) = awaited[op.job] {
            let early = rows.job_end(other) - placed.start;
            if early > 0 {
                let what = format!(
                    "starts {} before job {} ends",
                    spell_duration(early),
                    quoted(&shop.jobs[other].id)
                );
                report.op("link", placed, what).by(early);
            }
            at = at.max(rows.job_end(other));
        }
        for link in &op.links {
            let sources = match rows.of_op(link.from) {
                _ if shop.ops[link.from].job == op.job => rows.of_batch(link.from, placed.batch),
                few if few.len() <= 4 => few,
                many => extremes.entry(link.from).or_insert_with(|| judge.extremes(many)),
            };
            at = at.max(judge.link(link, sources, placed, report));
        }
        ready.push(at);
    }
    ready
}

/// Of the jobs that this one is `after`, the one that ends last.
fn last_awaited(rows: &Rows, id: JobId, report: &mut Report) -> Option<JobId> {
    let (shop, job) = (rows.shop, &rows.shop.jobs[id]);
    let linked =
        shop.ops[job.ops.clone()].iter().flat_map(|op| &op.links).map(|link| shop.ops[link.from].job);
    if !rows.dropped[id]
        && let Some(gone) = job.after.iter().copied().chain(linked).find(|&other| rows.dropped[other])
    {
        report.job("dropped", id, format!("waits for job {}, which is dropped", quoted(&shop.jobs[gone].id)));
    }
    job.after.iter().copied().max_by_key(|&other| rows.job_end(other))
}

struct Judge<'a> {
    rows: &'a Rows<'a>,
    has_routes: Vec<bool>,
}

impl Judge<'_> {
    /// Checks a link from each of these rows, and returns when it lets the later operation start.
    fn link(&self, link: &Link, sources: &[usize], placed: &Placement, report: &mut Report) -> Time {
        let shop = self.rows.shop;
        let event = |source: &Placement| if link.kind.leaves_end() { source.end } else { source.start };
        let sources = sources.iter().map(|&row| self.rows.placed[row]);
        let mut forbidden = None;
        let with_lags = sources.clone().map(|source| {
            if link.kind != LinkType::FinishStart {
                return (source, link.min);
            }
            let transport = self.transport(source, placed, &mut forbidden);
            (source, link.min + self.rows.mode(source).lag_after + transport)
        });
        let Some((latest, least)) = with_lags.max_by_key(|&(source, least)| event(source) + least) else {
            return 0;
        };
        let (time, verb) =
            if link.kind.reaches_end() { (placed.end, "ends") } else { (placed.start, "starts") };
        let after = |lag: Time, source: &Placement| {
            let lag = if lag == 0 { "when".into() } else { format!("{} after", spell_duration(lag)) };
            format!(
                "{lag} {} {}",
                op_name(shop, source),
                if link.kind.leaves_end() { "ends" } else { "starts" }
            )
        };
        let early = event(latest) + least - time;
        if early > 0 {
            let what = format!(
                "{verb} {} too soon: the earliest is {}",
                spell_duration(early),
                after(least, latest)
            );
            report.op("link", placed, what).by(early);
        }
        if let Some((max, earliest)) = link.max.and_then(|max| Some((max, sources.min_by_key(|s| event(s))?)))
        {
            let late = time - event(earliest) - max;
            if late > 0 {
                let what = format!(
                    "{verb} {} too late: the latest is {}",
                    spell_duration(late),
                    after(max, earliest)
                );
                report.op("max-lag", placed, what).by(late);
            }
        }
        if let Some((source, from, to)) = forbidden {
            let [from_name, to_name] = [from, to].map(|resource| quoted(&shop.resources[resource].id));
            let source = op_name(shop, source);
            let what =
                format!("runs on {to_name} after {source} on {from_name}, and that route is forbidden");
            report.op("route", placed, what).on(to);
        }
        if link.kind.reaches_end() { 0 } else { event(latest) + least }
    }

    /// The longest route between two placements' resources. A forbidden one is noted.
    fn transport<'p>(
        &self,
        source: &'p Placement,
        target: &Placement,
        forbidden: &mut Option<(&'p Placement, ResourceId, ResourceId)>,
    ) -> Time {
        let mut longest = 0;
        for from in self.routed(source) {
            for to in self.routed(target) {
                match self.rows.shop.routes.get(&(from, to)) {
                    Some(&Route::Takes(time)) => longest = longest.max(time),
                    Some(Route::Forbidden) => *forbidden = Some((source, from, to)),
                    None => {}
                }
            }
        }
        longest
    }

    /// A placement's resources that some route mentions.
    fn routed(&self, placed: &Placement) -> Vec<ResourceId> {
        let mut found: Vec<_> =
            placed.uses.iter().map(|used| used.resource).filter(|&r| self.has_routes[r]).collect();
        found.sort_unstable();
        found.dedup();
        found
    }

    /// The few of an operation's many batches that can decide a link, so that not every pair is tried.
    fn extremes(&self, batches: &[usize]) -> Vec<usize> {
        let placed = &self.rows.placed;
        let cooled = |row: usize| placed[row].end + self.rows.mode(placed[row]).lag_after;
        let mut by_route: BTreeMap<Vec<ResourceId>, usize> = BTreeMap::new();
        for &row in batches {
            let latest = by_route.entry(self.routed(placed[row])).or_insert(row);
            if cooled(row) > cooled(*latest) {
                *latest = row;
            }
        }
        let keys: [fn(&Placement) -> Time; 4] = [|p| p.start, |p| p.end, |p| -p.start, |p| -p.end];
        let outermost =
            keys.into_iter().filter_map(|key| batches.iter().copied().max_by_key(|&row| key(placed[row])));
        by_route.into_values().chain(outermost).collect()
    }
}
