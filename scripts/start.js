// npm start: builds whatever is missing, and serves the page. Further arguments go to `vite preview`.

import { run } from './lib/run.js';

run([process.execPath, 'scripts/build.js', '--quick']);
run(['vite', 'preview', 'www', ...process.argv.slice(2)]);
