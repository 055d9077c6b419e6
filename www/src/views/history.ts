import { css, html, type TemplateResult } from 'lit';
import type { Session } from '../state/session.js';
import type { Context } from './context.js';
import { icon } from './icons.js';

export const historyStyles = css`
  .history {
    display: flex;
  }
  .history button.quiet {
    color: var(--_text);
  }
  .history button[aria-disabled='true'] {
    opacity: 0.35;
    cursor: default;
  }
`;

/** They are never truly disabled, which would drop the keyboard's focus at the last step. */
export function historyButtons(session: Session): TemplateResult {
  const button = (way: 'undo' | 'redo', name: string, step?: string): TemplateResult => {
    const label = step ? `${name}: ${step}` : name;
    return html`<button
      class="quiet"
      aria-label=${label}
      title=${label}
      aria-disabled=${!step}
      @click=${() => session[way]()}
    >
      ${icon(way)}
    </button>`;
  };
  const { undoable, redoable } = session.history;
  return html`<div class="history">
    ${button('undo', 'Undo', undoable)}${button('redo', 'Redo', redoable)}
  </div>`;
}

/** Ctrl+Z, and Ctrl+Shift+Z or Ctrl+Y. A text field keeps them for its own text. */
export function historyKeys(
  { session, readonly }: Pick<Context, 'session' | 'readonly'>,
  event: KeyboardEvent,
): void {
  const [target] = event.composedPath();
  const typing =
    target instanceof Element && target.matches('textarea, input:not([type=checkbox], [type=radio])');
  const key = event.key?.toLowerCase();
  if (readonly || typing || event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey))
    return;
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  void (key === 'y' || event.shiftKey ? session.redo() : session.undo());
}
