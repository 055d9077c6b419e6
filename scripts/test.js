// npm test [rust] [node] [browser] [packaging]: builds whatever is missing, and runs these suites, or all.

import { installChromium, installFirefox } from './lib/browsers.js';
import { attempt, fail, run, say } from './lib/run.js';

const SUITES = {
  rust: ['cargo', 'test', '--locked', '--features', 'workbook'],
  node: ['vitest', 'run', '--root', 'tests/node'],
  browser: ['vitest', 'run', '--root', 'tests/browser'],
  packaging: ['vitest', 'run', '--root', 'tests/packaging'],
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = asked.find((name) => !(name in SUITES));
if (unknown) fail(`There is no suite "${unknown}". The suites are ${Object.keys(SUITES).join(', ')}.`);

if (asked.some((name) => name !== 'rust')) run([process.execPath, 'scripts/build.js']);
const env = {
  CHROMIUM: asked.includes('browser') || asked.includes('packaging') ? await installChromium() : undefined,
  FIREFOX: asked.includes('browser') ? installFirefox() : undefined,
};

const failed = [];
for (const [name, command] of Object.entries(SUITES)) {
  if (!asked.includes(name)) continue;
  say(`Testing: ${name}`);
  if (!attempt(command, { env })) failed.push(name);
}
if (failed.length > 0) fail(`These suites failed: ${failed.join(', ')}`);
