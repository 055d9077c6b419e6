import { css, html, nothing, type TemplateResult } from 'lit';
import { keyOf } from '../board/lens.js';
import { define } from '../define.js';
import type { Chart } from '../gantt/chart.js';
import { layOut } from '../gantt/layout.js';
import type { Look } from '../gantt/paint/scene.js';
import { jobColour } from '../gantt/palette.js';
import { boxedTable, figuresBeside } from '../panels/comparison.js';
import { Panel } from '../panels/panel.js';
import { remembered } from '../state/remembered.js';
import type { JobLine, Report } from '../state/report.js';
import { count } from '../text/numbers.js';
import { moments, words } from '../views/listings.js';
import type { Listing } from '../views/table.js';

const MOST_NAMED = 12;

const styles = css`
  .page {
    gap: 14px;
  }
  .charts {
    gap: 12px;
  }
  shopwright-gantt {
    max-height: 560px;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: 8px;
  }
`;

interface Comparison {
  readonly sides: { name: string; report: Report; chart: Chart; look: Look }[];
  readonly moved: Listing;
  readonly sentences: string[];
}

function named(lead: string, jobs: JobLine[]): string[] {
  const more = jobs.length > MOST_NAMED ? `, and ${jobs.length - MOST_NAMED} more` : '';
  return jobs.length
    ? [
        `${lead}: ${jobs
          .slice(0, MOST_NAMED)
          .map(({ name }) => name)
          .join(', ')}${more}.`,
      ]
    : [];
}

function compare(before: Report, after: Report): Comparison {
  const was = new Map(before.operations.map((operation, at) => [keyOf(operation), at]));
  const earlier = after.operations.map((operation) => was.get(keyOf(operation)) ?? -1);
  const on = (report: Report, at: number): string =>
    report.operations[at].uses.map(report.useName).join(', ');
  const shift = (row: number): number => after.operations[row].start - before.operations[earlier[row]].start;
  const rows = [...earlier.keys()].filter(
    (row) => earlier[row] >= 0 && (shift(row) !== 0 || on(after, row) !== on(before, earlier[row])),
  );
  const [old, current] = [before, after].map(({ jobs }) => new Map(jobs.map((job) => [job.id, job])));
  const turned = (from: boolean): JobLine[] =>
    after.jobs.filter(
      ({ id, state }) => state === (from ? 'planned' : 'late') && (old.get(id)?.state === 'late') === from,
    );
  const late = named('Now late', turned(false));
  // A job keeps its colour, although another may have left the list.
  const colour: Look['colour'] = (at, palette) =>
    jobColour(palette, current.get(before.operations[at].job)?.index ?? before.jobOf[at]);
  return {
    sides: [
      { name: 'Before', report: before, chart: layOut(before), look: { colour } },
      { name: 'After', report: after, chart: layOut(after), look: {} },
    ],
    sentences: [
      `${count(rows.length, 'operation')} moved.`,
      ...(late.length ? late : ['No job became late.']),
      ...named('No longer late', turned(true)),
      ...named(
        'Added',
        after.jobs.filter(({ id }) => !old.has(id)),
      ),
      ...named(
        'Removed',
        before.jobs.filter(({ id }) => !current.has(id)),
      ),
    ],
    moved: {
      label: 'Operations that moved',
      rows,
      sorted: 'Starts',
      columns: [
        words('Operation', (row) => after.title(row)),
        moments(after, 'Starts', (row) => after.operations[row].start),
        {
          title: 'Shift',
          key: shift,
          falling: true,
          text: (row) =>
            shift(row)
              ? `${after.clock.duration(Math.abs(shift(row)))} ${shift(row) > 0 ? 'later' : 'earlier'}`
              : '–',
        },
        words('Was on', (row) => on(before, earlier[row])),
        words('Now on', (row) => on(after, row)),
      ],
    },
  };
}

/** The plans before and after a replan, side by side. */
class Changes extends Panel {
  static override styles = [Panel.styles, styles];
  private readonly compare = remembered(compare);

  protected override render(): TemplateResult | typeof nothing {
    const { session } = this;
    const [before, after] = [session.state?.replanned, session.report];
    if (!before || !after) return nothing;
    const { sides, moved, sentences } = this.compare(before, after);
    return html`<div class="page">
      <p class="note">${sentences.join(' ')}</p>
      <div class="columns charts">
        ${sides.map(
          ({ name, report, chart, look }) =>
            html`<div class="stack">
              <h3>${name}</h3>
              <shopwright-gantt
                .style=${`height: ${90 + 26 * Math.max(...sides.map((side) => side.chart.rows.length))}px`}
                .until=${Math.max(before.end, after.end)}
                .chart=${chart}
                .look=${look}
                .selected=${report.jobs.findIndex(({ id }) => id === session.selection?.job)}
                @pick=${({ detail }: CustomEvent<number>) => session.select(report.work(detail))}
              ></shopwright-gantt>
            </div>`,
        )}
      </div>
      ${figuresBeside(sides)}
      ${moved.rows.length ? boxedTable(moved, after.find(session.selection), (row) => session.select(after.work(row))) : nothing}
    </div>`;
  }
}

define('shopwright-changes', Changes);
