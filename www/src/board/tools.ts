import { css, html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../gantt/chart.js';
import type { Gantt } from '../gantt/gantt.js';
import { iconButton } from '../views/icons.js';
import type { Choices } from './lens.js';

export const toolStyles = css`
  .tools {
    flex: none;
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 5px 8px;
    overflow-x: auto;
    border-bottom: 1px solid var(--_line);
    font-size: 12.5px;
    scrollbar-width: none;
  }
  .tools > * {
    flex: none;
  }
  .tools select,
  .tools input[type='search'] {
    min-height: 30px;
  }
  .tools input[type='search'] {
    flex: 0 1 220px;
    min-width: 110px;
    margin-right: auto;
  }
  .tools label {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 0 4px;
    white-space: nowrap;
  }
`;

const OPTIONS = {
  show: ['Show', { all: 'All work', late: 'Late jobs', pinned: 'Pinned work' }],
  by: ['Rows', { resource: 'By resource', job: 'By job' }],
  colour: ['Colour', { job: 'Colour by job', family: 'Colour by family', lateness: 'Colour by lateness' }],
} as const;

/** Search and filter; and for the chart, its rows, colours and zoom. */
export function toolsView(
  choices: Choices,
  choose: (changed: Partial<Choices>) => void,
  chart: Chart | undefined,
  gantt: () => Gantt | null,
): TemplateResult {
  const textOf = (event: Event): string => (event.target as HTMLInputElement).value;
  const select = (key: keyof typeof OPTIONS): TemplateResult =>
    html`<select aria-label=${OPTIONS[key][0]} @change=${(event: Event) => choose({ [key]: textOf(event) })}>
      ${Object.entries(OPTIONS[key][1]).map(([value, label]) => html`<option value=${value} .selected=${value === choices[key]}>${label}</option>`)}
    </select>`;
  const fold = html`<label
    ><input type="checkbox" .checked=${choices.folded} @change=${() => choose({ folded: !choices.folded })} />
    Fold closed time</label
  >`;
  return html`<div class="tools">
    <input
      type="search"
      aria-label="Search"
      placeholder="Job, operation or resource"
      .value=${choices.query}
      @input=${(event: Event) => choose({ query: textOf(event) })}
    />
    ${select('show')}
    ${
      chart
        ? [
            select('by'),
            select('colour'),
            chart.folds.any ? fold : nothing,
            iconButton('minus', 'Zoom out', () => gantt()?.zoom(1 / 1.6)),
            iconButton('plus', 'Zoom in', () => gantt()?.zoom(1.6)),
            iconButton('fit', 'Show everything', () => gantt()?.fit()),
          ]
        : nothing
    }
  </div>`;
}
