import { firstWhere, type Chart, type Row } from './chart.js';

const ROW_SHARE: Record<Row['kind'], number> = { unit: 1, load: 1.35, lane: 0.75 };
const [MIN_ROW, MAX_ROW] = [26, 52];
/** Room on both sides of a fitted plan, as a share of its length. */
const MARGIN = 0.012;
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
  from = 0;
  to = 1;
  /** True until the user zooms or pans: the view then follows the plan as it shrinks. */
  fitted = true;
  /** Where each row begins, and last where they all end. */
  tops = new Float64Array(1);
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
    const unit = Math.min(MAX_ROW, Math.max(MIN_ROW, (height - this.top - 1) / shares));
    this.tops = new Float64Array(rows.length + 1);
    rows.forEach((row, at) => (this.tops[at + 1] = this.tops[at] + Math.floor(unit * ROW_SHARE[row.kind])));

    this.end = report.end || 1;
    this.limit = Math.max(this.end, report.covered);
    this.shortest = Math.min(this.end, SHORTEST_SECONDS / report.clock.unitSeconds);
    if (this.fitted) this.fit();
    else this.show(this.from, this.to);
  }

  /** Pixels a time unit. */
  get scale(): number {
    return Math.max(1, this.width - this.left) / (this.to - this.from);
  }

  get rowsHeight(): number {
    return this.tops[this.tops.length - 1];
  }

  x(time: number): number {
    return this.left + (time - this.from) * this.scale;
  }

  time(x: number): number {
    return this.from + (x - this.left) / this.scale;
  }

  y(row: number): number {
    return this.top + this.tops[row] - this.scroll;
  }

  /** The row at a height, or the number of rows when that is below them all. */
  row(y: number): number {
    return firstWhere(0, this.tops.length - 1, (row) => this.y(row + 1) > y);
  }

  visibleRows(): [number, number] {
    return [this.row(this.top), Math.min(this.row(this.height) + 1, this.tops.length - 1)];
  }

  fit(): void {
    this.from = -this.end * MARGIN;
    this.to = this.end * (1 + MARGIN);
    this.fitted = true;
  }

  /** Zooms in by `factor`, keeping still what lies under `x`. */
  zoom(factor: number, x = (this.left + this.width) / 2): void {
    const anchor = this.time(Math.max(x, this.left));
    const ratio = Math.max(1 / factor, this.shortest / (this.to - this.from));
    this.show(anchor - (anchor - this.from) * ratio, anchor + (this.to - anchor) * ratio);
  }

  pan(pixels: number): void {
    if (pixels) this.show(this.from + pixels / this.scale, this.to + pixels / this.scale);
  }

  /** Pans, and if need be zooms out, just enough to bring a span into view. */
  reveal(from: number, to: number): void {
    if (from >= this.from && to <= this.to) return;
    const span = Math.max(this.to - this.from, (to - from) * 1.2);
    const start = from < this.from ? from - span * 0.08 : to + span * 0.08 - span;
    this.show(start, start + span);
  }

  show(from: number, to: number): void {
    const span = Math.min(to - from, this.limit * (1 + 2 * MARGIN));
    const margin = Math.max(span * MARGIN, Math.min(span, this.end) * MARGIN);
    this.from = Math.max(-margin, Math.min(from, this.limit + margin - span));
    this.to = this.from + span;
    this.fitted = false;
  }
}
