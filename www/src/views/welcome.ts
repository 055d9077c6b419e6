import { css, html, type TemplateResult } from 'lit';
import { saveTemplate } from '../export/files.js';
import type { Context } from './context.js';
import { chooseFiles, filePicker } from './file-picker.js';
import { icon } from './icons.js';
import { noticesView } from './notices.js';

export const welcomeStyles = css`
  .planner > .welcome {
    flex: 1 0 auto;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 32px 24px;
    border: 1.5px dashed color-mix(in srgb, var(--_muted) 45%, transparent);
    text-align: center;
  }
  .welcome > .icon {
    width: 44px;
    height: 44px;
    margin-bottom: 6px;
    padding: 11px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
    color: var(--_accent);
  }
  .welcome h2 {
    font-size: 17px;
    font-weight: 600;
  }
  .welcome p {
    max-width: 46ch;
  }
  .welcome .choices {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 8px;
    margin-top: 12px;
  }
`;

/** The planner with no plan. */
export function welcomeView(context: Context): TemplateResult {
  const { session, intake, readonly, load } = context;
  const template = (): Promise<void> =>
    saveTemplate().catch((error) => session.fail('The template could not be made.', error));
  return html`${noticesView(context)}
  ${
    readonly
      ? html`<p class="card waiting muted">There is no plan to show.</p>`
      : html`<div class="card welcome">
          ${icon('upload')}
          <h2>Drop your orders here</h2>
          <p class="muted">
            An Excel or CSV export as it is, with a job, a machine and a duration in each row. You can also
            paste cells, or open JSON and benchmark files.
          </p>
          <div class="choices">
            <button class="primary" @click=${chooseFiles}>Choose files</button>
            ${filePicker(load)}
            <button @click=${template}>${icon('download')} Template</button>
            <button @click=${() => intake.startBlank().catch(() => {})}>
              ${icon('edit')} Start from nothing
            </button>
          </div>
        </div>`
  }`;
}
