import { css, html, type TemplateResult } from 'lit';
import type { Chart } from '../gantt/chart.js';
import { marksOf } from '../gantt/key.js';

export const legendStyles = css`
  .legend {
    flex: 1;
    display: flex;
    flex-wrap: wrap;
    gap: 3px 16px;
    margin: 0;
    padding: 8px 0;
    color: var(--_muted);
    list-style: none;
  }
  .legend li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .legend i {
    --bar: #93aace;
    width: 18px;
    height: 11px;
    border-radius: 2px;
  }
  .legend .setup {
    background: repeating-linear-gradient(135deg, var(--_muted) 0 1.5px, transparent 0 4.2px);
  }
  .legend .closed {
    border: 1px solid var(--_line);
    background: var(--_background);
  }
  .legend .pause {
    border: solid var(--bar);
    border-width: 0 5px;
    background: linear-gradient(var(--bar) 0 0) center / 100% 2px no-repeat;
  }
  .legend .down {
    --stripes: var(--_warn) 0 0.8px, transparent 0 4.2px;
    background:
      repeating-linear-gradient(135deg, var(--stripes)), repeating-linear-gradient(45deg, var(--stripes));
  }
  .legend .speed {
    border-top: 1px solid var(--_warn);
    border-radius: 0;
    background: color-mix(in srgb, var(--_warn) 14%, transparent);
  }
  .legend .load {
    background: var(--bar);
    clip-path: polygon(0 100%, 0 50%, 33% 50%, 33% 0, 66% 0, 66% 70%, 100% 70%, 100% 100%);
  }
  .legend .pin {
    width: 8px;
    height: 13px;
    background: var(--_text);
    clip-path: polygon(
      12% 0,
      88% 0,
      75% 12%,
      75% 36%,
      100% 60%,
      59% 60%,
      50% 100%,
      41% 60%,
      0 60%,
      25% 36%,
      25% 12%
    );
  }
  .legend .due {
    width: 9px;
    height: 7px;
    background: var(--_muted);
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }
  .legend .missed {
    width: 10px;
    background: var(--_danger);
    clip-path: polygon(50% 0, 100% 50%, 50% 100%, 0 50%);
  }
  .legend .late {
    border-bottom: 2px solid var(--_danger);
    border-radius: 0;
    background: linear-gradient(var(--bar) 8px, transparent 0);
  }
  .hint {
    padding-right: 6px;
    white-space: nowrap;
  }
  .hint .touch {
    display: none;
  }
  @media (pointer: coarse) {
    .hint .mouse {
      display: none;
    }
    .hint .touch {
      display: inline;
    }
  }
  @container (max-width: 1000px) {
    .legend:has(li) + .hint {
      display: none;
    }
  }
`;

export function legend(chart: Chart): TemplateResult {
  return html`<ul class="legend" aria-hidden="true">
      ${marksOf(chart).map(([mark, name]) => html`<li><i class=${mark}></i>${name}</li>`)}
    </ul>
    <p class="hint muted">
      <span class="mouse">Click to follow a job · Drag to move · Ctrl + scroll to zoom</span>
      <span class="touch">Tap to follow a job · Pinch to zoom</span>
    </p>`;
}
