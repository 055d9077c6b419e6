import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyFigures } from '../state/figures.js';
import type { Report } from '../state/report.js';
import type { Session } from '../state/session.js';
import { progressView } from './progress.js';

export const summaryStyles = css`
  .summary {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(440px, 2fr);
    gap: 12px;
  }
  .figures {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    align-items: center;
    margin: 0;
    padding: 14px 0;
  }
  .figures div {
    padding: 0 8px 0 20px;
  }
  .figures div + div {
    border-left: 1px solid var(--_line);
  }
  .figures dt,
  .figures .note {
    color: var(--_muted);
    font-size: 12.5px;
  }
  .figures dd {
    margin: 0;
  }
  .figures .value {
    margin: 2px 0;
    font-size: clamp(17px, 1.5cqw, 23px);
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.25;
  }
  .figures .change {
    margin-left: 4px;
    color: var(--_good);
    font-weight: 600;
    white-space: nowrap;
  }
  .figures .change.worse,
  .figures .alert {
    color: var(--_danger);
  }
  @container (max-width: 1080px) {
    .summary {
      grid-template-columns: minmax(0, 1fr);
    }
    .figures .value {
      font-size: 19px;
    }
  }
  @container (max-width: 640px) {
    .figures {
      grid-auto-flow: row;
      grid-template-columns: 1fr 1fr;
      gap: 10px 0;
      padding: 12px 0;
    }
    .figures div {
      padding-left: 14px;
    }
    .figures div:nth-child(odd) {
      border: 0;
    }
    .figures .value {
      margin: 0;
      font-size: 18px;
    }
  }
`;

export function summaryView(session: Session, report: Report): TemplateResult {
  const before = session.last?.before;
  const figures = (): TemplateResult[] => {
    const earlier = before ? keyFigures(before) : [];
    return keyFigures(report).map(({ label, value, note, alert, amount, differs }) => {
      const by = amount - (earlier.find((figure) => figure.label === label)?.amount ?? amount);
      return html`<div>
        <dt>
          ${label}
          ${Math.abs(by) > 1e-6 ? html`<span class="change ${by > 0 ? 'worse' : ''}">${differs(by)}</span>` : nothing}
        </dt>
        <dd class="value">${value}</dd>
        <dd class="note ${alert ? 'alert' : ''}">${note}</dd>
      </div>`;
    });
  };
  return html`<div class="summary">
    <dl class="card figures">${guard([report, before], figures)}</dl>
    ${progressView(session, report)}
  </div>`;
}
