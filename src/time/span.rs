//! Half-open spans of time, and set operations on sorted lists of them.

use serde::{Deserialize, Serialize};

use super::{NEVER, Time};
use crate::sort::sort_by_number;

/// The time from `from` up to, but without, `to`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Span {
    /// The first second.
    pub from: Time,
    /// The first second after it.
    pub to: Time,
}

impl Span {
    /// The span `[from, to)`.
    pub const fn new(from: Time, to: Time) -> Self {
        Self { from, to }
    }

    /// Its length in seconds.
    pub const fn length(self) -> Time {
        self.to - self.from
    }
}

/// Sorts spans, drops the empty ones and joins those that touch or overlap.
pub fn merge(mut spans: Vec<Span>) -> Vec<Span> {
    spans.retain(|span| span.from < span.to);
    sort_by_number(&mut spans, |span| span.from);
    spans.dedup_by(|next, kept| {
        let touches = next.from <= kept.to;
        if touches {
            kept.to = kept.to.max(next.to);
        }
        touches
    });
    spans
}

/// The time that lies in both merged lists.
pub fn intersect(left: &[Span], right: &[Span]) -> Vec<Span> {
    let (mut i, mut j, mut common) = (0, 0, Vec::new());
    while let (Some(a), Some(b)) = (left.get(i), right.get(j)) {
        let both = Span::new(a.from.max(b.from), a.to.min(b.to));
        if both.from < both.to {
            common.push(both);
        }
        if a.to < b.to { i += 1 } else { j += 1 }
    }
    common
}

/// The time in `spans` that lies in none of `holes`; both lists are merged.
pub fn subtract(spans: &[Span], holes: &[Span]) -> Vec<Span> {
    let opens = std::iter::once(-NEVER).chain(holes.iter().map(|hole| hole.to));
    let closes = holes.iter().map(|hole| hole.from).chain([NEVER]);
    let between: Vec<Span> = opens.zip(closes).map(|(from, to)| Span::new(from, to)).collect();
    intersect(spans, &between)
}

/// The items of a sorted list of disjoint spans that reach into `within`.
pub fn overlapping<T>(list: &[T], within: Span, span: impl Fn(&T) -> Span) -> &[T] {
    let rest = &list[list.partition_point(|item| span(item).to <= within.from)..];
    &rest[..rest.partition_point(|item| span(item).from < within.to)]
}
