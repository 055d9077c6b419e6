import type { Chart } from '../chart.js';
import { shorten, type Pen } from './pen.js';
import type { Scene } from './scene.js';

const INSET = 14;
const NAME = { colour: '', size: 12, bold: true };
const DETAIL = { colour: '', size: 11, align: 'right' } as const;
const MEASURED = 1000;
const [NARROWEST, WIDEST] = [84, 220];

/** The width at which the row labels fit. */
export function labelWidth(pen: Pen, chart: Chart): number {
  let widest = NARROWEST;
  for (const { label, detail } of chart.rows.slice(0, MEASURED)) {
    if (label)
      widest = Math.max(
        widest,
        pen.measure(label, NAME) + (detail ? pen.measure(detail, DETAIL) + 10 : 0) + 2 * INSET,
      );
  }
  const zone = chart.report.clock.zone ? 112 : 0;
  return Math.min(Math.max(widest, zone), WIDEST);
}

export function paintLabels({ pen, view, chart, palette }: Scene, first: number, last: number): void {
  const inset = view.left < 120 ? INSET - 4 : INSET;
  for (let at = first; at < last; at++) {
    const { label, detail, resource } = chart.rows[at];
    const y = (view.y(at) + view.y(at + 1)) / 2 - 1;
    if (chart.rows[at + 1]?.label !== '' && view.y(at + 1) < view.height)
      pen.rect(0, view.y(at + 1) - 1, view.left, 1, palette.line);
    if (detail) pen.text(detail, view.left - 10, y, { ...DETAIL, colour: palette.muted });
    // The top row names its resource even when the resource's first row has scrolled away.
    const name =
      label ||
      (at === first + 1 && !chart.rows[first].label && resource ? chart.report.resourceName(resource) : '');
    const room = view.left - inset - (detail ? pen.measure(detail, DETAIL) + 14 : 6);
    if (name) pen.text(shorten(pen, name, NAME, room), inset, y, { ...NAME, colour: palette.text });
  }
}
