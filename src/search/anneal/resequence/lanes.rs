//! Proposes lanes for a task that moves.

use rand::Rng;
use rand::seq::IndexedRandom;

use super::graph::{Choice, Graph, SEATS};
use crate::build::{LaneId, NONE, TaskId, WayId};
use crate::search::Random;
use crate::time::Time;

impl Graph {
    /// Another way or other lanes for a task that is to stand at `position`, if it has any.
    pub fn other_choice(&self, task: TaskId, position: usize, random: &mut Random) -> Option<Choice> {
        let (old, ways) = (self.nodes[task].choice, self.layout.tasks[task].ways.clone());
        let mut way = random.random_range(ways.clone());
        let slots = &self.layout.ways[way].slots;
        if way == old.way && slots.iter().all(|slot| slot.candidates.len() == 1) {
            way = ways.start + (way - ways.start + random.random_range(1..ways.len().max(2))) % ways.len();
        }
        let slots = &self.layout.ways[way].slots;
        let mut lanes = [NONE; SEATS];
        let changed = random.random_range(0..slots.len().max(1));
        for (seat, slot) in slots.iter().enumerate() {
            let stays =
                seat != changed && slot.candidates.contains(&old.lanes[seat]) && random.random_bool(0.7);
            lanes[seat] =
                if stays { old.lanes[seat] } else { self.roomy_lane(task, way, seat, position, random) };
        }
        Some(Choice { way, lanes }).filter(|choice| *choice != old && choice.is_distinct())
    }

    /// A choice that puts a task on `lane`, and on its present lanes, or else roomy ones, besides.
    pub fn choice_on(
        &self,
        task: TaskId,
        wanted: &[LaneId],
        position: usize,
        random: &mut Random,
    ) -> Option<Choice> {
        let (layout, old) = (&*self.layout, self.nodes[task].choice);
        let admits =
            |&way: &WayId| layout.ways[way].slots.iter().any(|slot| slot.candidates.contains(&wanted[0]));
        let way = [old.way].into_iter().chain(layout.tasks[task].ways.clone()).find(admits)?;
        let mut lanes = [NONE; SEATS];
        for (seat, slot) in layout.ways[way].slots.iter().enumerate() {
            let mut known = wanted.iter().chain(&old.lanes[seat..=seat]);
            let found = known.find(|&lane| slot.candidates.contains(lane) && !lanes.contains(lane));
            lanes[seat] =
                found.copied().unwrap_or_else(|| self.roomy_lane(task, way, seat, position, random));
        }
        Some(Choice { way, lanes }).filter(Choice::is_distinct)
    }

    /// Of a few candidates for a slot, the one where the task would be least in the way.
    pub fn roomy_lane(
        &self,
        task: TaskId,
        way: WayId,
        seat: usize,
        position: usize,
        random: &mut Random,
    ) -> LaneId {
        let candidates = &self.layout.ways[way].slots[seat].candidates;
        if let [only] = **candidates {
            return only;
        }
        let (start, length) = (self.spans[self.order[position]].from, self.nodes[task].work);
        let overlap = |&lane: &LaneId| -> Time {
            let (line, index) = (&self.lines[lane], self.index_on(lane, position));
            let other = |index: usize| {
                line.get(index).filter(|&&other| other != task).map(|&other| self.spans[other])
            };
            let begins = other(index.wrapping_sub(1)).map_or(start, |span| span.to.max(start));
            begins - start + other(index).map_or(0, |span| (begins + length - span.from).max(0))
        };
        let draws = random.random_range(1..=4);
        (0..draws)
            .filter_map(|_| candidates.choose(random).copied())
            .min_by_key(overlap)
            .unwrap_or(candidates[0])
    }
}
