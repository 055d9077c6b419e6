import { platform } from '#platform';
import { Agent, withModule } from '../engine.js';
import type { Json } from '../json/cut.js';
import { decode } from '../json/decode.js';
import { encode, stringify } from '../json/encode.js';
import type { Bytes, ModuleName } from '../protocol.js';
import type { Problem } from '../types/format.js';
import type { Solution } from '../types/views.js';
import { Islands } from './islands.js';
import { timeLimitOf, validate, type SolveOptions } from './options.js';
import { Reporter } from './reporter.js';

/** More islands than this add little. */
const DEFAULT_WORKERS = 12;
/** Each worker holds the whole problem, so by default they share this many bytes of its JSON. */
const PROBLEM_BYTES = 64e6;

/** Finds the best schedule that it can within the limit. */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Solution> {
  const calledAt = Date.now();
  validate(options);
  const { objective, onProgress } = options;
  const [encoded, from] = await Promise.all([
    encode(objective && problem?.jobs ? { ...problem, objective } : problem, 'problem'),
    options.from && encode(options.from, 'schedule'),
  ]);
  const reporter = onProgress && new Reporter(onProgress, calledAt, true);
  const schedule = await decode<Solution>(await search(encoded, from, options, calledAt, reporter));
  reporter?.close(schedule);
  return schedule;
}

/** `solve` from JSON to JSON, with options that are known to be valid. */
export async function search(
  problem: Bytes,
  from: Bytes | undefined,
  options: SolveOptions,
  calledAt: number,
  reporter?: Reporter,
): Promise<Json> {
  const { seed, iterations, signal, method = 'auto' } = options;
  const seconds = timeLimitOf(options);
  const timeLimit = seconds === undefined ? undefined : seconds * 1000;
  const affordable = Math.max(1, Math.floor(PROBLEM_BYTES / problem.length));
  const workers = options.workers ?? Math.min(platform.cores(), DEFAULT_WORKERS, affordable);

  const [parameters, now] = [options.parameters, options.now].map((value) =>
    value === undefined ? undefined : stringify(value, 'options'),
  );
  const isPlain = method === 'auto' && !from && !parameters && !now;

  return withModule(isPlain ? 'solver' : 'analysis', async (module) => {
    const agents = await hire(workers, module);
    for (const [worker, agent] of agents.entries()) {
      const settings = { seed, worker, workers, iterations, method, parameters, now };
      agent.send({ kind: 'start', task: { problem, from, settings, timeLimit, calledAt } });
    }
    return new Islands(agents, calledAt + (timeLimit ?? Infinity), reporter).run(signal);
  });
}

async function hire(count: number, module: ModuleName): Promise<Agent[]> {
  const results = await Promise.allSettled(Array.from({ length: count }, () => Agent.hire(module)));
  const agents = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const failure = results.find((result) => result.status === 'rejected');
  if (!failure) return agents;
  for (const agent of agents) agent.end();
  throw failure.reason;
}
