import type * as bindings from '../generated/analysis.js';
import { call } from './engine.js';
import { decode } from './json/decode.js';
import { encode, stringify } from './json/encode.js';
import type { Problem, Schedule } from './types/format.js';

/** Calls a binding of the analysis module, which takes and gives JSON. */
export async function analyse<T>(
  name: keyof typeof bindings,
  problem?: Problem,
  schedule?: Schedule,
  options: object = {},
): Promise<T> {
  const given = [problem, schedule].map((value, at) =>
    value === undefined ? new Uint8Array() : encode(value, at ? 'schedule' : 'problem'),
  );
  const encoded = await Promise.all(given);
  const what = { name, problem: encoded[0], schedule: encoded[1], options: stringify(options, 'options') };
  return decode(await call('analyse', what));
}
