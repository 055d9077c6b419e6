import {
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type TemplateResult,
} from 'lit';
import type { Issue, TrialOptions } from 'shopwright';
import { faultOf } from '../state/faults.js';
import type { Session } from '../state/session.js';
import { controls } from '../views/styles/controls.js';
import { panelStyles } from './styles.js';

export type Watch = Required<Pick<TrialOptions, 'signal' | 'onProgress'>>;

const MOST_ISSUES = 8;

/** What fills a tab or a side panel. It tells of its own faults and long tasks, in place. */
export abstract class Panel extends LitElement {
  static override styles: CSSResultGroup = [controls, panelStyles];
  static override properties: PropertyDeclarations = {
    session: { attribute: false, hasChanged: () => true },
    readonly: { attribute: false },
    issues: { state: true },
    task: { state: true },
  };

  declare session: Session;
  declare readonly: boolean;
  declare protected issues?: readonly Issue[];
  declare protected task?: { label: string; done: number; aborter: AbortController };

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.task?.aborter.abort();
  }

  /** Resolves with whether it worked. */
  protected async attempt(act: () => unknown): Promise<boolean> {
    this.issues = undefined;
    try {
      await act();
      return true;
    } catch (error) {
      this.issues = faultOf('', error).issues;
      return false;
    }
  }

  /** Runs a long task, with a progress bar and Stop. It gets the cores to itself. */
  protected async begin(label: string, work: (watch: Watch) => Promise<void>): Promise<void> {
    if (this.task) return;
    const aborter = new AbortController();
    const onProgress: Watch['onProgress'] = ({ done }) => (this.task = { label, done, aborter });
    onProgress({ done: 0 });
    await this.session.rest();
    await this.attempt(() => work({ signal: aborter.signal, onProgress }));
    this.task = undefined;
  }

  protected status(): TemplateResult {
    const { task, issues = [] } = this;
    const more = issues.length - MOST_ISSUES;
    return html`${task ? html`<div class="task"><span role="status">${task.label}</span><progress aria-label=${task.label} value=${task.done}></progress><button type="button" @click=${() => task.aborter.abort()}>Stop</button></div>` : nothing}
    ${issues.length ? html`<div class="issues" role="alert">${issues.slice(0, MOST_ISSUES).map(({ message }) => html`<p>${message}</p>`)}${more > 0 ? html`<p>And ${more} more.</p>` : nothing}</div>` : nothing}`;
  }
}
