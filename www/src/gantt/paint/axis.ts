import type { Ticks } from '../ticks.js';
import { shorten } from './pen.js';
import type { Scene } from './scene.js';

export function paintGrid({ pen, view, palette }: Scene, ticks: Ticks): void {
  const height = Math.min(view.height - view.top, view.rowsHeight);
  pen.alpha = 0.5;
  for (const { time } of ticks.fine) pen.rect(view.x(time), view.top, 1, height, palette.line);
  pen.alpha = 1;
  for (const { time } of ticks.coarse) pen.rect(view.x(time), view.top, 1, height, palette.line);
}

export function paintAxis({ pen, view, palette, chart }: Scene, ticks: Ticks): void {
  const { left, top, width } = view;
  const { clock } = chart.report;
  const fine = { colour: palette.muted, size: 11 };
  const coarse = { colour: palette.text, size: 12, bold: true };
  const y = clock.zone ? 34 : 15;
  pen.rect(0, top - 1, width, 1, palette.line);
  pen.rect(left - 1, 0, 1, Math.min(view.height, top + view.rowsHeight), palette.line);
  const city = clock.timeZone.replace(/.*\//, '').replaceAll('_', ' ');
  const corner = clock.zone ? `${city} time` : `${clock.unit}s`;
  pen.text(shorten(pen, corner, fine, left - 18), 14, y, fine);

  pen.clip(left, 0, width - left, top, () => {
    for (const [at, { time, label }] of ticks.fine.entries()) {
      const x = view.x(time);
      const next = ticks.fine[at + 1];
      if (x < left && !ticks.spans) continue;
      pen.rect(x, y - 6, 1, top - y + 6, palette.line);
      const from = Math.max(x, left) + 5;
      if (from + 2 + pen.measure(label, fine) < (next ? view.x(next.time) : width))
        pen.text(label, from, y, fine);
    }
    ticks.coarse.forEach(({ time, label }, at) => {
      const x = view.x(time);
      const next = ticks.coarse[at + 1];
      pen.rect(x, 6, 1, top - 6, palette.line);
      // The label of a span that began earlier stays at the edge for as long as it fits.
      const from = Math.max(x, left) + 6;
      if (from + pen.measure(label, coarse) + 4 < (next ? view.x(next.time) : width))
        pen.text(label, from, 15, coarse);
    });
  });
}
