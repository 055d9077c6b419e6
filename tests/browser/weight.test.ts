import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';

const rig = useBrowser();

test('a first visit fetches at most 600 kB, gzipped, before its first schedule', async () => {
  const page = await rig.visit();
  await page.locator('button.example').last().click();
  await page.locator('canvas').waitFor();
  const files = new Map(rig.server.log.map(({ path, body }) => [path, gzipSync(body, { level: 9 }).length]));
  expect(
    [...files.values()].reduce((sum, size) => sum + size),
    JSON.stringify([...files]),
  ).toBeLessThanOrEqual(600_000);
});
