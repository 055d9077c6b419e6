// The entry `shopwright/milp`: the only one that imports HiGHS.

import { decode } from '../json/decode.js';
import { encode } from '../json/encode.js';
import { validate, type SolveOptions } from '../solve/options.js';
import type { Problem } from '../types/format.js';
import type { Solution } from '../types/views.js';
import { exactly, lpText } from './exact.js';

export interface MilpOptions extends Pick<SolveOptions, 'timeLimit' | 'seed' | 'objective'> {
  /** By default, the first model that can state the problem. */
  parameters?: { model?: 'appendix' | 'dissertation' | 'continuous' | 'time-indexed' };
}

const aimed = (problem: Problem, { objective }: MilpOptions): Problem =>
  objective && problem?.jobs ? { ...problem, objective } : problem;

/** Solves with HiGHS, which runs on the calling thread and cannot be stopped before the limit. */
export async function solve(problem: Problem, options: MilpOptions = {}): Promise<Solution> {
  const calledAt = Date.now();
  validate(options, ['timeLimit', 'seed', 'objective', 'parameters']);
  return decode(await exactly(await encode(aimed(problem, options), 'problem'), options, calledAt));
}

/** The problem in the LP format, for any solver. */
export async function lp(
  problem: Problem,
  options: Pick<MilpOptions, 'objective' | 'parameters'> = {},
): Promise<string> {
  validate(options, ['objective', 'parameters']);
  return lpText(await encode(aimed(problem, options), 'problem'), options.parameters);
}
