import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { timeline, type Issue, type Problem } from 'shopwright';
import { define } from '../define.js';
import type { Path } from '../edits/paths.js';
import { Latest } from '../panels/latest.js';
import { Panel } from '../panels/panel.js';
import { faultOf } from '../state/faults.js';
import { remembered } from '../state/remembered.js';
import { repair } from '../state/snapshot.js';
import { icon, iconButton } from '../views/icons.js';
import { firstRow, rowsNear } from '../views/rows.js';
import type { Column } from './columns.js';
import type { Draft } from './renames.js';
import { SHEETS, type Sheet } from './sheets.js';
import { editorStyles } from './styles.js';

/** A path as the engine reports it. */
const spelt = (path: Path): string =>
  path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
    .join('')
    .slice(1);

interface Typing {
  readonly column: Column;
  readonly row: Path;
  readonly text: string;
}

/** The shop as tables. A change is part of the plan once the whole is sound; until then it waits here, with its faults. */
class Editor extends Panel {
  static override styles = [Panel.styles, editorStyles];
  static override properties = {
    sheet: { state: true },
    first: { state: true },
    typing: { state: true },
    pending: { state: true },
  };

  declare private sheet?: Sheet;
  declare private first?: number;
  declare private typing?: Typing;
  /** Changes that the plan has not taken yet, and the problems that it may have meanwhile. */
  declare private pending?: { draft: Draft; bases: Problem[] };
  private readonly checked = new Latest<readonly Issue[]>(this);
  private readonly rows = remembered((sheet: Sheet, problem: Problem) => sheet.rows(problem));

  private get draft(): Draft | undefined {
    const { plan } = this.session;
    return plan && this.pending?.bases.includes(plan.problem)
      ? this.pending.draft
      : plan && { problem: plan.problem };
  }

  protected override render(): TemplateResult | typeof nothing {
    const { draft, typing, sheet = SHEETS[0] } = this;
    if (!draft) return nothing;
    const { problem } = draft;
    const waits = draft === this.pending?.draft;
    const issues =
      (typing ? this.checked.ask([typing], () => faultsOf(draft, typing)) : waits ? this.issues : []) ?? [];
    const rows = this.rows(sheet, problem);
    const offered = SHEETS.filter(
      (each) => each.title !== 'Setup matrix' || problem.setups?.some(({ matrix }) => matrix),
    );
    const choose = (chosen: Sheet): void => {
      [this.sheet, this.first, this.typing] = [chosen, 0, undefined];
    };
    const discard = (): void => {
      this.pending = this.typing = this.issues = undefined;
    };
    return html`<div class="editor">
      <div class="sheets" role="group" aria-label="Tables of the shop">
        ${offered.map((each) => html`<button class="quiet" aria-pressed=${each === sheet} @click=${() => choose(each)}>${each.title}</button>`)}
      </div>
      <div class="lead">
        <p class="muted">${sheet.help}</p>
        ${sheet.add ? html`<button @click=${() => this.restructure('Add', (now) => sheet.add?.(now, sheet.rows(now).at(-1)))}>${icon('plus')} Add a row</button>` : nothing}
      </div>
      ${keyed(
        sheet,
        html`<div class="scroller" @scroll=${(event: Event) => (this.first = firstRow(event))}>
          <table aria-label=${sheet.title} aria-rowcount=${rows.length + 1} ?hidden=${rows.length === 0}>
            <thead>
              <tr aria-rowindex="1">
                ${sheet.columns.map(({ title, wide }) => html`<th class=${wide ? 'roomy' : ''}><span>${title}</span></th>`)}
                <th><span class="hidden">Add or delete</span></th>
              </tr>
            </thead>
            <tbody>
              ${rowsNear(rows, this.first ?? 0, spelt, (row, at) => this.row(sheet, problem, row, at, issues))}
            </tbody>
          </table>
        </div>`,
      )}
      <div class="faults" role="alert" ?hidden=${issues.length === 0}>
        <div>
          ${issues.map(({ where, message }) => html`<p>${message} <span class="muted">${where}</span></p>`)}
          <p class="muted">The plan stays as it was until this is mended.</p>
        </div>
        <button @click=${discard}>Discard</button>
      </div>
    </div>`;
  }

  private row(
    sheet: Sheet,
    problem: Problem,
    row: Path,
    at: number,
    issues: readonly Issue[],
  ): TemplateResult {
    const cell = (column: Column): TemplateResult => {
      const isTyped = this.typing?.column === column && spelt(this.typing.row) === spelt(row);
      const text = (isTyped ? this.typing?.text : undefined) ?? column.text(problem, row);
      if (!column.write) return html`<span title=${text}>${text}</span>`;
      const [name, path] = [`${column.title}, row ${at + 1}`, spelt(column.path(row))];
      const invalid = issues.some(
        ({ where }) => where.startsWith(path) && !/\w/.test(where.charAt(path.length)),
      );
      const typed = ({ target }: Event): Typing => ({
        column,
        row,
        text: (target as HTMLInputElement).value,
      });
      const enter = (event: Event): void => this.enter(typed(event));
      if (!column.options) {
        return html`<input
          aria-label=${name}
          aria-invalid=${invalid}
          .value=${live(text)}
          @input=${(event: Event) => (this.typing = typed(event))}
          @change=${enter}
        />`;
      }
      return html`<select aria-label=${name} aria-invalid=${invalid} @change=${enter}>
        ${column.options(problem).map((option) => html`<option value=${option} .selected=${live(option === text)}>${option}</option>`)}
      </select>`;
    };
    return html`<tr aria-rowindex=${at + 2}>
      ${sheet.columns.map((column) => html`<td>${cell(column)}</td>`)}
      <td>
        ${sheet.add ? iconButton('plus', `Add below row ${at + 1}`, () => this.restructure('Add', (now) => sheet.add?.(now, row))) : nothing}
        ${sheet.remove ? iconButton('trash', `Delete row ${at + 1}`, () => this.restructure('Delete', (now) => sheet.remove?.(now, row))) : nothing}
      </td>
    </tr>`;
  }

  private enter(typing: Typing): void {
    const { draft } = this;
    if (!draft) return;
    try {
      // A new id has to reach the schedule too, or the work that is done would be forgotten.
      const given =
        typing.column.path(typing.row).at(-1) === 'id'
          ? { schedule: this.session.plan?.schedule, ...draft }
          : draft;
      this.offer(`Change ${typing.column.title.toLowerCase()}`, written(given, typing));
    } catch {
      // The cell keeps its text, and the check tells why.
      this.typing = typing;
    }
  }

  private restructure(verb: string, change: (problem: Problem) => Problem | undefined): void {
    const { draft, sheet = SHEETS[0] } = this;
    const problem = draft && change(draft.problem);
    if (problem) this.offer(`${verb} a row of ${sheet.title}`, { ...draft, problem });
  }

  private offer(label: string, draft: Draft): void {
    const { session } = this;
    const earlier = this.draft === this.pending?.draft ? this.pending : undefined;
    const open = session.plan ? [session.plan.problem] : [];
    const pending = (this.pending = {
      draft,
      bases: earlier ? [...earlier.bases, earlier.draft.problem] : open,
    });
    this.typing = this.checked.value = undefined;
    void this.attempt(async () => {
      await session.edit(label, (plan) =>
        draft.schedule ? repair({ ...plan, ...draft }) : { ...plan, problem: draft.problem },
      );
      if (this.pending === pending) this.pending = undefined;
      this.issues = undefined;
    });
  }
}

function written(draft: Draft, { column, row, text }: Typing): Draft {
  return column.write?.(draft, row, text.trim()) ?? draft;
}

async function faultsOf({ problem }: Draft, typing: Typing): Promise<readonly Issue[]> {
  try {
    await timeline(written({ problem }, typing).problem, { from: 0, to: 0 });
    return [];
  } catch (error) {
    return faultOf('', error).issues.map((issue) => ({
      ...issue,
      where: issue.where || spelt(typing.column.path(typing.row)),
    }));
  }
}

define('shopwright-editor', Editor);
