import { css, unsafeCSS, type CSSResult } from 'lit';

/** Each colour in the light and the dark theme. `--shopwright-NAME` overrides it, and styles read `--_NAME`. */
const COLOURS = {
  background: ['#f4f5f8', '#0f131a'],
  surface: ['#ffffff', '#191f29'],
  sunken: ['#f2f4f7', '#222a36'],
  line: ['#e0e4ea', '#2f3947'],
  text: ['#1a2230', '#e8ecf2'],
  muted: ['#5a6577', '#9ca8ba'],
  accent: ['#2456d6', '#86abff'],
  'on-accent': ['#ffffff', '#0d1524'],
  good: ['#14733f', '#62cf93'],
  warn: ['#8f5600', '#eeb757'],
  danger: ['#c02a2a', '#ff8a80'],
};

function colours(scheme: 'light' | 'dark'): CSSResult {
  const at = scheme === 'dark' ? 1 : 0;
  const lines = Object.entries(COLOURS).map(
    ([name, pair]) => `--_${name}: var(--shopwright-${name}, ${pair[at]});`,
  );
  const shade = `rgb(10 16 28 / ${at ? 50 : 13}%)`;
  return unsafeCSS(`color-scheme: ${scheme}; --_lift: 0 8px 28px ${shade}; ${lines.join('')}`);
}

export const theme = css`
  :host {
    /* Inherited properties cross into a shadow tree, so a portal's would otherwise show here. */
    all: initial;
    visibility: inherit;
    ${colours('light')}
    --_radius: var(--shopwright-radius, 12px);
    display: block;
    background: var(--_background);
    color: var(--_text);
    font: 14px/1.45 var(--shopwright-font, Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif);
    -webkit-text-size-adjust: 100%;
  }
  :host([hidden]) {
    display: none;
  }
  :host([theme='dark']) {
    ${colours('dark')}
  }
  @media (prefers-color-scheme: dark) {
    :host(:not([theme='light'])) {
      ${colours('dark')}
    }
  }
`;
