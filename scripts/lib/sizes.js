import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './run.js';

/**
 * The size of some files together, in bytes: as they are, and gzipped.
 * @param {string[]} paths
 */
function weigh(paths) {
  const contents = paths.map((path) => readFileSync(join(root, path)));
  const total = (/** @type {Uint8Array[]} */ all) => all.reduce((sum, bytes) => sum + bytes.length, 0);
  return { raw: total(contents), gzipped: total(contents.map((bytes) => gzipSync(bytes, { level: 9 }))) };
}

export function sizes() {
  const site = readdirSync(join(root, 'www/dist'), { recursive: true, encoding: 'utf8' });
  // Up to the first schedule of the largest example. A browser test weighs what is really fetched.
  const firstVisit = site.filter((path) =>
    /^(index\.html|icon\.svg|assets.(index|worker|solver)-.*|examples.(index|pumps)\.json)$/.test(path),
  );
  return {
    'solver.wasm': weigh(['pkg/dist/solver.wasm']),
    'analysis.wasm': weigh(['pkg/dist/analysis.wasm']),
    'tables.wasm': weigh(['pkg/dist/tables.wasm']),
    'workbook.wasm': weigh(['pkg/dist/workbook.wasm']),
    'index.js and worker.js': weigh(['pkg/dist/index.js', 'pkg/dist/core.js', 'pkg/dist/worker.js']),
    'planner.js': weigh(['pkg/dist/planner.js']),
    'shopwright.html': weigh(['pkg/dist/shopwright.html']),
    'a first visit': weigh(firstVisit.map((path) => join('www/dist', path))),
  };
}

export function printSizes() {
  const kilobytes = (/** @type {number} */ bytes) => `${Math.round(bytes / 1000)} kB`.padStart(10);
  console.error(`\n${'size'.padStart(40)}${'gzipped'.padStart(10)}`);
  for (const [name, { raw, gzipped }] of Object.entries(sizes())) {
    console.error(name.padEnd(30) + kilobytes(raw) + kilobytes(gzipped));
  }
}
