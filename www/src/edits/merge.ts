import type { Job, Problem } from 'shopwright';
import { count } from '../text/numbers.js';

const MOST_NAMED = 20;

function namesIn({ resources }: Problem): Set<string | undefined> {
  return new Set(resources.flatMap(({ id, group }) => [id, group]));
}

/** Whether an export is of the same shop: most of its machines are known. */
export function isSameShop(open: Problem, newer: Problem): boolean {
  const known = namesIn(open);
  return 2 * newer.resources.filter(({ id }) => known.has(id)).length > newer.resources.length;
}

function listed(jobs: Job[], what: string): string[] {
  const ids = jobs
    .slice(0, MOST_NAMED)
    .map(({ id }) => id)
    .join(', ');
  return jobs.length
    ? [`${count(jobs.length, 'job')} ${what}: ${ids}${jobs.length > MOST_NAMED ? '…' : '.'}`]
    : [];
}

/** The open problem with the orders of a newer export. Its shop stays, and so do its pins and progress. */
export function merge(open: Problem, newer: Problem): { problem: Problem; notes: string[] } {
  const [before, after] = [open, newer].map(({ jobs }) => new Map(jobs.map((job) => [job.id, job])));
  const stated = new Set(newer.jobs.flatMap(Object.keys));
  const update = (job: Job): Job => {
    const old = before.get(job.id);
    if (!old) return job;
    // A field that the export has no column for was set here, and stays.
    const kept = Object.entries(old).filter(([field]) => !stated.has(field) && field !== 'after');
    const operations = job.operations.map((operation) => {
      const { pin, progress } = old.operations.find(({ id }) => id === operation.id) ?? {};
      return { ...(pin && { pin }), ...(progress && { progress }), ...operation };
    });
    const waits = old.after?.filter((id) => after.has(id));
    return {
      ...Object.fromEntries(kept),
      ...(waits && !stated.has('after') && { after: waits }),
      ...job,
      operations,
    };
  };
  const joined = <Item extends { id: string }>(ours: Item[] = [], theirs: Item[] = []): Item[] => [
    ...ours,
    ...theirs.filter(({ id }) => !ours.some((item) => item.id === id)),
  ];
  const known = namesIn(open);
  const problem = {
    ...newer,
    ...open,
    calendars: joined(open.calendars, newer.calendars),
    setups: joined(open.setups, newer.setups),
    resources: [...open.resources, ...newer.resources.filter(({ id }) => !known.has(id))],
    jobs: newer.jobs.map(update),
  };
  const notes = [
    'The orders of the open plan were updated. It keeps its own machines, shifts, setups, settings, pins and progress.',
    ...listed(
      newer.jobs.filter(({ id }) => !before.has(id)),
      'added',
    ),
    ...listed(
      open.jobs.filter(({ id }) => !after.has(id)),
      'removed, as the file no longer has them',
    ),
    'To open the file as a plan of its own instead, undo this and use Open.',
  ];
  return { problem, notes };
}
