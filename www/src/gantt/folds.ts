import type { Report } from '../state/report.js';
import { eachSpan, type Spans } from './chart.js';

/** In seconds: a break shorter than this is not worth folding. */
const SHORTEST = 3 * 3600;
/** A fold keeps this many seconds, and this share of its length, so a weekend still looks longer than a night. */
const [KEPT, KEPT_SHARE] = [2700, 0.04];

/** The time axis with the nights and weekends of the whole shop drawn narrow. A place is a time on that axis. */
export class Folds {
  /** Where each fold begins and ends, in turn. */
  private readonly times: Float64Array;
  private readonly places: Float64Array;

  constructor(spans: Spans = [], unitSeconds = 1) {
    const long = spans.filter(([from, to]) => (to - from) * unitSeconds >= SHORTEST);
    this.times = Float64Array.from(long.flat());
    let saved = 0;
    this.places = this.times.map((time, at) => {
      if (at % 2) saved += (time - this.times[at - 1]) * (1 - KEPT_SHARE) - KEPT / unitSeconds;
      return time - saved;
    });
  }

  get any(): boolean {
    return this.times.length > 0;
  }

  place(time: number): number {
    return convert(time, this.times, this.places);
  }

  time(place: number): number {
    return convert(place, this.places, this.times);
  }

  /** Whether a time lies inside a fold, or at its start. */
  hides(time: number): boolean {
    return knotsUpTo(time, this.times) % 2 === 1;
  }
}

export const NO_FOLDS = new Folds();

/** Not `firstWhere`: this runs twice for each bar of a frame, and a callback would double its cost. */
function knotsUpTo(value: number, knots: Float64Array): number {
  let low = 0;
  for (let high = knots.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (knots[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

function convert(value: number, from: Float64Array, to: Float64Array): number {
  const next = knotsUpTo(value, from);
  if (next === 0) return value;
  const slope = next % 2 ? (to[next] - to[next - 1]) / (from[next] - from[next - 1]) : 1;
  return to[next - 1] + (value - from[next - 1]) * slope;
}

/**
 * Folds the time in which no machine or person can work. Tools that are always there, and pools such as a
 * drying room, do not keep a night open; a machine that works through it on its own does.
 */
export function foldsOf({ timeline, operations, clock }: Report): Folds {
  const { closures, resources } = timeline;
  const closes = (closure: number): boolean => closures[closure].length > 0;
  const machines = resources.filter(({ units }) => units > 0);
  const shifts = new Set(machines.flatMap(({ closed }) => closed).filter(closes));
  if (!clock.zone || !shifts.size) return NO_FOLDS;

  const closedOf = new Map(machines.map(({ id, closed }) => [id, closed]));
  for (const { uses } of operations) {
    let [held, pauses] = [false, false];
    for (const { resource, unit = 0 } of uses) {
      const closure = closedOf.get(resource)?.[unit];
      held ||= closure !== undefined;
      pauses ||= closure !== undefined && closes(closure);
    }
    if (held && !pauses) return NO_FOLDS;
  }
  return new Folds([...shifts].map((closure): Spans => closures[closure]).reduce(overlap), clock.unitSeconds);
}

function overlap(first: Spans, second: Spans): Spans {
  const both: [number, number][] = [];
  for (const [from, to] of first) eachSpan(second, from, to, (a, b) => both.push([a, b]));
  return both;
}
