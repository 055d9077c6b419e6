// Runs OR-Tools CP-SAT, through PyJobShop in a Python environment of its own.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../scripts/lib/run.js';

/** The exit status by which cpsat.py declines a shop. */
const NOT_STATED = 3;

/** Returns the path of a Python that has PyJobShop. */
export function installCpSat() {
  const folder = join(root, 'target/cpsat');
  const isWindows = process.platform === 'win32';
  const python = join(folder, isWindows ? 'Scripts/python.exe' : 'bin/python');
  if (!existsSync(python)) run([isWindows ? 'python' : 'python3', '-m', 'venv', folder]);
  run([python, '-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', 'pyjobshop==0.0.9']);
  return python;
}

/**
 * Undefined if the shop has a rule that cpsat.py does not state.
 * @param {string} python
 * @param {import('shopwright').Problem} problem
 * @param {import('./shopwright.js').Settings} settings
 * @returns {import('./report.js').Run | undefined}
 */
export function runCpSat(python, problem, settings) {
  const input = JSON.stringify({ problem, ...settings });
  const done = spawnSync(python, [join(root, 'bench/cpsat.py')], {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (done.status === NOT_STATED) {
    console.error(`  ${done.stderr.trim()}`);
    return undefined;
  }
  if (done.status !== 0) throw new Error(`CP-SAT failed: ${done.error ?? done.stderr}`);
  const { value, seconds } = JSON.parse(done.stdout.trim().split('\n').at(-1) ?? '');
  const solutions = [...done.stdout.matchAll(/^#\d+\s+([\d.]+)s\s+best:(\S+)/gm)];
  /** @type {[number, number][]} */
  const trace = solutions.map(([, time, best]) => [Number(time), Number(best)]);
  if (value !== null) trace.push([Math.min(seconds, settings.timeLimit), value]);
  return { value, seconds, trace };
}
