import type { Problem, Timeline } from 'shopwright';
import { objectiveWords } from '../text/measures.js';
import type { Objective } from './plan.js';

export interface Aim {
  readonly label: string;
  readonly objective: Objective;
}

/** Objectives compare by what they mean: a measure alone is a sum of one. */
export function sameObjective(a: Objective, b: Objective): boolean {
  const spell = (objective: Objective): string =>
    JSON.stringify(
      objective.map((level) => (typeof level === 'string' ? [[level, 1]] : Object.entries(level).sort())),
    );
  return spell(a) === spell(b);
}

/** The objectives that make sense for a problem, in a planner's words. Its own is always among them. */
export function aimsFor({ jobs, setups }: Problem, { objective: own }: Timeline): Aim[] {
  const anyMode = (field: 'setup' | 'cost'): boolean =>
    jobs.some((job) =>
      job.operations.some((operation) => operation[field] || operation.modes?.some((mode) => mode[field])),
    );
  const hasDue = jobs.some((job) => job.due !== undefined);
  const then: Objective = hasDue ? ['tardiness', 'makespan'] : ['makespan'];
  const offers: [boolean, string, Objective][] = [
    [hasDue, 'Deliver on time', ['tardiness', 'setupTime', 'makespan']],
    [hasDue, 'Fewest late jobs', ['tardyJobs', ...then]],
    [hasDue, 'Shortest worst delay', ['maxTardiness', ...then]],
    [
      hasDue && jobs.some((job) => job.earlyWeight),
      'Just in time',
      [{ tardiness: 1, earliness: 1 }, 'setupTime'],
    ],
    [true, 'Finish soonest', hasDue ? ['makespan', 'tardiness'] : ['makespan']],
    [true, 'Shortest lead times', ['flowTime', 'makespan']],
    [Boolean(setups?.length) || anyMode('setup'), 'Least setup time', ['setupTime', ...then]],
    [anyMode('cost'), 'Lowest cost', ['cost', ...then]],
  ];
  // Without this in front, leaving every job out would be the best plan.
  const first: Objective = jobs.some((job) => job.dropPenalty !== undefined) ? ['dropped'] : [];
  const aims = offers
    .filter(([fits]) => fits)
    .map(([, label, levels]) => ({ label, objective: [...first, ...levels] }));
  // The problem's own takes the place, and the name, of the offer that begins as it does.
  const leading = (objective: Objective): Objective => objective.slice(0, first.length + 1);
  const like = aims.find(({ objective }) => sameObjective(leading(objective), leading(own)));
  if (like) return aims.map((aim) => (aim === like ? { ...aim, objective: own } : aim));
  const label = typeof own[0] === 'string' ? objectiveWords([own[0]]) : 'Lowest total penalty';
  return [{ label, objective: own }, ...aims];
}
