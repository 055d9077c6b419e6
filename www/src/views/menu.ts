import { css, html, type TemplateResult } from 'lit';

export interface MenuGroup {
  readonly title: string;
  readonly items: readonly { label: string; hint: string; act(): void }[];
}

export const menuStyles = css`
  .menu {
    position: relative;
  }
  .menu summary {
    list-style: none;
  }
  .menu summary::-webkit-details-marker {
    display: none;
  }
  .menu .card {
    position: absolute;
    top: calc(100% + 6px);
    right: 0;
    z-index: 4;
    width: 268px;
    padding: 4px 6px 6px;
    box-shadow: var(--_lift);
    outline: none;
  }
  .menu p {
    padding: 8px 10px 2px;
    font-size: 12px;
  }
  .menu button {
    justify-content: space-between;
    width: 100%;
    min-height: 32px;
    padding: 0 10px;
    border: 0;
    font-weight: 450;
  }
  .menu small {
    font-size: 12px;
  }
`;

/** A button that drops down a list of actions. It closes on a choice, on Escape, and when the focus leaves. */
export function menu(label: TemplateResult, groups: readonly MenuGroup[]): TemplateResult {
  const close = (event: Event, refocus: boolean): void => {
    const details = (event.target as HTMLElement).closest('details');
    if (!details?.open) return;
    details.open = false;
    if (refocus) details.querySelector('summary')?.focus();
  };
  const left = (event: FocusEvent): void => {
    if (!(event.currentTarget as Node).contains(event.relatedTarget as Node | null)) close(event, false);
  };
  // Safari gives a clicked button no focus; the list takes it instead, and so stays open for the click.
  return html`<details
    class="menu"
    @focusout=${left}
    @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && close(event, true)}
  >
    <summary class="button" tabindex="0">${label}</summary>
    <div class="card" tabindex="-1">
      ${groups.map(
        ({ title, items }) =>
          html`<div role="group" aria-label=${title}>
            <p class="muted" aria-hidden="true">${title}</p>
            ${items.map(({ label, hint, act }) => {
              const choose = (event: Event): void => {
                close(event, true);
                act();
              };
              return html`<button @click=${choose}>${label} <small class="muted">${hint}</small></button>`;
            })}
          </div>`,
      )}
    </div>
  </details>`;
}
