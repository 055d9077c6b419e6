//! Serial schedule generation: each activity of a list in turn goes into its earliest gap.
//!
//! What is free is kept as a linked list of steps. An activity always starts where a step does and adds one
//! step at most, so the cost does not depend on how long activities are.

use super::activities::{Activities, Activity, Amounts, Direction, Ticks};

const NO_ACTIVITY: Activity = Activity::MAX;

#[derive(Clone, Copy)]
struct Step<const WORDS: usize> {
    free: Amounts<WORDS>,
    until: Ticks,
    next: u32,
}

/// Where an activity ends: the time, and below it the step that begins then, so that one `max` finds both.
type End = u64;

/// The schedule last generated.
pub struct Serial<const WORDS: usize> {
    steps: Vec<Step<WORDS>>,
    ends: Vec<End>,
    /// The activities that end where a step begins: the first by step, and the next by activity.
    first_ending: Vec<Activity>,
    next_ending: Vec<Activity>,
}

impl<const WORDS: usize> Serial<WORDS> {
    pub fn new(count: usize) -> Self {
        Self {
            steps: Vec::with_capacity(count + 1),
            ends: vec![0; count],
            first_ending: vec![NO_ACTIVITY; count + 1],
            next_ending: vec![NO_ACTIVITY; count],
        }
    }

    pub fn end(&self, activity: usize) -> Ticks {
        (self.ends[activity] >> 32) as Ticks
    }

    /// Schedules a list that keeps the precedences, and returns the makespan.
    pub fn generate(
        &mut self,
        activities: &Activities<WORDS>,
        direction: Direction,
        list: &[Activity],
    ) -> Ticks {
        let awaited = &activities.awaited[direction as usize];
        self.steps.clear();
        self.steps.push(Step { free: activities.capacity, until: Ticks::MAX, next: 0 });
        let mut last = 0;
        for &activity in list {
            let activity = activity as usize;
            let ready = awaited[activity].iter().map(|&other| self.ends[other as usize]).fold(0, End::max);
            let (length, demand) = (activities.length[activity], activities.demand[activity]);
            let end = if length == 0 { ready } else { self.place(ready, length, demand, activities.guards) };
            self.ends[activity] = end;
            last = last.max(end);
        }
        (last >> 32) as Ticks
    }

    #[inline]
    fn place(&mut self, ready: End, length: Ticks, demand: Amounts<WORDS>, guards: Amounts<WORDS>) -> End {
        let (mut first, mut end) = (ready as u32, (ready >> 32) as Ticks + length);
        let mut index = first;
        loop {
            let step = &self.steps[index as usize];
            let lacking = (0..WORDS)
                .fold(0, |lacking, word| lacking | (!(step.free[word] - demand[word]) & guards[word]));
            first = std::hint::select_unpredictable(lacking == 0, first, step.next);
            end = std::hint::select_unpredictable(lacking == 0, end, step.until.wrapping_add(length));
            if step.until >= end {
                break;
            }
            index = step.next;
        }
        let last = self.steps[index as usize];
        if last.until > end {
            self.steps[index as usize] = Step { until: end, next: self.steps.len() as u32, ..last };
            self.steps.push(last);
        }
        loop {
            let step = &mut self.steps[first as usize];
            (0..WORDS).for_each(|word| step.free[word] -= demand[word]);
            if first == index {
                return (end as End) << 32 | End::from(step.next);
            }
            first = step.next;
        }
    }

    /// Writes the list that was just scheduled, the latest end first. Scheduling that in the other direction
    /// pushes everything towards the other end, which never lengthens the schedule.
    pub fn reverse(&mut self, list: &[Activity], reversed: &mut [Activity]) {
        // Among equal ends the later in the list must come first, for activities of no length.
        for &activity in list.iter().rev() {
            let first = &mut self.first_ending[self.ends[activity as usize] as u32 as usize];
            self.next_ending[activity as usize] = std::mem::replace(first, activity);
        }
        let (mut step, mut place) = (0, list.len());
        while place > 0 {
            let mut activity = std::mem::replace(&mut self.first_ending[step], NO_ACTIVITY);
            while activity != NO_ACTIVITY {
                place -= 1;
                reversed[place] = activity;
                activity = self.next_ending[activity as usize];
            }
            step = self.steps[step].next as usize;
        }
    }
}
