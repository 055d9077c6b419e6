import { firstWhere } from '../chart.js';
import type { Scene } from './scene.js';

/** Under the axis, a triangle for each due date that is met and a diamond for each that is missed. */
export function paintDueDates(scene: Scene): void {
  const { view, chart } = scene;
  const { byDue } = chart;
  const { jobs } = chart.report;
  const due = (at: number): number => jobs[byDue[at]].due ?? 0;
  const first = firstWhere(0, byDue.length, (at) => due(at) >= view.from);
  const last = firstWhere(first, byDue.length, (at) => due(at) > view.to);
  for (const missed of [false, true]) {
    let free = -Infinity;
    for (let at = first; at < last; at++) {
      const job = jobs[byDue[at]];
      if (due(at) < free || (job.state === 'late' || job.state === 'dropped') !== missed) continue;
      const x = Math.round(view.x(due(at))) + 0.5;
      free = view.time(x + 6.5);
      paintDueMark(scene, x, view.top - 1, missed);
    }
  }
}

export function paintDueMark({ pen, palette }: Scene, x: number, y: number, missed: boolean): void {
  if (missed) pen.polygon([x, y, x - 4.5, y - 5, x, y - 10, x + 4.5, y - 5], palette.danger);
  else pen.polygon([x, y, x - 4, y - 6, x + 4, y - 6], palette.muted);
}

/** Lines through all rows: the present, the horizon, and the dates of the job that is lit or pointed at. */
export function paintLimits(scene: Scene): void {
  const { chart, palette, selected, active } = scene;
  const job = chart.report.jobs[selected >= 0 || active < 0 ? selected : chart.bars.job[active]];
  const limits: [string, number | null | undefined, string][] = [
    ['Now', chart.report.now, palette.accent],
    ['Frozen', chart.report.timeline.frozenUntil, palette.muted],
    ['Horizon', chart.report.timeline.horizon, palette.muted],
    ['Release', job?.release || null, palette.muted],
    ['Due', job?.due, job?.state === 'late' ? palette.danger : palette.text],
    ['Deadline', job?.deadline, palette.danger],
  ];
  const taken: number[] = [];
  for (const [label, time, colour] of limits) {
    if (typeof time !== 'number') continue;
    const x = scene.view.x(time);
    paintLimit(scene, label, x, taken.filter((other) => Math.abs(other - x) < 70).length, colour);
    taken.push(x);
  }
}

function paintLimit(
  { pen, view, palette }: Scene,
  label: string,
  x: number,
  tier: number,
  colour: string,
): void {
  if (x < view.left || x > view.width) return;
  const bottom = Math.min(view.height, view.top + view.rowsHeight);
  if (label === 'Now') pen.rect(x - 1, view.top, 2, bottom - view.top, colour);
  else for (let y = view.top; y < bottom; y += 7) pen.rect(x, y, 1, 4, colour);
  const style = { colour: palette.surface, size: 10, bold: true };
  const width = pen.measure(label, style) + 10;
  const left = x + width > view.width ? x - width + 1 : x;
  pen.rect(left, view.top + tier * 17, width, 16, colour, 2);
  pen.text(label, left + 5, view.top + tier * 17 + 8, style);
}
