import { barsBetween, firstWhere, rowOfBar, WORK, type Chart } from './chart.js';
import type { Viewport } from './viewport.js';

/** What lies under a point of the chart. */
export interface Hit {
  readonly row: number;
  readonly time: number;
  /** -1 between bars. */
  readonly bar: number;
}

/** `slack` is how many pixels a pointer may miss a bar by. */
export function hitAt(chart: Chart, view: Viewport, x: number, y: number, slack: number): Hit | null {
  const row = view.row(y);
  if (x < view.left || y < view.top || row >= chart.rows.length) return null;
  const { start, end } = chart.bars;
  const time = view.time(x);
  const [first, last] = barsBetween(chart.bars, row, view.time(x - slack), view.time(x + slack));
  let [bar, nearest] = [-1, Infinity];
  for (let at = first; at < last; at++) {
    const distance = Math.max(start[at] - time, time - end[at], 0);
    if (distance < nearest) [bar, nearest] = [at, distance];
  }
  return { row, time, bar };
}

/** The next operation in the same row, to the right for a `direction` of 1; else `bar` itself. */
export function along({ bars }: Chart, bar: number, direction: 1 | -1): number {
  const row = rowOfBar(bars, bar);
  for (let at = bar + direction; at >= bars.first[row] && at < bars.first[row + 1]; at += direction) {
    if (bars.kind[at] === WORK) return at;
  }
  return bar;
}

/** The operation nearest to `time` in the first row with work, from `row` on in `direction`; else -1. */
export function nearest(chart: Chart, row: number, time: number, direction: 1 | -1): number {
  const { bars, rows } = chart;
  for (; row >= 0 && row < rows.length; row += direction) {
    const [first, last] = [bars.first[row], bars.first[row + 1]];
    if (first === last) continue;
    const at = Math.min(
      last - 1,
      firstWhere(first, last, (bar) => bars.end[bar] > time),
    );
    const found = [at, along(chart, at, 1), along(chart, at, -1)].find((bar) => bars.kind[bar] === WORK);
    if (found !== undefined) return found;
  }
  return -1;
}
