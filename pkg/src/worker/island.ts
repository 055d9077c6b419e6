import type { Search } from '../../generated/solver.js';
import { cut, type Json } from '../json/cut.js';
import { nextTask } from '../json/pace.js';
import { beats, type Bounds, type Bytes, type Ending, type Reply } from '../protocol.js';
import type { Score, Standing, Task } from '../protocol.js';

export type Post = (reply: Reply) => void;

/** Messages are heard between slices. V8 also moves to optimised code only when a function is entered anew. */
const SLICE_MS = 10;
const REPORT_MS = 100;
const SWAP_MS = 250;
/** Large plans are swapped less often, so that swapping takes at most this share of the time. */
const SWAP_SHARE = 0.03;

/** One worker's search, run in slices. */
export class Island {
  private readonly solver: Search;
  /** The moment of the call, on this thread's clock. */
  private readonly calledAt: number;
  private readonly timeLimit?: number;
  private readonly workers: number;
  private ended = false;
  private reportedAt = 0;
  /** The best score that the other islands know of from here, and what swapping has cost since. */
  private swap: { score?: Score; at: number; cost: number };

  constructor(
    Solver: typeof Search,
    { problem, from, settings, timeLimit, calledAt }: Task,
    private readonly post: Post,
  ) {
    this.calledAt = performance.now() - Math.max(0, Date.now() - calledAt);
    this.timeLimit = timeLimit;
    this.workers = settings.workers;
    this.solver = new Solver(problem, from, settings);
    this.swap = { at: performance.now(), cost: 0 };
  }

  async search(): Promise<void> {
    // The search paces itself over the time that loading has left.
    const began = performance.now();
    const deadline = this.timeLimit === undefined ? undefined : this.calledAt + this.timeLimit;
    for (let isFirst = true; !this.ended; isFirst = false) {
      if (this.solver.finished()) return this.end(this.standing().optimal ? 'optimal' : 'iterations');
      if (performance.now() >= (deadline ?? Infinity)) return this.end('time');
      if (!isFirst) this.solver.run(SLICE_MS, began, deadline);
      if (isFirst || performance.now() - this.reportedAt >= REPORT_MS) {
        this.reportedAt = performance.now();
        this.post({ kind: 'standing', standing: this.standing() });
      }
      if (this.workers > 1) this.share();
      await nextTask();
    }
  }

  offer(elite: Bytes): void {
    if (this.ended) return;
    const began = performance.now();
    const before = this.standing().best;
    this.solver.offer(elite);
    const after = this.standing().best;
    // What came from another island is no news to them.
    if (beats(after, before)) this.swap.score = after;
    this.swap.cost += performance.now() - began;
  }

  snapshot(bounds: Bounds): void {
    this.post({ kind: 'snapshot', schedule: this.schedule(bounds), score: this.standing().best });
  }

  end(ending: Ending): void {
    if (this.ended) return;
    this.ended = true;
    this.post({ kind: 'standing', standing: this.standing(), ending });
  }

  finish(bounds: Bounds): void {
    this.post({ kind: 'finished', schedule: this.schedule(bounds) });
    this.solver.free();
  }

  private share(): void {
    const now = performance.now();
    // Each island that gets the plan pays about what this one pays for taking in others'.
    if (now - this.swap.at < Math.max(SWAP_MS, this.swap.cost / SWAP_SHARE)) return;
    const { best } = this.standing();
    if (this.swap.score && !beats(best, this.swap.score)) return;
    this.post({ kind: 'elite', elite: this.solver.elite() as Bytes });
    this.swap = { score: best, at: now, cost: performance.now() - now };
  }

  private standing(): Standing {
    return this.solver.standing();
  }

  private schedule(bounds: Bounds): Json {
    return cut(this.solver.schedule(bounds) as Bytes);
  }
}
