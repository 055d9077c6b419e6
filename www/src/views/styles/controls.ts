import { css } from 'lit';
import { hidden } from './hidden.js';

/** Buttons, fields and tables, the same in every view. */
export const controls = css`
  ${hidden}
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  h1,
  h2,
  h3,
  p {
    margin: 0;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  button,
  .button,
  select,
  input {
    min-height: 36px;
    padding: 0 12px;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 2 / 3);
    background: var(--_surface);
    color: inherit;
    font: inherit;
  }
  input[type='checkbox'],
  input[type='radio'] {
    min-height: 0;
    accent-color: var(--_accent);
  }
  button,
  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 7px;
    font-weight: 550;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover,
  .button:hover {
    background: var(--_sunken);
  }
  button:disabled {
    opacity: 0.55;
    cursor: default;
  }
  button.primary {
    padding: 0 16px;
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }
  button.primary:hover:enabled {
    filter: brightness(1.08);
  }
  button.quiet {
    min-width: 32px;
    min-height: 32px;
    padding: 0 8px;
    border-color: transparent;
    background: none;
    color: var(--_muted);
  }
  button.quiet:hover {
    background: color-mix(in srgb, var(--_text) 7%, transparent);
    color: var(--_text);
  }
  button.link {
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_accent);
  }
  button.link:hover {
    text-decoration: underline;
  }
  select {
    max-width: 100%;
    padding: 0 8px;
    cursor: pointer;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .muted {
    color: var(--_muted);
  }
  .card {
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 8px 14px;
    border-bottom: 1px solid var(--_line);
    text-align: left;
  }
  th {
    font-weight: 550;
  }
  thead th {
    color: var(--_muted);
    font-size: 12px;
  }
  @media (pointer: coarse) {
    button,
    .button,
    select,
    button.quiet {
      min-height: 42px;
    }
    button.quiet {
      min-width: 40px;
    }
  }
`;
