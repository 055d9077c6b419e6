import { call } from './engine.js';
import { Crash, InputError, refusal } from './errors.js';
import type { Json } from './json/cut.js';
import { decode } from './json/decode.js';
import { stringify } from './json/encode.js';
import type { Sources } from './protocol.js';
import type { Problem } from './types/format.js';
import type { Preview, ReadOptions } from './types/tables.js';

/** A file's content, and the name that messages call it by. */
export interface NamedBytes {
  name: string;
  bytes: Uint8Array | ArrayBuffer | string;
}

type Source = Uint8Array | ArrayBuffer | string | Blob | NamedBytes;

/** One file or several: bytes, text, a `File`, or `{ name, bytes }`. */
export type Input = Source | ArrayLike<Source>;

export interface Reading {
  problem: Problem;
  /** What was assumed. */
  notes: string[];
}

/** `name` is for input that has none of its own. */
type Options = ReadOptions & { name?: string };

/** The readers' limits, known here so that a file past them is not even loaded or unpacked. */
const MAX_JSON_BYTES = 256 * 2 ** 20;
const MAX_TABLE_BYTES = 50e6;

/** XLSX and ODS are zip archives, and XLS is a compound file. */
const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** Reads a problem from JSON, tables, workbooks or benchmark files. */
export async function read(input: Input, options: Options = {}): Promise<Reading> {
  const { problem, notes } = await readEncoded(input, options);
  return { problem: await decode(problem), notes };
}

/** @internal */
export async function readEncoded(
  input: Input,
  options: Options,
): Promise<{ problem: Json; notes: string[] }> {
  const sources = await gather(input, options);
  const [first, ...others] = sources.contents;
  if (others.length === 0 && Object.keys(options).every((key) => key === 'name') && looksLikeJson(first)) {
    // JSON in UTF-8 needs only the solver's module.
    const problem = await call('readJson', first).catch((error) => {
      if (!(error instanceof InputError) || error.issues[0].code !== 'bad-encoding') throw error;
    });
    if (problem) return { problem, notes: [] };
  }
  const { problem, notes } = await call('read', sources);
  return { problem, notes: await decode(notes) };
}

/** The first rows of each table, and what `read` would take each column for. */
export async function preview(input: Input, options: Options = {}): Promise<Preview> {
  return decode(await call('preview', await gather(input, options)));
}

async function gather(input: Input, { name = 'input', ...options }: Options): Promise<Sources> {
  const isList = Array.isArray(input) || (typeof FileList === 'function' && input instanceof FileList);
  const sources = (isList ? Array.from(input as ArrayLike<Source>) : [input]) as Source[];
  if (sources.length === 0)
    throw refusal('no-input', 'input', 'The list of files is empty. Give at least one.');

  const names = sources.map((source) => String((source as Partial<NamedBytes> | null)?.name ?? name));
  const contents = [];
  for (const [at, source] of sources.entries()) {
    contents.push(await unpacked(await contentOf(source, names[at]), names[at]));
  }
  return { names, contents, options: stringify({ ...options, today: options.today ?? today() }, 'options') };
}

/** @internal */
export function looksLikeJson(bytes: Uint8Array): boolean {
  return /^\s*\{\s*"/.test(new TextDecoder().decode(bytes.subarray(0, 64)));
}

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** @internal */
export function checkSize(size: number, name: string): void {
  if (size <= MAX_JSON_BYTES) return;
  const limits = `${MAX_JSON_BYTES / 2 ** 20} MiB for JSON and ${MAX_TABLE_BYTES / 1e6} MB for tables`;
  const sizes = `This file has ${Math.ceil(size / 1e6)} MB, and the limit is ${limits}.`;
  throw refusal('too-large', name, `${sizes} Leave out what is not needed, or split it.`);
}

async function contentOf(source: Source, name: string): Promise<Uint8Array> {
  if (typeof source === 'string') return new TextEncoder().encode(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  // Not `instanceof`, which fails for what another frame made.
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]')
    return new Uint8Array(source as ArrayBuffer);
  if (typeof source === 'object' && source !== null) {
    if ('arrayBuffer' in source) {
      checkSize(source.size ?? 0, name);
      return new Uint8Array(await source.arrayBuffer());
    }
    if ('bytes' in source) return contentOf(source.bytes, name);
  }
  throw refusal('wrong-type', 'input', 'Give bytes, text, a File, or a list of { name, bytes }.');
}

async function unpacked(bytes: Uint8Array, name: string): Promise<Uint8Array> {
  checkSize(bytes.length, name);
  if (bytes.length > MAX_TABLE_BYTES) return bytes;
  if (!WORKBOOK_SIGNATURES.some((signature) => signature.every((byte, at) => bytes[at] === byte)))
    return bytes;
  try {
    return await call('unpack', bytes);
  } catch (error) {
    // The workbook library panics on some damaged files.
    if (!(error instanceof Crash)) throw error;
    const cure = 'Open it in a spreadsheet program and save it again as .xlsx or CSV.';
    throw refusal('damaged-file', name, `This workbook is damaged or too large to open. ${cure}`);
  }
}
