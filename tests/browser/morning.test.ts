import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { check, type Schedule } from 'shopwright';
import { expect, test } from 'vitest';
import type { Gantt } from '../../www/src/gantt/gantt.js';
import { expectAccessible } from './support/access.js';
import { PHONE, useBrowser } from './support/browser.js';
import {
  button,
  drawn,
  exported,
  firstSchedule,
  lastStep,
  photograph,
  pick,
  pointAt,
  problemOf,
  scheduleOf,
  settled,
  tab,
} from './support/planner.js';

const rig = useBrowser();
const SHOP = readFileSync(new URL('../../www/public/examples/steel-furniture.json', import.meta.url));
const NOW = 28 * 60;

async function accepted(page: Page, step: string): Promise<Schedule> {
  const schedule = await scheduleOf(page);
  expect((await check(await problemOf(page), schedule)).violations, step).toEqual([]);
  await drawn(page);
  await photograph(page, `morning-${step}`);
  return schedule;
}

/** Drags with the mouse; or selects with a tap, and drags with a finger. */
async function drag(
  page: Page,
  from: { x: number; y: number },
  to: { x: number; y: number },
  touch: boolean,
): Promise<void> {
  if (!touch) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 8 });
    await drawn(page);
    await photograph(page, 'morning-2-dragging');
    return page.mouse.up();
  }
  const screen = await page.context().newCDPSession(page);
  await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await screen.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }],
    });
  }
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test.each([
  ['laptop', {}],
  ['phone', PHONE],
] as const)("a planner's morning on a %s", async (device, options) => {
  const page = await rig.visit(options);

  await pick(page, 'Steel furniture.json', SHOP);
  await firstSchedule(page);
  await page.evaluate(() =>
    document.querySelector('shopwright-planner')?.solve({ iterations: 20_000, seed: 1, workers: 1 }),
  );
  await page.getByLabel('Search for').selectOption('2 s');
  const solved = await accepted(page, '1-solved');

  // The longest weld of the second half of the week goes to another welder.
  const [weld] = solved.operations
    .filter(({ start, uses }) => start > 72 * 60 && uses[0].resource === 'Welding')
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  const find = ({ operations }: Schedule): typeof weld =>
    operations.find(({ job, op }) => job === weld.job && op === weld.op)!;
  const firstRow = await page
    .locator('shopwright-gantt')
    .evaluate(({ chart }: Gantt) => chart!.rows.findIndex(({ resource }) => resource === 'Welding'));
  const unit = weld.uses[0].unit === 0 ? 1 : 0;
  const grip = async (row: number): Promise<{ x: number; y: number }> => {
    const [left, right] = [
      await pointAt(page, firstRow + row, weld.start),
      await pointAt(page, firstRow + row, weld.end),
    ];
    return { x: (left.x + right.x) / 2, y: left.y };
  };
  await page.locator('canvas').scrollIntoViewIfNeeded();
  if (device === 'phone') {
    const { x, y } = await grip(weld.uses[0].unit!);
    await page.touchscreen.tap(x, y);
    await button(page, 'Move…').waitFor();
  }
  await drag(page, await grip(weld.uses[0].unit!), await grip(unit), device === 'phone');
  await button(page, /^Undo: Move/).waitFor();
  const dragged = find(await accepted(page, '3-dragged'));
  expect(dragged.uses[0].unit).toBe(unit);

  await button(page, 'Pin').click();
  await button(page, 'Unpin').waitFor();
  const pinned = await accepted(page, '4-pinned');

  await button(page, 'Replan…').click();
  await page.getByLabel('It is now').fill('2027-03-02T10:00');
  await page.getByLabel('Resource', { exact: true }).selectOption('Paint booth');
  await page.getByLabel('Until').fill('2027-03-02T18:00');
  await button(page, 'Add to the plan').click();
  await lastStep(page, 'Paint booth is down');
  await accepted(page, '5-breakdown');
  await expectAccessible(page, 'the events');

  await button(page, 'Rush order').click();
  await page.getByLabel('A copy of').selectOption({ index: 0 });
  await page.getByLabel('Name', { exact: true }).fill('Rush trolleys');
  await page.getByLabel('Due', { exact: true }).fill('2027-03-05T16:00');
  await button(page, 'Add to the plan').click();
  await lastStep(page, 'Add Rush trolleys');
  const rushed = await accepted(page, '6-rush');

  await button(page, 'Replan').click();
  await page.getByText('Added: Rush trolleys.').waitFor();
  await settled(page);
  const replanned = await accepted(page, '7-replanned');
  await expectAccessible(page, 'before and after');
  const begun = ({ operations }: Schedule): string[] =>
    operations
      .filter(({ start }) => start < NOW)
      .map(({ job, op, start, uses }) => JSON.stringify([job, op, start, uses]))
      .sort();
  expect(begun(replanned)).toEqual(begun(pinned));
  expect(find(replanned)).toMatchObject({ start: dragged.start, uses: [{ unit }] });

  await button(page, 'Undo: Replan').click();
  await lastStep(page, 'Add Rush trolleys');
  expect(await accepted(page, '8-undone')).toEqual(rushed);
  await button(page, 'Redo: Replan').click();
  await lastStep(page, 'Replan');

  await tab(page, 'Gantt');
  expect(JSON.parse((await exported(page, 'Schedule data')).bytes.toString())).toEqual(replanned);
});
