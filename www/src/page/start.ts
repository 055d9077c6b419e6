import { timeline } from 'shopwright';
import type { Shelf } from './examples.js';
import './page.js';
import type { Page } from './page.js';

/** Brings the page of `index.html` to life. */
export function start(shelf: Shelf): Page {
  document.body.style.margin = '0';
  const page = document.querySelector('shopwright-page') as Page;
  page.start(shelf);
  // Any call compiles the solver, so it is ready by the first click. A failure will show then.
  timeline({ resources: [], jobs: [{ id: 'a', operations: [{ id: 'a' }] }] }).catch(() => {});
  return page;
}
