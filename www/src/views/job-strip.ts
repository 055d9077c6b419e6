import { css, html, nothing, type TemplateResult } from 'lit';
import type { Report } from '../state/report.js';
import { jobOutcome } from '../text/jobs.js';
import { number } from '../text/numbers.js';

/** A job of a project may have thousands of operations, and the chart shows them all. */
const MOST_STEPS = 100;

export const jobStripStyles = css`
  .job {
    flex: none;
    max-width: 45%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .job strong {
    margin-right: 6px;
    font-size: 13px;
    font-weight: 600;
  }
  .job .late {
    color: var(--_danger);
    font-weight: 550;
  }
  .steps {
    flex: 1;
    display: flex;
    gap: 6px;
    margin: 0;
    padding: 0;
    overflow-x: auto;
    list-style: none;
    scrollbar-width: none;
  }
  .steps li {
    position: relative;
    padding: 4px 9px;
    border-radius: 6px;
    background: var(--_sunken);
    white-space: nowrap;
  }
`;

/** The selected job and its operations, in words. */
export function jobStrip(report: Report, index: number): TemplateResult {
  const { clock, operations } = report;
  const job = report.jobs[index];
  const steps = report.operationsOf(index);
  const outcome =
    job.due === null && job.state === 'planned' ? `ends ${clock.moment(job.end)}` : jobOutcome(report, job);
  return html`<p class="job">
      <strong>${job.name}</strong> <span class=${job.state === 'late' ? 'late' : 'muted'}>${outcome}</span>
    </p>
    <ol class="steps" tabindex="0" aria-label="Operations of ${job.name}">
      ${steps.slice(0, MOST_STEPS).map((at) => {
        const { uses, start, end } = operations[at];
        return html`<li>
          ${report.operationName(at)}
          <span class="muted"
            >${[uses.map(report.useName).join(', '), clock.moment(start)].filter(Boolean).join(' · ')}</span
          >
          <span class="hidden">to ${clock.moment(end)}</span>
        </li>`;
      })}
      ${steps.length > MOST_STEPS ? html`<li>and ${number(steps.length - MOST_STEPS)} more</li>` : nothing}
    </ol>`;
}
