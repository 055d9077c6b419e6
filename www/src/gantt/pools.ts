import type { ScheduledOperation } from '../state/plan.js';
import { firstWhere, type Load } from './chart.js';

/** The places taken over time, from flat `start, end, amount` triples. */
export function loadOf(holds: readonly number[]): Load {
  const steps = new Map<number, number>();
  for (let i = 0; i < holds.length; i += 3) {
    steps.set(holds[i], (steps.get(holds[i]) ?? 0) + holds[i + 2]);
    steps.set(holds[i + 1], (steps.get(holds[i + 1]) ?? 0) - holds[i + 2]);
  }
  const times = Float64Array.from(steps.keys()).sort();
  let [level, peak] = [0, 0];
  const values = times.map((time) => {
    level += steps.get(time) ?? 0;
    peak = Math.max(peak, level);
    return level;
  });
  return { times, values, peak };
}

export function loadAt(load: Load, time: number): number {
  return load.values[firstWhere(0, load.times.length, (i) => load.times[i] > time) - 1] ?? 0;
}

/** Spreads the operations numbered `members` over as few lanes as show them side by side. */
export function packLanes(members: readonly number[], operations: readonly ScheduledOperation[]): number[][] {
  const byStart = [...members].sort((a, b) => operations[a].start - operations[b].start);
  const byEnd = [...byStart].sort((a, b) => operations[a].end - operations[b].end);
  const lanes: number[][] = [];
  const laneOf = new Map<number, number>();
  // Kept in falling order, so that work gathers in the top lanes.
  const free: number[] = [];
  let ended = 0;
  for (const member of byStart) {
    for (; operations[byEnd[ended]].end <= operations[member].start; ended++) {
      const lane = laneOf.get(byEnd[ended]);
      if (lane === undefined) break;
      free.splice(
        firstWhere(0, free.length, (i) => free[i] < lane),
        0,
        lane,
      );
    }
    const lane = free.pop() ?? lanes.push([]) - 1;
    lanes[lane].push(member);
    laneOf.set(member, lane);
  }
  return lanes;
}
