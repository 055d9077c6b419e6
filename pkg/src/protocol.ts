// The messages between the calling thread and a worker. Problems and schedules cross as UTF-8 JSON.

import type { Issue } from './errors.js';
import type { Json } from './json/cut.js';

/** The WebAssembly modules, each loaded on first use. */
export type ModuleName = 'solver' | 'analysis' | 'tables' | 'workbook';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Files to read, with the options as JSON. */
export interface Sources {
  names: string[];
  contents: Uint8Array[];
  options: string;
}

/** The calls that have one answer, and leave nothing behind in the worker. */
export interface Calls {
  readJson(problem: Uint8Array): Json;
  read(sources: Sources): { problem: Json; notes: Json };
  preview(sources: Sources): Json;
  scheduleCsv(what: { problem: Bytes; schedule: Bytes }): Bytes;
  /** The cells of a schedule's workbook; without one, the problem's; without that, the template's. */
  book(what: { problem?: Bytes; schedule?: Bytes }): Bytes;
  /** From a workbook file to the cells that `read` takes, and from those of `book` to a file. */
  unpack(file: Uint8Array): Bytes;
  pack(cells: Bytes): Bytes;
  check(what: { problem: Bytes; schedule: Bytes }): Json;
  timeline(what: { problem: Bytes; from?: number; to?: number }): Json;
  analyse(what: { name: string; problem: Bytes; schedule: Bytes; options: string }): Json;
}

export const MODULE_OF: Record<keyof Calls, ModuleName> = {
  readJson: 'solver',
  check: 'analysis',
  timeline: 'solver',
  analyse: 'analysis',
  read: 'tables',
  preview: 'tables',
  scheduleCsv: 'tables',
  book: 'tables',
  unpack: 'workbook',
  pack: 'workbook',
};

/** What one worker needs to search. */
export interface Task {
  problem: Bytes;
  from?: Bytes;
  settings: {
    seed?: number;
    worker: number;
    workers: number;
    iterations?: number;
    method?: string;
    /** These two are JSON. */
    parameters?: string;
    now?: string;
  };
  /** Milliseconds from `calledAt`. */
  timeLimit?: number;
  /** By `Date.now()`: `performance.timeOrigin` differs between threads once a laptop has slept. */
  calledAt: number;
}

/** How good a plan is: by how much it misses hard limits, then its objective by level. */
export interface Score {
  excess: number;
  levels: number[];
}

/** Where one worker's search stands. */
export interface Standing {
  iterations: number;
  best: Score;
  current: Score;
  bounds: Bounds;
  optimal: boolean;
}

/** A lower bound for each level, where one is known. */
export type Bounds = (number | null)[];

/** Why a search ended. */
export type Ending = 'optimal' | 'iterations' | 'time' | 'halt';

export type Request =
  | { kind: 'load'; name: ModuleName; module: WebAssembly.Module }
  | { kind: 'call'; method: keyof Calls; argument: unknown }
  | { kind: 'start'; task: Task }
  | { kind: 'offer'; elite: Bytes }
  | { kind: 'snapshot'; bounds: Bounds }
  | { kind: 'halt' }
  | { kind: 'finish'; bounds: Bounds };

export type Reply =
  | { kind: 'answer'; value: unknown }
  | { kind: 'standing'; standing: Standing; ending?: Ending }
  | { kind: 'elite'; elite: Bytes }
  | { kind: 'snapshot'; schedule: Json; score: Score }
  | { kind: 'finished'; schedule: Json }
  | { kind: 'refused'; issues: Issue[] }
  | { kind: 'crashed'; message: string };

/** Whether `a` is strictly the better score. */
export function beats(a: Score, b: Score): boolean {
  if (a.excess !== b.excess) return a.excess < b.excess;
  // Two sums of the same terms in another order differ in their last digits.
  const level = a.levels.findIndex(
    (value, i) => Math.abs(value - b.levels[i]) > 1e-9 + 1e-11 * Math.abs(value),
  );
  return level >= 0 && a.levels[level] < b.levels[level];
}
