import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { InputError, preview, read, type Issue, type Preview, type ReadOptions } from 'shopwright';
import { define } from '../define.js';
import type { LoadedFile, MappingMemory } from '../state/intake.js';
import { count } from '../text/numbers.js';
import { notice, noticeStyles } from '../views/notice.js';
import { controls } from '../views/styles/controls.js';
import { forPage, recall, remember } from './index.js';
import { settingsView } from './settings-view.js';
import { sheetView, type Correct } from './sheet-view.js';
import { importStyles } from './styles.js';

/**
 * Shows how tables are read, and lets the user correct it. Fires `import` with `{ problem, notes, options }`,
 * or `cancel`.
 */
class ImportPreview extends LitElement {
  static override styles = [controls, noticeStyles, importStyles];
  static override properties = {
    files: { attribute: false },
    options: { attribute: false },
    issues: { attribute: false },
    memory: { attribute: false },
  };

  declare files: LoadedFile[];
  /** The options to start from. With none, those remembered for these headers. */
  declare options?: ReadOptions;
  /** Shown until the files have been looked at. */
  declare issues?: Issue[];
  declare memory?: MappingMemory;

  private chosen: ReadOptions = {};
  private view?: Preview;
  private failure?: Issue[];
  private busy = false;
  /** Counts the tasks begun, so that a slow one cannot overwrite a later one. */
  private turn = 0;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('files')) return;
    this.view = undefined;
    const given = this.options && Object.keys(this.options).length ? this.options : undefined;
    void this.look(given ?? recall(this.files, this.memory));
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector('h2')?.focus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.turn++;
  }

  /** `work` gives what to do with its result, which is done only if nothing newer has begun. */
  private async attempt(work: () => Promise<() => void>): Promise<void> {
    const turn = ++this.turn;
    this.busy = true;
    this.failure = undefined;
    this.requestUpdate();
    const finish = await work().catch((error: unknown) => () => {
      const message = error instanceof Error ? error.message : String(error);
      this.failure = error instanceof InputError ? error.issues : [{ code: 'failed', where: '', message }];
    });
    if (turn !== this.turn) return;
    this.busy = false;
    finish();
    this.requestUpdate();
  }

  private look(options: ReadOptions | Promise<ReadOptions>): Promise<void> {
    if (!(options instanceof Promise)) this.chosen = options;
    return this.attempt(async () => {
      const chosen = await options;
      const view = await preview(this.files, chosen);
      return () => {
        this.chosen = chosen;
        this.view = view;
      };
    });
  }

  private readonly change = (patch: Record<string, unknown>): void => {
    const entries = Object.entries({ ...this.chosen, ...patch });
    void this.look(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  };

  private readonly correct: Correct = (map, key, value) => {
    const patch: Record<string, unknown> = { [map]: { ...this.chosen[map], [key]: value } };
    // Another kind of sheet has other fields.
    if (map === 'sheets') {
      const kept = Object.entries(this.chosen.columns ?? {}).filter(
        ([column]) => !column.startsWith(`${key}!`),
      );
      patch.columns = Object.fromEntries(kept);
    }
    this.change(patch);
  };

  private confirm(): Promise<void> {
    const options = this.chosen;
    return this.attempt(async () => {
      const { problem, notes } = await read(this.files, options);
      await remember(this.files, options, this.memory);
      const detail = { problem, notes: notes.map(forPage), options };
      return () => this.dispatchEvent(new CustomEvent('import', { detail }));
    });
  }

  private summary(): string {
    const size = this.view?.size;
    if (this.busy) return 'Reading…';
    if (!size) return 'Answer what is open here, or correct the file and open it again.';
    const { jobs, operations, resources } = size;
    const found = `${count(jobs, 'job')} with ${count(operations, 'operation')} on ${count(resources, 'resource')}`;
    return `${found}. Your choices are remembered for files with these headers.`;
  }

  protected override render(): TemplateResult {
    const { view, chosen } = this;
    const issues = this.failure ?? view?.issues ?? this.issues ?? [];
    const faults = issues.map(({ where, message }) => ({ where, message: forPage(message) }));
    const notes = view?.notes.map((note) => ({ message: forPage(note) })) ?? [];
    const title = `${count(faults.length, 'thing')} to settle first`;
    return html`<div class="top">
        <div>
          <h2 tabindex="-1">Check how your data is read</h2>
          <p class="muted" role="status">${this.summary()}</p>
        </div>
        ${Object.keys(chosen).length ? html`<button class="quiet" @click=${() => this.look({})}>Undo my choices</button>` : nothing}
        <button @click=${() => this.dispatchEvent(new CustomEvent('cancel'))}>Cancel</button>
        <button class="primary" ?disabled=${this.busy || !view?.size} @click=${this.confirm}>
          Schedule it
        </button>
      </div>
      ${faults.length ? notice({ tone: 'danger', title, lines: faults, urgent: true }) : nothing}
      ${view ? settingsView(view, chosen, this.change) : nothing}
      ${view?.sheets.map((sheet) => sheetView(sheet, view, chosen, this.correct))}
      ${notes.length ? notice({ tone: 'info', title: 'What was assumed', lines: notes }) : nothing}`;
  }
}

define('shopwright-import', ImportPreview);
