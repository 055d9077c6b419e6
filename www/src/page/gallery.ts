import { css, html, svg, type TemplateResult } from 'lit';
import { jobColour, PAPER } from '../gantt/palette.js';
import { count } from '../text/numbers.js';
import type { Example } from './examples.js';

export const galleryStyles = css`
  .gallery {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(250px, 100%), 1fr));
    gap: 14px;
  }
  button.example {
    flex-direction: column;
    align-items: stretch;
    justify-content: flex-start;
    gap: 4px;
    padding: 8px 16px 14px;
    border-radius: var(--_radius);
    font-weight: 400;
    text-align: left;
    white-space: normal;
    transition:
      box-shadow 0.15s,
      border-color 0.15s;
  }
  button.example:hover {
    border-color: var(--_accent);
    background: var(--_surface);
    box-shadow: var(--_lift);
  }
  .example svg {
    height: 64px;
    margin: 0 -8px 8px;
    border-radius: calc(var(--_radius) - 5px);
    background: var(--_sunken);
  }
  .example strong {
    font-size: 15px;
    font-weight: 600;
  }
  .example span {
    flex: 1;
    font-size: 13px;
  }
  .example small {
    margin-top: 6px;
    font-size: 12px;
  }
`;

export function galleryView(examples: readonly Example[], open: (example: Example) => void): TemplateResult {
  return html`<div class="gallery">
    ${examples.map(
      (example, at) =>
        html`<button class="example" @click=${() => open(example)}>
          ${ornament(at)}
          <strong>${example.title}</strong>
          <span class="muted">${example.summary}</span>
          <small>${count(example.jobs, 'job')} · ${count(example.resources, 'resource')}</small>
        </button>`,
    )}
  </div>`;
}

/** A few bars in the manner of a Gantt chart, different for each card. It shows no real plan. */
function ornament(card: number): TemplateResult {
  let state = 7919 * (card + 3);
  const next = (below: number): number => (state = (state * 48_271) % 2_147_483_647) % below;
  const bars: TemplateResult[] = [];
  for (let row = 0; row < 3; row++) {
    for (let x = 12 + row * (8 + next(14)), job = 0; ; job++) {
      const width = 18 + next(34);
      if (x + width > 260) break;
      const fill = jobColour(PAPER, [0, 10, 15, card + 1][(job + row) % 4]);
      bars.push(svg`<rect x=${x} y=${11 + row * 15} width=${width} height="12" rx="3" fill=${fill} />`);
      x += width + 2 + (next(4) ? 0 : 12);
    }
  }
  return html`<svg viewBox="0 0 272 64" preserveAspectRatio="none" aria-hidden="true">${bars}</svg>`;
}
