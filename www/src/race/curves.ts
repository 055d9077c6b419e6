import { css, html, svg, type TemplateResult } from 'lit';
import { number } from '../text/numbers.js';

/** A method's best value over time. */
export interface Curve {
  readonly name: string;
  readonly points: readonly (readonly [seconds: number, value: number])[];
}

const COLOURS = [
  'var(--_muted)',
  'var(--_accent)',
  '#d9822b',
  '#2e9e7b',
  '#b060c9',
  '#d1495b',
  '#9a8c1e',
  '#2b9cb8',
];
const DASHES = ['2 4', '', '8 3', '4 3', '10 3 2 3'];
const SIZE = 100;

export const curveStyles = css`
  .plot {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 8px;
    margin: 0;
    color: var(--_muted);
    font-size: 11.5px;
  }
  .plot > svg {
    width: 100%;
    height: 220px;
    border-radius: 6px;
    background: var(--_sunken);
  }
  .scale {
    display: flex;
    justify-content: space-between;
  }
  .scale.up {
    flex-direction: column;
    padding: 4px 0;
    text-align: right;
  }
  .plot path,
  .sample path {
    fill: none;
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  .sample {
    width: 26px;
    height: 8px;
    margin-right: 6px;
  }
`;

function line(at: number, path: string): TemplateResult {
  return svg`<path d=${path} .style=${`stroke: ${COLOURS[at % COLOURS.length]}`} stroke-dasharray=${DASHES[at % DASHES.length]} />`;
}

/** The look of the curve with this index, for a legend. */
export function sample(at: number): TemplateResult {
  return html`<svg class="sample" viewBox="0 0 26 8" aria-hidden="true">${line(at, 'M0 4H26')}</svg>`;
}

/** All curves on one chart, which is cut off a little above the worst result. */
export function curvesView(
  curves: readonly Curve[],
  seconds: number,
  spell: (value: number) => string,
): TemplateResult {
  const ends = curves.flatMap(({ points }) => points.slice(-1).map(([, value]) => value));
  const [low, high] = ends.length ? [Math.min(...ends), Math.max(...ends)] : [0, 0];
  const x = (time: number): string => Math.min(SIZE, (SIZE * time) / seconds).toFixed(2);
  const y = (value: number): string =>
    Math.max(-5, high > low ? 94 - (88 * (value - low)) / (high - low) : value > low ? -5 : 94).toFixed(2);
  const path = ({ points }: Curve): string =>
    points.length
      ? `${points.map(([time, value], at) => (at ? `H${x(time)}V${y(value)}` : `M${x(time)} ${y(value)}`)).join('')}H${SIZE}`
      : '';
  return html`<figure class="plot">
    <div class="scale up"><span>${high > low ? spell(high) : ''}</span><span>${spell(low)}</span></div>
    <svg
      viewBox="0 0 ${SIZE} ${SIZE}"
      preserveAspectRatio="none"
      role="img"
      aria-label="Each method's best value over time"
    >
      ${curves.map((curve, at) => line(at, path(curve)))}
    </svg>
    <span></span>
    <div class="scale"><span>0 s</span><span>Lower is better</span><span>${number(seconds)} s</span></div>
  </figure>`;
}
