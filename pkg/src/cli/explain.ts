import * as answers from '../explain/index.js';
import type { Job, Problem, Schedule } from '../types/format.js';
import { misuse, type Flags } from './arguments.js';
import { loadJson } from './input.js';
import { interruption } from './interruption.js';
import { numeric, solveOptions } from './options.js';
import { Output } from './output.js';
import { problemOf } from './problem.js';
import { clearProgress, showShare } from './status.js';

/** The explanation, with a further field for each answer that the flags ask for. */
export async function explain(files: string[], flags: Flags): Promise<number> {
  if (flags.by !== undefined && flags.promise === undefined) throw misuse('--by is for --promise.');
  const { timeLimit, iterations, seed, workers } = solveOptions(flags);
  const output = await Output.open(flags.out, ['json']);
  const problem: Problem = JSON.parse(
    new TextDecoder().decode(await problemOf(files.slice(0, -1), flags, false)),
  );
  const schedule = (await loadJson(files[files.length - 1])) as Schedule;
  const order = flags.promise === undefined ? undefined : ((await loadJson(flags.promise)) as Job);

  const question = { job: flags.job, op: flags.op, batch: numeric(flags.batch), bucket: flags.bucket };
  const result: Record<string, unknown> = {
    ...(await answers.explain(problem, schedule, question as answers.Question)),
  };
  const onProgress = process.stderr.isTTY ? showShare : undefined;
  const options = { timeLimit, iterations, seed, workers, signal: interruption(), onProgress };
  if (flags.remedies) {
    const { unchanged, remedies } = await answers.remedies(problem, schedule, options);
    result.unchanged = { status: unchanged.status, objective: unchanged.objective };
    result.remedies = remedies.map(
      ({ kind, text, resources, gain, helps, schedule: { status, objective } }) => ({
        kind,
        text,
        resources,
        helps,
        gain,
        status,
        objective,
      }),
    );
  }
  if (flags['meet-dates']) result.meetDates = await answers.meetDates(problem, schedule, options);
  if (flags.conflicts) result.conflicts = await answers.conflicts(problem, schedule, options);
  if (order)
    result.promise = await answers.promise(problem, schedule, order, { ...options, by: numeric(flags.by) });
  if (onProgress) clearProgress();
  await output.write(Buffer.from(JSON.stringify(result)));
  return 0;
}
