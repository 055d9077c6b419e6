import { analyse } from '../analyse.js';
import type { Problem, Schedule } from '../types/format.js';
import type { Solution } from '../types/views.js';
import { adopt, isBetter, Trials, type TrialOptions } from './trials.js';

/** One change to a shop. */
export interface Remedy {
  kind: 'relax' | 'skill' | 'overtime' | 'shift' | 'setups' | 'unit' | 'date';
  text: string;
  /** The resources that change. */
  resources?: string[];
}

/** A remedy, the shop with it, and the best schedule found for that. */
export interface Tried extends Remedy {
  problem: Problem;
  schedule: Solution;
  /** For each level of the objective, how much lower it is than the unchanged shop's. */
  gain: number[];
  /** Whether its schedule is better than the unchanged shop's. */
  helps: boolean;
}

const MOST_ADDITIONS = 6;

const amend = (problem: Problem, remedies: Remedy[]): Promise<Problem> =>
  analyse('amend', problem, undefined, { remedies });
const plain = ({ kind, text, resources }: Remedy): Remedy => ({
  kind,
  text,
  ...(resources && { resources }),
});

async function amendEach(problem: Problem, remedies: Remedy[]): Promise<Problem[]> {
  const problems = [];
  for (const remedy of remedies) problems.push(await amend(problem, [remedy]));
  return problems;
}

/** Of equals, the one that is easier to arrange comes first in the list, and stays there. */
function byMerit(a: { schedule: Solution }, b: { schedule: Solution }): number {
  return Number(isBetter(b.schedule, a.schedule)) - Number(isBetter(a.schedule, b.schedule));
}

/**
 * Solves a shop and its variants; the shop's own result comes first. A variant's search may just be lucky, so each
 * result is tried in the unchanged shop too, and halfway all catch up with the best plan found for that.
 */
async function contest(
  trials: Trials,
  problem: Problem,
  variants: Problem[],
  from: Schedule,
): Promise<(Solution | undefined)[]> {
  const problems = [problem, ...variants];
  let results: (Solution | undefined)[] = [];
  for (let round = 0; round < 2 && !trials.stopped; round++) {
    const [own] = results;
    const starts = problems.map((_, at) =>
      own && results[at] && isBetter(results[at], own) ? results[at] : (own ?? from),
    );
    results = (await trials.compare(problems, starts, 0.5)).map((found, at) => found ?? results[at]);
    for (const found of results.slice(1)) {
      const unaided = found && (await adopt(problem, found));
      if (unaided && results[0] && isBetter(unaided, results[0])) results[0] = unaided;
    }
  }
  return results;
}

/** Solves the shop with each likely remedy, and unchanged with the same effort. The best remedy comes first. */
export async function remedies(
  problem: Problem,
  schedule: Schedule,
  options: TrialOptions = {},
): Promise<{ unchanged: Solution; remedies: Tried[] }> {
  const trials = new Trials(options, 20);
  const candidates = await analyse<Remedy[]>('candidates', problem, schedule);
  const problems = await amendEach(problem, candidates);
  const [unchanged, ...results] = await contest(trials, problem, problems, schedule);
  if (!unchanged) return { unchanged: await adopt(problem, schedule), remedies: [] };

  const tried = results.flatMap((found, at): Tried[] => {
    if (!found) return [];
    const gain = unchanged.objective.map((value, level) => value - found.objective[level]);
    return [
      {
        ...plain(candidates[at]),
        problem: problems[at],
        schedule: found,
        gain,
        helps: isBetter(found, unchanged),
      },
    ];
  });
  // For a plan that breaks rules, the gain that counts is in keeping them.
  const byBreaks = (a: Tried, b: Tried): number =>
    a.schedule.violations.length - b.schedule.violations.length;
  return { unchanged, remedies: tried.sort(unchanged.violations.length ? byBreaks : byMerit) };
}

/** Looks for a few additions of capacity that leave no job late. Without `met`, they are the nearest found. */
export async function meetDates(
  problem: Problem,
  schedule: Schedule,
  options: TrialOptions = {},
): Promise<{ met: boolean; additions: Remedy[]; problem: Problem; schedule: Solution }> {
  const trials = new Trials(options, 30);
  const share = 1 / (MOST_ADDITIONS + 2);
  // A weight of 0, or a penalty for leaving it out, must not excuse a late job.
  const jobs = problem.jobs.map((job) => ({ ...job, weight: job.weight || 1, dropPenalty: undefined }));
  const strict: Problem = { ...problem, jobs, objective: ['tardiness'] };
  const isMet = ({ violations, objective }: Solution): boolean =>
    violations.length === 0 && objective[0] === 0;

  let best = {
    additions: [] as Remedy[],
    problem: strict,
    schedule: await trials.one(strict, schedule, share),
  };
  while (!isMet(best.schedule) && best.additions.length < MOST_ADDITIONS && !trials.stopped) {
    const all = await analyse<Remedy[]>('candidates', best.problem, best.schedule);
    const candidates = all.filter(({ kind }) => kind !== 'date' && kind !== 'relax');
    const problems = await amendEach(best.problem, candidates);
    const [unchanged, ...results] = await trials.compare([best.problem, ...problems], [best.schedule], share);
    const steps = results.flatMap((found, at) =>
      found
        ? [{ additions: [...best.additions, candidates[at]], problem: problems[at], schedule: found }]
        : [],
    );
    const [step] = [...(unchanged ? [{ ...best, schedule: unchanged }] : []), ...steps].sort(byMerit);
    if (!step || !isBetter(step.schedule, best.schedule)) break;
    best = step;
  }

  // A later addition may have made an earlier one needless.
  for (const spare of isMet(best.schedule) ? best.additions.slice(0, -1) : []) {
    const additions = best.additions.filter((addition) => addition !== spare);
    const without = await amend(strict, additions);
    const found = await trials.one(without, best.schedule, share / MOST_ADDITIONS);
    if (isMet(found)) best = { additions, problem: without, schedule: found };
  }

  const changed = await amend(problem, best.additions);
  return {
    met: isMet(best.schedule),
    additions: best.additions.map(plain),
    problem: changed,
    schedule: await adopt(changed, best.schedule),
  };
}
