import { preview, read, solve, template, write } from 'shopwright';
import { expect, test } from 'vitest';
import { tiny, TINY_CSV } from './shops.js';

const bytes = new TextEncoder().encode(TINY_CSV);
const text = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

test.each([
  ['text', TINY_CSV],
  ['bytes', bytes],
  ['a part of a buffer', Buffer.from(`junk${TINY_CSV}junk`).subarray(4, -4)],
  ['an ArrayBuffer', bytes.buffer],
  ['a File', new File([bytes], 'orders.csv')],
  ['a list', [{ name: 'orders.csv', bytes }]],
])('reads a table from %s', async (_, input) => {
  const { problem, notes } = await read(input);
  expect((await solve(problem)).objective).toEqual([70]);
  expect(notes.join()).toMatch(/minutes/);
  expect(bytes).toHaveLength(TINY_CSV.length);
});

test('reads JSON as it was written, meta included', async () => {
  const problem = { ...tiny, meta: { from: ['ERP', 1.5, null] } };
  expect((await read(await write({ problem }, 'json'))).problem).toEqual(problem);
});

test.each([
  ['nothing', ''],
  ['cut-off JSON', JSON.stringify(tiny).slice(0, 60)],
  ['a picture', new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0])],
  ['a damaged zip', new Uint8Array([0x50, 0x4b, 3, 4, 1, 2, 3])],
  [
    'a damaged XLS',
    new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, ...Array(600).fill(255)]),
  ],
  ['no files', []],
  ['a number', 5 as never],
])('refuses %s', async (_, input) => {
  await expect(read(input, { name: 'orders' })).rejects.toMatchObject({ name: 'InputError' });
});

test('refuses an unknown reading option by name', async () => {
  await expect(read(TINY_CSV, { dateorder: 'dmy' } as never)).rejects.toThrow(/dateorder/);
});

test('previews columns, and takes a mapping for them', async () => {
  const table = TINY_CSV.replace('Machine', 'Xyzzy');
  const machine = (await preview(TINY_CSV)).sheets[0].columns[2].field!;
  const { sheets, issues } = await preview(table);
  expect(sheets[0].columns[2]).toMatchObject({ header: 'Xyzzy', field: null });
  expect(issues).not.toEqual([]);
  const { problem } = await read(table, { columns: { Xyzzy: machine } });
  expect(problem.resources.map(({ id }) => id)).toEqual(['saw', 'lathe']);
});

test('a problem comes back from its workbook', async () => {
  const { problem } = await read(await write({ problem: tiny }, 'xlsx'));
  expect((await solve(problem)).objective).toEqual([70]);
});

test('the template holds an example that solves', async () => {
  const { problem } = await read(await template());
  expect((await solve(problem, { iterations: 100 })).violations).toEqual([]);
});

test('writes a schedule in each format', async () => {
  const what = { problem: tiny, schedule: await solve(tiny) };
  expect(JSON.parse(text(await write(what, 'json')))).toEqual(what.schedule);
  expect(
    text(await write(what, 'csv'))
      .trim()
      .split('\n'),
  ).toHaveLength(5);
  expect(text((await write(what, 'xlsx')).subarray(0, 2))).toBe('PK');
  await expect(write({ problem: tiny }, 'csv')).rejects.toThrow(/xlsx or json/);
});
