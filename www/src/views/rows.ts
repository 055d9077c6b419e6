// Tables hold only the rows near the view.

import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

export const ROW_HEIGHT = 38;
/** Rows kept on each side of those in view, for fast scrolling and for a screen reader's cursor. */
const SPARE_ROWS = 30;

/** The first row in view after a scroll, in steps of ten. */
export function firstRow({ target }: Event): number {
  return 10 * Math.floor((target as HTMLElement).scrollTop / ROW_HEIGHT / 10);
}

/** The rows around `first`, between spacers that stand for the rest. */
export function rowsNear<Row>(
  rows: readonly Row[],
  first: number,
  key: (row: Row) => unknown,
  draw: (row: Row, at: number) => TemplateResult,
): TemplateResult {
  const to = Math.min(rows.length, first + Math.ceil(innerHeight / ROW_HEIGHT) + SPARE_ROWS);
  const from = Math.max(0, Math.min(first, to) - SPARE_ROWS);
  const spacer = (count: number): TemplateResult | typeof nothing =>
    count
      ? html`<tr aria-hidden="true">
          <td .style=${`height: ${count * ROW_HEIGHT}px; border: 0`}></td>
        </tr>`
      : nothing;
  return html`${spacer(from)}${repeat(rows.slice(from, to), key, (row, at) => draw(row, from + at))}${spacer(rows.length - to)}`;
}
