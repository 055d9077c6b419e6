import { css } from 'lit';

export const importStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 14px;
  }
  .top,
  .title,
  .settings {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  .top > div {
    flex: 1 1 360px;
  }
  h2 {
    font-size: 20px;
    font-weight: 620;
  }
  h2:focus-visible {
    outline: none;
  }
  .settings:not(:has(label)) {
    display: none;
  }
  .settings label {
    display: grid;
    gap: 3px;
    max-width: 100%;
  }
  .settings span {
    color: var(--_muted);
    font-size: 12px;
  }
  .settings .open select {
    border-color: var(--_danger);
    box-shadow: 0 0 0 1px var(--_danger);
  }
  .card {
    overflow: hidden;
  }
  .title {
    padding: 10px 14px;
  }
  h3 {
    font-size: 14px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .title select {
    margin-left: auto;
  }
  .scroll {
    overflow-x: auto;
    border-top: 1px solid var(--_line);
    outline-offset: -2px;
  }
  th,
  td {
    max-width: 240px;
    padding: 6px 10px;
    overflow: hidden;
    font-size: 13px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  thead th {
    color: inherit;
    font-size: 13px;
    font-weight: 600;
  }
  tr > :first-child {
    width: 1%;
    padding-left: 14px;
    color: var(--_muted);
    font-size: 12px;
    font-weight: 400;
  }
  tbody tr:last-child > * {
    border-bottom: 0;
  }
  .fields > * {
    background: var(--_sunken);
    vertical-align: top;
  }
  .fields th {
    padding-top: 14px;
  }
  .fields select {
    display: block;
    width: 130px;
    max-width: none;
  }
  .fields select + select {
    margin-top: 4px;
  }
  .unused {
    color: var(--_muted);
    font-style: italic;
  }
  .faulty > * {
    background: color-mix(in srgb, var(--_danger) 7%, var(--_surface));
  }
`;
