//! A plan, indexed for questions.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use serde::Serialize;

use crate::build::{LaneId, LaneKind, Layout};
use crate::model::suggest::quoted;
use crate::model::{JobId, LinkType, OpId, Placement, Plan, ResourceId, Shop, Split, Use};
use crate::sort::sort_by_numbers;
use crate::time::{CALENDAR_SPAN, Span, Time, merge, subtract};

/// An index into the plan's placements.
pub(super) type Row = usize;

/// One batch of an operation, by its ids.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Work {
    /// The job's id.
    pub job: String,
    /// The operation's id.
    pub op: String,
    /// The batch of a split job.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub batch: Option<usize>,
}

/// Time for which a placement takes a lane, to work, to be set up, or as a crew.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hold {
    pub span: Span,
    pub row: Row,
    pub amount: usize,
    pub is_setup: bool,
}

/// What a placement waits for in its own job or another.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tie {
    pub row: Row,
    /// The start or end of `row` that counts.
    pub event: Time,
    /// That, and the lag.
    pub until: Time,
    /// Whether it bounds the end rather than the start.
    pub of_end: bool,
}

type Spans = Rc<[Span]>;

/// A plan with the tables that answers are read from.
pub struct Study<'a> {
    pub(super) shop: &'a Shop,
    pub(super) plan: &'a Plan,
    /// The shop with no pins and no past.
    pub(super) layout: Rc<Layout>,
    /// For each lane, in order of their start.
    pub(super) holds: Vec<Vec<Hold>>,
    /// For each lane, up to the plan's end.
    pub(super) closed: Vec<Rc<[Span]>>,
    /// For each resource, merged.
    pub(super) downtime: Vec<Vec<Span>>,
    /// For each carousel, its setups.
    pub(super) stops: Vec<Vec<Span>>,
    /// For each job, the placement that ends last.
    pub(super) last: Vec<Option<Row>>,
    pub(super) end: Time,
    rows: Vec<Vec<Row>>,
    full: RefCell<HashMap<(LaneId, usize), Spans>>,
}

impl<'a> Study<'a> {
    /// Indexes a plan whose indices all exist.
    pub fn new(shop: &'a Shop, plan: &'a Plan) -> Self {
        let mut free = Shop { now: None, settled: Vec::new(), ..shop.clone() };
        free.ops.iter_mut().for_each(|op| op.pins.clear());
        let layout = Rc::new(Layout::new(Rc::new(free)));
        let end = plan.placements.iter().map(|placed| placed.end).fold(0, Time::max).min(CALENDAR_SPAN);
        let (mut holds, mut stops) =
            (vec![Vec::new(); layout.lanes.len()], vec![Vec::new(); shop.resources.len()]);
        let (mut rows, mut last) = (vec![Vec::new(); shop.ops.len()], vec![None::<Row>; shop.jobs.len()]);
        for (row, placed) in plan.placements.iter().enumerate() {
            rows[placed.op].push(row);
            let last = &mut last[shop.ops[placed.op].job];
            *last = last.filter(|&other| plan.placements[other].end > placed.end).or(Some(row));
            let mut hold = |used: &Use, span, is_setup| {
                holds[layout.lane_of(used)].push(Hold { span, row, amount: used.amount, is_setup })
            };
            for used in &placed.uses {
                hold(used, Span::new(placed.start, placed.end), false);
                let Some(setup) = &used.setup else { continue };
                setup
                    .crew
                    .iter()
                    .chain(used.unit.map(|_| used))
                    .for_each(|used| hold(used, setup.span, true));
                stops[used.resource].extend(shop.resources[used.resource].carousel.then_some(setup.span));
            }
        }
        holds.iter_mut().for_each(|holds: &mut Vec<Hold>| {
            sort_by_numbers(holds, |hold| [hold.span.from, hold.span.to, 0, 0])
        });
        let closures: Vec<Rc<[Span]>> = layout
            .calendars
            .iter()
            .map(|calendar| {
                let (mut open, mut time) = (Vec::new(), 0);
                while time < end.min(calendar.closes) {
                    let window = calendar.window(time);
                    open.push(Span::new(window.from, window.to.min(calendar.closes)));
                    time = window.to;
                }
                subtract(&[Span::new(0, end)], &merge(open)).into()
            })
            .collect();
        Self {
            closed: layout
                .lanes
                .iter()
                .map(|lane| lane.calendar.map_or([].into(), |id| closures[id].clone()))
                .collect(),
            downtime: shop.resources.iter().map(|resource| merge(resource.downtime.clone())).collect(),
            stops: stops.into_iter().map(merge).collect(),
            full: RefCell::default(),
            shop,
            plan,
            layout,
            holds,
            last,
            end,
            rows,
        }
    }

    /// The placement of a batch.
    pub fn row_of(&self, op: OpId, batch: usize) -> Option<Row> {
        self.rows[op].iter().copied().find(|&row| self.placed(row).batch == batch)
    }

    pub(super) fn placed(&self, row: Row) -> &'a Placement {
        &self.plan.placements[row]
    }

    pub(super) fn job_of(&self, row: Row) -> JobId {
        self.shop.ops[self.placed(row).op].job
    }

    pub(super) fn job_end(&self, job: JobId) -> Option<Time> {
        self.last[job].map(|row| self.placed(row).end)
    }

    /// The last moment at which a job is on time.
    pub(super) fn on_time_until(&self, job: JobId) -> Option<Time> {
        let due = self.shop.jobs[job].due?;
        Some(self.shop.period.map_or(due, |period| (due + period - 1).div_euclid(period) * period))
    }

    /// Seconds past that moment; 0 when on time.
    pub(super) fn time_late(&self, job: JobId) -> Time {
        self.job_end(job).zip(self.on_time_until(job)).map_or(0, |(end, due)| (end - due).max(0))
    }

    pub(super) fn ties(&self, row: Row) -> Vec<Tie> {
        let (placed, shop) = (self.placed(row), self.shop);
        let (op, mut ties) = (&shop.ops[placed.op], Vec::new());
        let lanes: Vec<LaneId> = placed.uses.iter().map(|used| self.layout.lane_of(used)).collect();
        for link in &op.links {
            let counts = |&&source: &&Row| {
                shop.ops[link.from].job != op.job || self.placed(source).batch == placed.batch
            };
            for &row in self.rows[link.from].iter().filter(counts) {
                let source = self.placed(row);
                let carried = (link.kind == LinkType::FinishStart).then(|| {
                    let from = source.uses.iter().map(|used| self.layout.lane_of(used));
                    shop.ops[link.from].modes[source.mode].lag_after + self.layout.route(from, &lanes).0
                });
                let event = if link.kind.leaves_end() { source.end } else { source.start };
                ties.push(Tie {
                    row,
                    event,
                    until: event + link.min + carried.unwrap_or(0),
                    of_end: link.kind.reaches_end(),
                });
            }
        }
        let ends = shop.jobs[op.job]
            .after
            .iter()
            .filter_map(|&job| self.last[job])
            .map(|row| (row, self.placed(row).end));
        ties.extend(ends.map(|(row, end)| Tie { row, event: end, until: end, of_end: false }));
        ties
    }

    /// When a placement's job is ready for it, and the ties that decide this.
    pub(super) fn ready(&self, row: Row) -> (Time, Vec<Tie>) {
        let mut ties = self.ties(row);
        ties.retain(|tie| !tie.of_end);
        let ready =
            ties.iter().map(|tie| tie.until).fold(self.shop.ops[self.placed(row).op].release, Time::max);
        ties.retain(|tie| tie.until == ready);
        (ready, ties)
    }

    /// When a lane has no room for `amount` more.
    pub(super) fn full(&self, lane: LaneId, amount: usize) -> Rc<[Span]> {
        let make = || {
            let holds = &self.holds[lane];
            let places = match self.layout.lanes[lane].kind {
                LaneKind::Unit => return merge(holds.iter().map(|hold| hold.span).collect()).into(),
                LaneKind::Unlimited => return [].into(),
                LaneKind::Pool(places) => places as i64,
            };
            let changes = self.shop.resources[self.layout.lanes[lane].resource].changes.iter();
            let lost = changes.filter_map(|change| Some((change.span, places - change.capacity? as i64)));
            let taken = holds.iter().map(|hold| (hold.span, hold.amount as i64)).chain(lost);
            let mut steps: Vec<(Time, i64)> =
                taken.flat_map(|(span, load)| [(span.from, load), (span.to, -load)]).collect();
            sort_by_numbers(&mut steps, |step| [step.0, 0, 0, 0]);
            let mut load = amount as i64;
            let crowded = steps.windows(2).filter(|pair| {
                load += pair[0].1;
                load > places
            });
            merge(crowded.map(|pair| Span::new(pair[0].0, pair[1].0)).collect()).into()
        };
        self.full.borrow_mut().entry((lane, amount)).or_insert_with(make).clone()
    }

    /// The other placements that leave a lane last before a moment.
    pub(super) fn last_before(&self, lane: LaneId, time: Time, own: Row) -> Vec<Hold> {
        let holds = &self.holds[lane];
        let before = holds[..holds.partition_point(|hold| hold.span.from < time)]
            .iter()
            .rev()
            .filter(|hold| hold.row != own);
        let mut near: Vec<Hold> =
            before.take(if self.layout.lanes[lane].is_unit() { 1 } else { 500 }).copied().collect();
        let left = near.iter().map(|hold| hold.span.to).filter(|&end| end <= time).max();
        near.retain(|hold| left.is_none_or(|left| hold.span.to == left));
        near
    }

    pub(super) fn work(&self, row: Row) -> Work {
        let (placed, job) = (self.placed(row), &self.shop.jobs[self.job_of(row)]);
        Work {
            job: job.id.clone(),
            op: self.shop.ops[placed.op].id.clone(),
            batch: (job.split != Split::Whole).then_some(placed.batch),
        }
    }

    pub(super) fn work_name(&self, row: Row) -> String {
        let Work { job, op, .. } = self.work(row);
        format!("{} of job {}", quoted(&op), quoted(&job))
    }

    pub(super) fn resource_name(&self, resource: ResourceId) -> String {
        quoted(&self.shop.resources[resource].id)
    }
}
