import { css, html, type TemplateResult } from 'lit';
import type { Cause, Explanation } from 'shopwright';
import type { Report } from '../state/report.js';

const CAUSES: Record<Cause, [words: string, colour: string]> = {
  work: ['Work', '#4f83e3'],
  setup: ['Setups', '#a784d9'],
  queue: ['Waiting', '#e5903c'],
  closed: ['Closed time', '#aab3c2'],
  downtime: ['Downtime', '#d95c54'],
  lag: ['Lags and transport', '#56b8a0'],
  link: ['Other jobs it needs', '#c9b23f'],
  release: ['Not yet released', '#7fc0d6'],
  now: ['Not begun by now', '#7fc0d6'],
  pin: ['A pin', '#d987b0'],
  held: ['Held back on purpose', '#8fb873'],
  slack: ['Slack', '#cfc7b8'],
};

export const jobTimeStyles = css`
  .parts {
    display: flex;
    gap: 1px;
    height: 12px;
    overflow: hidden;
    border-radius: 4px;
  }
  .key {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 14px;
    font-size: 12px;
  }
  .key i {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 2px;
  }
`;

/** Where a job's time goes: a bar, its parts in words, and the engine's sentence. */
export function jobTime(report: Report, { parts, text }: Explanation['jobs'][number]): TemplateResult {
  const sums = new Map<string, { colour: string; time: number }>();
  for (const { cause, resource, time } of parts) {
    const [words, colour] = CAUSES[cause];
    const name =
      cause === 'queue' && resource !== null ? `${words} for ${report.resourceName(resource)}` : words;
    sums.set(name, { colour, time: time + (sums.get(name)?.time ?? 0) });
  }
  const shown = [...sums].filter(([, { time }]) => time > 0).sort((a, b) => b[1].time - a[1].time);
  const total = shown.reduce((sum, [, { time }]) => sum + time, 0);
  return html`<p>${text}</p>
    <div class="parts" aria-hidden="true">
      ${shown.map(([name, { colour, time }]) => html`<span title=${name} .style=${`flex: ${(100 * time) / total}; background: ${colour}`}></span>`)}
    </div>
    <ul class="key">
      ${shown.map(([name, { colour, time }]) => html`<li><i .style=${`background: ${colour}`}></i>${name} <span class="muted">${report.clock.duration(time)}</span></li>`)}
    </ul>`;
}
