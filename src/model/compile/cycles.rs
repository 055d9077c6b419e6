//! Finds work that waits for itself.

use super::{Compiler, never};
use crate::model::Shop;
use crate::model::suggest::{quoted, some_of};

/// Whole jobs get nodes of their own, so that a job's `after` is one arc and not one for each pair of operations.
#[derive(Clone, Copy)]
enum Node {
    Op(usize),
    JobStart(usize),
    JobEnd(usize),
}

impl Node {
    fn index(self, shop: &Shop) -> usize {
        match self {
            Self::Op(op) => op,
            Self::JobStart(job) => shop.ops.len() + 2 * job,
            Self::JobEnd(job) => shop.ops.len() + 2 * job + 1,
        }
    }

    /// The `nth` thing that it waits for.
    fn awaited(self, shop: &Shop, nth: usize) -> Option<Self> {
        match self {
            Self::Op(op) if nth == 0 => Some(Self::JobStart(shop.ops[op].job)),
            Self::Op(op) => shop.ops[op].links.get(nth - 1).map(|link| Self::Op(link.from)),
            Self::JobStart(job) => shop.jobs[job].after.get(nth).map(|&other| Self::JobEnd(other)),
            Self::JobEnd(job) => shop.jobs[job].ops.clone().nth(nth).map(Self::Op),
        }
    }
}

#[derive(Clone, Copy)]
enum Visit {
    New,
    /// On the path, at this depth.
    Open(usize),
    Done,
}

impl Compiler<'_> {
    pub(super) fn cycles(&mut self) {
        let shop = &self.shop;
        let mut visits = vec![Visit::New; shop.ops.len() + 2 * shop.jobs.len()];
        let mut path: Vec<(Node, usize)> = Vec::new();
        for root in (0..shop.jobs.len()).map(Node::JobEnd) {
            // Up to this depth the path is part of a reported cycle: one knot gets one message.
            let mut reported = 0;
            let mut next = Some(root);
            loop {
                match next.map(|node| (node, visits[node.index(shop)])) {
                    Some((node, Visit::New)) => {
                        visits[node.index(shop)] = Visit::Open(path.len());
                        path.push((node, 0));
                    }
                    Some((_, Visit::Open(depth))) if depth >= reported => {
                        let (place, message) = describe(shop, &path[depth..]);
                        self.values.faults.add("cycle", place, message);
                        reported = path.len();
                    }
                    Some(_) => {}
                    None => {
                        path.pop().into_iter().for_each(|(node, _)| visits[node.index(shop)] = Visit::Done);
                        reported = reported.min(path.len());
                    }
                }
                let Some((node, nth)) = path.last_mut() else { break };
                next = node.awaited(shop, *nth);
                *nth += 1;
            }
        }
    }
}

fn describe(shop: &Shop, cycle: &[(Node, usize)]) -> (String, String) {
    let name = |node: Node| match node {
        Node::Op(op) => Some(never::name(shop, op)),
        Node::JobEnd(job) => Some(format!("all of job {}", quoted(&shop.jobs[job].id))),
        Node::JobStart(_) => None,
    };
    let mut members: Vec<String> = cycle.iter().filter_map(|&(node, _)| name(node)).collect();
    let first = members.remove(0);
    members.push(first.clone());
    let chain = some_of(members.into_iter().map(|member| format!("which waits for {member}")), 12);
    let place = match cycle[0].0 {
        Node::Op(op) => never::path(shop, op),
        Node::JobStart(job) | Node::JobEnd(job) => format!("jobs[{job}]"),
    };
    let message = format!(
        "The links form a cycle: {first} {}. Remove one of them. An operation without \"after\" waits for the one \
        listed before it.",
        chain.trim_start_matches("which ")
    );
    (place, message)
}
