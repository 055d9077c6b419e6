import type { Carry } from '../carry.js';
import type { Chart } from '../chart.js';
import type { Palette } from '../palette.js';
import type { Viewport } from '../viewport.js';
import type { Pen } from './pen.js';

/** What the user has asked to see in a chart. */
export interface Look {
  /** By operation, 1 for those that are lit, in place of the selected job. */
  readonly lit?: Uint8Array;
  /** The colour of an operation, if not its job's. */
  readonly colour?: (operation: number, palette: Palette) => string;
  /** Pairs of bars, the second of which waits for the first. */
  readonly links?: readonly (readonly [number, number])[];
  /** The operation that is selected. */
  readonly chosen?: number;
}

/** All that one frame is drawn from. */
export interface Scene extends Look {
  readonly carry?: Carry;
  readonly pen: Pen;
  readonly chart: Chart;
  readonly view: Viewport;
  readonly palette: Palette;
  /** The job that is lit, or -1. */
  readonly selected: number;
  /** The bar under the pointer or the keyboard's cursor, or -1. */
  readonly active: number;
}

/** Where a row's bars lie within it, leaving room below for the mark of late work. */
export function barBand({ view, chart }: Scene, row: number): [y: number, height: number] {
  const height = view.heightOf(chart.rows[row].kind);
  const inset = Math.max(3, Math.round(height * 0.16));
  return [view.y(row) + inset - 1, height - 2 * inset];
}

/** The pixels of a span, cut off just outside the view so that deep zoom stays exact. */
export function pixels(view: Viewport, from: number, to: number): [x: number, width: number] {
  const x = Math.max(view.x(from), view.left - 8);
  return [x, Math.min(view.x(to), view.width + 8) - x];
}

/** Joins spans that are less than a pixel apart, so a row costs no more shapes than it has pixels. */
export class Run {
  private from = 0;
  private to = -Infinity;

  constructor(private readonly draw: (x: number, width: number) => void) {}

  add(from: number, to: number): void {
    if (from > this.to + 1) {
      this.flush();
      this.from = from;
    }
    this.to = Math.max(this.to, to);
  }

  flush(): void {
    if (this.to > -Infinity) this.draw(this.from, Math.max(1, this.to - this.from));
    this.to = -Infinity;
  }
}
