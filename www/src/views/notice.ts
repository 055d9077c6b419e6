import { css, html, nothing, type TemplateResult } from 'lit';
import { saveFile } from '../export/files.js';
import { number } from '../text/numbers.js';
import { icon, iconButton } from './icons.js';

export interface Notice {
  readonly tone: 'info' | 'warn' | 'danger';
  readonly title: string;
  readonly lines?: readonly { where?: string; message: string }[];
  readonly action?: { label: string; act(): void };
  readonly dismiss?: () => void;
  /** Interrupts a screen reader. */
  readonly urgent?: boolean;
}

/** Longer lists are offered as a file. */
const MOST_LINES = 200;

export const noticeStyles = css`
  .notice {
    --tone: var(--_accent);
    display: flex;
    align-items: flex-start;
    gap: 10px;
    padding: 4px 6px 4px 14px;
    border: 1px solid color-mix(in srgb, var(--tone) 24%, var(--_surface));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--tone) 6%, var(--_surface));
    font-size: 13px;
  }
  .notice.warn {
    --tone: var(--_warn);
  }
  .notice.danger {
    --tone: var(--_danger);
  }
  .notice > .icon {
    margin-top: 8px;
    color: var(--tone);
  }
  .notice > div {
    flex: 1;
    min-width: 0;
    padding: 6px 8px 6px 0;
    overflow-wrap: anywhere;
  }
  .notice strong {
    margin-right: 8px;
    font-weight: 600;
  }
  .notice ul {
    max-height: 84px;
    margin: 2px 0 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  .notice.danger ul {
    max-height: 168px;
  }
  .notice li {
    padding: 1px 0;
  }
  .notice code {
    margin-right: 4px;
    padding: 1px 5px;
    border-radius: 4px;
    background: color-mix(in srgb, var(--tone) 11%, transparent);
    font:
      12px ui-monospace,
      Menlo,
      Consolas,
      monospace;
  }
`;

export function notice({ tone, title, lines = [], action, dismiss, urgent }: Notice): TemplateResult {
  const saveAll = (): void =>
    saveFile(
      'Messages.txt',
      lines.map(({ where, message }) => (where ? `${where}: ${message}` : message)).join('\n'),
      'text/plain',
    );
  return html`<div class="notice ${tone}" role=${urgent ? 'alert' : 'note'}>
    ${icon(tone === 'info' ? 'info' : 'alert')}
    <div>
      <strong>${title}</strong>
      ${action ? html`<button class="link" @click=${action.act}>${action.label}</button>` : nothing}
      ${
        lines.length
          ? html`<ul tabindex="0" aria-label=${title}>
              ${lines.slice(0, MOST_LINES).map(({ where, message }) => html`<li>${where ? html`<code>${where}</code>` : nothing} ${message}</li>`)}
              ${
                lines.length > MOST_LINES
                  ? html`<li>
                      <button class="link" @click=${saveAll}>Download all ${number(lines.length)}</button>
                    </li>`
                  : nothing
              }
            </ul>`
          : nothing
      }
    </div>
    ${dismiss ? iconButton('close', 'Dismiss', dismiss) : nothing}
  </div>`;
}
