import { eachSpan } from '../chart.js';
import { pixels, Run, type Scene } from './scene.js';

/** What lies behind a row's bars: closed time, downtime and changes of speed. */
export function paintBackdrop({ pen, view, chart, palette }: Scene, at: number): void {
  const row = chart.rows[at];
  const y = view.y(at);
  const height = view.y(at + 1) - y;

  const closed = new Run((x, width) => pen.rect(x, y, width, height, palette.closed));
  eachSpan(row.closed, view.from, view.to, (from, to) => {
    if (view.x(to) - view.x(from) >= 1) closed.add(view.x(from), view.x(to));
  });
  closed.flush();

  const note = { colour: palette.warn, size: 11, bold: true, align: 'center' } as const;
  eachSpan(row.downtime, view.from, view.to, (from, to) => {
    const [x, width] = pixels(view, from, to);
    pen.alpha = 0.45;
    pen.hatch(x, y, width, height - 1, palette.warn, true);
    pen.alpha = 1;
    if (width < 56) return;
    pen.rect(x + width / 2 - 22, y + height / 2 - 8, 44, 15, palette.surface, 3);
    pen.text('Down', x + width / 2, y + height / 2 - 1, note);
  });

  for (const { from, to, speed } of row.changes) {
    if (typeof speed !== 'number' || speed === 1 || to < view.from || from > view.to) continue;
    const [x, width] = pixels(view, from, to);
    pen.alpha = 0.12;
    pen.rect(x, y, width, height - 1, palette.warn);
    pen.alpha = 1;
    pen.rect(x, y, width, 1, palette.warn);
  }

  if (y + height >= view.height) return;
  pen.alpha = chart.rows[at + 1]?.label === '' ? 0.35 : 1;
  pen.rect(view.left, y + height - 1, view.width - view.left, 1, palette.line);
  pen.alpha = 1;
}
