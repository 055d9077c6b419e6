import { analyse } from '../analyse.js';
import type { Problem, Schedule } from '../types/format.js';
import type { Solution } from '../types/views.js';

/** One batch of one operation. */
export interface Work {
  job: string;
  op: string;
  /** Only for a split job. */
  batch?: number;
}

/** A pool, or a unit of a resource. */
export interface Place {
  resource: string;
  unit?: number;
}

/** Where some work should go. */
export interface Move extends Work {
  /** In time units. It starts at the first lawful moment from then on. */
  start?: number;
  to?: Place;
  /** Which of its resources `to` replaces; by default the first that it can. */
  insteadOf?: Place;
}

/** Moves one operation, and shifts what is in its way; or says why that cannot work. */
export function move(
  problem: Problem,
  schedule: Schedule,
  what: Move,
): Promise<{ schedule: Solution; refusal?: undefined } | { schedule?: undefined; refusal: string }> {
  return analyse('drag', problem, schedule, what);
}

/** The places that an operation may be moved to; none if it is pinned, frozen or has begun. */
export function places(
  problem: Problem,
  schedule: Schedule,
  what: Work & Pick<Move, 'insteadOf'>,
): Promise<Place[]> {
  return analyse('places', problem, schedule, what);
}
