import { analyse } from '../analyse.js';
import type { Problem, Schedule } from '../types/format.js';
import type { Solution } from '../types/views.js';
import { adopt, Trials, type TrialOptions } from './trials.js';

/** One hard limit. */
export interface Limit {
  kind: 'pin' | 'deadline' | 'max-lag' | 'horizon';
  job: string | null;
  op: string | null;
  text: string;
}

export interface Conflict {
  /** Limits that do not hold together: at least one must go. Empty when the plan breaks none. */
  limits: Limit[];
  /** Whether that is proved. Otherwise the search has only not found a plan that keeps them. */
  proved: boolean;
  /** A plan that keeps every limit after all, if the search came on one. */
  schedule?: Solution;
}

const MOST_SOLVES = 40;

/** For a plan that breaks hard limits, a small set of them that conflict. */
export async function conflicts(
  problem: Problem,
  schedule: Schedule,
  options: TrialOptions = {},
): Promise<Conflict> {
  const trials = new Trials(options, 15);
  const suspects = await analyse<Conflict>('suspects', problem, schedule);
  if (suspects.proved || suspects.limits.length === 0) return suspects;

  // With nothing to minimise, a search ends at its first valid plan.
  const bare: Problem = { ...problem, objective: [{ dropped: 0 }] };
  const whole = await trials.one(bare, schedule, 0.2);
  if (whole.violations.length === 0)
    return { limits: [], proved: false, schedule: await adopt(problem, whole) };

  // Ever smaller runs of limits are left out, the least suspect first, for as long as the rest still conflict.
  let { limits } = suspects;
  let solves = 0;
  for (let run = limits.length; run > 1;) {
    run = Math.ceil(run / 2);
    for (let end = limits.length; end > 0 && solves < MOST_SOLVES && !trials.stopped; end -= run) {
      const rest = [...limits.slice(0, Math.max(0, end - run)), ...limits.slice(end)];
      if (rest.length === 0) continue;
      const kept = new Set(rest);
      const without = suspects.limits.filter((limit) => !kept.has(limit));
      const found = await trials.one(
        await analyse('amend', bare, undefined, { without }),
        whole,
        0.8 / MOST_SOLVES,
      );
      solves++;
      if (found.violations.length > 0 && !trials.stopped) limits = rest;
    }
  }
  return { limits, proved: false };
}
