import type { Measure, Problem, Schedule, Violation } from './format.js';

/** A schedule as `solve` gives it, with every field of its summary. */
export type Solution = Schedule &
  Required<Pick<Schedule, 'format' | 'status' | 'objective' | 'bound' | 'dropped' | 'violations'>> & {
    measures: Record<Measure, number>;
  };

/** What `check` finds. */
export interface Verdict {
  /** Empty when the schedule keeps every rule. */
  violations: Violation[];
  measures: Record<Measure, number>;
  /** The value of each level of the problem's objective. */
  objective: number[];
}

/** What a chart draws behind the bars. All times are numbers of time units after time 0. */
export interface Timeline {
  /** Time 0 in milliseconds since 1970, if the problem has a `start`. */
  origin: number | null;
  unitSeconds: number;
  timeZone: string;
  /** The present, and the end of the frozen span after it. */
  now: number | null;
  frozenUntil: number | null;
  horizon: number | null;
  period: number | null;
  /** The problem's objective, or the default for it. */
  objective: NonNullable<Problem['objective']>;
  resources: {
    id: string;
    /** 0 for a pool. */
    units: number;
    capacity: number | 'unlimited' | null;
    /** For each unit, or once for a pool, an index into `closures`. */
    closed: number[];
    downtime: [from: number, to: number][];
    changes: { from: number; to: number; speed?: number; units?: number; capacity?: number }[];
    carousel: boolean;
  }[];
  closures: [from: number, to: number][][];
  jobs: { id: string; release: number; due: number | null; deadline: number | null }[];
}
