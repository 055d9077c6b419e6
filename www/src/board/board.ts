import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { define } from '../define.js';
import '../gantt/gantt.js';
import type { Gantt } from '../gantt/gantt.js';
import type { Aside, Tab } from '../state/focus.js';
import { remembered } from '../state/remembered.js';
import type { Session } from '../state/session.js';
import { iconButton } from '../views/icons.js';
import { jobStripStyles } from '../views/job-strip.js';
import { legendStyles } from '../views/legend.js';
import { jobListing, operationListing } from '../views/listings.js';
import { measuresView } from '../views/measures.js';
import { controls } from '../views/styles/controls.js';
import '../views/table.js';
import { footView, remarkView } from './foot.js';
import { Lens, type Choices } from './lens.js';
import { moverOf } from './moves.js';
import { Panels } from './panels.js';
import { ASIDES, isOffered, TABS } from './places.js';
import { boardStyles } from './styles.js';
import { toolStyles, toolsView } from './tools.js';

type Sight = ReturnType<Lens['focus']>;

/** The plan as a chart or as tables, what is selected, and the side panel. */
export class Board extends LitElement {
  static override styles = [controls, boardStyles, toolStyles, legendStyles, jobStripStyles];
  static override properties = {
    session: { attribute: false, hasChanged: () => true },
    readonly: { attribute: false },
    choices: { state: true },
  };

  declare session: Session;
  declare readonly: boolean;
  declare private choices: Choices;
  private readonly lens = new Lens();
  private readonly panels = new Panels(() => this.requestUpdate());
  private readonly jobs = remembered(jobListing);
  private readonly operations = remembered(operationListing);
  private shownAside?: Aside;
  private shownTab: Tab = 'gantt';

  constructor() {
    super();
    this.choices = { by: 'resource', colour: 'job', show: 'all', query: '', folded: true };
  }

  protected override render(): TemplateResult {
    const { session, readonly, choices } = this;
    const { report, selection } = session;
    const tabs = (Object.keys(TABS) as Tab[]).filter((id) => isOffered(TABS[id], session, readonly));
    const tab = tabs.includes(session.tab) ? session.tab : 'gantt';
    const wanted = session.aside && ASIDES[session.aside];
    const aside = isOffered(wanted, session, readonly) ? wanted : undefined;
    const selected = report?.jobs.findIndex(({ id }) => id === selection?.job) ?? -1;
    const sight = report && this.lens.focus(report, session, selected, choices);
    const properties = { session, readonly };
    const choose = (changed: Partial<Choices>): void => {
      this.choices = { ...choices, ...changed };
    };
    const hasFoot = sight && TABS[tab].listsWork && (selection || tab === 'gantt');

    return html`<div class="card main">
        <div class="bar">${this.tabList(tabs, tab, selected)}</div>
        ${sight && TABS[tab].listsWork ? toolsView(choices, choose, tab === 'gantt' ? sight.chart : undefined, () => this.gantt) : nothing}
        <div role="tabpanel" aria-labelledby=${tab}>
          ${this.chartView(sight, selected, tab !== 'gantt')}
          ${sight ? this.tableView(sight, selected, tab) : nothing}
          ${TABS[tab].listsWork && sight?.matches?.includes(1) === false ? html`<p class="empty muted" role="status">No work matches.</p>` : nothing}
          ${this.panels.among(Object.values(TABS), TABS[tab], properties)}
        </div>
        ${remarkView(session)}
        <div class="foot" ?hidden=${!hasFoot}>
          ${hasFoot ? footView(session, sight.chart, selected, sight.look.chosen ?? -1, readonly) : nothing}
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

  /** On a phone, a tab or a side panel may open out of sight. */
  protected override updated(): void {
    const { aside, tab } = this.session;
    const current = tab === this.shownTab ? null : this.shadowRoot?.getElementById(tab);
    this.shownTab = tab;
    current?.parentElement?.scrollTo({ left: current.offsetLeft - current.parentElement.clientWidth / 2 });
    if (aside === this.shownAside) return;
    this.shownAside = aside;
    this.renderRoot.querySelector<HTMLElement>(aside ? '#aside' : '[aria-selected="true"]')?.focus();
  }

  private tabList(tabs: Tab[], tab: Tab, selected: number): TemplateResult {
    const step = ({ key }: KeyboardEvent): void => {
      const by = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? tabs.length - 1 : 0;
      if (by) void this.show(tabs[(tabs.indexOf(tab) + by) % tabs.length], selected);
    };
    return html`<div role="tablist" aria-label="Views of the plan" @keydown=${step}>
      ${tabs.map((id) => html`<button role="tab" id=${id} aria-selected=${id === tab} tabindex=${id === tab ? 0 : -1} @click=${() => this.show(id, selected)}>${TABS[id].title}</button>`)}
    </div>`;
  }

  private chartView(sight: Sight | undefined, selected: number, hidden: boolean): TemplateResult {
    const { session } = this;
    if (!sight) {
      return html`<p class="empty muted" role="status" ?hidden=${hidden}>
        ${session.run?.running ? 'Making a first plan…' : 'There is no schedule yet.'}
      </p>`;
    }
    return html`<shopwright-gantt
      ?hidden=${hidden}
      .chart=${sight.chart}
      .look=${sight.look}
      .folded=${this.choices.folded}
      .selected=${selected}
      .mover=${this.readonly ? undefined : moverOf(session)}
      @pick=${({ detail }: CustomEvent<number>) => session.select(sight.chart.report.work(detail))}
      @pick-resource=${({ detail }: CustomEvent<string>) => session.select({ resource: detail })}
    ></shopwright-gantt>`;
  }

  private tableView({ chart: { report }, look, matches }: Sight, selected: number, tab: Tab): unknown {
    const { session } = this;
    if (tab === 'figures')
      return measuresView(report, session.plan?.settings.objective ?? report.timeline.objective);
    if (tab === 'jobs') {
      const pick = ({ detail }: CustomEvent<number>): void =>
        session.select(detail === selected ? undefined : { job: report.jobs[detail].id });
      return html`<shopwright-table
        .listing=${this.jobs(report, matches)}
        .selected=${selected}
        @pick=${pick}
      ></shopwright-table>`;
    }
    if (tab !== 'operations') return nothing;
    const pick = ({ detail }: CustomEvent<number>): void =>
      session.select(detail === look.chosen ? undefined : report.work(detail));
    return html`<shopwright-table
      .listing=${this.operations(report, matches)}
      .selected=${look.chosen}
      @pick=${pick}
    ></shopwright-table>`;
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
