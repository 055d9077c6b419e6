import { eachSpan, WORK } from '../chart.js';
import { jobColour } from '../palette.js';
import { pixels, type Scene } from './scene.js';

const LABEL = { size: 11, bold: true, colour: '' };
const SUBLABEL = { size: 11, colour: '' };
/** Flat `x, y` pairs around its middle. */
const PIN = [
  -3, -6, 3, -6, 2, -4.5, 2, -1.5, 4, 1.5, 0.7, 1.5, 0, 6.5, -0.7, 1.5, -4, 1.5, -2, -1.5, -2, -4.5,
];

/** One bar: a setup is striped, work is in its job's colour, and a thread runs across each pause. */
export function paintBar(scene: Scene, bar: number, y: number, height: number): void {
  const { pen, view, chart, palette } = scene;
  const { bars, report } = chart;
  const [x, span] = pixels(view, bars.start[bar], bars.end[bar]);
  const isWork = bars.kind[bar] === WORK;
  if (!isWork && span < 1) return;
  const end = x + Math.max(span - (span > 4 ? 1 : 0), isWork ? 2 : 1);
  const colour = isWork
    ? (scene.colour?.(bars.operation[bar], palette) ?? jobColour(palette, bars.job[bar]))
    : palette.muted;
  const inset = Math.round(height * 0.14);
  const middle = y + height / 2;
  // The label goes on the longest stretch of work in view.
  let [at, labelX, room] = [x, x, 0];
  const workUpTo = (to: number): void => {
    if (to <= at) return;
    if (isWork) pen.rect(at, y, to - at, height, colour, 3);
    else pen.hatch(at, y + inset, to - at, height - 2 * inset, colour);
    const visible = Math.min(to, view.width) - Math.max(at, view.left);
    if (visible > room) [labelX, room] = [Math.max(at, view.left), visible];
  };
  for (const [from, to] of span < 6 ? [] : pausesOf(scene, bar)) {
    if (to <= at) continue;
    workUpTo(from);
    pen.rect(Math.max(at, from), middle - 1, to - Math.max(at, from), isWork ? 2 : 1, colour);
    at = to;
  }
  workUpTo(Math.max(end, at + 1));
  if (!isWork) return;

  if (report.pinned[bars.operation[bar]]) {
    paintPin(scene, labelX + Math.min(8, room / 2), middle);
    [labelX, room] = [labelX + 11, room - 11];
  }
  if (room >= 16 && height >= 12) paintLabel(scene, bar, labelX, middle, room);
}

export function paintPin({ pen, palette }: Scene, x: number, y: number): void {
  const points = PIN.map((value, at) => value + (at % 2 ? y : x));
  pen.polygon(points, palette.ink);
}

/** In pixels, from left to right. Those of different resources may overlap. */
function pausesOf({ view, chart }: Scene, bar: number): [number, number][] {
  const found: [number, number][] = [];
  const [from, to] = [Math.max(chart.bars.start[bar], view.from), Math.min(chart.bars.end[bar], view.to)];
  for (const spans of chart.pauses(bar)) {
    eachSpan(spans, from, to, (a, b) => {
      if (view.x(b) - view.x(a) >= 2) found.push([view.x(a), view.x(b)]);
    });
  }
  return found.sort((a, b) => a[0] - b[0]);
}

/** The job's name, or its id, or the order number that ends the id; and the operation if there is room. */
function paintLabel({ pen, chart, palette }: Scene, bar: number, x: number, y: number, room: number): void {
  const { report, bars } = chart;
  const step = (): string => report.operationName(bars.operation[bar]);
  // In a job's own row, or a project of one job, only the operation tells bars apart.
  const { name, id } =
    report.jobs.length > 1 && chart.by === 'resource' ? report.jobs[bars.job[bar]] : { name: '', id: step() };
  const label = [name, id, /\d{3,}$/.exec(id)?.[0]].find(
    (text) => text && pen.measure(text, LABEL) + 4 <= room,
  );
  if (!label) return;
  const used = pen.measure(label, LABEL);
  const left = x + Math.min(6, (room - used) / 2);
  const colour = pen.alpha < 1 ? palette.text : palette.ink;
  pen.text(label, left, y, { ...LABEL, colour });
  if (label !== name || room < used + 36) return;

  if (used + pen.measure(step(), SUBLABEL) + 17 <= room)
    pen.text(step(), left + used + 5, y, { ...SUBLABEL, colour });
}
