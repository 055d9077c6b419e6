// Reads files the way the user last corrected files with the same headers.

import { preview, read, type ReadOptions, type Reading } from 'shopwright';
import type { LoadedFile, MappingMemory } from '../state/intake.js';

/** Starts every key in the memory. A later shape of the options gets a new one, and reads this as well. */
const VERSION = 'columns/1:';
const ANY_WORKBOOK = `${VERSION} any workbook`;

/** The headers of a text file lie within so many bytes. */
const HEAD_BYTES = 1 << 16;

function isWorkbook({ bytes }: LoadedFile): boolean {
  return (bytes[0] === 0x50 && bytes[1] === 0x4b) || (bytes[0] === 0xd0 && bytes[1] === 0xcf);
}

function looksLikeTable(file: LoadedFile): boolean {
  if (!file.bytes.length) return false;
  if (/\.(csv|tsv|xls[xm]?|ods)$/i.test(file.name)) return true;
  if (/\.(?!txt$|tab$|dat$|xml$|html?$)[a-z]+$/i.test(file.name)) return false;
  const head = new TextDecoder().decode(file.bytes.subarray(0, 2000)).replaceAll('\0', '');
  return isWorkbook(file) || (!/^\W*\{/.test(head) && /\p{L}.*[\t;,|]|<table/iu.test(head));
}

/** Whether a look at the columns could help with these files. */
export function isTable(files: readonly LoadedFile[]): boolean {
  return files.length > 0 && files.every(looksLikeTable);
}

function headOf(file: LoadedFile): LoadedFile {
  if (file.bytes.length <= HEAD_BYTES || isWorkbook(file)) return file;
  return { ...file, bytes: file.bytes.slice(0, file.bytes.lastIndexOf(0x0a, HEAD_BYTES) + 1 || HEAD_BYTES) };
}

async function keyOf(files: readonly LoadedFile[]): Promise<string | undefined> {
  const { signature } = await preview(files.map(headOf));
  return signature.trim() ? VERSION + signature : undefined;
}

/** A memory that fails must not keep a file from being read. */
export async function recall(files: readonly LoadedFile[], memory?: MappingMemory): Promise<ReadOptions> {
  // A workbook's headers cost a whole reading, which is spared to those who never corrected one.
  if (files.some(isWorkbook) && !(await memory?.get(ANY_WORKBOOK).catch(() => undefined))) return {};
  const key = memory && (await keyOf(files));
  return (key && (await memory.get(key).catch(() => undefined))) || {};
}

export async function remember(
  files: readonly LoadedFile[],
  options: ReadOptions,
  memory?: MappingMemory,
): Promise<void> {
  // Next week's file has next week's start.
  const lasting = { ...options };
  delete lasting.start;
  const key = memory && (await keyOf(files));
  if (!key) return;
  await memory.set(key, lasting).catch(() => undefined);
  if (files.some(isWorkbook)) await memory.set(ANY_WORKBOOK, {}).catch(() => undefined);
}

export async function readFiles(
  files: LoadedFile[],
  memory?: MappingMemory,
  given: ReadOptions = {},
): Promise<Reading & { options: ReadOptions; isTable: boolean }> {
  const options = isTable(files) ? await recall(files, memory) : {};
  const { problem, notes } = await read(files, { ...options, ...given });
  const recalled = Object.keys(options).length
    ? ['Read with the choices that you made for an earlier file with these headers.']
    : [];
  return { problem, notes: [...recalled, ...notes.map(forPage)], options, isTable: isTable(files) };
}

/** The reader's messages name the command's flags. On the page, the controls stand in for them. */
export function forPage(message: string): string {
  return message
    .replace(/ \(--[a-z][^)]*\)/g, '')
    .replace(/: --(date-order|decimal|column) .*\.$/, '.')
    .replace(/ with --(unit|start)\.$/, '.');
}
