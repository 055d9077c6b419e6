// Keeps build results in the user's cache, under a hash of what they were made from.

import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { cache, root } from './run.js';

const store = join(cache, 'builds');
const MOST_KEPT = 60;

/**
 * A key for these facts and these files or folders of the checkout.
 * @param {(string | Uint8Array)[]} facts
 * @param {string[]} [paths]
 */
export function keyOf(facts, paths = []) {
  const hash = createHash('sha256');
  for (const fact of facts) hash.update(fact).update('\0');
  /** @param {string} path */
  const add = (path) => {
    const full = join(root, path);
    if (!fs.statSync(full).isDirectory()) hash.update(`${path}\0`).update(fs.readFileSync(full));
    else for (const name of fs.readdirSync(full).sort()) add(`${path}/${name}`);
  };
  paths.forEach(add);
  return hash.digest('hex').slice(0, 24);
}

/**
 * The folder that is kept under a key, if there is one.
 * @param {string} key
 */
export function lookUp(key) {
  const folder = join(store, key);
  if (!fs.existsSync(folder)) return undefined;
  fs.utimesSync(folder, new Date(), new Date());
  return folder;
}

/**
 * The folder that is kept under a key; `fill` makes it if need be.
 * @param {string} key
 * @param {(folder: string) => void} fill
 */
export function keep(key, fill) {
  const folder = join(store, key);
  if (lookUp(key)) return folder;
  fs.mkdirSync(store, { recursive: true });
  // A build that is cut short must not pass for a whole one.
  const draft = fs.mkdtempSync(`${folder}-`);
  fill(draft);
  if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  fs.rmSync(draft, { recursive: true, force: true });

  const usedAt = (/** @type {string} */ name) =>
    fs.statSync(join(store, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const newestFirst = fs.readdirSync(store).sort((a, b) => usedAt(b) - usedAt(a));
  for (const name of newestFirst.slice(MOST_KEPT))
    fs.rmSync(join(store, name), { recursive: true, force: true });
  return folder;
}
