import { html, nothing, type TemplateResult } from 'lit';
import { conflicts, type Conflict } from 'shopwright';
import { define } from '../define.js';
import { TrialPanel } from './trial.js';

/** Which hard limits keep a plan from being valid. */
class Conflicts extends TrialPanel<Conflict> {
  protected override render(): TemplateResult {
    const { answer } = this;
    const find = (): void =>
      this.ask('Looking for the conflict…', ({ problem, schedule }, watch) =>
        conflicts(problem, schedule, watch),
      );
    return html`<div class="stack">
      <h3>Why does it break a rule?</h3>
      ${answer ? this.verdict(answer) : html`<div class="row"><button class="primary" ?disabled=${this.task !== undefined} @click=${find}>Find the conflict</button></div>`}
      ${this.status()}
    </div>`;
  }

  private verdict({ limits, proved, schedule }: Conflict): TemplateResult {
    if (schedule) {
      return html`<ul class="items">
        <li>
          <p>There is a plan that keeps every rule after all.</p>
          ${this.adopter('Use it', 'Keep every rule', { schedule })}
        </li>
      </ul>`;
    }
    if (limits.length === 0)
      return html`<p class="note">
        No pin, deadline, lag or horizon is at fault. Continue solves the plan again.
      </p>`;
    const [these, relax] =
      limits.length > 1 ? ['these together', 'Relax at least one.'] : ['this', 'Relax it.'];
    return html`<p>
        <strong
          >${proved ? `Proved: no plan keeps ${these}.` : `No plan was found that keeps ${these}, though one may exist.`}</strong
        >
        ${relax}
      </p>
      <ul class="items">
        ${limits.map(
          ({ text, job, op }) =>
            html`<li>
              <p>${text.charAt(0).toUpperCase() + text.slice(1)}</p>
              ${job === null ? nothing : html`<button @click=${() => this.reveal(job, op)}>Show</button>`}
            </li>`,
        )}
      </ul>`;
  }

  private reveal(job: string, op: string | null): void {
    this.session.select(op === null ? { job } : { job, op });
    this.session.show('gantt');
  }
}

define('shopwright-conflicts', Conflicts);
