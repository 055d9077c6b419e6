import { messageOf } from '../errors.js';
import type { Platform } from './platform.js';

// Bundlers find the files to copy by this exact spelling, so each has its own `new URL`.
const FILES = {
  solver: () => new URL('./solver.wasm', import.meta.url),
  analysis: () => new URL('./analysis.wasm', import.meta.url),
  tables: () => new URL('./tables.wasm', import.meta.url),
  workbook: () => new URL('./workbook.wasm', import.meta.url),
  worker: () => new URL('./worker.js', import.meta.url),
};

function locate(given: string | URL | undefined, file: keyof typeof FILES): URL {
  if (given !== undefined) return new URL(given, globalThis.document?.baseURI ?? location.href);
  // Before version 8, Vite's development server moves a package's code and leaves its other files behind.
  return new URL(FILES[file]().href.replace(/\/\.vite\/deps\//, '/shopwright/pkg/dist/'));
}

/** A URL as a message shows it, and as a Content Security Policy would have to allow it. */
function named(url: URL): { shown: string; source: string } {
  if (!url.protocol.startsWith('http')) return { shown: `its ${url.protocol} URL`, source: url.protocol };
  return { shown: url.href, source: url.origin === self.origin ? "'self'" : url.origin };
}

async function download(url: URL): Promise<Response> {
  const { shown, source } = named(url);
  const response = await fetch(url).catch((cause) => {
    const cors = url.origin === self.origin ? '' : ', that its server sends CORS headers,';
    const cure = `Check the network${cors} and that the Content Security Policy allows connect-src ${source}.`;
    throw new Error(`Shopwright could not fetch ${shown}. ${cure}`, { cause });
  });
  // Many servers answer for a missing file with their front page.
  if (response.ok && !response.headers.get('content-type')?.startsWith('text/html')) return response;
  const answer = response.ok ? 'a web page' : `status ${response.status}`;
  throw new Error(
    `Shopwright got ${answer} for ${shown}. Serve the file there, or give its URL to configure().`,
  );
}

const copies = new Map<string, string>();

/** A worker must come from the page's own origin, so one from elsewhere is copied into a blob. */
async function sameOrigin(url: URL): Promise<URL> {
  if (url.protocol === 'blob:' || (url.origin === self.origin && url.origin !== 'null')) return url;
  if (!copies.has(url.href)) {
    const script = new Blob([await (await download(url)).text()], { type: 'text/javascript' });
    copies.set(url.href, URL.createObjectURL(script));
  }
  return new URL(copies.get(url.href)!);
}

interface Policy {
  createScriptURL(url: string): string;
}
let policy: Policy | undefined;

function construct(url: URL): Worker {
  try {
    return new Worker(policy?.createScriptURL(url.href) ?? url, { name: 'shopwright' });
  } catch (error) {
    // A page that requires Trusted Types refuses a plain URL with a TypeError.
    const { trustedTypes } = globalThis as {
      trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
    };
    if (policy || !trustedTypes || !(error instanceof TypeError)) throw error;
    policy = trustedTypes.createPolicy('shopwright', { createScriptURL: (text) => text });
    return construct(url);
  }
}

function notStarted(url: URL, cause?: unknown): Error {
  const { shown, source } = named(url);
  const needs = `worker-src ${source}${cause instanceof TypeError ? ' and trusted-types shopwright' : ''}`;
  const cure = `Check that the file is served, and that the Content Security Policy allows ${needs}.`;
  return new Error(`Shopwright could not start its worker from ${shown}. ${cure}`, { cause });
}

export const platform: Platform = {
  async compile(name, given) {
    const url = locate(given, name);
    if (typeof WebAssembly !== 'object')
      throw new Error('Shopwright needs WebAssembly, which is turned off.');
    const response = await download(url);
    try {
      return response.headers.get('content-type') === 'application/wasm'
        ? await WebAssembly.compileStreaming(response)
        : await WebAssembly.compile(await response.arrayBuffer());
    } catch (cause) {
      const cure = /security|CSP|unsafe-eval/i.test(messageOf(cause))
        ? "Add 'wasm-unsafe-eval' to script-src in the Content Security Policy."
        : `The file may be damaged, or the browser may lack WebAssembly SIMD: ${messageOf(cause)}`;
      throw new Error(`Shopwright could not compile ${named(url).shown}. ${cure}`, { cause });
    }
  },

  async spawn(listener, given) {
    const url = await sameOrigin(locate(given, 'worker'));
    let worker: Worker;
    try {
      worker = construct(url);
    } catch (cause) {
      throw notStarted(url, cause);
    }
    worker.onmessage = (event) => listener.reply(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      listener.fail(
        event.message ? new Error(`Shopwright's worker failed: ${event.message}`) : notStarted(url),
      );
    };
    return { post: (request) => worker.postMessage(request), hold() {}, terminate: () => worker.terminate() };
  },

  later(action, milliseconds) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },

  // One core is left to draw the page.
  cores: () => Math.max(1, (navigator.hardwareConcurrency || 2) - 1),
};
