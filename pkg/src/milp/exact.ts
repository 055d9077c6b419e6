import { call } from '../engine.js';
import { messageOf, refusal } from '../errors.js';
import type { Json } from '../json/cut.js';
import { decode } from '../json/decode.js';
import { stringify } from '../json/encode.js';
import type { Bytes } from '../protocol.js';
import { timeLimitOf, type SolveOptions } from '../solve/options.js';
import { minimise, type Result } from './highs.js';

type Parameters = SolveOptions['parameters'];

function ask(name: string, problem: Bytes, given: unknown[]): Promise<Json> {
  return call('analyse', { name, problem, schedule: new Uint8Array(), options: stringify(given, 'options') });
}

async function program(
  problem: Bytes,
  parameters: Parameters,
  settled: number[],
): Promise<{ text: string; levels: number }> {
  return decode(await ask('lp', problem, [parameters ?? {}, settled]));
}

/** The problem in the LP format. */
export async function lpText(problem: Bytes, parameters: Parameters): Promise<string> {
  return (await program(problem, parameters, [])).text;
}

/** Solves one level of the objective after another, while each is proved in time. */
export async function exactly(problem: Bytes, options: SolveOptions, calledAt: number): Promise<Json> {
  const first = await program(problem, options.parameters, []);
  const { default: load } = await import('highs').catch((error: unknown) => {
    throw refusal(
      'missing-package',
      'method',
      `The method milp needs HiGHS. Run "npm install highs". (${messageOf(error)})`,
    );
  });
  const highs = await load();
  const secondsLeft = (): number =>
    Math.max(0, (timeLimitOf(options) ?? Infinity) - (Date.now() - calledAt) / 1000);
  const [settled, bounds]: number[][] = [[], []];
  let best: Result | undefined;
  while (settled.length < first.levels) {
    const { text } = best ? await program(problem, options.parameters, settled) : first;
    const result = minimise(highs, text, secondsLeft(), options.seed);
    if (result === 'infeasible' && !best) {
      throw refusal(
        'infeasible',
        'problem',
        'No plan keeps every pin, deadline, greatest lag and the horizon. The method auto gives the nearest one.',
      );
    }
    if (typeof result === 'string') break;
    best = result;
    if (Number.isFinite(result.bound)) bounds.push(result.bound);
    if (!result.proved) break;
    settled.push(result.value);
  }
  if (!best)
    throw refusal(
      'no-plan',
      'timeLimit',
      'HiGHS found no plan in this time. Allow more, or use the method auto.',
    );
  return ask('solution', problem, [best.values, bounds]);
}
