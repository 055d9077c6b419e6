import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve, type Job, type Operation, type Problem } from 'shopwright';
import * as milp from 'shopwright/milp';
import { expect, test } from 'vitest';
import { folder, save, shopwright } from './process.js';
import { tiny } from './shops.js';

/** Four jobs of two steps on three machines, most steps with a choice. */
function smallShop(seed: number, objective: Problem['objective']): Problem {
  let state = seed * 7919;
  const next = (below: number): number => (state = (state * 48_271) % 2_147_483_647) % below;
  const step = (id: string): Operation => ({
    id,
    duration: 1 + next(6),
    needs: [{ anyOf: [...new Set([`M${next(3)}`, `M${next(3)}`])] }],
  });
  return {
    resources: [0, 1, 2].map((at) => ({ id: `M${at}` })),
    jobs: [0, 1, 2, 3].map((at) => ({
      id: `J${at}`,
      release: next(3),
      due: 4 + next(6),
      operations: [step('a'), step('b')],
    })),
    objective,
  };
}

test.each([
  ['appendix', 'makespan'],
  ['dissertation', 'tardyJobs'],
  ['continuous', 'tardiness'],
  ['time-indexed', 'makespan'],
] as const)('the model %s proves the least %s, and auto matches it', async (model, measure) => {
  for (const seed of [1, 2, 3]) {
    const problem = smallShop(seed, [measure]);
    const exact = await milp.solve(problem, { timeLimit: 60, parameters: { model } });
    expect(exact).toMatchObject({ status: 'optimal', bound: exact.objective[0] });
    expect((await check(problem, exact)).violations).toEqual([]);
    expect((await solve(problem, { iterations: 20_000, seed, workers: 1 })).objective).toEqual(
      exact.objective,
    );
  }
});

/** The example in the study group's report for PRIMAVERA (2016). */
function studyGroup(): Problem {
  const step = (id: string, duration: number, centres: number[], setup?: number): Operation => ({
    id,
    duration,
    setup,
    needs: [{ anyOf: centres.map((centre) => `CT${centre}`) }],
  });
  const order = (number: number): Job[] => {
    const [painted, dried] = [[1, 3, 6].includes(number), [1, 3].includes(number)];
    const cut = {
      id: 'cut',
      modes: [1, 2, 7].map((centre, at) => ({ duration: 10 + at, needs: [`CT${centre}`] })),
    };
    return [
      { id: `SOF${number}`, operations: [cut, ...(painted ? [step('laminate', 30, [8, 9])] : [])] },
      {
        id: `OF${number}`,
        after: [`SOF${number}`],
        operations: [
          step('cut', 5, [1, 2, 7], 1),
          step('weld', 20, [3, 2, 1]),
          ...(painted ? [step('paint', 30, [5, 4, 6], 3)] : []),
          ...(dried ? [step('dry', 65, [10])] : []),
        ],
      },
    ];
  };
  return {
    resources: Array.from({ length: 10 }, (_, at) => ({ id: `CT${at + 1}` })),
    jobs: [1, 2, 3, 4, 5, 6].flatMap(order),
  };
}

test("the appendix's model gives 229 on the study group's example", async () => {
  const schedule = await milp.solve(studyGroup(), { timeLimit: 90, parameters: { model: 'appendix' } });
  expect(schedule).toMatchObject({ objective: [229], violations: [] });
});

test('a rule that a model cannot state is refused by name', async () => {
  const problem = { ...tiny, resources: [{ id: 'saw', carousel: true, units: 2 }, { id: 'lathe' }] };
  await expect(milp.lp(problem, { parameters: { model: 'appendix' } })).rejects.toThrow(/carousel/);
});

test('the command writes a model, and solves one', async () => {
  const problem = save('tiny.json', tiny);
  expect((await shopwright('convert', problem, '--out', 'tiny.lp')).code).toBe(0);
  expect(readFileSync(join(folder, 'tiny.lp'), 'utf8')).toMatch(/Minimize[^]*Subject To[^]*End/);
  expect(JSON.parse((await shopwright('solve', problem, '--method', 'milp')).stdout)).toMatchObject({
    status: 'optimal',
    objective: [70],
    bound: 70,
  });
});
