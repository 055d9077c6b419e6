//! The shop as a graph in which every node has at most two arcs in and two out.
//!
//! An operation keeps one arc each way for its job and one for its machine. Releases, lags, forks and joins
//! become nodes without a machine, which use both arcs for precedence. So one branch-free loop times them all.

use std::ops::Range;

use crate::model::{Mode, ResourceId, ResourceKind, Shop};
use crate::search::plain::{PlainShop, order_by};
use crate::time::{Time, common_tick};

/// An operation, under its own index, or a helper node after them.
pub type Node = u32;
/// A time in [`Network::tick`]s.
pub type Ticks = i32;

/// The machine of a node that needs none.
pub const NO_MACHINE: u32 = u32::MAX;
/// Estimates add up to three paths, which must not overflow.
const LONGEST_PATH: Time = 1 << 29;
/// Beyond this, listing every unit for every operation takes too much memory.
const MOST_CHOICES: usize = 4_000_000;

/// A node's two neighbours on one side; [`Network::none`] where it has none.
#[derive(Clone, Copy, Debug)]
pub struct Arcs {
    pub job: Node,
    pub machine: Node,
}

/// One machine that a node can run on.
#[derive(Clone, Copy, Debug)]
pub struct Choice {
    pub machine: u32,
    /// Standard setup and work together.
    pub length: Ticks,
    pub mode: u32,
}

/// All that never changes during a search.
#[derive(Default)]
pub struct Network {
    /// Seconds in a tick.
    pub tick: Time,
    /// The resource and unit of each machine.
    pub machines: Vec<(ResourceId, usize)>,
    /// Every node's choices, the preferred first.
    pub choices: Vec<Choice>,
    first_choice: Vec<u32>,
    /// The fixed arcs into each node.
    pub before: Vec<Arcs>,
    /// The fixed arcs out of each node.
    pub after: Vec<Arcs>,
    /// The nodes without a machine that nothing waits for.
    pub loose_ends: Vec<Node>,
}

const UNSET: Node = Node::MAX;

impl Network {
    /// `None` unless each operation takes one unit in all its modes, or nothing scarce in its only one.
    pub fn new(shop: &Shop, plain: &PlainShop) -> Option<Self> {
        let length = |job: usize, mode: &Mode| mode.setup + mode.work.of(shop.jobs[job].quantity);
        let lengths = |op: usize| shop.ops[op].modes.iter().map(move |mode| length(shop.ops[op].job, mode));
        let waits = || plain.arcs.iter().map(|arc| arc.lag);
        let releases = || shop.ops.iter().map(|op| op.release);
        let tick = common_tick((0..shop.ops.len()).flat_map(lengths).chain(waits()).chain(releases()));
        let longest =
            (0..shop.ops.len()).filter_map(|op| lengths(op).max()).chain(waits()).chain(releases().max());
        (longest.fold(0, Time::saturating_add) / tick < LONGEST_PATH).then_some(())?;

        let mut network = Self { tick, first_choice: vec![0], ..Self::default() };
        let units = network.list_machines(shop);
        for op in &shop.ops {
            for (index, mode) in op.modes.iter().enumerate().filter(|(_, mode)| mode.possible) {
                let length = (length(op.job, mode) / tick) as Ticks;
                let choice = |machine| Choice { machine, length, mode: index as u32 };
                if op.modes.len() == 1 && needs_nothing_scarce(shop, mode) {
                    network.choices.push(choice(NO_MACHINE));
                    continue;
                }
                let &[need] = &mode.needs[..] else { return None };
                for &resource in &shop.needs[need].eligible {
                    network.choices.extend(units[resource].clone()?.map(choice));
                }
                (shop.needs[need].count == 1 && network.choices.len() <= MOST_CHOICES).then_some(())?;
            }

            network.close_node();
        }
        network.connect(shop, plain);
        Some(network)
    }

    /// How many nodes there are.
    pub fn len(&self) -> usize {
        self.before.len()
    }

    /// The node past the last, which stands for no neighbour and always has a length, end and tail of 0.
    pub fn none(&self) -> Node {
        self.len() as Node
    }

    /// The node's places in [`Self::choices`].
    pub fn choices_of(&self, node: Node) -> Range<u32> {
        self.first_choice[node as usize]..self.first_choice[node as usize + 1]
    }

    /// Whether any operation can run in more than one way.
    pub fn is_flexible(&self) -> bool {
        self.choices.len() > self.len()
    }

    /// The nodes that wait for this one, whatever the machines' sequences.
    pub fn successors(&self, node: Node) -> impl Iterator<Item = Node> {
        let Arcs { job, machine } = self.after[node as usize];
        [job, machine].into_iter().filter(|&next| next != self.none())
    }

    /// How many nodes each one waits for, whatever the machines' sequences.
    pub fn predecessor_counts(&self) -> Vec<u32> {
        let none = self.none();
        self.before.iter().map(|arcs| u32::from(arcs.job != none) + u32::from(arcs.machine != none)).collect()
    }

    /// All nodes, the smallest key first among those whose predecessors are listed.
    pub fn order_by<K: Ord>(&self, key: impl Fn(Node) -> K) -> Vec<Node> {
        order_by(self.predecessor_counts(), |node| self.successors(node), key)
    }

    /// Numbers the units, and returns each resource's; `None` for a pool.
    fn list_machines(&mut self, shop: &Shop) -> Vec<Option<Range<u32>>> {
        let mut units_of = |resource: ResourceId| {
            let ResourceKind::Units(count) = shop.resources[resource].kind else { return None };
            let first = self.machines.len() as u32;
            self.machines.extend((0..count).map(|unit| (resource, unit)));
            Some(first..self.machines.len() as u32)
        };
        (0..shop.resources.len()).map(&mut units_of).collect()
    }

    fn close_node(&mut self) -> Node {
        self.first_choice.push(self.choices.len() as u32);
        self.before.push(Arcs { job: UNSET, machine: UNSET });
        self.after.push(Arcs { job: UNSET, machine: UNSET });
        self.none() - 1
    }

    fn add_helper(&mut self, wait: Time) -> Node {
        self.choices.push(Choice { machine: NO_MACHINE, length: (wait / self.tick) as Ticks, mode: 0 });
        self.close_node()
    }

    fn add_arc(&mut self, from: Node, to: Node) {
        let fill = |arcs: &mut Arcs, node| {
            *(if arcs.job == UNSET { &mut arcs.job } else { &mut arcs.machine }) = node
        };
        fill(&mut self.after[from as usize], to);
        fill(&mut self.before[to as usize], from);
    }

    fn connect(&mut self, shop: &Shop, plain: &PlainShop) {
        for _ in shop.ops.len()..plain.nodes {
            self.add_helper(0);
        }
        let mut arcs: Vec<_> = plain.arcs.iter().map(|arc| (arc.from, arc.to, arc.lag)).collect();
        for (op, release) in plain.binding_releases(shop) {
            arcs.push((self.add_helper(release) as usize, op, 0));
        }

        let (mut outs, mut ins) = (vec![0; self.len()], vec![0; self.len()]);
        for &(from, to, _) in &arcs {
            outs[from] += 1;
            ins[to] += 1;
        }
        // Where the next arc of each node attaches: the node itself, or the newest helper of a chain.
        let mut exits: Vec<Node> = (0..self.none()).collect();
        let mut entries = exits.clone();
        for (from, to, lag) in arcs {
            outs[from] -= 1;
            ins[to] -= 1;
            if outs[from] > 0 {
                let fork = self.add_helper(0);
                self.add_arc(std::mem::replace(&mut exits[from], fork), fork);
            }
            if ins[to] > 0 {
                let join = self.add_helper(0);
                self.add_arc(join, std::mem::replace(&mut entries[to], join));
            }
            let mut source = exits[from];
            if lag > 0 {
                let wait = self.add_helper(lag);
                self.add_arc(std::mem::replace(&mut source, wait), wait);
            }
            self.add_arc(source, entries[to]);
        }

        let none = self.none();
        for arcs in self.before.iter_mut().chain(&mut self.after) {
            *arcs = Arcs { job: arcs.job.min(none), machine: arcs.machine.min(none) };
        }
        let is_loose = |&node: &Node| {
            self.after[node as usize].job == none
                && self.choices[self.choices_of(node).start as usize].machine == NO_MACHINE
        };
        self.loose_ends = (0..none).filter(is_loose).collect();
    }
}

fn needs_nothing_scarce(shop: &Shop, mode: &Mode) -> bool {
    let is_ample =
        |&need: &usize| shop.resources[shop.needs[need].eligible[0]].kind == ResourceKind::Unlimited;
    mode.setup == 0 && mode.needs.iter().all(is_ample)
}
