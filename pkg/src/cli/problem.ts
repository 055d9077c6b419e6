import { call } from '../engine.js';
import type { Bytes } from '../protocol.js';
import type { Flags } from './arguments.js';
import { loadProblem } from './input.js';
import { objectiveOf, readOptions } from './options.js';

/** The problem that the files and flags state, as JSON. `unchecked` is for a caller that checks it anyway. */
export async function problemOf(files: string[], flags: Flags, unchecked = true): Promise<Bytes> {
  const objective = flags.objective === undefined ? undefined : objectiveOf(flags.objective);
  const bytes = await loadProblem(files, await readOptions(flags), unchecked && !objective);
  if (!objective) return bytes;
  const changed = new TextEncoder().encode(
    JSON.stringify({ ...JSON.parse(new TextDecoder().decode(bytes)), objective }),
  );
  return unchecked ? changed : (await call('readJson', changed)).bytes;
}
