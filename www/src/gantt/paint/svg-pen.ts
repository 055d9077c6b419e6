import { CanvasPen } from './canvas-pen.js';
import { HATCH_GAP, type Pen, type TextStyle } from './pen.js';

const ANCHORS = { left: 'start', center: 'middle', right: 'end' };
/** What XML cannot hold, even escaped. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

type Attributes = Record<string, string | number | undefined>;

/** Pictures printed on one page must not share the ids of their patterns. */
let ids = 0;

function node(name: string, attributes: Attributes, parent?: Element): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    element.setAttribute(key, typeof value === 'number' ? String(Math.round(value * 100) / 100) : value);
  }
  parent?.append(element);
  return element;
}

/** Draws into an SVG element. It builds nodes, never markup, so a name cannot become a tag. */
export class SvgPen implements Pen {
  alpha = 1;
  readonly svg: SVGElement;
  private group: SVGElement;
  private readonly patterns = new Map<string, string>();
  private readonly ruler = new CanvasPen(document.createElement('canvas'));

  constructor(width: number, height: number, font: string) {
    this.svg = this.group = node('svg', {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': font,
    });
    this.ruler.begin(1, 1, 1, font);
  }

  rect(x: number, y: number, width: number, height: number, fill: string, radius = 0): void {
    this.add('rect', { x, y, width: Math.max(width, 0.5), height, fill, rx: radius || undefined });
  }

  outline(x: number, y: number, width: number, height: number, stroke: string, weight: number): void {
    const box = {
      x: x + weight / 2,
      y: y + weight / 2,
      width: Math.max(0, width - weight),
      height: height - weight,
    };
    this.add('rect', { ...box, rx: 3, fill: 'none', stroke, 'stroke-width': weight });
  }

  hatch(x: number, y: number, width: number, height: number, colour: string, crossed = false): void {
    const key = `${colour} ${crossed}`;
    let id = this.patterns.get(key);
    if (!id) {
      this.patterns.set(key, (id = `hatch${ids++}`));
      const size = HATCH_GAP / Math.SQRT2;
      const tile = {
        id,
        width: size,
        height: size,
        patternUnits: 'userSpaceOnUse',
        patternTransform: 'rotate(45)',
      };
      const pattern = node('pattern', tile, this.svg);
      node('rect', { width: crossed ? 0.8 : 1.5, height: size, fill: colour }, pattern);
      if (crossed) node('rect', { width: size, height: 0.8, fill: colour }, pattern);
    }
    this.rect(x, y, width, height, `url(#${id})`);
  }

  polygon(points: readonly number[], fill: string): void {
    this.add('polygon', { points: points.map((value) => value.toFixed(1)).join(' '), fill });
  }

  text(text: string, x: number, y: number, { colour, size, bold, align }: TextStyle): void {
    const font = {
      'font-size': size,
      'font-weight': bold ? 600 : undefined,
      'text-anchor': align && ANCHORS[align],
    };
    this.add('text', { x, y: y + size * 0.36, fill: colour, ...font }).textContent = text.replace(
      NOT_XML,
      '\uFFFD',
    );
  }

  measure(text: string, style: TextStyle): number {
    return this.ruler.measure(text, style);
  }

  clip(x: number, y: number, width: number, height: number, draw: () => void): void {
    const id = `clip${ids++}`;
    node('rect', { x, y, width, height }, node('clipPath', { id }, this.svg));
    const outer = this.group;
    this.group = node('g', { 'clip-path': `url(#${id})` }, outer);
    draw();
    this.group = outer;
  }

  private add(name: string, attributes: Attributes): SVGElement {
    return node(name, { ...attributes, opacity: this.alpha < 1 ? this.alpha : undefined }, this.group);
  }
}
