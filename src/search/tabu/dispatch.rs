//! Builds solutions from priorities.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rand::Rng;

use super::graph::Solution;
use super::network::{NO_MACHINE, Network, Node, Ticks};
use crate::search::Random;
use crate::sort::sort_by_numbers;

/// How a free machine picks from its queue, and how an operation picks its machine.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// The most work remaining goes first, less this many times the operation's own.
    pub shortness: f32,
    /// The machine that would end it first is taken, counting the work this many times more.
    pub thrift: f32,
    /// The share by which chance may change the work remaining.
    pub noise: f32,
}

impl Rule {
    /// The rules tried at the start, the most dependable first.
    pub const STARTS: [Self; 6] = [
        Self { shortness: 1.0, thrift: 2.0, noise: 0.0 },
        Self { shortness: 0.0, thrift: 0.0, noise: 0.0 },
        Self { shortness: 2.0, thrift: 8.0, noise: 0.0 },
        Self { shortness: 4.0, thrift: 32.0, noise: 0.0 },
        Self { shortness: 8.0, thrift: 1.0, noise: 0.0 },
        Self { shortness: 16.0, thrift: 1000.0, noise: 0.0 },
    ];

    /// A rule for starts that differ widely.
    pub fn random(random: &mut Random) -> Self {
        let thrift = [0.0, 2.0, 8.0, 32.0][random.random_range(0..4_u32) as usize];
        Self { shortness: random.random_range(0.0..4.0), thrift, noise: 1.0 }
    }
}

/// For each node, the longest path behind it when every operation takes its quickest choice.
pub fn work_remaining(network: &Network) -> Vec<Ticks> {
    let quickest =
        |node| network.choices_of(node).map(|choice| network.choices[choice as usize].length).min();
    let mut remaining = vec![0; network.len()];
    for node in network.order_by(|_| ()).into_iter().rev() {
        let paths =
            network.successors(node).map(|next| remaining[next as usize] + quickest(next).unwrap_or(0));
        remaining[node as usize] = paths.max().unwrap_or(0);
    }
    remaining
}

#[derive(Clone, Default)]
struct Machine {
    queue: BinaryHeap<(i64, Reverse<Node>)>,
    is_busy: bool,
    /// When it will have worked off its queue.
    backlog: Ticks,
}

/// Runs the shop forward in time; no machine idles while work waits for it.
pub fn dispatch(network: &Network, remaining: &[Ticks], rule: Rule, random: &mut Random) -> Solution {
    let mut solution = Solution { order: Vec::new(), choice: vec![0; network.len()], makespan: 0 };
    let mut machines = vec![Machine::default(); network.machines.len()];
    let mut waiting = network.predecessor_counts();
    let mut ready: Vec<Node> = (0..network.none()).filter(|&node| waiting[node as usize] == 0).collect();
    let mut running: BinaryHeap<Reverse<(Ticks, Node)>> = BinaryHeap::new();
    let (mut now, mut woken) = (0, Vec::new());
    loop {
        sort_by_numbers(&mut ready, |&node| [-i64::from(remaining[node as usize]), i64::from(node), 0, 0]);
        for node in ready.drain(..) {
            let chosen = pick_machine(network, &machines, node, now, rule);
            let choice = network.choices[chosen as usize];
            solution.choice[node as usize] = chosen;
            if choice.machine == NO_MACHINE {
                solution.order.push(node);
                running.push(Reverse((now + choice.length, node)));
                continue;
            }
            let work = f64::from(remaining[node as usize] + choice.length);
            let luck = 1.0 + f64::from(rule.noise * random.random_range(-1.0..1.0_f32));
            let priority = work * luck - f64::from(rule.shortness) * f64::from(choice.length);
            let machine = &mut machines[choice.machine as usize];
            machine.queue.push(((16.0 * priority) as i64, Reverse(node)));
            machine.backlog = machine.backlog.max(now) + choice.length;
            woken.push(choice.machine);
        }
        // Helpers of no length pass first, so that a machine sees all that arrives at this moment.
        if running.peek().is_none_or(|&Reverse((end, _))| end > now) {
            for index in woken.drain(..) {
                let machine = &mut machines[index as usize];
                if !machine.is_busy
                    && let Some((_, Reverse(node))) = machine.queue.pop()
                {
                    machine.is_busy = true;
                    solution.order.push(node);
                    let length = network.choices[solution.choice[node as usize] as usize].length;
                    running.push(Reverse((now + length, node)));
                }
            }
        }
        let Some(&Reverse((next_end, _))) = running.peek() else { break };
        now = next_end;
        while let Some(&Reverse((_, node))) = running.peek().filter(|entry| entry.0.0 == now) {
            running.pop();
            let index = network.choices[solution.choice[node as usize] as usize].machine;
            if let Some(machine) = machines.get_mut(index as usize) {
                machine.is_busy = false;
                woken.push(index);
            }
            for next in network.successors(node) {
                waiting[next as usize] -= 1;
                if waiting[next as usize] == 0 {
                    ready.push(next);
                }
            }
        }
    }
    Solution { makespan: now, ..solution }
}

fn pick_machine(network: &Network, machines: &[Machine], node: Node, now: Ticks, rule: Rule) -> u32 {
    let cost = |&index: &u32| {
        let choice = network.choices[index as usize];
        let start = machines.get(choice.machine as usize).map_or(now, |machine| machine.backlog.max(now));
        i64::from(start + choice.length) + (rule.thrift * choice.length as f32) as i64
    };
    network.choices_of(node).min_by_key(cost).expect("every node has a choice")
}
