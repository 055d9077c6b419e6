//! What stops an operation from starting earlier, and its critical set (Alvarez, 5.3).

use serde::Serialize;

use super::study::{Row, Study, Work};
use super::waits::{Cause, Piece};
use crate::build::LaneId;
use crate::time::spell_duration;

/// Why an operation starts when it does.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct WhyHere {
    /// What it waits for last.
    pub cause: Cause,
    /// The resource that this is about.
    pub resource: Option<String>,
    /// The operation that it waits for.
    pub waits_for: Option<Work>,
    /// The same in plain words.
    pub text: String,
    /// The operations that keep it from starting earlier, directly or through others.
    pub critical_set: Vec<Work>,
}

/// The last thing that a placement waits for, its own setup aside.
pub(super) struct Binding {
    pub cause: Cause,
    pub lane: Option<LaneId>,
    /// Its critical predecessors.
    pub rows: Vec<Row>,
    /// Whether they are before it on a lane, rather than in its job.
    pub queues: Option<LaneId>,
    setup: Option<Piece>,
}

impl Study<'_> {
    pub(super) fn binding(&self, row: Row) -> Binding {
        let (placed, (ready, ties)) = (self.placed(row), self.ready(row));
        let mut pieces = self.waiting(row, ready);
        let own = |piece: &Piece| {
            let mut setups = placed.uses.iter().flat_map(|used| &used.setup);
            piece.cause == Cause::Setup
                && setups.any(|setup| setup.span.from <= piece.span.from && piece.span.to <= setup.span.to)
        };
        let setup = pieces.last().copied().filter(own);
        pieces.retain(|piece| !own(piece));
        let tied: Vec<Row> = ties.iter().map(|tie| tie.row).collect();
        // With nothing to wait for after that, a unit that falls free just as the job is ready is as critical.
        let began = placed
            .uses
            .iter()
            .flat_map(|used| &used.setup)
            .map(|setup| setup.span.from)
            .fold(placed.start, i64::min);
        let just_left = || {
            let lanes =
                placed.uses.iter().filter(|used| used.unit.is_some()).map(|used| self.layout.lane_of(used));
            lanes.flat_map(|lane| {
                self.last_before(lane, began, row)
                    .into_iter()
                    .filter(move |hold| hold.span.to == began)
                    .map(move |hold| (lane, hold.row))
            })
        };
        let Some(&Piece { cause, lane, .. }) = pieces.last() else {
            let first = just_left().next().filter(|_| tied.is_empty() || began < ready);
            let cause = if first.is_some() {
                Cause::Queue
            } else if tied.is_empty() {
                Cause::Release
            } else {
                Cause::Link
            };
            let mut rows: Vec<Row> = tied.into_iter().chain(just_left().map(|(_, row)| row)).collect();
            rows.rotate_right(usize::from(first.is_some()));
            let lane = first.map(|(lane, _)| lane);
            return Binding { cause, lane, rows, queues: lane, setup };
        };
        // Behind closed time or a move there may be work that left no room before it.
        let queue = pieces
            .iter()
            .rfind(|piece| piece.cause == Cause::Queue)
            .and_then(|piece| Some((piece.lane?, piece.span.to)));
        let rows = match (cause, queue) {
            (Cause::Link, _) => self
                .ties(row)
                .iter()
                .filter(|tie| tie.of_end && tie.until >= placed.end)
                .map(|tie| tie.row)
                .collect(),
            (Cause::Pin | Cause::Held | Cause::Slack | Cause::Now, _) => Vec::new(),
            (_, Some((lane, time))) => {
                self.last_before(lane, time, row).iter().map(|hold| hold.row).collect()
            }
            (_, None) => tied,
        };
        Binding { cause, lane, rows, queues: queue.map(|(lane, _)| lane), setup }
    }

    /// Why a placement starts when it does.
    pub fn why_here(&self, row: Row) -> WhyHere {
        let binding = self.binding(row);
        let (mut seen, mut set) = (vec![false; self.plan.placements.len()], vec![row]);
        seen[row] = true;
        let mut next = 0;
        while let Some(&member) = set.get(next) {
            set.extend(
                self.binding(member)
                    .rows
                    .into_iter()
                    .filter(|&other| !std::mem::replace(&mut seen[other], true)),
            );
            next += 1;
        }
        let Binding { cause, lane, .. } = binding;
        let only_setup = binding.setup.filter(|_| cause == Cause::Release && self.ready(row).0 == 0);
        WhyHere {
            cause: only_setup.map_or(cause, |_| Cause::Setup),
            resource: lane
                .or(only_setup.and_then(|setup| setup.lane))
                .map(|lane| self.shop.resources[self.layout.lanes[lane].resource].id.clone()),
            waits_for: binding
                .rows
                .first()
                .filter(|_| matches!(cause, Cause::Queue | Cause::Link))
                .map(|&row| self.work(row)),
            text: self.reason(row, &binding),
            critical_set: set[1..].iter().map(|&row| self.work(row)).collect(),
        }
    }

    fn reason(&self, row: Row, binding: &Binding) -> String {
        let (placed, spell) = (self.placed(row), |time| self.shop.clock.spell(time));
        let name = |lane: Option<LaneId>| {
            lane.map_or(String::new(), |lane| self.resource_name(self.layout.lanes[lane].resource))
        };
        let (resource, other) = (name(binding.lane), binding.rows.first().copied());
        let ready = self.ready(row);
        let what = match (binding.cause, other) {
            _ if self.shop.has_begun(placed, self.shop.now) => return "It has already begun.".into(),
            (Cause::Queue, Some(other)) => format!("{resource} is busy with {} until {}", self.work_name(other), spell(self.placed(other).end.min(placed.start))),
            (Cause::Queue, None) => format!("{resource} has no room until then"),
            (Cause::Link, Some(other)) => {
                let tie = self.ties(row).into_iter().find(|tie| tie.row == other).expect("it is tied to what it waits for");
                let verb = if tie.event == self.placed(other).end { "ends" } else { "starts" };
                let lag = if tie.until > tie.event { format!(", and {} more", spell_duration(tie.until - tie.event)) } else { String::new() };
                let who = if tie.of_end { "Its end" } else { "It" };
                format!("{who} waits for {}, which {verb} at {}{lag}", self.work_name(other), spell(tie.event))
            }
            (Cause::Closed, _) => format!("{resource} is closed until then"),
            (Cause::Downtime, _) => format!("{resource} is down, and the work does not fit in before that"),
            (Cause::Setup, _) => format!("{resource} stands still for a setup on another unit"),
            (Cause::Lag, _) => format!("{resource} is on its way from another machine"),
            (Cause::Pin, _) => "It is pinned to this start".into(),
            (Cause::Now, _) => "Nothing starts before the present".into(),
            (Cause::Held, _) => "It is held back on purpose, so that its job neither ends early nor waits too long between steps".into(),
            (Cause::Slack, _) => "Nothing stops it: it stands where it was put, and could start earlier".into(),
            _ if ready.0 == 0 => "It starts as soon as the plan does".into(),
            _ => format!("It is released at {}", spell(ready.0)),
        };
        let behind = other.filter(|_| binding.queues.is_some() && binding.cause != Cause::Queue);
        let behind = behind.map(|other| {
            format!(" Before that, {} is busy with {}.", name(binding.queues), self.work_name(other))
        });
        let setup = binding.setup.map(|setup| format!(" Then {} has to be set up.", name(setup.lane)));
        format!("{what}.{}{}", behind.unwrap_or_default(), setup.unwrap_or_default())
    }
}
