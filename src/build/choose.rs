//! Picks the way and the lanes for a task.

use smallvec::SmallVec;

use super::booking::Draft;
use super::fit::Request;
use super::force::force;
use super::{BREACH, Booking, LaneId, NONE, Seat, TaskId, Timetable, WayId};
use crate::sort::sort_by_number;
use crate::time::{NEVER, Span, Time};

/// A second over a hard limit outweighs this many seconds of waiting.
const EXCESS_PRICE: f64 = 1e4;
/// How many sets of lanes are tried for a way when none of them fits.
const DESPAIR: usize = 400;

/// What a search asks of one task's placement. A way or lanes that do not fit are ignored.
#[derive(Clone, Debug, Default)]
pub struct Wish {
    /// The way to take.
    pub way: Option<WayId>,
    /// A lane for each of that way's first slots, or `NONE` for any.
    pub lanes: SmallVec<[LaneId; 2]>,
    /// It starts no earlier.
    pub start_floor: Time,
    /// It ends no earlier.
    pub end_floor: Time,
    /// If it ends its job, it is held back to end as near to this as pays.
    pub hold: Option<Time>,
    /// Whether its setup on a carousel waits for the other units rather than stop them.
    pub patient: bool,
}

impl Wish {
    /// The way and the lanes of a booking.
    pub fn same_as(booking: &Booking) -> Self {
        Self { way: Some(booking.way), lanes: booking.lanes().collect(), ..Self::default() }
    }
}

/// What makes one place better than another, in seconds of an earlier end.
#[derive(Clone, Copy, Debug)]
pub struct Taste {
    /// For each second of work: shuns slow ways, which take capacity from others.
    pub work: f64,
    /// For each second of setup added to the plan.
    pub setup: f64,
    /// For each unit of a way's cost.
    pub cost: f64,
    /// For each second of open time in which a unit is held, or left, without work.
    pub waste: f64,
    /// How many sets of lanes are timed for each way that has several slots.
    pub trials: usize,
}

impl Default for Taste {
    fn default() -> Self {
        Self { work: 0.5, setup: 0.5, cost: 0.0, waste: 0.0, trials: 8 }
    }
}

/// A lane with the earliest span that it could offer on its own.
#[derive(Clone, Copy, Debug)]
struct Offer {
    lane: LaneId,
    span: Span,
}

/// Working space for a choice, and its result.
#[derive(Clone, Debug, Default)]
pub(super) struct Chooser {
    pub best: Draft,
    pub taste: Taste,
    price: f64,
    trial: Draft,
    offers: Vec<Vec<Offer>>,
    /// The slots, the one that keeps the task waiting longest first.
    order: Vec<usize>,
    lanes: Vec<LaneId>,
    tried: usize,
}

/// What stays the same while one way's lanes are chosen.
struct Errand<'a> {
    table: &'a Timetable,
    request: Request<'a>,
    /// What the way adds to the price, whenever it runs.
    surcharge: f64,
    room: Time,
}

impl Errand<'_> {
    /// How many slots serve the same need as this one.
    fn alike(&self, slot: usize) -> usize {
        let slots = &self.table.layout.ways[self.request.way].slots;
        slots.iter().filter(|other| other.need == slots[slot].need).count()
    }
}

impl Chooser {
    /// Leaves the best place for a task in `self.best`.
    pub fn choose(&mut self, table: &Timetable, task: TaskId, quantity: f64, wish: &Wish) {
        self.price = f64::INFINITY;
        if let Some(way) = wish.way {
            self.try_way(table, task, way, quantity, wish, &wish.lanes);
        }
        if self.price == f64::INFINITY {
            for way in table.layout.tasks[task].ways.clone() {
                self.try_way(table, task, way, quantity, wish, &[]);
            }
        }
        if self.price == f64::INFINITY {
            force(table, task, quantity, &mut self.best);
        }
    }

    fn try_way(
        &mut self,
        table: &Timetable,
        task: TaskId,
        id: WayId,
        quantity: f64,
        wish: &Wish,
        fixed: &[LaneId],
    ) {
        let way = &table.layout.ways[id];
        let (work, ready) = (way.work.of(quantity), table.readiness(task, &[]));
        let pinned = table.layout.tasks[task].pinned;
        let request = Request {
            task,
            way: id,
            work,
            lanes: &[],
            ready: ready.start,
            start_floor: pinned.unwrap_or(wish.start_floor),
            end_floor: if pinned.is_some() { ready.end } else { ready.end.max(wish.end_floor) },
            limit: NEVER,
            patient: wish.patient,
        };
        let surcharge = way.lag_after as f64 + self.taste.work * work as f64 + self.taste.cost * way.cost;
        let errand = Errand { table, request, surcharge, room: way.least_time(work) };
        let from = request.ready.max(request.start_floor);
        if from > self.limit(&errand) {
            return;
        }
        let candidates = |slot: usize| match fixed.get(slot) {
            Some(lane) if *lane != NONE => std::slice::from_ref(lane),
            _ => &way.slots[slot].candidates[..],
        };
        self.lanes.resize(way.slots.len(), NONE);
        let Some(open) = (0..way.slots.len()).rfind(|&slot| candidates(slot).len() > 1) else {
            self.lanes.iter_mut().enumerate().for_each(|(slot, lane)| *lane = candidates(slot)[0]);
            let lanes = &self.lanes;
            let twice = |slot: usize| {
                table.layout.lanes[lanes[slot]].is_unit() && lanes[..slot].contains(&lanes[slot])
            };
            if !(0..lanes.len()).any(twice) {
                self.try_lanes(&errand, from);
            }
            return;
        };
        if way.slots.len() == 1 {
            for &lane in candidates(open) {
                self.lanes[0] = lane;
                self.try_lanes(&errand, from);
            }
            return;
        }
        self.offers.resize_with(self.offers.len().max(way.slots.len()), Vec::new);
        let mut from = from;
        for slot in 0..way.slots.len() {
            let Some(earliest) = self.gather(&errand, slot, candidates(slot), from) else { return };
            from = earliest;
        }
        self.order.clear();
        self.order.extend(0..way.slots.len());
        sort_by_number(&mut self.order, |&slot| -self.offers[slot][0].span.to);
        self.tried = 0;
        self.combine(&errand, 0, Span::new(from, from));
    }

    /// The latest start that could still beat the best price.
    fn limit(&self, errand: &Errand) -> Time {
        ((self.price - errand.surcharge).min(NEVER as f64) as Time) - errand.room
    }

    /// Lists what each candidate for a slot could offer alone, the best first; gives the earliest start.
    fn gather(&mut self, errand: &Errand, slot: usize, candidates: &[LaneId], from: Time) -> Option<Time> {
        let (layout, limit) = (&*errand.table.layout, self.limit(errand));
        let offers = &mut self.offers[slot];
        offers.clear();
        for &lane in candidates {
            errand.table.count_effort();
            let (_, start) =
                errand.table.lines[lane].gap(from, layout.open_before(lane, from), errand.room, limit);
            let span = match layout.lanes[lane].calendar {
                Some(calendar) if errand.room > 0 => layout.calendars[calendar].run(start, errand.room),
                _ => Span::new(start, start + errand.room),
            };
            if span.to - errand.room <= limit {
                offers.push(Offer { lane, span });
            }
        }
        if !layout.shop.routes.is_empty() {
            let task = errand.request.task;
            let lawful = |offer: &Offer| {
                !errand.table.readiness(task, &[offer.lane]).forbidden
                    && !layout.is_dead_end(task, &[offer.lane])
            };
            // Trials spent on forbidden routes would be missed for the lawful ones.
            if !offers.iter().all(lawful)
                && offers.iter().filter(|offer| lawful(offer)).count() >= errand.alike(slot)
            {
                offers.retain(lawful);
            }
        }
        sort_by_number(offers, |offer| offer.span.to);
        offers.iter().map(|offer| offer.span.from).min()
    }

    /// Fills the slots from `depth` on, branching and bounding on the offers.
    fn combine(&mut self, errand: &Errand, depth: usize, bound: Span) {
        let Some(&slot) = self.order.get(depth) else {
            self.tried += 1;
            return self.try_lanes(errand, bound.from);
        };
        for index in 0..self.offers[slot].len() {
            let Offer { lane, span } = self.offers[slot][index];
            let bound = Span::new(bound.from.max(span.from), bound.to.max(span.to));
            let lawful = self.price.is_finite() && self.best.booking.excess == 0;
            let enough = match (lawful, self.price.is_finite()) {
                (true, _) => self.taste.trials,
                (false, true) => 4 * self.taste.trials,
                (false, false) => DESPAIR,
            };
            if bound.to as f64 + errand.surcharge >= self.price || self.tried >= enough {
                return;
            }
            let taken = self.order[..depth].iter().any(|&other| self.lanes[other] == lane);
            if !(taken && errand.table.layout.lanes[lane].is_unit()) {
                self.lanes[slot] = lane;
                self.combine(errand, depth + 1, bound);
            }
        }
    }

    /// Times the task on `self.lanes` from `from` on, and keeps the result if it is the best.
    fn try_lanes(&mut self, errand: &Errand, from: Time) {
        let table = errand.table;
        let mut request =
            Request { lanes: &self.lanes, start_floor: from, limit: self.limit(errand), ..errand.request };
        if !table.layout.shop.routes.is_empty() {
            request.ready = table.readiness(request.task, &self.lanes).start;
        }
        if !table.fit(&request, &mut self.trial) {
            return;
        }
        let booking = &self.trial.booking;
        let mut price = booking.span.to as f64
            + errand.surcharge
            + self.taste.setup * self.trial.added_setup as f64
            + EXCESS_PRICE * booking.excess as f64;
        if table.layout.is_dead_end(request.task, &self.lanes) {
            price += EXCESS_PRICE * BREACH as f64;
        }
        for &(other, end) in &self.trial.stretches {
            price += self.taste.setup * (end - table.bookings[other].span.to) as f64;
        }
        if self.taste.waste > 0.0 && price < self.price {
            price += self.taste.waste * waste(table, booking) as f64;
        }
        if price < self.price {
            self.price = price;
            std::mem::swap(&mut self.best, &mut self.trial);
        }
    }
}

/// Open time of a booking's units that passes without work: its pauses, and a gap before it too short to use.
fn waste(table: &Timetable, booking: &Booking) -> Time {
    let layout = &*table.layout;
    let of_seat = |seat: &Seat| {
        let line = &table.lines[seat.lane];
        let free = line.before(line.index_at(booking.span.from)).map_or(0, |entry| entry.open.to);
        let (from, to) = (
            layout.open_before(seat.lane, booking.span.from),
            layout.open_before(seat.lane, booking.span.to),
        );
        (from - free - seat.setup).clamp(0, booking.work) + (to - from - booking.work).max(0)
    };
    booking.seats.iter().filter(|seat| layout.lanes[seat.lane].is_unit()).map(of_seat).sum()
}
