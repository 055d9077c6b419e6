// npm run lint: every formatter and linter, and the type checker.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dist } from './lib/bundle.js';
import { installPackages } from './lib/install.js';
import { attempt, fail, run, say } from './lib/run.js';

installPackages();
// The types of the bindings, the API and the element come out of a build.
if (!existsSync(join(dist, 'planner.d.ts'))) run([process.execPath, 'scripts/build.js', '--quick']);

const failed = [
  ['cargo', 'fmt', '--all', '--check'],
  ['cargo', 'clippy', '--locked', '--workspace', '--all-targets', '--all-features', '--', '-D', 'warnings'],
  ['prettier', '--check', '.'],
  ['eslint', '--max-warnings', '0', '.'],
  ['tsc', '-p', '.'],
  ['tsc', '-p', 'www'],
].filter((command) => {
  say(command.join(' '));
  return !attempt(command);
});
if (failed.length > 0) fail(`These failed:\n${failed.map((command) => command.join(' ')).join('\n')}`);
