import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Problem, Schedule } from 'shopwright';
import { withValue } from '../edits/paths.js';
import { Panel, type Watch } from '../panels/panel.js';
import { aimed, type Plan } from '../state/plan.js';

export interface Basis {
  readonly plan: Plan;
  /** With the objective that the user chose. */
  readonly problem: Problem;
  readonly schedule: Schedule;
}

/** A panel whose answer takes many solves. The answer is shown for as long as the problem stays the same. */
export abstract class TrialPanel<Answer> extends Panel {
  static override properties: PropertyDeclarations = { found: { state: true } };
  declare private found?: { plan: Plan; answer: Answer };

  protected get answer(): Answer | undefined {
    const [asked, open] = [this.found?.plan, this.session.plan];
    const holds = asked?.problem === open?.problem && asked?.settings.objective === open?.settings.objective;
    return holds ? this.found?.answer : undefined;
  }

  protected ask(label: string, find: (basis: Basis, watch: Watch) => Promise<Answer>): void {
    void this.begin(label, async (watch) => {
      const { plan } = this.session;
      this.found = undefined;
      if (plan?.schedule)
        this.found = {
          plan,
          answer: await find({ plan, problem: aimed(plan), schedule: plan.schedule }, watch),
        };
    });
  }

  /** A button that makes a variant the open plan. */
  protected adopter(
    text: string,
    label: string,
    { problem, schedule }: { problem?: Problem; schedule: Schedule },
  ): TemplateResult | typeof nothing {
    const change = (plan: Plan): Plan => ({
      ...plan,
      schedule,
      problem: problem ? withValue(problem, ['objective'], plan.problem.objective) : plan.problem,
    });
    const adopt = (): Promise<boolean> => this.attempt(() => this.session.edit(label, change, true));
    return this.readonly
      ? nothing
      : html`<button aria-label="${text}: ${label}" @click=${adopt}>${text}</button>`;
  }
}
