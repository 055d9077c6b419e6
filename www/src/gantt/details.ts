import { jobOutcome } from '../text/jobs.js';
import { number, percent } from '../text/numbers.js';
import { eachSpan, WORK, type Chart, type Spans } from './chart.js';
import type { Hit } from './hit.js';
import { loadAt } from './pools.js';

/** What the tooltip shows and a screen reader says. */
export interface Details {
  readonly title: string;
  readonly facts: readonly (readonly [string, string])[];
}

type Fact = readonly [string, string | false | null | undefined];

function details(title: string, facts: Fact[]): Details {
  return { title, facts: facts.filter((fact): fact is [string, string] => Boolean(fact[1])) };
}

export function detailsOf(chart: Chart, hit: Hit): Details | null {
  return hit.bar >= 0 ? ofBar(chart, hit) : ofRow(chart, hit);
}

export function spoken({ title, facts }: Details): string {
  return [title, ...facts.map((fact) => fact.join(' '))].join('. ');
}

function ofBar(chart: Chart, { bar, row, time }: Hit): Details {
  const { bars, report } = chart;
  const { clock } = report;
  const at = bars.operation[bar];
  const operation = report.operations[at];
  const job = report.jobs[bars.job[bar]];
  const title = `${job.name} · ${report.operationName(at)}`;
  const when: Fact[] = [
    ['Start', clock.moment(bars.start[bar])],
    ['End', clock.moment(bars.end[bar])],
    ['Takes', clock.duration(bars.end[bar] - bars.start[bar])],
  ];
  if (bars.kind[bar] !== WORK) {
    const crew = operation.uses.flatMap((use) => use.setup?.crew ?? []);
    return details(`Setup for ${title}`, [
      ...when,
      ['Family', report.family(at)],
      ['Crew', crew.map(report.useName).join(', ')],
    ]);
  }
  const quantity = operation.quantity ?? job.quantity;
  const speed = speedAt(chart, row, time);
  return details(title, [
    ['On', operation.uses.map(report.useName).join(', ')],
    ...when,
    ['Speed', speed !== 1 && percent(speed)],
    ['Batch', typeof operation.batch === 'number' && number(operation.batch + 1)],
    ['Quantity', quantity !== 1 && number(quantity)],
    ['Family', report.family(at)],
    ['Pinned', report.pinned[at] === 1 && 'Yes'],
    ['Job due', job.due !== null && clock.limit(job.due)],
    ['Job', job.due !== null && jobOutcome(report, job)],
  ]);
}

function speedAt(chart: Chart, row: number, time: number): number {
  return chart.rows[row].changes.find(({ from, to }) => from <= time && time < to)?.speed ?? 1;
}

function within(spans: Spans, time: number): boolean {
  let found = false;
  eachSpan(spans, time, time + 1e-9, () => (found = true));
  return found;
}

function ofRow(chart: Chart, { row: at, time }: Hit): Details | null {
  const { clock, resourceName } = chart.report;
  const row = chart.rows[at];
  const name = resourceName(row.resource);
  const down = row.downtime.find(([from, to]) => from <= time && time < to);
  if (down) {
    return details(`${name} is down`, [
      ['From', clock.moment(down[0])],
      ['To', clock.moment(down[1])],
    ]);
  }
  const speed = speedAt(chart, at, time);
  if (!row.load) return speed === 1 ? null : details(name, [['Speed', percent(speed)]]);
  const limit = row.changes.find(({ from, to }) => from <= time && time < to)?.capacity ?? row.capacity;
  return details(name, [
    ['At', clock.moment(time)],
    ['In use', number(loadAt(row.load, time)) + (limit === undefined ? '' : ` of ${number(limit)}`)],
    ['Peak', number(row.load.peak)],
    ['Closed', within(row.closed, time) && 'Yes'],
  ]);
}
