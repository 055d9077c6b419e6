import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { installed, portal } from './browser.js';
import { checkout, exec, NPM_INSTALL } from './install.js';

const node = (code: string, ...flags: string[]): Promise<string> =>
  exec(portal, [process.execPath, ...flags, '--input-type=module', '-e', code]);

async function expectWorking(project: string): Promise<void> {
  const orders = join(portal, 'examples/html/orders.csv');
  const solved = await exec(project, [join(project, 'node_modules/.bin/shopwright'), 'solve', orders]);
  expect(JSON.parse(solved).objective).toEqual([70]);

  cpSync(join(checkout, 'examples/node/schedule.mjs'), join(project, 'schedule.mjs'));
  expect(await exec(project, [process.execPath, 'schedule.mjs'])).toContain(
    'optimal: all done after 70 minutes',
  );

  cpSync(join(checkout, 'tests/packaging/fixtures/typed.ts'), join(project, 'typed.ts'));
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const tsc = [process.execPath, join(checkout, 'node_modules/typescript/bin/tsc'), '--strict', '--noEmit'];
    const flags = ['--target', 'es2022', '--module', module, '--moduleResolution', resolution];
    expect(await exec(project, [...tsc, ...flags, 'typed.ts']).catch((error) => error.stdout)).toBe('');
  }
}

test('the tarball gives the command, the API and the types', () => expectWorking(portal));

test('the git URL gives the same', { timeout: 1_200_000 }, async () => {
  // A repository of the files as they are now, so that work in progress is what gets tested.
  const repository = join(portal, 'repository');
  const files = await exec(checkout, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0').filter((file) => file && existsSync(join(checkout, file)))) {
    cpSync(join(checkout, file), join(repository, file));
  }
  const git = [
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'test']])
    await exec(repository, [...git, ...args]);

  const project = join(portal, 'from-git');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  await exec(project, [...NPM_INSTALL, `git+${pathToFileURL(repository)}`]);
  await expectWorking(project);
  expect(existsSync(join(project, 'node_modules/shopwright/pkg/dist/shopwright.html'))).toBe(true);
});

test.each([[[]], [['--conditions=browser']]])(
  'importing both entries on a server does no harm %j',
  async (flags) => {
    const code = `
    const before = new Set(Object.getOwnPropertyNames(globalThis));
    await import('shopwright');
    await import('shopwright/planner');
    const added = Object.getOwnPropertyNames(globalThis).filter((name) => !before.has(name));
    console.log(added.filter((name) => /^(window|document|HTMLElement|customElements)$/.test(name)));`;
    expect(await node(code, ...flags)).toBe('[]\n');
  },
);

test('Node and browsers get the same exports, and no others', async () => {
  const names = (entry: string): Promise<string> =>
    node(`console.log(Object.keys(await import('${entry}')).join())`);
  const expected =
    'InputError,check,configure,conflicts,explain,meetDates,methods,move,places,preview,promise,read,remedies,solve,template,timeline,write\n';
  expect(await names('shopwright')).toBe(expected);
  expect(await names(pathToFileURL(join(installed, 'index.js')).href)).toBe(expected);
});

test('the package needs no other package', () => {
  const manifest = JSON.parse(readFileSync(join(installed, '../../package.json'), 'utf8'));
  const peers = Object.keys(manifest.peerDependencies).filter(
    (name) => !manifest.peerDependenciesMeta[name]?.optional,
  );
  expect([...Object.keys(manifest.dependencies ?? {}), ...peers]).toEqual([]);
});
