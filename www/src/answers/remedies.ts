import { html, nothing, type TemplateResult } from 'lit';
import { meetDates, remedies, type Tried } from 'shopwright';
import { define } from '../define.js';
import type { Report } from '../state/report.js';
import { reportOf } from '../state/snapshot.js';
import { levelName, levelValue } from '../text/measures.js';
import { count, number } from '../text/numbers.js';
import { TrialPanel, type Basis } from './trial.js';

const lateIn = ({ jobs }: Report): number =>
  jobs.filter(({ state }) => state === 'late' || state === 'dropped').length;

/** What a remedy gains over the unchanged shop: the first level that differs, and the late jobs. */
function gainOf({ gain, schedule }: Tried, report: Report, unchanged: Report): string {
  const broken = unchanged.violations.length;
  if (schedule.violations.length < broken)
    return `${count(schedule.violations.length, 'broken rule')} instead of ${number(broken)}`;
  const at = gain.findIndex((value) => value !== 0);
  const level = report.timeline.objective[at];
  const values = `${levelName(report, level)} ${levelValue(report, level, schedule.objective[at])} instead of ${levelValue(report, level, unchanged.objective[at])}`;
  return level === 'tardyJobs' || lateIn(report) === lateIn(unchanged)
    ? values
    : `${values}; ${count(lateIn(report), 'late job')} instead of ${number(lateIn(unchanged))}`;
}

/** Tries remedies by solving them. An answer is the view of its result. */
class Remedies extends TrialPanel<() => TemplateResult> {
  protected override render(): TemplateResult {
    const { report } = this.session;
    const busy = this.task !== undefined;
    return html`<div class="stack">
      <h3>What would fix it?</h3>
      <p class="muted">
        Each likely remedy is really solved, and so is the unchanged shop, with the same effort.
      </p>
      <div class="row">
        <button class="primary" ?disabled=${busy} @click=${this.rank}>Try remedies</button>
        ${report && lateIn(report) ? html`<button ?disabled=${busy} @click=${this.meet}>Meet all dates</button>` : nothing}
      </div>
      ${this.status()} ${this.answer?.()}
    </div>`;
  }

  protected override updated(): void {
    if (!this.session.wantsCure) return;
    this.session.wantsCure = false;
    this.scrollIntoView({ block: 'nearest' });
    if (!this.answer) this.rank();
  }

  private rank(): void {
    this.ask('Trying remedies…', async (basis, watch) => {
      const found = await remedies(basis.problem, basis.schedule, {
        ...watch,
        timeLimit: secondsFor(basis, 20),
      });
      const judged = (problem: Basis['problem'], schedule: Basis['schedule']): Promise<Report> =>
        reportOf({ ...basis.plan, problem, schedule });
      const unchanged = await judged(basis.problem, found.unchanged);
      const helpful = found.remedies.filter(({ helps }) => helps);
      const gains: string[] = [];
      for (const remedy of helpful)
        gains.push(gainOf(remedy, await judged(remedy.problem, remedy.schedule), unchanged));
      const useless = found.remedies.filter(({ helps }) => !helps).map(({ text }) => text.replace(/\.$/, ''));
      const none = watch.signal.aborted
        ? 'Stopped before any remedy was seen to help.'
        : 'No remedy that was tried helps.';
      return () =>
        html`${helpful.length ? nothing : html`<p class="note">${none}</p>`}
          <ul class="items">
            ${helpful.map(
              (remedy, at) =>
                html`<li>
                  <p><strong>${remedy.text}</strong><br /><span class="good">${gains[at]}</span></p>
                  ${this.adopter('Apply', remedy.text, remedy)}
                </li>`,
            )}
          </ul>
          ${useless.length ? html`<p class="muted">No gain from: ${useless.join('; ')}.</p>` : nothing}`;
    });
  }

  private meet(): void {
    this.ask('Looking for additions…', async (basis, watch) => {
      const found = await meetDates(basis.problem, basis.schedule, {
        ...watch,
        timeLimit: secondsFor(basis, 30),
      });
      const left = lateIn(
        await reportOf({ ...basis.plan, problem: found.problem, schedule: found.schedule }),
      );
      const { met, additions } = found;
      const verdict = met
        ? additions.length
          ? 'With these additions no job is late.'
          : 'The shop as it is can meet every date.'
        : `No set of additions was found that meets every date. The nearest leaves ${count(left, 'job')} late.`;
      return () =>
        html`<ul class="items">
          <li>
            <div>
              <p><strong>${verdict}</strong></p>
              ${additions.map(({ text }) => html`<p>${text}</p>`)}
            </div>
            ${this.adopter('Apply', met ? 'Meet all dates' : 'Come near all dates', found)}
          </li>
        </ul>`;
    });
  }
}

/** A small shop needs only a part of the usual time. */
function secondsFor({ schedule }: Basis, most: number): number {
  return most * Math.min(1, Math.max(0.2, schedule.operations.length / 400));
}

define('shopwright-remedies', Remedies);
