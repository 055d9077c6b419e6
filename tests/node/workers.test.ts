import { configure, InputError, solve } from 'shopwright';
import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { dist, node, save } from './process.js';
import { jobShop, tiny } from './shops.js';

afterEach(() => configure({ workerUrl: undefined, wasmUrl: undefined }));

/** Uses the real worker, after some code of the test's has run in its thread. */
function useWorker(name: string, prelude: string): void {
  configure({
    workerUrl: save(`${name}.mjs`, `${prelude}\nawait import('${new URL('node-worker.js', dist)}');`),
  });
}

function script(code: string, ...flags: string[]): ReturnType<typeof node> {
  return node([
    ...flags,
    '--input-type=module',
    '-e',
    `import { solve } from '${new URL('node.js', dist)}';${code}`,
  ]);
}

test('a panic rejects with its message, and the next solve works', async () => {
  // Rust panics when it cannot draw a seed, and draws none when it is given one.
  useWorker('panic', 'console.error = () => {}; crypto.getRandomValues = () => { throw new Error(); };');
  const error = await solve(tiny, { workers: 2 }).catch((error) => error);
  expect(error).not.toBeInstanceOf(InputError);
  expect(error.message).toMatch(/fault of its own[^]*panicked[^]*random numbers/);
  expect((await solve(tiny, { seed: 1 })).objective).toEqual([70]);
});

test('running out of memory says so, and the next solve works', async () => {
  const { stdout } = await script(
    `import { readFileSync } from 'node:fs';
     const large = JSON.parse(readFileSync(${JSON.stringify(save('large.json', jobShop(2000, 50)))}));
     console.log(await solve(large, { workers: 1, timeLimit: 0 }).catch((error) => error.message));
     console.log((await solve(${JSON.stringify(tiny)})).status);`,
    '--wasm-max-mem-pages=256',
  );
  expect(stdout).toMatch(/^Shopwright ran out of memory.*\noptimal\n$/);
});

test('a worker that dies rejects the solve', async () => {
  useWorker('dying', 'setTimeout(() => process.exit(), 200);');
  await expect(solve(jobShop(), { timeLimit: 3600, workers: 2 })).rejects.toThrow(/worker ended/);
});

test('a missing module is named, and is tried again', async () => {
  const wasmUrl = save('late.wasm', '');
  configure({ wasmUrl });
  await expect(solve(tiny)).rejects.toThrow(/could not load .*late\.wasm/);
  save('late.wasm', readFileSync(new URL('solver.wasm', dist)));
  expect((await solve(tiny)).objective).toEqual([70]);
});

test("a worker's elite plan reaches the others", async () => {
  const log = save('offers.log', '');
  useWorker(
    'listening',
    `import { appendFileSync } from 'node:fs';
     import { parentPort, threadId } from 'node:worker_threads';
     const on = parentPort.on.bind(parentPort);
     parentPort.on = (event, receive) => on(event, (request) => {
       if (request.kind === 'offer') appendFileSync(${JSON.stringify(log)}, threadId + ' ');
       receive(request);
     });`,
  );
  const stop = new AbortController();
  const receivers = (): number => new Set(readFileSync(log, 'utf8').match(/\d+/g)).size;
  const onProgress = (): void => (receivers() >= 2 ? stop.abort() : undefined);
  await solve(jobShop(), { timeLimit: 60, workers: 3, signal: stop.signal, onProgress });
  expect(receivers()).toBeGreaterThanOrEqual(2);
});

test('nothing keeps Node alive after a solve', async () => {
  const outcome = await script(
    `await solve(${JSON.stringify(tiny)}, { timeLimit: 3600, workers: 2 });
     console.log(process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length);`,
  );
  expect(outcome).toEqual({ code: 0, stdout: '0\n', stderr: '' });
});
