import { css, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Tables } from '../state/intake.js';
import '../board/board.js';
import type { Context } from './context.js';
import { headerStyles, headerView } from './header.js';
import { historyKeys, historyStyles } from './history.js';
import { icon } from './icons.js';
import { menuStyles } from './menu.js';
import { noticeStyles } from './notice.js';
import { noticesView } from './notices.js';
import { progressStyles } from './progress.js';
import { controls } from './styles/controls.js';
import { theme } from './styles/theme.js';
import { summaryStyles, summaryView } from './summary.js';
import { welcomeStyles, welcomeView } from './welcome.js';

const layout = css`
  :host {
    width: 100%;
    height: 100%;
    container-type: inline-size;
  }
  .planner {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: 100%;
    padding: var(--_padding, 16px 20px);
    overflow: auto;
    outline: none;
  }
  .planner > * {
    flex: none;
  }
  .planner > shopwright-board,
  .planner > .waiting {
    flex: 1 1 480px;
    min-height: 320px;
  }
  .waiting {
    display: grid;
    place-content: center;
    padding: 24px;
  }
  /* It waits a moment, so that a quick file does not make it flash. */
  .busy {
    position: absolute;
    top: 12px;
    left: 50%;
    z-index: 5;
    padding: 7px 16px;
    border-radius: 20px;
    background: var(--_text);
    color: var(--_surface);
    translate: -50%;
    animation: appear 0.3s step-end;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  .veil {
    position: absolute;
    inset: 8px;
    z-index: 5;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 10px;
    border: 2px dashed var(--_accent);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_surface) 92%, transparent);
    color: var(--_accent);
    font-size: 18px;
    font-weight: 600;
    pointer-events: none;
  }
  @container (max-width: 640px) {
    .planner {
      padding: var(--_padding, 12px);
    }
    .planner > shopwright-board {
      flex: 1 0 auto;
    }
  }
`;

export const plannerStyles = [
  theme,
  controls,
  layout,
  headerStyles,
  historyStyles,
  menuStyles,
  noticeStyles,
  summaryStyles,
  progressStyles,
  welcomeStyles,
];

export function plannerView(context: Context): TemplateResult {
  const { session, intake, readonly, dragging } = context;
  // A click anywhere takes the focus, so that a paste lands here.
  return html`<div
    class="planner"
    tabindex="-1"
    @keydown=${(event: KeyboardEvent) => historyKeys(context, event)}
  >
    ${intake.review && !readonly ? reviewView(context, intake.review) : session.plan ? planView(context) : welcomeView(context)}
    ${dragging ? html`<div class="veil">${icon('upload')} Drop to open${session.plan ? ', or to update the orders' : ''}</div>` : nothing}
  </div>`;
}

function planView(context: Context): TemplateResult {
  const { session, readonly } = context;
  const { report, opened } = session;
  return html`${headerView(context)} ${noticesView(context)}
  ${report ? summaryView(session, report) : nothing}
  ${keyed(opened, html`<shopwright-board .session=${session} .readonly=${readonly}></shopwright-board>`)}`;
}

function reviewView({ intake, session }: Context, { files, options, issues }: Tables): TemplateResult {
  import('../import/import-preview.js').catch((error) =>
    session.fail('The preview could not be loaded.', error),
  );
  const cancel = (): void => {
    // The review has listed the faults already.
    session.dismiss('fault');
    intake.showReview(undefined);
  };
  return html`<shopwright-import
    .files=${files}
    .options=${options}
    .issues=${issues}
    .memory=${intake.memory}
    @import=${(event: CustomEvent) => intake.confirm(event.detail).catch(() => {})}
    @cancel=${cancel}
  ></shopwright-import>`;
}
