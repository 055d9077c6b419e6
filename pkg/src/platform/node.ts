import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../errors.js';
import type { Platform } from './platform.js';

function locate(given: string | URL | undefined, file: string): string | URL {
  if (given === undefined) return new URL(file, import.meta.url);
  return typeof given === 'string' && given.startsWith('file:') ? new URL(given) : given;
}

export const platform: Platform = {
  async compile(name, url) {
    const path = locate(url, `${name}.wasm`);
    try {
      return await WebAssembly.compile(await readFile(path));
    } catch (cause) {
      const cure = 'If a bundler moved it, mark shopwright as external, or give its place to configure().';
      throw new Error(`Shopwright could not load ${path}: ${messageOf(cause)}. ${cure}`, { cause });
    }
  },

  async spawn(listener, url) {
    // The host's own flags, such as loaders and --input-type, would slow or break the worker.
    const worker = new Worker(locate(url, 'node-worker.js'), { execArgv: [] });
    worker.on('message', listener.reply);
    worker.on('error', (cause) => {
      listener.fail(new Error(`Shopwright's worker failed: ${messageOf(cause)}`, { cause }));
    });
    worker.on('exit', () => listener.fail(new Error("Shopwright's worker ended before it had answered.")));
    return {
      post: (request) => worker.postMessage(request),
      hold: (held) => (held ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },

  later(action, milliseconds) {
    const timer = setTimeout(action, milliseconds).unref();
    return () => clearTimeout(timer);
  },

  cores: availableParallelism,
};
