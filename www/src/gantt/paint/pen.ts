export interface TextStyle {
  readonly colour: string;
  readonly size: number;
  readonly bold?: boolean;
  readonly align?: 'left' | 'center' | 'right';
}

/** What the chart is drawn with, so that the screen, pictures and paper share one painter. */
export interface Pen {
  alpha: number;
  rect(x: number, y: number, width: number, height: number, colour: string, radius?: number): void;
  outline(x: number, y: number, width: number, height: number, colour: string, weight: number): void;
  /** Diagonal stripes; `crossed` adds the other diagonal. */
  hatch(x: number, y: number, width: number, height: number, colour: string, crossed?: boolean): void;
  /** A filled shape, from flat `x, y` pairs. */
  polygon(points: readonly number[], colour: string): void;
  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  measure(text: string, style: TextStyle): number;
  clip(x: number, y: number, width: number, height: number, draw: () => void): void;
}

export const HATCH_GAP = 6;

/** As much of `text` as fits in `width`, cut with an ellipsis. */
export function shorten(pen: Pen, text: string, style: TextStyle, width: number): string {
  const full = pen.measure(text, style);
  if (full <= width) return text;
  const letters = [...text];
  for (let keep = Math.floor((letters.length * width) / full); keep > 0; keep--) {
    const cut = `${letters.slice(0, keep).join('').trimEnd()}…`;
    if (pen.measure(cut, style) <= width) return cut;
  }
  return '';
}
