//! Enters bookings in a ledger.

use super::{Booking, Layout, Timetable};
use crate::objective::Ledger;
use crate::time::Time;

impl Layout {
    /// Adds what a booking counts for, its job's end aside; with -1 takes it off.
    pub fn enter(&self, ledger: &mut Ledger, booking: &Booking, sign: isize) {
        if !booking.placed {
            return;
        }
        ledger.excess += sign as Time * booking.excess;
        ledger.cost += sign as f64 * self.ways[booking.way].cost;
        for seat in &booking.seats {
            ledger.setup_time += sign as Time * seat.setup;
            ledger.setup_count += sign * isize::from(seat.setup > 0);
            if self.lanes[seat.lane].is_unit() {
                let (work, tasks) = &mut ledger.loads[seat.lane];
                (*work, *tasks) = (*work + sign as Time * booking.work, *tasks + sign);
            }
        }
    }
}

impl Timetable {
    /// The totals of all that is booked.
    pub fn ledger(&self) -> Ledger {
        let mut ledger = Ledger::new(self.layout.shop.clone(), self.layout.lanes.len());
        self.bookings.iter().for_each(|booking| self.layout.enter(&mut ledger, booking, 1));
        (0..self.layout.jobs.len()).for_each(|job| ledger.set_end(job, self.job_end(job)));
        ledger.recount();
        ledger
    }

    /// Brings a ledger from the last commit up to the present; with -1, takes it back there, job ends aside.
    pub fn enter_changes(&self, ledger: &mut Ledger, sign: isize) {
        for (task, old) in self.changes() {
            self.layout.enter(ledger, old, -sign);
            self.layout.enter(ledger, &self.bookings[*task], sign);
        }
    }
}
