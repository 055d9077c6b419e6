import { html, type TemplateResult } from 'lit';

/** Outlines on a grid of 16. */
const PATHS = {
  alert: 'M8 2.2 14.4 13.4H1.6ZM8 6.6v3M8 11.5v.01',
  back: 'M13 8H3m4-4L3 8l4 4',
  check: 'm3 8.5 3.2 3.2L13 4.8',
  clock: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM8 4.6V8l2.3 1.5',
  close: 'm4 4 8 8m0-8-8 8',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3v-.5h-8v8H3',
  down: 'm4 6 4 4 4-4',
  download: 'M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M2.5 13.5h11',
  edit: 'm10.5 2.8 2.7 2.7-7.7 7.7-3.2.5.5-3.2z',
  fit: 'M2 3.5v9M14 3.5v9M4.5 8h7M6.3 6.2 4.5 8l1.8 1.8M9.7 6.2 11.5 8 9.7 9.8',
  info: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM8 7.5V11M8 5v.01',
  link: 'm6.5 9.5 3-3M7.2 4.3l1-1a3.1 3.1 0 0 1 4.5 4.5l-1 1M8.8 11.7l-1 1a3.1 3.1 0 0 1-4.5-4.5l1-1',
  minus: 'M3.5 8h9',
  moon: 'M13.5 9.5a5.8 5.8 0 1 1-7-7 4.8 4.8 0 0 0 7 7Z',
  open: 'M2 12.5v-9h4l1.5 1.8H14v7.2z',
  pin: 'M5.5 2h5M6.3 2v4L4 9.5h8L9.7 6V2M8 9.5V14',
  play: 'M5 3.2v9.6L12.5 8Z',
  plus: 'M3.5 8h9M8 3.5v9',
  redo: 'M13.5 6.5H6a3.3 3.3 0 0 0 0 6.6h2.5M10.3 3.3l3.2 3.2-3.2 3.2',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9Zm3.3 7.8 3.2 3.2',
  sliders:
    'M2.5 5h6m3 0h2M2.5 11h2m3 0h6M10 3.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3ZM6 9.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3Z',
  stop: 'M4 4h8v8H4z',
  sun: 'M8 5.3a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4ZM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
  trash: 'M2.8 4.5h10.4M6 4.5v-2h4v2M4.2 4.5l.6 9h6.4l.6-9',
  undo: 'M2.5 6.5H10a3.3 3.3 0 0 1 0 6.6H7.5M5.7 3.3 2.5 6.5l3.2 3.2',
  up: 'm4 10 4-4 4 4',
  upload: 'M8 10.5v-8M4.8 5.5 8 2.3l3.2 3.2M2.5 10.5v3h11v-3',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}

/** A button that shows only an icon. */
export function iconButton(name: IconName, label: string, click: () => void): TemplateResult {
  return html`<button class="quiet" aria-label=${label} title=${label} @click=${click}>
    ${icon(name)}
  </button>`;
}
