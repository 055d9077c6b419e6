import type { Page } from 'playwright-core';
import { check, type Problem } from 'shopwright';
import { expect, test } from 'vitest';
import type { Gantt } from '../../www/src/gantt/gantt.js';
import { expectAccessible } from './support/access.js';
import { useBrowser } from './support/browser.js';
import {
  button,
  drop,
  firstSchedule,
  lastStep,
  openPlan,
  photograph,
  pick,
  pointAt,
  problemOf,
  scheduleOf,
  settled,
  tab,
} from './support/planner.js';
import { hardShop, KNOWN } from './support/shops.js';

const rig = useBrowser();

async function known(): Promise<Page> {
  const page = await rig.visit();

  await openPlan(page, KNOWN);
  return page;
}

async function planned(page: Page, op: string): Promise<object | undefined> {
  const schedule = await scheduleOf(page);
  expect((await check(await problemOf(page), schedule)).violations).toEqual([]);
  return schedule.operations.find((each) => each.op === op);
}

async function dragBar(
  page: Page,
  from: [row: number, time: number],
  to: [row: number, time: number],
): Promise<void> {
  const [start, end] = [await pointAt(page, ...from), await pointAt(page, ...to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 5 });
  await page.mouse.up();
}

test('a drop that cannot work says why, and changes nothing', async () => {
  const page = await known();
  await dragBar(page, [2, 35], [0, 35]);
  await page.getByText(/harden was not moved.*Press/).waitFor();
  await photograph(page, 'refused');
  await dragBar(page, [1, 9], [1, 14]);
  await page.getByText(/was not moved.*pinned/).waitFor();
  expect(await scheduleOf(page)).toEqual(KNOWN.schedule);
});

test('work is moved with the keyboard, and from the table', async () => {
  const page = await known();
  await page.getByRole('application').focus();
  for (const key of ['Home', 'ArrowRight', 'm']) await page.keyboard.press(key);
  await page.getByText(/Moving to/).waitFor({ state: 'attached' });
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await lastStep(page, 'Move Gears · stamp');
  expect(await planned(page, 'stamp')).not.toMatchObject({ start: 8 });

  await tab(page, 'Operations');
  await button(page, 'Gears · harden').click();
  await button(page, 'Move…').click();
  await page.getByLabel('Start', { exact: true }).fill('2027-03-29T01:00');
  await expectAccessible(page, 'the move panel');
  await photograph(page, 'operations');
  await button(page, 'Move').click();
  await lastStep(page, 'Move Gears · harden');
  expect(await planned(page, 'harden')).toMatchObject({ start: 48 });
});

test('a job and a resource are pinned and set free', async () => {
  const page = await known();
  const pins = async (): Promise<string[]> =>
    (await problemOf(page)).jobs.flatMap(({ operations }) =>
      operations.filter(({ pin }) => pin).map(({ id }) => id),
    );
  const bar = await pointAt(page, 2, 35);
  await page.mouse.click(bar.x, bar.y);
  await button(page, 'Pin job').click();
  await expect.poll(pins).toEqual(['stamp', 'harden', '=1+1']);
  const label = await pointAt(page, 0, 0);
  await page.mouse.click(label.x - 40, label.y);
  await button(page, 'Unpin its work').click();
  await expect.poll(pins).toEqual(['harden']);
});

test('the search, the filter and the view by job choose the rows', async () => {
  const page = await known();
  const rows = (): Promise<string[]> =>
    page.locator('shopwright-gantt').evaluate(({ chart }: Gantt) => chart!.rows.map(({ label }) => label));
  await page.getByLabel('Search', { exact: true }).fill('harden');
  await expect.poll(rows).toEqual(['Oven']);
  await page.getByLabel('Search', { exact: true }).fill('nothing like it');
  await page.getByText('No work matches.').waitFor();
  await page.getByLabel('Search', { exact: true }).fill('');
  await page.getByLabel('Rows').selectOption('By job');
  await page.getByLabel('Colour').selectOption('Colour by lateness');
  await expect.poll(rows).toEqual(['Gears', '<b>Axles</b>']);
  await photograph(page, 'by-job');
  await page.getByLabel('Show', { exact: true }).selectOption('Late jobs');
  await expect.poll(rows).toEqual(['Gears']);
});

test('every kind of event reaches the problem, and leaves a valid plan', async () => {
  const page = await known();
  await button(page, 'Replan…').click();
  await page.getByLabel('It is now').fill('2027-03-27T01:00');
  const tell = async (kind: string, fields: Record<string, string>, step: string): Promise<Problem> => {
    await button(page, kind).click();
    for (const [label, text] of Object.entries(fields)) {
      const field = page.getByRole('region').getByLabel(label, { exact: true });
      await (label === 'Job' ? field.selectOption(text) : field.fill(text));
    }
    await button(page, 'Add to the plan').click();
    await lastStep(page, step);
    await planned(page, '');
    return problemOf(page);
  };

  await tell(
    'Work done',
    { Job: '<b>Axles</b>', 'It ended': '2027-03-27T13:00' },
    '<b>Axles</b> · =1+1 is done',
  );
  expect(await planned(page, 'cool')).toMatchObject({ start: 13 });
  // At 13:00, twelve hours are left: five today, and seven from Sunday 06:00, which is hour 29.
  await tell('Running late', { Job: 'Gears', 'Work still to do': '12h' }, 'Gears · stamp runs late');
  expect(await planned(page, 'stamp')).toMatchObject({ start: 8, end: 36 });
  await tell('Overtime', {}, 'Overtime');
  expect(await planned(page, 'stamp')).toMatchObject({ end: 34 });
  const changed = await tell(
    'New date or quantity',
    { Job: 'Gears', Due: '2027-03-29T12:00', Quantity: '3' },
    'Change Gears',
  );
  expect(changed.jobs[0]).toMatchObject({ due: '2027-03-29T12:00', quantity: 3 });
  expect((await tell('Job cancelled', { Job: 'Spares' }, 'Cancel Spares')).jobs).toHaveLength(2);

  await page.getByLabel('It is now').fill('2027-03-27T09:00');
  await button(page, 'Replan').click();
  await page
    .getByRole('alert')
    .getByText(/has reached/)
    .waitFor();
});

test('a solve never overwrites an edit made while it ran', async () => {
  const page = await rig.visit();
  await pick(page, 'hard.fjs', hardShop());
  await page.getByText('Improving').waitFor();
  await tab(page, 'Shop');
  await button(page, 'Delete row 1').click();
  await lastStep(page, 'Delete a row of Jobs');
  await settled(page);
  expect((await scheduleOf(page)).operations).toHaveLength(140);
  await planned(page, '');
});

test('a newer export updates the orders, and keeps pins and downtime', async () => {
  const page = await rig.visit();
  const header = 'Job,Operation,Machine,Duration,Due\n';
  await drop(page, { 'monday.csv': `${header}A,cut,Saw,30,100\nB,cut,Saw,20,50\n` });
  await firstSchedule(page);
  await tab(page, 'Operations');
  await button(page, 'A · cut').click();
  await button(page, 'Pin').click();
  await button(page, 'Replan…').click();
  await page.getByLabel('From').fill('200');
  await page.getByLabel('Until').fill('300');
  await button(page, 'Add to the plan').click();
  await lastStep(page, 'Saw is down');

  await drop(page, { 'tuesday.csv': `${header}A,cut,Saw,30,90\nC,cut,Saw,10,40\n` });
  await lastStep(page, 'Update the orders');
  await page.getByText('1 job added: C.').waitFor({ state: 'attached' });
  expect(await problemOf(page)).toMatchObject({
    resources: [{ downtime: [{ from: 200, to: 300 }] }],
    jobs: [{ id: 'A', due: 90, operations: [{ pin: [{ start: 20 }] }] }, { id: 'C' }],
  });
});

test('a read-only planner offers no change, and a drag pans', async () => {
  const page = await known();
  await page.locator('shopwright-planner').evaluate((planner) => planner.setAttribute('readonly', ''));
  await dragBar(page, [2, 35], [2, 30]);
  const { x, y } = await pointAt(page, 2, 35);
  await page.mouse.click(x, y);
  await button(page, 'Why?').waitFor();
  expect(await button(page, /^(Pin|Move|Replan|Undo)/).count()).toBe(0);
  expect(await page.getByRole('tab', { name: /Shop|Race/ }).count()).toBe(0);
  expect(await scheduleOf(page)).toEqual(KNOWN.schedule);
});
