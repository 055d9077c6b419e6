import { marksOf, type Mark } from '../key.js';
import { paintPin } from './bar.js';
import { paintDueMark } from './marks.js';
import type { Scene } from './scene.js';

export const LEGEND_HEIGHT = 34;

/** Below the chart of a picture or a printed page, which has no page around it to explain the marks. */
export function paintLegend(scene: Scene): void {
  const { pen, view, chart, palette } = scene;
  const style = { colour: palette.muted, size: 11 };
  const middle = view.height + LEGEND_HEIGHT / 2;
  pen.rect(0, view.height, view.width, LEGEND_HEIGHT, palette.surface);
  let x = 14;
  for (const [mark, name] of marksOf(chart)) {
    paintSample(scene, mark, x, middle - 6);
    pen.text(name, x + 24, middle, style);
    x += pen.measure(name, style) + 42;
  }
  const broken = chart.report.violations.length;
  if (broken)
    pen.text('This plan breaks a rule', view.width - 14, middle, {
      ...style,
      colour: palette.danger,
      bold: true,
      align: 'right',
    });
}

function paintSample(scene: Scene, mark: Mark, x: number, y: number): void {
  const { pen, palette } = scene;
  const { dense } = palette;
  switch (mark) {
    case 'setup':
      return pen.hatch(x, y, 18, 12, palette.muted);
    case 'closed':
      return pen.rect(x, y, 18, 12, palette.closed);
    case 'down':
      return pen.hatch(x, y, 18, 12, palette.warn, true);
    case 'pin':
      return paintPin(scene, x + 13, y + 6);
    case 'due':
    case 'missed':
      return paintDueMark(scene, x + 13, y + 10, mark === 'missed');
    case 'speed':
      pen.rect(x, y, 18, 12, palette.sunken);
      return pen.rect(x, y, 18, 1, palette.warn);
    case 'load':
      pen.rect(x + 6, y, 6, 12, dense);
      return pen.rect(x, y + 7, 18, 5, dense);
    case 'pause':
      pen.rect(x, y, 5, 12, dense);
      pen.rect(x + 13, y, 5, 12, dense);
      return pen.rect(x, y + 5, 18, 2, dense);
    case 'late':
      pen.rect(x, y, 18, 9, dense);
      return pen.rect(x, y + 10, 18, 2, palette.danger);
  }
}
