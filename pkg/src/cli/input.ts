import { isUtf8 } from 'node:buffer';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { InputError, messageOf, refusal } from '../errors.js';
import type { Bytes } from '../protocol.js';
import { checkSize, looksLikeJson, readEncoded } from '../read.js';
import type { ReadOptions } from '../types/tables.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the path.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
};

/** A failure to read or write a file, in plain words. */
export function fileError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return refusal('file', path, CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error));
}

async function load(path: string, isLimited: boolean): Promise<Bytes> {
  try {
    if (path === '-') return (await buffer(process.stdin)) as Bytes;
    if (isLimited) checkSize((await stat(path)).size, path);
    return (await readFile(path)) as Bytes;
  } catch (error) {
    throw fileError(path, error);
  }
}

/** The object in a JSON file. Windows PowerShell redirects output as UTF-16. */
export async function loadJson(path: string): Promise<object> {
  const bytes = await load(path, false);
  const encoding = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[(bytes[0] << 8) | bytes[1]];
  try {
    const value = JSON.parse(new TextDecoder(encoding).decode(bytes));
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      throw new Error('It holds no object');
    return value;
  } catch (error) {
    throw refusal('bad-json', path, `This must be a whole JSON file. ${messageOf(error)}.`);
  }
}

/**
 * The problem in these files as JSON; notes go to standard error. With `unchecked`, a lone JSON file is passed
 * on as it is, for a caller whose worker will parse and check it anyway.
 */
export async function loadProblem(paths: string[], options: ReadOptions, unchecked = false): Promise<Bytes> {
  const files = await Promise.all(
    paths.map(async (path) => ({
      name: path === '-' ? 'input' : basename(path),
      bytes: await load(path, true),
    })),
  );
  const { bytes } = files[0];
  const isJson = looksLikeJson(bytes) && isUtf8(bytes);
  if (unchecked && isJson && files.length === 1 && Object.keys(options).length === 0) return bytes;

  const { problem, notes } = await readEncoded(files, options);
  for (const note of notes) tell(`Note: ${note}`);
  return problem.bytes;
}

/** Writes a line to standard error. Names in a file must not be able to steer the terminal. */
export function tell(line: string): void {
  process.stderr.write(`${line.replace(/[^\P{Cc}\n\t]/gu, '\ufffd')}\n`);
}
