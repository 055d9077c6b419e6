import { css, html, nothing, type TemplateResult } from 'lit';
import type { Report } from '../state/report.js';
import type { Run } from '../state/run.js';
import type { Session } from '../state/session.js';

import { compact, number } from '../text/numbers.js';
import { standingOf } from '../text/standing.js';
import { icon } from './icons.js';
import { progressChart } from './progress-chart.js';

export const progressStyles = css`
  .progress {
    display: flex;
    gap: 14px;
    min-height: 108px;
    padding: 12px 14px 12px 18px;
    font-size: 12.5px;
  }
  .standing {
    flex: 3 1 0;
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 2px;
    min-width: 0;
  }
  .state {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 7px;
    font-variant-numeric: tabular-nums;
  }
  .state strong {
    font-size: 14px;
    font-weight: 600;
  }
  .state.good .icon {
    color: var(--_good);
    stroke-width: 2;
  }
  .state.bad .icon {
    color: var(--_danger);
  }
  .pulse {
    width: 8px;
    height: 8px;
    margin: 4px;
    border-radius: 50%;
    background: var(--_accent);
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_accent) 20%, transparent);
  }
  .trace {
    flex: 2 1 0;
    display: flex;
    flex-direction: column;
    gap: 4px;
    min-width: 136px;
    margin: 0;
  }
  .trace svg {
    flex: 1 1 0;
    width: 100%;
    min-height: 0;
    border-radius: 6px;
    background: var(--_sunken);
  }
  .trace path {
    fill: none;
    stroke: var(--_muted);
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .trace .best {
    stroke: var(--_accent);
    stroke-width: 2;
  }
  .trace .under {
    fill: var(--_accent);
    opacity: 0.1;
    stroke: none;
  }
  .trace .current {
    opacity: 0.5;
  }
  .trace .bound {
    stroke-dasharray: 3 3;
  }
  .trace figcaption {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 8px;
    color: var(--_muted);
    font-size: 10.5px;
    line-height: 1.2;
    white-space: nowrap;
  }
  .trace figcaption span::before {
    content: '';
    display: inline-block;
    width: 9px;
    margin: 0 3px 3px 0;
    border-top: 1px solid;
  }
  .trace figcaption .best::before {
    border-top: 2px solid var(--_accent);
  }
  .trace figcaption .bound::before {
    border-top-style: dashed;
  }
  @container (max-width: 640px) {
    .progress {
      gap: 8px;
      min-height: 144px;
      padding: 12px 12px 12px 14px;
    }
  }
`;

export function progressView({ run, plan }: Session, report: Report): TemplateResult {
  const objective = (run?.latest ? run : plan?.settings)?.objective ?? report.timeline.objective;
  const standing = standingOf(report, objective, run);
  const { tone, label } = stateOf(report, run);

  return html`<div class="card progress" aria-busy=${run?.running ?? false}>
    <div class="standing">
      <p class="state ${tone}">
        ${tone === 'live' ? html`<span class="pulse"></span>` : icon(tone === 'bad' ? 'alert' : 'check')}
        <strong role="status">${label}</strong>
        <span class="muted">${run ? pace(run) : ''}</span>
      </p>
      <p>${standing.value}</p>
      <p class="muted">${standing.gap}</p>
    </div>
    ${run?.samples.length ? progressChart(run, standing) : nothing}
  </div>`;
}

function stateOf({ violations, schedule }: Report, run: Run | undefined): { tone: string; label: string } {
  if (run?.running && !run.stopped) return { tone: 'live', label: 'Improving' };
  if (violations.length) return { tone: 'bad', label: 'Breaks a rule' };
  if (schedule.status === 'optimal') return { tone: 'good', label: 'Optimal' };
  return { tone: 'good', label: run?.stopped ? 'Stopped' : 'Plan ready' };
}

function pace(run: Run): string {
  const rate = `${compact(Math.round(run.iterationsPerSecond))} iterations/s`;
  if (!run.running || run.stopped)
    return `after ${number(Math.ceil((run.samples.at(-1)?.time ?? 0) * 10) / 10)} s`;
  const left = run.secondsLeft;
  if (left === undefined) return rate;
  return `${left > 90 ? `${Math.round(left / 60)} min` : `${Math.ceil(left)} s`} left · ${rate}`;
}
