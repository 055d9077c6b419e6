//! Open time as a lookup table, unrolled a season at a time as the search reaches it.

use std::cell::OnceCell;

use crate::time::{CALENDAR_SPAN, Clock, Hours, NEVER, Span, Time, merge};

/// A season is 2^23 seconds, about 97 days.
const SEASON: u32 = 23;
/// A bucket is 2^13 seconds, shorter than most shifts and breaks together.
const BUCKET: u32 = 13;

#[derive(Clone, Copy, Debug)]
struct Window {
    span: Span,
    /// Open time between time 0 and this window.
    before: Time,
}

#[derive(Debug)]
struct Season {
    /// Clipped to the season, and closed by an entry that ends `NEVER` and holds the total.
    windows: Vec<Window>,
    /// For each bucket, the first window that ends after its beginning.
    first: Vec<u32>,
}

/// When a lane is open. Once it has closed for good it counts as open again, so that work with no
/// other place still gets one; the builder books that time as a broken limit.
#[derive(Debug)]
pub struct Calendar {
    hours: Hours,
    clock: Clock,
    seasons: Vec<OnceCell<Season>>,
    /// When it closes for good, or `NEVER`.
    pub closes: Time,
    /// After this it only repeats its week.
    pub settles: Time,
}

impl Calendar {
    /// A table of these hours.
    pub fn new(hours: Hours, clock: &Clock) -> Self {
        let edges = hours.open.iter().chain(&hours.closed).flat_map(|span| [span.from, span.to]);
        let settles = edges.filter(|&time| time <= CALENDAR_SPAN).fold(0, Time::max);
        let endless = |spans: &[Span]| spans.last().is_some_and(|span| span.to > CALENDAR_SPAN);
        let repeats = !hours.weekly.is_empty() && !endless(&hours.closed) && !endless(&hours.open);
        let closes = if repeats {
            CALENDAR_SPAN
        } else if endless(&hours.open) && !endless(&hours.closed) {
            NEVER
        } else {
            hours.windows(clock, Span::new(0, settles)).last().map_or(0, |span| span.to)
        };
        let reach = if repeats { CALENDAR_SPAN } else { settles };
        let seasons = (0..=reach >> SEASON).map(|_| OnceCell::new()).collect();
        Self { hours, clock: clock.clone(), seasons, closes, settles }
    }

    /// The first stretch of open time at or after `time`. A long window may come in several pieces.
    #[inline]
    pub fn window(&self, mut time: Time) -> Span {
        while let Some(window) = self.lookup(time) {
            if window.span.to != NEVER {
                return Span::new(window.span.from.max(time), window.span.to);
            }
            time = window.span.from;
        }
        Span::new(time, NEVER)
    }

    /// Open time between time 0 and `time`.
    #[inline]
    pub fn open_before(&self, time: Time) -> Time {
        let last = ((self.seasons.len() as Time) << SEASON) - 1;
        let window = self.lookup(time.min(last)).expect("the last season covers its last second");
        window.before + (time - window.span.from).max(0)
    }

    /// The span of `work` that starts at `from` or as soon as possible after, and pauses when closed.
    #[inline]
    pub fn run(&self, from: Time, mut work: Time) -> Span {
        let mut window = self.window(from);
        let start = window.from;
        while window.length() < work {
            work -= window.length();
            window = self.window(window.to);
        }
        Span::new(start, window.from + work)
    }

    #[inline]
    fn lookup(&self, time: Time) -> Option<&Window> {
        let number = usize::try_from(time >> SEASON).ok()?;
        let season = self.seasons.get(number)?.get().unwrap_or_else(|| self.unroll(number));
        let mut index = season.first[((time & ((1 << SEASON) - 1)) >> BUCKET) as usize] as usize;
        while season.windows[index].span.to <= time {
            index += 1;
        }
        Some(&season.windows[index])
    }

    /// Unrolls every season up to this one, since each carries on the count of open time.
    #[cold]
    fn unroll(&self, wanted: usize) -> &Season {
        let mut before = 0;
        for number in 0..wanted {
            let season = self.seasons[number].get_or_init(|| self.season(number, before));
            before = season.windows.last().map_or(before, |window| window.before);
        }
        self.seasons[wanted].get_or_init(|| self.season(wanted, before))
    }

    fn season(&self, number: usize, mut before: Time) -> Season {
        let whole = Span::new((number as Time) << SEASON, (number as Time + 1) << SEASON);
        let mut spans = self.hours.windows(&self.clock, whole);
        spans.push(Span::new(self.closes.max(whole.from), whole.to));
        let spans = merge(spans).into_iter().chain([Span::new(whole.to, NEVER)]);
        let windows: Vec<Window> = spans
            .map(|span| {
                let window = Window { span, before };
                before += span.length();
                window
            })
            .collect();
        let buckets = (whole.from..whole.to).step_by(1 << BUCKET);
        let first = buckets.map(|time| windows.partition_point(|w| w.span.to <= time) as u32).collect();
        Season { windows, first }
    }
}
