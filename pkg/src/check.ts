import { call } from './engine.js';
import { refusal } from './errors.js';
import { decode } from './json/decode.js';
import { encode } from './json/encode.js';
import type { Problem, Schedule } from './types/format.js';
import type { Timeline, Verdict } from './types/views.js';

/** Judges any schedule against its problem: the rules that it breaks, and its measures. */
export async function check(problem: Problem, schedule: Schedule): Promise<Verdict> {
  const encoded = await Promise.all([encode(problem, 'problem'), encode(schedule, 'schedule')]);
  return decode(await call('check', { problem: encoded[0], schedule: encoded[1] }));
}

/** What a chart draws behind the bars, between two moments, with every time as a number of time units. */
export async function timeline(
  problem: Problem,
  span: { from?: number; to?: number } = {},
): Promise<Timeline> {
  const { from, to } = span;
  for (const [name, value] of Object.entries({ from, to })) {
    if (value !== undefined && !Number.isFinite(value)) {
      throw refusal('bad-option', name, 'This must be a number of time units after time 0.');
    }
  }
  return decode(await call('timeline', { problem: await encode(problem, 'problem'), from, to }));
}
