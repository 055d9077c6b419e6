import { html, nothing, type TemplateResult } from 'lit';
import type { Run } from '../state/run.js';
import type { Standing } from '../text/standing.js';

/** The chart is drawn in a square of this size and stretched to fit. */
const SIZE = 100;
const INSET = 10;

/** The best and the current value over time, above the bound. */
export function progressChart(run: Run, standing: Standing): TemplateResult {
  const { samples, running, timeLimit, offset } = run;
  const { level, value, floor } = standing;
  const last = samples[samples.length - 1];
  const bests = samples.map(({ best }) => best[level]);
  const least = Math.min(...bests);
  // A little above the first plan, for the current value to wander in.
  const high = Math.max(...bests, least + Math.abs(least) * 0.02);
  // A bound far below would flatten the curve; the words beside the chart still give it.
  const near = standing.bound !== null && least - standing.bound <= 4 * (high - least);
  const bound = near ? standing.bound : null;
  const low = Math.min(bound ?? least, least);
  const [from, to] = [
    samples[0].time,
    running && timeLimit ? Math.max(offset + timeLimit, last.time) : last.time,
  ];
  const x = (time: number): string => (to > from ? (SIZE * (time - from)) / (to - from) : SIZE).toFixed(2);
  const y = (height: number): string => {
    const share = high > low ? (height - low) / (high - low) : 0.5;
    return Math.max(1, Math.min(SIZE - 1, SIZE - INSET - share * (SIZE - 2 * INSET))).toFixed(2);
  };

  const best = `M0 ${y(bests[0])}${samples.map(({ time }, at) => `H${x(time)}V${y(bests[at])}`).join('')}`;
  const current = `M${samples.map((sample) => `${x(sample.time)} ${y(sample.current[level])}`).join('L')}`;
  return html`<figure class="trace">
    <svg
      viewBox="0 0 ${SIZE} ${SIZE}"
      preserveAspectRatio="none"
      role="img"
      aria-label="Progress of the search. ${value}"
    >
      <path class="under" d="${best}V${SIZE}H0Z" />
      <path class="bound" d=${bound === null ? '' : `M0 ${y(bound)}H${SIZE}`} />
      <path class="current" d=${current} />
      <path class="best" d=${best} />
    </svg>
    <figcaption aria-hidden="true">
      <span class="best">best</span
      ><span>current</span>${floor ? html`<span class="bound">${floor}</span>` : nothing}
    </figcaption>
  </figure>`;
}
