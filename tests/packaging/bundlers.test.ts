import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { open, outcome, portal, serve, SOLVED } from './browser.js';
import { exec } from './install.js';

const bin = (vite: string): string => join(portal, 'node_modules', vite, 'bin/vite.js');

/** Starts a development server, and resolves with its address. */
function develop(vite: string): Promise<string> {
  const env = { ...process.env, NODE_ENV: 'development' };
  const server = spawn(process.execPath, [bin(vite), '--host', '127.0.0.1', '--force'], { cwd: portal, env });
  onTestFinished(() => void server.kill());
  return new Promise((resolve, reject) => {
    let printed = '';
    server.stdout.on('data', (text) => {
      const address = stripVTControlCharacters((printed += text)).match(/http:\S+\//);
      if (address) resolve(address[0]);
    });
    server.on('exit', () => reject(new Error(printed)));
  });
}

describe.each(['vite', 'vite6'])('%s, with no settings', (vite) => {
  test('in development', async () => {
    expect(await outcome(await open(await develop(vite)))).toBe(SOLVED);
  });

  test('built for a sub-path', async () => {
    await exec(portal, [
      process.execPath,
      bin(vite),
      'build',
      '--base',
      '/apps/plan/',
      '--outDir',
      `dist-${vite}`,
    ]);
    const { origin } = await serve({ folders: { '/apps/plan/': join(portal, `dist-${vite}`) } });
    expect(await outcome(await open(`${origin}/apps/plan/`))).toBe(SOLVED);
  });
});

test.each(['development', 'production'])('webpack 5 in %s mode, with no settings', async (mode) => {
  const build = `require('webpack')({ mode: '${mode}' }, (error, stats) => {
    console.log(error ?? stats.toString('errors-only'));
  })`;
  expect((await exec(portal, [process.execPath, '--input-type=commonjs', '-e', build])).trim()).toBe('');
  const { origin } = await serve({
    folders: { '/assets/': join(portal, 'dist') },
    files: { '/index.html': '<!doctype html><script defer src="/assets/main.js"></script>' },
  });
  expect(await outcome(await open(origin))).toBe(SOLVED);
});

test('the React example', async () => {
  const example = join(portal, 'examples/react');
  await exec(example, [process.execPath, bin('vite'), 'build']);
  const page = await open((await serve({ folders: { '/': join(example, 'dist') } })).origin);
  await page.getByRole('button', { name: 'Plan the day' }).click();
  expect(await page.locator('#root > output').textContent()).toBe('All done after 70 minutes');
});
