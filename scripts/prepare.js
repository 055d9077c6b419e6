// npm runs this before it packs, and when the package is installed from git: both need a release build.

import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { root, run } from './lib/run.js';

// It also runs this after an `npm install` in the checkout, which should not take minutes.
const calledFrom = realpathSync(process.env.INIT_CWD ?? '.') + sep;
const isInCheckout = calledFrom.startsWith(realpathSync(root) + sep);
const isInstall = ['install', 'ci', 'update'].includes(process.env.npm_command ?? '');
if (!(isInCheckout && isInstall) || process.env.npm_config_global === 'true') {
  // Standard output is left to npm, as `npm pack --json` needs.
  run([process.execPath, 'scripts/build.js'], { stdio: ['inherit', 2, 2] });
}
