// npm run bench:page: how quickly the built page answers, in Chromium.

import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { installChromium } from '../scripts/lib/browsers.js';
import { root } from '../scripts/lib/run.js';
import { dropTimes, frameTimes, solveIn, stopTime, watchTasks } from './probes.js';
import { generatedShops } from './shops.js';
import { loadPackage } from './shopwright.js';

/** @typedef {import('playwright-core').Page} Page */

const api = await loadPackage();
const factory = (/** @type {string} */ size) => generatedShops(size, ['steel-furniture'])[0].problem;
const [small, medium, huge] = ['2x5', '10x10', '30x32'].map(factory);
const server = await preview({
  configFile: false,
  root: join(root, 'www'),
  logLevel: 'silent',
  preview: { port: 0 },
});
const browser = await chromium.launch({ executablePath: await installChromium() });

/** @param {(page: Page) => Promise<void>} measure */
async function inNewProfile(measure) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 820 }, serviceWorkers: 'block' });
  page.setDefaultTimeout(120_000);
  await page.goto(server.resolvedUrls?.local[0] ?? '');
  await page.locator('button.example').first().waitFor();
  await measure(page);
  await page.close();
}

/**
 * @param {string} what
 * @param {number[]} times In milliseconds.
 */
function tell(what, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (/** @type {number} */ share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(1);
  console.log(`| ${what} | ${times.length} | ${at(0.5)} | ${at(0.95)} | ${at(1)} |`);
}

/** @param {() => Promise<unknown>} act */
async function timed(act) {
  const began = performance.now();
  await act();
  return performance.now() - began;
}

const sizeOf = (/** @type {import('shopwright').Problem} */ { jobs }) =>
  `${jobs.reduce((sum, job) => sum + job.operations.length, 0).toLocaleString('en')} operations`;

console.log('| What | Times | Median, ms | 95% within | Longest |\n|---|--:|--:|--:|--:|');
/** @type {number[]} */
const clicks = [];
for (let example = 0; example < 7; example++) {
  await inNewProfile(async (page) => {
    clicks.push(
      await timed(() =>
        Promise.all([page.locator('canvas').waitFor(), page.locator('button.example').nth(example).click()]),
      ),
    );
  });
}
tell("From the click to an example's first schedule", clicks);

await inNewProfile(async (page) => {
  await page.evaluate(solveIn, { text: JSON.stringify(small), options: { timeLimit: 1 } });
  await page.getByText('Saved', { exact: true }).waitFor();
  tell(
    `A drop is repaired and drawn, ${sizeOf(small)}`,
    await page.locator('shopwright-gantt').evaluate(dropTimes),
  );
  const schedule = await api.solve(small, { timeLimit: 1 });
  const explanations = [];
  for (const { job, op } of schedule.operations.slice(-10)) {
    explanations.push(
      await timed(() => api.explain(small, schedule)),
      await timed(() => api.explain(small, schedule, { job, op })),
    );
  }
  tell(`An explanation, ${small.jobs.length} jobs (Node)`, explanations);
  tell('The ranked remedies for them (Node)', [await timed(() => api.remedies(small, schedule))]);
  const options = { iterations: 1_000_000, seed: 1, workers: 1 };
  const [inPage, inNode] = /** @type {number[][]} */ ([[], []]);
  for (let turn = 0; turn < 3; turn++) {
    inPage.push(await page.evaluate(solveIn, { text: JSON.stringify(small), options }));
    inNode.push(await timed(() => api.solve(small, options)));
  }
  tell('A million moves on the page', inPage);
  tell('The same in Node', inNode);
});

for (const problem of [small, medium, huge]) {
  await inNewProfile(async (page) => {
    await page.evaluate(solveIn, { text: JSON.stringify(problem), options: { timeLimit: 0 } });
    await page.getByText('Saved', { exact: true }).waitFor();
    if (problem === huge)
      tell(
        `Script time of a frame, ${sizeOf(huge)}`,
        await page.locator('shopwright-gantt').evaluate(frameTimes),
      );
    const tasks = await page.evaluateHandle(watchTasks);
    tell(`From Stop to the checked plan, ${sizeOf(problem)}`, [await page.evaluate(stopTime)]);
    tell('The longest task of the main thread in that solve (0: under 50)', [
      Math.max(0, ...(await tasks.jsonValue())),
    ]);
  });
}

await browser.close();
await server.close();
