import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Chart } from './chart.js';
import type { Viewport } from './viewport.js';

const COLUMNS = 240;

/** How much is under way over the whole plan, as an outline 1 high. */
function outline({ report }: Chart, view: Viewport): string {
  const steps = new Float64Array(COLUMNS + 2);
  const column = (time: number): number => Math.min(COLUMNS, view.share(time) * COLUMNS);
  for (const { start, end } of report.operations) {
    // An edge inside a column counts for its part of that column.
    for (let edge = 0; edge < 2; edge++) {
      const [at, sign] = edge ? [column(end), -1] : [column(start), 1];
      steps[Math.floor(at)] += sign * (1 - (at % 1));
      steps[Math.floor(at) + 1] += sign * (at % 1);
    }
  }
  let level = 0;
  const levels = [...steps.subarray(0, COLUMNS)].map((step) => (level += step));
  const peak = Math.max(...levels, 1e-9);
  return `M0 1${levels.map((each) => `V${(1 - each / peak).toFixed(2)}h1`).join('')}V1z`;
}

/** The whole plan in a strip under the chart. Pressing or dragging in it moves the view, as the keyboard does too. */
export function overview(chart: Chart, view: Viewport, moved: () => void): TemplateResult {
  const steer = (event: PointerEvent): void => {
    const strip = event.currentTarget as HTMLElement;
    if (event.type === 'pointerdown') strip.setPointerCapture(event.pointerId);
    if (!strip.hasPointerCapture(event.pointerId)) return;
    const { left, width } = strip.getBoundingClientRect();
    view.centre((event.clientX - left) / width);
    moved();
  };
  return html`<div class="overview" aria-hidden="true" @pointerdown=${steer} @pointermove=${steer}>
    <svg viewBox="0 0 ${COLUMNS} 1" preserveAspectRatio="none">
      <path d=${guard([chart.report, view.folds, view.width > 0], () => outline(chart, view))} />
    </svg>
    <div class="window"></div>
  </div>`;
}

export function placeWindow(strip: HTMLElement, view: Viewport): void {
  const [from, to] = [view.from, view.to].map((time) => 100 * Math.max(0, Math.min(1, view.share(time))));
  strip.style.left = `${view.left}px`;
  Object.assign((strip.lastElementChild as HTMLElement).style, { left: `${from}%`, width: `${to - from}%` });
}
