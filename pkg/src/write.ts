import { call } from './engine.js';
import { refusal } from './errors.js';
import { encode } from './json/encode.js';
import type { Bytes } from './protocol.js';
import type { Problem, Schedule } from './types/format.js';

export type Format = 'json' | 'csv' | 'xlsx';

/** @internal */
export const FORMATS: readonly Format[] = ['json', 'csv', 'xlsx'];

/** The schedule as a file, or without one, the problem. */
export async function write(
  what: { problem: Problem; schedule?: Schedule },
  format: Format,
): Promise<Uint8Array<ArrayBuffer>> {
  if (!FORMATS.includes(format)) throw refusal('bad-option', 'format', `Use one of ${FORMATS.join(', ')}.`);
  const problem = await encode(what?.problem, 'problem');
  return writeEncoded(format, problem, what.schedule && (await encode(what.schedule, 'schedule')));
}

/** A workbook with a small example, and a line of help for each column. */
export async function template(): Promise<Uint8Array<ArrayBuffer>> {
  return call('pack', await call('book', {}));
}

/** @internal */
export async function writeEncoded(format: Format, problem: Bytes, schedule?: Bytes): Promise<Bytes> {
  if (format === 'json') return schedule ?? problem;
  if (format === 'xlsx') return call('pack', await call('book', { problem, schedule }));
  if (schedule) return call('scheduleCsv', { problem, schedule });
  throw refusal(
    'bad-option',
    'format',
    'A problem needs several tables, and CSV holds one. Use xlsx or json.',
  );
}
