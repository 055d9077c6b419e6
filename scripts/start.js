// npm start: builds whatever is missing, and serves the page. Further arguments go to `vite preview`.

import { run } from './lib/run.js';

run([process.execPath, 'scripts/build.js', '--quick']);

// In this process, so that whatever ends it ends the server.
process.argv.splice(2, 0, 'preview', 'www');
await import(new URL('../node_modules/vite/bin/vite.js', import.meta.url).href);
