// npm run bench: solves shops with several seeds, and writes a table, a chart and the raw figures.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, root, say } from '../scripts/lib/run.js';
import { chart } from './chart.js';
import { installCpSat, runCpSat } from './cpsat.js';
import { curves, table } from './report.js';
import { fromCaller, generatedShops, shopsIn } from './shops.js';
import { loadPackage, runShopwright } from './shopwright.js';

const USAGE = `npm run bench -- [FILE or FOLDER]... [--time-limit S] [--seeds N] [--workers N]
                 [--size WIDTHxWEEKS] [--best FILE.csv] [--cpsat] [--out FOLDER]`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'time-limit': { type: 'string', default: '10' },
      seeds: { type: 'string', default: '3' },
      workers: { type: 'string', default: '2' },
      size: { type: 'string', default: '2x2' },
      best: { type: 'string' },
      cpsat: { type: 'boolean', default: false },
      out: { type: 'string', default: join(root, 'target/bench') },
    },
  });
  const [timeLimit, seeds, workers] = [values['time-limit'], values.seeds, values.workers].map(Number);
  if (!(timeLimit > 0)) throw new Error('--time-limit must be a number of seconds above 0.');
  if (![seeds, workers].every((count) => Number.isInteger(count) && count > 0))
    throw new Error('--seeds and --workers must be whole numbers above 0.');
  if (!/^[1-9]\d*x[1-9]\d*$/.test(values.size)) throw new Error('--size must look like 2x3.');
  return { ...values, timeLimit, seeds, workers, paths: positionals.map(fromCaller) };
}

/**
 * Lines of a shop's name and its best known value; others, such as a header, are passed over.
 * @param {string} path
 */
function readBestKnown(path) {
  const cells = readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const values = new Map(cells.map(([name, value]) => [name.trim(), parseFloat(value)]));
  return new Map([...values].filter(([, value]) => Number.isFinite(value)));
}

async function main() {
  const { paths, size, best, cpsat, out, seeds, timeLimit, workers } = readArguments();
  const bestKnown = best ? readBestKnown(fromCaller(best)) : new Map();
  const api = await loadPackage();
  const shops = paths.length > 0 ? await shopsIn(paths, api) : generatedShops(size);
  const python = cpsat ? installCpSat() : undefined;

  /** @type {import('./report.js').Result[]} */
  const results = [];
  for (const { name, problem } of shops) {
    const operations = problem.jobs.reduce((sum, job) => sum + job.operations.length, 0);
    /** @type {import('./report.js').Result} */
    const result = { name, operations, bestKnown: bestKnown.get(name), shopwright: [], cpsat: [] };
    for (let seed = 1; seed <= seeds; seed++) {
      say(`${name}, seed ${seed}`);
      result.shopwright.push(await runShopwright(api, problem, { timeLimit, workers, seed }));
      const rival = python && runCpSat(python, problem, { timeLimit, workers, seed });
      if (rival) result.cpsat.push(rival);
    }
    results.push(result);
  }

  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, Node ${process.versions.node}`;
  const method = `Time limit ${timeLimit} s, workers ${workers}, seeds ${seeds}; ${machine}`;
  const report = `${method}\n\n${table(results, cpsat)}\n`;
  const folder = fromCaller(out);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'results.md'), report);
  writeFileSync(join(folder, 'results.json'), JSON.stringify({ method, results }));
  writeFileSync(join(folder, 'quality.svg'), chart(curves(results, timeLimit), timeLimit));
  console.log(report);
  say(`Wrote results.md, results.json and quality.svg to ${folder}`);
  if (results.some((result) => result.shopwright.some((run) => run.value === null))) process.exitCode = 1;
}

await main().catch((error) => fail(`${error.message}\nUsage: ${USAGE}`));
