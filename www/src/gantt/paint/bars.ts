import { barsBetween, eachSpan, rowOfBar, WORK } from '../chart.js';
import { jobColour } from '../palette.js';
import { barBand, pixels, Run, type Scene } from './scene.js';

/** Bars thinner than this merge with their neighbours. */
const THINNEST = 2.5;
const DIMMED = 0.22;
const LABEL = { size: 11, bold: true, colour: '' };
const SUBLABEL = { size: 11, colour: '' };

export function paintBars(scene: Scene, row: number): void {
  const { pen, view, chart, palette, selected } = scene;
  const { start, end, job, kind } = chart.bars;
  const { lateFrom } = chart.report;
  const [first, last] = barsBetween(chart.bars, row, view.from, view.to);
  const [y, height] = barBand(view, row);
  const { scale } = view;
  const origin = view.x(0);
  const dense = new Run((x, width) => pen.rect(x, y, width, height, palette.dense));
  const late = new Run((x, width) => pen.rect(x, y + height + 1, width, 2, palette.danger));
  const lit: number[] = [];

  pen.alpha = selected < 0 ? 1 : DIMMED;
  for (let bar = first; bar < last; bar++) {
    if (job[bar] === selected) {
      lit.push(bar);
      continue;
    }
    const from = origin + start[bar] * scale;
    const to = origin + end[bar] * scale;
    if (to - from < THINNEST) dense.add(from, to);
    else paintBar(scene, bar, y, height);
    if (kind[bar] === WORK && end[bar] > lateFrom[job[bar]]) {
      late.add(Math.max(from, origin + lateFrom[job[bar]] * scale, 0), Math.min(to - 1, view.width));
    }
  }
  dense.flush();
  late.flush();

  pen.alpha = 1;
  for (const bar of lit) {
    paintBar(scene, bar, y, height);
    if (kind[bar] !== WORK) continue;
    const [x, width] = pixels(view, start[bar], end[bar]);
    pen.outline(x, y, Math.max(width - 1, 3), height, palette.text, 1);
    if (end[bar] > lateFrom[selected]) late.add(Math.max(x, view.x(lateFrom[selected])), x + width - 1);
  }
  late.flush();
}

/** Rings the bar under the pointer or the keyboard's cursor. */
export function paintActive({ pen, view, chart, palette, active }: Scene): void {
  if (active < 0) return;
  const [y, height] = barBand(view, rowOfBar(chart.bars, active));
  const [x, width] = pixels(view, chart.bars.start[active], chart.bars.end[active]);
  if (width >= 0) pen.outline(x - 1, y - 1, Math.max(width + 1, 5), height + 2, palette.text, 2);
}

function paintBar(scene: Scene, bar: number, y: number, height: number): void {
  const { pen, view, chart, palette } = scene;
  const { bars, report } = chart;
  const [x, span] = pixels(view, bars.start[bar], bars.end[bar]);
  const width = Math.max(span - (span > 4 ? 1 : 0), 2);
  const colour = jobColour(palette, bars.job[bar]);
  const operation = bars.operation[bar];

  if (bars.kind[bar] !== WORK) {
    const inset = Math.round(height * 0.14);
    pen.hatch(x, y + inset, span, height - 2 * inset, palette.muted);
    return;
  }
  // Labels go on the longest stretch of real work.
  let [labelX, labelWidth] = [x, 0];
  for (const [from, size] of width < 6
    ? [[x, width]]
    : stretches(scene, bar, x, width, y + height / 2, colour)) {
    pen.rect(from, y, size, height, colour, 3);
    const visible = Math.min(from + size, view.width) - Math.max(from, view.left);
    if (visible > labelWidth) [labelX, labelWidth] = [Math.max(from, view.left), visible];
  }
  if (report.pinned[operation]) {
    paintPin(scene, labelX + Math.min(8, labelWidth / 2), y + height / 2);
    [labelX, labelWidth] = [labelX + 11, labelWidth - 11];
  }
  if (labelWidth < 16 || height < 12) return;
  const { name, id } = report.jobs[bars.job[bar]];
  const label = [name, id].find((text) => pen.measure(text, LABEL) + 6 <= labelWidth);
  if (label === undefined) return;
  const used = pen.measure(label, LABEL);
  const inset = Math.min(6, (labelWidth - used) / 2);
  const ink = pen.alpha < 1 ? palette.text : palette.ink;
  pen.text(label, labelX + inset, y + height / 2, { ...LABEL, colour: ink });
  if (labelWidth < used + 36) return;
  const step = report.operationName(operation);
  if (used + pen.measure(step, SUBLABEL) + 17 > labelWidth) return;
  pen.text(step, labelX + inset + used + 5, y + height / 2, { ...SUBLABEL, colour: ink });
}

/** Splits a bar at its pauses, and draws the thread that joins the pieces across each. */
function stretches(
  { pen, view, chart }: Scene,
  bar: number,
  x: number,
  width: number,
  middle: number,
  colour: string,
): number[][] {
  const gaps: [number, number][] = [];
  const [from, to] = [
    Math.max(chart.bars.start[bar], view.time(x)),
    Math.min(chart.bars.end[bar], view.time(x + width + 1)),
  ];
  for (const spans of chart.pauses(chart.bars.operation[bar])) {
    eachSpan(spans, from, to, (a, b) => {
      if ((b - a) * view.scale >= 2) gaps.push([view.x(a), view.x(b)]);
    });
  }
  if (!gaps.length) return [[x, width]];
  pen.rect(x, middle - 1, width, 2, colour);
  const pieces: number[][] = [];
  let at = x;
  for (const [gapFrom, gapTo] of gaps.sort((a, b) => a[0] - b[0])) {
    if (gapFrom > at) pieces.push([at, gapFrom - at]);
    at = Math.max(at, gapTo);
  }
  if (at < x + width + 1) pieces.push([at, Math.max(1, x + width - at)]);
  return pieces;
}

export function paintPin({ pen, palette }: Scene, x: number, y: number): void {
  const shape = [
    -3, -6, 3, -6, 2, -4.5, 2, -1.5, 4, 1.5, 0.7, 1.5, 0, 6.5, -0.7, 1.5, -4, 1.5, -2, -1.5, -2, -4.5,
  ];
  pen.polygon(
    shape.map((value, at) => value + (at % 2 ? y : x)),
    palette.ink,
  );
}
