import { InputError, refusal, type Issue } from '../errors.js';
import type { Moment, Problem, Schedule } from '../types/format.js';
import type { Solution } from '../types/views.js';

/** How a running solve stands. */
export interface Progress {
  /** Seconds since the call. */
  elapsed: number;
  /** Moves tried, by all workers together. */
  iterations: number;
  /** The best value so far of each level of the objective. */
  objective: number[];
  /** The same for the plan that the leading search stands on. */
  current: number[];
  /** No schedule has a lower first level. */
  bound: number | null;
  /** A new best schedule: the first at once, later ones less often the larger they are. */
  schedule?: Solution;
}

export interface SolveOptions {
  /** Seconds from the call, loading included. The default is 10, or none when `iterations` is given. */
  timeLimit?: number;
  /** The most moves that each worker tries. */
  iterations?: number;
  /** With `iterations`, one worker and no time limit, one seed always gives one schedule. */
  seed?: number;
  /** How many threads search. The default suits the machine and the size of the problem. */
  workers?: number;
  /** One of `methods()`; `auto` by default. */
  method?: string;
  /** The method's own parameters, by name. */
  parameters?: Record<string, number | string | boolean>;
  /** Replaces the problem's objective. */
  objective?: Problem['objective'];
  /** An earlier schedule to go on from. The problem may have changed since. */
  from?: Schedule;
  /** The present. What `from` starts before it stays as it was, and nothing else starts before it. */
  now?: Moment;
  /** Aborting resolves with the best schedule so far. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

const DEFAULT_TIME_LIMIT = 10;
const MAX_WORKERS = 64;

const whole = (value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;

/** For each option, what it must be, and the test of that. */
const RULES: Record<keyof SolveOptions, [string, (value: unknown) => boolean]> = {
  timeLimit: ['a number of seconds, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0],
  iterations: ['a whole number, 0 or more', (value) => whole(value, 0)],
  seed: ['a whole number, 0 or more', (value) => whole(value, 0)],
  workers: [`a whole number from 1 to ${MAX_WORKERS}`, (value) => whole(value, 1, MAX_WORKERS)],
  method: ['the name of a method', (value) => typeof value === 'string'],
  parameters: ['an object', (value) => typeof value === 'object' && value !== null && !Array.isArray(value)],
  objective: ['a list of levels, such as ["tardiness", "makespan"]', Array.isArray],
  from: ['a schedule', (value) => typeof value === 'object' && value !== null],
  now: [
    'a number of time units, or a date such as "2027-03-01T10:00"',
    (value) => Number.isFinite(value) || typeof value === 'string',
  ],
  signal: [
    'an AbortSignal',
    (value) => typeof (value as AbortSignal | null)?.addEventListener === 'function',
  ],
  onProgress: ['a function', (value) => typeof value === 'function'],
};

/** Throws an `InputError` that lists every option that is unknown or wrong. */
export function validate(options: object, known: readonly string[] = Object.keys(RULES)): void {
  if (typeof options !== 'object' || options === null) {
    throw refusal('bad-option', 'options', 'The options must be an object, such as { timeLimit: 5 }.');
  }
  const issues = Object.entries(options).flatMap(([where, value]): Issue[] => {
    if (value === undefined) return [];
    if (!known.includes(where)) {
      const message = `There is no such option. The options are ${known.join(', ')}.`;
      return [{ code: 'unknown-option', where, message }];
    }
    const [wanted, holds] = RULES[where as keyof SolveOptions];
    const given = typeof value === 'string' ? `"${value}"` : typeof value === 'number' ? value : typeof value;
    return holds(value)
      ? []
      : [{ code: 'bad-option', where, message: `This must be ${wanted}, not ${given}.` }];
  });
  if (issues.length > 0) throw new InputError(issues);
}

/** The time limit in seconds, if there is one. */
export function timeLimitOf({ timeLimit, iterations }: SolveOptions): number | undefined {
  return timeLimit ?? (iterations === undefined ? DEFAULT_TIME_LIMIT : undefined);
}
