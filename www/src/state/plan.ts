import type { Problem, Schedule } from 'shopwright';

export type Objective = NonNullable<Problem['objective']>;
export type Level = Objective[number];
export type Measure = Extract<Level, string>;
export type Measures = Partial<Record<Measure, number>>;
export type ScheduledOperation = Schedule['operations'][number];
export type Use = ScheduledOperation['uses'][number];
export type Violation = NonNullable<Schedule['violations']>[number];

/** What the user chose for a plan's solves. */
export interface Settings {
  /** Replaces the problem's own. */
  readonly objective?: Objective;
  /** In seconds. */
  readonly timeLimit?: number;
}

/** A named variant of a plan, kept to compare with. */
export interface Scenario {
  readonly name: string;
  readonly problem: Problem;
  readonly schedule: Schedule;
  readonly objective?: Objective;
}

/** What is saved, shared and opened. A change makes a new plan, so an old one can be kept to go back to. */
export interface Plan {
  readonly name: string;
  readonly problem: Problem;
  readonly schedule?: Schedule;
  readonly settings: Settings;
  readonly scenarios?: readonly Scenario[];
}

export const DEFAULT_TIME_LIMIT = 10;
export const UNTITLED = 'Untitled plan';

/** The problem with the objective that the user chose. */
export function aimed({ problem, settings: { objective } }: Plan): Problem {
  return objective ? { ...problem, objective } : problem;
}

export function operationCount(problem: Problem): number {
  return problem.jobs.reduce((sum, job) => sum + job.operations.length, 0);
}
