import type { Problem, Schedule } from 'shopwright';

/** A flexible job shop as `.fjs` text, too hard to be proved optimal while a test watches. */
export function hardShop(jobs = 15, machines = 10): string {
  let state = 12_345;
  const next = (below: number): number => (state = (state * 48_271) % 2_147_483_647) % below;
  const lines = Array.from({ length: jobs }, () => {
    const route = Array.from({ length: machines }, (_, at) => ({ machine: at + 1, key: next(1000) })).sort(
      (a, b) => a.key - b.key,
    );
    const operations = route.map(({ machine }, step) =>
      step % 5
        ? `1 ${machine} ${1 + next(99)}`
        : `2 ${machine} ${1 + next(99)} ${(machine % machines) + 1} ${1 + next(99)}`,
    );
    return `${machines} ${operations.join(' ')}`;
  });
  return `${jobs} ${machines}\n${lines.join('\n')}\n`;
}

/** Solved at once: the lathe's 30 + 45 minutes cannot be beaten. */
export const TINY: Problem = {
  name: 'Tiny shop',
  resources: [{ id: 'saw' }, { id: 'lathe' }],
  jobs: [
    {
      id: 'A',
      operations: [
        { id: 'cut', duration: 30, needs: ['saw'] },
        { id: 'turn', duration: 45, needs: ['lathe'] },
      ],
    },
  ],
};

/**
 * In hours from Saturday 00:00 in Berlin, where clocks skip from 02:00 to 03:00 in the night to Sunday.
 * Rows: 0 and 1 the presses, 2 the oven, 3 the floor's load, 4 the work on the floor.
 */
export const KNOWN: { problem: Problem; schedule: Schedule } = {
  problem: {
    timeUnit: 'hour',
    start: '2027-03-27',
    timeZone: 'Europe/Berlin',
    calendars: [{ id: 'days', weekly: [{ days: ['sat', 'sun'], from: '06:00', to: '18:00' }] }],
    resources: [
      { id: 'Press', units: 2, calendar: 'days' },
      { id: 'Oven', downtime: [{ from: 2, to: 8 }] },
      { id: 'Floor', capacity: 3 },
    ],
    jobs: [
      {
        id: 'Gears',
        due: 24,
        operations: [
          { id: 'stamp', duration: 14, setup: 2, needs: ['Press'] },
          { id: 'harden', duration: 5, needs: ['Oven'] },
        ],
      },
      {
        id: '<b>Axles</b>',
        due: 30,
        operations: [
          { id: '=1+1', duration: 6, needs: ['Press'], pin: { start: 6 } },
          { id: 'cool', duration: 8, needs: [{ anyOf: ['Floor'], count: 2 }] },
        ],
      },
      { id: 'Spares', dropPenalty: 1, operations: [{ id: 'bake', duration: 9, needs: ['Oven'] }] },
    ],
  },
  schedule: {
    dropped: ['Spares'],
    operations: [
      // Ten hours on Saturday, and four from Sunday 06:00, which is hour 29.
      {
        job: 'Gears',
        op: 'stamp',
        mode: 0,
        start: 8,
        end: 33,
        uses: [{ need: 0, resource: 'Press', unit: 0, setup: { start: 6, end: 8 } }],
      },
      {
        job: 'Gears',
        op: 'harden',
        mode: 0,
        start: 33,
        end: 38,
        uses: [{ need: 0, resource: 'Oven', unit: 0 }],
      },
      {
        job: '<b>Axles</b>',
        op: '=1+1',
        mode: 0,
        start: 6,
        end: 12,
        uses: [{ need: 0, resource: 'Press', unit: 1 }],
      },
      {
        job: '<b>Axles</b>',
        op: 'cool',
        mode: 0,
        start: 12,
        end: 20,
        uses: [{ need: 0, resource: 'Floor', amount: 2 }],
      },
    ],
  },
};

/** Jobs of ten steps, each a minute long, that follow each other down one of several lines of ten machines. */
export function longPlan(jobs: number, lines: number): { problem: Problem; schedule: Schedule } {
  const steps = Array.from({ length: 10 }, (_, step) => step);
  const ids = Array.from({ length: jobs }, (_, job) => job);
  const machine = (job: number, step: number): string => `M${(job % lines) * 10 + step}`;
  return {
    problem: {
      resources: Array.from({ length: lines * 10 }, (_, at) => ({ id: `M${at}` })),
      jobs: ids.map((job) => ({
        id: `J${job}`,
        due: 10,
        operations: steps.map((step) => ({ id: `O${step}`, duration: 1, needs: [machine(job, step)] })),
      })),
    },
    schedule: {
      operations: ids.flatMap((job) =>
        steps.map((step) => {
          const start = Math.floor(job / lines) + step;
          return {
            job: `J${job}`,
            op: `O${step}`,
            mode: 0,
            start,
            end: start + 1,
            uses: [{ need: 0, resource: machine(job, step), unit: 0 }],
          };
        }),
      ),
    },
  };
}
