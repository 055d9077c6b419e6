import { css, html, nothing, type TemplateResult } from 'lit';
import { methods, solve, type Method, type Schedule, type SolveOptions } from 'shopwright';
import { define } from '../define.js';
import { choice, Entries } from '../panels/fields.js';
import { Latest } from '../panels/latest.js';
import { Panel, type Watch } from '../panels/panel.js';
import { aimed, type Plan } from '../state/plan.js';
import type { Report } from '../state/report.js';
import { reportOf } from '../state/snapshot.js';
import { levelName, levelValue } from '../text/measures.js';
import { number, percent } from '../text/numbers.js';
import { curveStyles, curvesView, sample, type Curve } from './curves.js';

const SECONDS = [1, 2, 5, 10, 30];
const PICKED = ['auto', 'descent', 'grasp', 'annealing'];

interface Runner {
  readonly name: string;
  readonly options: SolveOptions;
  /** For each report of progress, the time and every level's best. */
  readonly trace: [number, number[]][];
  report?: Report;
}

const styles = css`
  .page {
    gap: 14px;
  }
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 14px;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 8px;
    padding: 0;
  }
  .row > label {
    flex: 0 0 130px;
  }
  td button {
    min-height: 28px;
  }
`;

/** Runs methods on the open problem, one after another with one worker each, beside the plain due-date rule. */
class Race extends Panel {
  static override styles = [Panel.styles, curveStyles, styles];
  private readonly methods = new Latest<Method[]>(this);
  private race?: { plan: Plan; seconds: number; runners: Runner[] };

  protected override render(): TemplateResult {
    // HiGHS is no part of the page.
    const offered = (this.methods.ask([], methods) ?? []).filter(({ name }) => name !== 'milp');
    const { race } = this;
    const start = (event: Event): void => {
      const form = new Entries(event);
      void this.begin('Racing…', (watch) =>
        this.run(form.all('method'), SECONDS[form.number('seconds')], watch),
      );
    };
    return html`<div class="page">
      <form @submit=${start}>
        <fieldset>
          <legend class="muted">
            See what optimising is worth on this shop. Shopwright's own search is “auto”; the others are
            published methods.
          </legend>
          ${offered.map(({ name, summary, source }) => html`<label class="tick" title="${summary} ${source}."><input type="checkbox" name="method" value=${name} ?checked=${PICKED.includes(name)} />${name}</label>`)}
        </fieldset>
        <div class="row">
          ${choice(
            'Time for each',
            'seconds',
            SECONDS.map((seconds) => `${number(seconds)} s`),
            1,
          )}
          <button class="primary" ?disabled=${this.task !== undefined || offered.length === 0}>
            Start the race
          </button>
        </div>
      </form>
      ${this.status()}
      ${this.methods.fault ? html`<p class="issues" role="alert">${this.methods.fault}</p>` : nothing}
      ${race && race.plan.problem === this.session.plan?.problem ? this.results(race.plan, race.runners, race.seconds) : nothing}
    </div>`;
  }

  private results(plan: Plan, runners: Runner[], seconds: number): TemplateResult | typeof nothing {
    const plain = runners[0].report;
    if (!plain) return nothing;
    const objective = plan.settings.objective ?? plain.timeline.objective;
    // The first level that tells the methods apart.
    const at = Math.max(
      0,
      objective.findIndex((_, level) =>
        runners.some(({ report }) => report && report.objective[level] !== plain.objective[level]),
      ),
    );
    const spell = (value: number): string => levelValue(plain, objective[at], value);
    const curves = runners.map(({ name, trace }): Curve => ({
      name,
      points: trace.map(([time, levels]) => [time, levels[at]]),
    }));
    const countsLate = objective[at] !== 'tardyJobs' && plain.jobs.some(({ due }) => due !== null);
    const row = ({ name, report }: Runner, index: number): TemplateResult => {
      const head = html`<th scope="row">${sample(index)}${name}</th>`;
      if (!report)
        return html`<tr>
          ${head}
          <td class="muted" colspan=${countsLate ? 4 : 3}>${this.task ? '…' : 'Not run'}</td>
        </tr>`;
      const by = plain.objective[at]
        ? (report.objective[at] - plain.objective[at]) / Math.abs(plain.objective[at])
        : 0;
      const { schedule, violations, jobs } = report;
      const open = (): Promise<boolean> => this.attempt(() => this.open(name, plan, schedule));
      return html`<tr>
        ${head}
        <td>
          ${spell(report.objective[at])}
          ${violations.length ? html`<span class="bad">breaks a rule</span>` : nothing}
        </td>
        <td class=${by > 0 ? 'bad' : by < 0 ? 'good' : ''}>
          ${by ? `${by > 0 ? '+' : '−'}${percent(Math.abs(by))}` : '–'}
        </td>
        ${countsLate ? html`<td>${number(jobs.filter(({ state }) => state === 'late').length)}</td>` : nothing}
        <td><button aria-label="Open the plan of ${name}" @click=${open}>Open</button></td>
      </tr>`;
    };
    return html`<div class="columns">
      ${curvesView(curves, seconds, spell)}
      <div class="wide">
        <table aria-label="Results of the race">
          <thead>
            <tr>
              <th>Method</th>
              <th>${levelName(plain, objective[at])}</th>
              <th>Against the rule</th>
              ${countsLate ? html`<th>Late jobs</th>` : nothing}
              <th>Plan</th>
            </tr>
          </thead>
          <tbody>
            ${runners.map(row)}
          </tbody>
        </table>
      </div>
    </div>`;
  }

  private async run(names: string[], seconds: number, { signal, onProgress }: Watch): Promise<void> {
    const { plan, report } = this.session;
    if (!plan) return;
    const entered: [string, SolveOptions][] = [
      ['Due-date rule', { method: 'dispatch', parameters: { rule: 'edd' } }],
      ...names.map((method): [string, SolveOptions] => [method, { method }]),
    ];
    const runners = entered.map(([name, options]): Runner => ({ name, options, trace: [] }));
    this.race = { plan, seconds, runners };
    for (const [at, runner] of runners.entries()) {
      const schedule = await solve(aimed(plan), {
        ...runner.options,
        from: report && pastOf(report),
        timeLimit: seconds,
        workers: 1,
        signal,
        onProgress({ elapsed, objective }) {
          runner.trace.push([elapsed, objective]);
          onProgress({ done: (at + Math.min(1, elapsed / seconds)) / runners.length });
        },
      });
      // A run that was cut short had less time than the others.
      if (signal.aborted) return;
      runner.report = await reportOf({ ...plan, schedule });
      this.requestUpdate();
    }
  }

  private async open(name: string, { settings: { objective } }: Plan, schedule: Schedule): Promise<void> {
    await this.session.edit(
      `Open the plan of ${name}`,
      (plan) => ({ ...plan, schedule, settings: { ...plan.settings, objective } }),
      true,
    );
    this.session.show('gantt');
  }
}

/** Every method starts from what has happened, and from nothing more. */
function pastOf({ now, operations }: Report): Schedule | undefined {
  return now === null ? undefined : { now, operations: operations.filter(({ start }) => start < now) };
}

define('shopwright-race', Race);
