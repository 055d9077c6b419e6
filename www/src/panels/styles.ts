import { css } from 'lit';

/** Forms, sections and small tables, the same in every panel. */
export const panelStyles = css`
  :host {
    display: block;
    font-size: 13px;
  }
  .page {
    display: flex;
    flex-direction: column;
    gap: 22px;
    padding: 16px;
  }
  .stack,
  form {
    display: flex;
    flex-direction: column;
    gap: 10px;
    min-width: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(400px, 100%), 1fr));
    gap: 22px 32px;
    align-items: start;
  }
  .row {
    display: flex;
    flex-flow: row wrap;
    align-items: end;
    gap: 8px;
  }
  .row > label {
    flex: 1 1 130px;
  }
  h3 {
    font-size: 14px;
    font-weight: 600;
  }
  label {
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  label > span {
    color: var(--_muted);
    font-size: 12px;
  }
  label.tick {
    flex-direction: row;
    align-items: center;
    gap: 6px;
  }
  label > input,
  label > select {
    min-width: 0;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .items > li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 9px 0;
    border-top: 1px solid var(--_line);
  }
  strong {
    font-weight: 600;
  }
  .good {
    color: var(--_good);
  }
  .bad,
  .issues {
    color: var(--_danger);
  }
  .issues,
  .note {
    padding: 8px 10px;
    border-radius: 8px;
    background: var(--_sunken);
    overflow-wrap: anywhere;
  }
  .task {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  progress {
    flex: 1;
    min-width: 40px;
    accent-color: var(--_accent);
  }
  .wide {
    position: relative;
    overflow-x: auto;
  }
  .wide th,
  .wide td {
    padding: 7px 14px 7px 0;
    white-space: nowrap;
  }
  shopwright-table {
    display: block;
    max-height: 360px;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: 8px;
  }
`;
