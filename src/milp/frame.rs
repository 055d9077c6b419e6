//! What all models share: each task's choice of machine and its times, the links, and the hard limits.
//!
//! For task `t`: `y_t_k` picks its option `k`; `s_t` and `c_t` are the start and end of processing; `u_t` is the
//! length of its setup; and `b_t` is when its job has to be ready. The models define the last three.

use std::collections::HashMap;

use super::program::{Program, Term, afford};
use crate::build::{Arc, LaneId, Layout, Stint, TaskId, Way, WayId};
use crate::model::{InputError, Placement, Plan, Setup, Use};
use crate::objective::Measure;
use crate::time::{NEVER, Span, Time, common_tick};

/// One way of a task on one lane.
#[derive(Clone, Copy)]
pub struct Choice {
    pub task: TaskId,
    number: usize,
    way: WayId,
    pub lane: Option<LaneId>,
    pub work: Time,
}

impl Choice {
    /// For the names of variables.
    pub fn id(&self) -> String {
        format!("{}_{}", self.task, self.number)
    }

    pub fn taken(&self, factor: f64) -> Term {
        (factor, format!("y_{}", self.id()))
    }
}

/// One of a task's time variables.
pub fn time(factor: f64, letter: char, task: TaskId) -> Term {
    (factor, format!("{letter}_{task}"))
}

pub struct Frame<'a> {
    pub layout: &'a Layout,
    /// By task.
    pub choices: Vec<Vec<Choice>>,
    /// Every time in the problem is a multiple of this.
    pub tick: Time,
    /// Some best plan is over by then.
    pub horizon: Time,
}

impl<'a> Frame<'a> {
    pub fn new(layout: &'a Layout) -> Result<Self, InputError> {
        let of_task = |(id, task): (TaskId, &crate::build::Task)| {
            let pairs = task.ways.clone().flat_map(|way| match layout.ways[way].slots.first() {
                Some(slot) => slot.candidates.iter().map(|&lane| (way, Some(lane))).collect(),
                None => vec![(way, None)],
            });
            pairs
                .enumerate()
                .map(|(number, (way, lane))| Choice {
                    task: id,
                    number,
                    way,
                    lane,
                    work: layout.ways[way].work.of(task.quantity),
                })
                .collect()
        };
        let mut frame = Self {
            layout,
            choices: layout.tasks.iter().enumerate().map(of_task).collect(),
            tick: 1,
            horizon: 0,
        };
        afford(frame.choices.iter().map(Vec::len).sum::<usize>().saturating_pow(2) / 8)?;
        let setups = frame.longest_setups();
        frame.horizon = frame.last_end(&setups);
        frame.tick =
            common_tick(frame.times().into_iter().filter(|&time| time != 0 && time < NEVER).map(Time::abs))
                .max(1);
        Ok(frame)
    }

    pub fn way(&self, choice: &Choice) -> &Way {
        &self.layout.ways[choice.way]
    }

    pub fn steps(&self, time: Time) -> f64 {
        time as f64 / self.tick as f64
    }

    /// More than any difference of two times.
    pub fn big(&self) -> f64 {
        self.steps(self.horizon)
    }

    /// The choices that take a unit.
    pub fn on_unit(&self, lane: LaneId) -> Vec<Choice> {
        let is_unit = self.layout.lanes[lane].is_unit();
        self.choices.iter().flatten().copied().filter(|choice| is_unit && choice.lane == Some(lane)).collect()
    }

    /// The setup of a choice after another on its unit, or as the first there.
    pub fn setup(&self, previous: Option<&Choice>, choice: &Choice) -> Time {
        let (way, family) = (self.way(choice), previous.map(|previous| self.way(previous).family));
        choice.lane.map_or(0, |lane| self.layout.setup(lane, family, way.family, way.setup))
    }

    /// The setup and the processing of a choice, as early as they can be from a moment on.
    pub fn run(&self, choice: &Choice, setup: Time, from: Time) -> Option<(Span, Span)> {
        let (lanes, pausable) = (choice.lane.as_slice(), self.layout.tasks[choice.task].pausable);
        let setup = match setup {
            0 => Span::new(from, from),
            work => self.layout.run(Stint { lanes, work, pausable, scaled: false }, from, NEVER)?,
        };
        Some((
            setup,
            self.layout.run(Stint { lanes, work: choice.work, pausable, scaled: true }, setup.to, NEVER)?,
        ))
    }

    fn setups_before<'b>(&'b self, choice: &'b Choice) -> impl Iterator<Item = Time> + 'b {
        let others = self.choices.iter().flatten().filter(|other| other.lane == choice.lane);
        others.map(Some).chain([None]).map(|other| self.setup(other, choice))
    }

    fn longest_setups(&self) -> Vec<Time> {
        self.choices
            .iter()
            .map(|own| own.iter().flat_map(|choice| self.setups_before(choice)).fold(0, Time::max))
            .collect()
    }

    /// The end of all tasks run one after another, in the worst order and on the slowest machines.
    fn last_end(&self, setups: &[Time]) -> Time {
        let (layout, shop) = (self.layout, &self.layout.shop);
        let holds_back =
            shop.objective.iter().flat_map(|level| &level.terms).any(|term| term.0 == Measure::Earliness);
        let dues = shop.jobs.iter().filter_map(|job| job.due).filter(|_| holds_back);
        let mut end = layout
            .tasks
            .iter()
            .map(|task| task.release.max(task.pinned.unwrap_or(0)))
            .chain(dues)
            .fold(0, Time::max);
        let transport = self.transports().fold(0, Time::max);
        let is_steady =
            layout.lanes.iter().all(|lane| lane.calendar.is_none() && !lane.has_downtime && !lane.has_speeds);
        let lag = |task: TaskId| {
            let lag = |arc: &Arc| {
                arc.min.max(-arc.max).max(0)
                    + transport
                    + self.choices[arc.from]
                        .iter()
                        .map(|choice| self.way(choice).lag_after)
                        .fold(0, Time::max)
            };
            layout.tasks[task].arcs.iter().map(lag).fold(0, Time::max)
        };
        for task in 0..layout.tasks.len() {
            let tasks = if is_steady { task..task + 1 } else { 0..layout.tasks.len() };
            let ends = self.choices[tasks]
                .iter()
                .flatten()
                .filter_map(|choice| self.run(choice, setups[choice.task], end + lag(choice.task)));
            end = ends.map(|(_, span)| span.to).fold(end, Time::max);
        }
        end.min(shop.horizon.unwrap_or(NEVER)).max(0)
    }

    fn transports(&self) -> impl Iterator<Item = Time> + '_ {
        let first = |resource: usize| self.layout.first_lane[resource];
        self.layout
            .shop
            .routes
            .keys()
            .map(move |&(from, to)| self.layout.route([first(from)].into_iter(), &[first(to)]).0)
    }

    fn times(&self) -> Vec<Time> {
        let (layout, mut times) = (self.layout, self.transports().collect::<Vec<Time>>());
        for choice in self.choices.iter().flatten() {
            times.extend(self.setups_before(choice).chain([choice.work, self.way(choice).lag_after]));
        }
        for task in &layout.tasks {
            times.extend(
                [task.release, task.deadline]
                    .into_iter()
                    .chain(task.pinned)
                    .chain(layout.shop.jobs[task.job].due),
            );
            times.extend(task.arcs.iter().flat_map(|arc| [arc.min, arc.max]));
        }
        let shop = &layout.shop;
        let windows =
            shop.calendars.iter().flat_map(|hours| hours.windows(&shop.clock, Span::new(0, self.horizon)));
        let events = shop.resources.iter().flat_map(|resource| {
            resource.downtime.iter().copied().chain(resource.changes.iter().map(|change| change.span))
        });
        times.extend(
            windows.chain(events).flat_map(|span| [span.from, span.to]).filter(|&time| time < self.horizon),
        );
        times
    }

    pub fn write(&self, program: &mut Program) {
        let shop = &self.layout.shop;
        for (id, task) in self.layout.tasks.iter().enumerate() {
            program.comment(&format!(
                "Task {id} is batch {} of operation {} of job {}.",
                task.batch, shop.ops[task.op].id, shop.jobs[task.job].id
            ));
            let taken: Vec<Term> =
                self.choices[id].iter().map(|choice| (1.0, program.binary(choice.taken(1.0).1))).collect();
            program.row("one_machine", taken, "=", 1.0);
            program.row("release", [time(1.0, 'b', id)], ">=", self.steps(task.release));
            program.row("deadline", [time(1.0, 'c', id)], "<=", self.steps(task.deadline.min(self.horizon)));
            if let Some(start) = task.pinned {
                program.row("pin", [time(1.0, 's', id)], "=", self.steps(start));
            }
            task.arcs.iter().for_each(|arc| self.link(program, arc, id));
        }
    }

    fn link(&self, program: &mut Program, arc: &Arc, task: TaskId) {
        let source = time(-1.0, if arc.kind.leaves_end() { 'c' } else { 's' }, arc.from);
        let target = |start: char| time(1.0, if arc.kind.reaches_end() { 'c' } else { start }, task);
        if arc.max < NEVER {
            program.row("greatest_lag", [target('s'), source.clone()], "<=", self.steps(arc.max));
        }
        let carried = || self.choices[arc.from].iter().filter(|_| arc.carries);
        let gap: Vec<Term> = carried()
            .map(|choice| choice.taken(-self.steps(self.way(choice).lag_after)))
            .chain([target('b'), source])
            .collect();
        program.row("link", gap.clone(), ">=", self.steps(arc.min));
        for (from, to) in carried().flat_map(|from| self.choices[task].iter().map(move |to| (from, to))) {
            match self.layout.route(from.lane.into_iter(), to.lane.as_slice()) {
                (_, true) => program.row("forbidden_route", [from.taken(1.0), to.taken(1.0)], "<=", 1.0),
                (0, _) => {}
                (time, _) => {
                    let both = [from, to].map(|choice| choice.taken(-self.steps(time)));
                    program.row("route", gap.iter().cloned().chain(both), ">=", self.steps(arc.min - time));
                }
            }
        }
    }

    /// Defines a task's times where nothing ever pauses. `setups` lists each setup that it may get, with its choice.
    pub fn define_times(&self, program: &mut Program, task: TaskId, setups: &[(Time, String, Choice)]) {
        let work = self.choices[task].iter().map(|choice| choice.taken(-self.steps(choice.work)));
        program.row("end", work.chain([time(1.0, 'c', task), time(-1.0, 's', task)]), "=", 0.0);
        self.define_setup(program, task, setups);
        program.row("setup_fits", [time(1.0, 's', task), time(-1.0, 'u', task)], ">=", 0.0);
        let waiting = setups
            .iter()
            .filter(|(.., choice)| choice.lane.is_some_and(|lane| !self.layout.lanes[lane].setup_ahead));
        let lengths = waiting.map(|(length, name, _)| (self.steps(*length), name.clone()));
        program.row("ready", lengths.chain([time(1.0, 'b', task), time(-1.0, 's', task)]), "=", 0.0);
    }

    /// Defines `u_t`, and `n_t`, which is 1 if it has a setup.
    pub fn define_setup(&self, program: &mut Program, task: TaskId, setups: &[(Time, String, Choice)]) {
        let real = || setups.iter().filter(|(length, ..)| *length > 0);
        program.row(
            "setup",
            real()
                .map(|(length, name, _)| (-self.steps(*length), name.clone()))
                .chain([time(1.0, 'u', task)]),
            "=",
            0.0,
        );
        program.row(
            "has_setup",
            real().map(|(_, name, _)| (-1.0, name.clone())).chain([time(1.0, 'n', task)]),
            "=",
            0.0,
        );
    }

    /// The standard setup of a choice, as [`Self::define_setup`] takes it.
    pub fn standard_setup(&self, choice: &Choice) -> (Time, String, Choice) {
        (self.setup(None, choice), choice.taken(1.0).1, *choice)
    }

    pub fn plan(&self, values: &HashMap<String, f64>) -> Plan {
        let value = |term: Term| values.get(&term.1).copied().unwrap_or(0.0);
        let place = |choices: &Vec<Choice>| {
            let choice = choices.iter().find(|choice| value(choice.taken(1.0)) > 0.5)?;
            let [ready, start, end, length] = ['b', 's', 'c', 'u']
                .map(|letter| value(time(1.0, letter, choice.task)).round() as Time * self.tick);
            let (task, way) = (&self.layout.tasks[choice.task], self.way(choice));
            let uses = choice.lane.map(|id| {
                let lane = &self.layout.lanes[id];
                let from = if lane.setup_ahead { start - length } else { ready };
                let setup = self
                    .run(choice, length, from)
                    .filter(|_| length > 0)
                    .map(|(span, _)| Setup { span, crew: Vec::new() });
                let unit = lane.is_unit().then(|| id - self.layout.first_lane[lane.resource]);
                Use { need: 0, resource: lane.resource, unit, amount: way.slots[0].amount, setup }
            });
            Some(Placement {
                op: task.op,
                batch: task.batch,
                quantity: task.quantity,
                mode: way.mode,
                start,
                end,
                uses: uses.into_iter().collect(),
            })
        };
        Plan { placements: self.choices.iter().filter_map(place).collect(), dropped: Vec::new() }
    }
}
