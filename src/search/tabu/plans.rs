//! Turns solutions into plans and back.

use super::graph::{Graph, Move, Solution};
use super::moves::{self, Candidate, Judge};
use super::network::{Network, Node, Ticks};
use crate::model::{Placement, Plan, Setup, Shop, Use};
use crate::time::{Span, Time};

/// The nodes that [`prefer_first_listed`] may re-time in all, which is a few milliseconds' work.
const PREFERENCE_EFFORT: usize = 4_000_000;

/// Every operation as early as the graph lets it run.
pub fn to_plan(shop: &Shop, network: &Network, graph: &Graph) -> Plan {
    let place = |op: usize| {
        let choice = network.choices[graph.solution.choice[op] as usize];
        let mode = &shop.ops[op].modes[choice.mode as usize];
        let begin = Time::from(graph.head(op as Node)) * network.tick;
        let start = begin + mode.setup;
        let uses = if let Some(&(resource, unit)) = network.machines.get(choice.machine as usize) {
            let setup = (start > begin).then(|| Setup { span: Span::new(begin, start), crew: Vec::new() });
            vec![Use { need: 0, resource, unit: Some(unit), amount: 1, setup }]
        } else {
            let needs = mode.needs.iter().map(|&need| &shop.needs[need]).enumerate();
            needs
                .map(|(index, need)| Use {
                    need: index,
                    resource: need.eligible[0],
                    unit: None,
                    amount: need.count,
                    setup: None,
                })
                .collect()
        };
        let (quantity, end) =
            (shop.jobs[shop.ops[op].job].quantity, Time::from(graph.end[op]) * network.tick);
        Placement { op, batch: 0, quantity, mode: choice.mode as usize, start, end, uses }
    };
    let ops = graph.solution.order.iter().map(|&node| node as usize).filter(|&node| node < shop.ops.len());
    Plan { placements: ops.map(place).collect(), dropped: Vec::new() }
}

/// The plan's machines and sequences, as far as they fit the shop; `fallback` fills in the rest.
pub fn from_plan(shop: &Shop, network: &Network, plan: &Plan, fallback: &Solution) -> Solution {
    let mut choice = fallback.choice.clone();
    // Helpers go as soon as they can, and operations that the plan lacks go last.
    let mut keys = vec![(Time::MIN, 0, 0); network.len()];
    keys[..shop.ops.len()].fill((Time::MAX, 0, 0));
    for (index, placement) in plan.placements.iter().enumerate().filter(|(_, p)| p.op < shop.ops.len()) {
        let unit = placement.uses.first().and_then(|held| Some((held.resource, held.unit?)));
        let is_taken = |&index: &u32| {
            let choice = network.choices[index as usize];
            choice.mode as usize == placement.mode
                && network.machines.get(choice.machine as usize) == unit.as_ref()
        };
        if let Some(taken) = network.choices_of(placement.op as Node).find(is_taken) {
            choice[placement.op] = taken;
        }
        keys[placement.op] = (placement.start, placement.end, index);
    }
    Solution { order: network.order_by(|node| keys[node as usize]), choice, makespan: 0 }
}

/// Moves operations to the modes and resources listed first, wherever the makespan allows.
pub fn prefer_first_listed(network: &Network, graph: &mut Graph) {
    let mut moves_left = PREFERENCE_EFFORT / network.len();
    let entry = |index: u32| {
        let choice = network.choices[index as usize];
        (choice.mode, network.machines[choice.machine as usize].0)
    };
    let (makespan, mut has_moved) = (graph.solution.makespan, true);
    while std::mem::take(&mut has_moved) {
        for node in 0..network.none() {
            let (choice, place) = (graph.solution.choice[node as usize], graph.place[node as usize]);
            let mut fit = Fit { makespan, found: None };
            for other in
                (network.choices_of(node).start..choice).filter(|&other| entry(other) != entry(choice))
            {
                moves::reassign(network, graph, node, other, &mut fit);
            }
            let Some(found) = fit.found else { continue };
            if moves_left == 0 {
                return;
            }
            moves_left -= 1;
            graph.apply(network, found);
            if graph.solution.makespan == makespan {
                has_moved = true;
            } else {
                // The plan must have the score that was reported for it. The search finds such gains by itself.
                graph.apply(network, Move { node, choice, place });
            }
        }
    }
}

/// Takes the first single move that keeps the makespan.
struct Fit {
    makespan: Ticks,
    found: Option<Move>,
}

impl Judge for Fit {
    fn wants(&self, estimate: Ticks, _: Ticks) -> bool {
        self.found.is_none() && estimate <= self.makespan
    }

    fn consider(&mut self, candidate: Candidate) {
        self.found = Some(candidate.first).filter(|_| candidate.second.is_none());
    }
}
