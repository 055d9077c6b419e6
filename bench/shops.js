// The problems of a benchmark.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { execFileSync } from 'node:child_process';
import { root, run } from '../scripts/lib/run.js';

/** @typedef {{ name: string, problem: import('shopwright').Problem }} Shop */

// npm runs scripts in the project's root, but paths are meant from where it was called.
export const fromCaller = (/** @type {string} */ path) => resolve(process.env.INIT_CWD ?? '.', path);

/**
 * One invented factory of each kind; by default, those in the gallery.
 * @param {string} size
 * @param {string[]} [kinds]
 * @returns {Shop[]}
 */
export function generatedShops(size, kinds) {
  run(['cargo', 'build', '--example', 'factory']);
  /** @type {{ file: string }[]} */
  const gallery = JSON.parse(readFileSync(join(root, 'www/public/examples/index.json'), 'utf8'));
  return (kinds ?? gallery.map(({ file }) => basename(file, '.json'))).map((kind) => {
    const words = ['run', '--quiet', '--example', 'factory', '--', kind, '1', ...size.split('x')];
    const text = execFileSync('cargo', words, { cwd: root, encoding: 'utf8', maxBuffer: Infinity });
    return { name: `${kind} ${size}`, problem: JSON.parse(text) };
  });
}

/**
 * The files given, and those directly in the folders given. All are read first, so a bad one stops no run halfway.
 * @param {string[]} paths
 * @param {typeof import('shopwright')} api
 */
export async function shopsIn(paths, api) {
  const isInstance = (/** @type {string} */ path) =>
    statSync(path).isFile() && !/^\.|\.md$/.test(basename(path));
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path)
          .sort()
          .map((name) => join(path, name))
          .filter(isInstance)
      : [path],
  );
  if (files.length === 0) throw new Error(`There are no files in ${paths.join(', ')}.`);
  /** @type {Shop[]} */
  const shops = [];
  for (const file of files) {
    const name = basename(file);
    const { problem } = await api.read(readFileSync(file), { name }).catch((error) => {
      throw new Error(`${file}: ${error.message}`, { cause: error });
    });
    shops.push({ name, problem });
  }
  return shops;
}
