import { readFileSync } from 'node:fs';
import { check, type Problem } from 'shopwright';
import { expect, test } from 'vitest';
import { expectAccessible } from './support/access.js';
import { PHONE, useBrowser } from './support/browser.js';
import {
  button,
  exported,
  firstSchedule,
  lastStep,
  openPlan,
  photograph,
  pick,
  problemOf,
  scheduleOf,
  settled,
  tab,
} from './support/planner.js';
import { hardShop, KNOWN } from './support/shops.js';

const rig = useBrowser();

const OVERLOADED: Problem = {
  resources: [{ id: 'Saw' }, { id: 'Lathe' }],
  jobs: [0, 1, 2, 3].map((at) => ({
    id: `Order ${at + 1}`,
    due: 80 + 30 * at,
    operations: [
      { id: 'cut', duration: 10, needs: ['Saw'] },
      { id: 'turn', duration: 55, needs: ['Lathe'] },
    ],
  })),
};

test.each([
  ['light on a laptop', {}],
  ['dark on a phone', { colorScheme: 'dark', ...PHONE }],
] as const)('from a late order to its cure, %s', async (_, options) => {
  const page = await rig.visit(options);
  await pick(page, 'late.json', OVERLOADED);
  await firstSchedule(page);
  await tab(page, 'Operations');
  await button(page, 'Order 4 · turn').click();
  await tab(page, 'Gantt');
  await button(page, 'Why?').click();
  await page.getByText(/^Waiting for Lathe/).waitFor();
  await page.getByText(/^Lit: this operation/).waitFor();
  await expectAccessible(page, 'why');

  await button(page, 'What would fix it?').click();
  const apply = button(page, /^Apply: /).first();
  expect(await apply.getAttribute('aria-label')).toBe('Apply: One more Lathe');
  await expectAccessible(page, 'the answers');
  await apply.click();
  await page.getByText('No job is late.').waitFor();
  expect(await check(await problemOf(page), await scheduleOf(page))).toMatchObject({
    violations: [],
    measures: { tardiness: 0 },
  });

  await tab(page, 'Load');
  await page.getByRole('rowheader', { name: 'Lathe' }).waitFor();
  await expectAccessible(page, 'the load');
});

test('a promise is found and taken; Meet all dates names what it adds', async () => {
  const page = await rig.visit();
  await pick(page, 'late.json', OVERLOADED);
  await firstSchedule(page);
  await tab(page, 'Answers');
  await page.getByLabel('Wanted by').fill('65');
  await button(page, 'Find a date').click();
  await page.getByText('That makes 4 jobs late or later').waitFor();
  await button(page, 'Take it: Promise 285 mins').click();
  await lastStep(page, 'Promise 285 mins');
  expect((await problemOf(page)).jobs[4]).toMatchObject({ id: 'New order', due: 285 });

  await button(page, 'Meet all dates').click();
  await page.getByText('With these additions no job is late.').waitFor();
  await page.getByText('One more Lathe').waitFor();
});

test('clashing pins are named', async () => {
  const page = await rig.visit();
  const jobs = OVERLOADED.jobs.map((job, at) =>
    at < 2 ? { ...job, operations: [{ ...job.operations[0], pin: { start: at } }] } : job,
  );
  await pick(page, 'pins.json', { ...OVERLOADED, jobs });
  await firstSchedule(page);
  await button(page, 'Why?').click();
  await button(page, 'Find the conflict').click();
  await page.getByText(/^Proved: no plan keeps these together/).waitFor();
  expect(await page.locator('shopwright-conflicts li').allInnerTexts()).toEqual([
    expect.stringContaining('Order'),
    expect.stringContaining('Order'),
  ]);
  await photograph(page, 'conflict');
});

test('a long analysis shows its progress and can be stopped', async () => {
  const page = await rig.visit();
  await pick(page, 'hard.fjs', hardShop(40));
  await firstSchedule(page);
  await tab(page, 'Answers');
  await button(page, 'Try remedies').click();
  await page.getByRole('progressbar').waitFor();
  await button(page.locator('shopwright-remedies'), 'Stop').click();
  await page.getByText(/^Stopped before/).waitFor();
});

test('scenarios are compared, saved and opened again', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  await tab(page, 'Scenarios');
  await page.getByLabel('Name', { exact: true }).fill('As it was');
  await button(page, 'Keep this plan').click();
  await tab(page, 'Shop');
  await page.getByLabel('Due, row 1').fill('40');
  await page.keyboard.press('Enter');
  await lastStep(page, 'Change due');
  await tab(page, 'Scenarios');
  await page.getByRole('row', { name: /Gears.*early.*late/ }).waitFor();
  await photograph(page, 'scenarios');
  await expectAccessible(page, 'the scenarios');
  const { bytes } = await exported(page, 'Plan file');
  expect(JSON.parse(bytes.toString()).scenarios).toEqual([{ name: 'As it was', ...KNOWN }]);

  await page.getByText('Saved', { exact: true }).waitFor();
  await page.reload();
  await tab(page, 'Scenarios');
  await button(page, 'Open As it was').click();
  await expect.poll(() => problemOf(page)).toEqual(KNOWN.problem);
});

test('a plan file of version 1 with scenarios, progress and pins opens whole', async () => {
  const sample = readFileSync(new URL('samples/plan-1-scenarios.shopwright.json', import.meta.url));
  const page = await rig.visit();
  await pick(page, 'sample.shopwright.json', sample);
  await page.locator('canvas').waitFor();
  expect(JSON.parse((await exported(page, 'Plan file')).bytes.toString())).toEqual(
    JSON.parse(sample.toString()),
  );
});

test('a race shows each method beside the due-date rule, and a result opens', async () => {
  const page = await rig.visit();
  await pick(page, 'hard.fjs', hardShop());
  await firstSchedule(page);
  await tab(page, 'Race');
  for (const method of ['descent', 'grasp']) await page.getByLabel(method, { exact: true }).uncheck();
  await page.getByLabel('Time for each').selectOption('1 s');
  await button(page, 'Start the race').click();
  await button(page, 'Open the plan of annealing').waitFor();
  expect(await page.getByRole('rowheader').allInnerTexts()).toEqual(['Due-date rule', 'auto', 'annealing']);
  await expectAccessible(page, 'the race');
  const shown = await page
    .getByRole('row', { name: /annealing/ })
    .getByRole('cell')
    .first()
    .innerText();
  await button(page, 'Open the plan of annealing').click();
  await lastStep(page, 'Open the plan of annealing');
  await settled(page);
  expect(Number(shown.replace(/\D/g, ''))).toBe((await scheduleOf(page)).objective?.[0]);
});
