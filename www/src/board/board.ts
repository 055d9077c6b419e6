import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { define } from '../define.js';
import type { Chart } from '../gantt/chart.js';
import '../gantt/gantt.js';
import type { Gantt } from '../gantt/gantt.js';
import { layOut } from '../gantt/layout.js';
import type { Tab } from '../state/focus.js';
import type { Session } from '../state/session.js';
import { iconButton } from '../views/icons.js';
import { jobStrip, jobStripStyles } from '../views/job-strip.js';
import '../views/job-table.js';
import { legend, legendStyles } from '../views/legend.js';
import { measuresView } from '../views/measures.js';
import { controls } from '../views/styles/controls.js';
import { Panels } from './panels.js';
import { ASIDES, isOffered, TABS } from './places.js';
import { boardStyles } from './styles.js';

/** The plan as a chart or as tables, the selected job, and the side panel. */
export class Board extends LitElement {
  static override styles = [controls, boardStyles, legendStyles, jobStripStyles];
  static override properties = {
    session: { attribute: false, hasChanged: () => true },
    readonly: { attribute: false },
    folded: { state: true },
  };

  declare session: Session;
  declare readonly: boolean;
  declare private folded: boolean;
  private chart?: Chart;
  private readonly panels = new Panels(() => this.requestUpdate());

  constructor() {
    super();
    this.folded = true;
  }

  protected override render(): TemplateResult {
    const { session, readonly } = this;
    const { report, selection } = session;
    if (this.chart?.report !== report) this.chart = report && layOut(report);
    const { chart } = this;
    const tabs = (Object.keys(TABS) as Tab[]).filter((id) => isOffered(TABS[id], session, readonly));
    const tab = tabs.includes(session.tab) ? session.tab : 'gantt';
    const wanted = session.aside && ASIDES[session.aside];
    const aside = isOffered(wanted, session, readonly) ? wanted : undefined;
    const selected = report?.jobs.findIndex(({ id }) => id === selection?.job) ?? -1;
    const properties = { session, readonly };
    const step = ({ key }: KeyboardEvent): void => {
      const by = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? tabs.length - 1 : 0;
      if (by) void this.show(tabs[(tabs.indexOf(tab) + by) % tabs.length], selected);
    };
    const pickOperation = ({ detail }: CustomEvent<number>): void => session.select(report?.work(detail));
    const pickJob = ({ detail }: CustomEvent<number>): void =>
      session.select(report && detail !== selected ? { job: report.jobs[detail].id } : undefined);
    return html`<div class="card main">
        <div class="bar">
          <div role="tablist" aria-label="Views of the plan" @keydown=${step}>
            ${tabs.map(
              (id) =>
                html`<button
                  role="tab"
                  id=${id}
                  aria-selected=${id === tab}
                  tabindex=${id === tab ? 0 : -1}
                  @click=${() => this.show(id, selected)}
                >
                  ${TABS[id]?.title}
                </button>`,
            )}
          </div>
          ${
            tab === 'gantt' && chart
              ? [
                  chart.folds.any
                    ? html`<label
                        ><input
                          type="checkbox"
                          .checked=${this.folded}
                          @change=${() => (this.folded = !this.folded)}
                        />
                        Fold closed time</label
                      >`
                    : nothing,
                  iconButton('minus', 'Zoom out', () => this.gantt?.zoom(1 / 1.6)),
                  iconButton('plus', 'Zoom in', () => this.gantt?.zoom(1.6)),
                  iconButton('fit', 'Show everything', () => this.gantt?.fit()),
                ]
              : nothing
          }
        </div>
        <div role="tabpanel" aria-labelledby=${tab}>
          ${
            chart
              ? html`<shopwright-gantt
                  ?hidden=${tab !== 'gantt'}
                  .chart=${chart}
                  .folded=${this.folded}
                  .selected=${selected}
                  @pick=${pickOperation}
                ></shopwright-gantt>`
              : html`<p class="empty muted" role="status" ?hidden=${tab !== 'gantt'}>
                  ${session.run?.running ? 'Making a first plan…' : 'There is no schedule yet.'}
                </p>`
          }
          ${tab === 'jobs' ? html`<shopwright-jobs .report=${report} .selected=${selected} @pick=${pickJob}></shopwright-jobs>` : nothing}
          ${tab === 'figures' && report ? measuresView(report, session.plan?.settings.objective ?? report.timeline.objective) : nothing}
          ${this.panels.among(Object.values(TABS), TABS[tab], properties)}
        </div>
        <div class="foot" ?hidden=${!chart || (selected < 0 && tab !== 'gantt')}>
          ${chart && (selected < 0 ? legend(chart) : html`${jobStrip(chart.report, selected, () => session.select(undefined))}<button @click=${() => session.show('why')}>Why?</button>`)}
        </div>
      </div>
      <section class="card aside" aria-labelledby="aside" ?hidden=${!aside}>
        <div class="head">
          <h2 id="aside" tabindex="-1">${aside?.title}</h2>
          ${iconButton('close', 'Close the panel', () => session.closeAside())}
        </div>
        <div class="body" tabindex="0">${this.panels.among(Object.values(ASIDES), aside, properties)}</div>
      </section>`;
  }

  private get gantt(): Gantt | null {
    return this.renderRoot.querySelector('shopwright-gantt');
  }

  private async show(tab: Tab, selected: number): Promise<void> {
    const returns = tab === 'gantt' && this.session.tab !== tab;
    this.session.show(tab);
    this.requestUpdate();
    await this.updateComplete;
    this.shadowRoot?.getElementById(tab)?.focus();
    if (returns) this.gantt?.revealJob(selected);
  }
}

define('shopwright-board', Board);
