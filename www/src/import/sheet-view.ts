// One sheet: what it was taken for, what each column was taken for, and its first rows.

import { html, nothing, type TemplateResult } from 'lit';
import type { Preview, ReadOptions } from 'shopwright';
import { count } from '../text/numbers.js';
import { choice } from './choice.js';

type Sheet = Preview['sheets'][number];
type Column = Sheet['columns'][number];

/** Sets one entry of one of the maps in the options. */
export type Correct = (map: 'sheets' | 'columns' | 'units', key: string, value: string) => void;

const IGNORE = 'ignore';

const UNITS = [
  { id: 'second', label: 'in seconds' },
  { id: 'minute', label: 'in minutes' },
  { id: 'hour', label: 'in hours' },
  { id: 'day', label: 'in days' },
];

function columnView(sheet: Sheet, column: Column, options: ReadOptions, correct: Correct): TemplateResult {
  const fields = [{ id: IGNORE, label: 'Not used' }, ...sheet.fields];
  const unit = column.unit ?? options.timeUnit ?? 'minute';
  return html`<td>
    ${choice(`What ${column.header} holds`, fields, column.field ?? IGNORE, (id) => correct('columns', column.key, id))}
    ${column.timed ? choice(`Unit of ${column.header}`, UNITS, unit, (id) => correct('units', column.key, id)) : nothing}
  </td>`;
}

export function sheetView(
  sheet: Sheet,
  view: Preview,
  options: ReadOptions,
  correct: Correct,
): TemplateResult {
  const kinds = [...view.kinds, { id: IGNORE, label: 'Not used' }];
  const hasFields = sheet.fields.length > 0;
  const shade = (at: number): string => (hasFields && !sheet.columns[at]?.field ? 'unused' : '');
  const faulty = (row: number): boolean =>
    view.issues.some(({ where }) => `${where},`.startsWith(`${sheet.name}, row ${row},`));
  const table = html`<div class="scroll" tabindex="0" role="region" aria-label="First rows of ${sheet.name}">
    <table>
      <thead>
        <tr>
          <th scope="col">Row</th>
          ${sheet.columns.map(({ header }, at) => html`<th scope="col" class=${shade(at)}>${header}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${
          hasFields
            ? html`<tr class="fields">
                <th scope="row">Read as</th>
                ${sheet.columns.map((column) => columnView(sheet, column, options, correct))}
              </tr>`
            : nothing
        }
        ${sheet.rows.map(
          ({ number, cells }) =>
            html`<tr class=${faulty(number) ? 'faulty' : ''}>
              <th scope="row">${number}</th>
              ${cells.map((cell, at) => html`<td class=${shade(at)}>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
  return html`<section class="card">
    <div class="title">
      <h3>${sheet.name}</h3>
      <span class="muted">${count(sheet.rowCount, 'row')}</span>
      ${choice(`What ${sheet.name} lists`, kinds, sheet.kind ?? IGNORE, (id) => correct('sheets', sheet.key, id))}
    </div>
    ${sheet.kind && sheet.rowCount ? table : nothing}
  </section>`;
}
