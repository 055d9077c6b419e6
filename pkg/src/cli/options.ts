// From flags to the options of the API.

import type { Issue } from '../errors.js';
import { validate, type SolveOptions } from '../solve/options.js';
import type { Problem } from '../types/format.js';
import type { ReadOptions } from '../types/tables.js';
import { misuse, type Flags } from './arguments.js';
import { loadJson } from './input.js';

/** Text that is no number stays text, for the error to quote. */
export function numeric(text?: string): number | string | undefined {
  return text?.trim() && !Number.isNaN(Number(text)) ? Number(text) : text;
}

/** A fault in an option names its flag. */
export function flagged(issue: Issue): Issue {
  const isOption = ['timeLimit', 'iterations', 'seed', 'workers', 'method', 'now'].includes(issue.where);
  return isOption ? { ...issue, where: `--${issue.where.replace('timeLimit', 'time-limit')}` } : issue;
}

export function solveOptions(flags: Flags): SolveOptions {
  const options = {
    timeLimit: numeric(flags['time-limit']),
    iterations: numeric(flags.iterations),
    seed: numeric(flags.seed),
    workers: numeric(flags.workers),
    method: flags.method,
    parameters:
      flags.parameter &&
      Object.fromEntries(
        Object.entries(pairs('parameter', flags.parameter)).map(([name, value]) => [name, numeric(value)]),
      ),
    now: numeric(flags.now),
  } as SolveOptions;
  validate(options);
  return options;
}

/** `a,b+0.2*c` is `["a", { "b": 1, "c": 0.2 }]`. */
export function objectiveOf(text: string): Problem['objective'] {
  return text.split(',').map((level) => {
    if (/^\s*\w+\s*$/.test(level)) return level.trim();
    const sum: Record<string, number> = {};
    for (const term of level.split('+')) {
      const [, weight = '1', measure] = term.match(/^\s*(?:(\d*\.?\d+)\s*\*\s*)?(\w+)\s*$/) ?? [];
      if (!measure) throw misuse(`--objective: "${term}" is not a measure, or a weight times one.`);
      sum[measure] = (sum[measure] ?? 0) + Number(weight);
    }
    return sum;
  }) as Problem['objective'];
}

function pairs(flag: string, entries: string[] = []): Record<string, string> {
  return Object.fromEntries(
    entries.map((entry) => {
      const at = entry.lastIndexOf('=');
      if (at < 1) throw misuse(`--${flag} takes NAME=VALUE, not "${entry}".`);
      return [entry.slice(0, at), entry.slice(at + 1)];
    }),
  );
}

/** Flags beat the mapping file. Only what was given is set. */
export async function readOptions(flags: Flags): Promise<ReadOptions> {
  const mapping: ReadOptions = flags.mapping === undefined ? {} : await loadJson(flags.mapping);
  const given = {
    start: flags.start,
    timeZone: flags['time-zone'],
    timeUnit: flags['time-unit'],
    dateOrder: flags['date-order'],
    decimal: flags.decimal,
    encoding: flags.encoding,
    urgent: flags.urgent,
    preset: flags.preset,
    columns: flags.column && { ...mapping.columns, ...pairs('column', flags.column) },
    units: flags.unit && { ...mapping.units, ...pairs('unit', flags.unit) },
    sheets: flags.sheet && { ...mapping.sheets, ...pairs('sheet', flags.sheet) },
  };
  return {
    ...mapping,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
}
