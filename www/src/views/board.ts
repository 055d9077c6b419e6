import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../define.js';
import type { SelectDetail } from '../element-api.js';
import type { Chart } from '../gantt/chart.js';
import '../gantt/gantt.js';
import type { Gantt } from '../gantt/gantt.js';
import { layOut } from '../gantt/layout.js';
import type { Objective } from '../state/plan.js';
import type { Report } from '../state/report.js';
import { iconButton } from './icons.js';
import { jobStrip, jobStripStyles } from './job-strip.js';
import './job-table.js';
import { legend, legendStyles } from './legend.js';
import { measuresView } from './measures.js';
import { controls } from './styles/controls.js';

const TABS = ['Gantt', 'Jobs', 'Figures'] as const;
type Tab = (typeof TABS)[number];

const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  .bar,
  .foot {
    flex: none;
    display: flex;
    align-items: center;
    min-height: 44px;
    padding: 0 8px;
  }
  .bar {
    border-bottom: 1px solid var(--_line);
  }
  .foot {
    gap: 12px;
    padding-left: 14px;
    border-top: 1px solid var(--_line);
    font-size: 12px;
  }
  [role='tablist'] {
    flex: 1;
    display: flex;
    align-self: stretch;
  }
  [role='tab'],
  [role='tab']:hover {
    margin-bottom: -1px;
    border-width: 0 0 2px;
    border-color: transparent;
    border-radius: 0;
    background: none;
    color: var(--_muted);
    outline-offset: -4px;
  }
  [role='tab'][aria-selected='true'] {
    border-color: var(--_accent);
    color: var(--_text);
  }
  [role='tabpanel'] {
    position: relative;
    flex: 1;
  }
  [role='tabpanel'] > * {
    position: absolute;
    inset: 0;
  }
  .fold {
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: 32px;
    padding: 0 10px;
    font-size: 12.5px;
    white-space: nowrap;
    cursor: pointer;
  }
  @container (max-width: 640px) {
    .bar {
      padding: 0 2px;
    }
    .bar [role='tab'] {
      padding: 0 8px;
    }
    .bar button.quiet {
      min-width: 34px;
    }
    .fold {
      padding: 0 2px;
    }
    .roomy {
      position: absolute;
      clip-path: inset(50%);
    }
  }
  .measures p {
    padding: 12px 14px 4px;
  }
  .measures {
    overflow: auto;
    outline-offset: -2px;
  }
  .measures td:first-of-type {
    font-weight: 550;
    white-space: nowrap;
  }
`;

/** The plan as a chart or as tables, and the selected job. It fires `pick` with a `SelectDetail`. */
export class Board extends LitElement {
  static override styles = [controls, styles, legendStyles, jobStripStyles];
  static override properties = {
    report: { attribute: false },
    objective: { attribute: false },
    tab: { state: true },
    selected: { state: true },
    folded: { state: true },
  };

  declare report: Report;
  declare objective: Objective;
  declare private tab: Tab;
  /** The index of the selected job, or -1. */
  declare private selected: number;
  declare private folded: boolean;
  private chart!: Chart;

  constructor() {
    super();
    this.tab = 'Gantt';
    this.folded = true;
    this.selected = -1;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('report')) return;
    if (changed.get('report')?.problem !== this.report.problem) this.selected = -1;
    this.chart = layOut(this.report);
  }

  protected override render(): TemplateResult {
    const { report, chart, tab, selected } = this;
    return html`
      <div class="bar">
        <div role="tablist" aria-label="Views of the plan" @keydown=${this.stepTab}>
          ${TABS.map(
            (name) =>
              html`<button
                role="tab"
                id=${name}
                aria-selected=${name === tab}
                tabindex=${name === tab ? 0 : -1}
                @click=${() => this.show(name)}
              >
                ${name}
              </button>`,
          )}
        </div>
        ${
          tab === 'Gantt'
            ? [
                chart.folds.any ? this.foldSwitch() : nothing,
                iconButton('minus', 'Zoom out', () => this.gantt.zoom(1 / 1.6)),
                iconButton('plus', 'Zoom in', () => this.gantt.zoom(1.6)),
                iconButton('fit', 'Show everything', () => this.gantt.fit()),
              ]
            : nothing
        }
      </div>
      <div role="tabpanel" aria-labelledby=${tab}>
        <shopwright-gantt
          ?hidden=${tab !== 'Gantt'}
          .chart=${chart}
          .folded=${this.folded}
          .selected=${selected}
          @pick=${({ detail }: CustomEvent<number>) => this.select(report.jobOf[detail] ?? -1, detail)}
        ></shopwright-gantt>
        ${
          tab === 'Jobs'
            ? html`<shopwright-jobs
                .report=${report}
                .selected=${selected}
                @pick=${({ detail }: CustomEvent<number>) => this.select(detail === selected ? -1 : detail)}
              ></shopwright-jobs>`
            : nothing
        }
        ${tab === 'Figures' ? measuresView(report, this.objective) : nothing}
      </div>
      <div class="foot" ?hidden=${selected < 0 && tab !== 'Gantt'}>
        ${selected < 0 ? legend(chart) : jobStrip(report, selected, () => this.select(-1))}
      </div>
    `;
  }

  private foldSwitch(): TemplateResult {
    return html`<label class="fold muted" title="Draw the nights and weekends of the whole shop narrow">
      <input type="checkbox" .checked=${this.folded} @change=${() => (this.folded = !this.folded)} />
      <span>Fold<span class="roomy"> closed time</span></span>
    </label>`;
  }

  private get gantt(): Gantt {
    return this.renderRoot.querySelector('shopwright-gantt') as Gantt;
  }

  private async show(tab: Tab): Promise<void> {
    const returns = tab === 'Gantt' && this.tab !== tab;
    this.tab = tab;
    await this.updateComplete;
    this.shadowRoot?.getElementById(tab)?.focus();
    if (returns) this.gantt.revealJob(this.selected);
  }

  private stepTab({ key }: KeyboardEvent): void {
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? TABS.length - 1 : 0;
    if (step) void this.show(TABS[(TABS.indexOf(this.tab) + step) % TABS.length]);
  }

  private select(job: number, operation = -1): void {
    if (job < 0 && this.selected < 0) return;
    this.selected = job;
    const { op, batch } = this.report.operations[operation] ?? {};
    const detail: SelectDetail = {
      job: this.report.jobs[job]?.id ?? null,
      ...(op !== undefined && { op }),
      ...(batch !== undefined && { batch }),
    };
    this.dispatchEvent(new CustomEvent('pick', { detail }));
  }
}

define('shopwright-board', Board);
