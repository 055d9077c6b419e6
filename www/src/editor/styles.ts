import { css } from 'lit';
import { ROW_HEIGHT } from '../views/rows.js';

export const editorStyles = css`
  .editor {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .sheets {
    flex: none;
    display: flex;
    gap: 2px;
    padding: 6px 8px 0;
    overflow-x: auto;
    scrollbar-width: none;
  }
  .sheets button {
    flex: none;
  }
  .sheets button.quiet[aria-pressed='true'] {
    background: var(--_sunken);
    color: var(--_text);
    font-weight: 650;
  }
  .lead,
  .faults {
    flex: none;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 6px 14px;
  }
  .faults {
    max-height: 30%;
    overflow: auto;
    border-top: 1px solid var(--_danger);
    color: var(--_danger);
  }
  .scroller {
    position: relative;
    flex: 1;
    overflow: auto;
    overflow-anchor: none;
  }
  table {
    width: max-content;
    table-layout: fixed;
  }
  th,
  td {
    width: 112px;
    min-width: 112px;
    height: ${ROW_HEIGHT}px;
    padding: 0 2px;
    white-space: nowrap;
  }
  th.roomy {
    width: 170px;
  }
  tr > :first-child {
    padding-left: 8px;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--_surface);
  }
  th span,
  td span {
    display: block;
    max-width: 190px;
    padding: 0 7px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  td input,
  td select,
  td button.quiet {
    height: 30px;
    min-height: 0;
  }
  td input,
  td select {
    width: 100%;
    padding: 0 6px;
    border-color: transparent;
    border-radius: 6px;
    background: color-mix(in srgb, var(--_sunken) 70%, transparent);
  }
  td input:hover,
  td select:hover {
    border-color: var(--_line);
  }
  td [aria-invalid='true'] {
    border: 2px dashed var(--_danger);
    outline-color: var(--_danger);
  }
`;
