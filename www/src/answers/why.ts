import { html, nothing, type TemplateResult } from 'lit';
import { define } from '../define.js';
import { count } from '../text/numbers.js';
import { ExplainingPanel, type Explained } from './explained.js';
import { jobTime, jobTimeStyles } from './job-time.js';

/** Why the selected operation starts when it does, and where its job's time goes. */
class Why extends ExplainingPanel {
  static override styles = [ExplainingPanel.styles, jobTimeStyles];
  private lit?: Explained;

  protected override render(): TemplateResult {
    const { session } = this;
    const { job, op, batch } = session.selection ?? {};
    if (job === undefined) return html`<p class="muted">Select an operation or a job.</p>`;
    const isPlanned = (session.report?.find(session.selection) ?? -1) >= 0;
    return this.explained(isPlanned ? { job, op, batch } : { job }, (explained) => {
      const { report, operation, jobs } = explained;
      const line = report.jobs.find(({ id }) => id === jobs[0]?.job);
      if (this.lit !== explained && line?.id === job) this.light(explained);
      return html`<div class="stack">
        ${
          operation
            ? html`<h3>Why here?</h3>
                <p>${operation.text}</p>`
            : nothing
        }
        ${
          line
            ? html`<h3>
                  ${line.state === 'late' ? `Why is ${line.name} late?` : `Where the time of ${line.name} goes`}
                </h3>
                ${jobTime(report, jobs[0])}`
            : nothing
        }
        ${line?.state === 'late' ? html`<button class="primary" @click=${() => session.askForCure()}>What would fix it?</button>` : nothing}
      </div>`;
    });
  }

  private light(explained: Explained): void {
    this.lit = explained;
    const { session } = this;
    const { report, operation } = explained;
    const own = report.work(report.find(session.selection));
    if (!own || !operation?.criticalSet.length) return;
    const label = `Lit: this operation, and the ${count(operation.criticalSet.length, 'operation')} it has to wait for.`;
    queueMicrotask(() => session.highlight([own, ...operation.criticalSet], label));
  }
}

define('shopwright-why', Why);
