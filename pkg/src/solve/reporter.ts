import type { Json } from '../json/cut.js';
import { decode } from '../json/decode.js';
import { beats, type Score, type Standing } from '../protocol.js';
import type { Solution } from '../types/views.js';
import type { Progress } from './options.js';

const PROGRESS_MS = 90;
/** The pause after a schedule is handed over: this long, and a millisecond more for so many bytes. */
const SCHEDULE_MS = 200;
const BYTES_PER_MS = 2500;

/** Calls `onProgress` at a steady rate, and decides when a new best schedule is worth building. */
export class Reporter {
  private standing?: Standing;
  private reportedAt = -Infinity;
  private handed?: { score: Score; at: number; pause: number };
  private waiting = false;
  private paused = false;

  constructor(
    private readonly onProgress: (progress: Progress) => void,
    private readonly calledAt: number,
    private readonly withSchedules: boolean,
  ) {}

  update(standing: Standing): void {
    this.standing = standing;
    // The first report waits for the first schedule.
    if (this.withSchedules && !this.handed) return;
    if (performance.now() - this.reportedAt >= PROGRESS_MS) this.report();
  }

  /** When true, the caller must get the leader's schedule and pass it to `handOver`. */
  asksForSchedule(deadline: number): boolean {
    const { standing, handed } = this;
    if (!this.withSchedules || this.waiting || !standing) return false;
    if (handed) {
      const isDue = performance.now() - handed.at >= handed.pause && beats(standing.best, handed.score);
      // Close to the limit, building this one would only delay the last.
      if (!isDue || deadline - Date.now() < handed.pause / 4) return false;
    }
    this.waiting = true;
    return true;
  }

  async handOver(json: Json, score: Score): Promise<void> {
    const schedule = await decode<Solution>(json);
    if (this.paused) return;
    if (beats(score, this.standing!.best)) this.standing = { ...this.standing!, best: score };
    this.report(schedule);
    this.handed = { score, at: performance.now(), pause: SCHEDULE_MS + json.bytes.length / BYTES_PER_MS };
    this.waiting = false;
  }

  /** The search is over: a schedule that is still on its way is out of date. */
  pause(): void {
    this.paused = true;
  }

  /** The last report, which carries the result unless an equal schedule was handed over before. */
  close(schedule: Solution): void {
    this.report(!this.handed || beats(this.standing!.best, this.handed.score) ? schedule : undefined);
  }

  private report(schedule?: Solution): void {
    const { iterations, best, current, bounds } = this.standing!;
    this.reportedAt = performance.now();
    this.onProgress({
      elapsed: Math.max(0, Date.now() - this.calledAt) / 1000,
      iterations,
      objective: [...best.levels],
      current: [...current.levels],
      bound: bounds[0] ?? null,
      ...(schedule && { schedule }),
    });
  }
}
