import { html } from 'lit';
import { icon } from '../views/icons.js';

export const logo = html`<svg viewBox="0 0 32 32" aria-hidden="true">
  <rect width="32" height="32" rx="8" fill="#2456d6" />
  <path d="M8.5 10h8M12.5 16h11M17.5 22h6" stroke="#fff" stroke-width="4" stroke-linecap="round" />
</svg>`;

export const pitch = html`<div class="pitch">
  <h1>From your order list to a production plan in ten seconds</h1>
  <p class="muted">
    Shopwright schedules machines, people and tools around shifts, setups and due dates, and improves the plan
    while you watch.
  </p>
  <ul>
    ${['Your data stays on this device', 'Works offline', 'No account'].map((point) => html`<li>${icon('check')}${point}</li>`)}
  </ul>
</div>`;
