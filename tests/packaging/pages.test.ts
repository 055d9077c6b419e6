// The package's files as they are, with no bundler.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { jobShop, tiny } from '../node/shops.js';
import { htmlWith, installed, open, outcome, portal, serve, SOLVED } from './browser.js';
import { exec } from './install.js';

const CORS = { 'access-control-allow-origin': '*' };

/** The policy that docs/embedding.md states. */
const STRICT =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'";

interface Site {
  base?: string;
  headers?: Record<string, string>;
  code?: string;
}

/** A site whose page imports the package from `base`, and then runs `code`. */
function site({ base = '/lib/v1', headers = {}, code }: Site): ReturnType<typeof serve> {
  code ??= `await import('${base}/planner.js'); exercise(api);`;
  const main = `import * as api from '${base}/index.js'; import { exercise, report } from '/exercise.js'; ${code}`;
  return serve({
    folders: { '/lib/v1/': installed, '/': portal },
    files: { '/index.html': htmlWith('/main.js'), '/main.js': main },
    headers,
  });
}

const elsewhere = async (): Promise<string> =>
  (await serve({ folders: { '/': installed }, headers: CORS })).origin;
const policy = (text: string): Record<string, string> => ({ 'content-security-policy': text });
const visit = async (options: Site): Promise<string | null> =>
  outcome(await open((await site(options)).origin));

test('from a sub-path', async () => {
  expect(await visit({})).toBe(SOLVED);
});

test('from another origin', async () => {
  expect(await visit({ base: await elsewhere() })).toBe(SOLVED);
});

test.each(['', 'sandbox="allow-scripts"'])("in another origin's <iframe %s>", async (sandbox) => {
  const inner = await site({ headers: CORS });
  const outer = await serve({
    files: { '/index.html': `<iframe ${sandbox} src="${inner.origin}"></iframe>` },
  });
  expect(await outcome((await open(outer.origin)).frameLocator('iframe'))).toBe(SOLVED);
});

test('the API alone loads no interface code, and for JSON no table code, and its workers end', async () => {
  const code = `const { problem } = await api.read('${JSON.stringify(tiny)}');
 report(async () => (await api.solve(problem, { workers: 3 })).status);`;
  const { origin, asked } = await site({ code });
  const page = await open(origin);
  expect(await outcome(page)).toBe('optimal');
  const loaded = asked.filter((path) => path.startsWith('/lib/') && !path.endsWith('worker.js'));
  expect(loaded).toEqual(['/lib/v1/index.js', '/lib/v1/core.js', '/lib/v1/solver.wasm']);
  await expect.poll(() => page.workers().length).toBe(0);
});

test('one seed gives one schedule in Chromium and in Node', async () => {
  const solve = `solve(${JSON.stringify(jobShop(10))}, { seed: 3, iterations: 20000, workers: 1 }).then(JSON.stringify)`;
  const inNode = `import { solve } from 'shopwright'; process.stdout.write(await ${solve});`;
  const expected = await exec(portal, [process.execPath, '--input-type=module', '-e', inNode]);
  expect(JSON.parse(expected).operations).toHaveLength(100);
  expect(await visit({ code: `report(() => api.${solve});` })).toBe(expected);
});

describe('given URLs', () => {
  test('are used instead of the files beside the code', async () => {
    const other = await elsewhere();
    const code = `
      const blob = async (url) => URL.createObjectURL(await (await fetch(url)).blob());
      const workbookUrl = URL.createObjectURL(new Blob([await (await fetch('${other}/workbook.wasm')).arrayBuffer()]));
      api.configure({ workerUrl: await blob('${other}/worker.js'), wasmUrl: '${other}/solver.wasm', tablesUrl: '${other}/tables.wasm', workbookUrl });
      await import('/lib/v1/planner.js');
      exercise(api);`;
    const { origin, asked } = await site({ code });
    expect(await outcome(await open(origin))).toBe(SOLVED);
    expect(asked.filter((path) => /worker|wasm/.test(path))).toEqual([]);
  });

  test.each([
    ['wasmUrl', /status 404 for .*\/missing/],
    ['workerUrl', /could not start its worker from .*\/missing/],
  ])('are named when %s leads nowhere', async (name, message) => {
    expect(await visit({ code: `api.configure({ ${name}: 'missing' }); exercise(api);` })).toMatch(message);
  });
});

describe('a Content Security Policy', () => {
  test('may be strict, and may require Trusted Types', async () => {
    const trusted = "require-trusted-types-for 'script'; trusted-types shopwright lit-html";
    expect(await visit({ headers: policy(`${STRICT}; ${trusted}`) })).toBe(SOLVED);
  });

  test('may be strict with the files on another origin', async () => {
    const base = await elsewhere();
    const text = `default-src 'none'; script-src 'self' ${base} 'wasm-unsafe-eval'; worker-src blob:; connect-src ${base}`;
    expect(await visit({ base, headers: policy(text) })).toBe(SOLVED);
  });

  test.each([
    [" 'wasm-unsafe-eval'", '', "'wasm-unsafe-eval' to script-src"],
    ["worker-src 'self'", "worker-src 'none'", "worker-src 'self'"],
    ["connect-src 'self'", '', "connect-src 'self'"],
  ])('that lacks %s gets an error that says so', async (part, instead, advice) => {
    expect(await visit({ headers: policy(STRICT.replace(part, instead)) })).toContain(advice);
  });
});

test('the plain HTML example', async () => {
  const folders = { '/node_modules/': join(portal, 'node_modules'), '/': join(portal, 'examples/html') };
  const page = await open((await serve({ folders })).origin);
  const objective = () => page.evaluate("document.querySelector('shopwright-planner').schedule?.objective");
  await expect.poll(objective).toEqual([70]);
});
