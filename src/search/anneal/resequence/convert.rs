//! Between bookings and a list with choices; and which shops a list can describe.

use std::rc::Rc;

use super::graph::{Choice, Graph, SEATS};
use super::sharing::Sharing;
use super::timing::Floors;
use crate::build::{Booking, LaneKind, Layout, NONE, Seat, TaskId};
use crate::model::{Plan, Split};
use crate::objective::Measure;
use crate::sort::{sort_by_number, sort_by_numbers};
use crate::time::{NEVER, Span};

/// A larger pool costs more to sweep than gap filling does.
const LARGEST_POOL: usize = 64;

/// All that it takes to make a graph again.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub order: Vec<TaskId>,
    pub choices: Vec<Choice>,
}

/// Whether starting every task as early as its list allows is always best, and always keeps the rules.
pub fn suits(layout: &Layout) -> bool {
    let shop = &layout.shop;
    let mut measures =
        shop.objective.iter().flat_map(|level| level.terms.iter().map(|term| (term.0, level.terms.len())));
    let simple_objective = measures.all(|(measure, terms)| match measure {
        // In a sum, a maximum has no price for each job.
        Measure::Makespan | Measure::MaxLateness | Measure::MaxTardiness => terms == 1,
        Measure::Earliness => shop.jobs.iter().all(|job| job.early_weight == 0.0),
        Measure::MaxLoad | Measure::ResourcesUsed => false,
        _ => true,
    });
    let simple_jobs =
        shop.jobs.iter().zip(&layout.jobs).all(|(job, own)| job.split != Split::Auto && !own.droppable);
    let mut arcs = layout.tasks.iter().flat_map(|task| &task.arcs);
    let simple_links = arcs.all(|arc| arc.max == NEVER && arc.min >= 0 && !arc.kind.reaches_end());
    let steady_pools = layout.lanes.iter().all(|lane| match lane.kind {
        LaneKind::Pool(places) => {
            places <= LARGEST_POOL
                && shop.resources[lane.resource].changes.iter().all(|c| c.capacity.is_none())
        }
        _ => true,
    });
    let simple_carousels = layout.lanes.iter().all(|lane| !lane.carousel) || {
        let plain = layout
            .lanes
            .iter()
            .all(|l| l.calendar.is_none() && !l.has_downtime && !l.has_speeds && !l.counted);
        let turns =
            |slot: &&crate::build::Slot| slot.candidates.iter().any(|&lane| layout.lanes[lane].carousel);
        plain
            && layout.settled.is_empty()
            && layout.tasks.iter().all(|task| task.pausable)
            && layout.ways.iter().all(|way| way.slots.iter().filter(turns).count() <= 1)
    };
    let few_seats = layout.ways.iter().all(|way| way.slots.len() <= SEATS);
    simple_objective
        && simple_jobs
        && simple_links
        && steady_pools
        && simple_carousels
        && few_seats
        && !layout.has_crews
}

impl Snapshot {
    /// The tasks in the order they start, unless one holds a pool twice.
    pub fn of(layout: &Layout, bookings: &[Booking]) -> Option<Self> {
        let mut order = layout.movable.clone();
        sort_by_numbers(&mut order, |&task| bookings[task].order());
        let mut keys = vec![0; bookings.len()];
        order.iter().enumerate().for_each(|(position, &task)| keys[task] = position);
        // Tasks that start together must still come after those they wait for.
        sort_by_number(&mut order, |&task| layout.tasks[task].rank as i64);
        for &task in &order {
            keys[task] =
                layout.tasks[task].arcs.iter().map(|arc| keys[arc.from]).fold(keys[task], usize::max);
        }
        sort_by_number(&mut order, |&task| keys[task] as i64);
        order.splice(..0, layout.settled.iter().map(|&(task, _)| task));
        let choice = |booking: &Booking| {
            let mut lanes = [NONE; SEATS];
            lanes.iter_mut().zip(booking.lanes()).for_each(|(place, lane)| *place = lane);
            Some(Choice { way: booking.way, lanes }).filter(Choice::is_distinct)
        };
        Some(Self { order, choices: bookings.iter().map(choice).collect::<Option<_>>()? })
    }

    /// The plan that this list makes.
    pub fn plan(&self, layout: &Rc<Layout>) -> Option<Plan> {
        let mut graph = Graph::new(layout.clone(), &self.order, &self.choices);
        let (mut sharing, mut stopped) = (Sharing::new(layout), Vec::new());
        let mut bookings = vec![Booking::default(); self.order.len()];
        for (position, &task) in self.order.iter().enumerate() {
            let (node, mut setups) = (&graph.nodes[task], [Span::default(); SEATS]);
            let floors: Floors = sharing.floors(&graph, task)?;
            let span = graph.time(task, &floors, |seat, span| setups[seat] = span)?.span;
            let seat = |seat: usize| Seat {
                setup: node.posts[seat].setup,
                span: setups[seat],
                ..Seat::bare(node.choice.lanes[seat])
            };
            let (seats, way) = ((0..node.seats).map(seat).collect(), node.choice.way);
            bookings[task] =
                Booking { placed: true, way, stamp: position as u64, seats, ..Booking::default() };
            graph.spans[task] = span;
            sharing.occupy(&graph, task);
            sharing.turn(&graph, task, &floors, &mut stopped);
            stopped.drain(..).for_each(|(other, span)| graph.spans[other] = span);
        }
        bookings.iter_mut().zip(&graph.spans).for_each(|(booking, &span)| booking.span = span);
        let quantities: Vec<f64> = layout.tasks.iter().map(|task| task.quantity).collect();
        Some(layout.plan(&bookings, &quantities))
    }
}

impl Choice {
    /// Whether no lane fills two slots.
    pub fn is_distinct(&self) -> bool {
        (1..SEATS).all(|seat| self.lanes[seat] == NONE || !self.lanes[..seat].contains(&self.lanes[seat]))
    }
}
