import type { Page } from 'playwright-core';
import { check } from 'shopwright';
import { expect, test } from 'vitest';
import { expectAccessible } from './support/access.js';
import { useBrowser } from './support/browser.js';
import { button, lastStep, openPlan, photograph, problemOf, scheduleOf, tab } from './support/planner.js';
import { KNOWN, longPlan } from './support/shops.js';

const rig = useBrowser();

async function type(page: Page, cell: string, text: string): Promise<void> {
  await page.getByLabel(cell, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

const sheet = (page: Page, name: string): Promise<void> => button(page, name).click();

test('a shop is made from nothing', async () => {
  const page = await rig.visit();
  await button(page, 'Start from nothing').click();
  await sheet(page, 'Settings');
  await type(page, 'Start, row 1', '2027-03-01');
  await sheet(page, 'Resources');
  await type(page, 'Resource, row 1', 'Saw');
  await button(page, 'Add a row').click();
  await type(page, 'Resource, row 2', 'Lathe');
  await sheet(page, 'Shifts');
  await button(page, 'Add a row').click();
  await type(page, 'Days, row 1', 'Tue-Thu');
  await sheet(page, 'Operations');
  await button(page, 'Add a row').click();
  await type(page, 'Needs, row 2', 'Lathe');
  await type(page, 'Duration, row 2', '1h30m');
  await type(page, 'Setup, row 2', '20');
  await type(page, 'Family, row 2', 'steel');
  await photograph(page, 'editor');
  await expectAccessible(page, 'the operations');
  await sheet(page, 'Setups');
  await button(page, 'Add a row').click();
  await sheet(page, 'Jobs');
  await button(page, 'Add a row').click();
  await expect.poll(async () => (await problemOf(page)).jobs.length).toBe(2);

  const problem = await problemOf(page);
  expect(problem.jobs[1].operations).toMatchObject([
    { needs: ['Saw'] },
    { needs: ['Lathe'], duration: '1h30m', setup: 20 },
  ]);
  // From Tuesday 08:00: an hour's sawing, one setup, and the two turns.
  const schedule = await page.evaluate(() =>
    document.querySelector('shopwright-planner')!.solve({ iterations: 500, workers: 1 }),
  );
  expect(await check(problem, schedule)).toMatchObject({
    violations: [],
    measures: { makespan: 32 * 60 + 60 + 20 + 180, setupCount: 1 },
  });
});

test('a fault shows while it is typed, and the plan waits until it is mended', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  await tab(page, 'Shop');
  await sheet(page, 'Operations');
  const needs = page.getByLabel('Needs, row 2');
  await needs.fill('Ovn');
  await page
    .getByRole('alert')
    .getByText(/Did you mean "Oven"/)
    .waitFor();
  expect(await needs.getAttribute('aria-invalid')).toBe('true');
  await photograph(page, 'editor-fault');
  await expectAccessible(page, 'a fault');
  await page.keyboard.press('Enter');
  await type(page, 'Duration, row 2', '7');
  await page.getByRole('alert').getByText(/Ovn/).waitFor();
  expect(await problemOf(page)).toEqual(KNOWN.problem);

  await type(page, 'Needs, row 2', 'Oven | Press + Floor; count: 2');
  await type(page, 'Needs, row 2', 'Oven | Press + Floor; count: 1');
  await expect
    .poll(async () => (await problemOf(page)).jobs[0].operations[1])
    .toEqual({
      id: 'harden',
      duration: 7,
      needs: [{ anyOf: ['Oven', 'Press'] }, { anyOf: ['Floor'], count: 1 }],
    });
});

test('a new id reaches all that names it, and moves no work', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  await tab(page, 'Shop');
  await sheet(page, 'Resources');
  await type(page, 'Resource, row 2', 'Press');
  await page
    .getByRole('alert')
    .getByText(/is taken/)
    .waitFor();
  await type(page, 'Resource, row 2', 'Kiln');
  await lastStep(page, 'Change resource');
  await sheet(page, 'Jobs');
  await type(page, 'Job, row 1', 'Cogs');
  await lastStep(page, 'Change job');
  expect((await problemOf(page)).jobs[2].operations[0].needs).toEqual(['Kiln']);
  expect((await scheduleOf(page)).operations.find(({ op }) => op === 'harden')).toMatchObject({
    job: 'Cogs',
    start: 33,
    uses: [{ resource: 'Kiln' }],
  });
});

test('a long table holds only the rows near the view', async () => {
  const page = await rig.visit();
  await openPlan(page, longPlan(300, 3));
  await tab(page, 'Shop');
  await sheet(page, 'Operations');
  await page.locator('shopwright-editor .scroller').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await page.getByLabel('Duration, row 3000').waitFor();
  expect(await page.locator('shopwright-editor tr').count()).toBeLessThan(100);
});
