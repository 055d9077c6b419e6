import { expect, test } from 'vitest';
import { cut } from '../../pkg/src/json/cut.js';
import { decode } from '../../pkg/src/json/decode.js';
import { encode } from '../../pkg/src/json/encode.js';

const awkward = ['],["', '\\', '\\"', '{', 'Fräse 旋盤 🔧', '', null, [[1, 2], []], { 'a,]': [3, 4] }];
const long = Array.from({ length: 1000 }, (_, at) => awkward[at % awkward.length]);

test.each([
  ['only a long list', { jobs: long }],
  [
    'long lists among other fields',
    { name: '[', 'a"b': long, meta: { inner: long }, short: [1], jobs: long },
  ],
  ['no list', { name: 'x'.repeat(500) }],
  ['nothing', {}],
])('an object with %s survives being written and read in pieces', async (_, value) => {
  const bytes = await encode(value, 'problem');
  expect(JSON.parse(new TextDecoder().decode(bytes))).toEqual(value);
  for (const piece of [1, 7, 300]) expect(await decode(cut(bytes, piece))).toEqual(value);
});

test('no piece is much longer than was asked for', async () => {
  const [{ field, cuts }] = cut(await encode({ jobs: long }, 'problem'), 300).lists;
  expect(field).toBe('jobs');
  expect(Math.max(...cuts.slice(1).map((at, i) => at - cuts[i]))).toBeLessThan(330);
});

test('what JSON cannot hold is refused', async () => {
  const loop: Record<string, unknown> = {};
  loop.meta = loop;
  for (const value of [loop, { quantity: 1n }, '{}', null, Promise.resolve({})]) {
    await expect(encode(value, 'problem')).rejects.toMatchObject({ issues: [{ where: 'problem' }] });
  }
});
