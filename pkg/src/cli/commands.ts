import { call } from '../engine.js';
import type { Json } from '../json/cut.js';
import { decodeFrame } from '../json/decode.js';
import { encode } from '../json/encode.js';
import type { Bytes } from '../protocol.js';
import { METHODS } from '../solve/options.js';
import { Reporter } from '../solve/reporter.js';
import { search } from '../solve/solve.js';
import type { Schedule, Violation } from '../types/format.js';
import { FORMATS, template, writeEncoded } from '../write.js';
import type { Command, Flags } from './arguments.js';
import { loadJson, loadProblem, tell } from './input.js';
import { objectiveOf, readOptions, solveOptions } from './options.js';
import { Output } from './output.js';
import { clearProgress, levels, showProgress } from './status.js';

const VIOLATIONS_TOLD = 5;

async function problemOf(files: string[], flags: Flags): Promise<Bytes> {
  const objective = flags.objective === undefined ? undefined : objectiveOf(flags.objective);
  const bytes = await loadProblem(files, await readOptions(flags), !objective);
  if (!objective) return bytes;
  return new TextEncoder().encode(
    JSON.stringify({ ...JSON.parse(new TextDecoder().decode(bytes)), objective }),
  );
}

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

  // A terminal and npx may each pass on the one Ctrl-C, so only a later one gives up on the schedule.
  const interrupt = new AbortController();
  let interruptedAt: number | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      interruptedAt ??= performance.now();
      if (performance.now() - interruptedAt > 500) process.exit(130);
      interrupt.abort();
    });
  }

  const isTerminal = process.stderr.isTTY;
  const reporter = isTerminal ? new Reporter(showProgress, calledAt, false) : undefined;
  const schedule = await search(
    problem,
    from,
    { ...options, signal: interrupt.signal },
    calledAt,
    reporter,
  ).finally(() => isTerminal && clearProgress());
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
  const output = await Output.open(flags.out, ['json', 'xlsx']);
  await output.write(await writeEncoded(output.format, await loadProblem(files, await readOptions(flags))));
  return 0;
}

/** Each command resolves with its exit code. */
export const COMMANDS: Record<Command, (files: string[], flags: Flags) => Promise<number>> = {
  solve,
  check,
  convert,
  async template(_, flags) {
    await (await Output.open(flags.out, ['xlsx'])).write(await template());
    return 0;
  },
  async methods(_, flags) {
    await (await Output.open(flags.out, ['json'])).write(Buffer.from(JSON.stringify(METHODS)));
    return 0;
  },
};
