// A new id, carried to everything that names the old one.

import type { Problem, Schedule } from 'shopwright';
import { valueAt, withValue, type Path } from '../edits/paths.js';

/** A problem, and a schedule that goes by the same ids. */
export interface Draft {
  readonly problem: Problem;
  readonly schedule?: Schedule;
}

type Node = Record<string, unknown>;

/** Replaces `old` wherever it stands under one of `keys`, in the objects that `applies` accepts. */
function replaced<Root>(
  root: Root,
  keys: string[],
  old: string,
  id: string,
  applies: (node: Node) => boolean = () => true,
): Root {
  const visit = (node: unknown, isName: boolean): unknown => {
    if (Array.isArray(node)) return node.map((item) => visit(item, isName));
    if (typeof node !== 'object' || node === null) return isName && node === old ? id : node;
    const own = applies(node as Node);
    return Object.fromEntries(
      Object.entries(node).map(([key, value]) => [
        key,
        key === 'meta' ? value : visit(value, own && keys.includes(key)),
      ]),
    );
  };
  return visit(root, false) as Root;
}

/** `at` is the path of a resource, a job or an operation. */
export function renamed({ problem, schedule }: Draft, at: Path, id: string): Draft {
  const old = valueAt<string>(problem, [...at, 'id']);
  if (
    !id ||
    valueAt<{ id: string }[]>(problem, at.slice(0, -1)).some((other) => other.id === id && id !== old)
  ) {
    throw new Error(id ? `"${id}" is taken. Choose another name.` : 'It needs a name.');
  }
  let next = withValue(problem, [...at, 'id'], id);
  if (at[0] === 'resources') {
    next = replaced(next, ['needs', 'anyOf', 'setupCrew', 'resource'], old, id);
    next = withValue(next, ['routes'], replaced(next.routes, ['from', 'to'], old, id));
    return { problem: next, schedule: replaced(schedule, ['resource'], old, id) };
  }
  if (at.length === 2) {
    const jobs = replaced(
      replaced(next.jobs, ['job'], old, id),
      ['after'],
      old,
      id,
      (node) => 'operations' in node,
    );
    return { problem: { ...next, jobs }, schedule: replaced(schedule, ['job', 'dropped'], old, id) };
  }
  const owner = problem.jobs[at[1] as number].id;
  const jobs = next.jobs.map((job) => ({
    ...job,
    operations: replaced(job.operations, ['op', 'after'], old, id, (node) => (node.job ?? job.id) === owner),
  }));
  return {
    problem: { ...next, jobs },
    schedule: replaced(schedule, ['op'], old, id, (node) => node.job === owner),
  };
}
