//! Puts work back where the earlier plan had it, wherever the new plan is none the worse for that.

use std::rc::Rc;

use crate::build::{Booking, Builder, Layout, TaskId, Wish};
use crate::model::Plan;
use crate::objective::{Ledger, Score};
use crate::sort::sort_by_numbers;
use crate::time::Time;

/// In the builder's units; some tens of milliseconds, since a Stop waits for this.
const EFFORT: u64 = 250_000;
const MOST_TASKS: usize = 25_000;

struct Steadier {
    builder: Builder,
    ledger: Ledger,
    score: Score,
    /// Each task's earlier booking.
    homes: Vec<Option<Booking>>,
    /// The work of comparing scores, which the builder does not count.
    overhead: u64,
}

/// A plan as good as `found`, which keeps every rule, with as much as could be of `earlier`.
pub(super) fn pull_back(layout: &Rc<Layout>, found: Plan, earlier: &Plan) -> Plan {
    let builder = (layout.tasks.len() <= MOST_TASKS).then(|| Builder::loaded(layout, &found)).flatten();
    let Some(builder) = builder else { return found };
    let mut homes = vec![None; layout.tasks.len()];
    for placed in &earlier.placements {
        layout.task_of(placed).inspect(|&task| homes[task] = layout.booking_of(task, placed));
    }
    let ledger = builder.table.ledger();
    let mut steadier = Steadier { score: ledger.score(), ledger, builder, homes, overhead: 0 };
    while steadier.sweep() {}
    steadier.builder.plan()
}

fn is_home(booking: &Booking, home: Option<&Booking>) -> bool {
    home.is_none_or(|home| {
        booking.placed && booking.span.from == home.span.from && booking.lanes().eq(home.lanes())
    })
}

impl Steadier {
    /// Tries each task that has moved, the latest first. Says whether that gained anything with effort to spare.
    fn sweep(&mut self) -> bool {
        let layout = self.builder.table.layout.clone();
        let mut order = layout.movable.clone();
        sort_by_numbers(&mut order, |&task| {
            [self.homes[task].as_ref().map_or(0, |home| -home.span.from), 0, 0, 0]
        });
        let mut gained = false;
        for task in order {
            // Alone; then with those that are in its place; then with its whole job and with theirs.
            for reach in 0..3 {
                let booking = &self.builder.table.bookings()[task];
                if !booking.placed || is_home(booking, self.homes[task].as_ref()) {
                    break;
                }
                if self.builder.table.effort() + self.overhead > EFFORT {
                    return false;
                }
                let mut tasks = vec![task];
                if reach > 0 {
                    tasks.extend(self.squatters(task));
                }
                if reach > 1 {
                    tasks = tasks
                        .iter()
                        .flat_map(|&task| layout.jobs[layout.tasks[task].job].tasks.clone())
                        .collect();
                }
                gained |= self.attempt(&tasks, true) || self.attempt(&tasks, false);
            }
        }
        gained
    }

    fn squatters(&self, task: TaskId) -> Vec<TaskId> {
        let (table, home) =
            (&self.builder.table, self.homes[task].as_ref().expect("it has moved from somewhere"));
        let on = |lane| {
            table
                .tasks_from(lane, home.span.from, 0)
                .take_while(|&other| table.bookings()[other].span.from < home.span.to)
        };
        home.lanes().flat_map(on).collect()
    }

    /// Lifts tasks and sends them home. Those that have to be lifted with them go home too, or else stay.
    fn attempt(&mut self, tasks: &[TaskId], all_home: bool) -> bool {
        let builder = &mut self.builder;
        let layout = builder.table.layout.clone();
        builder.evict(tasks.iter().copied());
        let mut lifted = std::mem::take(&mut builder.lifted);
        for &task in &lifted {
            let home = self.homes[task].as_ref().filter(|_| all_home || tasks.contains(&task));
            let goal = home.unwrap_or(&builder.table.bookings()[task]);
            builder.wishes[task] = Wish { start_floor: goal.span.from, ..Wish::same_as(goal) };
        }
        sort_by_numbers(&mut lifted, |&task| {
            [builder.wishes[task].start_floor, layout.tasks[task].rank as i64, 0, 0]
        });
        while let Some(at) = lifted.iter().position(|&task| builder.is_due(task)) {
            builder.place(lifted.remove(at));
        }
        let table = &builder.table;
        let away = |task: TaskId, booking: &Booking| Time::from(!is_home(booking, self.homes[task].as_ref()));
        let nearer = table
            .changes()
            .iter()
            .map(|(task, old)| away(*task, &table.bookings()[*task]) - away(*task, old))
            .sum::<Time>()
            < 0;
        self.overhead += 20 + 5 * table.changes().len() as u64;
        let ledger = (nearer && lifted.is_empty()).then(|| {
            self.overhead += layout.jobs.len() as u64 / 4;
            let mut ledger = self.ledger.clone();
            table.enter_changes(&mut ledger, 1);
            let jobs = table.changes().iter().map(|&(task, _)| layout.tasks[task].job);
            jobs.for_each(|job| ledger.set_end(job, table.job_end(job)));
            ledger
        });
        let Some(ledger) = ledger.filter(|ledger| !self.score.beats(&ledger.score())) else {
            builder.table.roll_back();
            return false;
        };
        builder.table.commit();
        self.ledger = ledger;
        true
    }
}
