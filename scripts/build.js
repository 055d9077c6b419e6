// npm run build            the release build: modules, API, command, element, single file and site
//   --quick                no link-time optimisation and no wasm-opt
//   --api                  only the modules, the API and the command
//   --only MODULE          as --api, and keeps the other modules and the types of the last build

import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleApi, dist, emitTypes } from './lib/bundle.js';
import { installPackages } from './lib/install.js';
import { fail, run, say } from './lib/run.js';
import { printSizes } from './lib/sizes.js';
import { buildModule, isGenerated, NAMES } from './lib/wasm.js';

const flag = /** @type {const} */ ({ type: 'boolean', default: false });
const { quick, api, only } = parseArgs({
  options: { quick: flag, api: flag, only: { type: 'string' } },
}).values;
const isWhole = !api && !only;
if (only && !NAMES.some((name) => name === only)) fail(`The modules are ${NAMES.join(', ')}.`);

installPackages();
for (const name of NAMES) if (name === only || !only || !isGenerated(name)) buildModule(name, quick);

say('Bundling the API and the command');
if (isWhole) rmSync(dist, { recursive: true, force: true });
await bundleApi();
if (!only || !existsSync(join(dist, 'types'))) emitTypes();

if (isWhole) {
  say('Bundling the element, the single file and the site');
  for (const mode of ['element', 'single', 'production'])
    run(['vite', 'build', 'www', '--mode', mode, '--logLevel', 'warn']);
  if (!quick) printSizes();
}
