import type { Pin, Problem } from 'shopwright';
import type { Selection } from '../state/focus.js';
import type { Report } from '../state/report.js';

/** The operations of a selection that are still to begin. */
export function pinnable(report: Report, { job, op, batch, resource }: Selection): number[] {
  return [...report.operations.keys()].filter((at) => {
    const each = report.operations[at];
    if (report.now !== null && each.start < report.now) return false;
    if (job === undefined) return each.uses.some((use) => use.resource === resource);
    return each.job === job && (op === undefined || (each.op === op && each.batch === batch));
  });
}

/** The problem with these operations fixed where the plan has them, or set free. */
export function withPins(report: Report, operations: readonly number[], pinned: boolean): Problem {
  const { problem } = report;
  const jobs = [...problem.jobs];
  for (const at of operations) {
    const { op, batch, start, startAt, mode, uses } = report.operations[at];
    const index = report.jobOf[at];
    const here: Pin = {
      start: startAt ?? start,
      mode,
      uses: uses.map(({ resource, unit }) => ({ resource, unit })),
      batch,
    };
    // A pin for all batches has to go on holding for the others.
    const byBatch = (pin: Pin): Pin[] =>
      batch === undefined || pin.batch !== undefined
        ? [pin]
        : report.operations
            .filter((each) => each.job === jobs[index].id && each.op === op)
            .map((each) => ({ ...pin, batch: each.batch }));
    const repin = ({
      pin = [],
      ...operation
    }: Problem['jobs'][number]['operations'][number]): typeof operation & { pin?: Pin[] } => {
      const pins = [
        ...[pin]
          .flat()
          .flatMap(byBatch)
          .filter((each) => (each.batch ?? 0) !== (batch ?? 0)),
        ...(pinned ? [here] : []),
      ];
      return pins.length ? { ...operation, pin: pins } : operation;
    };
    jobs[index] = {
      ...jobs[index],
      operations: jobs[index].operations.map((each) => (each.id === op ? repin(each) : each)),
    };
  }
  return { ...problem, jobs };
}
