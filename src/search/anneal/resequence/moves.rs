//! The moves on sequences. Each is a few relocations in the list; none can make a cycle.

use rand::Rng;
use rand::seq::IndexedRandom;
use smallvec::SmallVec;

use super::Resequence;
use super::graph::Choice;
use crate::build::{LaneId, NONE, TaskId};
use crate::search::Random;
use crate::search::anneal::energy::Energy;
use crate::sort::sort_by_number;
use crate::time::Time;

/// A move that would drag more tasks along than this is not made.
const LONGEST_TRAIL: usize = 48;

type Move = fn(&mut Resequence, TaskId, &mut Random) -> Option<()>;

const MOVES: [Move; 8] = [
    Resequence::overtake,
    Resequence::slide,
    Resequence::reassign,
    Resequence::exchange,
    Resequence::move_job,
    Resequence::move_run,
    Resequence::join_kin,
    Resequence::swap_tails,
];

/// Each move comes in two kinds: of any task, and of a critical one.
pub const KINDS: usize = 2 * MOVES.len();

impl Resequence {
    /// Makes a random move, leaving its relocations in the trail.
    pub(super) fn propose(&mut self, kind: usize, random: &mut Random) -> Option<()> {
        let critical = self.critical.choose(random).filter(|_| kind % 2 == 1).copied();
        let movable = &self.graph.layout.movable;
        let task = critical.unwrap_or_else(|| movable[random.random_range(0..movable.len())]);
        MOVES[kind / 2](self, task, random)
    }

    /// Lets a task on the longest path to a costly job overtake the one that it waits for.
    pub(super) fn relieve(&mut self, energy: &Energy, random: &mut Random) -> Option<()> {
        let graph = &self.graph;
        let mut jobs = (0..12).map(|_| random.random_range(0..graph.layout.jobs.len()));
        let job = jobs.find(|&job| self.is_pressing(job, energy))?;
        let queued: SmallVec<[TaskId; 32]> =
            self.longest_path(job).filter(|&task| graph.queues(task)).collect();
        self.overtake(*queued.choose(random)?, random)
    }

    fn relocate(&mut self, task: TaskId, to: usize, choice: Choice) -> Option<()> {
        // The settled tasks head the list.
        (to.min(self.graph.position[task]) >= self.graph.layout.settled.len()).then_some(())?;
        self.trail.push((task, self.graph.position[task], self.graph.nodes[task].choice));
        self.graph.relocate(task, to, choice);
        (self.trail.len() < LONGEST_TRAIL).then_some(())
    }

    /// Moves a task to just before or after another, dragging along whatever of its job is in between.
    fn put_beside(&mut self, task: TaskId, other: TaskId, after: bool, choice: Choice) -> Option<()> {
        loop {
            let (from, there) = (self.graph.position[task], self.graph.position[other]);
            let to = there + usize::from(after) - usize::from(from < there);
            let (first, last) = self.graph.slack(task);
            let obstacle = match to {
                _ if to < first => self.graph.order[first - 1],
                _ if to > last => self.graph.order[last + 1],
                _ => return self.relocate(task, to, choice),
            };
            (obstacle != other).then_some(())?;
            let own = self.graph.nodes[obstacle].choice;
            self.put_beside(obstacle, other, to > last, own)?;
        }
    }

    /// One of a task's units, and its index there.
    fn unit_of(&self, task: TaskId, random: &mut Random) -> Option<(LaneId, usize)> {
        let node = &self.graph.nodes[task];
        let drawn = *node.choice.lanes[..node.seats].choose(random)?;
        let lane =
            [drawn, node.choice.lanes[0]].into_iter().find(|&lane| !self.graph.lines[lane].is_empty())?;
        Some((lane, self.graph.index_on(lane, self.graph.position[task])))
    }

    /// A number of places along a line, mostly small.
    fn distance(length: usize, random: &mut Random) -> usize {
        let far = random.random_bool(0.3);
        if far {
            (length as f32).powf(random.random()) as usize
        } else {
            1 + usize::from(random.random_bool(0.25))
        }
    }

    /// The task some places before or after an index on a line.
    fn neighbour(&self, lane: LaneId, index: usize, random: &mut Random) -> Option<TaskId> {
        let line = &self.graph.lines[lane];
        let places = Self::distance(line.len(), random);
        let (earlier, later) = (line.get(index.wrapping_sub(places)), line.get(index + places));
        if random.random() { earlier.or(later) } else { later.or(earlier) }.copied()
    }

    /// Lets a task go before the one that it waited for on a unit.
    fn overtake(&mut self, task: TaskId, _: &mut Random) -> Option<()> {
        let graph = &self.graph;
        let chain = std::iter::successors(Some(task), |&task| graph.causes.get(task).copied());
        let task = chain.take(6).take_while(|&task| task != NONE).find(|&task| graph.queues(task))?;
        let (other, choice) = (graph.causes[task], graph.nodes[task].choice);
        self.meet(task, other, false)?;
        self.put_beside(task, other, false, choice)
    }

    /// Moves a task past some of its neighbours on one of its units.
    fn slide(&mut self, task: TaskId, random: &mut Random) -> Option<()> {
        let choice = self.graph.nodes[task].choice;
        let Some((lane, index)) = self.unit_of(task, random) else {
            let (first, last) = self.graph.slack(task);
            return self.relocate(task, random.random_range(first..=last), choice);
        };
        let other = self.neighbour(lane, index, random)?;
        let after = self.graph.position[other] > self.graph.position[task];
        if random.random_bool(0.7) {
            self.meet(task, other, after)?;
        }
        self.put_beside(task, other, after, choice)
    }

    /// Brings `other` towards a task that cannot reach it, so that the task's job need not be dragged along.
    fn meet(&mut self, task: TaskId, other: TaskId, after: bool) -> Option<()> {
        let ((first, last), (other_first, other_last)) = (self.graph.slack(task), self.graph.slack(other));
        let (there, choice) = (self.graph.position[other], self.graph.nodes[other].choice);
        if after && there > last && other_first <= last + 1 {
            self.relocate(other, last + 1, choice)?;
        } else if !after && there < first && other_last + 1 >= first {
            self.relocate(other, first - 1, choice)?;
        }
        Some(())
    }

    /// A position within a task's slack, as often near its present one as anywhere.
    fn somewhere(&self, task: TaskId, random: &mut Random) -> usize {
        let ((first, last), here) = (self.graph.slack(task), self.graph.position[task]);
        let reach = if random.random_bool(0.6) { self.graph.lines.len() } else { 8 * self.graph.lines.len() };
        random.random_range(first.max(here.saturating_sub(reach))..=last.min(here + reach))
    }

    /// Gives a task another way or other lanes.
    fn reassign(&mut self, task: TaskId, random: &mut Random) -> Option<()> {
        let position = self.somewhere(task, random);
        let choice = self.graph.other_choice(task, position, random)?;
        self.relocate(task, position, choice)
    }

    /// Lets two tasks trade places, on one unit or on two.
    fn exchange(&mut self, task: TaskId, random: &mut Random) -> Option<()> {
        let (graph, here) = (&self.graph, self.graph.position[task]);
        let (lane, index) = self.unit_of(task, random)?;
        let (old, seat) =
            (graph.nodes[task].choice, graph.nodes[task].choice.lanes.iter().position(|&l| l == lane)?);
        let elsewhere = graph
            .other_choice(task, here, random)
            .filter(|new| new.lanes[seat] != lane && random.random_bool(0.8));
        let Some(choice) = elsewhere else {
            let other = self.neighbour(lane, index, random)?;
            return self.trade((task, old), (other, graph.nodes[other].choice));
        };
        let line = graph.lines.get(choice.lanes[seat])?;
        let near = (graph.index_on(choice.lanes[seat], here) + random.random_range(0..4)).saturating_sub(2);
        let other = *line.get(near).or(line.last()).filter(|&&other| other != task)?;
        let there = graph.position[other];
        // If the other cannot take this one's unit, it can still make room by going somewhere else.
        let its = graph
            .choice_on(other, &[lane], here, random)
            .or_else(|| graph.other_choice(other, there, random))?;
        if its.lanes.contains(&lane) {
            self.trade((task, choice), (other, its))
        } else {
            let (first, last) = graph.slack(task);
            self.relocate(other, there, its)?;
            self.relocate(task, there.clamp(first, last), choice)
        }
    }

    /// Puts each of two tasks where the other stood, or as near as its job allows.
    fn trade(&mut self, one: (TaskId, Choice), other: (TaskId, Choice)) -> Option<()> {
        let (here, there) = (self.graph.position[one.0], self.graph.position[other.0]);
        for ((task, choice), to) in [(one, there), (other, here)] {
            let (first, last) = self.graph.slack(task);
            self.relocate(task, to.clamp(first, last), choice)?;
        }
        Some(())
    }

    /// The position at which tasks that start at `time` stand.
    fn position_at(&self, time: Time) -> usize {
        self.graph
            .order
            .partition_point(|&task| self.graph.spans[task].from < time)
            .min(self.graph.order.len() - 1)
    }

    /// Moves a job's tasks to another time, with less or more waiting between them.
    fn move_job(&mut self, task: TaskId, random: &mut Random) -> Option<()> {
        let layout = self.graph.layout.clone();
        let (job, batch) = (layout.tasks[task].job, layout.tasks[task].batch);
        let tasks = layout.jobs[job]
            .tasks
            .clone()
            .filter(|&other| layout.tasks[other].batch == batch && !layout.tasks[other].settled);
        let mut tasks: SmallVec<[TaskId; 16]> = tasks.take(LONGEST_TRAIL).collect();
        sort_by_number(&mut tasks, |&task| self.graph.position[task] as i64);
        let shift = (self.task_length
            * f64::from(12f32.powf(random.random()) * random.random_range(-0.7..0.7)))
            as Time;
        let hurry = shift < 0 && random.random();
        let (mut time, mut last_end) = (0, None);
        let mut targets: SmallVec<[(TaskId, Time); 16]> = SmallVec::new();
        for &task in &tasks {
            let span = self.graph.spans[task];
            time = match last_end.replace(span.to) {
                Some(end) if hurry => time + (span.from - end).min(0),
                _ => span.from + shift,
            }
            .max(layout.tasks[task].release);
            targets.push((task, time));
            time += span.length();
        }
        let mut targets: SmallVec<[(TaskId, TaskId); 16]> = targets
            .into_iter()
            .map(|(task, time)| (task, self.graph.order[self.position_at(time)]))
            .collect();
        if shift > 0 {
            targets.reverse();
        }
        for (task, mark) in targets {
            let (first, last) = self.graph.slack(task);
            let to = self.graph.position[mark].clamp(first, last);
            let other = random.random_bool(0.15).then(|| self.graph.other_choice(task, to, random));
            self.relocate(task, to, other.flatten().unwrap_or(self.graph.nodes[task].choice))?;
        }
        Some(())
    }

    /// Moves a run of neighbours as one, so that the setups within it stay as they are.
    fn move_run(&mut self, task: TaskId, random: &mut Random) -> Option<()> {
        let (graph, here) = (&self.graph, self.graph.position[task]);
        let lane = *graph.nodes[task]
            .choice
            .lanes
            .first()
            .filter(|&&lane| graph.lines.get(lane).is_some_and(|line| !line.is_empty()))?;
        let (line, index) = (&graph.lines[lane], graph.index_on(lane, here));
        let length = (2.0 * 4f64.powf(random.random())) as usize;
        let first = index.saturating_sub(random.random_range(0..length));
        let run: SmallVec<[TaskId; 16]> = line.iter().skip(first).take(length).copied().collect();
        let target = graph
            .other_choice(task, here, random)
            .filter(|_| random.random())
            .map_or(lane, |new| new.lanes[0]);
        let (there, places) = (graph.lines.get(target)?, Self::distance(line.len(), random));
        let (after, own) = (random.random(), target == lane);
        let index = match (own, after) {
            (true, true) => first + run.len() + places - 1,
            (true, false) => first.checked_sub(places)?,
            _ => (graph.index_on(target, graph.position[*run.first()?]) + random.random_range(0..3))
                .checked_sub(2)?,
        };
        let anchor = *there.get(index).filter(|anchor| !run.contains(anchor))?;
        for step in 0..run.len() {
            let task = run[if after { run.len() - 1 - step } else { step }];
            let choice = self.graph.choice_on(task, &[target], self.graph.position[anchor], random)?;
            self.put_beside(task, anchor, after, choice)?;
        }
        Some(())
    }

    /// Puts a task next to another of its family, on the same lanes.
    fn join_kin(&mut self, task: TaskId, random: &mut Random) -> Option<()> {
        let (graph, here) = (&self.graph, self.graph.position[task]);
        let kin = &self.kin[graph.nodes[task].family];
        let drawn = (0..3).filter_map(|_| kin.choose(random).copied()).filter(|&other| other != task);
        let other = drawn.min_by_key(|&other| graph.position[other].abs_diff(here))?;
        let host = &graph.nodes[other];
        let lanes = Some(&host.choice.lanes[..host.seats]).filter(|lanes| !lanes.is_empty())?;
        let choice = graph.choice_on(task, lanes, graph.position[other], random)?;
        self.put_beside(task, other, random.random(), choice)
    }

    /// Lets two units of one kind trade their next few tasks.
    fn swap_tails(&mut self, task: TaskId, random: &mut Random) -> Option<()> {
        let (graph, here) = (&self.graph, self.graph.position[task]);
        let (lane, index) = self.unit_of(task, random)?;
        let choice = graph.nodes[task].choice;
        let seat = choice.lanes.iter().position(|&other| other == lane)?;
        let other = *graph.layout.ways[choice.way].slots[seat]
            .candidates
            .choose(random)
            .filter(|&&other| other != lane)?;
        let count = random.random_range(1..=10);
        let until = graph.lines[lane].get(index + count).map_or(usize::MAX, |&next| graph.position[next]);
        let from = here.saturating_sub(random.random_range(0..=graph.lines.len() / 4));
        let mut trades: SmallVec<[(TaskId, LaneId); 24]> = SmallVec::new();
        for (own, new, from) in [(lane, other, here), (other, lane, from)] {
            let tail = graph.lines[own][graph.index_on(own, from)..]
                .iter()
                .take_while(|&&t| graph.position[t] < until);
            trades.extend(tail.take(12).map(|&task| (task, new)));
        }
        for (task, lane) in trades {
            let position = self.graph.position[task];
            let choice = self.graph.choice_on(task, &[lane], position, random)?;
            self.relocate(task, position, choice)?;
        }
        Some(())
    }
}
