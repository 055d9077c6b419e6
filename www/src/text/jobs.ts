import type { JobLine, Report } from '../state/report.js';
import { count } from './numbers.js';

/** A time early or late, which counts whole periods where the problem has them. */
export function lateSpan({ timeline, clock }: Report, amount: number): string {
  if (!timeline.period) return clock.duration(amount);
  const seconds = Math.round(timeline.period * timeline.unitSeconds);
  return count(amount, seconds === 86_400 ? 'day' : seconds === 604_800 ? 'week' : 'period');
}

/** "2 hr late", "On time", "Left out". */
export function jobOutcome(report: Report, { state, lateness }: JobLine): string {
  if (state === 'dropped') return 'Left out';
  if (state === 'unplanned') return 'Not planned';
  if (lateness === null) return 'No due date';
  if (lateness === 0) return 'On time';
  return `${lateSpan(report, Math.abs(lateness))} ${lateness > 0 ? 'late' : 'early'}`;
}
