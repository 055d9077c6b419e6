import { css } from 'lit';

export const pageStyles = css`
  :host {
    min-height: 100dvh;
  }
  .top {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 52px;
    padding: 0 14px 0 20px;
    border-bottom: 1px solid var(--_line);
    background: var(--_surface);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 9px;
    margin-right: 10px;
    color: inherit;
    font-size: 15px;
    font-weight: 650;
    letter-spacing: -0.01em;
    text-decoration: none;
  }
  .brand svg {
    width: 26px;
    height: 26px;
  }
  .top .saved {
    display: flex;
    align-items: center;
    gap: 5px;
    margin: 0 8px 0 auto;
    font-size: 12.5px;
  }
  main {
    display: flex;
    flex-direction: column;
  }
  .alerts {
    display: grid;
    gap: 8px;
    padding: 12px 20px 0;
  }
  .alerts:not(:has(*)) {
    display: none;
  }
  main.plan {
    height: calc(100dvh - 52px);
    min-height: 600px;
  }
  main.plan ::slotted(*) {
    flex: 1 1 0;
    min-height: 0;
  }
  main.home {
    max-width: 1200px;
    margin: 0 auto;
    padding-bottom: 40px;
  }
  .hero {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    align-items: center;
    gap: 24px 48px;
    padding: 48px 20px 8px;
  }
  .hero ::slotted(*) {
    --_padding: 0px;
  }
  main.plan .hero {
    display: contents;
  }
  main.plan .hero ::slotted(*) {
    --_padding: initial;
  }
  .pitch h1 {
    font-size: clamp(30px, 3.6vw, 42px);
    font-weight: 700;
    letter-spacing: -0.03em;
    line-height: 1.1;
    text-wrap: balance;
  }
  .pitch p {
    max-width: 46ch;
    margin-top: 14px;
    font-size: 16px;
    line-height: 1.55;
  }
  .pitch ul {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 18px;
    margin: 18px 0 0;
    padding: 0;
    font-size: 13px;
    list-style: none;
  }
  .pitch li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .pitch .icon {
    color: var(--_good);
    stroke-width: 2;
  }
  .home section,
  shopwright-plans {
    display: block;
    padding: 0 20px;
  }
  .home h2 {
    margin: 32px 0 12px;
    font-size: 17px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  .toast {
    position: fixed;
    bottom: 24px;
    left: 50%;
    z-index: 9;
    width: max-content;
    max-width: calc(100vw - 32px);
    padding: 10px 18px;
    border-radius: 10px;
    background: var(--_text);
    color: var(--_surface);
    box-shadow: var(--_lift);
    translate: -50%;
  }
  @media (max-width: 1080px) {
    main.plan {
      min-height: 800px;
    }
  }
  @media (max-width: 820px) {
    .hero {
      grid-template-columns: minmax(0, 1fr);
      padding-top: 28px;
    }
  }
  @media (max-width: 640px) {
    .top {
      gap: 0;
      padding: 0 6px 0 12px;
    }
    .top.plan .brand span {
      position: absolute;
      clip-path: inset(50%);
    }
    .alerts {
      padding: 12px 12px 0;
    }
    main.plan {
      height: auto;
      min-height: 0;
    }
    main.plan ::slotted(*) {
      flex: none;
      height: auto;
    }
  }
`;
