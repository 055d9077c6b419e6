import type { Progress } from 'shopwright';
import type { Objective } from './plan.js';

export interface Sample {
  /** Seconds of solving, earlier runs on the same plan included. */
  readonly time: number;
  readonly best: readonly number[];
  readonly current: readonly number[];
}

const MOST_SAMPLES = 400;

/** One solve as the user watches it. A run that continues another takes over its history. */
export class Run {
  running = true;
  stopped = false;
  latest?: Omit<Progress, 'schedule'>;
  samples: Sample[];
  readonly offset: number;
  private readonly aborter = new AbortController();
  private announceEnd!: () => void;
  readonly ended = new Promise<void>((resolve) => (this.announceEnd = resolve));

  constructor(
    readonly timeLimit: number | undefined,
    /** Undefined for the problem's own. */
    readonly objective: Objective | undefined,
    earlier?: Run,
  ) {
    this.samples = [...(earlier?.samples ?? [])];
    this.offset = this.samples.at(-1)?.time ?? 0;
  }

  get signal(): AbortSignal {
    return this.aborter.signal;
  }

  get secondsLeft(): number | undefined {
    return this.timeLimit === undefined
      ? undefined
      : Math.max(0, this.timeLimit - (this.latest?.elapsed ?? 0));
  }

  get iterationsPerSecond(): number {
    return this.latest?.elapsed ? this.latest.iterations / this.latest.elapsed : 0;
  }

  record({ schedule, ...progress }: Progress): void {
    this.latest = progress;
    if (this.samples.length >= MOST_SAMPLES) this.thin();
    this.samples.push({
      time: this.offset + progress.elapsed,
      best: progress.objective,
      current: progress.current,
    });
  }

  stop(): void {
    if (this.running) this.stopped = true;
    this.aborter.abort();
  }

  end(): void {
    this.running = false;
    this.announceEnd();
  }

  /** Keeps samples evenly spread in time, so that a long solve still shows its start. */
  private thin(): void {
    const gap = (2 * this.samples[this.samples.length - 1].time) / MOST_SAMPLES;
    const kept = this.samples.slice(0, 1);
    for (const sample of this.samples) {
      if (sample.time - kept[kept.length - 1].time > gap) kept.push(sample);
    }
    this.samples = kept;
  }
}
