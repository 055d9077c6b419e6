import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Report } from '../state/report.js';
import { count } from '../text/numbers.js';
import type { Context } from './context.js';
import { notice } from './notice.js';

/** What is being opened, what went wrong, what the plan breaks or leaves out, and what was assumed. */
export function noticesView({ session, intake }: Context): TemplateResult {
  const { fault, notes, report } = session;
  const { busy } = intake;

  return html`
    ${busy === undefined ? nothing : html`<p class="busy" role="status">Opening…</p>`}
    ${
      fault
        ? notice({
            tone: 'danger',
            urgent: true,
            title: fault.title,
            lines: fault.issues,
            dismiss: () => session.dismiss('fault'),
          })
        : nothing
    }
    ${guard([report], () => (report ? shortfalls(report, () => session.show('answers')) : nothing))}
    ${
      notes.length
        ? notice({
            tone: 'info',
            title: 'How the file was read',
            lines: notes.map((message) => ({ message })),

            dismiss: () => session.dismiss('notes'),
          })
        : nothing
    }
  `;
}

function shortfalls({ violations, jobs }: Report, act: () => void): TemplateResult {
  const dropped = jobs.filter((job) => job.state === 'dropped');
  const broken = `This plan breaks ${count(violations.length, 'rule')}.`;
  return html`${violations.length ? notice({ tone: 'danger', title: broken, lines: violations, action: { label: 'Why?', act } }) : nothing}
  ${
    dropped.length
      ? notice({
          tone: 'warn',
          title: `${count(dropped.length, 'job')} left out`,
          lines: [{ message: dropped.map((job) => job.name).join(', ') }],
        })
      : nothing
  }`;
}
