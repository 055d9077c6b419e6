import { rowOfBar } from '../chart.js';
import { barBand, type Scene } from './scene.js';

/** An arrow from the end of each bar to the one that waits for it: along its row, and then up or down. */
export function paintLinks(scene: Scene): void {
  const { pen, view, chart, palette, links = [] } = scene;
  const x = (time: number): number =>
    Math.round(Math.max(view.left - 20, Math.min(view.width + 20, view.x(time))));
  for (const [from, to] of links) {
    const [[top, height], [target, room]] = [from, to].map((bar) =>
      barBand(scene, rowOfBar(chart.bars, bar)),
    );
    const [left, y] = [x(chart.bars.end[from]), Math.round(top + height / 2)];
    const right = x(chart.bars.start[to]) + (target === top ? 0 : 4);
    if (right > left) pen.rect(left, y, right - left, 1, palette.text);
    if (target === top) {
      if (right > left + 5) pen.polygon([right, y + 0.5, right - 5, y - 3, right - 5, y + 4], palette.text);
      continue;
    }
    const [edge, tip, back] = target > top ? [top + height, target, -5] : [top, target + room, 5];
    const start = right > left ? y : edge;
    pen.rect(right, Math.min(start, tip), 1, Math.abs(tip - start), palette.text);
    pen.polygon([right + 0.5, tip, right - 3, tip + back, right + 4, tip + back], palette.text);
  }
}
