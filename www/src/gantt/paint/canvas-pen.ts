import { HATCH_GAP, type Pen, type TextStyle } from './pen.js';

const MEASURED_TEXTS = 20_000;

/** Draws on a canvas in CSS pixels, with every edge on a device pixel. */
export class CanvasPen implements Pen {
  private readonly context: CanvasRenderingContext2D;
  private ratio = 1;
  private family = 'sans-serif';
  // Setting a fill or a font parses it, which costs more than drawing a bar.
  private fill: string | CanvasPattern = '';
  private font = '';
  private readonly widths = new Map<string, number>();
  private readonly patterns = new Map<string, CanvasPattern | string>();

  constructor(private readonly canvas: HTMLCanvasElement) {
    const context = canvas.getContext('2d');
    if (!context) throw new Error('The browser has no memory left for drawing the chart.');
    this.context = context;
  }

  /** Clears the canvas for a frame of this size, at `ratio` device pixels to a CSS pixel. */
  begin(width: number, height: number, ratio: number, family: string): void {
    const { canvas, context } = this;
    const [columns, lines] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (canvas.width !== columns || canvas.height !== lines) [canvas.width, canvas.height] = [columns, lines];
    if (family !== this.family) this.widths.clear();
    if (ratio !== this.ratio) this.patterns.clear();
    [this.ratio, this.family, this.fill, this.font] = [ratio, family, '', ''];
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width, height);
    context.textBaseline = 'middle';
  }

  get alpha(): number {
    return this.context.globalAlpha;
  }

  set alpha(alpha: number) {
    this.context.globalAlpha = alpha;
  }

  rect(
    x: number,
    y: number,
    width: number,
    height: number,
    colour: string | CanvasPattern,
    radius = 0,
  ): void {
    const { context } = this;
    const [left, top] = [this.snap(x), this.snap(y)];
    const across = Math.max(this.snap(x + width) - left, 1 / this.ratio);
    const down = Math.max(this.snap(y + height) - top, 1 / this.ratio);
    this.use(colour);
    if (radius && across > 3 * radius) {
      context.beginPath();
      context.roundRect(left, top, across, down, radius);
      context.fill();
    } else {
      context.fillRect(left, top, across, down);
    }
  }

  outline(x: number, y: number, width: number, height: number, colour: string, weight: number): void {
    const { context } = this;
    context.strokeStyle = colour;
    context.lineWidth = weight;
    context.beginPath();
    context.roundRect(
      this.snap(x) + weight / 2,
      this.snap(y) + weight / 2,
      this.snap(width) - weight,
      this.snap(height) - weight,
      3,
    );
    context.stroke();
  }

  hatch(x: number, y: number, width: number, height: number, colour: string, crossed = false): void {
    const key = `${colour} ${crossed}`;
    let pattern = this.patterns.get(key);
    if (!pattern) this.patterns.set(key, (pattern = this.stripes(colour, crossed) ?? colour));
    this.rect(x, y, width, height, pattern);
  }

  polygon(points: readonly number[], colour: string): void {
    const { context } = this;
    this.use(colour);
    context.beginPath();
    for (let i = 0; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
    context.fill();
  }

  text(text: string, x: number, y: number, style: TextStyle): void {
    this.use(style.colour);
    this.write(style);
    this.context.textAlign = style.align ?? 'left';
    this.context.fillText(text, this.snap(x), this.snap(y + 0.5));
  }

  measure(text: string, style: TextStyle): number {
    const key = `${style.size}${style.bold ? 'b' : ' '}${text}`;
    let width = this.widths.get(key);
    if (width === undefined) {
      this.write(style);
      if (this.widths.size > MEASURED_TEXTS) this.widths.clear();
      this.widths.set(key, (width = this.context.measureText(text).width));
    }
    return width;
  }

  clip(x: number, y: number, width: number, height: number, draw: () => void): void {
    const { context } = this;
    context.save();
    context.beginPath();
    context.rect(this.snap(x), this.snap(y), this.snap(width), this.snap(height));
    context.clip();
    draw();
    context.restore();
    this.fill = this.font = '';
  }

  private snap(value: number): number {
    return Math.round(value * this.ratio) / this.ratio;
  }

  private use(fill: string | CanvasPattern): void {
    if (fill !== this.fill) this.context.fillStyle = this.fill = fill;
  }

  private write({ size, bold }: TextStyle): void {
    const font = `${bold ? 600 : 450} ${size}px ${this.family}`;
    if (font !== this.font) this.context.font = this.font = font;
  }

  private stripes(colour: string, crossed: boolean): CanvasPattern | null {
    const tile = document.createElement('canvas');
    const size = (tile.width = tile.height = Math.round(HATCH_GAP * this.ratio));
    const context = tile.getContext('2d');
    if (!context) return null;
    context.strokeStyle = colour;
    context.lineWidth = this.ratio * (crossed ? 0.8 : 1.5);
    for (const shift of [-size, 0, size]) {
      context.moveTo(shift - size, 2 * size);
      context.lineTo(shift + 2 * size, -size);
      if (!crossed) continue;
      context.moveTo(shift - size, -size);
      context.lineTo(shift + 2 * size, 2 * size);
    }
    context.stroke();
    const pattern = this.context.createPattern(tile, 'repeat');
    pattern?.setTransform(new DOMMatrix().scale(1 / this.ratio));
    return pattern;
  }
}
