import { barsBetween, rowOfBar, WORK } from '../chart.js';
import { paintBar } from './bar.js';
import { barBand, pixels, Run, type Scene } from './scene.js';

/** In a crowded row, bars thinner than this merge with their neighbours. */
const THINNEST = 2.5;
/** A row is crowded when its bars have fewer pixels than this each. */
const CROWDED = 5;
const DIMMED = 0.22;

/** A row's bars: merged where they are too thin to tell apart, and those of the lit job on top. */
export function paintBars(scene: Scene, row: number): void {
  const { pen, view, chart, palette, selected } = scene;
  const { start, end, job, kind, operation } = chart.bars;
  const { lateFrom } = chart.report;
  const [first, last] = barsBetween(chart.bars, row, view.from, view.to);
  const [y, height] = barBand(scene, row);
  const thinnest = (last - first) * CROWDED > view.width - view.left ? THINNEST : 0;
  const dense = new Run((x, width) => pen.rect(x, y, width, height, palette.dense));
  const late = new Run((x, width) => pen.rect(x, y + height + 1, width, 2, palette.danger));
  const markLate = (bar: number, from: number, to: number): void => {
    const due = lateFrom[job[bar]];
    if (kind[bar] !== WORK || end[bar] <= due) return;
    late.add(Math.max(start[bar] < due ? view.x(due) : from, 0), Math.min(to - 1, view.width));
  };
  const lit: number[] = [];

  pen.alpha = selected < 0 && !scene.lit ? 1 : DIMMED;
  for (let bar = first; bar < last; bar++) {
    if (scene.lit ? scene.lit[operation[bar]] : job[bar] === selected) {
      lit.push(bar);
      continue;
    }
    const from = view.x(start[bar]);
    const to = view.x(end[bar]);
    if (to - from < thinnest) dense.add(from, to);
    else paintBar(scene, bar, y, height);
    markLate(bar, from, to);
  }
  dense.flush();
  late.flush();

  pen.alpha = 1;
  for (const bar of lit) {
    const [x, width] = pixels(view, start[bar], end[bar]);
    markLate(bar, x, x + width);
    if (width < thinnest && job[bar] !== selected) {
      dense.add(x, x + width);
      continue;
    }
    paintBar(scene, bar, y, height);
    const weight = operation[bar] === scene.chosen ? 2 : 1;
    if (kind[bar] === WORK && job[bar] === selected)
      pen.outline(x, y, Math.max(width - 1, 3), height, palette.text, weight);
  }
  dense.flush();
  late.flush();
}

/** Rings the bar under the pointer or the keyboard's cursor. */
export function paintActive(scene: Scene): void {
  const { pen, view, chart, palette, active } = scene;
  if (active < 0) return;
  const [y, height] = barBand(scene, rowOfBar(chart.bars, active));
  const [x, width] = pixels(view, chart.bars.start[active], chart.bars.end[active]);
  if (width >= 0) pen.outline(x - 1, y - 1, Math.max(width + 1, 5), height + 2, palette.text, 2);
}
