import { start } from './page/start.js';
import { watchForUpdates } from './page/updates.js';
import { download } from './state/source.js';

/** Keeping the site for offline use fetches all of it, which must not slow the first schedule. */
const INSTALL_AFTER_MS = 1000;

const page = start(async (file) => (await download(`./examples/${file}`))[0]);

if (import.meta.env.PROD && 'serviceWorker' in navigator) {
  // Where it is forbidden, the site still works online.
  setTimeout(() => watchForUpdates((update) => (page.newVersion = update)).catch(() => {}), INSTALL_AFTER_MS);
}
