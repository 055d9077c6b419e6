import { check, InputError, solve, timeline, type Progress, type SolveOptions } from 'shopwright';
import { describe, expect, test } from 'vitest';
import { jobShop, tiny } from './shops.js';

/** Far past the test's own time-out: a solve with this limit must end for another reason. */
const NEVER = 3600;

describe('solve', () => {
  test.each([1, 3])('ends as soon as one of %i workers proves its plan optimal', async (workers) => {
    const schedule = await solve(tiny, { timeLimit: NEVER, workers });
    expect(schedule).toMatchObject({ status: 'optimal', objective: [70], bound: 70, violations: [] });
    expect(await check(tiny, schedule)).toMatchObject({ violations: [], measures: { makespan: 70 } });
  });

  test('repeats with one seed, whether or not anyone watches, and differs with another', async () => {
    const options = { iterations: 20_000, workers: 1, seed: 7 };
    const first = await solve(jobShop(), options);
    expect(await solve(jobShop(), { ...options, onProgress() {} })).toEqual(first);
    expect(await solve(jobShop(), { ...options, seed: 8 })).not.toEqual(first);
  });

  test.each<[string, SolveOptions]>([
    ['no time', { timeLimit: 0 }],
    ['no iterations', { iterations: 0 }],
    ['an aborted signal', { timeLimit: NEVER, signal: AbortSignal.abort() }],
  ])('finishes a first plan with %s', async (_, options) => {
    const schedule = await solve(jobShop(), { ...options, workers: 2 });
    expect(schedule.operations).toHaveLength(225);
    expect((await check(jobShop(), schedule)).violations).toEqual([]);
  });

  test('uses its whole time limit on a hard problem', async () => {
    const began = Date.now();
    await solve(jobShop(), { timeLimit: 0.5, workers: 2 });
    expect(Date.now() - began).toBeGreaterThanOrEqual(495);
  });

  test('goes on from an earlier schedule', async () => {
    const from = await solve(jobShop(), { iterations: 20_000, workers: 1, seed: 1 });
    const fresh = await solve(jobShop(), { iterations: 0, workers: 1, seed: 1 });
    const continued = await solve(jobShop(), { iterations: 0, workers: 1, seed: 1, from });
    expect(fresh.objective[0]).toBeGreaterThan(from.objective[0]);
    expect(continued.objective[0]).toBeLessThanOrEqual(from.objective[0]);
  });

  test('takes another objective, and leaves the problem as it was', async () => {
    const problem = structuredClone(tiny);
    // B ends at 50 and A at 70.
    const schedule = await solve(problem, {
      objective: ['flowTime', 'makespan'],
      iterations: 2000,
      workers: 1,
    });
    expect(schedule.objective).toEqual([120, 70]);
    expect(problem).toEqual(tiny);
  });

  test('keeps solves that run at once apart', async () => {
    const schedules = await Promise.all(
      [3, 4, 5].map((size) => solve(jobShop(size), { iterations: 100, workers: 2 })),
    );
    expect(schedules.map(({ operations }) => operations.length)).toEqual([9, 16, 25]);
  });

  test('lists every fault of a problem', async () => {
    const operations = [
      { id: 'cut', duration: -1, needs: ['saw'] },
      { id: 'turn', duration: 1, needs: ['lath'] },
    ];
    const error = await solve({ ...tiny, jobs: [{ id: 'A', operations }] }, { workers: 2 }).catch(
      (error) => error,
    );
    expect(error).toBeInstanceOf(InputError);
    expect(error.issues).toHaveLength(2);
    expect(error.message).toMatch(/jobs\[0\]\.operations\[0\]\.duration[^]*lathe/);
  });

  test('does not take NaN for a missing value', async () => {
    await expect(solve({ ...tiny, jobs: [{ ...tiny.jobs[0], due: NaN }] })).rejects.toThrow(/jobs\[0\]\.due/);
  });

  test.each([
    ['timeLimit', -1],
    ['timeLimit', '5'],
    ['iterations', 1.5],
    ['seed', NaN],
    ['workers', 0],
    ['method', 'magic'],
    ['objective', 'makespan'],
    ['signal', new AbortController()],
    ['onProgress', true],
    ['timelimit', 5],
    ['now', true],
  ])('refuses the option %s: %s by name', async (name, value) => {
    await expect(solve(tiny, { [name]: value })).rejects.toMatchObject({
      name: 'InputError',
      issues: [{ where: name }],
    });
  });
});

describe('progress', () => {
  test('starts with a schedule and never gets worse, and an abort keeps the best', async () => {
    const problem = jobShop(25);
    const stop = new AbortController();
    const reports: Progress[] = [];
    const onProgress = (progress: Progress): void => {
      reports.push(progress);
      if (reports.filter(({ schedule }) => schedule).length === 2) stop.abort();
    };
    const result = await solve(problem, { timeLimit: NEVER, workers: 2, signal: stop.signal, onProgress });

    expect(reports[0].schedule?.operations).toHaveLength(625);
    for (const [at, report] of reports.entries()) {
      const before = reports[Math.max(0, at - 1)];
      expect(report.objective[0]).toBeLessThanOrEqual(before.objective[0]);
      expect(report.iterations).toBeGreaterThanOrEqual(before.iterations);
      expect(report.bound).toBeLessThanOrEqual(result.objective[0]);
    }
    const [first, second] = reports.flatMap(({ schedule }) => schedule ?? []);
    expect(second.objective[0]).toBeLessThan(first.objective[0]);
    expect((await check(problem, second)).violations).toEqual([]);
    expect(reports.at(-1)?.objective).toEqual(result.objective);
  });

  test('is reported even when the first plan is the last', async () => {
    const reports: Progress[] = [];
    const result = await solve(tiny, {
      iterations: 0,
      workers: 1,
      onProgress: (report) => reports.push(report),
    });
    expect(reports[0].schedule).toEqual(result);
  });

  test('rejects the solve with what the callback throws', async () => {
    const onProgress = (): never => {
      throw new Error('from the callback');
    };
    await expect(solve(jobShop(), { timeLimit: NEVER, onProgress })).rejects.toThrow('from the callback');
  });
});

test('check names a broken rule', async () => {
  const schedule = await solve(tiny);
  const turn = schedule.operations.find(({ job, op }) => job === 'B' && op === 'turn')!;
  Object.assign(turn, { start: turn.start - 5, end: turn.end - 5 });
  expect((await check(tiny, { operations: schedule.operations })).violations).toMatchObject([
    { code: 'link', job: 'B', op: 'turn', amount: 5 },
  ]);
});

test('timeline gives dates as numbers', async () => {
  const problem = {
    ...tiny,
    start: '2027-01-04T06:00',
    jobs: [{ ...tiny.jobs[0], due: '2027-01-04T08:00' }],
  };
  expect(await timeline(problem, { from: 0, to: 500 })).toMatchObject({
    origin: Date.UTC(2027, 0, 4, 6),
    unitSeconds: 60,
    jobs: [{ id: 'A', release: 0, due: 120 }],
  });
});

test('dates under the rules that a zone had in the past are read by those rules', async () => {
  // Until 2006, New York's clocks went forward in April; now they do in March.
  const job = { id: 'A', operations: [{ id: 'cure', duration: 1 }] };
  const startOf = async (start: string): Promise<string | undefined> =>
    (await solve({ start, timeZone: 'America/New_York', resources: [], jobs: [job] })).operations[0].startAt;
  expect(await startOf('2005-03-25T12:00')).toBe('2005-03-25T12:00:00-05:00');
  expect(await startOf('2027-03-25T12:00')).toBe('2027-03-25T12:00:00-04:00');
});
