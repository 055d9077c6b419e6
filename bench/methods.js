// npm run bench:methods: every method on the same shops, with one worker and the same time.

import { parseArgs } from 'node:util';
import { fail, say } from '../scripts/lib/run.js';
import { fromCaller, generatedShops, shopsIn } from './shops.js';
import { loadPackage } from './shopwright.js';

/** The gallery's factory for each study. */
const STUDIES = ['sheet-metal', 'steel-furniture', 'refrigerators', 'joinery', 'pumps'];

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { 'time-limit': { type: 'string', default: '2' } },
  });
  const api = await loadPackage();
  const shops = positionals.length
    ? await shopsIn(positionals.map(fromCaller), api)
    : generatedShops('2x1', STUDIES);
  console.log(
    `| Method | ${shops.map(({ name }) => name).join(' | ')} |\n|---|${'--:|'.repeat(shops.length)}`,
  );
  for (const { name: method } of await api.methods()) {
    if (method === 'milp') continue;
    say(method);
    const cells = [];
    for (const { problem } of shops) {
      const { objective, status } = await api.solve(problem, {
        method,
        timeLimit: Number(values['time-limit']),
        workers: 1,
        seed: 1,
      });
      cells.push(
        objective[0].toLocaleString('en', { maximumFractionDigits: 1 }) +
          (status === 'violated' ? ' (violated)' : ''),
      );
    }
    console.log(`| \`${method}\` | ${cells.join(' | ')} |`);
  }
}

await main().catch((error) => fail(error.message));
