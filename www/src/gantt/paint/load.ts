import { firstWhere } from '../chart.js';
import { pixels, type Scene } from './scene.js';

/** The places taken in a pool over time, under a line at its capacity. */
export function paintLoad({ pen, view, chart, palette, selected }: Scene, at: number): void {
  const { load, capacity, changes } = chart.rows[at];
  if (!load) return;
  const { times, values } = load;
  const limits = changes.filter((change) => typeof change.capacity === 'number');
  const most = limits.reduce(
    (high, change) => Math.max(high, change.capacity ?? 0),
    Math.max(load.peak, capacity ?? 0, 1),
  );
  const floor = view.y(at + 1) - 1;
  const rise = (floor - view.y(at) - 6) / most;

  // Steps within one pixel column show as their highest.
  const points = [view.left, floor];
  let step = Math.max(0, firstWhere(0, times.length, (i) => times[i] > view.from) - 1);
  while (step < times.length - 1 && times[step] < view.to) {
    const x = Math.max(view.left, Math.round(view.x(times[step])));
    const columnEnd = view.time(x + 1);
    let level = values[step++];
    while (step < times.length - 1 && times[step + 1] <= columnEnd) level = Math.max(level, values[step++]);
    points.push(x, points[points.length - 1], x, floor - level * rise);
  }
  const end = Math.min(view.width, Math.max(view.left, Math.round(view.x(times[step] ?? 0))));
  points.push(end, points[points.length - 1], end, floor);
  pen.alpha = selected < 0 ? 0.8 : 0.25;
  pen.polygon(points, palette.dense);
  pen.alpha = 1;

  if (capacity === undefined) return;
  const line = (from: number, to: number, level: number): void => {
    const [x, width] = pixels(view, from, to);
    if (width > 0) pen.rect(x, floor - level * rise - 1, width, 1, palette.muted);
  };
  let time = view.from;
  for (const change of limits.sort((a, b) => a.from - b.from)) {
    line(time, change.from, capacity);
    line(change.from, change.to, change.capacity ?? capacity);
    time = change.to;
  }
  line(time, view.to, capacity);
}
