import { WORK, type Chart } from '../gantt/chart.js';
import { layOut } from '../gantt/layout.js';
import type { Look } from '../gantt/paint/scene.js';
import { jobColour } from '../gantt/palette.js';
import type { Work } from '../state/focus.js';
import { remembered } from '../state/remembered.js';
import type { Report } from '../state/report.js';
import type { Session } from '../state/session.js';

/** How the user has asked to see the plan. */
export interface Choices {
  readonly by: Chart['by'];
  readonly colour: 'job' | 'family' | 'lateness';
  readonly show: 'all' | 'late' | 'pinned';
  readonly query: string;
  readonly folded: boolean;
}

const MOST_LINKED = 300;
const [LATE, ON_TIME] = ['#f2948c', '#80cdb0'];

export const keyOf = ({ job, op, batch = 0 }: Work): string => JSON.stringify([job, op, batch]);

function matching(report: Report, show: Choices['show'], query: string): Uint8Array | undefined {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (show === 'all' && words.length === 0) return undefined;
  return Uint8Array.from(report.operations, ({ job, uses }, at) => {
    if (
      show === 'late'
        ? report.jobs[report.jobOf[at]].state !== 'late'
        : show === 'pinned' && !report.pinned[at]
    )
      return 0;
    const text = words.length
      ? [job, report.title(at), report.family(at), ...uses.map(report.useName)].join(' ').toLowerCase()
      : '';
    return Number(words.every((word) => text.includes(word)));
  });
}

function colouring(report: Report, by: Choices['colour']): Look['colour'] {
  if (by === 'job') return undefined;
  if (by === 'lateness') {
    return (at, palette) => {
      const { state, due } = report.jobs[report.jobOf[at]];
      return state === 'late' ? LATE : due === null ? palette.dense : ON_TIME;
    };
  }
  const families = report.operations.map((_, at) => report.family(at));
  const numbers = new Map([...new Set(families)].sort().map((family, at) => [family, at]));
  return (at, palette) =>
    families[at] === undefined ? palette.dense : jobColour(palette, numbers.get(families[at]) ?? 0);
}

/** The links into a job's operations, as pairs of bars. */
function linksOf({ report, bars }: Chart, index: number): [number, number][] {
  const own = index < 0 ? [] : report.operationsOf(index);
  if (own.length === 0 || own.length > MOST_LINKED) return [];
  const job = report.problem.jobs[index];
  const barOf = (at: number): number => {
    let bar = at < 0 ? -1 : bars.operation.indexOf(at);
    while (bar >= 0 && bars.kind[bar] !== WORK) bar = bars.operation.indexOf(at, bar + 1);
    return bar;
  };
  const pairs = own.flatMap((at) => {
    const { op, batch } = report.operations[at];
    const step = job.operations.findIndex(({ id }) => id === op);
    const links = job.operations[step].after ?? (step > 0 ? [job.operations[step - 1].id] : []);
    return links
      .map((link) => (typeof link === 'string' ? { op: link } : link))
      .map(({ op, job: other = job.id }: { op: string; job?: string }) => [
        other === job.id
          ? (own.find(
              (each) => report.operations[each].op === op && report.operations[each].batch === batch,
            ) ?? -1)
          : report.find({ job: other, op }),
        at,
      ]);
  });
  for (const id of job.after ?? [])
    pairs.push([report.operationsOf(report.jobs.findIndex((other) => other.id === id)).at(-1) ?? -1, own[0]]);
  return pairs
    .map(([from, to]): [number, number] => [barOf(from), barOf(to)])
    .filter((pair) => !pair.includes(-1));
}

function among(report: Report, work: readonly Work[] | undefined): Uint8Array | undefined {
  const keys = work && new Set(work.map(keyOf));
  return keys && Uint8Array.from(report.operations, (operation) => Number(keys.has(keyOf(operation))));
}

/** Turns the plan, the choices and the selection into what the chart draws. */
export class Lens {
  private readonly matching = remembered(matching);
  private readonly layOut = remembered(layOut);
  private readonly colouring = remembered(colouring);
  private readonly linksOf = remembered(linksOf);
  private readonly among = remembered(among);
  private readonly find = remembered((report: Report, work?: Partial<Work>) => report.find(work));
  private readonly look = remembered(
    (lit: Look['lit'], colour: Look['colour'], links: Look['links'], chosen: number): Look => ({
      lit,
      colour,
      links,
      chosen,
    }),
  );

  focus(
    report: Report,
    { selection, highlighted }: Session,
    selected: number,
    { by, colour, show, query }: Choices,
  ): { chart: Chart; look: Look; matches?: Uint8Array } {
    const matches = this.matching(report, show, query);
    const chart = this.layOut(report, by, matches);
    const lit = this.among(report, highlighted?.operations) ?? (selected < 0 ? matches : undefined);
    const look = this.look(
      lit,
      this.colouring(report, colour),
      this.linksOf(chart, highlighted ? -1 : selected),
      this.find(report, selection),
    );
    return { chart, look, matches };
  }
}
