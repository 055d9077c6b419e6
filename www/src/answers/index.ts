import { css, html, nothing, type TemplateResult } from 'lit';
import { define } from '../define.js';
import { count, percent } from '../text/numbers.js';
import './conflicts.js';
import { ExplainingPanel, type Explained } from './explained.js';
import { jobTime, jobTimeStyles } from './job-time.js';
import './promise.js';
import './remedies.js';

const [FIRST_JOBS, MORE_JOBS, MOST_RESOURCES] = [3, 20, 6];

const styles = css`
  .columns > .page {
    padding: 0;
    min-width: 0;
  }
  .late > li {
    gap: 6px;
    padding: 10px 0;
    border-top: 1px solid var(--_line);
  }
`;

/** Why jobs are late, where the bottleneck is, what would help, and what can be promised. */
class Answers extends ExplainingPanel {
  static override styles = [ExplainingPanel.styles, jobTimeStyles, styles];
  static override properties = { listed: { state: true } };
  declare private listed?: number;

  protected override render(): TemplateResult {
    const { session, readonly } = this;
    return html`<div class="page">
      <div class="columns">
        <div class="page">
          ${session.report?.violations.length ? html`<shopwright-conflicts .session=${session} .readonly=${readonly}></shopwright-conflicts>` : nothing}
          ${this.explained({}, (explained) => html`${bottlenecks(explained)}${this.lateJobs(explained)}`)}
        </div>
        <div class="page">
          <shopwright-remedies .session=${session} .readonly=${readonly}></shopwright-remedies>
          <shopwright-promise .session=${session} .readonly=${readonly}></shopwright-promise>
        </div>
      </div>
    </div>`;
  }

  private lateJobs({ report, jobs }: Explained): TemplateResult {
    const late = jobs.filter(({ lateness }) => (lateness ?? 0) > 0);
    const { listed = FIRST_JOBS } = this;
    return html`<div class="stack">
      <h3>Why late?</h3>
      ${
        late.length
          ? html`<ul class="late">
              ${late.slice(0, listed).map((job) => html`<li class="stack">${jobTime(report, job)}</li>`)}
            </ul>`
          : html`<p class="muted">No job is late.</p>`
      }
      ${late.length > listed ? html`<div class="row"><button @click=${() => (this.listed = listed + MORE_JOBS)}>${count(late.length - listed, 'more late job')}</button></div>` : nothing}
    </div>`;
  }
}

function bottlenecks({ report, bottlenecks: all }: Explained): TemplateResult {
  const { clock } = report;
  const cause = all.some(({ lateness }) => lateness > 0) ? 'lateness' : 'makespan';
  return html`<div class="stack">
    <h3>Where is the bottleneck?</h3>
    <div class="wide" tabindex="0" role="group" aria-label="Bottlenecks">
      <table>
        <thead>
          <tr>
            <th>Resource</th>
            <th>${cause === 'lateness' ? 'Lateness from its queue' : 'Part of the total length'}</th>
            <th>In use</th>
            <th>Setups</th>
            <th>Idle</th>
          </tr>
        </thead>
        <tbody>
          ${all.slice(0, MOST_RESOURCES).map(
            (each) =>
              html`<tr>
                <th scope="row">${report.resourceName(each.resource)}</th>
                <td>${each[cause] ? clock.duration(each[cause]) : '–'}</td>
                <td>${each.utilisation === null ? '–' : percent(each.utilisation)}</td>
                <td>${percent(each.setupShare)}</td>
                <td>${each.idle === null ? '–' : clock.duration(each.idle)}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </div>`;
}

define('shopwright-answers', Answers);
