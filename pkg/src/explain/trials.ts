import { platform } from '#platform';
import { beats } from '../protocol.js';
import { validate, type SolveOptions } from '../solve/options.js';
import { solve } from '../solve/solve.js';
import type { Problem, Schedule } from '../types/format.js';
import type { Solution } from '../types/views.js';

/** For the answers that take many solves. */
export interface TrialOptions extends Pick<SolveOptions, 'seed' | 'workers'> {
  /** About how many seconds they take together. */
  timeLimit?: number;
  /** The moves of each solve, instead. */
  iterations?: number;
  /** Aborting resolves with what is known so far. */
  signal?: AbortSignal;
  /** With the share that is done, from 0 to 1. */
  onProgress?: (progress: { done: number }) => void;
}

const KNOWN = ['timeLimit', 'iterations', 'seed', 'workers', 'signal', 'onProgress'];
const MOST_AT_ONCE = 8;

/** Whether a schedule breaks fewer rules than another, or as many and has the better objective. */
export function isBetter(a: Solution, b: Solution): boolean {
  const [first, second] = [a, b].map(({ violations, objective }) => ({
    excess: violations.length,
    levels: objective,
  }));
  return beats(first, second);
}

/** Solves variants of a problem, each with the same seed and effort, so that only the variant differs. */
export class Trials {
  private readonly seed: number;
  private done = 0;

  constructor(
    private readonly options: TrialOptions,
    private readonly defaultSeconds: number,
  ) {
    validate(options, KNOWN);
    this.seed = options.seed ?? Math.floor(Math.random() * 2 ** 32);
  }

  get stopped(): boolean {
    return this.options.signal?.aborted ?? false;
  }

  /** Spends `share` of the whole time on these, each from its own start or else the first. One that an abort cuts short has no result. */
  async compare(problems: Problem[], starts: Schedule[], share: number): Promise<(Solution | undefined)[]> {
    const atOnce = Math.min(this.options.workers ?? platform.cores(), MOST_AT_ONCE, problems.length);
    const turns = Math.ceil(problems.length / atOnce);
    const results: (Solution | undefined)[] = problems.map(() => undefined);
    let next = 0;
    const work = async (): Promise<void> => {
      for (let at = next++; at < problems.length && !this.stopped; at = next++) {
        const from = starts[at] ?? starts[0];
        const schedule = await solve(problems[at], { ...this.effort(share / turns), from, workers: 1 });
        if (!this.stopped) results[at] = schedule;
        this.advance(share / problems.length);
      }
    };
    await Promise.all(Array.from({ length: atOnce }, work));
    return results;
  }

  /** Spends `share` of the whole time, and all workers, on one. */
  async one(problem: Problem, from: Schedule, share: number): Promise<Solution> {
    const effort = this.effort(share);
    const onProgress: SolveOptions['onProgress'] = ({ elapsed }) =>
      this.options.onProgress?.({
        done: Math.min(1, this.done + share * Math.min(1, elapsed / (effort.timeLimit || Infinity))),
      });
    const schedule = await solve(problem, {
      ...effort,
      from,
      workers: this.options.workers,
      ...(this.options.onProgress && { onProgress }),
    });
    this.advance(share);
    return schedule;
  }

  private effort(share: number): SolveOptions {
    const { iterations, signal } = this.options;
    const seconds = this.options.timeLimit ?? (iterations === undefined ? this.defaultSeconds : undefined);
    return { seed: this.seed, iterations, signal, timeLimit: seconds && seconds * share };
  }

  private advance(share: number): void {
    this.done = Math.min(1, this.done + share);
    this.options.onProgress?.({ done: this.done });
  }
}

/** A schedule that was found for a variant, judged as one of the problem itself. */
export async function adopt(problem: Problem, found: Schedule): Promise<Solution> {
  const schedule = await solve(problem, { from: found, iterations: 0, workers: 1 });
  delete schedule.changes;
  return schedule;
}
