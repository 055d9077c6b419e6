import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Chart } from '../gantt/chart.js';
import type { Selection } from '../state/focus.js';
import type { Session } from '../state/session.js';
import { icon, iconButton } from '../views/icons.js';
import { jobStrip } from '../views/job-strip.js';
import { legend } from '../views/legend.js';
import { isPinned, pin } from './moves.js';

/** Under the plan: the legend, or else what is selected and what can be done with it. */
export function footView(
  session: Session,
  chart: Chart,
  selected: number,
  chosen: number,
  readonly: boolean,
): unknown {
  const { report } = chart;
  const { selection } = session;
  if (!selection) return guard([chart], () => legend(chart));
  const pinButton = (what: Selection, noun: string, name: string): TemplateResult | typeof nothing => {
    const pinned = readonly ? undefined : isPinned(session, what);
    return pinned === undefined
      ? nothing
      : html`<button @click=${() => pin(session, what, name, !pinned)}>
          ${icon('pin')} ${pinned ? 'Unpin' : 'Pin'}${noun}
        </button>`;
  };
  const clear = (): void => session.select(undefined);
  const draw = (): TemplateResult => {
    if (selected < 0) {
      const name = report.resourceName(selection.resource ?? '');
      return html`<p class="job"><strong>${name}</strong></p>
        <div class="acts">
          ${pinButton(selection, ' its work', name)}
          ${readonly ? nothing : html`<button @click=${() => session.show('events')}>It is down…</button>`}
          ${iconButton('close', 'Clear the selection', clear)}
        </div>`;
    }
    return html`${jobStrip(report, selected)}
      <div class="acts">
        <button @click=${() => session.show('why')}>Why?</button>
        ${chosen < 0 || readonly ? nothing : html`<button @click=${() => session.show('move')}>Move…</button>`}
        ${chosen < 0 ? nothing : pinButton(selection, '', report.title(chosen))}
        ${pinButton({ job: selection.job }, ' job', report.jobs[selected].name)}
        ${iconButton('close', 'Clear the selection', clear)}
      </div>`;
  };
  return guard([report, selection, readonly], draw);
}

/** Over the plan: why a move was refused, or what is lit. */
export function remarkView(session: Session): TemplateResult {
  const { refusal, highlighted } = session;
  const clear = (): void => (refusal ? session.refuse(undefined) : session.highlight([]));
  const text = refusal ?? (session.tab === 'gantt' ? highlighted?.label : undefined);
  return html`<div role="status">
    ${text ? html`<p class="remark ${refusal ? 'refused' : ''}">${icon(refusal ? 'alert' : 'info')} <span>${text}</span> ${iconButton('close', 'Dismiss', clear)}</p>` : nothing}
  </div>`;
}
