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

/** Ten hues of even lightness, in two tones. Neighbours are far apart, and none is the red of lateness. */
const JOBS_ON_LIGHT = [
  '#91bff2 #f1bc82 #80cdb0 #c8ade8 #d8c87d #72cadb #e6a4c2 #a2c88e #adb5f3 #eca88e',
  '#c1dcfb #ffe0c1 #b9e5d3 #e1d1f5 #f0e7bc #b2e3ed #f5ccde #cbe1bf #d0d7fc #f8cfbf',
].flatMap((line) => line.split(' '));
const JOBS_ON_DARK = [
  '#76a2d4 #d39f66 #63b094 #ab91cb #bbac61 #55adbe #c988a6 #87ab73 #9199d5 #ce8c73',
  '#a5bfdc #e1c3a3 #9ec7b6 #c3b5d7 #d2caa1 #97c5cf #d6b0c1 #afc4a4 #b4badd #d9b2a3',
].flatMap((line) => line.split(' '));

export function paletteOf(tokens: Tokens, dark: boolean, font: string): Palette {
  return {
    ...tokens,
    font,
    closed: dark ? 'rgba(0, 0, 0, 0.24)' : 'rgba(70, 85, 110, 0.075)',
    dense: dark ? '#6d86ab' : '#93aace',
    jobs: dark ? JOBS_ON_DARK : JOBS_ON_LIGHT,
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
