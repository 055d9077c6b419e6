import type { Progress } from '../solve/options.js';

const round = (value: number): string => String(Math.round(value * 100) / 100);

/** The levels of an objective in one line. */
export function levels(values: number[]): string {
  return values.map(round).join(' / ');
}

/** Rewrites the terminal's last line. */
export function showProgress({ elapsed, iterations, objective, current, bound }: Progress): void {
  const rate = Math.round(iterations / Math.max(elapsed, 0.001));
  const parts = [
    `${elapsed.toFixed(1)} s`,
    `best ${levels(objective)}`,
    ...(bound === null ? [] : [`bound ${round(bound)}`]),
    `current ${round(current[0])}`,
    `${rate.toLocaleString('en')} iterations/s`,
  ];
  // A line that wraps cannot be rewritten.
  process.stderr.write(`\r${parts.join('   ').slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
}

export function clearProgress(): void {
  process.stderr.write('\r\x1b[K');
}

export function showShare({ done }: { done: number }): void {
  process.stderr.write(`\r${Math.round(done * 100)}%\x1b[K`);
}
