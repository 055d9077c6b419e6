import { readdirSync, readFileSync } from 'node:fs';
import { check } from 'shopwright';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import {
  button,
  drop,
  exported,
  firstSchedule,
  pick,
  problemOf,
  scheduleOf,
  settled,
} from './support/planner.js';
import { SITE } from './support/server.js';
import { hardShop, TINY } from './support/shops.js';

const rig = useBrowser();
const examples: { title: string }[] = JSON.parse(readFileSync(`${SITE}/examples/index.json`, 'utf8'));

test('a picked file improves live, stops with its best plan, and continues from it', async () => {
  const page = await rig.visit();
  await pick(page, 'week 12.fjs', hardShop());
  const progress = page.locator('.progress');
  await progress.getByText(/\d+ s left · .+ iterations\/s/).waitFor();
  await progress.getByText(/At most [\d.]+% above the best possible/).waitFor();
  await progress.getByText(/Total length .+, down [\d.]+%/).waitFor();
  expect(await progress.locator('path.best').getAttribute('d')).toMatch(/^M0 [\d.]+(H[\d.]+V[\d.]+){2,}$/);

  await button(page, 'Stop').click();
  await settled(page);
  const stopped = await scheduleOf(page);
  await progress.getByText('Stopped').waitFor();
  await page
    .locator('.figures')
    .getByText(`${stopped.measures?.makespan?.toLocaleString('en-GB')} mins`)
    .first()
    .waitFor();

  const resumed = page.evaluate(
    () =>
      new Promise<number>((resolve) =>
        document
          .querySelector('shopwright-planner')
          ?.addEventListener('progress', ({ detail }) => resolve(detail.objective[0])),
      ),
  );
  await button(page, 'Continue').click();
  expect(await resumed).toBeLessThanOrEqual(stopped.objective?.[0] ?? 0);
  await firstSchedule(page);

  const file = await exported(page, 'Schedule data');
  expect(file.name).toBe('week 12 schedule.json');
  const schedule = JSON.parse(file.bytes.toString());
  expect(schedule.operations).toHaveLength(150);
  expect((await check(await problemOf(page), schedule)).violations).toEqual([]);
});

test('a dropped file that is easy ends by itself as optimal', async () => {
  const page = await rig.visit();
  await drop(page, { 'tiny.json': JSON.stringify(TINY) });
  await page.getByText('No better plan exists.').waitFor();
  expect((await scheduleOf(page)).objective).toEqual([75]);
});

test('every example in the gallery gives a plan that keeps its rules', async () => {
  const page = await rig.visit();
  expect(examples.length).toBeGreaterThanOrEqual(6);
  for (const { title } of examples) {
    await button(page, new RegExp(`^${title}`)).click();
    await page
      .locator('.progress')
      .getByText(/Improving|Optimal/)
      .waitFor();
    await expect.poll(async () => (await scheduleOf(page)).status, { message: title }).not.toBe('violated');
    const schedule = await firstSchedule(page);
    expect((await check(await problemOf(page), schedule)).violations, title).toEqual([]);
    await button(page, 'All plans').click();
  }
});

test('the aim, chosen in plain words, decides the plan', async () => {
  // On time, the long job goes first; for short lead times, the short one does.
  const job = (id: string, duration: number, due: number) => ({
    id,
    due,
    operations: [{ id: 'o', duration, needs: ['M'] }],
  });
  const page = await rig.visit();
  await pick(page, 'two.json', {
    resources: [{ id: 'M' }],
    jobs: [job('long', 50, 50), job('short', 5, 60)],
  });
  const first = async (): Promise<string | undefined> =>
    (await scheduleOf(page))?.operations.find(({ start }) => start === 0)?.job;
  await expect.poll(first).toBe('long');
  await page.getByLabel('Aim').selectOption('Shortest lead times');
  await expect.poll(first).toBe('short');
  await page.locator('.figures').getByText('1 late').waitFor();
});

test.each([
  ['cut.json', JSON.stringify(TINY).slice(0, 80), /line 1/],
  ['type.json', JSON.stringify({ ...TINY, jobs: 'none' }), /jobs.*list/s],
  [
    'unknown.json',
    JSON.stringify(TINY).replace('["lathe"]', '["lath"]'),
    /operations\[1\].*"lath".*"lathe"/s,
  ],
  ['negative.json', JSON.stringify(TINY).replace('30', '-30'), /operations\[0\]\.duration/],
  ['photo.png', readFileSync(`${SITE}/icon-192.png`), /picture|image/i],
  ['empty.csv', '', /empty/i],
])('%s is refused with its place and cause, and the open plan stays', async (name, content, message) => {
  const page = await rig.visit();
  await pick(page, 'tiny.json', TINY);
  const before = await firstSchedule(page);
  await pick(page, name, content);
  expect(await page.getByRole('alert').innerText()).toMatch(message);
  await page.getByRole('heading', { name: 'Tiny shop' }).waitFor();
  expect(await scheduleOf(page)).toEqual(before);
});

test('a worker that crashes is shown as an error, and the next solve works', async () => {
  const path = `assets/${readdirSync(`${SITE}/assets`).find((name) => name.startsWith('worker'))}`;
  // A worker whose WebAssembly traps as a solve starts, as it does on a panic.
  const trap = `addEventListener('message', ({ data }) => {
    if (data.kind === 'start') TextDecoder.prototype.decode = Date.now = () => { throw new WebAssembly.RuntimeError('trapped'); };
  });`;
  rig.server.files.set(path, trap + readFileSync(`${SITE}/${path}`, 'utf8'));
  const page = await rig.visit();
  await pick(page, 'tiny.json', TINY);
  expect(await page.getByRole('alert').innerText()).toMatch(/The solve failed.*trapped/s);

  rig.server.files.clear();
  await expect.poll(() => page.workers().length).toBe(0);
  await button(page, 'Solve').click();
  await page.getByText('No better plan exists.').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});
