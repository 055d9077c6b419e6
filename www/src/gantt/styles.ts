import { css } from 'lit';

export const ganttStyles = css`
  :host {
    display: block;
    position: relative;
  }
  .overview {
    position: absolute;
    right: 0;
    bottom: 2px;
    height: 18px;
    touch-action: none;
    cursor: ew-resize;
  }
  .overview svg {
    display: block;
    width: 100%;
    height: 100%;
    fill: var(--_muted);
    opacity: 0.25;
  }
  .window {
    position: absolute;
    top: 0;
    box-sizing: border-box;
    min-width: 4px;
    height: 100%;
    border: 1px solid var(--_accent);
    border-radius: 3px;
    background: color-mix(in srgb, var(--_accent) 7%, transparent);
  }
  .scroller {
    position: absolute;
    inset: 0 0 24px;
    overflow: hidden auto;
    scrollbar-width: thin;
    outline: none;
  }
  .scroller:focus-visible + .ring {
    position: absolute;
    inset: 0;
    border: 2px solid var(--_accent);
    pointer-events: none;
  }
  canvas {
    display: block;
    position: sticky;
    top: 0;
    touch-action: pan-y;
    cursor: grab;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  canvas.over {
    cursor: pointer;
  }
  .tooltip {
    position: absolute;
    z-index: 2;
    box-sizing: border-box;
    width: max-content;
    max-width: min(320px, 100%);
    padding: 10px 12px;
    border: 1px solid var(--_line);
    border-radius: 8px;
    background: var(--_surface);
    box-shadow: var(--_lift);
    font-size: 12px;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .tooltip strong {
    font-size: 13px;
    font-weight: 600;
  }
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 2px 14px;
    margin: 6px 0 0;
  }
  dt {
    color: var(--_muted);
  }
  dd {
    margin: 0;
  }
  /* The canvas cannot inherit colours. These can, and the end of a transition tells of a new theme. */
  .probes * {
    position: absolute;
    transition: color 1ms;
  }
`;
