//! Recognises the shops whose timing is a longest path, and whose only aim is a short makespan.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{LinkType, Operation, Resource, Shop, Split};
use crate::objective::{Measure, Score};
use crate::time::Time;

/// `to` starts at least `lag` after `from` ends.
#[derive(Clone, Copy, Debug)]
pub struct Arc {
    pub from: usize,
    pub to: usize,
    pub lag: Time,
}

/// A shop without calendars, setup tables, splits, pins, routes or hard limits.
pub struct PlainShop {
    /// The operations, followed by one milestone of no length for each job that another waits for.
    pub nodes: usize,
    /// Every precedence between nodes; no lag is negative.
    pub arcs: Vec<Arc>,
    /// The objective's value for a makespan of one time unit.
    weight: f64,
    unit: Time,
}

impl PlainShop {
    /// `None` if the shop uses any other rule. What the modes need is for each search to judge.
    pub fn new(shop: &Shop) -> Option<Self> {
        let [level] = &shop.objective[..] else { return None };
        let mut resources = shop.needs.iter().flat_map(|need| &need.eligible);
        let plain = level.terms.iter().all(|&(measure, _)| measure == Measure::Makespan)
            && !shop.ops.is_empty()
            && shop.horizon.is_none()
            && shop.now.unwrap_or(0) == 0
            && shop.settled.is_empty()
            && shop.routes.is_empty()
            && shop.jobs.iter().all(|job| job.deadline.is_none() && job.split == Split::Whole)
            && shop.ops.iter().all(is_free)
            && resources.all(|&resource| is_steady(&shop.resources[resource]));
        let mut this = Self {
            nodes: shop.ops.len(),
            arcs: Vec::new(),
            weight: level.value(|_| 1.0),
            unit: shop.clock.unit,
        };
        plain.then_some(())?;
        this.link_operations(shop)?;
        this.link_jobs(shop);
        Some(this)
    }

    /// The score of a plan that ends at this second.
    pub fn score(&self, makespan: Time) -> Score {
        Score { excess: 0.0, levels: vec![self.weight * (makespan as f64 / self.unit as f64)] }
    }

    /// The operations whose release does not follow from that of one they wait for, each with its release.
    pub fn binding_releases(&self, shop: &Shop) -> Vec<(usize, Time)> {
        let mut implied = vec![0; self.nodes];
        for arc in &self.arcs {
            implied[arc.to] = implied[arc.to].max(shop.ops.get(arc.from).map_or(0, |op| op.release));
        }
        shop.ops
            .iter()
            .map(|op| op.release)
            .enumerate()
            .filter(|&(op, release)| release > implied[op])
            .collect()
    }

    fn link_operations(&mut self, shop: &Shop) -> Option<()> {
        for (to, op) in shop.ops.iter().enumerate() {
            for link in &op.links {
                let lag = link.min + shop.ops[link.from].modes[0].lag_after;
                (link.kind == LinkType::FinishStart && link.max.is_none() && lag >= 0).then_some(())?;
                self.arcs.push(Arc { from: link.from, to, lag });
            }
        }
        Some(())
    }

    fn link_jobs(&mut self, shop: &Shop) {
        let (mut is_first, mut is_last) = (vec![true; self.nodes], vec![true; self.nodes]);
        for arc in self.arcs.iter().filter(|arc| shop.ops[arc.from].job == shop.ops[arc.to].job) {
            (is_last[arc.from], is_first[arc.to]) = (false, false);
        }
        let mut milestones = vec![None; shop.jobs.len()];
        for job in &shop.jobs {
            for &awaited in &job.after {
                let from = *milestones[awaited].get_or_insert_with(|| {
                    let lasts = shop.jobs[awaited].ops.clone().filter(|&op| is_last[op]);
                    self.arcs.extend(lasts.map(|from| Arc { from, to: self.nodes, lag: 0 }));
                    self.nodes += 1;
                    self.nodes - 1
                });
                self.arcs.extend(job.ops.clone().filter(|&op| is_first[op]).map(|to| Arc {
                    from,
                    to,
                    lag: 0,
                }));
            }
        }
    }
}

fn is_free(op: &Operation) -> bool {
    op.deadline.is_none()
        && op.pins.is_empty()
        && op.modes.iter().all(|mode| mode.lag_after == op.modes[0].lag_after)
}

fn is_steady(resource: &Resource) -> bool {
    resource.calendar.is_none()
        && resource.downtime.is_empty()
        && resource.changes.is_empty()
        && resource.setups.is_none()
        && resource.setup_crew.is_none()
        && !resource.setup_ahead
        && !resource.carousel
        && resource.move_time == 0
}

/// All nodes, the smallest key first among those whose predecessors, counted in `waiting`, are listed.
pub fn order_by<K: Ord, I: Iterator<Item = u32>>(
    mut waiting: Vec<u32>,
    successors: impl Fn(u32) -> I,
    key: impl Fn(u32) -> K,
) -> Vec<u32> {
    let entry = |node: u32| Reverse((key(node), node));
    let mut ready: BinaryHeap<_> =
        (0..waiting.len() as u32).filter(|&node| waiting[node as usize] == 0).map(entry).collect();
    let mut order = Vec::with_capacity(waiting.len());
    while let Some(Reverse((_, node))) = ready.pop() {
        order.push(node);
        for next in successors(node) {
            waiting[next as usize] -= 1;
            if waiting[next as usize] == 0 {
                ready.push(entry(next));
            }
        }
    }
    order
}
