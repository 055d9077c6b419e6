import { WORK, type Chart } from './chart.js';

export type Mark =
  'setup' | 'closed' | 'pause' | 'down' | 'speed' | 'load' | 'pin' | 'due' | 'missed' | 'late';

/** The marks that a chart uses, each with its name, so that a legend explains no more than is there. */
export function marksOf({ rows, bars, report }: Chart): [Mark, string][] {
  const closed = rows.some((row) => row.closed.length > 0);
  const late = report.jobs.some((job) => job.state === 'late');
  const marks: [Mark, string, boolean][] = [
    ['setup', 'Setup', bars.kind.some((kind) => kind !== WORK)],
    ['closed', 'Closed', closed],
    ['pause', 'Paused', closed || report.timeline.resources.some((resource) => resource.carousel)],
    ['down', 'Down', rows.some((row) => row.downtime.length > 0)],
    ['speed', 'Other speed', rows.some((row) => row.changes.some(({ speed }) => (speed ?? 1) !== 1))],
    ['load', 'Load', rows.some((row) => row.load)],
    ['pin', 'Pinned', report.pinned.includes(1)],
    ['due', 'Due date', report.jobs.some((job) => job.due !== null)],
    ['missed', 'Missed', late || report.jobs.some((job) => job.state === 'dropped' && job.due !== null)],
    ['late', 'Late work', late],
  ];
  return marks.filter(([, , used]) => used).map(([mark, name]) => [mark, name]);
}
