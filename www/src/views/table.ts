import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../define.js';
import type { JobLine } from '../state/report.js';
import { icon } from './icons.js';
import { firstRow, ROW_HEIGHT, rowsNear } from './rows.js';
import { controls } from './styles/controls.js';

/** Rows are indices, of jobs or of operations. */
export interface Column {
  readonly title: string;
  key(row: number): string | number;
  text(row: number): string;
  /** Marks the cell as a job's outcome. */
  state?(row: number): JobLine['state'] | undefined;
  /** Whether it sorts from high to low at first. */
  readonly falling?: boolean;
}

/** The first column names the row. */
export interface Listing {
  readonly label: string;
  readonly rows: readonly number[];
  readonly columns: readonly Column[];
  /** The title of the column that it is sorted by at first. */
  readonly sorted: string;
}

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
  tr.pickable {
    cursor: pointer;
  }
  tr.pickable:hover,
  tr.selected {
    background: var(--_sunken);
  }
  tr.selected th {
    box-shadow: inset 3px 0 var(--_accent);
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

/** A sortable table of any length. It fires `pick` with a row. */
export class Table extends LitElement {
  static override styles = [controls, styles];
  static override properties = {
    listing: { attribute: false },
    selected: { attribute: false },
    order: { state: true },
    first: { state: true },
  };

  declare listing: Listing;
  declare selected: number;
  declare private order?: { title: string; falling: boolean };
  declare private first?: number;
  private sorted: number[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('listing') && !changed.has('order')) return;
    const { rows } = this.listing;
    const [column, falling] = this.sorting;
    const keyed = rows.map((row) => ({ row, key: column.key(row) }));
    keyed.sort((a, b) => {
      const [x, y] = falling ? [b.key, a.key] : [a.key, b.key];
      return typeof x === 'string'
        ? names.compare(x, y as string)
        : Number(x > (y as number)) - Number(x < (y as number));
    });
    this.sorted = keyed.map(({ row }) => row);
  }

  protected override render(): TemplateResult {
    const { label, columns } = this.listing;
    return html`<div class="scroller" @scroll=${(event: Event) => (this.first = firstRow(event))}>
      <table aria-label=${label} aria-rowcount=${this.sorted.length + 1}>
        <thead>
          <tr aria-rowindex="1">
            ${columns.map((column) => this.heading(column))}
          </tr>
        </thead>
        <tbody>
          ${rowsNear(
            this.sorted,
            this.first ?? 0,
            (row) => row,
            (row, at) => this.row(row, at),
          )}
        </tbody>
      </table>
    </div>`;
  }

  private get sorting(): [Column, falling: boolean] {
    const { columns, sorted } = this.listing;
    const column = columns.find(({ title }) => title === (this.order?.title ?? sorted)) ?? columns[0];
    return [column, this.order?.falling ?? column.falling ?? false];
  }

  private heading(column: Column): TemplateResult {
    const [by, falling] = this.sorting;
    const sorts = by === column;
    const sort = (): void => {
      this.order = { title: column.title, falling: sorts ? !falling : (column.falling ?? false) };
    };
    return html`<th aria-sort=${sorts ? (falling ? 'descending' : 'ascending') : nothing}>
      <button @click=${sort}>${column.title} ${sorts ? icon(falling ? 'down' : 'up') : nothing}</button>
    </th>`;
  }

  private row(row: number, at: number): TemplateResult {
    const selected = row === this.selected;
    const pick = (): boolean => this.dispatchEvent(new CustomEvent('pick', { detail: row }));
    const cell = (column: Column, place: number): TemplateResult => {
      const [text, state] = [column.text(row), column.state?.(row)];
      if (place === 0)
        return html`<th scope="row"><button aria-pressed=${selected} title=${text}>${text}</button></th>`;
      if (!state) return html`<td title=${text}>${text}</td>`;
      return html`<td class="outcome ${state}" title=${text}>
        ${icon(state === 'planned' ? 'check' : 'alert')}${text}
      </td>`;
    };
    return html`<tr class="pickable ${selected ? 'selected' : ''}" aria-rowindex=${at + 2} @click=${pick}>
      ${this.listing.columns.map(cell)}
    </tr>`;
  }
}

define('shopwright-table', Table);
