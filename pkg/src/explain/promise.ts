import { analyse } from '../analyse.js';
import { timeline } from '../check.js';
import { refusal } from '../errors.js';
import type { Job, Moment, Problem, Schedule } from '../types/format.js';
import type { Solution } from '../types/views.js';
import { adopt, Trials, type TrialOptions } from './trials.js';

/** A plan with the new order in it. All times are in time units. */
export interface Offer {
  /** The order's end; null if it is left out. */
  end: number | null;
  /** Whether it was found to keep every rule, and the condition that it was asked under. */
  holds: boolean;
  schedule: Solution;
  /** The other jobs that would be late and later than they are, or left out (`end` is then null). */
  harmed: { job: string; was: number; end: number | null; due: number | null }[];
}

export interface Promised {
  /** The problem with the order added. */
  problem: Problem;
  /** The order's end with the shop to itself. */
  alone: number | null;
  /** The earliest end found that makes no other job later than its due date, or than it already is. */
  earliest: Offer;
  /** The cheapest plan found that ends the order by the moment `by`. */
  by?: Offer;
}

function endsOf({ operations }: Schedule): Map<string, number> {
  const ends = new Map<string, number>();
  for (const { job, end } of operations) ends.set(job, Math.max(end, ends.get(job) ?? end));
  return ends;
}

/** When a new order can be done, and with `by`, what an earlier date would cost the others. */
export async function promise(
  problem: Problem,
  schedule: Schedule,
  order: Job,
  options: TrialOptions & { by?: Moment } = {},
): Promise<Promised> {
  const { by, ...effort } = options;
  const trials = new Trials(effort, 6);
  if (!Array.isArray(problem?.jobs)) throw refusal('bad-option', 'problem', 'This must be a problem.');
  const withOrder = (job: Job): Problem => ({ ...problem, jobs: [...problem.jobs, job] });
  const whole = withOrder(order);
  const stated = await analyse<{ problem: Problem; alone: number | null }>('promising', whole, schedule);
  const [{ jobs, period }, before] = [await timeline(whole, { from: 0, to: 0 }), endsOf(schedule)];
  const tick = (time: number): number => (period ? Math.ceil(time / period) : time);

  async function offer(variant: Problem, from: Schedule): Promise<Offer> {
    const found = await trials.one(variant, from, by === undefined ? 1 : 0.5);
    const adopted = await adopt(whole, {
      ...found,
      dropped: [...found.dropped, ...(variant === stated.problem ? (schedule.dropped ?? []) : [])],
    });
    const after = endsOf(adopted);
    const harmed = jobs.flatMap(({ id, due }) => {
      const [was, end = null] = [before.get(id), after.get(id)];
      const isHarmed =
        was !== undefined && (end === null || (due !== null && tick(end) > tick(Math.max(due, was))));
      return isHarmed ? [{ job: id, was, end, due }] : [];
    });
    const holds = found.violations.length === 0 && adopted.violations.length === 0;
    return { end: after.get(order.id) ?? null, holds, schedule: adopted, harmed };
  }

  const earliest = await offer(stated.problem, schedule);
  const promised = { problem: whole, alone: stated.alone, earliest };
  if (by === undefined) return promised;
  return {
    ...promised,
    by: await offer(withOrder({ ...order, deadline: by, dropPenalty: undefined }), earliest.schedule),
  };
}
