import { css, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Moment } from 'shopwright';
import { define } from '../define.js';
import { amountOf, Entries, momentField, momentText, timeOf } from '../panels/fields.js';
import { Panel } from '../panels/panel.js';
import type { Report } from '../state/report.js';
import { icon } from '../views/icons.js';
import { KINDS, type Kind, type Setting } from './kinds.js';

const styles = css`
  .kinds {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .kinds button {
    min-height: 30px;
    padding: 0 9px;
  }
  .kinds [aria-pressed='true'] {
    border-color: var(--_accent);
    box-shadow: inset 0 0 0 1px var(--_accent);
    color: var(--_accent);
  }
  .replan .row button {
    flex: 1;
  }
  .noted .icon {
    margin-bottom: -3px;
    color: var(--_good);
  }
  .replan {
    position: sticky;
    bottom: -14px;
    margin-bottom: -14px;
    padding: 4px 0 14px;
    gap: 6px;
    background: var(--_surface);
  }
`;

/** Takes in the day's events, and replans. */
class Events extends Panel {
  static override styles = [Panel.styles, styles];
  static override properties = { kind: { state: true }, typedNow: { state: true } };

  declare private kind?: Kind;
  /** The present as typed, until it is part of the plan. */
  declare private typedNow?: number;
  /** An event has been filled in and not added, so Replan adds it first. */
  private filled = false;
  /** The events that the next replan answers, by the problem that each led to. */
  private readonly noted = new WeakMap<object, string[]>();

  protected override render(): TemplateResult | typeof nothing {
    const { report, state } = this.session;
    if (!report) return nothing;
    const setting = this.settingOf(report);
    const kind = this.kind ?? KINDS[0];
    const noted = (state?.settled && this.noted.get(report.problem)) || [];
    const setNow = ({ target }: Event): void => {
      const { value } = target as HTMLInputElement;
      if (value) this.typedNow = timeOf(report.clock, amountOf(value));
    };
    const choose = (chosen: Kind): void => {
      [this.kind, this.issues, this.filled] = [chosen, undefined, false];
    };
    return html`<div class="stack">
      <div @change=${setNow}>${momentField(report.clock, 'It is now', 'now', presentOf(report))}</div>
      <div class="kinds" role="group" aria-label="What has happened">
        ${KINDS.filter((each) => each.offered?.(report) ?? true).map((each) => html`<button aria-pressed=${each === kind} @click=${() => choose(each)}>${each.title}</button>`)}
      </div>
      ${keyed(kind, html`<form id="event" @input=${() => (this.filled = true)} @submit=${(event: Event) => this.submit(kind, setting, event as SubmitEvent)}>${kind.fields(setting)}</form>`)}
      <div class="stack replan">
        ${this.status()}
        <div class="noted" role="status">
          ${noted.length ? html`<p>${icon('check')} ${noted.join('; ')}</p>` : nothing}
        </div>
        <div class="row">
          <button form="event">${icon('plus')} Add to the plan</button>
          <button
            form="event"
            class="primary"
            value="replan"
            @click=${(event: Event) => this.filled || this.replanOnly(event, setting)}
          >
            Replan
          </button>
        </div>
      </div>
    </div>`;
  }

  private settingOf(report: Report): Setting {
    const { session } = this;
    const { selection } = session;
    const now = this.typedNow ?? presentOf(report);
    const job = Math.max(
      0,
      report.jobs.findIndex(({ id }) => id === selection?.job),
    );
    const own = report.operationsOf(job);
    const chosen = report.find(selection);
    const operation =
      chosen >= 0 ? chosen : (own.find((at) => report.operations[at].end > now) ?? own.at(-1) ?? -1);
    const id = selection?.resource ?? report.operations[chosen]?.uses[0]?.resource;
    const resource = Math.max(
      0,
      report.problem.resources.findIndex((each) => each.id === id),
    );
    return { session, report, now, job, operation, resource };
  }

  private submit(kind: Kind, setting: Setting, event: SubmitEvent): void {
    const { session } = this;
    const form = new Entries(event);
    void this.attempt(async () => {
      const { label, change, reached = 0 } = kind.read(setting, form);
      const now = momentOf(setting.report, Math.max(setting.now, reached));
      await session.rest();
      const earlier = (session.state?.settled && this.noted.get(setting.report.problem)) || [];
      await session.edit(label, (plan) => {
        const problem = { ...change(plan.problem), ...(now !== undefined && { now }) };
        this.noted.set(problem, [...earlier, label]);
        return { ...plan, problem };
      });
      [this.typedNow, this.filled] = [undefined, false];
      if ((event.submitter as HTMLButtonElement | null)?.value === 'replan') this.replan(undefined);
    });
  }

  private replanOnly(click: Event, { report, now }: Setting): void {
    click.preventDefault();
    void this.attempt(() => this.replan(momentOf(report, now)));
  }

  private replan(now: Moment | undefined): void {
    void this.session.replan(now);
    this.typedNow = undefined;
    this.session.select(undefined);
    this.session.closeAside();
  }
}

/** The plan's own present, or the clock's if the plan is running by it. */
function presentOf({ clock, now, end }: Report): number {
  const real = clock.zone ? clock.time(Date.now() - (Date.now() % 300_000)) : 0;
  return Math.max(now ?? 0, real < end ? real : 0);
}

/** The present as the problem states it; undefined if the plan has that one already. */
function momentOf({ clock, now }: Report, time: number): Moment | undefined {
  const known = now ?? 0;
  if (momentText(clock, time) === momentText(clock, known)) return undefined;
  if (time < known)
    throw new Error(`The plan has reached ${clock.moment(known)}. Give that moment or a later one, or undo.`);
  return clock.zone ? momentText(clock, time) : time;
}

define('shopwright-events', Events);
