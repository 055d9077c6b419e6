import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../define.js';
import { hidden } from '../views/styles/hidden.js';
import { Carry, type Mover } from './carry.js';
import { rowOfBar, WORK, type Chart } from './chart.js';
import { detailsOf, spoken } from './details.js';
import { listenForGestures, type Point } from './gestures.js';
import { hitAt, type Hit } from './hit.js';
import { KEY_HELP, moveCursor, steerView } from './keys.js';
import { overview, placeWindow } from './overview.js';
import { CanvasPen } from './paint/canvas-pen.js';
import { labelWidth } from './paint/labels.js';
import { paint } from './paint/paint.js';
import type { Look } from './paint/scene.js';
import { PAPER, paletteOf, TOKENS, type Tokens } from './palette.js';
import { ganttStyles } from './styles.js';
import { Viewport } from './viewport.js';

/** The Gantt chart. It fires `pick` with an operation's index or -1, and `pick-resource` with an id. */
export class Gantt extends LitElement {
  static override styles = [hidden, ganttStyles];
  static override properties = {
    chart: { attribute: false },
    selected: { attribute: false },
    folded: { attribute: false },
    look: { attribute: false },
    until: { attribute: false },
    hit: { state: true },
  };

  declare chart: Chart | undefined;
  /** The job that is lit, or -1. */
  declare selected: number;
  declare folded: boolean;
  declare look?: Look;
  declare until?: number;
  /** Without one, nothing can be moved. */
  mover?: Mover;
  private carry?: Carry;
  /** What the pointer or the keyboard's cursor is on. */
  declare private hit: Hit | null;

  readonly view = new Viewport();
  private palette = PAPER;
  private pen?: CanvasPen;
  private frame = 0;
  private arranged?: Chart;
  /** Where the mouse rests, so that the details follow the plan as it changes under it. */
  private pointer: Point | null = null;
  private readonly sizes = new ResizeObserver(() => this.restyle());

  constructor() {
    super();
    this.selected = -1;
    this.folded = true;
    this.hit = null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.isConnected && this.sizes.observe(this.find('.scroller')));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
  }

  zoom(factor: number, x?: number): void {
    this.view.zoom(factor, x);
    this.moved();
  }

  fit(): void {
    this.view.fit();
    this.moved();
  }

  /** Brings a job's work into view. */
  revealJob(index: number): void {
    const job = this.chart?.report.jobs[index];
    const bar = this.chart?.bars.job.indexOf(index) ?? -1;
    if (!this.chart || !job || bar < 0) return;
    this.arrange();
    this.reveal(rowOfBar(this.chart.bars, bar), job.start, job.end);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('chart') && !changed.has('folded')) return;
    this.view.folded = this.folded;
    this.view.until = this.until ?? 0;
    const [before, cursor] = [changed.get('chart'), this.pointer ? -1 : (this.hit?.bar ?? -1)];
    this.hit = null;
    this.arrange();
    this.hover(this.pointer);
    // The keyboard's cursor stays on its operation when the plan changes.
    if (before && cursor >= 0 && this.chart && this.shadowRoot?.activeElement?.matches(':focus-visible')) {
      const { report, bars } = this.chart;
      const at = report.find(before.report.work(before.bars.operation[cursor]));
      this.point(bars.operation.findIndex((operation, bar) => operation === at && bars.kind[bar] === WORK));
    }
  }

  protected override render(): TemplateResult {
    const details = this.chart && this.hit && !this.carry && detailsOf(this.chart, this.hit);
    return html`
      <div
        class="scroller"
        tabindex="0"
        role="application"
        aria-label="Gantt chart"
        aria-describedby="help"
        @scroll=${this.scrolled}
        @keydown=${this.press}
        @blur=${this.left}
      >
        <div class="rows"><canvas class=${this.hit && this.hit.bar >= 0 ? 'over' : ''}></canvas></div>
      </div>
      <div class="ring"></div>
      ${this.chart ? overview(this.chart, this.view, () => this.moved()) : nothing}
      ${
        details
          ? html`<div class="tooltip" aria-hidden="true">
              <strong>${details.title}</strong>
              <dl>
                ${details.facts.map(
                  ([name, value]) =>
                    html`<dt>${name}</dt>
                      <dd>${value}</dd>`,
                )}
              </dl>
            </div>`
          : nothing
      }
      <p id="help" class="hidden">${KEY_HELP}</p>
      <p class="hidden" aria-live="polite">
        ${this.carry?.words ?? (details && !this.pointer ? spoken(details) : '')}
      </p>
      <div class="probes" @transitionend=${this.restyle}>
        ${TOKENS.map((token) => html`<span .style=${`color: var(--_${token})`}></span>`)}
      </div>
    `;
  }

  protected override firstUpdated(): void {
    const canvas = this.find<HTMLCanvasElement>('canvas');
    this.pen = new CanvasPen(canvas);
    const pan = (dx: number): void => {
      this.view.pan(dx);
      this.moved();
    };
    listenForGestures(canvas, {
      hover: (point) => this.hover(point),
      tap: (point) => {
        this.hit = this.hitAt(point);
        const onLabel = point.x < this.view.left && point.y > this.view.top;
        const detail = onLabel && this.chart?.rows[this.view.row(point.y)]?.resource;
        if (detail) this.dispatchEvent(new CustomEvent('pick-resource', { detail }));
        else this.pick(this.hit?.bar ?? -1);
      },
      grips: (point) => this.gripAt(point) >= 0,
      drag: (point) => {
        let [gone, y] = [0, point.y];
        const carry = this.lift(this.gripAt(point));
        return (dx, dy) => {
          if (carry) {
            const beyond = (y += dy) - Math.max(this.view.top, Math.min(y, this.view.height));
            this.find('.scroller').scrollTop += beyond / 2;
            carry.follow((gone += dx), y);
            return this.redraw();
          }
          if (!point.touch) this.find('.scroller').scrollTop -= dy;
          pan(-dx);
        };
      },
      release: (completed) => this.putDown(completed),
      pan,
      zoom: (factor, x) => this.zoom(factor, x),
      wheelZooms: ({ y }) => y < this.view.top,
    });
  }

  protected override updated(): void {
    this.placeTooltip();
    this.redraw();
  }

  private find<T extends HTMLElement>(selector: string): T {
    return this.renderRoot.querySelector(selector) as T;
  }

  private restyle(): void {
    const probes = this.find('.probes').children;
    const tokens = Object.fromEntries(TOKENS.map((token, at) => [token, getComputedStyle(probes[at]).color]));
    const { colorScheme, fontFamily } = getComputedStyle(this);
    this.palette = paletteOf(tokens as Tokens, colorScheme === 'dark', fontFamily);
    this.arrange();
    this.requestUpdate();
    // At once: a resized canvas is blank until it is drawn.
    this.draw();
  }

  private arrange(): void {
    const { chart, view, pen } = this;
    if (!chart || !pen) return;
    const { clientWidth: width, clientHeight: height } = this.find('.scroller');
    if (!width || !height) return;
    pen.begin(width, height, devicePixelRatio, this.palette.font);
    view.arrange(chart, width, height, labelWidth(pen, chart));
    this.arranged = chart;
    this.find('.rows').style.height = `${Math.max(height, view.top + view.rowsHeight)}px`;
    Object.assign(this.find('canvas').style, { width: `${width}px`, height: `${height}px` });
    this.redraw();
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const { chart, view, pen, palette, selected } = this;
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    // A hidden chart has not been arranged for the plan that it now has.
    if (!chart || !pen || chart !== this.arranged) return;
    pen.begin(view.width, view.height, devicePixelRatio, palette.font);
    paint({
      ...this.look,
      pen,
      chart,
      view,
      palette,
      selected,
      active: this.hit?.bar ?? -1,
      carry: this.carry,
    });
    const strip = this.find('.overview') as HTMLElement | null;
    if (strip) placeWindow(strip, view);
  }

  private moved(): void {
    this.hit = this.pointer = null;
    this.redraw();
  }

  private scrolled(): void {
    const { scrollTop } = this.find('.scroller');
    if (scrollTop === this.view.scroll) return;
    this.view.scroll = scrollTop;
    this.moved();
  }

  private hitAt({ x, y, touch }: Point): Hit | null {
    return this.chart ? hitAt(this.chart, this.view, x, y, touch ? 12 : 2) : null;
  }

  private hover(point: Point | null): void {
    if (point || this.pointer) this.hit = point && this.hitAt(point);
    this.pointer = point;
  }

  /** The bar that a drag from here would move. A finger moves only what is selected, so that it can still scroll. */
  private gripAt(point: Point): number {
    const [bar, bars] = [this.hitAt(point)?.bar ?? -1, this.chart?.bars];
    return this.mover &&
      bars?.kind[bar] === WORK &&
      (!point.touch || bars.operation[bar] === this.look?.chosen)
      ? bar
      : -1;
  }

  private lift(bar: number): Carry | undefined {
    const { chart, view, mover } = this;
    this.carry =
      chart && mover && bar >= 0 ? new Carry(chart, bar, view, mover, () => this.redraw()) : undefined;
    this.requestUpdate();
    return this.carry;
  }

  private putDown(drops: boolean): void {
    if (drops) this.carry?.drop();
    this.lift(-1);
  }

  private left(): void {
    this.hit = null;
    this.putDown(false);
  }

  private point(bar: number): void {
    const bars = this.chart?.bars;
    if (!bars || bar < 0) return;
    const [row, start, end] = [rowOfBar(bars, bar), bars.start[bar], bars.end[bar]];
    this.reveal(row, start, end);
    this.hit = { bar, row, time: (start + end) / 2 };
  }

  private pick(bar: number): void {
    this.dispatchEvent(new CustomEvent('pick', { detail: this.chart?.bars.operation[bar] ?? -1 }));
  }

  private press(event: KeyboardEvent): void {
    const { chart, view, hit } = this;
    if (!chart || event.ctrlKey || event.metaKey || event.altKey) return;
    const bar = hit?.bar ?? -1;
    const { carry } = this;
    if (carry && event.key !== 'Tab') {
      carry.press(event);
      this.reveal(carry.row, carry.start, carry.start + carry.length);
      this.hit = hit && { ...hit };
      if (['Enter', ' ', 'Escape'].includes(event.key)) this.putDown(event.key !== 'Escape');
    } else if (event.key.toLowerCase() === 'm') {
      this.lift(bar);
    } else if (steerView(view, event, hit ? view.x(hit.time) : undefined)) {
      this.requestUpdate();
    } else if (event.key === 'Enter' || event.key === ' ') {
      this.pick(bar);
    } else if (event.key === 'Escape') {
      this.hit = null;
      this.pick(-1);
    } else {
      const next = moveCursor(chart, view, bar, event.key);
      if (next === undefined || next < 0) return;
      this.point(next);
    }
    event.preventDefault();
  }

  private reveal(row: number, from: number, to: number): void {
    const { view } = this;
    const scroller = this.find('.scroller');
    view.reveal(from, to);
    scroller.scrollTop = Math.min(
      view.tops[row],
      Math.max(view.scroll, view.tops[row + 1] + view.top - view.height),
    );
    view.scroll = scroller.scrollTop;
    this.moved();
  }

  /** Below the row where there is room, else above it, and never outside the chart. */
  private placeTooltip(): void {
    const { hit, view } = this;
    const tooltip = this.find('.tooltip') as HTMLElement | null;
    if (!tooltip || !hit) return;
    const { offsetWidth: width, offsetHeight: height } = tooltip;
    const [below, above] = [view.y(hit.row + 1) + 4, view.y(hit.row) - height - 6];
    const fits = below + height <= view.height || above >= 0;
    const x = view.x(hit.time);
    const left = fits ? x - 24 : x + 24 + width < view.width ? x + 24 : x - width - 24;
    const top = below + height <= view.height ? below : fits ? above : view.height - height;
    tooltip.style.left = `${Math.max(0, Math.min(left, view.width - width - 4))}px`;
    tooltip.style.top = `${Math.max(0, top)}px`;
  }
}

define('shopwright-gantt', Gantt);
