// Each shop has one planted cause, which the answers must name and cure.

import {
  check,
  conflicts,
  explain,
  meetDates,
  promise,
  remedies,
  solve,
  type Job,
  type Problem,
} from 'shopwright';
import { expect, test } from 'vitest';
import { save, shopwright } from './process.js';
import { jobShop } from './shops.js';

const EFFORT = { iterations: 3000, seed: 1, workers: 1 };
const jobs = (count: number, job: (at: number) => Omit<Job, 'id'>): Job[] =>
  Array.from({ length: count }, (_, at) => ({ id: `J${at}`, ...job(at) }));

const overloaded: Problem = {
  resources: [{ id: 'saw' }, { id: 'lathe' }, { id: 'bench' }],
  jobs: jobs(8, (at) => ({
    due: 100 + 30 * at,
    operations: [
      { id: 'cut', duration: 10, needs: ['saw'] },
      { id: 'turn', duration: 55, needs: ['lathe'] },
      { id: 'pack', duration: 5, needs: ['bench'] },
    ],
  })),
};

const unskilled: Problem = {
  resources: [
    { id: 'Welder', skills: { weld: 1, fit: 1 } },
    { id: 'Fitter', skills: { fit: 1 } },
  ],
  jobs: jobs(6, (at) => ({
    due: 60 + 60 * Math.floor(at / 2),
    operations: [{ id: 'weld', duration: 60, needs: [{ skill: 'weld' }] }],
  })),
};

const shortShift: Problem = {
  start: '2027-03-01',
  timeUnit: 'hour',
  calendars: [
    { id: 'short', weekly: [{ days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '08:00', to: '12:00' }] },
  ],
  resources: [{ id: 'mill', calendar: 'short' }],
  jobs: jobs(3, (at) => ({
    release: 24 * at,
    due: 24 * at + 24,
    operations: [{ id: 'mill', duration: 6, needs: ['mill'] }],
  })),
};

const clashing: Problem = {
  resources: [{ id: 'rig' }, { id: 'saw' }],
  jobs: [
    { id: 'A', operations: [{ id: 'test', duration: 20, needs: ['rig'], pin: { start: 10 } }] },
    { id: 'B', operations: [{ id: 'test', duration: 20, needs: ['rig'], pin: { start: 15 } }] },
    { id: 'C', deadline: 500, operations: [{ id: 'cut', duration: 20, needs: ['saw'], pin: { start: 0 } }] },
  ],
};

test.each([
  ['an overloaded machine', overloaded, 'lathe', 'queue', { kind: 'unit', resources: ['lathe'] }],
  ['a missing skill', unskilled, 'Welder', 'queue', { kind: 'skill', resources: ['Fitter'] }],
  ['a short shift', shortShift, 'mill', 'closed', { kind: 'overtime', resources: ['mill'] }],
])('%s is named, and its cure comes first', async (_, problem, resource, cause, cure) => {
  const schedule = await solve(problem, EFFORT);
  const {
    bottlenecks,
    jobs: [worst],
  } = await explain(problem, schedule);
  expect(bottlenecks[0].resource).toBe(resource);
  expect(worst.parts.toSorted((a, b) => b.time - a.time)[0].cause).toBe(cause);

  const found = await remedies(problem, schedule, EFFORT);
  expect(found.remedies[0]).toMatchObject({ ...cure, helps: true });
  for (const tried of found.remedies) {
    expect(await check(tried.problem, tried.schedule)).toMatchObject({
      violations: [],
      objective: tried.schedule.objective,
    });
  }

  const met = await meetDates(problem, schedule, EFFORT);
  expect(met).toMatchObject({ met: true, additions: [cure] });
  expect(await check(met.problem, met.schedule)).toMatchObject({
    violations: [],
    measures: { tardiness: 0 },
  });
});

test('two clashing pins are named, with proof, and giving one up comes first', async () => {
  const schedule = await solve(clashing, EFFORT);
  expect(schedule.status).toBe('violated');
  const { limits, proved } = await conflicts(clashing, schedule, EFFORT);
  expect([limits.map(({ kind, job }) => `${kind} ${job}`).sort(), proved]).toEqual([
    ['pin A', 'pin B'],
    true,
  ]);
  const [first] = (await remedies(clashing, schedule, EFFORT)).remedies;
  expect(first).toMatchObject({ kind: 'relax', helps: true });
  expect((await check(first.problem, first.schedule)).violations).toEqual([]);
});

test('no addition meets a date that the job misses in an empty shop', async () => {
  const problem = { ...overloaded, jobs: [{ ...overloaded.jobs[0], due: 50 }] };
  const schedule = await solve(problem, EFFORT);
  expect((await explain(problem, schedule)).jobs[0]).toMatchObject({ lateEvenAlone: true, alone: 70 });
  expect(await meetDates(problem, schedule, EFFORT)).toMatchObject({ met: false, additions: [] });
});

test('a promise harms nobody, and an earlier date names whom it would', async () => {
  // The welder is booked up to 120, with 30 minutes to spare for the second job only.
  const weld = (duration: number): Job['operations'] => [{ id: 'weld', duration, needs: ['Welder'] }];
  const problem = {
    resources: [{ id: 'Welder' }],
    jobs: [
      { id: 'A', due: 60, operations: weld(60) },
      { id: 'B', due: 150, operations: weld(60) },
    ],
  };
  const found = await promise(
    problem,
    await solve(problem, EFFORT),
    { id: 'New', operations: weld(30) },
    { ...EFFORT, by: 30 },
  );
  expect(found).toMatchObject({
    alone: 30,
    earliest: { end: 90, holds: true, harmed: [] },
    by: { end: 30, holds: true, harmed: [{ job: 'A', was: 60, end: 90 }] },
  });
  for (const offer of [found.earliest, found.by])
    expect((await check(found.problem, offer!.schedule)).violations).toEqual([]);
});

test('an abort resolves with what is known', async () => {
  const found = await remedies(overloaded, await solve(overloaded, EFFORT), {
    timeLimit: 3600,
    workers: 1,
    signal: AbortSignal.timeout(200),
  });
  expect((await check(overloaded, found.unchanged)).violations).toEqual([]);
});

test('the command explains, and replans from a moment', async () => {
  const schedule = await solve(overloaded, EFFORT);
  const [problem, plan] = [save('shop.json', overloaded), save('plan.json', schedule)];
  const last = schedule.operations.filter(({ op }) => op === 'turn').sort((a, b) => b.start - a.start)[0];
  const answer = JSON.parse(
    (
      await shopwright(
        'explain',
        problem,
        plan,
        '--job',
        last.job,
        '--op',
        'turn',
        '--remedies',
        '--iterations',
        '500',
      )
    ).stdout,
  );
  expect(answer.operation).toMatchObject({ cause: 'queue', resource: 'lathe' });
  expect(answer.remedies[0].text).toBe('One more lathe');

  const broken = {
    ...overloaded,
    resources: overloaded.resources.map((each) =>
      each.id === 'lathe' ? { ...each, downtime: [{ from: 100, to: 130 }] } : each,
    ),
  };
  const replanned = JSON.parse(
    (
      await shopwright(
        'solve',
        save('broken.json', broken),
        '--from',
        plan,
        '--now',
        '100',
        '--iterations',
        '500',
      )
    ).stdout,
  );
  const begun = ({ operations }: typeof schedule): string[] =>
    operations
      .filter(({ start }) => start < 100)
      .map(({ job, op, start }) => `${job} ${op} ${start}`)
      .sort();
  expect(begun(replanned)).toEqual(begun(schedule));
  expect(replanned).toMatchObject({
    violations: [],
    now: 100,
    measures: { makespan: schedule.measures.makespan + 30 },
  });
  expect(replanned.changes.moved.length).toBeGreaterThan(0);
});

test('luck in the search is not sold as a gain', async () => {
  const problem = { ...jobShop(8), objective: ['makespan'] } satisfies Problem;
  const poor = await solve(problem, { method: 'jbj' });
  const found = await remedies(problem, poor, { ...EFFORT, iterations: 300 });
  expect(found.unchanged.objective[0]).toBeLessThan(poor.objective[0]);
  for (const { schedule } of found.remedies) {
    const unaided = await solve(problem, { from: schedule, iterations: 0 });
    expect(unaided.objective[0]).toBeGreaterThanOrEqual(found.unchanged.objective[0]);
  }
});

test('a little slack after a long queue does not hide the queue', async () => {
  const problem = {
    resources: [{ id: 'saw' }],
    jobs: jobs(2, () => ({ due: 100, operations: [{ id: 'cut', duration: 100, needs: ['saw'] }] })),
  };
  const operations = [0, 105].map((start, at) => ({
    job: `J${at}`,
    op: 'cut',
    start,
    end: start + 100,
    uses: [{ resource: 'saw' }],
  }));
  const [{ parts }] = (await explain(problem, { operations })).jobs;
  expect(Object.fromEntries(parts.map(({ cause, time }) => [cause, time]))).toEqual({
    queue: 100,
    slack: 5,
    work: 100,
  });
});
