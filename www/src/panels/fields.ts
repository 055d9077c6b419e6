// Fields of a form, and the reading of what was typed.

import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Duration, Moment } from 'shopwright';
import type { Report } from '../state/report.js';
import type { Clock } from '../text/clock.js';

/** A number if the text is one, with a decimal point or comma. Else the text, for the engine to read or refuse. */
export function amountOf(text: string): Duration {
  return /^-?\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : text;
}

/** As a field shows it: on the shop's wall clock, to the minute. */
export function momentText(clock: Clock, time: number): string {
  return clock.zone ? new Date(clock.zone.wall(clock.epoch(time))).toISOString().slice(0, 16) : String(time);
}

export function timeOf(clock: Clock, moment: Moment): number {
  return clock.zone && typeof moment === 'string'
    ? clock.time(clock.zone.epoch(Date.parse(`${moment}Z`)))
    : Number(moment);
}

/** A new default replaces what was typed. */
export function field(
  label: string,
  name: string,
  value: string | number = '',
  type = 'text',
  required = true,
): TemplateResult {
  return html`<label
    ><span>${label}</span
    >${keyed(value, html`<input name=${name} type=${type} step=${type === 'number' ? 'any' : nothing} value=${value} ?required=${required} />`)}</label
  >`;
}

export function momentField(
  clock: Clock,
  label: string,
  name: string,
  time: number | null,
  required = true,
): TemplateResult {
  const text = time === null ? '' : momentText(clock, time);
  return clock.zone
    ? field(label, name, text, 'datetime-local', required)
    : field(`${label} (${clock.unit})`, name, text, 'number', required);
}

/** Its value is an index into `texts`. */
export function choice(
  label: string,
  name: string,
  texts: readonly string[],
  chosen: number,
  change?: (at: number) => void,
): TemplateResult {
  return html`<label
    ><span>${label}</span
    ><select
      name=${name}
      aria-label=${label}
      @change=${(event: Event) => change?.((event.target as HTMLSelectElement).selectedIndex)}
    >
      ${keyed(
        chosen,
        texts.map((text, at) => html`<option value=${at} ?selected=${at === chosen}>${text}</option>`),
      )}
    </select></label
  >`;
}

export function jobChoice(
  report: Report,
  label: string,
  chosen: number,
  change?: (at: number) => void,
): unknown {
  return guard([report.problem, chosen], () =>
    choice(
      label,
      'job',
      report.jobs.map(({ name }) => name),
      chosen,
      change,
    ),
  );
}

export function tick(label: string, name: string, checked = false): TemplateResult {
  return html`<label class="tick"><input type="checkbox" name=${name} ?checked=${checked} />${label}</label>`;
}

/** What a submitted form holds. */
export class Entries {
  private readonly data: FormData;

  constructor(event: Event) {
    event.preventDefault();
    this.data = new FormData(event.target as HTMLFormElement);
  }

  text(name: string): string {
    return String(this.data.get(name) ?? '').trim();
  }

  number(name: string): number {
    return Number(this.text(name));
  }

  /** A duration or a moment. */
  amount(name: string): Duration {
    return amountOf(this.text(name));
  }

  optional(name: string): Duration | undefined {
    return this.text(name) ? this.amount(name) : undefined;
  }

  all(name: string): string[] {
    return this.data.getAll(name).map(String);
  }
}
