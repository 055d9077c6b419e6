//! The earliest time of one task, given the times of those before it.

use super::graph::{Graph, Pace, Post, SEATS};
use crate::build::{NONE, Stint, TaskId};
use crate::time::{NEVER, Span, Time};

/// How many windows are tried for a setup that must run straight into its work.
const STRAIGHT_TRIES: usize = 60;

/// When a task runs, and why no sooner.
#[derive(Clone, Copy, Debug)]
pub struct Timing {
    pub span: Span,
    pub cause: TaskId,
}

/// What pools and carousels add to a task's constraints.
#[derive(Clone, Copy, Debug)]
pub struct Floors {
    /// Processing starts no earlier.
    pub start: Time,
    /// For each seat, its setup starts no earlier.
    pub setups: [Time; SEATS],
}

impl Floors {
    pub const NONE: Self = Self { start: 0, setups: [0; SEATS] };
}

impl Graph {
    /// When a task's job is ready for it, and the task that it waits for longest.
    #[inline]
    pub fn ready(&self, task: TaskId) -> (Time, TaskId) {
        let node = &self.nodes[task];
        let (mut ready, mut cause) = (node.release, NONE);
        for lag in &self.lags[node.lags.clone()] {
            let span = self.spans[lag.from];
            let time = lag.time + if lag.after_end { span.to } else { span.from };
            (ready, cause) = if time > ready { (time, lag.from) } else { (ready, cause) };
        }
        (ready, cause)
    }

    /// When the previous task leaves a post.
    #[inline]
    pub fn free(&self, post: &Post) -> Time {
        self.spans.get(post.previous).map_or(0, |span| span.to).max(post.floor)
    }

    /// Times a task, and tells `setup` the span of each seat's setup; none if it can never run so.
    #[inline(always)]
    pub fn time(&self, task: TaskId, floors: &Floors, mut setup: impl FnMut(usize, Span)) -> Option<Timing> {
        let node = &self.nodes[task];
        let (ready, mut cause) = self.ready(task);
        if node.pace == Pace::General || node.pinned {
            return self.time_in_full(task, floors, (ready, cause), &mut setup);
        }
        let mut start = ready;
        for (seat, post) in node.posts[..node.seats].iter().enumerate() {
            let free = self.free(post);
            let from = free.max(floors.setups[seat]).max(if post.ahead { 0 } else { ready });
            let span = match node.pace {
                Pace::Paused(calendar) if post.setup > 0 => {
                    self.layout.calendars[calendar as usize].run(from, post.setup)
                }
                _ => Span::new(from, from + post.setup),
            };
            setup(seat, span);
            let time = span.to.max(free + post.travel);
            cause = if time > start && (post.ahead || free + post.travel > ready) {
                post.previous
            } else {
                cause
            };
            start = start.max(time);
        }
        let start = start.max(floors.start);
        let span = match node.pace {
            Pace::Paused(calendar) => self.layout.calendars[calendar as usize].run(start, node.work),
            _ => Span::new(start, start + node.work),
        };
        Some(Timing { span, cause })
    }

    fn time_in_full(
        &self,
        id: TaskId,
        floors: &Floors,
        (ready, mut cause): (Time, TaskId),
        setup: &mut dyn FnMut(usize, Span),
    ) -> Option<Timing> {
        let (layout, node) = (&*self.layout, &self.nodes[id]);
        let (task, lanes) = (&layout.tasks[id], &node.choice.lanes[..node.seats]);
        if let Some((_, settled)) = layout.settled.get(self.position[id]) {
            return Some(Timing { span: settled.span, cause: NONE });
        }
        let (pausable, mut start) = (task.pausable, ready);
        for post in &node.posts[..node.seats] {
            let time = self.free(post) + post.travel;
            cause = if time + post.setup > start { post.previous } else { cause };
            start = start.max(time);
        }
        start = start.max(floors.start).max(task.pinned.unwrap_or(0));
        for _ in 0..STRAIGHT_TRIES {
            let mut straight = NEVER;
            for (seat, post) in node.posts[..node.seats].iter().enumerate().filter(|(_, post)| post.setup > 0)
            {
                let from = self.free(post).max(floors.setups[seat]).max(match (post.ahead, pausable) {
                    (true, _) => 0,
                    (false, true) => ready,
                    (false, false) => ready.max(start - post.setup),
                });
                let stint = Stint { lanes: &lanes[seat..=seat], work: post.setup, pausable, scaled: false };
                let span = layout.run(stint, from, NEVER)?;
                setup(seat, span);
                start = start.max(span.to);
                straight = if post.ahead || pausable { straight } else { straight.min(span.to) };
            }
            let span = layout.run(Stint { lanes, work: node.work, pausable, scaled: true }, start, NEVER)?;
            if straight >= span.from {
                return task.pinned.is_none_or(|pin| pin == span.from).then_some(Timing { span, cause });
            }
            start = span.from;
        }
        None
    }
}
