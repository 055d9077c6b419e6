// Packs the package, and installs it as a portal developer would: outside the checkout, with no Rust in reach.

import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    portal: string;
  }
}

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** What a command prints. The settings of the npm and Vitest that run the tests do not reach it. */
export async function exec(cwd: string, [program, ...args]: string[], extra = {}): Promise<string> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|NODE_ENV|VITEST)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...extra };
  return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1e8 })).stdout;
}

export const NPM_INSTALL = ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'];

export default async function install(project: TestProject): Promise<() => void> {
  const portal = realpathSync(mkdtempSync(join(tmpdir(), 'shopwright-portal-')));
  cpSync(join(checkout, 'tests/packaging/fixtures'), portal, { recursive: true });
  cpSync(join(checkout, 'examples'), join(portal, 'examples'), { recursive: true });
  const packed = await exec(checkout, [
    'npm',
    'pack',
    '--ignore-scripts',
    '--silent',
    '--pack-destination',
    portal,
  ]);
  const noRust = { RUSTUP_HOME: join(portal, 'no-rust'), SHOPWRIGHT_CACHE: join(portal, 'no-cache') };
  await exec(portal, [...NPM_INSTALL, `./${packed.trim().split('\n').at(-1)}`], noRust);
  project.provide('portal', portal);
  return () => rmSync(portal, { recursive: true, force: true });
}
