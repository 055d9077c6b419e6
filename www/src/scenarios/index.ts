import { html, nothing, type TemplateResult } from 'lit';
import { define } from '../define.js';
import { boxedTable, figuresBeside, jobsBeside, type Variant } from '../panels/comparison.js';
import { Entries, field } from '../panels/fields.js';
import { Latest } from '../panels/latest.js';
import { Panel } from '../panels/panel.js';
import type { Plan, Scenario } from '../state/plan.js';
import { remembered } from '../state/remembered.js';
import type { Report } from '../state/report.js';
import { reportOf } from '../state/snapshot.js';
import { iconButton } from '../views/icons.js';

const OPEN = 'The open plan';

async function variantsOf(scenarios: readonly Scenario[]): Promise<Variant[]> {
  const variants = [];
  for (const { name, problem, schedule, objective } of scenarios) {
    variants.push({ name, report: await reportOf({ name, problem, schedule, settings: { objective } }) });
  }
  return variants;
}

/** Named variants of the plan, compared with it. */
class Scenarios extends Panel {
  private readonly kept = new Latest<Variant[]>(this);
  private readonly compare = remembered((report: Report, kept: Variant[]) => {
    const variants = [{ name: OPEN, report }, ...kept];
    return { figures: figuresBeside(variants), jobs: jobsBeside(variants) };
  });

  protected override render(): TemplateResult {
    const { session, readonly } = this;
    const { report, plan } = session;
    const scenarios = plan?.scenarios ?? [];
    const kept = this.kept.ask([plan?.scenarios], () => variantsOf(scenarios));
    const compared = report && scenarios.length && kept ? this.compare(report, kept) : undefined;
    return html`<div class="page">
      <div class="columns">
        <div class="stack">
          <p class="muted">
            Keep the plan as it is now under a name. Then change the shop or solve again, and compare.
          </p>
          ${
            readonly || !report
              ? nothing
              : html`<form
                  class="row"
                  @submit=${(event: Event) => this.keep(new Entries(event).text('name'))}
                >
                  ${field('Name', 'name', `Scenario ${scenarios.length + 1}`)}<button class="primary">
                    Keep this plan
                  </button>
                </form>`
          }
          ${this.status()}
          ${this.kept.fault ? html`<p class="issues" role="alert">${this.kept.fault}</p>` : nothing}
        </div>
        <ul class="items">
          ${scenarios.map((scenario) => this.item(scenario))}
        </ul>
      </div>
      ${compared?.figures}
      ${compared?.jobs.rows.length ? boxedTable(compared.jobs, compared.jobs.ids.indexOf(session.selection?.job ?? ''), (row) => this.pick(compared.jobs.ids[row])) : nothing}
    </div>`;
  }

  private item(scenario: Scenario): TemplateResult {
    const { name, problem, schedule, objective } = scenario;
    const open = (): void =>
      this.change(`Open ${name}`, (plan) => ({
        ...plan,
        problem,
        schedule,
        settings: { ...plan.settings, objective },
      }));
    const remove = (): void =>
      this.change(`Delete ${name}`, (plan) => ({
        ...plan,
        scenarios: plan.scenarios?.filter((each) => each !== scenario),
      }));
    return html`<li>
      <strong>${name}</strong>
      ${this.readonly ? nothing : html`<div class="row"><button aria-label="Open ${name}" @click=${open}>Open</button>${iconButton('trash', `Delete ${name}`, remove)}</div>`}
    </li>`;
  }

  private pick(job: string): void {
    if (this.session.plan?.problem.jobs.some(({ id }) => id === job)) this.session.select({ job });
  }

  private keep(name: string): void {
    this.change(`Keep ${name}`, (plan) => {
      const {
        problem,
        schedule,
        settings: { objective },
        scenarios = [],
      } = plan;
      if (!name || name === OPEN || scenarios.some((each) => each.name === name))
        throw new Error('That name is empty or taken. Choose another.');
      return schedule
        ? { ...plan, scenarios: [...scenarios, { name, problem, schedule, ...(objective && { objective }) }] }
        : plan;
    });
  }

  private change(label: string, change: (plan: Plan) => Plan): void {
    void this.attempt(async () => {
      await this.session.rest();
      await this.session.edit(label, change, true);
    });
  }
}

define('shopwright-scenarios', Scenarios);
