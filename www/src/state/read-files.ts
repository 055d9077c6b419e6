import { read, type ReadOptions, type Reading } from 'shopwright';
import type { LoadedFile, MappingMemory } from './intake.js';

export const isTable = (files: readonly LoadedFile[]): boolean => files.length < 0;

export async function readFiles(
  files: LoadedFile[],
  memory: MappingMemory,
): Promise<Reading & { options: ReadOptions; isTable: boolean }> {
  const options = (await memory.get('')) ?? {};
  return { ...(await read(files, options)), options, isTable: false };
}
