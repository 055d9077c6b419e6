import { html, type TemplateResult } from 'lit';
import type { Measure, Objective } from '../state/plan.js';
import type { Report } from '../state/report.js';
import { MEASURES, measureValue, objectiveWords } from '../text/measures.js';

/** Every measure of the plan, with what it means. */
export function measuresView(report: Report, objective: Objective): TemplateResult {
  return html`<div class="measures" tabindex="0" role="group" aria-label="All figures">
    <p><span class="muted">Aim:</span> ${objectiveWords(objective)}.</p>
    <table>
      <thead>
        <tr>
          <th>Figure</th>
          <th>Value</th>
          <th>Meaning</th>
        </tr>
      </thead>
      <tbody>
        ${Object.entries(MEASURES).map(([key, { name, meaning }]) => {
          const value = measureValue(report, key as Measure, report.measures[key as Measure] ?? 0);
          return html`<tr>
            <th scope="row">${name}</th>
            <td>${value}</td>
            <td class="muted">${meaning}</td>
          </tr>`;
        })}
      </tbody>
    </table>
  </div>`;
}
