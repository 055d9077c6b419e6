//! Load against capacity, resource by resource and day by day or week by week.

use jiff::ToSpan;
use serde::{Deserialize, Serialize};

use super::study::Study;
use crate::build::LaneKind;
use crate::model::ResourceId;
use crate::time::{DAY, Span, Time, intersect, merge, overlapping, subtract};

/// The most columns; past it they span several days or weeks each.
const MOST_COLUMNS: Time = 200;

/// The width of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Bucket {
    /// From midnight to midnight in the shop's zone.
    Day,
    /// From Monday to Monday.
    Week,
}

/// A table of load. Times are in time units.
#[derive(Clone, Debug, Serialize)]
pub struct Load {
    /// None in a shop without dates, where the plan is cut into twelve.
    pub bucket: Option<Bucket>,
    /// Where each column begins, and last where they all end.
    pub edges: Vec<f64>,
    /// In the problem's order.
    pub resources: Vec<ResourceLoad>,
}

/// One row of the table.
#[derive(Clone, Debug, Serialize)]
pub struct ResourceLoad {
    /// Its id.
    pub resource: String,
    /// Work and setups in each column, over all units or places.
    pub load: Vec<f64>,
    /// The same for its open time; none for a pool that never fills.
    pub capacity: Option<Vec<f64>>,
}

/// Seconds of open time, over all units or places.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Usage {
    pub work: Time,
    pub setup: Time,
    pub capacity: Option<Time>,
}

impl Study<'_> {
    pub(super) fn load(&self, wanted: Option<Bucket>) -> Load {
        let clock = &self.shop.clock;
        let bucket =
            wanted.or(clock.origin.map(|_| if self.end > 42 * DAY { Bucket::Week } else { Bucket::Day }));
        let mut edges = vec![0];
        while let Some(&last) = edges.last().filter(|&&last| last < self.end.max(1)) {
            edges.push(
                bucket
                    .map_or(last + (self.end + 11) / 12, |bucket| self.next_edge(last, bucket))
                    .max(last + 1),
            );
        }
        *edges.last_mut().expect("there is a column") = self.end.max(1);
        let row = |resource: ResourceId| {
            let usage = self.usage(resource, &edges);
            ResourceLoad {
                resource: self.shop.resources[resource].id.clone(),
                load: usage.iter().map(|it| clock.in_units(it.work + it.setup)).collect(),
                capacity: usage.iter().map(|it| it.capacity.map(|time| clock.in_units(time))).collect(),
            }
        };
        let resources = (0..self.shop.resources.len()).map(row).collect();
        Load { bucket, edges: edges.iter().map(|&edge| clock.in_units(edge)).collect(), resources }
    }

    fn next_edge(&self, time: Time, bucket: Bucket) -> Time {
        let length = if bucket == Bucket::Week { 7 } else { 1 };
        let days = length * (1 + self.end / (length * DAY * MOST_COLUMNS));
        let by_the_clock = self.shop.clock.zoned(time).and_then(|wall| {
            let into = if bucket == Bucket::Week { wall.weekday().to_monday_zero_offset().into() } else { 0 };
            let next = wall
                .date()
                .checked_add((days - into).days())
                .ok()?
                .to_zoned(wall.time_zone().clone())
                .ok()?;
            Some(time + next.timestamp().as_second() - wall.timestamp().as_second())
        });
        by_the_clock.unwrap_or(time + days * DAY)
    }

    /// A resource's use between each two edges.
    pub(super) fn usage(&self, id: ResourceId, edges: &[Time]) -> Vec<Usage> {
        let mut usage = vec![Usage::default(); edges.len() - 1];
        for lane in self.layout.first_lane[id]..self.layout.first_lane[id + 1] {
            let shut = merge([&self.closed[lane][..], &self.downtime[id]].concat());
            let open = subtract(&[Span::new(0, self.end)], &shut);
            let mut spread = |span: Span, add: &dyn Fn(&mut Usage, Time)| {
                for part in intersect(overlapping(&open, span, |&span| span), &[span]) {
                    let first = edges.partition_point(|&edge| edge <= part.from) - 1;
                    let columns = edges[first..].windows(2).take_while(|pair| pair[0] < part.to);
                    columns
                        .zip(&mut usage[first..])
                        .for_each(|(pair, it)| add(it, part.to.min(pair[1]) - part.from.max(pair[0])));
                }
            };
            for hold in &self.holds[lane] {
                spread(hold.span, &|it, time| {
                    *(if hold.is_setup { &mut it.setup } else { &mut it.work }) += time * hold.amount as Time
                });
            }
            let places = match self.layout.lanes[lane].kind {
                LaneKind::Unit => 1,
                LaneKind::Pool(places) => places as Time,
                LaneKind::Unlimited => continue,
            };
            let changes = self.shop.resources[id]
                .changes
                .iter()
                .filter_map(|change| Some((change.span, change.capacity? as Time - places)));
            for (span, more) in changes.chain([(Span::new(0, self.end), places)]) {
                spread(span, &|it, time| *it.capacity.get_or_insert(0) += more * time);
            }
            usage.iter_mut().for_each(|it| _ = it.capacity.get_or_insert(0));
        }
        usage
    }
}
