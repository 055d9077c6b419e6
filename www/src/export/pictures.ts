import type { Chart } from '../gantt/chart.js';
import { layOut } from '../gantt/layout.js';
import { CanvasPen } from '../gantt/paint/canvas-pen.js';
import { labelWidth } from '../gantt/paint/labels.js';
import { LEGEND_HEIGHT, paintLegend } from '../gantt/paint/legend.js';
import { paint } from '../gantt/paint/paint.js';
import type { Pen } from '../gantt/paint/pen.js';
import { SvgPen } from '../gantt/paint/svg-pen.js';
import { PAPER } from '../gantt/palette.js';
import { Viewport } from '../gantt/viewport.js';
import type { Report } from '../state/report.js';
import { saveFile } from './files.js';

const WIDTH = 1800;
/** The most that Safari on a phone allows a canvas. */
const [MOST_PIXELS, LONGEST_SIDE] = [16e6, 16_000];

/** A view of the whole plan, whose rows grow to fill `height` if they are few. */
export function wholeView(chart: Chart, width: number, height = 800): Viewport {
  const view = new Viewport();
  view.arrange(chart, width, height, labelWidth(new SvgPen(1, 1, PAPER.font), chart));
  view.height = view.top + view.rowsHeight;
  return view;
}

function draw(pen: Pen, chart: Chart, view: Viewport): void {
  const scene = { pen, chart, view, palette: PAPER, selected: -1, active: -1 };
  paint(scene);
  paintLegend(scene);
}

export function svgOf(chart: Chart, view: Viewport): SVGElement {
  const pen = new SvgPen(view.width, view.height + LEGEND_HEIGHT, PAPER.font);
  draw(pen, chart, view);
  return pen.svg;
}

export function saveSvg(name: string, report: Report): void {
  const chart = layOut(report);
  const svg = svgOf(chart, wholeView(chart, WIDTH));
  saveFile(`${name} Gantt.svg`, new XMLSerializer().serializeToString(svg), 'image/svg+xml');
}

export async function savePng(name: string, report: Report): Promise<void> {
  const chart = layOut(report);
  const view = wholeView(chart, WIDTH);
  const height = view.height + LEGEND_HEIGHT;
  const canvas = document.createElement('canvas');
  const pen = new CanvasPen(canvas);
  pen.begin(
    WIDTH,
    height,
    Math.min(2, LONGEST_SIDE / height, Math.sqrt(MOST_PIXELS / WIDTH / height)),
    PAPER.font,
  );
  draw(pen, chart, view);
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!picture) throw new Error('The chart is too large for a picture. Export it as SVG instead.');
  saveFile(`${name} Gantt.png`, picture, picture.type);
}
