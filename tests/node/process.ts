import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const dist = new URL('../../pkg/dist/', import.meta.url);
export const cli = fileURLToPath(new URL('cli.js', dist));

export const folder = mkdtempSync(join(tmpdir(), 'shopwright-node-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Saves text, bytes or JSON in the test's folder, and returns the path. */
export function save(name: string, content: unknown): string {
  const path = join(folder, name);
  writeFileSync(
    path,
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
  );
  return path;
}

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Runs Node to its end. `meanwhile` gets the running process. */
export function node(
  args: string[],
  meanwhile?: (child: ChildProcessWithoutNullStreams) => void,
): Promise<Outcome> {
  const child = spawn(process.execPath, args, { cwd: folder, timeout: 100_000, killSignal: 'SIGKILL' });
  const outcome = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (outcome.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (outcome.stderr += text));
  meanwhile?.(child);
  return new Promise((resolve) => child.on('close', (code) => resolve({ ...outcome, code })));
}

export const shopwright = (...args: string[]): Promise<Outcome> => node([cli, ...args]);
