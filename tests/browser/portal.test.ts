import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import { button, chooseExport, colourAt, drawn, pointAt } from './support/planner.js';
import { PACKAGE } from './support/server.js';
import { hardShop, KNOWN, TINY } from './support/shops.js';

const rig = useBrowser(PACKAGE);

/** A portal's page, whose scripts and styles are all files. `early` runs before the element is defined. */
async function portal(body: string, { css = '', early = '' } = {}): Promise<Page> {
  const { files } = rig.server;
  files.set('portal.css', `div { width: 1100px; height: 760px } ${css}`);
  files.set('early.js', early);
  files.set('tiny.json', JSON.stringify(TINY));
  files.set('hard.fjs', hardShop());
  const scripts = '<script src="early.js"></script><script type="module" src="planner.js"></script>';
  files.set(
    'index.html',
    `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="portal.css">${body}${scripts}`,
  );
  return rig.visit({ serviceWorkers: 'allow' });
}

const ONE = '<div><shopwright-planner></shopwright-planner></div>';
const giveKnown = `const planner = document.querySelector('shopwright-planner');
  planner.schedule = ${JSON.stringify(KNOWN.schedule)};
  planner.problem = ${JSON.stringify(KNOWN.problem)};`;

test('properties set before the element is defined are taken, and a picked bar is reported', async () => {
  const page = await portal(ONE, {
    early: `${giveKnown} planner.addEventListener('select', (event) => (window.picked = event.detail));`,
  });
  await drawn(page);
  const { x, y } = await pointAt(page, 2, 35);
  await page.mouse.click(x, y);
  expect(await page.evaluate('window.picked')).toEqual({ job: 'Gears', op: 'harden' });
});

test('load, solve and stop work from a script, and fire their events', async () => {
  const page = await portal(ONE);
  const seen = await page.evaluate(async (text) => {
    const planner = document.querySelector('shopwright-planner')!;
    const events = new Set<string>();
    planner.addEventListener('change', ({ detail }) => events.add(`change ${detail.cause}`));
    planner.addEventListener('error', ({ detail }) => events.add(detail.name));
    await planner.load(new File([text], 'hard.fjs'));
    const repeat = { seed: 1, iterations: 300, workers: 1 };
    const twice = [await planner.solve(repeat), await planner.solve(repeat)];
    planner.addEventListener('progress', () => planner.stop());
    const stopped = await planner.solve({ timeLimit: 600 });
    const refusal = await planner.load(new File(['{'], 'cut.json')).catch((error) => error.issues.length);
    return { events: [...events], twice, refusal, kept: planner.schedule === stopped };
  }, hardShop());
  expect(seen).toMatchObject({
    events: ['change load', 'change solve', 'InputError'],
    refusal: 1,
    kept: true,
  });
  expect(seen.twice[0]).toEqual(seen.twice[1]);
});

test('a problem that is set and then solved at once is the one solved, and a bad one leaves it', async () => {
  const page = await portal(ONE);
  const seen = await page.evaluate(async (problem) => {
    const planner = document.querySelector('shopwright-planner')!;
    planner.problem = problem;
    const { objective } = await planner.solve();
    planner.problem = { ...problem, resources: [] };
    const refusal = await planner.solve().catch((error) => error.name);
    return { objective, refusal, kept: planner.problem === problem };
  }, TINY);
  expect(seen).toEqual({ objective: [75], refusal: 'InputError', kept: true });
  await page.getByRole('alert').waitFor();
});

test('two on one page are apart, and one that is read-only offers no change', async () => {
  const page = await portal(`
    <div id="a"><shopwright-planner src="tiny.json" readonly theme="dark"></shopwright-planner></div>
    <div id="b"><shopwright-planner src="hard.fjs"></shopwright-planner></div>`);
  const [a, b] = [page.locator('#a'), page.locator('#b')];
  await a.getByText('No better plan exists.').waitFor();
  await b.getByText('Improving').waitFor();
  expect(await button(a, /Stop|Continue|Open/).count()).toBe(0);
  const settings = [a, b].map((planner) =>
    planner.getByRole('combobox', { name: /^(Aim|Search for)/ }).count(),
  );
  expect(await Promise.all(settings)).toEqual([0, 2]);
  const scheme = (node: Element): string => getComputedStyle(node.firstElementChild!).colorScheme;
  expect([await a.evaluate(scheme), await b.evaluate(scheme)]).toEqual(['dark', 'light']);
});

test("the portal's styles stay out, and its CSS properties reach the canvas, also when they change", async () => {
  const css = `body { text-transform: uppercase; font: italic 30px serif } h2, button { display: none }
    shopwright-planner { --shopwright-surface: rgb(255, 250, 240) }`;
  const page = await portal(`${ONE}<p class="card muted">Ours</p>`, { css, early: giveKnown });
  expect(await colourAt(page, 1, 14.5)).toEqual([255, 250, 240]);
  expect(await button(page, 'Continue').innerText()).toBe('Continue');
  expect(await page.getByText('Ours').evaluate((node) => getComputedStyle(node).borderTopWidth)).toBe('0px');
  await page
    .locator('shopwright-planner')
    .evaluate((node) => node.style.setProperty('--shopwright-surface', 'rgb(240, 255, 250)'));
  await expect.poll(() => colourAt(page, 1, 14.5)).toEqual([240, 255, 250]);
});

test('it follows the size of its container', async () => {
  const page = await portal(ONE, { early: giveKnown });
  await drawn(page);
  const canvas = page.locator('canvas');
  const before = (await canvas.boundingBox())!;
  const resize = (size: object): Promise<unknown> =>
    page.locator('body > div').evaluate((node, given) => Object.assign(node.style, given), size);
  await resize({ height: '900px' });
  await expect.poll(() => canvas.boundingBox()).toMatchObject({ height: before.height + 140 });
  await resize({ width: '1200px' });
  await expect.poll(() => canvas.boundingBox()).toMatchObject({ width: before.width + 100 });
});

test('once removed it ends its workers and can be collected, and it has stored nothing', async () => {
  const page = await portal('<div><shopwright-planner src="hard.fjs"></shopwright-planner></div>');
  await page.waitForFunction(() => document.querySelector('shopwright-planner')?.schedule);
  await page.evaluate(() => {
    const planner = document.querySelector('shopwright-planner')!;
    void planner.solve({ timeLimit: 600, workers: 2 });
    Object.assign(window, { gone: new WeakRef(planner) });
  });
  await expect.poll(() => page.workers().length).toBeGreaterThanOrEqual(2);
  await page.evaluate(() => document.querySelector('shopwright-planner')?.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await expect
    .poll(() => page.requestGC().then(() => page.evaluate('gone.deref() === undefined')))
    .toBe(true);

  const stored = await page.evaluate(async () => [
    localStorage.length + sessionStorage.length + document.cookie.length,
    ...(
      await Promise.all([indexedDB.databases(), caches.keys(), navigator.serviceWorker.getRegistrations()])
    ).map((list) => list.length),
  ]);
  expect(stored).toEqual([0, 0, 0, 0]);
});

test('it solves, draws, lists and prints under a strict Content Security Policy', async () => {
  rig.server.headers['content-security-policy'] = [
    "default-src 'none'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "worker-src 'self'",
    "connect-src 'self'",
    "style-src 'self'",
    "require-trusted-types-for 'script'",
    'trusted-types lit-html shopwright',
  ].join('; ');
  // The browser reports the plain worker URL that is tried before the Trusted Types policy is made.
  const early = `window.blocked = []; addEventListener('securitypolicyviolation', ({ sample, violatedDirective }) =>
    sample.startsWith('Worker') || violatedDirective === 'img-src' || blocked.push(violatedDirective));`;
  const page = await portal('<div><shopwright-planner src="tiny.json"></shopwright-planner></div>', {
    early,
  });
  await page.getByText('No better plan exists.').waitFor();
  expect(await colourAt(page, 0, 20)).not.toEqual(await colourAt(page, 0, 52));
  await page.getByRole('tab', { name: 'Jobs' }).click();
  await chooseExport(page, 'Work lists');
  const cell = page.frameLocator('iframe').locator('td').first();
  expect(await cell.evaluate((node) => getComputedStyle(node).borderBottomStyle)).toBe('solid');
  expect(await page.evaluate('blocked')).toEqual([]);
});

test('a table with faults is refused in view even when the element is read-only', async () => {
  rig.server.files.set('faulty.csv', 'Job,Machine,Duration\nA,Saw,soon\n');
  const page = await portal('<div><shopwright-planner src="faulty.csv" readonly></shopwright-planner></div>');
  expect(await page.getByRole('alert').innerText()).toMatch(/row 2.*"soon"/s);
});

test('a policy that blocks WebAssembly is shown with what to allow', async () => {
  rig.server.headers['content-security-policy'] = "default-src 'self'";
  const page = await portal('<div><shopwright-planner src="tiny.json"></shopwright-planner></div>');
  expect(await page.getByRole('alert').innerText()).toContain("'wasm-unsafe-eval'");
});

test('importing it where there is no DOM adds nothing to the globals', () => {
  const script = `const before = Reflect.ownKeys(globalThis).length;
    await import(${JSON.stringify(pathToFileURL(`${PACKAGE}/planner.js`).href)});
    console.log(Reflect.ownKeys(globalThis).length - before);`;
  expect(
    execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' }).trim(),
  ).toBe('0');
});
