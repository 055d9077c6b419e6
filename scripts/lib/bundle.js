// Bundles the API, its workers and the command into pkg/dist.

import { chmodSync, copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';
import { generated, NAMES } from './wasm.js';

export const dist = join(root, 'pkg/dist');

export async function bundleApi() {
  // Not imported above: the packages may have been installed only a moment ago.
  const { build } = await import('rolldown');
  const common = { cwd: join(root, 'pkg/src'), transform: { target: 'es2022' }, external: ['highs'] };
  await build([
    {
      ...common,
      platform: 'browser',
      input: { index: 'index.ts', milp: 'milp/index.ts' },
      output: { dir: dist, chunkFileNames: 'core.js' },
    },
    // One classic script, because no other kind of worker starts from a blob on a file:// page.
    {
      ...common,
      platform: 'browser',
      input: { worker: 'worker/browser.ts' },
      output: { dir: dist, format: 'iife', minify: true },
    },
    { ...common, platform: 'node', input: { 'node-worker': 'worker/node.ts' }, output: { dir: dist } },
    {
      ...common,
      platform: 'node',
      input: { node: 'index.ts', 'node-milp': 'milp/index.ts', cli: 'cli/main.ts' },
      output: { dir: dist, chunkFileNames: 'node-core-[name].js' },
    },
  ]);
  chmodSync(join(dist, 'cli.js'), 0o755);
  for (const name of NAMES) copyFileSync(join(generated, `${name}_bg.wasm`), join(dist, `${name}.wasm`));
}

export function emitTypes() {
  run(['tsc', '-p', 'pkg/tsconfig.types.json']);
}
