import { barBand, pixels, type Scene } from './scene.js';

/** While work is being moved: the rows that can take it light up, the others fade, and its outline follows. */
export function paintCarry(scene: Scene): void {
  const { pen, view, chart, palette, carry } = scene;
  if (!carry || carry.row >= chart.rows.length) return;
  const [first, last] = view.visibleRows();
  for (let row = first; row < last && carry.allowed; row++) {
    const [y, height, isAllowed] = [view.y(row), view.y(row + 1) - view.y(row), carry.allowed.has(row)];
    pen.alpha = isAllowed ? 0.1 : 0.65;
    pen.rect(view.left, y, view.width - view.left, height - 1, isAllowed ? palette.accent : palette.surface);
    pen.alpha = 1;
    if (isAllowed) pen.rect(view.left, y, 3, height - 1, palette.accent);
  }
  const [y, height] = barBand(scene, carry.row);
  const [x, span] = pixels(view, carry.start, carry.start + carry.length);
  const colour = carry.isRefused ? palette.danger : palette.accent;
  pen.alpha = 0.35;
  pen.rect(x, y, Math.max(span, 4), height, colour, 3);
  pen.alpha = 1;
  pen.outline(x, y, Math.max(span, 4), height, colour, 2);

  const style = { colour: palette.surface, size: 11, bold: true };
  const text = carry.isRefused ? 'Not here' : chart.report.clock.moment(carry.start);
  const width = pen.measure(text, style) + 12;
  const [left, top] = [
    Math.max(view.left, Math.min(x, view.width - width)),
    y - 20 < view.top ? y + height + 3 : y - 20,
  ];
  pen.rect(left, top, width, 17, colour, 3);
  pen.text(text, left + 6, top + 9, style);
}
