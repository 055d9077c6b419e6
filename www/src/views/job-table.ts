import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../define.js';
import type { JobLine, Report } from '../state/report.js';
import { jobOutcome } from '../text/jobs.js';
import { number } from '../text/numbers.js';
import { icon } from './icons.js';
import { controls } from './styles/controls.js';

const ROW_HEIGHT = 38;
/** Rows kept on each side of those in view, for fast scrolling and for a screen reader's cursor. */
const SPARE_ROWS = 30;

interface Column {
  readonly title: string;
  key(job: JobLine): string | number;
  text(job: JobLine, report: Report): string;
  /** False for a column that would say the same in every row. */
  matters?(job: JobLine): boolean;
}

const isMade = (job: JobLine): boolean => job.state === 'planned' || job.state === 'late';
const hasOutcome = (job: JobLine): boolean => job.due !== null || !isMade(job);
const LAST = Number.MAX_VALUE;

const LATENESS: Column = {
  title: 'Lateness',
  key: (job) => (isMade(job) ? (job.lateness ?? -LAST) : LAST),
  text: (job, report) => jobOutcome(report, job),
  matters: hasOutcome,
};
const NAME: Column = { title: 'Job', key: (job) => job.name, text: (job) => job.name };
const moment = (
  title: string,
  time: (job: JobLine) => number | null,
  style: 'moment' | 'limit' = 'moment',
): Column => ({
  title,
  key: (job) => time(job) ?? LAST,
  text: (job, { clock }) => (time(job) === null ? '–' : clock[style](time(job) ?? 0)),
  matters: (job) => time(job) !== null,
});
const COLUMNS: Column[] = [
  NAME,
  LATENESS,
  moment('Start', (job) => (isMade(job) ? job.start : null)),
  moment('End', (job) => (isMade(job) ? job.end : null)),
  moment('Due', (job) => job.due, 'limit'),
  moment('Deadline', (job) => job.deadline, 'limit'),
  {
    title: 'Quantity',
    key: (job) => job.quantity,
    text: (job) => number(job.quantity),
    matters: (job) => job.quantity !== 1,
  },
];

const names = new Intl.Collator(undefined, { numeric: true });

const styles = css`
  .scroller {
    position: relative;
    height: 100%;
    overflow: auto;
    overflow-anchor: none;
  }
  table {
    table-layout: fixed;
    font-size: 13px;
  }
  th,
  td {
    width: 170px;
    height: ${ROW_HEIGHT}px;
    padding-block: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--_surface);
  }
  th button,
  th button:hover {
    justify-content: flex-start;
    gap: 4px;
    width: 100%;
    min-height: 30px;
    padding: 0;
    border: 0;
    background: none;
  }
  tr.job {
    cursor: pointer;
  }
  tr.job:hover,
  tr.selected {
    background: var(--_sunken);
  }
  tr.selected th {
    box-shadow: inset 3px 0 var(--_accent);
  }
  .spacer td {
    border: 0;
  }
  .outcome .icon {
    margin: 0 6px -3px 0;
    color: var(--_good);
  }
  .outcome.late,
  .outcome.late .icon {
    color: var(--_danger);
  }
  .outcome.dropped,
  .outcome.dropped .icon,
  .outcome.unplanned .icon {
    color: var(--_warn);
  }
`;

/** The jobs as a sortable table that holds only the rows near the view. It fires `pick` with a job's index. */
export class JobTable extends LitElement {
  static override styles = [controls, styles];
  static override properties = {
    report: { attribute: false },
    selected: { attribute: false },
    order: { state: true },
    first: { state: true },
  };

  declare report: Report;
  declare selected: number;
  declare private order: { column: Column; falling: boolean };
  /** The first row in view, in steps of ten. */
  declare private first: number;
  private columns: Column[] = [];
  private sorted: JobLine[] = [];

  constructor() {
    super();
    this.order = { column: LATENESS, falling: true };
    this.first = 0;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('report') && !changed.has('order')) return;
    const { jobs } = this.report;
    const { column, falling } = this.order;
    this.columns = COLUMNS.filter(({ matters }) => !matters || jobs.some(matters));
    this.sorted = [...jobs].sort((a, b) => {
      const [x, y] = falling ? [column.key(b), column.key(a)] : [column.key(a), column.key(b)];
      return typeof x === 'string'
        ? names.compare(x, y as string)
        : Number(x > (y as number)) - Number(x < (y as number));
    });
  }

  protected override render(): TemplateResult {
    const { sorted, columns, first } = this;
    const to = Math.min(sorted.length, first + Math.ceil(innerHeight / ROW_HEIGHT) + SPARE_ROWS);
    const from = Math.max(0, Math.min(first, to) - SPARE_ROWS);
    const spacer = (rows: number): TemplateResult | typeof nothing =>
      rows
        ? html`<tr class="spacer" aria-hidden="true">
            <td .style=${`height: ${rows * ROW_HEIGHT}px`}></td>
          </tr>`
        : nothing;
    return html`<div class="scroller" @scroll=${this.scrolled}>
      <table aria-label="Jobs" aria-rowcount=${sorted.length + 1}>
        <thead>
          <tr aria-rowindex="1">
            ${columns.map((column) => this.heading(column))}
          </tr>
        </thead>
        <tbody>
          ${spacer(from)}
          ${repeat(
            sorted.slice(from, to),
            (job) => job.index,
            (job, at) => this.row(job, from + at),
          )}
          ${spacer(sorted.length - to)}
        </tbody>
      </table>
    </div>`;
  }

  private heading(column: Column): TemplateResult {
    const { falling } = this.order;
    const sorts = this.order.column === column;
    const sort = (): void => {
      this.order = { column, falling: sorts ? !falling : column === LATENESS };
    };
    return html`<th aria-sort=${sorts ? (falling ? 'descending' : 'ascending') : nothing}>
      <button @click=${sort}>${column.title} ${sorts ? icon(falling ? 'down' : 'up') : nothing}</button>
    </th>`;
  }

  private row(job: JobLine, at: number): TemplateResult {
    const selected = job.index === this.selected;
    const pick = (): boolean => this.dispatchEvent(new CustomEvent('pick', { detail: job.index }));
    const cell = (column: Column): TemplateResult => {
      const text = column.text(job, this.report);
      if (column === NAME)
        return html`<th scope="row"><button aria-pressed=${selected} title=${text}>${text}</button></th>`;
      if (column !== LATENESS) return html`<td>${text}</td>`;
      const mark = hasOutcome(job) ? icon(job.state === 'planned' ? 'check' : 'alert') : nothing;
      return html`<td class="outcome ${job.state}">${mark}${text}</td>`;
    };
    return html`<tr class="job ${selected ? 'selected' : ''}" aria-rowindex=${at + 2} @click=${pick}>
      ${this.columns.map(cell)}
    </tr>`;
  }

  private scrolled(event: Event): void {
    this.first = 10 * Math.floor((event.target as HTMLElement).scrollTop / ROW_HEIGHT / 10);
  }
}

define('shopwright-jobs', JobTable);
