import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Problem, Timeline } from 'shopwright';
import { aimsFor, sameObjective, type Aim } from '../state/aims.js';
import { DEFAULT_TIME_LIMIT, operationCount } from '../state/plan.js';
import type { Session } from '../state/session.js';
import { objectiveWords } from '../text/measures.js';
import { count, number } from '../text/numbers.js';
import type { Context } from './context.js';
import { exportMenu } from './export-menu.js';
import { chooseFiles, filePicker } from './file-picker.js';
import { historyButtons } from './history.js';
import { icon } from './icons.js';

const TIME_LIMITS = [2, 10, 30, 60, 300, 600];

export const headerStyles = css`
  .header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 10px 8px;
  }
  .title {
    flex: 1 1 260px;
    min-width: 0;
  }
  .title h2 {
    overflow: hidden;
    font-size: 20px;
    font-weight: 650;
    letter-spacing: -0.015em;
    line-height: 1.3;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .title p {
    font-size: 13px;
  }
  .actions {
    display: flex;
    gap: 8px;
    min-width: 0;
  }
  .field {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
  }
  .field span,
  .field .icon {
    position: absolute;
    color: var(--_muted);
    pointer-events: none;
  }
  .field span {
    left: 12px;
  }
  .field .icon {
    right: 9px;
  }
  .field select {
    width: 100%;
    padding: 0 30px 0 46px;
    font-weight: 550;
    text-overflow: ellipsis;
    appearance: none;
  }
  .field.time select {
    padding-left: 41px;
  }
  .run {
    min-width: 118px;
  }
  @container (max-width: 640px) {
    .title {
      flex-basis: 140px;
    }
    .actions.solving {
      order: 1;
      width: 100%;
    }
    .field.aim {
      flex: 1;
    }
    .field.time {
      flex: none;
    }
    .field span,
    .roomy {
      position: absolute;
      clip-path: inset(50%);
    }
    .field select,
    .field.time select {
      padding: 0 26px 0 10px;
    }
    .field .icon {
      right: 6px;
    }
    .run {
      min-width: 96px;
    }
    .run .icon {
      display: none;
    }
  }
`;

export function headerView(context: Context): TemplateResult | typeof nothing {
  const { session, intake, readonly, load } = context;
  const { plan, backdrop } = session;
  if (!plan || !backdrop) return nothing;
  const { problem } = plan;
  const size = (): string =>
    [
      count(problem.jobs.length, 'job'),
      count(operationCount(problem), 'operation'),
      count(problem.resources.length, 'resource'),
    ].join(' · ');
  const toggleEvents = (): void =>
    session.aside === 'events' ? session.closeAside() : session.show('events');
  return html`<div class="header">
    <div class="title">
      <h2>${plan.name}</h2>
      <p class="muted">
        ${guard([problem], size)}
        ${intake.source && !readonly ? html`· <button class="link" @click=${() => intake.showReview(intake.source)}>Review columns</button>` : nothing}
      </p>
    </div>
    ${
      readonly
        ? nothing
        : html`<div class="actions solving">
            ${aimField(session, problem, backdrop.timeline)} ${timeField(session)} ${runButton(session)}
          </div>`
    }
    ${
      readonly
        ? nothing
        : html`<div class="actions day">
            <button aria-expanded=${session.aside === 'events'} @click=${toggleEvents}>
              ${icon('clock')} Replan…
            </button>
          </div>`
    }
    <div class="actions">
      ${readonly ? nothing : historyButtons(session)}
      ${
        readonly
          ? nothing
          : html`<button @click=${chooseFiles}>${icon('open')}<span class="roomy">Open</span></button
              >${filePicker(load)}`
      }
      ${exportMenu(session)}
    </div>
  </div>`;
}

/** Finding the aims reads every operation, and the header is drawn at each report of progress. */
const knownAims = new WeakMap<Problem, Aim[]>();

function aimField(session: Session, problem: Problem, timeline: Timeline): TemplateResult {
  if (!knownAims.has(problem)) knownAims.set(problem, aimsFor(problem, timeline));
  const aims = [...(knownAims.get(problem) ?? [])];
  const chosen =
    (session.run?.running ? session.run : session.plan?.settings)?.objective ?? timeline.objective;
  let at = aims.findIndex(({ objective }) => sameObjective(objective, chosen));
  if (at < 0) at = aims.push({ label: 'As given', objective: chosen }) - 1;
  const choose = (event: Event): void => {
    const { objective } = aims[(event.target as HTMLSelectElement).selectedIndex];
    session.improve({ objective: sameObjective(objective, timeline.objective) ? undefined : objective });
  };
  return html`<label class="field aim" title=${objectiveWords(chosen)}>
    <span>Aim</span>
    <select @change=${choose}>
      ${aims.map(({ label }, index) => html`<option .selected=${live(index === at)}>${label}</option>`)}
    </select>
    ${icon('down')}
  </label>`;
}

function timeField(session: Session): TemplateResult {
  const chosen = session.plan?.settings.timeLimit ?? DEFAULT_TIME_LIMIT;
  const limits = [...new Set([...TIME_LIMITS, chosen])].sort((a, b) => a - b);
  const choose = (event: Event): void => {
    session.adjust({ timeLimit: limits[(event.target as HTMLSelectElement).selectedIndex] });
    if (session.run?.running) session.improve();
  };
  return html`<label class="field time" title="How long to search">
    <span>For</span>
    <select aria-label="Search for" @change=${choose}>
      ${limits.map(
        (limit) =>
          html`<option .selected=${live(limit === chosen)}>
            ${limit < 60 ? `${number(limit)} s` : `${number(limit / 60)} min`}
          </option>`,
      )}
    </select>
    ${icon('down')}
  </label>`;
}

/** One button throughout, so that it keeps the keyboard's focus. */
function runButton(session: Session): TemplateResult {
  const { run, plan } = session;
  const running = run?.running && !run.stopped;
  return html`<button class="primary run" @click=${() => (running ? run.stop() : session.improve())}>
    ${icon(running ? 'stop' : 'play')} ${running ? 'Stop' : plan?.schedule ? 'Continue' : 'Solve'}
  </button>`;
}
