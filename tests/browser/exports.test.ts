import { read } from 'shopwright';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import { chooseExport, exported, openPlan } from './support/planner.js';
import { KNOWN, longPlan } from './support/shops.js';

const rig = useBrowser();

test('the schedule comes as CSV and as a workbook, and the problem as a workbook that reads back', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  const table = await exported(page, 'Schedule table');
  expect(table.name).toBe('Known schedule.csv');
  expect(table.bytes.toString()).toMatch(/Gears.*harden.*Oven/);
  expect(table.bytes.toString()).not.toMatch(/[,;]"?=1\+1/);

  const book = await exported(page, 'Schedule workbook');
  expect([book.name, book.bytes.subarray(0, 2).toString()]).toEqual(['Known schedule.xlsx', 'PK']);

  const { problem } = await read([await exported(page, 'Problem workbook')]);
  expect(problem.jobs.map(({ id }) => id)).toEqual(['Gears', '<b>Axles</b>', 'Spares']);
  expect(problem.jobs[1].operations[0].id).toBe('=1+1');
});

test('the Gantt comes as PNG and as SVG, in which names stay text', async () => {
  const page = await rig.visit({ colorScheme: 'dark' });
  await openPlan(page, KNOWN);
  const png = (await exported(page, 'Gantt picture')).bytes;
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual(['PNG', 3600]);

  const svg = (await exported(page, 'Gantt drawing')).bytes.toString();
  const parsed = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    const texts = [...picture.querySelectorAll('text')].map((node) => node.textContent);
    return {
      texts,
      faults: picture.querySelectorAll('parsererror, b').length,
      paper: picture.querySelector('rect')?.getAttribute('fill'),
    };
  }, svg);
  expect(parsed).toMatchObject({ faults: 0, paper: '#ffffff' });
  expect(parsed.texts).toEqual(expect.arrayContaining(['Press', '<b>Axles</b>', '=1+1', 'Late work']));
});

test('work lists print a page for each unit, with late work marked and counted', async () => {
  const page = await rig.visit();
  await openPlan(page, KNOWN);
  await chooseExport(page, 'Work lists');
  const paper = page.frameLocator('iframe');
  await expect
    .poll(() => paper.locator('h1').allTextContents())
    .toEqual(['Press #1', 'Press #2', 'Oven', 'Floor']);
  const pages = (await paper.locator('section').allTextContents()).map((text) => text.replace(/\s+/g, ' '));
  expect(pages[0]).toMatch(
    /Saturday,? 27 March 2027 · 1 task, 1 late.*6:00.*8:00.*Sun 28 Mar, 10:00.*Gears.*stamp.*14 hrs late/,
  );
  expect(pages[1]).toMatch(/<b>Axles<\/b>.*=1\+1/);
});

test('a Gantt of many rows prints on several pages, each row once', async () => {
  const page = await rig.visit();
  await openPlan(page, longPlan(12, 6));
  await chooseExport(page, 'Gantt chart');
  const paper = page.frameLocator('iframe');
  await expect.poll(() => paper.locator('svg').count()).toBe(3);
  const labels = await paper.locator('text', { hasText: /^M\d+$/ }).allTextContents();
  expect(labels).toEqual(Array.from({ length: 60 }, (_, at) => `M${at}`));
});
