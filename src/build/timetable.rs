//! What is booked on every lane, with a journal that can take changes back.

use std::cell::Cell;
use std::rc::Rc;

use super::booking::Draft;
use super::line::{Entry, Line};
use super::pool::Profile;
use super::{Booking, LaneId, Layout, TaskId};
use crate::model::JobId;
use crate::time::{Span, Time};

/// A plan in the making. Whatever is placed keeps every rule but the hard limits, whose misses it counts.
#[derive(Clone, Debug)]
pub struct Timetable {
    /// The shop.
    pub layout: Rc<Layout>,
    pub(super) bookings: Vec<Booking>,
    pub(super) lines: Vec<Line>,
    pub(super) profiles: Vec<Profile>,
    /// The setups of each carousel, in order, by resource.
    pub(super) stops: Vec<Vec<Span>>,
    /// No booking ends later.
    pub(super) latest: Time,
    latest_committed: Time,
    /// Counts the gaps and crews tried, so that work can be rationed without a clock.
    effort: Cell<u64>,
    stamp: u64,
    /// The tasks changed since the last commit, as they were then.
    journal: Vec<(TaskId, Booking)>,
    in_journal: Vec<bool>,
}

impl Timetable {
    /// A timetable with nothing on it but the settled work.
    pub fn new(layout: Rc<Layout>) -> Self {
        let mut table = Self {
            bookings: vec![Booking::default(); layout.tasks.len()],
            lines: vec![Line::default(); layout.lanes.len()],
            profiles: (0..layout.lanes.len()).map(|lane| Profile::new(&layout, lane)).collect(),
            stops: vec![Vec::new(); layout.shop.resources.len()],
            latest: 0,
            latest_committed: 0,
            effort: Cell::new(0),
            stamp: 0,
            journal: Vec::new(),
            in_journal: vec![false; layout.tasks.len()],
            layout: layout.clone(),
        };
        layout.settled.iter().for_each(|(task, booking)| table.insert(*task, booking.clone()));
        table.commit();
        table
    }

    /// How many gaps and crews have been tried so far; each takes about a tenth of a microsecond.
    pub fn effort(&self) -> u64 {
        self.effort.get()
    }

    #[inline]
    pub(super) fn count_effort(&self) {
        self.effort.set(self.effort.get() + 1);
    }

    /// The booking of every task.
    pub fn bookings(&self) -> &[Booking] {
        &self.bookings
    }

    /// The latest end among a job's placed terminal tasks; none when it is left out.
    pub fn job_end(&self, job: JobId) -> Option<Time> {
        let terminals = self.layout.jobs[job].terminals.iter().map(|&task| &self.bookings[task]);
        terminals.filter(|booking| booking.placed).map(|booking| booking.span.to).max()
    }

    /// The tasks on a unit, in order, from the first that ends after `time` less `back` places.
    pub fn tasks_from(&self, lane: LaneId, time: Time, back: usize) -> impl Iterator<Item = TaskId> + '_ {
        let line = &self.lines[lane];
        line.0[line.index_at(time).saturating_sub(back)..].iter().map(|entry| entry.task)
    }

    /// The tasks changed since the last commit, each with the booking it had then.
    pub fn changes(&self) -> &[(TaskId, Booking)] {
        &self.journal
    }

    /// Keeps the changes.
    pub fn commit(&mut self) {
        for (task, _) in self.journal.drain(..) {
            self.in_journal[task] = false;
            let booking = &self.bookings[task];
            self.latest_committed =
                self.latest_committed.max(if booking.placed { booking.span.to } else { 0 });
        }
        self.latest = self.latest_committed;
    }

    /// Takes back every change since the last commit.
    pub fn roll_back(&mut self) {
        let mut journal = std::mem::take(&mut self.journal);
        journal.iter().for_each(|&(task, _)| self.unlink(task));
        for (task, booking) in journal.drain(..) {
            self.in_journal[task] = false;
            self.bookings[task] = booking;
            self.link(task);
        }
        self.journal = journal;
        self.latest = self.latest_committed;
    }

    /// Puts back bookings that, with all the others, once made a timetable. Nothing may await a commit.
    pub fn restore(&mut self, bookings: impl Iterator<Item = (TaskId, Booking)>) {
        self.journal.extend(bookings);
        self.roll_back();
    }

    /// Books a draft, and makes its changes to other tasks.
    pub(super) fn book(&mut self, task: TaskId, draft: &mut Draft) {
        self.reseat(draft);
        for (other, end) in draft.stretches.drain(..) {
            self.amend(other, |booking| booking.span.to = end);
        }
        self.insert(task, std::mem::take(&mut draft.booking));
    }

    /// Gives other tasks the setups that a draft has found for them.
    pub(super) fn reseat(&mut self, draft: &mut Draft) {
        for (other, seat) in draft.refits.drain(..) {
            self.amend(other, |booking| {
                let index = booking.seat_on(seat.lane);
                booking.seats[index] = seat;
            });
        }
    }

    /// Books a task that is not placed, trusting that it fits.
    pub(super) fn insert(&mut self, task: TaskId, booking: Booking) {
        self.remember(task);
        self.stamp += 1;
        self.bookings[task] = Booking { placed: true, stamp: self.stamp, ..booking };
        self.link(task);
    }

    /// Changes a placed task in a way that keeps its place in every sequence.
    pub(super) fn amend(&mut self, task: TaskId, change: impl FnOnce(&mut Booking)) {
        self.remember(task);
        self.count(task, -1);
        let before = self.bookings[task].span;
        change(&mut self.bookings[task]);
        self.bookings[task].excess = self.excess(task, &self.bookings[task]);
        self.count(task, 1);
        let booking = &self.bookings[task];
        self.latest = self.latest.max(booking.span.to);
        for lane in
            booking.lanes().filter(|&lane| booking.span != before && self.layout.lanes[lane].is_unit())
        {
            let index = self.lines[lane].index_of(task, before);
            self.lines[lane].0[index] = self.entry(task, lane);
        }
    }

    /// Takes a task off, with no regard for what that does to others.
    pub(super) fn lift(&mut self, task: TaskId) {
        self.remember(task);
        self.unlink(task);
        self.bookings[task].placed = false;
    }

    fn remember(&mut self, task: TaskId) {
        if !std::mem::replace(&mut self.in_journal[task], true) {
            self.journal.push((task, self.bookings[task].clone()));
        }
    }

    fn entry(&self, task: TaskId, lane: LaneId) -> Entry {
        let (layout, Booking { span, way, .. }) = (&self.layout, &self.bookings[task]);
        let open = Span::new(layout.open_before(lane, span.from), layout.open_before(lane, span.to));
        Entry { span: *span, open, task, family: layout.ways[*way].family }
    }

    fn link(&mut self, task: TaskId) {
        let booking = &self.bookings[task];
        if !booking.placed {
            return;
        }
        self.latest = self.latest.max(booking.span.to);
        for lane in booking.lanes().filter(|&lane| self.layout.lanes[lane].is_unit()) {
            let entry = self.entry(task, lane);
            let index = self.lines[lane].0.partition_point(|other| {
                other.span < entry.span
                    || (other.span == entry.span && self.bookings[other.task].stamp < booking.stamp)
            });
            self.lines[lane].0.insert(index, entry);
        }
        self.count(task, 1);
    }

    fn unlink(&mut self, task: TaskId) {
        let booking = &self.bookings[task];
        if !booking.placed {
            return;
        }
        for lane in booking.lanes().filter(|&lane| self.layout.lanes[lane].is_unit()) {
            let index = self.lines[lane].index_of(task, booking.span);
            self.lines[lane].0.remove(index);
        }
        self.count(task, -1);
    }

    /// Adds a task to the loads of counted lanes and the stops of carousels, or with -1 takes it off.
    fn count(&mut self, task: TaskId, sign: isize) {
        let (layout, booking) = (&*self.layout, &self.bookings[task]);
        for (seat, slot) in booking.seats.iter().zip(&layout.ways[booking.way].slots) {
            let lane = &layout.lanes[seat.lane];
            if lane.counted {
                self.profiles[seat.lane].take(booking.span, sign * slot.amount as isize);
            }
            if seat.setup == 0 {
                continue;
            }
            if layout.has_crews {
                for claim in layout.setup_claims(seat, sign) {
                    self.profiles[claim.lane].take(claim.span, claim.amount);
                }
            }
            if lane.carousel {
                let stops = &mut self.stops[lane.resource];
                let index = stops.partition_point(|&stop| stop < seat.span);
                if sign > 0 { stops.insert(index, seat.span) } else { _ = stops.remove(index) }
            }
        }
    }
}
