import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { cli, folder, node, save, shopwright } from './process.js';
import { jobShop, tiny, TINY_CSV } from './shops.js';

const problem = save('tiny.json', tiny);
const hard = save('hard.json', jobShop());

/** Flags that make Node run this code first. */
const preload = (name: string, code: string): string[] => [
  '--import',
  pathToFileURL(save(`${name}.mjs`, code)).href,
];

test('solve prints the schedule and nothing else, and check accepts it', async () => {
  const solved = await shopwright('solve', problem);
  expect(solved).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(solved.stdout)).toMatchObject({ status: 'optimal', objective: [70] });

  const asPowerShellSavesIt = Buffer.from(`\ufeff${solved.stdout}`, 'utf16le');
  const checked = await shopwright('check', problem, save('schedule.json', asPowerShellSavesIt));
  expect(checked.code).toBe(0);
  expect(JSON.parse(checked.stdout)).toMatchObject({ violations: [], measures: { makespan: 70 } });
});

test('check exits with 1 on a broken rule', async () => {
  const schedule = JSON.parse((await shopwright('solve', problem)).stdout);
  schedule.operations.pop();
  const { code, stdout, stderr } = await shopwright('check', problem, save('short.json', schedule));
  expect(code).toBe(1);
  expect(stderr).toContain(JSON.parse(stdout).violations[0].message);
});

test('solve exits with 1, and prints the nearest plan, when a deadline cannot be kept', async () => {
  const tight = save('tight.json', { ...tiny, jobs: tiny.jobs.map((job) => ({ ...job, deadline: 60 })) });
  const { code, stdout, stderr } = await shopwright('solve', tight, '--iterations', '500');
  expect(code).toBe(1);
  expect(JSON.parse(stdout).status).toBe('violated');
  expect(stderr).toMatch(/breaks a rule/);
});

test('--objective takes levels and sums', async () => {
  const { stdout } = await shopwright(
    'solve',
    problem,
    '--iterations=2000',
    '--objective',
    'flowTime+0.5*makespan,makespan',
  );
  expect(JSON.parse(stdout).objective).toEqual([120 + 35, 70]);
});

test('--from goes on from a schedule', async () => {
  await shopwright('solve', hard, '--iterations', '20000', '--workers', '1', '--out', 'good.json');
  const good = JSON.parse(readFileSync(join(folder, 'good.json'), 'utf8'));
  const { stdout } = await shopwright('solve', hard, '--iterations', '0', '--from', 'good.json');
  expect(JSON.parse(stdout).objective[0]).toBeLessThanOrEqual(good.objective[0]);
});

test('a table comes from standard input, with notes on standard error', async () => {
  const table = TINY_CSV.replace('Duration', 'Xyzzy');
  const args = [cli, 'solve', '-', '--column', 'Xyzzy=duration', '--out', 'plan.csv'];
  const { code, stdout, stderr } = await node(args, (child) => child.stdin.end(table));
  expect({ code, stdout }).toEqual({ code: 0, stdout: '' });
  expect(stderr).toMatch(/^Note: .*minutes/m);
  expect(readFileSync(join(folder, 'plan.csv'), 'utf8')).toMatch(/lathe/);
});

test('convert and template write workbooks that solve', async () => {
  expect((await shopwright('convert', problem, '--out', 'tiny.xlsx')).code).toBe(0);
  expect(JSON.parse((await shopwright('solve', 'tiny.xlsx')).stdout).objective).toEqual([70]);
  expect((await shopwright('template', '--out', 'template.xlsx')).code).toBe(0);
  expect(JSON.parse((await shopwright('convert', 'template.xlsx')).stdout).jobs).not.toHaveLength(0);
});

test('a large schedule goes whole through a pipe, and a pipe that closes is no error', async () => {
  const args = [cli, 'solve', save('large.json', jobShop(500, 20)), '--time-limit', '0'];
  expect(JSON.parse((await node(args)).stdout).operations).toHaveLength(10_000);
  const cutShort = await node(args, (child) => child.stdout.once('data', () => child.stdout.destroy()));
  expect(cutShort).toMatchObject({ code: 0, stderr: '' });
});

test.skipIf(process.platform === 'win32')(
  'a terminal shows progress, and Ctrl-C prints the best so far',
  async () => {
    const args = [
      ...preload('terminal', 'process.stderr.isTTY = true;'),
      cli,
      'solve',
      hard,
      '--time-limit',
      '3600',
    ];
    const { code, stdout, stderr } = await node(args, (child) =>
      child.stderr.once('data', () => child.kill('SIGINT')),
    );
    expect(code).toBe(0);
    expect(JSON.parse(stdout).operations).toHaveLength(225);
    expect(stderr).toMatch(/^\r[\d.]+ s +best \d+ +bound \d+[^]*feasible: \d+ in/);
  },
);

test.each([
  [[], /Give a command/],
  [['slove', problem], /no command "slove"/],
  [['solve'], /Usage: shopwright solve FILE/],
  [['solve', 'nowhere.json'], /nowhere\.json: There is no such file/],
  [['solve', save('cut.json', '{"jobs": [')], /line 1/],
  [['check', problem, save('half.json', '{"operations": [')], /half\.json: .*whole JSON file/],
  [['solve', problem, '--fast'], /--fast/],
  [['solve', problem, '--time-limit', 'soon'], /--time-limit: .*seconds.*"soon"/],
  [['solve', problem, '--method', 'magic'], /--method: .*auto/],
  [['solve', problem, '--objective', 'makespam'], /makespan/],
  [['solve', problem, '--now', 'teatime'], /--now: .*teatime/],
  [['solve', hard, '--time-limit', '3600', '--out', 'plan.pdf'], /\.json or \.csv or \.xlsx/],
  [['solve', hard, '--time-limit', '3600', '--out', 'nowhere/plan.json'], /nowhere: There is no such/],
  [['convert', problem, '--seed', '1'], /convert does not take --seed/],
])('%j exits with 2', async (args, message) => {
  expect(await shopwright(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('--help, --version and methods', async () => {
  expect(await shopwright('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  expect(await shopwright('solve', '--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--time-limit'),
  });
  const methods = JSON.parse((await shopwright('methods')).stdout);
  expect(methods).toHaveLength(17);
  expect(methods[0].name).toBe('auto');
});
