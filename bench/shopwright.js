// Runs the built package as a user's program would.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/lib/run.js';

/** @typedef {{ timeLimit: number, workers: number, seed: number }} Settings */

export function loadPackage() {
  if (!existsSync(join(root, 'pkg/dist/node.js'))) throw new Error('There is no build. Run: npm run build');
  return import('shopwright');
}

/**
 * @param {typeof import('shopwright')} api
 * @param {import('shopwright').Problem} problem
 * @param {Settings} settings
 * @returns {Promise<import('./report.js').Run>}
 */
export async function runShopwright(api, problem, settings) {
  /** @type {[number, number][]} */
  const trace = [];
  const began = performance.now();
  const schedule = await api.solve(problem, {
    ...settings,
    onProgress({ elapsed, objective: [value] }) {
      if (value !== trace.at(-1)?.[1]) trace.push([elapsed, value]);
    },
  });
  const seconds = (performance.now() - began) / 1000;
  if (schedule.status === 'violated') return { value: null, seconds, trace: [] };
  trace.push([Math.min(seconds, settings.timeLimit), schedule.objective[0]]);
  return { value: schedule.objective[0], bound: schedule.bound, seconds, trace };
}
