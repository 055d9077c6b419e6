/** The colours that come from the element's CSS properties, as `--_name`. */
export const TOKENS = ['surface', 'sunken', 'line', 'text', 'muted', 'accent', 'danger', 'warn'] as const;

export type Tokens = Record<(typeof TOKENS)[number], string>;

export interface Palette extends Tokens {
  readonly font: string;
  /** Closed time, laid over whatever the surface is. */
  readonly closed: string;
  /** Bars too thin to tell apart. */
  readonly dense: string;
  readonly jobs: readonly string[];
  /** Labels on bars. */
  readonly ink: string;
}

/** Neighbours are far apart on the wheel, and none is the red that marks lateness. */
const HUES = [212, 36, 160, 268, 52, 190, 318, 96, 234, 20, 138, 292];

function jobColours(dark: boolean): string[] {
  const tones = dark
    ? [
        [48, 62],
        [30, 50],
      ]
    : [
        [68, 76],
        [42, 66],
      ];
  return tones.flatMap(([saturation, lightness]) =>
    HUES.map((hue) => {
      // Yellows and greens look brighter than blues of the same lightness.
      const bright = hue > 40 && hue < 200;
      return `hsl(${hue}, ${saturation - (bright ? 16 : 0)}%, ${lightness + (bright ? -6 : 3)}%)`;
    }),
  );
}

export function paletteOf(tokens: Tokens, dark: boolean, font: string): Palette {
  return {
    ...tokens,
    font,
    closed: dark ? 'rgba(0, 0, 0, 0.3)' : 'rgba(70, 85, 110, 0.075)',
    dense: dark ? '#6d86ab' : '#93aace',
    jobs: jobColours(dark),
    ink: '#10161f',
  };
}

export function jobColour(palette: Palette, job: number): string {
  return palette.jobs[job % palette.jobs.length];
}

/** For pictures and paper, whatever the theme on screen. */
export const PAPER = paletteOf(
  {
    surface: '#ffffff',
    sunken: '#f5f6f8',
    line: '#dfe3e9',
    text: '#1a2230',
    muted: '#5a6577',
    accent: '#2456d6',
    danger: '#c22f2f',
    warn: '#935a00',
  },
  false,
  'Inter, system-ui, Arial, sans-serif',
);
