// The plan's jobs and operations as tables.

import type { JobLine, Report } from '../state/report.js';
import { jobOutcome } from '../text/jobs.js';
import { number } from '../text/numbers.js';
import type { Column, Listing } from './table.js';

const LAST = Number.MAX_VALUE;

export const isMade = (job: JobLine): boolean => job.state === 'planned' || job.state === 'late';
const hasOutcome = (job: JobLine): boolean => job.due !== null || !isMade(job);

export function words(title: string, text: (row: number) => string): Column {
  return { title, key: text, text };
}

export function moments(
  { clock }: Report,
  title: string,
  time: (row: number) => number | null,
  style: 'moment' | 'limit' = 'moment',
): Column {
  return {
    title,
    key: (row) => time(row) ?? LAST,
    text: (row) => (time(row) === null ? '–' : clock[style](time(row) ?? 0)),
  };
}

/** `matches` tells for each operation whether it passes the search and the filter. */
export function jobListing(report: Report, matches?: Uint8Array): Listing {
  const { jobs, jobOf } = report;
  const lateness: Column = {
    title: 'Lateness',
    key: (row) => (isMade(jobs[row]) ? (jobs[row].lateness ?? -LAST) : LAST),
    text: (row) => jobOutcome(report, jobs[row]),
    state: (row) => (hasOutcome(jobs[row]) ? jobs[row].state : undefined),
    falling: true,
  };
  const quantity: Column = {
    title: 'Quantity',
    key: (row) => jobs[row].quantity,
    text: (row) => number(jobs[row].quantity),
  };
  // A column that would say the same in every row is left out.
  const offered: [Column, matters: (job: JobLine) => boolean][] = [
    [words('Job', (row) => jobs[row].name), () => true],
    [lateness, hasOutcome],
    [moments(report, 'Start', (row) => (isMade(jobs[row]) ? jobs[row].start : null)), isMade],
    [moments(report, 'End', (row) => (isMade(jobs[row]) ? jobs[row].end : null)), isMade],
    [moments(report, 'Due', (row) => jobs[row].due, 'limit'), (job) => job.due !== null],
    [moments(report, 'Deadline', (row) => jobs[row].deadline, 'limit'), (job) => job.deadline !== null],
    [quantity, (job) => job.quantity !== 1],
  ];
  return {
    label: 'Jobs',
    rows: matches ? [...new Set(jobOf.filter((_, at) => matches[at]))] : [...jobs.keys()],
    columns: offered.filter(([, matters], at) => at === 0 || jobs.some(matters)).map(([column]) => column),
    sorted: 'Lateness',
  };
}

export function operationListing(report: Report, matches?: Uint8Array): Listing {
  const { operations, clock, pinned } = report;
  const setup = (row: number): number =>
    Math.max(0, ...operations[row].uses.map(({ setup }) => (setup ? setup.end - setup.start : 0)));
  const name = (row: number): string => {
    const { batch } = operations[row];
    return batch === undefined ? report.title(row) : `${report.title(row)}, batch ${batch + 1}`;
  };
  const state = (row: number): string => {
    const { start, end } = operations[row];
    if (report.now !== null && start < report.now) return end <= report.now ? 'Done' : 'Under way';
    return pinned[row] ? 'Pinned' : 'Planned';
  };
  return {
    label: 'Operations',
    rows: [...operations.keys()].filter((row) => !matches || matches[row]),
    columns: [
      words('Operation', name),
      words('On', (row) => operations[row].uses.map(report.useName).join(', ')),
      moments(report, 'Start', (row) => operations[row].start),
      moments(report, 'End', (row) => operations[row].end),
      {
        title: 'Setup',
        key: setup,
        text: (row) => (setup(row) ? clock.duration(setup(row)) : '–'),
        falling: true,
      },
      words('State', state),
    ],
    sorted: 'Start',
  };
}
