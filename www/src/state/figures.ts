import { lateSpan } from '../text/jobs.js';
import { measureValue } from '../text/measures.js';
import { count, number } from '../text/numbers.js';
import type { Measure } from './plan.js';
import type { Report } from './report.js';

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly note: string;
  /** True when the note tells of something amiss. */
  readonly alert?: boolean;
  /** The value as a number, lower being better, and words for a rise in it. */
  readonly amount: number;
  readonly differs: (by: number) => string;
}

const MOST_FIGURES = 4;

/** The few figures that a plant manager asks for first, of those that this shop has. */
export function keyFigures(report: Report): Figure[] {
  const { clock, jobs, measures, end } = report;
  const of = (measure: Measure): string => measureValue(report, measure, measures[measure] ?? 0);
  const tally = (state: string): number => jobs.filter((job) => job.state === state).length;
  const [late, dropped] = [tally('late'), tally('dropped')];
  const made = jobs.filter((job) => job.state === 'planned' || job.state === 'late');

  const signed = (spell: (amount: number) => string) => (by: number) =>
    `${by > 0 ? '+' : '−'}${spell(Math.abs(by))}`;
  const timed = (amount: number): Pick<Figure, 'amount' | 'differs'> => ({
    amount,
    differs: signed((by) => clock.duration(by)),
  });
  const figures: Figure[] = [
    clock.zone
      ? {
          label: 'Finishes',
          value: clock.date(end, 'day'),
          note: `at ${clock.date(end, 'time')}`,
          ...timed(end),
        }
      : {
          ...timed(end),
          label: 'Finishes after',
          value: clock.duration(end),
          note: count(report.operations.length, 'operation'),
        },
  ];
  if (jobs.some((job) => job.due !== null)) {
    const missed = [late && `${number(late)} late`, dropped && `${number(dropped)} left out`].filter(Boolean);
    const total = made.reduce((sum, job) => sum + Math.max(0, job.lateness ?? 0), 0);
    figures.push(
      {
        label: 'On time',
        value: `${number(made.length - late)} of ${number(jobs.length)}`,
        note: missed.join(', ') || 'every job',
        alert: missed.length > 0,
        amount: late + dropped,
        differs: (by) => `${signed(number)(by)} late`,
      },
      {
        label: 'Time late',
        value: late ? lateSpan(report, total) : 'None',
        note: late ? `worst ${of('maxTardiness')}` : 'of the jobs planned',
        amount: total,
        differs: signed((by) => lateSpan(report, by)),
      },
    );
  }
  if (measures.setupCount)
    figures.push({
      label: 'Setup time',
      value: of('setupTime'),
      note: count(measures.setupCount, 'setup'),
      ...timed(measures.setupTime ?? 0),
    });
  if (measures.cost)
    figures.push({
      label: 'Cost',
      value: of('cost'),
      note: 'of the chosen ways',
      amount: measures.cost,
      differs: signed(number),
    });
  if (made.length) {
    const total = made.reduce((sum, job) => sum + job.end - Math.max(0, job.release), 0);
    const mean = total / made.length;
    figures.push({
      label: 'Lead time',
      value: clock.duration(clock.zone || mean < 10 ? mean : Math.round(mean)),
      note: 'on average',
      ...timed(mean),
    });
  }
  if (measures.maxLoad)
    figures.push({
      label: 'Heaviest load',
      value: of('maxLoad'),
      note: 'on one resource',
      ...timed(measures.maxLoad),
    });
  return figures.slice(0, MOST_FIGURES);
}
