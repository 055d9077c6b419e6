import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { define } from '../define.js';
import { choice } from '../panels/fields.js';
import { number } from '../text/numbers.js';
import { ExplainingPanel, type Explained } from './explained.js';

/** More cells than this are shown a page of columns at a time. */
const MOST_CELLS = 4000;
const FULL = '#e8801a';
const whole = new Intl.NumberFormat(undefined, { style: 'percent' });

const styles = css`
  .page {
    gap: 10px;
  }
  .row > label {
    flex: 0 0 110px;
  }
  .row p {
    flex: 1 1 200px;
    padding-bottom: 8px;
  }
  table {
    width: auto;
    border-spacing: 2px;
    font-size: 12px;
  }
  .wide th,
  .wide td {
    min-width: 54px;
    padding: 6px;
    border: 0;
    border-radius: 4px;
    text-align: center;
  }
  .wide tr > :first-child {
    position: sticky;
    left: 0;
    padding: 6px 12px 6px 0;
    background: var(--_surface);
    text-align: left;
  }
  .full {
    font-weight: 700;
  }
`;

/** Load against capacity, as a heat map. */
class Load extends ExplainingPanel {
  static override styles = [ExplainingPanel.styles, styles];
  static override properties = { bucket: { state: true }, page: { state: true } };
  declare private bucket?: 'day' | 'week';
  declare private page?: number;

  protected override render(): TemplateResult {
    return this.explained({ bucket: this.bucket }, (explained) => {
      const { bucket, edges, resources } = explained.load;
      const width = Math.max(7, Math.floor(MOST_CELLS / resources.length));
      const pages = Math.ceil((edges.length - 1) / width);
      const page = Math.min(this.page ?? 0, pages - 1);
      return html`<div class="page">
        <div class="row">
          ${bucket ? choice('Load by', 'bucket', ['Day', 'Week'], bucket === 'day' ? 0 : 1, (at) => (this.bucket = at ? 'week' : 'day')) : nothing}
          <p class="muted">Work and setups, as a share of open time. A dash means closed.</p>
          ${pages > 1 ? html`<button ?disabled=${page === 0} @click=${() => (this.page = page - 1)}>Earlier</button><button ?disabled=${page === pages - 1} @click=${() => (this.page = page + 1)}>Later</button>` : nothing}
        </div>
        ${guard([explained, page], () => heatMap(explained, [...edges.keys()].slice(0, -1).slice(page * width, (page + 1) * width)))}
      </div>`;
    });
  }
}

function heatMap(
  { report, load: { bucket, edges, resources } }: Explained,
  columns: number[],
): TemplateResult {
  const { clock } = report;
  const cell = (load: number, capacity: number | undefined): TemplateResult => {
    if (capacity === undefined) return html`<td class="muted">${clock.duration(load)}</td>`;
    if (!capacity) return html`<td class="muted">–</td>`;
    const share = load / capacity;
    const colour = `color-mix(in srgb, ${share >= 0.9 ? FULL : 'var(--_accent)'} ${Math.round(Math.min(1, share) * 42)}%, var(--_sunken))`;
    return html`<td
      class=${share >= 0.9 ? 'full' : ''}
      title="${clock.duration(load)} of ${clock.duration(capacity)}"
      .style=${`background: ${colour}`}
    >
      ${whole.format(share)}
    </td>`;
  };
  const heading = (at: number): string =>
    bucket ? clock.date(edges[at], bucket === 'day' ? 'weekday' : 'dayOfMonth') : number(edges[at]);
  return html`<div class="wide" tabindex="0" role="group" aria-label="Load against capacity">
    <table>
      <thead>
        <tr>
          <th>Resource</th>
          ${columns.map((at) => html`<th>${heading(at)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${resources.map(
          ({ resource, load, capacity }) =>
            html`<tr>
              <th scope="row">${report.resourceName(resource)}</th>
              ${columns.map((at) => cell(load[at], capacity?.[at]))}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

define('shopwright-load', Load);
