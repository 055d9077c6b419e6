//! Finishing touches that cost the objective nothing: no needless waiting, and the choices listed first.

use super::Rebuild;
use crate::build::{NONE, TaskId, Wish};
use crate::model::Plan;
use crate::search::anneal::energy::Energy;

/// The effort that may go into trying earlier choices.
const PREFERENCE_EFFORT: u64 = 20_000;

impl Rebuild {
    /// The present plan, tidied.
    pub fn finish(mut self, energy: &Energy) -> Plan {
        let layout = self.layout.clone();
        // Each try also goes over all the jobs, to compare the scores.
        let (mut tries, weary) = (
            PREFERENCE_EFFORT / (4 + layout.jobs.len() as u64 / 4),
            self.builder.table.effort() + PREFERENCE_EFFORT,
        );
        'tasks: for task in 0..layout.tasks.len() {
            for wish in self.earlier_choices(task) {
                if tries == 0 || self.builder.table.effort() > weary {
                    break 'tasks;
                }
                tries -= 1;
                if self.prefer(task, wish, energy) {
                    break;
                }
            }
        }
        self.relist(0..layout.tasks.len(), energy);
        let keep = self.refill_for_free(energy, |_| true);
        self.end_move(keep);
        self.builder.plan()
    }

    /// A wish for each way, and each resource of a need, that is listed before the task's own.
    fn earlier_choices(&self, task: TaskId) -> Vec<Wish> {
        let (layout, booking) = (&*self.layout, &self.builder.table.bookings()[task]);
        if !booking.placed {
            return Vec::new();
        }
        let ways = layout.tasks[task].ways.start..booking.way;
        let mut wishes: Vec<Wish> = ways.map(|way| Wish { way: Some(way), ..Wish::default() }).collect();
        for (index, (slot, own)) in layout.ways[booking.way].slots.iter().zip(booking.lanes()).enumerate() {
            let others = slot
                .candidates
                .iter()
                .take_while(|&&lane| layout.lanes[lane].resource != layout.lanes[own].resource);
            for &lane in others.filter(|&&lane| booking.lanes().all(|held| held != lane)) {
                let mut wish = Wish::same_as(booking);
                wish.lanes[index] = lane;
                wishes.push(wish);
            }
        }
        wishes
    }

    /// Grants a wish if the plan is then as good as before.
    fn prefer(&mut self, task: TaskId, wish: Wish, energy: &Energy) -> bool {
        self.relist([task].into_iter(), energy);
        let own = &mut self.builder.wishes[task];
        (own.way, own.lanes) = (wish.way, wish.lanes.clone());
        let keep = self.refill_for_free(energy, |walk| {
            let booking = &walk.builder.table.bookings()[task];
            let granted =
                wish.lanes.iter().zip(booking.lanes()).all(|(&wanted, got)| wanted == got || wanted == NONE);
            booking.placed && Some(booking.way) == wish.way && granted
        });
        self.end_move(keep);
        keep
    }

    /// Lifts tasks, and lists them to go back in the same order on the same lanes.
    fn relist(&mut self, tasks: impl Iterator<Item = TaskId>, energy: &Energy) {
        self.builder.evict(tasks);
        self.absorb_lifted();
        self.filling.list.clear();
        for &task in self.tasks.members() {
            let (booking, facts) = (&self.builder.table.bookings()[task], &self.layout.tasks[task]);
            let held = facts.terminal && energy.minds_earliness(facts.job);
            self.filling.list.push((booking.span.from as f64, task));
            self.builder.wishes[task] =
                Wish { start_floor: if held { booking.span.from } else { 0 }, ..Wish::same_as(booking) };
        }
    }

    /// Puts the listed tasks back, and says whether that is `wanted` and leaves the score as good as it was.
    fn refill_for_free(&mut self, energy: &Energy, wanted: impl Fn(&Self) -> bool) -> bool {
        self.filling.prunes = false;
        let before = self.ledger.score();
        self.refill(energy, f64::INFINITY)
            && wanted(self)
            && self.enter(|ledger| !before.beats(&ledger.score()))
    }
}
