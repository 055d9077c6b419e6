import { html, type TemplateResult } from 'lit';
import { explain, type Explanation, type Question } from 'shopwright';
import { Latest } from '../panels/latest.js';
import { Panel } from '../panels/panel.js';
import { aimed } from '../state/plan.js';
import type { Report } from '../state/report.js';

export interface Explained extends Explanation {
  /** The plan that was asked about, which a running solve may have improved on since. */
  readonly report: Report;
}

/** A panel that shows the engine's explanation of the open plan. */
export abstract class ExplainingPanel extends Panel {
  private readonly latest = new Latest<Explained>(this);

  protected explained(question: Question, draw: (explained: Explained) => TemplateResult): TemplateResult {
    const { plan, report } = this.session;
    const answer =
      plan &&
      report &&
      this.latest.ask([report, JSON.stringify(question)], async () => ({
        ...(await explain(aimed(plan), report.schedule, question)),
        report,
      }));
    return answer
      ? draw(answer)
      : html`<p class="page muted" role="status">${this.latest.fault ?? 'Looking at the plan…'}</p>`;
  }
}
