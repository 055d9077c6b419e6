import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import { drop, firstSchedule, problemOf } from './support/planner.js';

const rig = useBrowser();

test('several files dropped together are one shop, with what was assumed in view', async () => {
  const page = await rig.visit();
  await drop(page, {
    'Operations.csv': 'Job,Machine,Duration\nA,Lathe,30\nB,Lathe,30\n',
    'Resources.csv': 'Resource,Units\nLathe,2\n',
  });
  // With one lathe it would take an hour.
  expect((await firstSchedule(page)).objective).toEqual([30]);
  expect(await page.getByRole('note').innerText()).toMatch(/How the file was read.*minutes/s);
});

test('cells pasted from a spreadsheet are solved, and their names stay text', async () => {
  const page = await rig.visit({ permissions: ['clipboard-read', 'clipboard-write'] });
  const cells = 'Job\tMachine\tDuration (h)\r\n<b>A</b>\t=1+1\t2\r\n';
  await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
  await page.keyboard.press('ControlOrMeta+V');
  await firstSchedule(page);
  expect((await problemOf(page)).resources.map(({ id }) => id)).toEqual(['=1+1']);
  await page.getByRole('tab', { name: 'Jobs' }).click();
  expect(await page.getByRole('rowheader').innerText()).toBe('<b>A</b>');
});
