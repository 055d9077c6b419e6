import { analyse } from '../analyse.js';
import type { Work } from '../replan/index.js';
import type { Problem, Schedule } from '../types/format.js';

/** What a stretch of a job's time goes to. */
export type Cause =
  | 'work'
  | 'setup'
  | 'queue'
  | 'closed'
  | 'downtime'
  | 'lag'
  | 'link'
  | 'release'
  | 'now'
  | 'pin'
  | 'held'
  | 'slack';

export interface Question {
  /** Only this job. */
  job?: string;
  /** And why this operation of it starts when it does. */
  op?: string;
  batch?: number;
  /** The columns of `load`. */
  bucket?: 'day' | 'week';
}

/** Why a plan is as it is. All times are in time units. */
export interface Explanation {
  /** Worst first. */
  bottlenecks: {
    resource: string;
    /** Its queue's part of the weighted time that jobs are late. */
    lateness: number;
    /** Its part of the chain of work that ends last. */
    makespan: number;
    /** The share of its open time in which it works or is set up; null for a pool that never fills. */
    utilisation: number | null;
    /** The share of its busy time that goes to setups. */
    setupShare: number;
    idle: number | null;
  }[];
  /** Worst first. */
  jobs: {
    job: string;
    release: number;
    /** Null when it is left out. */
    end: number | null;
    due: number | null;
    /** Negative when it is early. */
    lateness: number | null;
    /** They add up to the time from its release to its end. */
    parts: { cause: Cause; resource: string | null; job: string | null; time: number }[];
    /** Its end with the shop to itself. */
    alone: number | null;
    lateEvenAlone: boolean;
    text: string;
  }[];
  load: {
    /** Null in a shop without dates, whose plan is cut into twelve. */
    bucket: 'day' | 'week' | null;
    /** Where each column begins, and last where they all end. */
    edges: number[];
    resources: { resource: string; load: number[]; capacity: number[] | null }[];
  };
  /** The operation that was asked about. */
  operation?: {
    cause: Cause;
    resource: string | null;
    waitsFor: Work | null;
    text: string;
    /** The work that keeps it from starting earlier, directly or through other work. */
    criticalSet: Work[];
  };
}

/** Where the bottlenecks are, where each job's time goes, and why an operation starts when it does. */
export function explain(problem: Problem, schedule: Schedule, question: Question = {}): Promise<Explanation> {
  return analyse('explain', problem, schedule, question);
}
