//! The dissertation's five improvement heuristics (4.2), and the local search made of two of them (4.3.1).

use std::ops::Range;

use super::parts::{Run, Sequence, Solution, machine_of, machines, pause};
use crate::build::{LaneId, Layout, NONE, TaskId, Wish};

pub const NAMES: [&str; 7] = [
    "none",
    "reassign",
    "external-exchange",
    "internal-exchange",
    "swap",
    "reinsert-reassign",
    "local-search",
];

#[derive(Clone, Copy)]
pub enum Operator {
    Reassign,
    ExternalExchange,
    /// On one unit only, if that is given.
    InternalExchange(Option<LaneId>),
    Swap,
    ReinsertReassign,
}

/// What is done to the task at some position.
enum Move {
    /// It goes to this position, on this machine.
    Put(usize, Wish),
    /// It trades places with the task at this position.
    Trade(usize),
    /// It takes the first wish, and this other task the second.
    Exchange(Wish, TaskId, Wish),
}

pub async fn by_name(run: &Run, mut solution: Solution, name: &str) {
    let operator = match name {
        "reassign" => Operator::Reassign,
        "external-exchange" => Operator::ExternalExchange,
        "internal-exchange" => Operator::InternalExchange(None),
        "swap" => Operator::Swap,
        "reinsert-reassign" => Operator::ReinsertReassign,
        "local-search" => return local_search(run, &mut solution).await,
        _ => return,
    };
    descend(run, &mut solution, operator).await;
}

pub async fn local_search(run: &Run, solution: &mut Solution) {
    loop {
        descend(run, solution, Operator::InternalExchange(None)).await;
        if !descend(run, solution, Operator::Reassign).await {
            return;
        }
    }
}

/// Takes the first better neighbour and starts again, until there is none. Says whether there was any.
pub async fn descend(run: &Run, solution: &mut Solution, operator: Operator) -> bool {
    let mut improved = false;
    'restart: loop {
        let sequence = solution.sequence.clone();
        let rooms = rooms(&run.layout, &sequence.order);
        for at in 0..sequence.order.len() {
            for step in operator.moves(&run.layout, &sequence, &rooms, at) {
                if solution.take_if_better(run.time(&apply(sequence.clone(), at, step)).await) {
                    improved = true;
                    continue 'restart;
                }
            }
            pause().await;
        }
        return improved;
    }
}

/// For each position, those that its task could take between what it waits for and what waits for it.
fn rooms(layout: &Layout, order: &[TaskId]) -> Vec<Range<usize>> {
    let mut position = vec![NONE; layout.tasks.len()];
    order.iter().enumerate().for_each(|(at, &task)| position[task] = at);
    let room = |&task: &TaskId| {
        let task = &layout.tasks[task];
        let first = task.arcs.iter().map(|arc| position[arc.from].wrapping_add(1)).fold(0, usize::max);
        first..task.followers.iter().map(|&next| position[next]).fold(order.len(), usize::min)
    };
    order.iter().map(room).collect()
}

impl Operator {
    fn moves(self, layout: &Layout, sequence: &Sequence, rooms: &[Range<usize>], at: usize) -> Vec<Move> {
        let Sequence { order, wishes } = sequence;
        let (task, machine) = (order[at], |at: usize| machine_of(&wishes[order[at]]));
        let others = || {
            machines(layout, task)
                .filter(|wish| (wish.way, machine_of(wish)) != (wishes[task].way, machine(at)))
        };
        let tradable = || (at + 1..rooms[at].end).filter(|&other| rooms[other].start <= at);
        match self {
            Self::Reassign => others().map(|wish| Move::Put(at, wish)).collect(),
            Self::ReinsertReassign => rooms[at]
                .clone()
                .filter(|&to| to != at)
                .flat_map(|to| others().map(move |wish| Move::Put(to, wish)))
                .collect(),
            Self::Swap => tradable().map(Move::Trade).collect(),
            Self::InternalExchange(only) => match machine(at) {
                Some(lane) if layout.lanes[lane].is_unit() && only.is_none_or(|only| only == lane) => {
                    tradable().filter(|&other| machine(other) == Some(lane)).map(Move::Trade).collect()
                }
                _ => Vec::new(),
            },
            Self::ExternalExchange => {
                let on = |task: TaskId, lane: Option<LaneId>| {
                    machines(layout, task).find(|wish| machine_of(wish) == lane)
                };
                let exchange = |other: usize| {
                    Some(Move::Exchange(
                        on(task, machine(other))?,
                        order[other],
                        on(order[other], machine(at))?,
                    ))
                };
                (at + 1..order.len())
                    .filter(|&other| machine(other) != machine(at))
                    .filter_map(exchange)
                    .collect()
            }
        }
    }
}

fn apply(mut sequence: Sequence, at: usize, step: Move) -> Sequence {
    let task = sequence.order[at];
    match step {
        Move::Put(to, wish) => {
            sequence.order.remove(at);
            sequence.order.insert(to, task);
            sequence.wishes[task] = wish;
        }
        Move::Trade(other) => sequence.order.swap(at, other),
        Move::Exchange(own, other, theirs) => (sequence.wishes[task], sequence.wishes[other]) = (own, theirs),
    }
    sequence
}
