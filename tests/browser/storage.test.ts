import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import {
  button,
  downloaded,
  exported,
  firstSchedule,
  openPlan,
  pick,
  scheduleOf,
} from './support/planner.js';
import { hardShop, KNOWN, TINY } from './support/shops.js';

const rig = useBrowser();
const sample = (name: string): string => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
const saved = (page: Page): Promise<void> => page.getByText('Saved', { exact: true }).waitFor();
const listed = (page: Page): Promise<string[]> => page.locator('shopwright-plans a strong').allInnerTexts();

/** Makes the database as some release left it, from a page of the same origin. */
async function plant(version: number, stores: Record<string, Record<string, unknown>>): Promise<Page> {
  rig.server.files.set('blank.html', '<title>Blank</title>');
  const page = await rig.visit({}, `${rig.server.url}blank.html`);
  await page.evaluate(
    (given) =>
      new Promise((resolve) => {
        const request = indexedDB.open('shopwright', given.version);
        request.onupgradeneeded = () => {
          for (const [name, rows] of Object.entries(given.stores)) {
            const store = request.result.createObjectStore(name);
            for (const [key, value] of Object.entries(rows)) store.put(value, key);
          }
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    { version, stores },
  );
  await page.goto(rig.server.url);
  return page;
}

test('a reload brings back the plan and its settings', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  await page.getByLabel('Search for').selectOption('30 s');
  await saved(page);
  await page.reload();
  await page.getByRole('heading', { name: 'Known' }).waitFor();
  expect(await scheduleOf(page)).toEqual(KNOWN.schedule);
  expect(await page.getByLabel('Search for').inputValue()).toBe('30 s');
});

test('a tab killed during a solve keeps what it had two seconds before', async () => {
  const profile = await rig.profile();
  const page = await rig.visit(profile);
  await pick(page, 'killed.fjs', hardShop());
  await page.getByLabel('Search for').selectOption('5 min');
  await page.getByText(/, down [\d.]+%/).waitFor();
  const earlier = await scheduleOf(page);
  await page.waitForTimeout(2000);
  await button(page, 'Stop').waitFor();
  const crash = page.waitForEvent('crash');
  (await profile.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crash;

  const next = await rig.visit(profile);
  await next.getByRole('link', { name: /killed/ }).click();
  await button(next, 'Continue').waitFor();
  expect((await scheduleOf(next)).objective?.[0]).toBeLessThanOrEqual(earlier.objective?.[0] ?? 0);
});

test('plans are renamed, copied, deleted and brought back', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  await button(page, 'All plans').click();
  await button(page, 'Rename Known').click();
  await page.getByLabel('Name of the plan').fill('<i>Week 9</i>');
  await page.keyboard.press('Enter');
  await button(page, 'Copy <i>Week 9</i>').click();
  await expect.poll(() => listed(page)).toEqual(['<i>Week 9</i> (copy)', '<i>Week 9</i>']);

  await button(page, 'Delete <i>Week 9</i>').click();
  await button(page, 'Undo').click();
  await expect.poll(() => listed(page)).toEqual(['<i>Week 9</i>', '<i>Week 9</i> (copy)']);
  await button(page, 'Delete <i>Week 9</i> (copy)').click();
  await button(page, 'Undo').waitFor();
  await page.reload();
  await expect.poll(() => listed(page)).toEqual(['<i>Week 9</i>']);
  await page.getByRole('link', { name: /Week 9/ }).click();
  await expect.poll(() => scheduleOf(page)).toEqual(KNOWN.schedule);
});

test('two tabs that change one plan both keep their work, and the second is told', async () => {
  const profile = await rig.profile();
  const first = await rig.visit(profile);
  await openPlan(first, KNOWN);
  await saved(first);
  const second = await rig.visit(profile, first.url());
  await second.getByLabel('Search for').waitFor();
  await first.getByLabel('Search for').selectOption('30 s');
  await saved(first);
  await second.getByLabel('Search for').selectOption('1 min');
  await second.getByText('Another tab has changed this plan.').waitFor();
  await saved(second);

  await Promise.all([first.reload(), second.reload()]);
  expect(await first.getByLabel('Search for').inputValue()).toBe('30 s');
  expect(await second.getByLabel('Search for').inputValue()).toBe('1 min');
  await second.getByRole('heading', { name: 'Known (copy)' }).waitFor();
});

test.each(['full', 'forbidden'])(
  'when storage is %s it says so, keeps working and offers the file',
  async (state) => {
    const profile = await rig.profile();
    if (state === 'forbidden') {
      await profile.addInitScript(() => {
        for (const name of ['indexedDB', 'localStorage']) {
          Object.defineProperty(window, name, {
            get() {
              throw new DOMException('Access is denied.', 'SecurityError');
            },
          });
        }
      });
    }
    const page = await profile.newPage();
    if (state === 'full') {
      const device = await profile.newCDPSession(page);
      await device.send('Storage.overrideQuotaForOrigin', {
        origin: new URL(rig.server.url).origin,
        quotaSize: 1,
      });
    }
    await page.goto(rig.server.url);
    await pick(page, 'tiny.json', TINY);
    const schedule = await firstSchedule(page);
    expect(await page.getByRole('alert').innerText()).toMatch(
      state === 'full' ? /storage is full/ : /does not let/,
    );
    const file = await downloaded(page, () => button(page, 'Download the plan file').click());
    expect(JSON.parse(file.bytes.toString()).schedule).toEqual(schedule);

    await button(page, 'All plans').click();
    await page.getByRole('link', { name: /Tiny shop.*Not saved/s }).click();
    await expect.poll(() => scheduleOf(page)).toEqual(schedule);
  },
);

test('a database of a later version is refused and left untouched', async () => {
  const page = await plant(99, { future: { key: 'value' } });
  await page.getByText(/saved by a later version/).waitFor();
  await pick(page, 'tiny.json', TINY);
  await page.getByText('Not saved', { exact: true }).waitFor();
  const found = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const request = indexedDB.open('shopwright');
        request.onsuccess = () => resolve([request.result.version, ...request.result.objectStoreNames]);
      }),
  );
  expect(found).toEqual([99, 'future']);
});

test('a plan file holds the problem, the schedule and the settings', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  await page.getByLabel('Search for').selectOption('30 s');
  const { name, bytes } = await exported(page, 'Plan file');
  expect(name).toBe('Known.shopwright.json');
  expect(JSON.parse(bytes.toString())).toEqual({
    format: 'shopwright-plan/1',
    name: 'Known',
    settings: { timeLimit: 30 },
    ...KNOWN,
  });
});

test.each([
  ['a later format', { format: 'shopwright-plan/2' }, /later version/],
  ['a field of a later version', { forecasts: [] }, /"forecasts".*Update Shopwright/],
  ['a schedule of another problem', { problem: TINY }, /Gears/],
])('a plan file with %s is refused', async (_, change, message) => {
  const page = await rig.visit();
  await pick(page, 'plan.shopwright.json', { format: 'shopwright-plan/1', ...KNOWN, ...change });
  expect(await page.getByRole('alert').innerText()).toMatch(message);
  expect(await listed(page)).toEqual([]);
});

test('a shared link opens the plan elsewhere without sending it to the server, unless it is cut off', async () => {
  const page = await rig.visit({ permissions: ['clipboard-read', 'clipboard-write'] });
  await openPlan(page, KNOWN);
  await button(page, 'Share').click();
  await page.getByText(/Link copied/).waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await rig.visit({}, link);
  await expect.poll(() => scheduleOf(other)).toEqual(KNOWN.schedule);
  expect(rig.server.log.filter(({ path }) => path.includes(link.slice(-30)))).toEqual([]);

  const cut = await rig.visit({}, link.slice(0, -40));
  expect(await cut.getByRole('alert').innerText()).toMatch(/cut off/);
});

// One sample of each stored format. They must open for ever: add to them, and never change one.
test.each(['plan-1.shopwright.json', 'database-1.json', 'link-1.txt'])(
  'the stored sample %s opens',
  async (name) => {
    let page: Page;
    if (name.startsWith('database')) {
      page = await plant(1, JSON.parse(sample(name)));
      await page.getByRole('link', { name: /Brackets/ }).click();
    } else if (name.startsWith('link')) {
      page = await rig.visit({}, rig.server.url + sample(name).trim());
    } else {
      page = await rig.visit();
      await pick(page, name, sample(name));
    }
    await page.getByRole('heading', { name: 'Brackets' }).waitFor();
    expect((await scheduleOf(page)).operations.map(({ end }) => end)).toEqual([30, 85]);
    expect(await page.getByLabel('Search for').inputValue()).toBe('30 s');
    expect(await page.getByLabel('Aim').inputValue()).toBe('Shortest lead times');
  },
);
