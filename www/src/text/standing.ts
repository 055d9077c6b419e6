import type { Objective } from '../state/plan.js';
import type { Report } from '../state/report.js';
import type { Run } from '../state/run.js';
import { levelName, levelValue } from './measures.js';
import { percent } from './numbers.js';

/** How good the plan is, and how much better one could be. */
export interface Standing {
  /** The level worth watching: the first, unless that was at its bound from the start. */
  readonly level: number;
  readonly best: number;
  readonly bound: number | null;
  /** "Lateness 4 hr, down 30%". */
  readonly value: string;
  /** "At most 3% above the best possible." */
  readonly gap: string;
  /** "bound 3 hr". */
  readonly floor: string;
}

const TOLERANCE = 1e-9;

const roughly = (share: number): number => (share < 0.1 ? share : Math.floor(share * 100) / 100);

export function standingOf(report: Report, objective: Objective, run: Run | undefined): Standing {
  const values = run?.latest?.objective ?? report.objective;
  const firstBound = run?.latest?.bound ?? report.schedule.bound ?? null;
  const keepsRules = report.violations.length === 0;
  const proved = keepsRules && report.schedule.status === 'optimal';
  const settled = keepsRules && firstBound !== null && values[0] <= firstBound + TOLERANCE;
  const start = run?.samples[0]?.best ?? values;
  const idle = settled && start[0] === values[0];
  const open = idle ? values.findIndex((value, at) => at > 0 && (value !== 0 || start[at] !== 0)) : -1;
  const level = open > 0 && open < objective.length ? open : 0;
  const best = values[level] ?? 0;
  const bound = level ? null : firstBound;
  const text = (value: number): string => levelValue(report, objective[level], value);

  const first = start[level] ?? best;
  const gain = first > 0 && best >= 0 && best < first ? `, down ${percent(roughly(1 - best / first))}` : '';
  const floor = bound === null ? '' : `bound ${bound ? text(bound) : 0}`;
  let gap: string;
  if (proved) gap = 'No better plan exists.';
  else if (settled)
    gap = `${level ? levelName(report, objective[0]) : 'That'} is proved as low as it can be.`;
  else if (!keepsRules) gap = 'The nearest plan that was found.';
  else if (bound !== null && bound > 0 && best < 2 * bound) {
    // Rounded up, since it is a promise.
    gap = `At most ${percent(Math.ceil((best / bound - 1) * 1000) / 1000)} above the best possible.`;
  } else if (bound) gap = `No plan can get below ${text(bound)}.`;
  else gap = bound === 0 ? 'A plan with none is not ruled out.' : '';
  return {
    level,
    best,
    bound,
    value: `${levelName(report, objective[level])} ${text(best)}${gain}`,
    gap,
    floor,
  };
}
