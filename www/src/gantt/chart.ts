import type { Report } from '../state/report.js';
import type { Folds } from './folds.js';

/** Sorted, disjoint `[from, to)` spans in time units. */
export type Spans = readonly (readonly [number, number])[];

export const WORK = 0;
export const SETUP = 1;
/** The time that a setter spends on another resource's setup. */
export const CREW = 2;

/** A step function: `values[i]` holds from `times[i]` to `times[i + 1]`. */
export interface Load {
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly peak: number;
}

export interface Change {
  readonly from: number;
  readonly to: number;
  readonly speed?: number | null;
  readonly capacity?: number | null;
}

/** A unit of a resource, the load of a pool, or a lane of the work that holds no unit. */
export interface Row {
  readonly kind: 'unit' | 'load' | 'lane';
  readonly resource: string;
  readonly unit: number;
  /** Empty in all but the first row of a resource. */
  readonly label: string;
  readonly detail: string;
  readonly closed: Spans;
  readonly downtime: Spans;
  readonly changes: readonly Change[];
  readonly capacity?: number;
  load?: Load;
}

/** Every bar of the chart in columns, sorted by row and then by start. */
export interface Bars {
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly kind: Uint8Array;
  /** Index into the schedule's operations. */
  readonly operation: Int32Array;
  /** Index into the report's jobs. */
  readonly job: Int32Array;
  /** Row `r` has the bars from `first[r]` up to `first[r + 1]`. */
  readonly first: Int32Array;
}

/** A plan laid out for drawing. It is never changed: a new plan makes a new chart. */
export interface Chart {
  readonly report: Report;
  readonly by: 'resource' | 'job';
  readonly rows: readonly Row[];
  readonly bars: Bars;
  readonly folds: Folds;
  /** The jobs that have a due date, earliest first. */
  readonly byDue: Int32Array;
  /** The times during which a bar stands still, one list for each cause. */
  pauses(bar: number): Spans[];
}

/** The first index in `[low, high)` that passes `test`, which must never pass and then fail. */
export function firstWhere(low: number, high: number, test: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Visits the parts of `spans` that lie between `from` and `to`. */
export function eachSpan(
  spans: Spans,
  from: number,
  to: number,
  visit: (from: number, to: number) => void,
): void {
  for (let i = firstWhere(0, spans.length, (at) => spans[at][1] > from); i < spans.length; i++) {
    if (spans[i][0] >= to) return;
    visit(Math.max(from, spans[i][0]), Math.min(to, spans[i][1]));
  }
}

/** The range of a row's bars that touch the time from `from` to `to`. */
export function barsBetween(bars: Bars, row: number, from: number, to: number): [number, number] {
  const [first, last] = [bars.first[row], bars.first[row + 1]];
  let low = firstWhere(first, last, (bar) => bars.start[bar] >= from);
  while (low > first && bars.end[low - 1] >= from) low--;
  return [low, firstWhere(low, last, (bar) => bars.start[bar] > to)];
}

export function rowOfBar(bars: Bars, bar: number): number {
  return firstWhere(0, bars.first.length - 1, (row) => bars.first[row + 1] > bar);
}
