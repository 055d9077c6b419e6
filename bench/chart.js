// Draws quality against time.

import { FIRST_SECOND } from './report.js';

const [WIDTH, HEIGHT] = [720, 400];
const PLOT = { left: 64, right: WIDTH - 24, top: 52, bottom: HEIGHT - 48 };
const COLOURS = ['#1f6feb', '#c2570c'];
/** 1, 2 and 5 times the powers of ten. */
const ROUND = [-2, -1, 0, 1, 2, 3, 4].flatMap((power) =>
  [1, 2, 5].map((digit) => Number(`${digit}e${power}`)),
);

/** @type {(x: number, y: number, anchor: string, words: string, colour?: string) => string} */
const text = (x, y, anchor, words, colour = '#444') =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}" fill="${colour}">${words}</text>`;

/**
 * An SVG image. Both axes are logarithmic, but the gap's is straight near 0, which it may cross.
 * @param {import('./report.js').Curve[]} curves
 * @param {number} timeLimit
 */
export function chart(curves, timeLimit) {
  const gaps = curves.flatMap(({ points }) => points.map(([, gap]) => gap));
  const [low, high] = [Math.min(0, ...gaps), 1.2 * Math.max(1, ...gaps)];
  const x = (/** @type {number} */ seconds) =>
    PLOT.left +
    ((PLOT.right - PLOT.left) * Math.log(seconds / FIRST_SECOND)) / (Math.log(timeLimit / FIRST_SECOND) || 1);
  const y = (/** @type {number} */ gap) =>
    PLOT.bottom -
    ((PLOT.bottom - PLOT.top) * (Math.asinh(gap) - Math.asinh(low))) / (Math.asinh(high) - Math.asinh(low));

  const levels = ROUND.filter((gap) => gap >= 0.5).flatMap((gap) => [gap, -gap]);
  const rows = [0, ...levels]
    .filter((gap) => low <= gap && gap <= high)
    .flatMap((gap) => [
      `<path d="M${PLOT.left} ${y(gap).toFixed(1)}H${PLOT.right}" stroke="${gap === 0 ? '#888' : '#e4e4e4'}"/>`,
      text(PLOT.left - 8, y(gap) + 4, 'end', `${gap}%`),
    ]);
  const columns = ROUND.filter((seconds) => FIRST_SECOND <= seconds && seconds <= timeLimit).flatMap(
    (seconds) => [
      `<path d="M${x(seconds).toFixed(1)} ${PLOT.top}V${PLOT.bottom}" stroke="#e4e4e4"/>`,
      text(x(seconds), PLOT.bottom + 18, 'middle', String(seconds)),
    ],
  );
  const lines = curves.flatMap(({ label, points }, index) => {
    const corners = points.map(([seconds, gap]) => `${x(seconds).toFixed(1)},${y(gap).toFixed(1)}`).join(' ');
    return [
      `<polyline points="${corners}" fill="none" stroke="${COLOURS[index]}" stroke-width="2.5"/>`,
      text(PLOT.right, 22 + 18 * index, 'end', label, COLOURS[index]),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    '<title>Mean gap to the reference against time</title>',
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(PLOT.left, 32, 'start', 'Mean gap to the reference; lower is better'),
    text((PLOT.left + PLOT.right) / 2, HEIGHT - 10, 'middle', 'Seconds'),
    ...rows,
    ...columns,
    ...lines,
    '</svg>\n',
  ].join('\n');
}
