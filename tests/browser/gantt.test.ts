import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { PHONE, useBrowser } from './support/browser.js';
import { button, colourAt, drawn, exported, openPlan, pointAt, spanOf } from './support/planner.js';
import { KNOWN, longPlan } from './support/shops.js';

const rig = useBrowser();
const WHITE = [255, 255, 255];

async function tooltipAt(page: Page, row: number, time: number): Promise<string> {
  const { x, y } = await pointAt(page, row, time);
  await page.mouse.move(x, y);
  await drawn(page);
  return (await page.locator('.tooltip').innerText()).replace(/\s+/g, ' ');
}

test("details come on hover, in the shop's zone across a change of the clocks", async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  expect(await tooltipAt(page, 0, 12)).toMatch(
    /Gears · stamp On Press #1 Start Sat 27 Mar, 0?8:00 End Sun 28 Mar, 10:00.*14 hrs late/,
  );
  expect(await tooltipAt(page, 0, 7)).toMatch(/^Setup for Gears/);
  expect(await tooltipAt(page, 1, 9)).toMatch(/^<b>Axles<\/b> · =1\+1.*Pinned Yes/);
  expect(await tooltipAt(page, 2, 5)).toMatch(/^Oven is down/);
  expect(await tooltipAt(page, 3, 15)).toMatch(/^Floor.*In use 2 of 3/);
  expect(await tooltipAt(page, 4, 15)).toMatch(/cool On 2 × Floor/);
});

test('the axis follows the wall clock', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  const svg = (await exported(page, 'Gantt drawing')).bytes.toString();
  const places = (label: string): number[] =>
    [...svg.matchAll(new RegExp(`<text x="([\\d.]+)"[^>]*>0?${label}<`, 'g'))].map(([, x]) => Number(x));
  const [midnights, sixes] = [places('0:00'), places('6:00')];
  // Sunday's night is five hours long, where Saturday's is six.
  expect((sixes[1] - midnights[1]) / (sixes[0] - midnights[0])).toBeCloseTo(5 / 6, 2);
  expect(svg).toContain('Berlin time');
});

test('closed time is shaded, a pause is hollow, and late work is underlined', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  const closed = await colourAt(page, 1, 22.5);
  expect(await colourAt(page, 1, 14.5)).toEqual(WHITE);
  expect(closed).not.toEqual(WHITE);
  const work = await colourAt(page, 0, 16.5);
  expect(await colourAt(page, 0, 22.5)).toEqual(closed);
  expect(await colourAt(page, 0, 22.5, -1)).toEqual(work);
  expect(await colourAt(page, 2, 36.5)).toEqual(work);
  expect(await colourAt(page, 1, 10.5)).not.toEqual(work);

  // Rows are 52 pixels high here, and the mark lies just under the bar.
  expect(await colourAt(page, 2, 36.5, 19)).toEqual([192, 42, 42]);
  expect(await colourAt(page, 0, 16.5, 19)).toEqual(WHITE);
});

test('nights in which the whole shop is closed are drawn narrow, unless that is switched off', async () => {
  const page = await rig.visit();
  const { problem, schedule } = structuredClone(KNOWN);
  problem.resources[1].calendar = 'days';

  await openPlan(page, { problem, schedule });
  const width = async (from: number, to: number): Promise<number> =>
    (await pointAt(page, 0, to)).x - (await pointAt(page, 0, from)).x;
  expect(await width(18, 29)).toBeLessThan((await width(6, 17)) / 5);
  expect(await tooltipAt(page, 2, 35)).toMatch(/^Gears · harden/);
  await page.getByLabel('Fold closed time').uncheck();
  expect(await width(18, 29)).toBeCloseTo(await width(6, 17));
});

test('a click lights the whole job, and a click beside the bars clears it', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  const [own, other] = [await colourAt(page, 2, 36.5), await colourAt(page, 1, 10.5)];
  const click = async (row: number, time: number): Promise<void> => {
    const { x, y } = await pointAt(page, row, time);
    await page.mouse.click(x, y);
  };
  await click(0, 12);
  expect(await page.getByRole('list', { name: 'Operations of Gears' }).getByRole('listitem').count()).toBe(2);
  expect(await colourAt(page, 2, 36.5)).toEqual(own);
  expect(await colourAt(page, 1, 10.5)).not.toEqual(other);
  await click(2, 20);
  expect(await colourAt(page, 1, 10.5)).toEqual(other);
});

test('dropped jobs and broken rules are listed, whatever the file claims', async () => {
  const page = await rig.visit();
  const problem = structuredClone(KNOWN.problem);
  problem.jobs[0].deadline = 35;
  await openPlan(page, { problem, schedule: { ...KNOWN.schedule, status: 'optimal', violations: [] } });
  expect(await page.locator('.notice.danger').innerText()).toMatch(/breaks 1 rule.*Gears.*deadline/s);
  expect(await page.locator('.notice.warn').innerText()).toMatch(/1 job left out.*Spares/s);
  expect(await page.locator('.progress').innerText()).not.toMatch(/Optimal|No better/);
});

test('the wheel zooms around the pointer, a drag pans, and a button shows everything again', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  const whole = await spanOf(page);
  const { x, y } = await pointAt(page, 2, 20);
  await page.mouse.move(x, y);
  await page.keyboard.down('Control');
  for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect.poll(async () => (await spanOf(page)).length).toBeLessThan(whole.length / 2);
  expect(Math.abs((await pointAt(page, 2, 20)).x - x)).toBeLessThan(3);

  await page.mouse.down();
  await page.mouse.move(x - 200, y, { steps: 4 });
  await page.mouse.up();
  expect(Math.abs((await pointAt(page, 2, 20)).x - (x - 200))).toBeLessThan(3);
  await button(page, 'Show everything').click();
  expect(await spanOf(page)).toEqual(whole);
});

test('the keyboard walks the operations, and each is spoken', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  const chart = page.getByRole('application', { name: 'Gantt chart' });
  const spoken = async (key: string): Promise<string> => {
    await chart.press(key);
    return (await page.locator('shopwright-gantt [aria-live]').textContent())?.trim() ?? '';
  };
  expect(await spoken('ArrowRight')).toMatch(/^Gears · stamp/);
  expect(await spoken('ArrowDown')).toMatch(/^<b>Axles<\/b> · =1\+1/);
  expect(await spoken('ArrowDown')).toMatch(/^Gears · harden/);
  await chart.press('Enter');
  await page.getByRole('list', { name: 'Operations of Gears' }).waitFor();
  const { length } = await spanOf(page);
  await chart.press('+');
  expect((await spanOf(page)).length).toBeCloseTo(length / 1.5);
});

test('on a phone it is sharp, fits the width, and answers a tap and a pinch', async () => {
  const page = await rig.visit(PHONE);
  await openPlan(page, KNOWN);
  const canvas = page.locator('canvas');
  await canvas.scrollIntoViewIfNeeded();
  expect(await canvas.evaluate((node: HTMLCanvasElement) => node.width / node.clientWidth)).toBe(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  const { x, y } = await pointAt(page, 0, 16);
  await page.touchscreen.tap(x, y);
  await page.locator('.tooltip').getByText('Gears · stamp').waitFor();

  const { length } = await spanOf(page);
  const device = await page.context().newCDPSession(page);
  for (const [step, spread] of [20, 30, 40, 50, 60].entries()) {
    const touchPoints = [-1, 1].map((side) => ({ x: x + side * spread, y }));
    await device.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
  }
  await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(async () => (await spanOf(page)).length).toBeLessThan(length / 2);
});

test("dates and numbers follow the user's locale", async () => {
  const page = await rig.visit({ locale: 'de-DE' });
  await openPlan(page, KNOWN);
  expect(await page.locator('.figures').innerText()).toMatch(/So\.,? 28\. März.*14 Std\./s);
});

test('the list of jobs shows the latest first, and sorts by any column', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  await page.getByRole('tab', { name: 'Jobs' }).click();
  const names = (): Promise<string[]> => page.getByRole('rowheader').allInnerTexts();
  await expect.poll(names).toEqual(['Spares', 'Gears', '<b>Axles</b>']);
  expect(await page.locator('.outcome').allInnerTexts()).toEqual(['Left out', '14 hrs late', '10 hrs early']);
  await button(page, 'End').click();
  await expect.poll(names).toEqual(['<b>Axles</b>', 'Gears', 'Spares']);
});

test('100,000 operations take few shapes a frame and few rows in the list', async () => {
  const page = await rig.visit();
  await openPlan(page, longPlan(10_000, 4));
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const counter = Object.assign(window, { shapes: 0 });
    for (const method of ['fillRect', 'roundRect'] as const) {
      const draw = prototype[method];
      prototype[method] = function (
        this: CanvasRenderingContext2D,
        ...box: [number, number, number, number]
      ) {
        counter.shapes++;
        draw.apply(this, box);
      };
    }
  });
  await button(page, 'Zoom in').click();
  await drawn(page);
  const shapes = await page.evaluate(() => (window as unknown as { shapes: number }).shapes);
  expect(shapes).toBeGreaterThan(10);
  expect(shapes).toBeLessThan(500);
  expect(await colourAt(page, 3, 1250, 0)).not.toEqual(WHITE);

  await page.getByRole('tab', { name: 'Jobs' }).click();
  await page.locator('shopwright-table .scroller').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await page.getByRole('rowheader', { name: 'J3', exact: true }).waitFor();
  expect(await page.getByRole('row').count()).toBeLessThan(100);
});
