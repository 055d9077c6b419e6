import { css } from 'lit';

export const boardStyles = css`
  :host {
    display: flex;
    gap: 12px;
  }
  .main,
  .aside {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .main {
    position: relative;
    flex: 1;
  }
  .bar,
  .foot,
  .aside .head {
    flex: none;
    display: flex;
    align-items: center;
    min-height: 44px;
    padding: 0 8px;
  }
  .bar,
  .aside .head {
    border-bottom: 1px solid var(--_line);
  }
  .foot {
    gap: 0 12px;
    padding-left: 14px;
    border-top: 1px solid var(--_line);
    font-size: 12px;
  }

  .acts {
    margin-left: auto;
    display: flex;
    gap: 6px;
    align-items: center;
  }
  .acts button {
    min-height: 30px;
    padding: 0 9px;
  }
  .remark {
    position: absolute;
    bottom: 76px;
    left: 50%;
    z-index: 3;
    display: flex;
    align-items: center;
    gap: 8px;
    width: max-content;
    max-width: 92%;
    padding: 4px 4px 4px 12px;
    border: 1px solid var(--_line);
    border-radius: 10px;
    background: var(--_surface);
    box-shadow: var(--_lift);
    font-size: 13px;
    translate: -50%;
  }
  .remark.refused {
    border-color: var(--_danger);
  }
  .remark.refused > .icon {
    color: var(--_danger);
  }
  [role='tablist'] {
    flex: 1;
    display: flex;
    align-self: stretch;
    min-width: 0;
    margin-bottom: -1px;
    overflow-x: auto;
    scrollbar-width: none;
  }
  [role='tab'],
  [role='tab']:hover {
    padding: 0 10px;
    border-width: 0 0 2px;
    border-color: transparent;
    border-radius: 0;
    background: none;
    color: var(--_muted);
    outline-offset: -4px;
  }
  [role='tab']:hover {
    color: var(--_text);
  }
  [role='tab'][aria-selected='true'] {
    border-color: var(--_accent);
    color: var(--_text);
  }
  [role='tabpanel'] {
    position: relative;
    flex: 1;
    overflow: hidden;
  }
  .main:has(.foot[hidden]) [role='tabpanel'] {
    border-radius: 0 0 var(--_radius) var(--_radius);
  }
  [role='tabpanel'] > * {
    position: absolute;
    inset: 0;
    overflow: auto;
    outline-offset: -2px;
  }
  [role='tabpanel'] > shopwright-gantt {
    overflow: hidden;
  }
  .empty {
    display: grid;
    place-content: center;
    padding: 24px;
  }
  .aside {
    flex: 0 0 340px;
    overflow: hidden;
  }
  .aside .head {
    justify-content: space-between;
    padding-left: 14px;
  }
  .aside h2 {
    font-size: 14px;
    font-weight: 600;
    outline: none;
  }
  .aside .body {
    position: relative;
    flex: 1 1 0;
    padding: 14px;
    overflow: auto;
    outline-offset: -2px;
  }
  .measures p {
    padding: 12px 14px 4px;
  }
  .measures td:first-of-type {
    font-weight: 550;
    white-space: nowrap;
  }
  @container (max-width: 820px) {
    :host {
      flex-direction: column;
    }
    .main {
      flex: 1 0 auto;
    }
    [role='tabpanel'] {
      min-height: 400px;
    }
    .foot:has(.acts) {
      flex-wrap: wrap;
      gap: 6px 12px;
      padding-block: 8px;
    }
    .foot:has(.steps) .acts {
      flex-basis: 100%;
      flex-wrap: wrap;
    }
    .acts button {
      min-height: 38px;
    }
    .remark {
      bottom: 124px;
    }
    .aside,
    .aside .body {
      flex: none;
    }
  }
`;
