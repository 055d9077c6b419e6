import { rowOfBar, type Chart } from './chart.js';
import { along, nearest } from './hit.js';
import type { Viewport } from './viewport.js';

export const KEY_HELP =
  'Arrow keys move between operations, Enter lights the job and Escape clears it. ' +
  'Plus and minus zoom, zero shows everything, Shift with an arrow pans. ' +
  'M picks an operation up to move it. The Operations tab has the same plan as a table.';

/** Zooms or pans for a key. False when the key means neither. */
export function steerView(view: Viewport, { key, shiftKey }: KeyboardEvent, anchor?: number): boolean {
  const stride = (view.width - view.left) / 4;
  if (key === '+' || key === '=') view.zoom(1.5, anchor);
  else if (key === '-') view.zoom(1 / 1.5, anchor);
  else if (key === '0') view.fit();
  else if (shiftKey && key === 'ArrowLeft') view.pan(-stride);
  else if (shiftKey && key === 'ArrowRight') view.pan(stride);
  else return false;
  return true;
}

/** The bar that a key moves the cursor to, or undefined when the key is not for moving. */
export function moveCursor(chart: Chart, view: Viewport, bar: number, key: string): number | undefined {
  if (!/^(Arrow|Home$|End$)/.test(key)) return undefined;
  if (bar < 0) return nearest(chart, view.visibleRows()[0], view.from, 1);
  const row = rowOfBar(chart.bars, bar);
  const time = (chart.bars.start[bar] + chart.bars.end[bar]) / 2;
  if (key === 'ArrowLeft') return along(chart, bar, -1);
  if (key === 'ArrowRight') return along(chart, bar, 1);
  if (key === 'Home' || key === 'End') return nearest(chart, row, key === 'End' ? Infinity : -Infinity, 1);
  const direction = key === 'ArrowUp' ? -1 : 1;
  const found = nearest(chart, row + direction, time, direction);
  return found < 0 ? bar : found;
}
