import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../define.js';
import { savePlan } from '../export/files.js';
import { count } from '../text/numbers.js';
import { iconButton } from '../views/icons.js';
import { controls } from '../views/styles/controls.js';
import type { Entry } from './database.js';
import type { Library } from './library.js';

const FIRST_FEW = 5;
const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const styles = css`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    min-height: 56px;
    padding: 0 10px 0 16px;
  }
  li + li {
    border-top: 1px solid var(--_line);
  }
  a,
  input,
  li p {
    flex: 1;
    min-width: 0;
    margin-right: 8px;
  }
  a {
    padding: 8px 0;
    color: inherit;
    text-decoration: none;
  }
  a strong {
    display: block;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  a:hover strong {
    color: var(--_accent);
  }
  small {
    font-size: 12px;
  }
  .more {
    margin: 10px 16px 0;
  }
`;

/** The saved plans: open, rename, copy, download, and delete with undo. */
export class PlanList extends LitElement {
  static override styles = [controls, styles];
  static override properties = {
    library: { attribute: false },
    entries: { attribute: false },
    renaming: { state: true },
    deleted: { state: true },
    all: { state: true },
  };

  declare library: Library;
  declare entries: readonly Entry[];
  declare private renaming?: string;
  /** Each stays in its place in the list, and can be brought back until the list is left. */
  declare private deleted: readonly { entry: Entry; undo(): Promise<unknown> }[];
  declare private all: boolean;

  constructor() {
    super();
    this.deleted = [];
  }

  protected override render(): TemplateResult | typeof nothing {
    const gone = this.deleted.map(({ entry }) => entry);
    const kept = this.entries.filter((entry) => !gone.some(({ id }) => id === entry.id));
    const entries = [...kept, ...gone].sort((a, b) => b.savedAt - a.savedAt);
    if (!entries.length) return nothing;
    const shown = this.all ? entries : entries.slice(0, FIRST_FEW);
    return html`<slot></slot>
      <ul class="card">
        ${repeat(
          shown,
          ({ id }) => id,
          (entry) => html`<li id=${entry.id}>${this.row(entry)}</li>`,
        )}
      </ul>
      ${
        shown.length < entries.length
          ? html`<button class="link more" @click=${() => (this.all = true)}>
              Show all ${entries.length}
            </button>`
          : nothing
      }`;
  }

  private row(entry: Entry): TemplateResult {
    const { library } = this;
    const { id, name } = entry;
    const deletion = this.deleted.find((each) => each.entry.id === id);
    if (deletion) {
      const undo = (): void => {
        this.deleted = this.deleted.filter((each) => each !== deletion);
        void deletion.undo();
      };
      return html`<p class="muted" role="status">Deleted “${name}”</p>
        <button @click=${undo}>Undo</button>`;
    }
    if (this.renaming === id) {
      return html`<input
        aria-label="Name of the plan"
        .value=${name}
        @keydown=${this.keyInName}
        @blur=${this.finishRenaming}
      />`;
    }
    const saved = library.unsaved.has(id) ? 'Not saved: only in this tab' : when.format(entry.savedAt);
    return html`<a href="#plan=${id}">
        <strong>${name}</strong>
        <small class="muted">${count(entry.jobs, 'job')} · ${saved}</small>
      </a>
      ${iconButton('edit', `Rename ${name}`, () => this.startRenaming(id))}
      ${iconButton('copy', `Copy ${name}`, () => library.copy(id))}
      ${iconButton('download', `Download ${name}`, () => library.get(id).then((stored) => stored && savePlan(stored.plan)))}
      ${iconButton('trash', `Delete ${name}`, () => this.delete(entry))}`;
  }

  private async focusRow(id: string): Promise<void> {
    await this.updateComplete;
    const control = this.shadowRoot?.getElementById(id)?.querySelector<HTMLElement>('input, button');
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }

  private startRenaming(id: string): void {
    this.renaming = id;
    void this.focusRow(id);
  }

  private keyInName(event: KeyboardEvent): void {
    const id = this.renaming;
    if (id === undefined || event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter') this.finishRenaming(event);
    this.renaming = undefined;
    void this.focusRow(id);
  }

  private finishRenaming(event: Event): void {
    const name = (event.target as HTMLInputElement).value.trim();
    if (name && this.renaming !== undefined) void this.library.rename(this.renaming, name);
    this.renaming = undefined;
  }

  private async delete(entry: Entry): Promise<void> {
    const undo = await this.library.remove(entry.id);
    this.deleted = [...this.deleted, { entry, undo }];
    await this.focusRow(entry.id);
  }
}

define('shopwright-plans', PlanList);
