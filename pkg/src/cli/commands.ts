import { call } from '../engine.js';
import type { Json } from '../json/cut.js';
import { decodeFrame } from '../json/decode.js';
import { encode } from '../json/encode.js';
import type { Bytes } from '../protocol.js';
import { methods } from '../methods/index.js';
import { exactly, lpText } from '../milp/exact.js';
import { Reporter } from '../solve/reporter.js';
import { search } from '../solve/solve.js';
import type { Schedule, Violation } from '../types/format.js';
import { FORMATS, template, writeEncoded } from '../write.js';
import { misuse, type Command, type Flags } from './arguments.js';
import { explain } from './explain.js';
import { interruption } from './interruption.js';
import { loadJson, tell } from './input.js';
import { solveOptions } from './options.js';
import { problemOf } from './problem.js';
import { Output } from './output.js';
import { clearProgress, levels, showProgress } from './status.js';

const VIOLATIONS_TOLD = 5;

async function scheduleOf(path: string): Promise<Bytes> {
  return encode(await loadJson(path), 'schedule');
}

/** Tells of broken rules, and returns the exit code. */
function judge(json: Json): number {
  const { violations = [] } = decodeFrame<{ violations?: Violation[] }>(json, 'violations');
  if (violations.length === 0) return 0;
  tell(`The schedule breaks ${violations.length === 1 ? 'a rule' : `${violations.length} rules`}:`);
  for (const { message } of violations.slice(0, VIOLATIONS_TOLD)) tell(`  ${message}`);
  if (violations.length > VIOLATIONS_TOLD) tell('  The result lists the rest under "violations".');
  return 1;
}

async function solve(files: string[], flags: Flags): Promise<number> {
  const calledAt = performance.timeOrigin;
  const options = solveOptions(flags);
  const output = await Output.open(flags.out, FORMATS);
  const problem = await problemOf(files, flags);
  const from = flags.from === undefined ? undefined : await scheduleOf(flags.from);

  const isExact = options.method === 'milp';
  const unheeded = (['from', 'now', 'iterations'] as const).find((flag) => flags[flag] !== undefined);
  if (isExact && unheeded) throw misuse(`--method milp takes no --${unheeded}.`);
  const isTerminal = process.stderr.isTTY;
  const reporter = isTerminal ? new Reporter(showProgress, calledAt, false) : undefined;
  const solving = isExact
    ? exactly(problem, options, calledAt)
    : search(problem, from, { ...options, signal: interruption() }, calledAt, reporter);
  const schedule = await solving.finally(() => isTerminal && clearProgress());
  await output.write(await writeEncoded(output.format, problem, schedule.bytes));
  if (isTerminal) {
    const { status, objective } = decodeFrame<Schedule>(schedule);
    tell(`${status}: ${levels(objective ?? [])} in ${(performance.now() / 1000).toFixed(1)} s`);
  }
  return judge(schedule);
}

async function check(files: string[], flags: Flags): Promise<number> {
  const output = await Output.open(flags.out, ['json']);
  const problem = await problemOf(files.slice(0, -1), flags);
  const verdict = await call('check', { problem, schedule: await scheduleOf(files[files.length - 1]) });
  await output.write(verdict.bytes);
  return judge(verdict);
}

async function convert(files: string[], flags: Flags): Promise<number> {
  const output = await Output.open(flags.out, ['json', 'xlsx', 'lp']);
  const { parameters } = solveOptions(flags);
  if (parameters && output.format !== 'lp') throw misuse('--parameter is for --out FILE.lp.');
  const problem = await problemOf(files, flags, false);
  await output.write(
    output.format === 'lp'
      ? Buffer.from(await lpText(problem, parameters))
      : await writeEncoded(output.format, problem),
  );
  return 0;
}

/** Each command resolves with its exit code. */
export const COMMANDS: Record<Command, (files: string[], flags: Flags) => Promise<number>> = {
  solve,
  check,
  explain,
  convert,
  async template(_, flags) {
    await (await Output.open(flags.out, ['xlsx'])).write(await template());
    return 0;
  },
  async methods(_, flags) {
    await (await Output.open(flags.out, ['json'])).write(Buffer.from(JSON.stringify(await methods())));
    return 0;
  },
};
