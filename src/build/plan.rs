//! Turns bookings into a plan, and a plan back into bookings.

use std::rc::Rc;

use super::pace::{Stint, first_moment};
use super::{Booking, Builder, LaneId, Layout, Seat, Slot, TaskId, Timetable, Wish};
use crate::model::{Placement, Plan, Setup, Split, Use};
use crate::sort::sort_by_numbers;
use crate::time::{Span, Time};

impl Layout {
    /// The plan that these bookings make, one for each task.
    pub fn plan(&self, bookings: &[Booking], quantities: &[f64]) -> Plan {
        let mut order: Vec<TaskId> =
            (0..bookings.len()).filter(|&task| bookings[task].placed && !self.tasks[task].settled).collect();
        sort_by_numbers(&mut order, |&task| bookings[task].order());
        let placements = order.into_iter().map(|id| {
            let (task, booking) = (&self.tasks[id], &bookings[id]);
            let way = &self.ways[booking.way];
            let setup = |seat: &Seat| Setup {
                span: self.latest_setup(seat, task.pausable, booking.span.from),
                crew: self.uses(&self.crews[self.lanes[seat.lane].resource], &seat.crew, |_| None),
            };
            let lanes: Vec<LaneId> = booking.lanes().collect();
            Placement {
                op: task.op,
                batch: task.batch,
                quantity: quantities[id],
                mode: way.mode,
                start: booking.span.from,
                end: booking.span.to,
                uses: self.uses(&way.slots, &lanes, |slot| {
                    Some(&booking.seats[slot]).filter(|seat| seat.setup > 0).map(setup)
                }),
            }
        });
        let dropped = (0..self.jobs.len()).filter(|&job| !bookings[self.jobs[job].tasks.start].placed);
        Plan {
            placements: self.shop.settled.iter().cloned().chain(placements).collect(),
            dropped: dropped.collect(),
        }
    }

    fn uses(&self, slots: &[Slot], lanes: &[LaneId], setup: impl Fn(usize) -> Option<Setup>) -> Vec<Use> {
        let mut uses: Vec<Use> = Vec::with_capacity(slots.len());
        for (index, (slot, &lane)) in slots.iter().zip(lanes).enumerate() {
            let resource = self.lanes[lane].resource;
            let unit = self.lanes[lane].is_unit().then(|| lane - self.first_lane[resource]);
            match uses
                .iter_mut()
                .find(|other| (other.need, other.resource, other.unit) == (slot.need, resource, unit))
            {
                Some(same) => same.amount += slot.amount,
                None => uses.push(Use {
                    need: slot.need,
                    resource,
                    unit,
                    amount: slot.amount,
                    setup: setup(index),
                }),
            }
        }
        uses
    }

    /// A setup that involves nobody else is shown just before its work, as a shop would run it.
    fn latest_setup(&self, seat: &Seat, pausable: bool, start: Time) -> Span {
        let lane = &self.lanes[seat.lane];
        if seat.span.to == start || lane.carousel || !seat.crew.is_empty() || (lane.counted && lane.is_unit())
        {
            return seat.span;
        }
        let stint = Stint { lanes: &[seat.lane], work: seat.setup, pausable, scaled: false };
        let by = start.min(lane.closes);
        let from = |time: Time| self.run(stint, time, by).filter(|span| span.to <= by);
        let last = (by - seat.setup).max(seat.span.from);
        from(last)
            .or_else(|| {
                from(
                    first_moment(seat.span.from, last, |time| from(time).is_none()).max(seat.span.from + 1)
                        - 1,
                )
            })
            .unwrap_or(seat.span)
    }

    /// The task of a placement, if the layout has room for its batch.
    pub fn task_of(&self, placement: &Placement) -> Option<TaskId> {
        let job = self.shop.ops[placement.op].job;
        let (ops, tasks) = (&self.shop.jobs[job].ops, &self.jobs[job]);
        (placement.batch < tasks.batches)
            .then(|| tasks.tasks.start + placement.batch * ops.len() + placement.op - ops.start)
    }

    /// A placement as a booking, if its mode and uses are ones that the task may take.
    pub fn booking_of(&self, task: TaskId, placement: &Placement) -> Option<Booking> {
        let mut ways = self.tasks[task].ways.clone().filter(|&way| self.ways[way].mode == placement.mode);
        let (way, filled) =
            ways.find_map(|way| Some((way, self.fill(&self.ways[way].slots, &placement.uses)?)))?;
        let mut booking =
            Booking { way, span: Span::new(placement.start, placement.end), ..Booking::default() };
        booking.work = self.ways[way].work.of(placement.quantity);
        for (lane, used) in filled {
            let mut seat = Seat::bare(lane);
            if let Some(setup) = used.setup.as_ref().filter(|_| booking.lanes().all(|other| other != lane)) {
                let crew = self.fill(&self.crews[used.resource], &setup.crew)?;
                (seat.span, seat.crew) = (setup.span, crew.into_iter().map(|(lane, _)| lane).collect());
            }
            booking.seats.push(seat);
        }
        Some(booking)
    }

    /// The lane and the use that fill each slot.
    fn fill<'a>(&self, slots: &[Slot], uses: &'a [Use]) -> Option<Vec<(LaneId, &'a Use)>> {
        let mut left: Vec<usize> = uses.iter().map(|used| used.amount).collect();

        let fill = |slot: &Slot| {
            let suits = |&index: &usize| {
                uses[index].need == slot.need
                    && left[index] >= slot.amount
                    && slot.candidates.contains(&self.lane_of(&uses[index]))
            };
            let index = (0..uses.len()).find(suits)?;
            left[index] -= slot.amount;
            Some((self.lane_of(&uses[index]), &uses[index]))
        };
        slots.iter().map(fill).collect()
    }
}

impl Builder {
    /// The plan that is booked.
    pub fn plan(&self) -> Plan {
        self.table.layout.plan(self.table.bookings(), &self.quantities)
    }

    /// Takes over the batch sizes of a plan, for each job where the solver picks them and they add up.
    pub fn take_sizes(&mut self, plan: &Plan) {
        let layout = self.table.layout.clone();
        let mut sizes = vec![0.0; layout.tasks.len()];
        for placement in &plan.placements {
            layout.task_of(placement).inspect(|&task| sizes[task] = placement.quantity);
        }
        for (job, tasks) in
            layout.shop.jobs.iter().zip(&layout.jobs).filter(|(job, _)| job.split == Split::Auto)
        {
            let batches: Vec<f64> =
                tasks.tasks.clone().step_by(job.ops.len()).map(|task| sizes[task]).collect();
            let used = batches.iter().take_while(|&&size| size >= 1.0 && size.fract() == 0.0).count();
            if used >= tasks.fewest_batches && batches[..used].iter().sum::<f64>() == job.quantity {
                for task in tasks.tasks.clone() {
                    let batch = layout.tasks[task].batch;
                    self.quantities[task] = if batch < used { batches[batch] } else { 0.0 };
                }
            }
        }
    }

    /// Wishes each task of a plan into the way, the lanes and the start that it has there.
    pub fn wish_for(&mut self, plan: &Plan) {
        let layout = self.table.layout.clone();
        for placement in &plan.placements {
            let Some(task) = layout.task_of(placement) else { continue };
            let same = layout.booking_of(task, placement).map(|booking| Wish::same_as(&booking));
            self.wishes[task] = Wish { start_floor: placement.start, ..same.unwrap_or_default() };
        }
    }

    /// A builder that has booked a plan exactly as it is. The plan must keep every rule but the hard limits.
    pub fn loaded(layout: &Rc<Layout>, plan: &Plan) -> Option<Self> {
        let mut builder = Self::new(layout.clone());
        builder.load(plan).map(|()| builder)
    }

    fn load(&mut self, plan: &Plan) -> Option<()> {
        let layout = self.table.layout.clone();
        self.take_sizes(plan);
        let mut order: Vec<&Placement> = plan.placements.iter().collect();
        sort_by_numbers(&mut order, |placement| [placement.start, placement.end, 0, 0]);
        let mut tasks = Vec::with_capacity(order.len());
        for placement in order {
            let task = layout.task_of(placement).filter(|&task| self.quantities[task] > 0.0)?;
            if layout.tasks[task].settled {
                continue;
            }
            let mut booking = layout.booking_of(task, placement)?;
            self.table.measure_setups(&mut booking);
            self.table.insert(task, booking);
            tasks.push(task);
        }
        for task in tasks {
            let lanes: Vec<LaneId> = self.table.bookings[task].lanes().collect();
            self.table.bookings[task].ready = self.table.readiness(task, &lanes).start;
            self.table.bookings[task].excess = self.table.excess(task, &self.table.bookings[task]);
        }
        self.table.commit();
        Some(())
    }
}

impl Timetable {
    /// Gives the setups of a booking, about to be appended to its lanes, their lengths.
    fn measure_setups(&self, booking: &mut Booking) {
        let way = &self.layout.ways[booking.way];
        for (slot, seat) in booking.seats.iter_mut().enumerate().filter(|(_, seat)| seat.span.length() > 0) {
            let previous = self.lines[seat.lane].0.last().map(|entry| entry.family);
            seat.setup = self.layout.setup(seat.lane, previous, way.family, way.standard_setup(slot));
        }
    }
}
