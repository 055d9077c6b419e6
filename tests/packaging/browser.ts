import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, inject, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/lib/browsers.js';

/** The project that has the tarball installed. */
export const portal = inject('portal');
export const installed = join(portal, 'node_modules/shopwright/pkg/dist');

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.wasm': 'application/wasm',
};

interface Site {
  /** For each path prefix, the folder that it serves. */
  folders?: Record<string, string>;
  /** For each path, its content. */
  files?: Record<string, string>;
  headers?: Record<string, string>;
}

/** Serves a static site until the test ends. */
export async function serve({
  folders = {},
  files = {},
  headers,
}: Site): Promise<{ origin: string; asked: string[] }> {
  const asked: string[] = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url!, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    asked.push(path);
    const prefix = Object.keys(folders).find((prefix) => path.startsWith(prefix));
    const body =
      files[path] ??
      (prefix && (await readFile(join(folders[prefix], path.slice(prefix.length))).catch(() => '')));
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'text/plain',
      ...headers,
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, asked };
}

let browser: Browser | undefined;
afterAll(() => browser?.close());

/** Opens a page until the test ends. */
export async function open(url: string): Promise<Page> {
  browser ??= await chromium.launch({
    executablePath: await findChromium(),
    args: ['--disable-background-networking', '--disable-component-update'],
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

/** What the fixture's `exercise` writes into the page when all went well. */
export const SOLVED = 'api 70, workbook 70, element 70';

/** The result, or the error, that a fixture writes into the page. */
export async function outcome(page: Pick<Page, 'locator'>): Promise<string | null> {
  return page.locator('#outcome').textContent();
}

export const htmlWith = (script: string): string =>
  `<!doctype html><meta charset="utf-8"><title>Portal</title><script type="module" src="${script}"></script>`;
