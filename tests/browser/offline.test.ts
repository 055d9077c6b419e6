import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import { button, downloaded, firstSchedule, pick } from './support/planner.js';
import { PACKAGE, SITE } from './support/server.js';

const rig = useBrowser();

async function installed(): Promise<Page> {
  const page = await rig.visit({ serviceWorkers: 'allow' });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return page;
}

/** The main job, a reload, and a workbook out and in again. */
async function expectEverythingWorks(page: Page): Promise<void> {
  await page.locator('button.example').first().click();
  const schedule = await firstSchedule(page);
  expect(schedule.operations.length).toBeGreaterThan(10);
  expect(page.workers().length).toBeGreaterThan(0);
  await page.getByText('Saved', { exact: true }).waitFor();
  await page.reload();
  expect(await firstSchedule(page)).toEqual(schedule);

  await button(page, 'All plans').click();
  const template = await downloaded(page, () => button(page, 'Template').click());
  await pick(page, 'template.xlsx', template.bytes);
  expect((await firstSchedule(page)).violations).toEqual([]);
}

test('after one visit everything works with the server gone', async () => {
  const page = await installed();
  await rig.server.close();
  await page.context().setOffline(true);
  await page.reload();
  await expectEverythingWorks(page);
});

test('the browser takes the site for an app that can be installed', async () => {
  const page = await installed();
  const device = await page.context().newCDPSession(page);
  const { errors, data } = await device.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(JSON.parse(data ?? '')).toMatchObject({
    name: 'Shopwright',
    display: 'standalone',
    start_url: './',
  });
  const { installabilityErrors } = await device.send('Page.getInstallabilityErrors');
  // A test's profile is a private one, which installs nothing.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});

test('a new version waits for the user, and until then none of its files is used', async () => {
  const page = await installed();
  const change = (path: string, edit: (text: string) => string): unknown =>
    rig.server.files.set(path, edit(readFileSync(`${SITE}/${path}`, 'utf8')));
  change('index.html', (text) => text.replace('<body>', '<body class="next">'));
  change('examples/index.json', (text) =>
    JSON.stringify([{ ...JSON.parse(text)[0], title: 'Next example' }]),
  );
  change('sw.js', (text) => text.replaceAll(/revision:"/g, 'revision:"next'));
  const versions = async (): Promise<boolean[]> => {
    const title = await page.locator('button.example strong').first().innerText();
    return [(await page.locator('body.next').count()) === 1, title === 'Next example'];
  };

  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await button(page, 'Update now').waitFor();
  await page.reload();
  expect(await versions()).toEqual([false, false]);
  await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
  expect(await versions()).toEqual([true, true]);
});

test('the single file is at most 3.5 MB', () => {
  expect(statSync(`${PACKAGE}/shopwright.html`).size).toBeLessThanOrEqual(3_500_000);
});

test('the single file does everything from file:// with no network', async () => {
  const path = `${PACKAGE}/shopwright.html`;
  const profile = await rig.profile({ offline: true });
  const requested = new Set<string>();
  profile.on('request', (request) => requested.add(request.url().split('#')[0]));
  await expectEverythingWorks(await rig.visit(profile, pathToFileURL(path).href));
  expect([...requested].filter((url) => !/^(blob|data):/.test(url))).toEqual([pathToFileURL(path).href]);
});
