import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SITE = fileURLToPath(new URL('../../../www/dist', import.meta.url));
export const PACKAGE = fileURLToPath(new URL('../../../pkg/dist', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Not the root, since the site must work under any path. */
const BASE = '/apps/plan/';

export interface Server {
  readonly url: string;
  /** Served in place of the folder's files, by path. */
  readonly files: Map<string, string>;
  readonly headers: Record<string, string>;
  /** Each answer given. */
  readonly log: { path: string; body: Buffer }[];
  close(): Promise<void>;
}

/** A plain static host for a folder. */
export async function serve(folder: string): Promise<Server> {
  const files = new Map<string, string>();
  const headers: Record<string, string> = {};
  const log: Server['log'] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const path = pathname.slice(BASE.length) || 'index.html';
    const file = join(folder, path);
    const body =
      files.get(path) ?? (existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined);
    if (body === undefined || !pathname.startsWith(BASE)) return void response.writeHead(404).end();
    log.push({ path: request.url ?? '', body: Buffer.from(body) });
    response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain', ...headers }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`,
    files,
    headers,
    log,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
