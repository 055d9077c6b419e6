import { expect, test } from 'vitest';
import { expectAccessible } from './support/access.js';
import { PHONE, useBrowser } from './support/browser.js';
import { button, firstSchedule, openPlan, pick, pointAt } from './support/planner.js';
import { hardShop, KNOWN } from './support/shops.js';

const rig = useBrowser();

test.each([
  ['light on a laptop', { colorScheme: 'light' }],
  ['dark on a phone', { colorScheme: 'dark', ...PHONE }],
] as const)('axe finds nothing in any view: %s', async (_, options) => {
  const page = await rig.visit(options);
  await pick(page, 'hard.fjs', hardShop());
  await firstSchedule(page);
  await expectAccessible(page, 'after a solve');

  await openPlan(page, KNOWN);
  await pick(page, 'cut.json', '{"jobs": [');
  await page.getByRole('alert').waitFor();
  await page.locator('canvas').scrollIntoViewIfNeeded();
  const { x, y } = await pointAt(page, 0, 12);
  await page.mouse.click(x, y);
  await expectAccessible(page, 'the chart with notices and a selection');
  for (const name of ['Jobs', 'Operations', 'Figures']) {
    await page.getByRole('tab', { name }).click();
    await expectAccessible(page, name);
  }
  await page.locator('summary').click();
  await expectAccessible(page, 'the export menu');

  await button(page, 'All plans').click();
  await page.getByRole('link', { name: /Known/ }).waitFor();
  await expectAccessible(page, 'the gallery');
});

test('the theme follows the system until it is chosen, and the choice is kept', async () => {
  const page = await rig.visit({ colorScheme: 'dark' });
  const scheme = (): Promise<string> =>
    page.locator('shopwright-planner').evaluate((node) => getComputedStyle(node).colorScheme);
  expect(await scheme()).toBe('dark');
  await button(page, 'Light theme').click();
  await page.reload();
  await expect.poll(scheme).toBe('light');
});
