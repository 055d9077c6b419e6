import { html, nothing, type TemplateResult } from 'lit';
import { places, type Place, type Work } from 'shopwright';
import { define } from '../define.js';
import { choice, Entries, momentField, timeOf } from '../panels/fields.js';
import { Latest } from '../panels/latest.js';
import { Panel } from '../panels/panel.js';
import { moveWork } from './moves.js';

/** Moves the selected operation without a drag. */
class MovePanel extends Panel {
  private readonly places = new Latest<Place[]>(this);

  protected override render(): TemplateResult {
    const { session } = this;
    const { report, selection } = session;
    const at = report?.find(selection) ?? -1;
    if (!report || at < 0)
      return html`<p class="muted">Select an operation on the chart or in the table.</p>`;
    const work = report.work(at) as Work;
    const { start, uses } = report.operations[at];
    const known = this.places.ask([report, at], () => places(report.problem, report.schedule, work)) ?? [];
    const others = known.filter(
      (place) => !uses.some((use) => use.resource === place.resource && use.unit === place.unit),
    );
    const submit = (event: Event): void => {
      const form = new Entries(event);
      void moveWork(session, {
        ...work,
        start: timeOf(report.clock, form.amount('start')),
        to: others[form.number('to') - 1],
      });
    };
    return html`<form @submit=${submit}>
      <h3>${report.title(at)}</h3>
      ${momentField(report.clock, 'Start', 'start', start)}
      ${others.length ? choice('On', 'to', [uses.map(report.useName).join(', '), ...others.map(report.useName)], 0) : nothing}
      <button class="primary">Move</button>
      <p class="muted">
        It starts at the first moment from then on that the rules allow. Work in its way shifts.
      </p>
    </form>`;
  }
}

define('shopwright-move', MovePanel);
