import type { Move, Place, Work } from 'shopwright';
import { barsBetween, rowOfBar, type Chart, type Row } from './chart.js';
import type { Viewport } from './viewport.js';

/** What a chart needs to let work be moved. */
export interface Mover {
  places(what: Move): Promise<Place[]>;
  drop(what: Move): void;
}

/** In pixels: how near an edge draws the outline to it, and the least step of the grid. */
const [PULL, FINEST] = [8, 3];
const DATED_STEPS = [1, 60, 300, 900, 3600];

function placeOf({ resource, kind, unit }: Row): Place | undefined {
  return resource ? { resource, ...(kind === 'unit' && { unit }) } : undefined;
}

/** An operation that has been picked up, and where it would land. */
export class Carry {
  row: number;
  start: number;
  readonly length: number;
  /** The rows that can take it, once that is known. */
  allowed?: Set<number>;
  private readonly what: Move;
  private readonly origin: { row: number; start: number };

  constructor(
    private readonly chart: Chart,
    private readonly bar: number,
    private readonly view: Viewport,
    private readonly mover: Mover,
    updated: () => void,
  ) {
    const { bars, rows, report } = chart;
    [this.row, this.start, this.length] = [
      rowOfBar(bars, bar),
      bars.start[bar],
      bars.end[bar] - bars.start[bar],
    ];
    this.origin = { row: this.row, start: this.start };
    this.what = { ...(report.work(bars.operation[bar]) as Work), insteadOf: placeOf(rows[this.row]) };
    void mover.places(this.what).then((places) => {
      const takes = (row: Row): boolean =>
        places.some(({ resource, unit }) => resource === row.resource && (unit ?? row.unit) === row.unit);
      const isOwn = (at: number): boolean =>
        at === this.origin.row && (places.length > 0 || !report.operations[bars.operation[bar]].uses.length);
      this.allowed = new Set([...rows.keys()].filter((at) => takes(rows[at]) || isOwn(at)));
      updated();
    });
  }

  get isRefused(): boolean {
    return this.allowed?.has(this.row) === false;
  }

  /** For a screen reader. */
  get words(): string {
    const { report, rows } = this.chart;
    const place = placeOf(rows[this.row]);
    return `Moving to ${report.clock.moment(this.start)}${place ? ` on ${report.useName(place)}` : ''}. Enter drops, Escape cancels.`;
  }

  /** Follows a pointer that has gone `dx` pixels, and is at the height `y`. */
  follow(dx: number, y: number): void {
    const { chart, view, origin } = this;
    if (chart.by === 'resource') this.row = Math.min(view.row(Math.max(y, view.top)), chart.rows.length - 1);
    const x = view.x(origin.start) + dx;
    const [first, last] = barsBetween(chart.bars, this.row, view.time(x - PULL), view.time(x + PULL));
    const edges = [origin.start];
    for (let at = first; at < last; at++)
      if (at !== this.bar) edges.push(chart.bars.end[at], chart.bars.start[at]);
    const step = this.step(FINEST);
    this.start =
      edges.find((edge) => Math.abs(view.x(edge) - x) <= PULL) ??
      Math.max(0, Math.round(view.time(x) / step) * step);
  }

  /** Moves it for an arrow key; further with Shift. */
  press({ key, shiftKey }: KeyboardEvent): void {
    const way = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const step = this.step(FINEST * 4);
      const time = this.view.time(
        this.view.x(this.start) + way * step * this.view.scale * (shiftKey ? 8 : 1),
      );
      this.start = Math.max(0, Math.round(time / step) * step);
    } else if (key === 'ArrowUp' || key === 'ArrowDown') {
      const beyond = [...(this.allowed ?? [])].filter((row) => (row - this.row) * way > 0);
      this.row = beyond.at(way > 0 ? 0 : -1) ?? this.row;
    }
  }

  drop(): void {
    const { row, start, origin } = this;
    if (row === origin.row && start === origin.start) return;
    this.mover.drop({
      ...this.what,
      start,
      to: row === origin.row ? undefined : placeOf(this.chart.rows[row]),
    });
  }

  /** A round length of time that is at least so many pixels wide. */
  private step(pixels: number): number {
    const { zone, unitSeconds } = this.chart.report.clock;
    const least = pixels / this.view.scale;
    if (!zone) return Math.max(1, 10 ** Math.ceil(Math.log10(least)) / 2);
    return (
      (DATED_STEPS.find((seconds) => seconds >= least * unitSeconds) ??
        Math.ceil((least * unitSeconds) / 3600) * 3600) / unitSeconds
    );
  }
}
