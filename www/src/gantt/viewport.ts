import { firstWhere, type Chart, type Row } from './chart.js';
import { NO_FOLDS } from './folds.js';

const ROW_SHARE: Record<Row['kind'], number> = { unit: 1, load: 1.35, lane: 0.75 };
const [MIN_ROW, MAX_ROW] = [26, 52];
/** Room on both sides of a fitted plan, as a share of its length. */
const MARGIN = 0.012;
/** How far the user can pan, as a multiple of the plan's length, unless a due date lies further. */
const BEYOND = 1.25;
const SHORTEST_SECONDS = 10;

/** Which part of a chart is in view, and the mapping between it and pixels. */
export class Viewport {
  width = 0;
  height = 0;
  /** The width of the row labels. */
  left = 0;
  /** The height of the time axis. */
  top = 0;
  scroll = 0;
  /** True until the user zooms or pans: the view then follows the plan as it shrinks. */
  fitted = true;
  /** Whether the shop's closed time is drawn narrow. It takes effect at the next `arrange`. */
  folded = true;
  folds = NO_FOLDS;
  /** The view reaches at least to this time, so that two charts can share a scale. */
  until = 0;
  /** Where each row begins, and last where they all end. */
  tops = new Float64Array(1);
  /** The height of a unit's row, which rounding makes a pixel more for some. */
  private unit = MIN_ROW;
  // These are places on the folded axis.
  private low = 0;
  private high = 1;
  private end = 1;
  private limit = 1;
  private shortest = 0;

  /** Takes in a new chart or size. Rows grow to fill the height, within reason. */
  arrange(chart: Chart, width: number, height: number, labelWidth: number): void {
    const { rows, report } = chart;
    this.width = width;
    this.height = height;
    this.left = Math.round(Math.min(labelWidth, width * 0.3));
    this.top = (report.clock.zone ? 46 : 28) + (chart.byDue.length ? 10 : 0);
    const shares = rows.reduce((sum, row) => sum + ROW_SHARE[row.kind], 0);
    this.unit = Math.min(MAX_ROW, Math.max(MIN_ROW, (height - this.top) / shares));
    this.tops = new Float64Array(rows.length + 1);
    let share = 0;
    rows.forEach((row, at) => (this.tops[at + 1] = Math.round(this.unit * (share += ROW_SHARE[row.kind]))));

    const { from, to } = this;
    const folds = (this.folds = this.folded ? chart.folds : NO_FOLDS);
    this.end = folds.place(Math.max(report.end, this.until)) || 1;
    const lastDue = report.jobs[chart.byDue[chart.byDue.length - 1]]?.due ?? 0;
    this.limit = Math.max(
      this.end,
      folds.place(Math.min(report.covered, Math.max(report.end * BEYOND, lastDue))),
    );
    this.shortest = Math.min(this.end, SHORTEST_SECONDS / report.clock.unitSeconds);
    if (this.fitted) this.fit();
    else this.show(folds.place(from), folds.place(to));
  }

  get from(): number {
    return this.folds.time(this.low);
  }

  get to(): number {
    return this.folds.time(this.high);
  }

  /** Pixels a time unit, outside the folds. */
  get scale(): number {
    return Math.max(1, this.width - this.left) / (this.high - this.low);
  }

  get rowsHeight(): number {
    return this.tops[this.tops.length - 1];
  }

  x(time: number): number {
    return this.left + (this.folds.place(time) - this.low) * this.scale;
  }

  time(x: number): number {
    return this.folds.time(this.place(x));
  }

  y(row: number): number {
    return this.top + this.tops[row] - this.scroll;
  }

  /** The height that all rows of a kind have at least. */
  heightOf(kind: Row['kind']): number {
    return Math.floor(this.unit * ROW_SHARE[kind]);
  }

  /** The row at a height, or the number of rows when that is below them all. */
  row(y: number): number {
    return firstWhere(0, this.tops.length - 1, (row) => this.y(row + 1) > y);
  }

  visibleRows(): [number, number] {
    return [this.row(this.top), Math.min(this.row(this.height - 1) + 1, this.tops.length - 1)];
  }

  fit(): void {
    [this.low, this.high, this.fitted] = [-this.end * MARGIN, this.end * (1 + MARGIN), true];
  }

  /** Zooms in by `factor`, keeping still what lies under `x`. */
  zoom(factor: number, x = (this.left + this.width) / 2): void {
    const anchor = this.place(Math.max(x, this.left));
    const ratio = Math.max(1 / factor, this.shortest / (this.high - this.low));
    this.show(anchor - (anchor - this.low) * ratio, anchor + (this.high - anchor) * ratio);
  }

  /** How far through the plan a time lies, from 0 to 1. */
  share(time: number): number {
    return this.folds.place(time) / this.end;
  }

  centre(share: number): void {
    this.pan((share * this.end - (this.low + this.high) / 2) * this.scale);
  }

  pan(pixels: number): void {
    if (pixels) this.show(this.low + pixels / this.scale, this.high + pixels / this.scale);
  }

  /** Pans, and if need be zooms out, just enough to bring a span of time into view. */
  reveal(from: number, to: number): void {
    const [low, high] = [this.folds.place(from), this.folds.place(to)];
    if (low >= this.low && high <= this.high) return;
    const span = Math.max(this.high - this.low, (high - low) * 1.2);
    const start = low < this.low ? low - span * 0.08 : high + span * 0.08 - span;
    this.show(start, start + span);
  }

  private place(x: number): number {
    return this.low + (x - this.left) / this.scale;
  }

  private show(low: number, high: number): void {
    const span = Math.min(high - low, this.limit * (1 + 2 * MARGIN));
    const margin = span * MARGIN;
    this.low = Math.max(-margin, Math.min(low, this.limit + margin - span));
    this.high = this.low + span;
    this.fitted = false;
  }
}
