import { ticksInView } from '../ticks.js';
import { paintAxis, paintGrid } from './axis.js';
import { paintBackdrop } from './backdrop.js';
import { paintActive, paintBars } from './bars.js';
import { paintCarry } from './carry.js';
import { paintLabels } from './labels.js';
import { paintLinks } from './links.js';
import { paintLoad } from './load.js';
import { paintDueDates, paintLimits } from './marks.js';
import type { Scene } from './scene.js';

/** Draws one frame, back to front. Only the rows and the time in view cost anything. */
export function paint(scene: Scene): void {
  const { pen, view, chart, palette } = scene;
  const { left, top, width, height } = view;
  const ticks = ticksInView(chart.report.clock, view);
  const [first, last] = view.visibleRows();
  pen.rect(0, 0, width, height, palette.surface);
  pen.clip(left, top, width - left, height - top, () => {
    paintGrid(scene, ticks);
    for (let row = first; row < last; row++) {
      paintBackdrop(scene, row);
      if (chart.rows[row].load) paintLoad(scene, row);
      else paintBars(scene, row);
    }
    paintLinks(scene);
    paintActive(scene);
    paintLimits(scene);
    paintCarry(scene);
  });
  pen.clip(0, top, left, height - top, () => paintLabels(scene, first, last));
  paintAxis(scene, ticks);
  pen.clip(left, 0, width - left, top, () => paintDueDates(scene));
}
