import type { Report } from '../state/report.js';

/** What one machine, person or pool does, day by day. A shop without dates has one nameless day. */
export interface WorkList {
  readonly title: string;
  readonly days: Map<string, Task[]>;
}

export interface Task {
  readonly operation: number;
  readonly start: number;
  readonly end: number;
  readonly setupStart?: number;
  /** For a setter: the resource that is to be set up. */
  readonly setsUp?: string;
}

/** A list for each unit that has work, in the order of the resources. */
export function workLists(report: Report): WorkList[] {
  const { clock, operations, problem } = report;
  const tasks = new Map(problem.resources.map(({ id }): [string, Task[][]] => [id, []]));
  const add = ({ resource, unit = 0 }: { resource: string; unit?: number }, task: Task): void => {
    const units = tasks.get(resource) ?? [];
    (units[unit] ??= []).push(task);
  };
  operations.forEach(({ uses, start, end }, operation) => {
    for (const use of uses) {
      const { setup } = use;
      add(use, { operation, start, end, setupStart: setup?.start });
      if (!setup) continue;
      for (const setter of setup.crew ?? [])
        add(setter, { operation, start: setup.start, end: setup.end, setsUp: report.useName(use) });
    }
  });
  return [...tasks].flatMap(([resource, units]) =>
    units.flatMap((list, unit) => {
      const days = new Map<string, Task[]>();
      for (const task of list.sort((a, b) => a.start - b.start)) {
        const day = clock.zone ? clock.date(task.setupStart ?? task.start, 'date') : '';
        if (!days.has(day)) days.set(day, []);
        days.get(day)?.push(task);
      }
      return { title: report.useName({ resource, unit }), days };
    }),
  );
}
