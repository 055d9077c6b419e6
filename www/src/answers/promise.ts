import { html, nothing, type TemplateResult } from 'lit';
import { promise, type Offer, type Promised } from 'shopwright';
import { define } from '../define.js';
import { copyOf } from '../edits/events.js';
import { withValue } from '../edits/paths.js';
import { Entries, field, jobChoice, momentField, momentText } from '../panels/fields.js';
import type { Report } from '../state/report.js';
import { count } from '../text/numbers.js';
import { TrialPanel } from './trial.js';

const MOST_NAMED = 10;

/** When a new order can be promised. */
class Promising extends TrialPanel<Promised> {
  static override properties = { like: { state: true } };
  declare private like?: number;

  protected override render(): TemplateResult | typeof nothing {
    const { report } = this.session;
    if (!report?.jobs.length) return nothing;
    const { answer } = this;
    const like = Math.min(this.like ?? 0, report.jobs.length - 1);
    return html`<div class="stack">
      <h3>When can we promise?</h3>
      <form @submit=${(event: Event) => this.find(new Entries(event))}>
        <div class="row">
          ${jobChoice(report, 'A new order like', like, (at) => (this.like = at))}
          ${field('Named', 'id', 'New order')}
          ${field('Quantity', 'quantity', report.jobs[like].quantity, 'number')}
        </div>
        <div class="row">
          ${momentField(report.clock, 'Wanted by, if it matters', 'by', null, false)}
          <button ?disabled=${this.task !== undefined}>Find a date</button>
        </div>
      </form>
      ${this.status()}
      ${
        answer
          ? html`<ul class="items">
              ${this.offer(report, answer, answer.earliest)}${answer.by ? this.offer(report, answer, answer.by) : nothing}
            </ul>`
          : nothing
      }
    </div>`;
  }

  private find(form: Entries): void {
    this.ask('Fitting it in…', ({ problem, schedule }, watch) => {
      const order = copyOf(
        problem,
        problem.jobs[form.number('job')],
        form.text('id'),
        form.number('quantity'),
      );
      return promise(problem, schedule, order, { ...watch, by: form.optional('by') });
    });
  }

  private offer({ clock, jobs }: Report, promised: Promised, offer: Offer): TemplateResult {
    const { problem, alone, earliest } = promised;
    const { end, holds, harmed, schedule } = offer;
    const floor = alone === null ? '' : `With the shop to itself it would end ${clock.moment(alone)}.`;
    if (end === null || !holds) {
      const none =
        offer === earliest
          ? 'No date was found that harms no other job.'
          : 'No plan was found that ends it by then.';
      return html`<li>
        <p><strong>${none}</strong> ${floor}</p>
      </li>`;
    }
    const harm = ({ job, was, end: now }: Offer['harmed'][number]): string =>
      `${jobs.find(({ id }) => id === job)?.name ?? job} (${now === null ? 'left out' : `${clock.duration(now - was)} later`})`;
    const cost = harmed.length
      ? `That makes ${count(harmed.length, 'job')} late or later: ${harmed.slice(0, MOST_NAMED).map(harm).join(', ')}${harmed.length > MOST_NAMED ? '…' : '.'}`
      : 'No other job becomes late, or later than it is.';
    // What is promised becomes the order's due date, rounded up to the minute.
    const due = clock.zone ? momentText(clock, end + 59 / clock.unitSeconds) : end;
    const taken = withValue(problem, ['jobs', problem.jobs.length - 1, 'due'], due);
    return html`<li>
      <p>
        <strong
          >${offer === earliest ? 'Earliest without harm' : 'By the date wanted'}:
          ${clock.moment(end)}</strong
        ><br />${cost} <span class="muted">${offer === earliest ? floor : ''}</span>
      </p>
      ${this.adopter('Take it', `Promise ${clock.moment(end)}`, { problem: taken, schedule })}
    </li>`;
  }
}

define('shopwright-promise', Promising);
