// What happens in a day, written into the problem.

import type { Job, Moment, OperationProgress, Problem, Span } from 'shopwright';
import { unusedId, withItem, withValue } from './paths.js';

/** A rush order weighs this many times the heaviest job. */
const RUSH = 10;

export function withDowntime(problem: Problem, resource: number, span: Span, oneUnit: boolean): Problem {
  const { units = 1 } = problem.resources[resource];
  return oneUnit && units > 1
    ? withItem(problem, ['resources', resource, 'changes'], { ...span, units: units - 1 })
    : withItem(problem, ['resources', resource, 'downtime'], span);
}

/** The same work as a job, with none of that job's dates, pins or progress. */
export function copyOf(problem: Problem, job: Job, id: string, quantity: number, due?: Moment): Job {
  const { family, split, after } = job;
  const operations = job.operations.map(({ pin, progress, release, deadline, ...operation }) => ({
    ...operation,
    after: operation.after?.map((link) =>
      typeof link === 'object' && link.job === job.id ? { ...link, job: undefined } : link,
    ),
  }));
  // The round trip leaves out what is undefined.
  return JSON.parse(
    JSON.stringify({ id: unusedId(id, problem.jobs), family, quantity, due, split, after, operations }),
  );
}

export function withRushOrder(problem: Problem, order: Job): Problem {
  const weight = RUSH * problem.jobs.reduce((most, job) => Math.max(most, job.weight ?? 1), 0);
  return withItem(problem, ['jobs'], { ...order, weight });
}

/** Whatever waited for the job no longer does. */
export function withoutJob(problem: Problem, id: string): Problem {
  const free = (job: Job): Job => {
    let freed = job.after?.includes(id) ? { ...job, after: job.after.filter((other) => other !== id) } : job;
    for (const [at, { after = [] }] of job.operations.entries()) {
      const kept = after.filter((link) => typeof link === 'string' || link.job !== id);
      if (kept.length < after.length) freed = withValue(freed, ['operations', at, 'after'], kept);
    }
    return freed;
  };
  return { ...problem, jobs: problem.jobs.filter((job) => job.id !== id).map(free) };
}

/** More open time for everyone on a resource's calendar, or for that resource alone. */
export function withOvertime(problem: Problem, resource: number, span: Span, everyone: boolean): Problem {
  const { calendars = [], resources } = problem;
  const { id, calendar } = resources[resource];
  const at = calendars.findIndex((each) => each.id === calendar);
  if (everyone || resources.every((other) => other.id === id || other.calendar !== calendar)) {
    return withItem(problem, ['calendars', at, 'open'], span);
  }
  const own = { ...withItem(calendars[at], ['open'], span), id: unusedId(`${calendar} (${id})`, calendars) };
  return withValue(withItem(problem, ['calendars'], own), ['resources', resource, 'calendar'], own.id);
}

export function withProgress(problem: Problem, job: number, op: string, record: OperationProgress): Problem {
  const { operations } = problem.jobs[job];
  const at = operations.findIndex(({ id }) => id === op);
  const others = [operations[at].progress ?? []]
    .flat()
    .filter(({ batch = 0 }) => batch !== (record.batch ?? 0));
  return withValue(problem, ['jobs', job, 'operations', at, 'progress'], [...others, record]);
}
