import type { Problem, Schedule, Timeline } from 'shopwright';
import { Clock } from '../text/clock.js';
import { number } from '../text/numbers.js';
import type { Work } from './focus.js';
import type { Measures, ScheduledOperation, Use, Violation } from './plan.js';

/** How a job fares. Times are in time units. */
export interface JobLine {
  readonly index: number;
  readonly id: string;
  readonly name: string;
  readonly quantity: number;
  readonly release: number;
  readonly due: number | null;
  readonly deadline: number | null;
  start: number;
  end: number;
  /** End less due date: in whole periods when the problem has them, and null without a due date. */
  lateness: number | null;
  state: 'unplanned' | 'dropped' | 'planned' | 'late';
}

/** What the checker says of a schedule. */
export interface Judgement {
  readonly measures?: Measures;
  readonly violations?: readonly Violation[];
  readonly objective?: readonly number[];
}

/** A timeline, and the time up to which it lists closed time. */
export interface Backdrop {
  readonly timeline: Timeline;
  readonly covered: number;
}

type Operation = Problem['jobs'][number]['operations'][number];

/** A schedule joined to its problem, ready for the chart, the tables and paper. */
export class Report {
  readonly timeline: Timeline;
  readonly covered: number;
  readonly clock: Clock;
  readonly operations: readonly ScheduledOperation[];
  readonly measures: Measures;
  readonly objective: readonly number[];
  readonly violations: readonly Violation[];
  readonly jobs: readonly JobLine[];
  /** For each operation, its job. */
  readonly jobOf: Int32Array;
  readonly pinned: Uint8Array;
  /** For each job, when its work starts to be late: never, if the job is on time. */
  readonly lateFrom: Float64Array;
  readonly end: number = 0;
  /** The present, if the problem or the schedule has one. */
  readonly now: number | null;
  private readonly resources: Map<string, { name: string; units: number }>;

  constructor(
    readonly problem: Problem,
    readonly schedule: Schedule,
    { timeline, covered }: Backdrop,
    judgement: Judgement,
  ) {
    this.timeline = timeline;
    this.covered = covered;
    this.now = schedule.now === undefined ? timeline.now : Math.max(schedule.now, timeline.now ?? 0);
    this.clock = new Clock(timeline);
    this.operations = schedule.operations;
    this.measures = judgement.measures ?? {};
    this.objective = judgement.objective ?? [];
    this.violations = judgement.violations ?? [];
    this.resources = new Map(
      problem.resources.map(({ id, name }, at) => [
        id,
        { name: name || id, units: timeline.resources[at].units },
      ]),
    );

    const dropped = new Set(schedule.dropped);
    this.jobs = problem.jobs.map(({ id, name, quantity = 1 }, index) => {
      const { release, due, deadline } = timeline.jobs[index];
      const state = dropped.has(id) ? 'dropped' : 'unplanned';
      return {
        index,
        id,
        name: name || id,
        quantity,
        release,
        due,
        deadline,
        start: Infinity,
        end: 0,
        lateness: null,
        state,
      };
    });
    const indexOf = new Map(this.jobs.map((job) => [job.id, job.index]));
    const hasPins = problem.jobs.map((job) => job.operations.some((operation) => operation.pin));
    this.jobOf = new Int32Array(this.operations.length);
    this.pinned = new Uint8Array(this.operations.length);
    for (let at = 0; at < this.operations.length; at++) {
      const { job: id, start, end, batch = 0 } = this.operations[at];
      const job = this.jobs[(this.jobOf[at] = indexOf.get(id) ?? 0)];
      job.start = Math.min(job.start, start);
      job.end = Math.max(job.end, end);
      job.state = 'planned';
      this.end = Math.max(this.end, end);
      const pins = hasPins[job.index] ? [this.source(at)?.pin ?? []].flat() : [];
      if (pins.some((pin) => (pin.batch ?? batch) === batch)) this.pinned[at] = 1;
    }

    this.lateFrom = new Float64Array(this.jobs.length).fill(Infinity);
    for (const job of this.jobs) {
      if (job.due === null || job.state !== 'planned') continue;
      job.lateness = this.lateness(job.end, job.due);
      if (job.lateness <= 0) continue;
      job.state = 'late';
      this.lateFrom[job.index] = job.due;
    }
  }

  readonly resourceName = (id: string): string => this.resources.get(id)?.name ?? id;

  /** "Saw", "Lathe #2" or "2 × Floor". Units count from 1 for people. */
  readonly useName = ({ resource, unit, amount = 1 }: Pick<Use, 'resource' | 'unit' | 'amount'>): string => {
    const name = this.resourceName(resource);
    if (amount > 1) return `${number(amount)} × ${name}`;
    return unit !== undefined && (this.resources.get(resource)?.units ?? 0) > 1
      ? `${name} #${unit + 1}`
      : name;
  };

  operationName(at: number): string {
    return this.source(at)?.name || this.operations[at].op;
  }

  family(at: number): string | undefined {
    const source = this.source(at);
    const mode = source?.modes?.[this.operations[at].mode ?? 0];
    return mode?.family ?? source?.family ?? this.problem.jobs[this.jobOf[at]].family;
  }

  /** An operation by its ids. */
  work(at: number): Work | undefined {
    if (at < 0) return undefined;
    const { job, op, batch } = this.operations[at];
    return batch === undefined ? { job, op } : { job, op, batch };
  }

  /** A job's operations, in the order in which they start. */
  operationsOf(job: number): number[] {
    const found: number[] = [];
    for (let at = this.jobOf.indexOf(job); at >= 0; at = this.jobOf.indexOf(job, at + 1)) found.push(at);
    return found.sort((a, b) => this.operations[a].start - this.operations[b].start);
  }

  /** The index of an operation, or -1. */
  find({ job, op, batch }: Partial<Work> = {}): number {
    return op === undefined
      ? -1
      : this.operations.findIndex(
          (each) => each.job === job && each.op === op && (each.batch ?? 0) === (batch ?? 0),
        );
  }

  /** "Gears · stamp" */
  title(at: number): string {
    return `${this.jobs[this.jobOf[at]].name} · ${this.operationName(at)}`;
  }

  source(at: number): Operation | undefined {
    return this.problem.jobs[this.jobOf[at]].operations.find(({ id }) => id === this.operations[at].op);
  }

  /** In whole seconds, as the solver counts, so that rounding never makes a job late. */
  private lateness(end: number, due: number): number {
    const { period, unitSeconds } = this.timeline;
    const seconds = (time: number): number => Math.round(time * unitSeconds);
    if (!period) return (seconds(end) - seconds(due)) / unitSeconds;
    return Math.ceil(seconds(end) / seconds(period)) - Math.ceil(seconds(due) / seconds(period));
  }
}
