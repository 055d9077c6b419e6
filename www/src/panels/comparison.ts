// Plans side by side.

import { html, nothing, type TemplateResult } from 'lit';
import { keyFigures } from '../state/figures.js';
import type { JobLine, Report } from '../state/report.js';
import { jobOutcome } from '../text/jobs.js';
import { isMade, words } from '../views/listings.js';
import { ROW_HEIGHT } from '../views/rows.js';
import type { Column, Listing } from '../views/table.js';

export interface Variant {
  readonly name: string;
  readonly report: Report;
}

/** The key figures of each, and how they differ from the first one's. */
export function figuresBeside(variants: readonly Variant[]): TemplateResult {
  const figures = variants.map(
    ({ report }) => new Map(keyFigures(report).map((figure) => [figure.label, figure])),
  );
  const labels = [...new Set(figures.flatMap((each) => [...each.keys()]))];
  const cell = (label: string, at: number): TemplateResult => {
    const [first, own] = [figures[0].get(label), figures[at].get(label)];
    const by = first && own ? own.amount - first.amount : 0;
    return html`<td>
      ${own?.value ?? '–'}
      ${own && Math.abs(by) > 1e-6 ? html`<span class=${by > 0 ? 'bad' : 'good'}>${own.differs(by)}</span>` : nothing}
    </td>`;
  };
  const breaks = variants.some(({ report }) => report.violations.length);
  return html`<div class="wide" tabindex="0" role="group" aria-label="Key figures side by side">
    <table>
      <thead>
        <tr>
          <th>Figure</th>
          ${variants.map(({ name }) => html`<th>${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${labels.map(
          (label) =>
            html`<tr>
              <th scope="row">${label}</th>
              ${variants.map((_, at) => cell(label, at))}
            </tr>`,
        )}
        ${
          breaks
            ? html`<tr>
                <th scope="row">Rules broken</th>
                ${variants.map(({ report }) => html`<td>${report.violations.length}</td>`)}
              </tr>`
            : nothing
        }
      </tbody>
    </table>
  </div>`;
}

/** The jobs that end differently. Rows index `ids`. */
export function jobsBeside(variants: readonly Variant[]): Listing & { ids: string[] } {
  const lines = variants.map(({ report }) => new Map(report.jobs.map((job) => [job.id, job])));
  const ids = [...new Set(lines.flatMap((each) => [...each.keys()]))];
  const line = (at: number, row: number): JobLine | undefined => lines[at].get(ids[row]);
  const columns = variants.map(({ name, report }, at): Column => ({
    title: name,
    falling: true,
    key: (row) => line(at, row)?.lateness ?? line(at, row)?.end ?? -Infinity,
    state: (row) => (line(at, row)?.due === null ? undefined : line(at, row)?.state),
    text(row) {
      const job = line(at, row);
      if (!job) return '–';
      return job.due === null && isMade(job) ? report.clock.moment(job.end) : jobOutcome(report, job);
    },
  }));
  const name = (row: number): string => lines.find((each) => each.has(ids[row]))?.get(ids[row])?.name ?? '';
  const differs = (row: number): boolean =>
    variants.some(
      (_, at) =>
        line(at, row)?.end !== line(0, row)?.end || line(at, row)?.lateness !== line(0, row)?.lateness,
    );
  return {
    label: 'Jobs that differ',
    ids,
    rows: [...ids.keys()].filter(differs),
    columns: [words('Job', name), ...columns],
    sorted: variants.at(-1)?.name ?? '',
  };
}

/** A table that is as high as its rows, up to a limit. */
export function boxedTable(listing: Listing, selected: number, pick: (row: number) => void): TemplateResult {
  return html`<shopwright-table
    .style=${`height: ${(listing.rows.length + 1) * ROW_HEIGHT + 2}px`}
    .listing=${listing}
    .selected=${selected}
    @pick=${({ detail }: CustomEvent<number>) => pick(detail)}
  ></shopwright-table>`;
}
