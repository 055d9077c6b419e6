//! Re-times only the tasks that a move reaches, and gives up as soon as the move is lost.

use super::graph::Graph;
use super::sharing::Sharing;
use super::timing::{Floors, Timing};
use crate::build::{NONE, TaskId};
use crate::model::JobId;
use crate::search::anneal::energy::Energy;
use crate::time::{Span, Time};

/// A move this far over what it is allowed is not expected to win it back further down.
const HOPELESS: f64 = 20.0;

/// A pass down the list, and what it takes to undo it.
#[derive(Clone, Debug)]
pub struct Ripple {
    /// The end of each job.
    pub ends: Vec<Time>,
    /// The ends that the pass has replaced.
    pub old_ends: Vec<(JobId, Time)>,
    /// How many tasks it has looked at.
    pub visits: usize,
    pub sharing: Sharing,
    old_times: Vec<(TaskId, Timing)>,
    /// A bit for each position whose task must be timed again.
    dirty: Vec<u64>,
    /// The last position that may still get an earlier time.
    hope: usize,
    /// How much the jobs' energy has risen.
    pub rise: f64,
    stopped: Vec<(TaskId, Span)>,
}

impl Ripple {
    pub fn new(graph: &Graph) -> Self {
        Self {
            ends: vec![0; graph.layout.jobs.len()],
            old_ends: Vec::new(),
            visits: 0,
            sharing: Sharing::new(&graph.layout),
            old_times: Vec::new(),
            dirty: vec![0; graph.order.len().div_ceil(64)],
            hope: 0,
            rise: 0.0,
            stopped: Vec::new(),
        }
    }

    /// Times the graph's touched tasks and all that they affect. Fails if a hard limit breaks, or if the
    /// jobs' energy rises by more than `allowed`. Either way, [`Self::keep`] or [`Self::undo`] must follow.
    pub fn spread(&mut self, graph: &mut Graph, energy: &Energy, allowed: f64) -> bool {
        (self.hope, self.rise) = (0, 0.0);
        let mut first = std::mem::replace(&mut graph.first_moved, NONE).min(graph.order.len());
        for task in graph.touched.drain(..) {
            let position = graph.position[task];
            self.dirty[position / 64] |= 1 << (position % 64);
            (first, self.hope) = (first.min(position), self.hope.max(position));
        }
        let done = if self.sharing.has_pools || self.sharing.has_carousels {
            self.sweep(graph, energy, first, allowed)
        } else {
            self.skip_along(graph, energy, first, allowed)
        };
        if done.is_none() {
            self.dirty.fill(0);
        }
        done.is_some() && self.rise <= allowed
    }

    /// Visits the dirty positions alone.
    fn skip_along(&mut self, graph: &mut Graph, energy: &Energy, first: usize, allowed: f64) -> Option<()> {
        let hopeless = allowed + HOPELESS;
        for word in first / 64..self.dirty.len() {
            while self.dirty[word] != 0 {
                let position = word * 64 + self.dirty[word].trailing_zeros() as usize;
                self.dirty[word] &= self.dirty[word] - 1;
                let task = graph.order[position];
                let timing = graph.time(task, &Floors::NONE, |_, _| {})?;
                self.settle(graph, energy, task, timing)?;
                if self.rise > allowed && (position >= self.hope || self.rise > hopeless) {
                    return None;
                }
            }
        }
        Some(())
    }

    /// Visits every position, since tasks that share a pool or a carousel are not neighbours.
    fn sweep(&mut self, graph: &mut Graph, energy: &Energy, first: usize, allowed: f64) -> Option<()> {
        let hopeless = allowed + HOPELESS;
        for position in self.sharing.rewind(graph, first)..graph.order.len() {
            let (task, bit) = (graph.order[position], 1 << (position % 64));
            let (dirty, shares) = (self.dirty[position / 64] & bit != 0, graph.nodes[task].shares);
            if !dirty && !shares {
                continue;
            }
            self.dirty[position / 64] &= !bit;
            let floors = if shares { self.sharing.floors(graph, task)? } else { Floors::NONE };
            let timing = graph.time(task, &floors, |_, _| {})?;
            self.settle(graph, energy, task, timing)?;
            if shares && self.sharing.has_pools {
                self.sharing.occupy(graph, task);
            } else if shares {
                self.sharing.turn(graph, task, &floors, &mut self.stopped);
                while let Some((other, span)) = self.stopped.pop() {
                    self.settle(graph, energy, other, Timing { span, cause: graph.causes[other] })?;
                }
            }
            if self.rise > hopeless {
                return None;
            }
        }
        Some(())
    }

    /// Gives a task its new time, marks those after it, and prices its job.
    #[inline(always)]
    fn settle(&mut self, graph: &mut Graph, energy: &Energy, task: TaskId, timing: Timing) -> Option<()> {
        self.visits += 1;
        let (old, span, node) = (graph.spans[task], timing.span, &graph.nodes[task]);
        if span.to > node.limit {
            return None;
        }
        if span == old && timing.cause == graph.causes[task] {
            return Some(());
        }
        self.old_times.push((task, Timing { span: old, cause: graph.causes[task] }));
        (graph.spans[task], graph.causes[task]) = (span, timing.cause);
        let mut last = 0;
        let mut mark = |other: TaskId| {
            if let Some(&position) = graph.position.get(other) {
                self.dirty[position / 64] |= 1 << (position % 64);
                last = last.max(position);
            }
        };
        node.posts[..node.seats].iter().for_each(|post| mark(post.next));
        graph.followers[node.followers.clone()].iter().for_each(|&other| mark(other));
        self.hope = self.hope.max(if span.to < old.to || span.from < old.from { last } else { 0 });
        if node.ends != NONE {
            let job = node.ends;
            let end = match graph.layout.jobs[job].terminals.as_slice() {
                [_] => span.to,
                several => several.iter().map(|&other| graph.spans[other].to).fold(0, Time::max),
            };
            let old = std::mem::replace(&mut self.ends[job], end);
            self.old_ends.push((job, old));
            self.rise += energy.job(job, Some(end)) - energy.job(job, Some(old));
        }
        Some(())
    }

    /// Keeps the new times.
    pub fn keep(&mut self) {
        self.old_times.clear();
        self.old_ends.clear();
    }

    /// Puts the old times back.
    pub fn undo(&mut self, graph: &mut Graph) {
        for (task, old) in self.old_times.drain(..).rev() {
            (graph.spans[task], graph.causes[task]) = (old.span, old.cause);
        }
        self.old_ends.drain(..).rev().for_each(|(job, end)| self.ends[job] = end);
    }
}
